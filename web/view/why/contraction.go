package why

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/proof"
	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
	"huffman-playground/web/widget"
)

func describeContraction(s *view.Screen) report.Part {
	return report.Group(report.Slot{Name: "timeline", Instead: report.Say(contracted(s)...)}, theory(
		s.Disclosure("siblings", false, lang.SiblingsTitle, func(*view.Screen) report.Part {
			return report.Group(report.Hint(lang.SiblingsHow.With()), report.Slot{Name: "siblings"})
		}),
		s.Disclosure("split", false, lang.SplitTitle, func(*view.Screen) report.Part {
			return report.Group(report.Hint(lang.SplitHow.With()), report.Slot{Name: "split"}, report.Say(nextSplit(s)))
		}),
		s.Disclosure("recap", s.Step == s.Steps && !s.State.Embed, lang.RecapTitle, describeRecap),
	))
}

// family returns the names and the weights of a node's children, lightest first.
// The dummies come last, as one name with no weight.
func family(s *view.Screen, t code.Tree, parent int) (names lang.List, weights []exact.Number) {
	children := t.Nodes[parent].Children
	leaves := slices.DeleteFunc(proof.LightestFirst(t, children), t.IsDummy)
	for _, leaf := range leaves {
		weights = append(weights, t.Nodes[leaf].Weight)
	}
	return withDummies(s.Nodes(t, leaves...), len(children)-len(leaves)), weights
}

// contracted says what the step on the screen did.
func contracted(s *view.Screen) []lang.Message {
	c := resultsOf(s).contraction
	t, total := c.Tree, c.After(0).Cost()
	if s.Step == 0 {
		names, _ := family(s, t, c.Order[0])
		return []lang.Message{lang.SiblingsStart.With(s.Cost(total), names)}
	}
	before, parent := c.After(s.Step-1), c.Order[s.Step-1]
	names, weights := family(s, t, parent)
	terms := append([]exact.Number{c.After(s.Step).Cost()}, weights...)
	sentences := []lang.Message{
		lang.SiblingsJoined.With(names, s.Brief(t.Nodes[parent].Weight), s.Brief(before.Cost()), s.Sum(terms)),
		widget.When(!before.Greedy(parent), lang.SiblingsNotLightest.With()),
	}
	if s.Step < s.Steps {
		return sentences
	}
	end, sums := lang.ContractDone, make([]exact.Number, s.Steps)
	for step, parent := range c.Order {
		if sums[step] = t.Nodes[parent].Weight; !c.After(step).Greedy(parent) {
			end = lang.ContractedAnyhow
		}
	}
	return append(sentences, end.With(s.Sum(sums), s.Cost(total), s.Exactly(s.Coding.Total)))
}

// siblings offers every family of leaves for the next step.
func siblings(c widget.Env) app.UI {
	s := c.Screen
	now := resultsOf(s).contraction.After(s.Step)
	var buttons []app.UI
	for n, parent := range now.Choices() {
		names, _ := family(s, now.Tree, parent)
		contract := func() { Actions{c.Editor}.Contract(n) }
		buttons = append(buttons, c.Action("contract", n, contract, "", s.Language.Write(names)))
	}
	restart := c.Action("restart", "", widget.When(s.Step > 0 || s.State.Moves != "", c.Restart), "quiet",
		c.T(lang.StartAgain))
	return widget.Div("buttons", append(buttons, restart)...)
}

// nextSplit says what it costs to undo the step on the screen.
func nextSplit(s *view.Screen) lang.Message {
	if s.Step == 0 {
		return lang.SplitWhole.With()
	}
	c := resultsOf(s).contraction
	leaf := c.Order[s.Step-1]
	names, _ := family(s, c.Tree, leaf)
	return lang.SplitNext.With(s.Brief(c.Tree.Nodes[leaf].Weight), names,
		s.Brief(c.After(s.Step).Cost()), s.Brief(c.After(s.Step-1).Cost()))
}

// splitButtons run the contraction backwards.
func splitButtons(c widget.Env) app.UI {
	s := c.Screen
	split := widget.When(s.Step > 0, func() { c.GoToStep(c.Screen.Step - 1) })
	fromRoot := widget.When(s.Step < s.Steps, func() { c.GoToStep(c.Screen.Steps) })
	return widget.Div("buttons",
		c.Action("from-root", "", fromRoot, "", c.T(lang.SplitFromRoot)),
		c.Action("split", "", split, "", c.T(lang.SplitButton)))
}

// recapSteps join the three experiments into the proof, with the numbers of Huffman's tree.
func recapSteps(s *view.Screen) []lang.Message {
	t := s.Coding.Huffman
	lightest, _ := family(s, t.Tree, t.Made(1))
	full := lang.RecapFull
	if t.Dummies > 0 {
		full = lang.RecapFullDummies
	}
	return []lang.Message{full.With(s.MergeSize()), lang.RecapExchange.With(lightest),
		lang.RecapContract.With(s.Exactly(t.Nodes[t.Made(1)].Weight))}
}

func describeRecap(s *view.Screen) report.Part {
	t := s.Coding.Huffman
	return report.Group(report.Slot{Name: "recap", Instead: report.Say(recapSteps(s)...)},
		report.Say(lang.RecapEnd.With(s.Sum(t.Sums(t.Merges)), s.Cost(s.Coding.Total))))
}

func recap(c widget.Env) app.UI {
	var steps []app.UI
	for _, step := range recapSteps(c.Screen) {
		steps = append(steps, app.Li().Body(c.Rich(step)...))
	}
	return app.Ol().Body(steps...)
}
