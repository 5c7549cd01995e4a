package model

import (
	"strings"

	"huffman-playground/core/adaptive"
	"huffman-playground/core/code"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// A Reception is the digits that came to the receiver of an adaptive code.
type Reception struct {
	Typed    string   // the user's digits, or else those of the message
	Received []string // the same one by one, with the flipped digit flipped
	Flipped  int      // its position, from 1, or 0

	Fault   lang.Message // why the last of them are no symbol
	FaultAt int          // the position of the digit at fault, from 1, or 0
}

// Receive returns the coding of the message that a state's digits decode to, by
// its adaptive method. Without digits it takes those of the state's own message.
// Bad digits are not an error: they are the Fault of the [Reception].
func Receive(state link.State, file *File) (*Coding, error) {
	a, err := agree(state)
	if err != nil {
		return nil, err
	}
	r := Reception{Typed: state.Bits.Value}
	var notices []lang.Message
	if !state.Bits.Set {
		r.Typed, notices, err = a.sample(state, file)
		if err != nil {
			return nil, err
		}
	}
	// The page has nothing to show for a coding without symbols. This one stands
	// in until a symbol is decoded, and none of its own are ever in the tree.
	standIn, _ := a.count(OpeningText)
	r.Received = standIn.SplitDigits(r.Typed)
	if doubt := standIn.DigitsNotice(r.Typed); !doubt.IsZero() {
		notices = append(notices, doubt)
	}
	if at := state.Flip - 1; at >= 0 && at < len(r.Received) {
		r.Flipped = state.Flip
		if r.Received[at] == "0" {
			r.Received[at] = "1"
		} else {
			r.Received[at] = "0"
		}
	}
	l, err := a.coding(state, a.decode(state.Method, &r), notices)
	if err != nil {
		return nil, err
	}
	if len(l.Symbols) == 0 {
		standIn.Method, standIn.Notices, standIn.Adaptive = l.Method, l.Notices, l.Adaptive
		l = standIn
	}
	l.Adaptive.Reception = r
	if l.Message != state.Text.Value {
		l.Message = "" // it is not the text in the box, so it cannot light symbols there
	}
	return l, nil
}

// sample returns the digits of the start of a state's message.
func (a Agreement) sample(state link.State, file *File) (digits string, notices []lang.Message, err error) {
	message, notices, err := a.messageOf(state, file)
	if err != nil {
		return "", nil, err
	}
	if len(message) > sampleSymbols {
		message, notices = message[:sampleSymbols], []lang.Message{lang.OnlyFirstSymbols.With(sampleSymbols)}
	}
	run, err := adaptive.Encode(MethodOf(state.Method).Rule, a.Spelling, message)
	if err != nil {
		return "", nil, a.explain(err)
	}
	return run.Digits, notices, nil
}

// decode returns the symbols that were received, and notes any fault after them.
func (a Agreement) decode(method link.Method, r *Reception) []rune {
	digits := strings.Join(r.Received, "")
	for i, digit := range r.Received {
		if digit != "0" && digit != "1" {
			digits = digits[:i] + "?" // a character such as a keycap only starts like a digit
			break
		}
	}
	message, err := adaptive.Decode(MethodOf(method).Rule, a.Spelling, digits)
	fault, _ := err.(adaptive.DecodeError)
	r.FaultAt = fault.Position
	switch {
	case fault.Fault == adaptive.WrongDigit:
		wrong := r.Received[r.FaultAt-1 : r.FaultAt]
		r.Fault = lang.Explain(code.DecodeError{Fault: code.WrongDigit, Position: r.FaultAt, Digits: wrong})
	case fault.Fault == adaptive.CutShort:
		r.Fault = lang.EndsInsideSymbol.With(r.FaultAt)
	case fault.Fault == adaptive.NotUTF8:
		r.Fault = lang.SpellingNotUTF8.With(r.FaultAt)
	case fault.Fault == adaptive.NotNew:
		r.Fault = lang.SpeltAgain.With(r.FaultAt, a.visible(fault.Symbol))
	case err != nil:
		r.Fault = a.explain(err)
	}
	return message
}
