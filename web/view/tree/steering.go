package tree

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/course"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

const (
	choiceButtons = 4   // the other merges that have a button each, at a tie
	choicesListed = 200 // and those that are in a list. Taking one of them brings others within reach.
)

// otherMerges returns what else the screen's step could have merged.
func otherMerges(s *view.Screen) (others [][]int) {
	if !s.Coding.Stepped() || s.Step == 0 {
		return nil
	}
	for trees := range s.Coding.Huffman.Alternatives(s.Step) {
		others = append(others, trees)
		if len(others) == choicesListed {
			break
		}
	}
	return others
}

// tellTie names the trees that weigh the same as one that the screen's step took, if there are any.
func tellTie(s *view.Screen) lang.Message {
	const most = 3
	t := s.Coding.Huffman
	queue := t.Queue(s.Step - 1)
	rivals := slices.DeleteFunc(queue[t.Arity:], func(node int) bool {
		return !t.Nodes[node].Weight.Equal(t.Nodes[queue[t.Arity-1]].Weight)
	})
	switch len(rivals) {
	case 0:
		return lang.Message{}
	case 1:
		return lang.StepTie.With(view.TiedNodes(s, t.Tree, most, rivals...))
	}
	return lang.StepTies.With(view.TiedNodes(s, t.Tree, most, rivals...))
}

// canSteer reports whether the screen takes choices. An embed is the author's figure, and keeps theirs.
func canSteer(s *view.Screen) bool {
	return s.Coding != nil && s.Coding.Stepped() && !s.Stale && !s.State.Embed
}

// swap returns what changes the order of a merged node's children, and so their digits.
func swap(s *view.Screen) func(state *link.State, node int) error {
	return func(state *link.State, node int) error {
		swapped, err := course.Swap(s.Coding, *state, node)
		if err == nil {
			*state = swapped
		}
		return err
	}
}

// take is the action that makes the screen's step merge other trees.
func take(s *view.Screen, trees []int) report.Action {
	return report.Action{Name: "take", Arg: link.WriteNumbers(trees), Run: func(state *link.State) error {
		taken, err := course.Take(s.Coding, *state, s.Step, trees)
		if err == nil {
			*state = taken
			state.Open = "" // the later nodes are others now
		}
		return err
	}}
}

// takeAnother offers the other merges that the screen's step could have made: the first few as buttons, and the rest in a list.
func takeAnother(s *view.Screen) report.Part {
	others, t := otherMerges(s), s.Coding.Huffman
	row := report.Buttons(report.Guide{Part: report.Hint(lang.TakeInstead.With())})
	row.Name = lang.TakeInstead.With()
	list := report.Field{Name: "take", Form: report.Menu, Label: lang.TakeAnother.With(),
		Options: []report.Option{{Name: s.T(lang.TakeChoose)}},
		Edit: func(state *link.State, trees string) error {
			if trees == "" {
				return nil
			}
			return take(s, link.Numbers(trees)).Run(state)
		}}
	for i, trees := range others {
		names := make([]string, len(trees))
		for j, node := range trees {
			names[j] = view.NodeName(s, t.Tree, node)
			if t.IsDummy(node) {
				names[j] = s.T(lang.DummyShort)
			}
		}
		if name := strings.Join(names, " + "); i < choiceButtons {
			row.Parts = append(row.Parts, report.Button{Action: take(s, trees), Label: lang.AsIs.With(name)})
		} else {
			list.Options = append(list.Options, report.Option{Value: link.WriteNumbers(trees), Name: name})
		}
	}
	row.Parts = append(row.Parts, report.If(len(others) > choiceButtons, list))
	return report.If(others != nil, row)
}

// steering has the choices that the screen's step leaves open. At the last step the tree
// is the answer, and its root is swapped in the tree itself.
func steering(s *view.Screen) report.Part {
	midway := 0 < s.Step && s.Step < s.Steps
	if !canSteer(s) || !midway && s.State.Steer == "" {
		return nil
	}
	made, label := s.Coding.Huffman.Made(s.Step), lang.SwapChildren
	if s.Coding.Arity > 2 {
		label = lang.SwapNextOrder
	}
	swapMade := report.Action{Name: "swap-step", Arg: strconv.Itoa(made),
		Run: func(state *link.State) error { return swap(s)(state, made) }}
	unsteer := report.Do("unsteer", "", func(state *link.State) { s.Set(state, "steer", "") })
	return report.Styled("steering",
		takeAnother(s),
		report.If(midway, report.Button{Action: swapMade, Label: label.With()}),
		report.If(s.State.Steer != "", report.Button{Action: unsteer, Label: lang.Unsteer.With(), Look: report.Subtle}),
	)
}
