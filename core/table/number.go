package table

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/exact"
)

var typography = strings.NewReplacer(
	"−", "-", "–", "-", "⁄", "/", "∕", "/", "％", "%", "．", ".", "’", "'", "**", "^", "E", "e",
	"×", "*", "·", "*", "{", "(", "}", ")",
	"½", "1/2", "⅓", "1/3", "⅔", "2/3", "¼", "1/4", "¾", "3/4", "⅕", "1/5", "⅖", "2/5", "⅗", "3/5",
	"⅘", "4/5", "⅙", "1/6", "⅚", "5/6", "⅛", "1/8", "⅜", "3/8", "⅝", "5/8", "⅞", "7/8")

const vulgarFractions, superscripts = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"

var otherDigits = []rune(superscripts + "－０１２３４５６７８９")

// tidyNumber rewrites a number in ASCII, with ' for any blank that marks thousands.
func tidyNumber(text string) string {
	if strings.Trim(text, "0123456789.,/%") == "" {
		return text
	}
	if strings.IndexAny(text, vulgarFractions) > 0 {
		return text // 1½ must not become 11/2
	}
	if strings.Contains(text, `\`) || strings.Contains(text, "{,}") {
		text = plainLaTeX(text)
	}
	if at := strings.IndexByte(text, ' '); at > 0 && !hasDigit(text[at:]) && isUnit(text[at+1:]) {
		text = text[:at]
	}
	text = withoutBrackets(typography.Replace(strings.TrimPrefix(strings.Trim(text, "$"), "+")))
	if at := strings.IndexAny(text, superscripts); at >= 0 {
		text = text[:at] + "^" + text[at:]
	}
	var tidy []rune
	for at, r := range text {
		if digit := slices.Index(otherDigits, r); digit >= 0 {
			tidy = append(tidy, rune("-0123456789"[digit%11]))
		} else if r != '_' && !isBlank(r) {
			tidy = append(tidy, r)
		} else if isDigit(element(tidy, len(tidy)-1)) && digitRun(strings.TrimLeftFunc(text[at+len(string(r)):], isBlank)) > 0 {
			tidy = append(tidy, '\'')
		}
	}
	return string(tidy)
}

// isUnit reports what may follow a number and leave it as it is: "bits", or a remark in brackets.
func isUnit(text string) bool {
	return slices.Contains(unitWords, text) || strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") && len(text) > 5
}

// withoutBrackets drops the brackets round a whole number or its last exponent.
// Any others stay, and make it unreadable: (2/3)^2 is not 2/3^2.
func withoutBrackets(text string) string {
	if strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") {
		text = text[1 : len(text)-1]
	}
	base, exponent, _ := strings.Cut(text, "^(")
	if exponent, closed := strings.CutSuffix(exponent, ")"); closed && madeOf("+-"+decimalDigits, exponent) {
		return base + "^" + exponent
	}
	return text
}

func isFraction(text string) bool {
	return !isWhole(text) && strings.ContainsAny(tidyNumber(text), "/^")
}

// looksNumeric reports whether a cell is a number, even one that will be refused.
func looksNumeric(text string) bool {
	plain := strings.TrimSuffix(text, "%")
	if n := digitRun(plain); n > 0 && (n == len(plain) || (plain[n] == '.' || plain[n] == ',') && n+1+digitRun(plain[n+1:]) == len(plain)) {
		return true
	} else if !strings.ContainsFunc(text, func(r rune) bool { return isDigit(r) || r > '~' }) || isASCIILetter(rune(text[0])) {
		return false
	}
	_, problem := parseWeight(tidyNumber(text), '.')
	return problem != BadWeight
}

// isAmbiguous reports whether a number is like 1,234: a little over one, or
// over a thousand.
func isAmbiguous(text string) bool {
	n := digitRun(text)
	return 1 <= n && n <= 3 && text[0] != '0' && len(text) == n+4 &&
		(text[n] == '.' || text[n] == ',') && startsWithGroup(text[n+1:])
}

// decimalMark returns the decimal mark that a number which is not ambiguous
// uses or implies, or 0.
func decimalMark(text string) byte {
	last := strings.LastIndexAny(text, ".,")
	switch {
	case last < 0:
		return 0
	case strings.IndexByte(text, text[last]) < last && !strings.Contains(text, "/"):
		return '.' + ',' - text[last] // a repeated mark is for thousands
	}
	return text[last]
}

// parseWeight reads a tidied number: a term, or a sum or difference of two, as in 1-2^-10.
func parseWeight(text string, decimal byte) (exact.Number, Problem) {
	if n := wholeNumber(text); n >= 0 {
		return exact.Int(n), ""
	} else if strings.ContainsAny(text, "pP") { // printf's %a, as in 0x1.8p-2
		if f, err := strconv.ParseFloat(text, 64); err == nil {
			return new(numberParser).checked(exact.FromRat(new(big.Rat).SetFloat64(f)))
		}
	}
	for at := 1; at < len(text); at++ {
		if text[at] != '-' && text[at] != '+' || !isDigit(text[at-1]) {
			continue
		}
		// 1-5 is a range and 3-1/2 may be three and a half, so both stay unreadable.
		left, right := text[:at], text[at+1:]
		if (left == "1" || strings.ContainsAny(left, "/^")) &&
			(strings.ContainsAny(right, "/^") || strings.HasPrefix(right, "0.")) {
			return parseSum(left, text[at], right, decimal)
		}
		break
	}
	return parseTerm(text, decimal)
}

func parseSum(left string, sign byte, right string, decimal byte) (exact.Number, Problem) {
	a, first := parseTerm(left, decimal)
	b, second := parseTerm(right, decimal)
	if sign == '-' {
		b = b.Times(-1)
	}
	if second == BadWeight {
		first = second
	}
	p := numberParser{problem: cmp.Or(first, second)}
	return p.checked(a.Add(b))
}

// parseTerm reads [sign] product [/ product] [%].
func parseTerm(text string, decimal byte) (exact.Number, Problem) {
	text, negative := strings.CutPrefix(strings.TrimPrefix(text, "+"), "-")
	text, percent := strings.CutSuffix(text, "%")
	p := numberParser{decimal: decimal, percent: percent}
	top, bottom, divided := strings.Cut(text, "/")
	value := p.product(top)
	if divided {
		if divisor := p.product(bottom); divisor.Sign() != 0 {
			value = value.Div(divisor)
		} else {
			p.fail(BadWeight)
		}
		if decimal == 0 && isAmbiguous(top) && value.Float() > 1 {
			p.fail(AmbiguousNumber) // 1,250/5,000 is a share, but 1.250/2 may be anything
		}
	}
	if percent {
		value = value.Div(exact.Int(100))
	}
	if negative {
		value = value.Times(-1)
	}
	return p.checked(value)
}

// A numberParser keeps the first problem it meets, and carries on with zeros.
type numberParser struct {
	decimal byte // the decimal mark of a number such as 1,234, or 0 if its mark is for thousands
	percent bool
	problem Problem
}

func (p *numberParser) fail(problem Problem) exact.Number {
	p.problem = cmp.Or(p.problem, problem)
	return exact.Number{}
}

// checked returns a weight with the first problem in it.
func (p *numberParser) checked(value exact.Number) (exact.Number, Problem) {
	if value.Sign() < 0 {
		p.fail(NegativeWeight)
	} else if isTooLong(value) {
		p.fail(LongWeight)
	}
	return value, p.problem
}

// product reads 1.5, 1.5e-3, 2^-10 or 1.5*10^-3. Only a plain number can be ambiguous:
// nobody marks thousands in a percentage, or beside an exponent.
func (p *numberParser) product(text string) exact.Number {
	if mantissa, exponent, found := strings.Cut(text, "e"); found {
		text = mantissa + "*10^" + exponent
	}
	if isAmbiguous(text) && !p.percent {
		return p.plain(text, p.decimal)
	} else if !strings.ContainsAny(text, "*^") {
		return p.plain(text, decimalMark(text))
	}
	factor, power, multiplied := strings.Cut(text, "*")
	if !multiplied {
		factor, power = "1", text
	}
	base, exponent, raised := strings.Cut(power, "^")
	value := p.plain(base, decimalMark(base))
	if raised {
		n, err := strconv.Atoi(exponent)
		switch unsigned := strings.TrimLeft(exponent, "+-"); {
		case unsigned == "" || digitRun(unsigned) < len(unsigned) || len(exponent) > len(unsigned)+1 ||
			value.Sign() == 0:
			return p.fail(BadWeight)
		case err != nil || n > 4*MaxDigits || n < -4*MaxDigits:
			return p.fail(LongWeight)
		}
		value = value.Pow(n)
	}
	value = value.Mul(p.plain(factor, decimalMark(factor)))
	if raised && isTooLong(value) {
		return p.fail(LongWeight)
	}
	return value
}

func isTooLong(n exact.Number) bool {
	r := n.Rat()
	return r.Num().Cmp(tooLong) >= 0 || r.Denom().Cmp(tooLong) > 0
}

var tooLong = exact.Int(10).Pow(MaxDigits).Rat().Num()

// plain reads digits with a decimal mark, which may be 0 for none. Any other mark is for thousands.
func (p *numberParser) plain(text string, mark byte) exact.Number {
	whole, places := text, ""
	if at := strings.IndexByte(text, mark); mark != 0 && at >= 0 {
		whole, places = text[:at], text[at+1:]
	}
	digits := whole[:digitRun(whole)]
	if rest := whole[len(digits):]; rest != "" {
		if len(digits) == 0 || len(digits) > 3 || digits[0] == '0' || len(whole) > 2*MaxDigits {
			return p.fail(BadWeight)
		}
		for group := rest[0]; rest != ""; rest = rest[4:] {
			if rest[0] != group || strings.IndexByte(".,'", group) < 0 || !startsWithGroup(rest[1:]) {
				return p.fail(BadWeight)
			}
			digits += rest[1:4]
		}
	}
	switch {
	case digits+places == "" || digitRun(places) < len(places):
		return p.fail(BadWeight)
	case len(strings.TrimLeft(digits, "0")+places) > MaxDigits:
		return p.fail(LongWeight)
	}
	value, _ := new(big.Rat).SetString("0" + digits + "." + places + "0")
	return exact.FromRat(value)
}
