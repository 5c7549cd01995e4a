package decode

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// A Reading is digits on their way through a tree.
type Reading struct {
	code.Decoding
	Digits []string
	Fault  *code.DecodeError

	Flipped  int // the position of the flipped digit, from 1, or 0
	Original code.Decoding
	WasWhole bool // the digits were a whole message before the flip
	Damage   code.Damage
}

// Read decodes a state's digits. It fails only if the code is not a prefix
// code: bad digits are the Reading's Fault.
func Read(coding *model.Coding, state link.State) (*Reading, error) {
	if coding.Own {
		if clash, found := coding.Code.PrefixClash(); found && coding.Code[clash.Short] == coding.Code[clash.Long] {
			return nil, lang.CannotDecodeTwins.With(
				coding.Labels.Inline(clash.Short), coding.Labels.Inline(clash.Long), coding.Code[clash.Short])
		} else if found {
			return nil, lang.CannotDecodeAtOnce.With(coding.Code[clash.Short], coding.Code[clash.Long])
		}
	}
	if !state.Bits.Set {
		state.Bits.Value = coding.SampleDigits()
	}
	r := &Reading{Digits: coding.SplitDigits(state.Bits.Value)}
	var err error
	r.Decoding, err = coding.Decode(r.Digits)
	if at := state.Flip - 1; at >= 0 && at < len(r.Digits) {
		r.Digits[at] = coding.Digits[(slices.Index(coding.Digits, r.Digits[at])+1)%len(coding.Digits)]
		r.Flipped, r.Original, r.WasWhole = state.Flip, r.Decoding, err == nil
		r.Decoding, err = coding.Decode(r.Digits)
		r.Damage = code.Spread(r.Original, r.Decoding, at)
	}
	if fault, is := err.(code.DecodeError); is {
		r.Fault = &fault
	}
	return r, nil
}

// flipNotice says how the digits that are read differ from those in the box, if they do.
func (r *Reading) flipNotice() lang.Message {
	if r.Flipped == 0 {
		return lang.Message{}
	}
	return lang.DigitIsFlipped.With(r.Flipped, label.Visible(r.Digits[r.Flipped-1]))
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
