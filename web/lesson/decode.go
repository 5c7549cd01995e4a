package lesson

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// sampleSymbols is the most symbols of a message that Decode starts from.
const sampleSymbols = 500

// maxEncoded is the most digits that Encode returns. A text at the limit needs
// far fewer, unless its symbols have very long codewords.
const maxEncoded = 1 << 25

// Encode returns the digits of the whole message.
func (l *Lesson) Encode() (string, error) {
	message, _, err := l.Spell(0, len(l.Message))
	if err != nil {
		return "", err
	}
	if digits := l.EncodedLength(message); digits > maxEncoded {
		return "", lang.TooManyToEncode.With(digits, maxEncoded)
	}
	return l.Code.Encode(message), nil
}

// EncodedLength returns the number of digits that symbols take.
func (l *Lesson) EncodedLength(symbols []int) (digits int) {
	for _, symbol := range symbols {
		digits += l.Lengths[symbol]
	}
	return digits
}

// SampleDigits returns digits to decode for a user who has typed none: those
// of the message, or of a made-up one.
func (l *Lesson) SampleDigits() string {
	message, _, _ := l.Spell(0, sampleSymbols)
	if len(message) == 0 && len(l.Symbols) > 0 {
		message = practice.Message("", len(l.Symbols), 6)
	}
	return l.Code.Encode(message)
}

// SplitDigits returns the digits that were typed, without blanks.
func (l *Lesson) SplitDigits(typed string) []string {
	if !l.Own {
		typed = strings.ToLower(typed) // the digits past 9 are letters
	}
	return code.Split(strings.Join(strings.Fields(typed), ""))
}

// A Reading is digits on their way through a tree.
type Reading struct {
	code.Decoding
	Digits []string
	Fault  *code.DecodeError

	Flipped  int // the position of the flipped digit, from 1, or 0
	Original code.Decoding
	Damage   code.Damage
}

// Read decodes a state's digits. It fails only if the code is not a prefix
// code: bad digits are the Reading's Fault.
func (l *Lesson) Read(state link.State) (*Reading, error) {
	if l.Own {
		if clash, found := l.Code.PrefixClash(); found {
			return nil, lang.CannotDecode.With(l.Code[clash.Short], l.Code[clash.Long])
		}
	}
	if !state.Bits.Set {
		state.Bits.Value = l.SampleDigits()
	}
	r := &Reading{Digits: l.SplitDigits(state.Bits.Value)}
	var err error
	r.Decoding, err = l.Tree.Decode(r.Digits, l.Digits)
	if at := state.Flip - 1; at >= 0 && at < len(r.Digits) {
		r.Digits[at] = l.Digits[(slices.Index(l.Digits, r.Digits[at])+1)%len(l.Digits)]
		r.Flipped, r.Original = state.Flip, r.Decoding
		r.Decoding, err = l.Tree.Decode(r.Digits, l.Digits)
		r.Damage = code.Spread(r.Original, r.Decoding, at)
	}
	if fault, is := err.(code.DecodeError); is {
		r.Fault = &fault
	}
	return r, nil
}

// Steps returns the number of digits that can be stepped through, a faulty
// one included.
func (r *Reading) Steps() int {
	if r.Fault != nil {
		return r.Fault.Position
	}
	return r.Read
}

// At returns where the decoder is after a step: at which node, and with how
// many symbols out. It rests on a leaf until the next digit.
func (r *Reading) At(tree code.Tree, step int) (node, emitted int) {
	emitted, _ = slices.BinarySearch(r.Ends, step+1)
	if emitted > 0 && r.Ends[emitted-1] == step {
		return r.Symbols[emitted-1], emitted
	}
	node = tree.Root
	for _, digit := range r.Digits[r.Start(emitted):min(step, r.Read)] {
		node = tree.Child(node, digit)
	}
	return node, emitted
}
