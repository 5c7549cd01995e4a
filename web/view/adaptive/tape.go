package adaptive

import (
	"sort"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/adaptive"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/report"
	"huffman-playground/web/session"
	"huffman-playground/web/view"
	"huffman-playground/web/widget"
)

const (
	wordsPerPage = 24
	fewWords     = 12 // in an embed, or where each digit is a button
	// mostLeftOver is how many digits after the last symbol are shown.
	mostLeftOver = 96
)

// tape shows the digits as far as they have been sent or read, each word under
// its symbol. The sender's words lead to their steps, and the receiver's digits flip.
func tape(e widget.Env) app.UI {
	s, run, sent := e.Screen, e.Coding().Adaptive, stepOf(e.Screen).Sent
	if run.Len()+len(run.Received) == 0 {
		return widget.Nothing()
	}
	perPage := wordsShown(s)
	first, pager := e.Pager(session.StepPages, run.Len(), perPage, focus(s))
	end := min(run.Len(), first+perPage)
	draw, hint := sentWord, lang.SentHint.With()
	if receives(s) {
		draw, hint = readWord, lang.FlipBitHint.With()
	}
	if run.Flipped > 0 {
		hint = flipDamage(s)
	}
	var words []app.UI
	for i := first; i < end; i++ {
		word := run.Word(i)
		state := widget.When(i >= sent, "ahead") + widget.When(i == sent-1 && s.Step < s.Steps, "current")
		words = append(words, draw(e, word, i == first, state))
	}
	if from := len(run.Digits); end == run.Len() && from < len(run.Received) {
		rest := digitButtons(e, from, min(len(run.Received)-from, mostLeftOver), end == first)
		words = append(words, app.Span().Class("word left-over").DataSet("label", "?").Body(rest...))
	}
	return widget.Titled("adaptive-tape result", "tape-title", app.Text(tapeTitle(s).In(s.Language)), pager,
		app.Div().Class("sent").DataSet("rove", "button").Body(words...),
		app.P().Class("hint").Aria("live", "polite").Body(e.Rich(lang.SpellingsUnderlined.With(), hint)...),
	)
}

// focus returns the word that the tape shows, unless its pages are turned.
func focus(s *view.Screen) int {
	switch run := s.Coding.Adaptive; {
	case s.Step < s.Steps:
		return max(0, stepOf(s).Sent-1)
	case run.Flipped > 0:
		return wordAt(s, run.Flipped)
	case !run.Fault.IsZero():
		return run.Len()
	}
	return 0
}

// wordAt returns the number of whole words before the digit at a position, from 1.
func wordAt(s *view.Screen, position int) int {
	run := s.Coding.Adaptive.Run
	return sort.Search(run.Len(), func(i int) bool { return digitsUpTo(run, i+1) >= position })
}

// digitsUpTo returns the number of digits that the first symbols of a run take.
func digitsUpTo(run *adaptive.Run, symbols int) int {
	if symbols == run.Len() {
		return len(run.Digits)
	}
	return run.Word(symbols).Start
}

func sentWord(e widget.Env, word adaptive.Word, first bool, state string) app.UI {
	symbol, step := e.Coding().Adaptive.Index(word.Symbol), word.Step
	button := e.Button("symbol", step, func() { e.GoToStep(step) }).Class("word", state).
		TabIndex(widget.When(!first, -1)).DataSet("s", symbol).DataSet("label", e.Coding().Labels.Of(symbol)).
		Aria("current", widget.When(state == "current", "step")).
		Aria("label", widget.When(state == "ahead", e.Coding().Labels.Of(symbol))) // its digits are hidden
	return button.Body(app.Span().Body(app.Text(word.Path), app.Span().Class("spelt").Text(word.Spelling)))
}

func readWord(e widget.Env, word adaptive.Word, first bool, state string) app.UI {
	span := app.Span().Class("word", state)
	if symbol := e.Coding().Adaptive.Index(word.Symbol); state != "ahead" {
		span.DataSet("s", symbol).DataSet("label", e.Coding().Labels.Of(symbol))
	}
	spelling := digitButtons(e, word.Start+len(word.Path), len(word.Spelling), first && word.Path == "")
	return span.Body(append(digitButtons(e, word.Start, len(word.Path), first),
		app.Span().Class("spelt").Body(spelling...))...)
}

// digitButtons makes a button for each of some digits that were received.
func digitButtons(e widget.Env, from, count int, first bool) (buttons []app.UI) {
	run := e.Coding().Adaptive
	for position := from + 1; position <= from+count; position++ {
		digit := label.Visible(run.Received[position-1])
		buttons = append(buttons, e.Button("flip", position, func() { flip(e.Editor, position) }).
			Class(widget.When(position == run.FaultAt, "faulty")).
			TabIndex(widget.When(!first || position > from+1, -1)).
			Aria("pressed", position == run.Flipped).Aria("label", e.T(lang.FlipBit, digit, position)).Text(digit))
	}
	return buttons
}

// flipDamage says how far a flipped bit reaches, if one is flipped.
func flipDamage(s *view.Screen) lang.Message {
	flipped := s.Coding.Adaptive.Flipped
	return widget.When(flipped > 0, lang.FlipMisleads.With(flipped, wordAt(s, flipped)))
}

// wordsShown is how many words of the tape show at once.
func wordsShown(s *view.Screen) int {
	if receives(s) || s.State.Embed {
		return fewWords
	}
	return wordsPerPage
}

// tapeTitle counts the bits that have been sent, or names those that are read.
func tapeTitle(s *view.Screen) lang.Message {
	run := s.Coding.Adaptive
	switch {
	case receives(s):
		return lang.BitsTapeTitle.With()
	case s.HoldsBackTotal():
		return lang.SentSoFar.With(0, "?")
	}
	return lang.SentSoFar.With(digitsUpTo(run.Run, stepOf(s).Sent), len(run.Digits))
}

// describeTape has the last words that have been sent or read, and those that follow them.
func describeTape(s *view.Screen) report.Part {
	run, sent, perPage := s.Coding.Adaptive, stepOf(s).Sent, wordsShown(s)
	first := min(focus(s), max(0, run.Len()-1)) / perPage * perPage
	tape := report.Digits{Title: tapeTitle(s), More: first+perPage < run.Len()}
	for i := first; i < min(run.Len(), first+perPage); i++ {
		word := run.Word(i)
		symbol := run.Index(word.Symbol)
		shown := report.Word{Label: s.Coding.Labels.Of(symbol), Symbol: symbol, Digits: word.Path, Spelling: word.Spelling,
			Marked: i == sent-1 && s.Step < s.Steps}
		if i >= sent && receives(s) {
			shown = report.Word{Digits: word.Path + word.Spelling}
		} else if i >= sent {
			shown.Digits, shown.Spelling = "", ""
		}
		tape.Words = append(tape.Words, shown)
	}
	if rest := run.Received[min(len(run.Digits), len(run.Received)):]; !tape.More && len(rest) > 0 {
		word := report.Word{Label: "?"}
		for _, digit := range rest[:min(len(rest), mostLeftOver)] {
			word.Digits += label.Visible(digit)
		}
		tape.Words = append(tape.Words, word)
	}
	return report.Group(tape, report.Hint(lang.SpellingsUnderlined.With(), flipDamage(s)))
}
