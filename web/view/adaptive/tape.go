package adaptive

import (
	"sort"
	"strconv"

	"huffman-playground/core/adaptive"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

const (
	wordsPerPage = 24
	fewWords     = 12 // in an embed, or where each digit is a button
	// mostLeftOver is how many digits after the last symbol are shown.
	mostLeftOver = 96
)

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

// describeTape shows the digits as far as they have been sent or read, each word under
// its symbol. The sender's words lead to their steps, and the receiver's digits flip.
func describeTape(s *view.Screen) report.Part {
	const mostOnPaper = 240
	run := s.Coding.Adaptive
	if run.Len()+len(run.Received) == 0 {
		return nil
	}
	list := report.Paged{Name: view.StepPages, Title: tapeTitle(s), Length: run.Len(), Size: wordsPerPage, Focus: focus(s),
		Most: mostOnPaper, Items: func(first, end int) report.Part { return words(s, first, end) }}
	if receives(s) || s.State.Embed {
		list.Size = fewWords
	}
	var hint report.Part = report.Guide{Part: report.Hint(lang.SentHint.With())}
	if run.Flipped > 0 {
		hint = report.Hint(lang.FlipMisleads.With(run.Flipped, wordAt(s, run.Flipped)))
	} else if receives(s) {
		hint = report.Guide{Part: report.Hint(lang.FlipBitHint.With())}
	}
	return report.Styled("tape", list, report.Hint(lang.SpellingsUnderlined.With()), report.Said(hint))
}

// words returns the words from first up to end, and after the last one any digits that are left over.
func words(s *view.Screen, first, end int) report.Digits {
	run, sent := s.Coding.Adaptive, stepOf(s).Sent
	tape := report.Digits{More: end < run.Len()}
	for i := first; i < end; i++ {
		word := run.Word(i)
		symbol := run.Index(word.Symbol)
		shown := report.Word{Label: s.Coding.Labels.Of(symbol), Symbol: symbol, Marked: i == sent-1 && s.Step < s.Steps}
		switch {
		case receives(s) && i >= sent:
			shown = report.Word{Stage: report.Unread}.OfDigits(received(s, word.Start, len(word.Path)+len(word.Spelling), 0))
		case receives(s):
			shown = shown.OfDigits(received(s, word.Start, len(word.Path), len(word.Spelling)))
		case i >= sent:
			shown.Stage = report.Unsent
		default:
			shown.Digits, shown.Spelling = word.Path, word.Spelling
		}
		if !receives(s) {
			shown.Action = report.Do("symbol", strconv.Itoa(word.Step), func(state *link.State) { s.GoToStep(state, word.Step) })
		}
		tape.Words = append(tape.Words, shown)
	}
	if rest := len(run.Received) - len(run.Digits); !tape.More && rest > 0 {
		leftOver := report.Word{Label: "?", Stage: report.Open}
		tape.Words = append(tape.Words, leftOver.OfDigits(received(s, len(run.Digits), min(rest, mostLeftOver), 0)))
	}
	return tape
}

// received returns the digits after so many: first some of a path, and then some that spell a symbol.
func received(s *view.Screen, after, path, spelling int) (digits []report.Digit) {
	run := s.Coding.Adaptive
	for i := range path + spelling {
		position := after + i + 1
		digits = append(digits, report.Digit{Text: label.Visible(run.Received[position-1]), Position: position, Spelt: i >= path,
			Faulty: position == run.FaultAt, Flipped: position == run.Flipped, Action: view.Flip(position)})
	}
	return digits
}
