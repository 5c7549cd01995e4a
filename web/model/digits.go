package model

import (
	"slices"
	"strings"
	"unicode"

	"huffman-playground/core/code"
	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
)

// sampleSymbols is the most symbols of a message that Decode starts from.
const sampleSymbols = 500

// maxEncoded is the most digits that Encode returns. A text at the limit needs
// far fewer, unless its symbols have very long codewords.
const maxEncoded = 1 << 25

// Encode returns the digits of the whole message.
func (l *Coding) Encode() (string, error) {
	message, _, err := l.Spell(0, len(l.Message)+1) // one more for its end
	if err != nil {
		return "", err
	}
	if digits := l.EncodedLength(message); digits > maxEncoded {
		return "", lang.TooManyToEncode.With(digits, maxEncoded)
	}
	return l.Code.Encode(message), nil
}

// EncodedLength returns the number of digits that symbols take.
func (b Built) EncodedLength(symbols []int) (digits int) {
	for _, symbol := range symbols {
		digits += b.Lengths[symbol]
	}
	return digits
}

// SampleNotice says why SampleDigits are not those of the whole message, if they are not.
func (s Source) SampleNotice() lang.Message {
	if _, length, err := s.Spell(0, 0); err != nil {
		return lang.SampleInstead.With(lang.Explain(err))
	} else if length > sampleSymbols {
		return lang.SampleIsStart.With(sampleSymbols)
	}
	return lang.Message{}
}

// SampleDigits returns digits to decode for a user who has typed none: those
// of the message, or of a made-up one.
func (l *Coding) SampleDigits() string {
	message, _, _ := l.Spell(0, sampleSymbols)
	if len(message) == 0 && len(l.Symbols) > 0 {
		message = practice.Message("", len(l.Symbols), 6)
	}
	return l.Code.Encode(message)
}

// separators may stand between groups of digits, unless the code uses them as digits.
const separators = "·⋅∙|,;/"

// SplitDigits returns the digits that were typed, without blanks and separators.
// For a code of 0 and 1, they may be in hexadecimal, after 0x.
func (l *Coding) SplitDigits(typed string) []string {
	digits, _ := l.readDigits(typed)
	return code.Split(digits)
}

// DigitsNotice says how SplitDigits took digits that can be read in two ways, if there are any.
func (l *Coding) DigitsNotice(typed string) lang.Message {
	_, notice := l.readDigits(typed)
	return notice
}

func (l *Coding) readDigits(typed string) (digits string, notice lang.Message) {
	if !l.Own || l.OfLengths {
		typed = strings.ToLower(typed) // the digits past 9 are letters
	}
	groups := strings.FieldsFunc(typed, func(r rune) bool {
		return unicode.IsSpace(r) || strings.ContainsRune(separators, r) && !slices.Contains(l.Digits, string(r))
	})
	if l.IsBinary() {
		return readHex(groups)
	}
	return strings.Join(groups, ""), lang.Message{}
}

// IsBinary reports whether the code's digits are 0 and 1.
func (l *Coding) IsBinary() bool { return slices.Equal(l.Digits, []string{"0", "1"}) }

// Decode reads digits down the code's tree. If the message has an end, it stops
// there: that symbol is the last of the decoding, and what follows it is padding.
func (l *Coding) Decode(digits []string) (code.Decoding, error) {
	d, err := l.Tree.Decode(digits, l.Digits)
	if at := slices.Index(d.Symbols, l.End); l.HasEnd && at >= 0 {
		return code.Decoding{Symbols: d.Symbols[:at+1], Ends: d.Ends[:at+1], Read: d.Ends[at]}, nil
	}
	return d, err
}
