package inside

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-playground/core/inspect"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
)

// A stretch ends at so many codewords of the chosen code, or so many of all codes. It has
// fewer of the codes whose symbols are several words each, since Decode writes them all out.
const (
	mostLiterals = 80
	mostOthers   = 20
	mostTokens   = 160
)

// A Stretch is the start of the bits in which the chosen code is used.
//
// Decode follows one tree, and a file mixes several codes with plain numbers. So Decode
// gets the Digits of the chosen code alone, and the stretch shows where they stand.
type Stretch struct {
	Choice
	Tokens []inspect.Token
}

// Stretch returns the first tokens around the chosen code's codewords.
func (c Choice) Stretch() Stretch {
	tokens, own, mostOwn := c.Block.Trace(c.Code), 0, mostOthers
	if c.Code.Kind == inspect.Literals {
		mostOwn = mostLiterals
	}
	for i, t := range tokens {
		long := own >= mostOwn || i >= mostTokens && own > 0
		if long && t.Code.Kind != inspect.Distances { // a copy stays whole
			return Stretch{c, tokens[:i]}
		}
		if t.Code == c.Code {
			own++
		}
	}
	return Stretch{c, tokens}
}

// Digits returns the chosen code's codewords in the stretch.
func (s Stretch) Digits() string {
	var digits strings.Builder
	for _, t := range s.Tokens {
		if t.Code == s.Code {
			digits.WriteString(t.Codeword)
		}
	}
	return digits.String()
}

// Reached returns how many tokens are known once so many of the Digits have been read, and
// how many digits of the next are read. A copy's distance is known along with its length.
func (s Stretch) Reached(digits int) (tokens, begun int) {
	if digits >= len(s.Digits()) {
		return len(s.Tokens), 0
	}
	for i, t := range s.Tokens {
		own := t.Code == s.Code
		if digits == 0 && (own || t.Code.Kind != inspect.Distances) || own && digits < len(t.Codeword) {
			return i, digits
		}
		if own {
			digits -= len(t.Codeword)
		}
	}
	return len(s.Tokens), 0
}

// Label says what a token means, its extra bits included.
func (s Stretch) Label(t inspect.Token, l lang.Language) string { return shown(s.meaning(t, l)) }

func (c Choice) meaning(t inspect.Token, l lang.Language) string {
	kind := t.Code.Kind
	switch {
	case kind != inspect.DC && kind != inspect.AC:
		return c.deflateName(kind, t.Symbol, l.Write(t.Value), l)
	case kind == inspect.DC:
		return t.Channel + " " + signed(t.Value, l)
	case t.Symbol == inspect.RestAreZeros || t.Symbol == inspect.SixteenZeros:
		return c.Name(kind, t.Symbol, l)
	case inspect.EndsSquares(t.Symbol):
		return lang.InsideZeroSquares.With(t.Value).In(l)
	case t.Symbol>>4 == 0:
		return l.Write(t.Value)
	}
	return lang.InsideZerosThen.With(t.Symbol>>4, t.Value).In(l)
}

func signed(n int, l lang.Language) string {
	if n < 0 {
		return l.Write(n)
	}
	return "+" + l.Write(n)
}

// shown makes a name that is one blank visible.
func shown(name string) string {
	if len(name) == 1 {
		return label.Visible(name)
	}
	return name
}

// Output returns what the first tokens put out: text or bytes in hexadecimal, with copies
// in brackets; a line of coefficients for each square; or codeword lengths.
func (s Stretch) Output(tokens int, l lang.Language) string {
	if kind := s.Code.Kind; kind == inspect.Literals || kind == inspect.Distances {
		return s.inflated(s.Tokens[:tokens])
	}
	var text strings.Builder
	last, square := 0, 0
	for _, t := range s.Tokens[:tokens] {
		if t.Square != square {
			text.WriteString("\n")
			square = t.Square
		}
		switch {
		case t.Code.Kind == inspect.Lengths:
			if t.Symbol != inspect.RepeatLast {
				last = t.Symbol
			}
			if last > inspect.RepeatLast {
				last = 0
			}
			text.WriteString(strings.Repeat(l.Write(last)+" ", t.Value))
		case t.Code.Kind == inspect.DC:
			text.WriteString(s.meaning(t, l) + "; ")
		case t.Symbol == inspect.RestAreZeros:
			text.WriteString("0 …")
		case inspect.EndsSquares(t.Symbol):
			text.WriteString("0 … (" + s.meaning(t, l) + ")")
		default:
			text.WriteString(strings.Repeat("0 ", t.Symbol>>4) + l.Write(t.Value) + " ")
		}
	}
	return strings.TrimSpace(text.String())
}

func (s Stretch) inflated(tokens []inspect.Token) string {
	head := s.Block.Head
	asText := s.File.Format != inspect.PNG && isText(head)
	spell := func(start, end int) string {
		if asText {
			return charactersEnding(head, start, end)
		}
		return fmt.Sprintf("% X", head[start:end])
	}
	out, start, end := "", 0, 0 // the bytes from start to end came one by one
	for i, t := range tokens {
		if t.Code.Kind == inspect.Distances {
			copied := end + tokens[i-1].Value
			out += spell(start, end) + "[" + spell(end, copied) + "]"
			start, end = copied, copied
		} else if t.Symbol < inspect.EndOfBlock {
			end++
		}
	}
	return out + spell(start, end)
}

// isText reports whether bytes are UTF-8 text, but for a character that is cut at either end.
func isText(data []byte) bool {
	for at, r := range string(data) {
		cut := at < utf8.UTFMax-1 && !utf8.RuneStart(data[at]) || !utf8.FullRune(data[at:])
		if r == utf8.RuneError && !cut || unicode.IsControl(r) && !unicode.IsSpace(r) {
			return false
		}
	}
	return true
}

// charactersEnding returns the characters of a text whose last bytes lie from start to
// end. A copy may begin or end in the middle of one.
func charactersEnding(text []byte, start, end int) string {
	for start > 0 && start < len(text) && !utf8.RuneStart(text[start]) {
		start--
	}
	for end > start && end < len(text) && !utf8.RuneStart(text[end]) {
		end--
	}
	characters := strings.ToValidUTF8(string(text[start:end]), "")
	for _, blank := range []string{"\r", "\n", "\t"} {
		characters = strings.ReplaceAll(characters, blank, label.Visible(blank))
	}
	return characters
}
