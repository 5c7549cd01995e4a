package view

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// An Example is a link with one line on what to notice.
type Example struct {
	Title, Notice lang.Phrase
	Link          string
}

// Tables that the examples of several views use.
const (
	Textbook  = "weights=" + model.OpeningWeights
	Fibonacci = "weights=a: 1\nb: 1\nc: 2\nd: 3\ne: 5\nf: 8\ng: 13\nh: 21"
)

// Examples are those of any view that has none of its own.
var Examples = []Example{
	{lang.ExampleTextbook, lang.ExampleTextbookNote, Textbook},
	{lang.ExampleOtherCounts, lang.ExampleOtherCountsNote, "weights=a: 57\nb: 13\nc: 12\nd: 24\ne: 9\nf: 5"},
	{lang.ExampleProbabilities, lang.ExampleProbabilitiesNote,
		"weights=a: 0.45\nb: 0.13\nc: 0.12\nd: 0.16\ne: 0.09\nf: 0.05"},
	{lang.ExampleDante, lang.ExampleDanteNote, "text=" + model.OpeningText},
	{lang.ExampleEqual, lang.ExampleEqualNote, "weights=a: 1\nb: 1\nc: 1\nd: 1\ne: 1\nf: 1\ng: 1\nh: 1"},
	{lang.ExampleFibonacci, lang.ExampleFibonacciNote, Fibonacci},
	{lang.ExamplePowers, lang.ExamplePowersNote, "weights=a: 1/2\nb: 1/4\nc: 1/8\nd: 1/16\ne: 1/16"},
	{lang.ExampleTie, lang.ExampleTieNote, "ties=newest&weights=a: 4\nb: 2\nc: 2\nd: 1\ne: 1"},
	{lang.ExampleTernary, lang.ExampleTernaryNote, "arity=3&" + Textbook},
	{lang.ExampleEmoji, lang.ExampleEmojiNote, "text=🍕🍕🍕🍕🍕🍝🍝🍝🇮🇹🇮🇹👩‍🍳☕"},
}

// State returns the example's input and options.
func (e Example) State() link.State {
	state, _ := link.Parse(e.Link)
	return state
}

// Open takes an example's input and options, and stays in the view.
func (e Example) Open(state *link.State) {
	*state = e.State().With(link.Place|link.Layout|link.Look, *state)
}
