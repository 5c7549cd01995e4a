package view

import (
	"strconv"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
)

// This file has the parts that the static decoder and the adaptive one share.

// DigitsBox takes digits to decode, over some results. Until the reader types some, it holds a sample.
func DigitsBox(s *Screen, sample func() string, results ...report.Part) report.Part {
	typed := s.State.Bits
	if !typed.Set {
		typed.Value = sample()
	}
	use := func(state *link.State, digits link.Text) {
		*state = state.Only(^link.Progress)
		state.Bits = digits
	}
	box := report.Field{
		Name: "bits", Form: report.Lines, Label: lang.DigitsLabel.With(), Hint: lang.DigitsHint, Digits: true,
		Value: typed.Value, Sample: !typed.Set,
		Edit: func(state *link.State, digits string) error {
			use(state, link.Typed(digits))
			return nil
		},
		Instead: report.Say(lang.CaptionedCode.With(lang.DigitsLabel, startOf(s, typed.Value))),
	}
	if !s.Shows(link.InputPanel) {
		box.ID = "source"
	}
	useMessage := report.Button{Label: lang.UseMessage.With(), Look: report.Subtle,
		Action: report.Do("sample", "", func(state *link.State) { use(state, link.Text{}) })}
	return report.Styled("digits-box", report.Given(box), report.If(typed.Set && !s.State.Embed, useMessage), report.Group(results...))
}

// startOf returns as much of some typed digits as a document has.
func startOf(s *Screen, typed string) string {
	const most = 4000
	if len(typed) <= most {
		return visibleDigits(strings.Join(s.Coding.SplitDigits(typed), ""))
	}
	return startOf(s, strings.ToValidUTF8(typed[:most], "")) + "…"
}

// Readout shows the last of the symbols that have been read, out of all. The function gives each by its place.
func Readout(s *Screen, read, all int, symbolAt func(place int) int) report.Readout {
	const most = 200
	text := s.Coding.Transcribe(max(0, read-most), read, symbolAt)
	if read > most {
		text = "…" + text
	}
	return report.Readout{Text: text, Ahead: s.Coding.Transcribe(read, min(most, all), symbolAt)}
}

// Flip is the action that changes the digit at a position, from 1, or changes it back.
func Flip(position int) report.Action {
	return report.Do("flip", strconv.Itoa(position), func(state *link.State) {
		if state.Flip == position {
			state.Flip = 0
		} else {
			state.Flip = position
		}
		state.Step = link.Last
	})
}

// Flipped says in a phrase which of the digits is flipped, unless its position is 0, and offers to flip it back.
func Flipped(phrase lang.Phrase, digits []string, position int) report.Part {
	if position == 0 {
		return nil
	}
	notice, undo := report.Say(phrase.With(position, label.Visible(digits[position-1]))), Flip(position)
	undo.Name, undo.Arg = "unflip", ""
	return report.Styled("flipped", report.Given(notice), report.Button{Action: undo, Label: lang.FlipBack.With(), Look: report.Subtle})
}

// StepPages names a paged list that follows the timeline, until its pages are turned.
const StepPages = "tape"
