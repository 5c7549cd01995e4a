package adaptive

import (
	"huffman-playground/core/adaptive"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// The variants. The sender and the receiver go through the same steps.
var (
	Sender = &view.Variant{Read: model.Send, Show: showSteps, Examples: examples, Panels: []view.Panel{
		{Of: link.TotalsPanel, Name: lang.TotalsTitle, Area: view.Lead, Describe: describeTotals, Needs: view.ThisInput},
		offers, steps, tree, tape, nodes(false),
	}}
	Receiver = &view.Variant{Read: model.Receive, Show: showSteps, Examples: examples, Panels: []view.Panel{
		{Of: link.TotalsPanel, Name: lang.DigitsLabel, Area: view.Lead, Describe: describeReceived},
		offers, steps, tree, tape, nodes(true),
	}}
	Comparison = &view.Variant{Read: model.Send, Show: showCosts, Examples: examples[:1], Panels: []view.Panel{
		{Of: link.TotalsPanel, Name: lang.TotalsTitle, Area: view.Lead, Describe: describeAnswer, Needs: view.ThisInput},
		offers,
		{Of: link.TotalsPanel, Name: lang.CompareView, Area: view.Main, Describe: describeCosts},
		tree, nodes(true),
	}}
)

var (
	offers = view.Panel{Of: link.AllPanels, Name: lang.Options, Area: view.Lead, Describe: describeOffers, Needs: view.Nothing}
	steps  = view.Panel{Of: link.StepsPanel, Name: lang.StepsTitle, Area: view.Main, Describe: describeStep}
	tree   = view.Panel{Of: link.TreePanel, Name: lang.TreeView, Area: view.Main, Describe: describeTree}
	tape   = view.Panel{Of: link.BitsPanel, Name: lang.BitsTapeTitle, Area: view.Side, Describe: describeTape}
)

func nodes(onRequest bool) view.Panel {
	return view.Panel{Of: link.TablePanel, Name: lang.NodesTitle, Area: view.Side, Describe: describeNodes, OnRequest: onRequest}
}

// describeOffers offers the alphabet that may have been meant, and a way out of a refusal.
func describeOffers(s *view.Screen) report.Part {
	doubt := model.DoubtAlphabet(s.State.Alphabet.Value, s.State.Text.Value)
	refused := !s.Refusal.IsZero() && s.Refusal.Phrase != lang.NotCountedYet
	if doubt.Why.IsZero() && !refused {
		return nil
	}
	mend, static := view.Setter(s, "alphabet", doubt.Instead), view.Setter(s, "method", "")
	mend.Name, mend.Arg, static.Name, static.Arg = "alphabet", "", "static", ""
	return report.Buttons(
		report.If(!doubt.Why.IsZero(), report.Button{Action: mend, Label: doubt.Offer}),
		report.If(refused, report.Button{Action: static, Label: lang.UseStatic.With()}),
	)
}

func describeStep(s *view.Screen) report.Part {
	return report.Styled("steps", report.Timeline{Sentences: Sentences(s)})
}

// describeTree has the figure, under a switch between the two adaptive methods and the static code.
func describeTree(s *view.Screen) report.Part {
	choose := func(method link.Method, name lang.Phrase) report.Part {
		return report.Button{Action: view.Setter(s, "method", method.String()), Label: name.With(),
			Look: report.Toggle, On: s.State.Method == method}
	}
	methods := []report.Part{choose(link.Huffman, lang.Static)}
	for _, method := range model.Methods {
		if method.Adaptive {
			methods = append(methods, choose(method.Name, method.Short))
		}
	}
	kind := stepOf(s).Kind
	marks := report.Facts{{Class: "made", Text: lang.MovedUp.With()}, {Class: "next", Text: lang.MadeWay.With()}}
	figure := s.Figure()
	figure.Controls = report.Styled("methods",
		report.Switch(lang.CodeTab, methods...),
		report.Facts{{Text: lang.WhatIsNYT.With(), Term: report.Term{Name: "nyt", Meaning: lang.MeansNYT}}},
		report.If(kind == adaptive.Swap || kind == adaptive.Slide, report.Styled("legend", marks)),
	)
	return figure
}

// describeReceived takes the digits, and says what they decode to.
func describeReceived(s *view.Screen) report.Part {
	run := s.Coding.Adaptive
	return view.DigitsBox(s, func() string { return run.Typed },
		view.Readout(s, stepOf(s).Sent, run.Len(), symbolAt(s)), view.Flipped(lang.BitIsFlipped, run.Received, run.Flipped), fault(s))
}

// symbolAt gives each symbol of the message by its place.
func symbolAt(s *view.Screen) func(place int) int {
	run := s.Coding.Adaptive
	return func(place int) int { return run.Index(run.Message[place]) }
}

// fault says why the receiver stopped early, if it did.
func fault(s *view.Screen) report.Part {
	run := s.Coding.Adaptive
	return report.If(!run.Fault.IsZero(), report.In(report.Warning, run.Fault, lang.DecodedBefore.With(run.Len())))
}
