package decode

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// A Pass is one run of the decoder over some digits.
type Pass struct {
	code.Decoding
	Fault *code.DecodeError
	AtEOF bool // it stopped at the symbol that ends a message, which is the last of its Symbols
}

func runDecoder(coding *model.Coding, digits []string) Pass {
	decoding, err := coding.Decode(digits)
	p := Pass{Decoding: decoding, AtEOF: coding.HasEnd && slices.Contains(decoding.Symbols, coding.End)}
	if fault, is := err.(code.DecodeError); is {
		p.Fault = &fault
	}
	return p
}

// length returns the number of symbols in the message, of which EOF is not one.
func (p Pass) length() int {
	if p.AtEOF {
		return len(p.Symbols) - 1
	}
	return len(p.Symbols)
}

// message returns the decoding without its EOF. A decoder that has stopped there cannot get back in step.
func (p Pass) message() code.Decoding {
	return code.Decoding{Symbols: p.Symbols[:p.length()], Ends: p.Ends[:p.length()], Read: p.Read}
}

// A Reading is digits on their way through a tree.
type Reading struct {
	Pass
	Digits []string

	Flipped  int  // the position of the flipped digit, from 1, or 0
	Original Pass // before the flip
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
	r.Pass = runDecoder(coding, r.Digits)
	if at := state.Flip - 1; at >= 0 && at < len(r.Digits) {
		r.Digits[at] = coding.Digits[(slices.Index(coding.Digits, r.Digits[at])+1)%len(coding.Digits)]
		r.Flipped, r.Original = state.Flip, r.Pass
		r.Pass = runDecoder(coding, r.Digits)
		r.Damage = code.Spread(r.Original.message(), r.message(), at)
	}
	return r, nil
}

// damage says what the flipped digit does to the message.
func (r *Reading) damage() []lang.Message {
	before, d := r.Original, r.Damage
	var cause lang.Message
	switch {
	case r.AtEOF && r.Read < r.Flipped:
		return []lang.Message{lang.FlipInPadding.With(r.Flipped, r.Read)}
	case r.Fault != nil && r.Fault.Position < r.Flipped:
		return []lang.Message{lang.FlipUnread.With(r.Flipped, r.Fault.Position)}
	case d.Recovers:
		return []lang.Message{lang.DamageEnds.With(r.Flipped, d.Lost, d.Wrong, r.Ends[d.First+d.Wrong-1])}
	case before.AtEOF && r.Read >= before.Read:
		cause = lang.FlipHidesEOF.With(r.Flipped, before.Read)
	case r.AtEOF:
		cause = lang.FlipMakesEOF.With(r.Flipped, r.Read)
	case r.Fault == nil:
		cause = lang.FlipMends.With(r.Flipped)
	case before.Fault != nil:
		cause = lang.FlipStillFaulty.With(r.Flipped)
	case r.Fault.Fault == code.CutShort:
		cause = lang.FlipCutsShort.With(r.Flipped)
	default:
		cause = lang.FlipStops.With(r.Flipped, r.Fault.Position)
	}
	switch {
	case d.Lost > 0 && d.Wrong > 0:
		return []lang.Message{cause, lang.SymbolsChanged.With(d.Lost, d.Wrong)}
	case d.Lost > 0:
		return []lang.Message{cause, lang.SymbolsLost.With(d.Lost)}
	case d.Wrong > 0:
		return []lang.Message{cause, lang.SymbolsAdded.With(d.Wrong)}
	}
	return []lang.Message{cause}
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

// damages reports whether the symbol at a place is one that the flipped digit has put there.
func (r *Reading) damages(place int) bool {
	d := r.Damage
	return r.Flipped > 0 && place >= d.First && (!d.Recovers || place < d.First+d.Wrong)
}

// focus returns the digit that the tape shows at a step, unless its pages are turned.
func (r *Reading) focus(step int) int {
	switch {
	case step < r.Steps():
		return max(step-1, 0)
	case r.Flipped > 0:
		return r.Flipped - 1
	case r.Fault != nil:
		return r.Fault.Position - 1
	}
	return 0
}
