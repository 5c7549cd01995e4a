package exercise

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
)

// This file reads an answer that is a number, such as "L = 226/100 ≈ 2.26 bits/char".
// Only known words are passed over, since another may be "not", "or" or "bytes".

// A side is a stretch of an answer between signs of equality that has a value.
type side struct {
	values   []exact.Number
	percent  bool
	worked   bool // it is arithmetic, and not one numeral
	isResult bool // it is a numeral or a fraction: nothing is left to work out
}

// fillers may stand around a number without changing what it says: units, and the rest of a short sentence.
var fillers = strings.Fields(`b bit bits bpc bps binit binits shannon shannons sh digit digits trit trits cifra cifre
	per a an each for ogni al symbol symbols sym symb simbolo simboli simb char chars character characters
	carattere caratteri car letter letters lettera lettere codeword
	dummy dummies leaf leaves node nodes foglia foglie nodo nodi fittizia fittizie fittizio fittizi
	about approx approximately around roughly ca c circa all incirca pressappoco exactly esattamente
	just only solo sola soltanto the it its s is are we i need needs needed answer result
	il l la le è e sono serve servono ne risposta risultato
	in on of di del total totale totali tutto average mean length media lunghezza
	saving saved saves risparmio risparmiato entropy entropia efficiency efficienza`)

// numberWords has the names of the numbers from 0, as far as anybody spells them out.
var numberWords = []string{
	"zero none no nessuno nessuna nessun", "one uno una un", "two due", "three tre", "four quattro", "five cinque",
	"six sei", "seven sette", "eight otto", "nine nove", "ten dieci", "eleven undici", "twelve dodici",
}

func numberOf(word string) int {
	return slices.IndexFunc(numberWords, func(names string) bool { return slices.Contains(strings.Fields(names), word) })
}

// doubts turn a name into something else than a name for the answer.
var doubts = strings.Fields("not non or o oppure less more meno più least most almeno massimo")

// oneSpelling writes each sign in one way.
var oneSpelling = strings.NewReplacer(
	"≈", "=", "≃", "=", "≅", "=", "~", "=", "→", "=", "⇒", "=", "->", "=", "=>", "=",
	"−", "-", "–", "-", "×", "*", "·", "*", "⋅", "*", "÷", "/", "⁄", "/", "[", "(", "]", ")",
	"per cento", "%", "percento", "%", "per cent", "%", "percent", "%", "log2", "log", "log_2", "log",
)

// readSides returns the sides of an answer, without the names among them. It
// returns none if any of the answer is not understood.
func readSides(answer string, language lang.Language) (sides []side) {
	text := oneSpelling.Replace(plain(answer))
	if name, rest, found := strings.Cut(text, ":"); found && isName(name) {
		text = rest // after a number, a colon divides
	}
	text = strings.TrimRight(text, " .!;")
	// Brackets at the end may hold the same number in another form, or the unit.
	if open := strings.LastIndex(text, " ("); open > 0 && strings.HasSuffix(text, ")") &&
		!endsInOperator(text[:open]) {
		text = text[:open] + "=" + text[open:]
	}
	for part := range strings.SplitSeq(text, "=") {
		if s, ok := readSide(part, language); ok {
			sides = append(sides, s)
		} else if !isName(part) || sides != nil && !onlyFillers(part) {
			return nil
		}
	}
	return sides
}

func endsInOperator(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimSpace(text))
	return strings.ContainsRune("+-*/:x", last)
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
}

func onlyFillers(text string) bool {
	return !slices.ContainsFunc(wordsOf(text), func(word string) bool { return !slices.Contains(fillers, word) })
}

// isName reports whether text can name a quantity, as "L", "H(X)", "H/L" and "mean length" do.
func isName(text string) bool {
	return !strings.ContainsFunc(text, unicode.IsDigit) && !strings.ContainsAny(text, "<>≤≥≠!¬") &&
		!slices.ContainsFunc(wordsOf(text), func(word string) bool {
			return slices.Contains(doubts, word) || numberOf(word) >= 0
		})
}

func readSide(text string, language lang.Language) (s side, ok bool) {
	text = strings.TrimSpace(text)
	tokens, ok := tokenize(text, language)
	if !ok {
		return s, false
	}
	shape := shapeOf(tokens)
	for strings.HasPrefix(shape, "(") && strings.Index(shape, ")") == len(shape)-1 {
		tokens, shape = tokens[1:len(tokens)-1], shape[1:len(shape)-1]
	}
	if shape == "nn/n" && isMixed(tokens) {
		tokens = append([]token{tokens[0], {sign: '+'}}, tokens[1:]...)
	}
	s.values, s.percent = evaluate(tokens), strings.Contains(text, "%")
	shape = strings.TrimPrefix(shape, "-")
	s.worked, s.isResult = shape != "n", slices.Contains([]string{"n", "n/n", "nn/n"}, shape)
	return s, s.values != nil
}

// isMixed reports whether a number and a fraction are one, such as 2 1/3.
func isMixed(tokens []token) bool {
	whole, above, below := tokens[0].readings[0], tokens[1].readings[0], tokens[3].readings[0]
	return whole.IsInt() && above.IsInt() && below.IsInt() && above.Cmp(below) < 0
}

// tokenize cuts a side into numbers and signs, and leaves out its fillers.
func tokenize(text string, language lang.Language) (tokens []token, ok bool) {
	spelt := !strings.ContainsFunc(text, unicode.IsDigit)
	afterWord := false
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		rest := strings.TrimLeft(text[size:], " ")
		next, _ := utf8.DecodeRuneInString(rest)
		switch length := numeralLength(text); {
		case length > 0 && !(afterWord && r == '.'): // the point of "ca.2" is no decimal point
			readings := readDecimal(text[:length], language)
			if readings == nil {
				return nil, false
			}
			tokens, size = append(tokens, token{readings: readings}), length
		case unicode.IsLetter(r):
			word := wordsOf(text)[0]
			size = len(word)
			if n := numberOf(word); n >= 0 && spelt {
				tokens = append(tokens, token{readings: exact.Ints(n)})
			} else if word == "x" {
				tokens = append(tokens, token{sign: '*'})
			} else if !slices.Contains(fillers, word) {
				return nil, false
			}
		case r == '/' && unicode.IsLetter(next): // as in bits/symbol
		case r == ':':
			tokens = append(tokens, token{sign: '/'})
		case strings.ContainsRune("+-*/()", r):
			tokens = append(tokens, token{sign: byte(r)})
		case r == '.' && afterWord: // an abbreviation
		case !strings.ContainsRune(" %"+wrappers, r):
			return nil, false
		}
		text, afterWord = text[size:], unicode.IsLetter(r)
	}
	return tokens, true
}

// numeralLength returns the length of the digits that text starts with, and of the marks among them.
func numeralLength(text string) (length int) {
	digitsAt := func(at int) int { return len(text) - at - len(strings.TrimLeft(text[at:], "0123456789")) }
	for length = digitsAt(0); ; {
		mark, size := utf8.DecodeRuneInString(text[length:])
		digits := digitsAt(length + size)
		groups := length > 0 && digits == 3 && strings.ContainsRune(" '’", mark)
		if !groups && (digits == 0 || mark != '.' && mark != ',') {
			return length
		}
		length += size + digits
	}
}
