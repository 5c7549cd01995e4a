package table

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"huffman-playground/core/exact"
)

// sampleSize is how much of a file is looked at first, in bytes.
const sampleSize = 8192

// Detect reports whether the text of a file is plainly a table, and of what. A table
// with both weights and codewords is one of weights, and so is a header alone, which [Read] refuses.
func Detect(text string) (Kind, bool) {
	start := text[:min(len(text), sampleSize)]
	if len(text) < maxValue && strings.Count(text, " ") < 3 && strings.ContainsAny(text, ",;\t") && !hasValues(text) {
		fault, _ := Read(text, OfWeights, Choices{}).Err.(Error)
		return OfWeights, fault.Problem == NoRows
	} else if !hasValues(start) {
		return OfWeights, false
	}
	// If the first lines of a long text are no table, the rest need not be read.
	if len(start) < len(text) && strings.Count(start, "\n") > 2*maxHeadings && !strings.ContainsAny(start[:200], "[{") {
		if _, found := Detect(start[:strings.LastIndexByte(start, '\n')]); !found {
			return OfWeights, false
		}
	}
	coded := Read(text, OfCodewords, Choices{})
	if coded.isSourceCode() {
		return OfWeights, false
	}
	if coded.isPlain() && coded.Weights == nil && coded.isPlainCode() {
		return OfCodewords, true
	}
	weighed := Read(text, OfWeights, Choices{})
	if measured := namesLengths(weighed.header(Weight)); measured || namesCodewords(weighed.header(Weight)) {
		return OfLengths, measured && Read(text, OfLengths, Choices{}).isPlain()
	}
	return OfWeights, weighed.isPlain()
}

// Suggest is [Detect] for what was typed as a message. It looks at the start of the text alone, and
// asks for more: a clear reading with little prose, of named symbols or of shares.
func Suggest(text string) (Kind, bool) {
	const most = 1024 // bytes. Reading them in every form must not freeze a page.
	if len(text) > most {
		text = text[:cmp.Or(strings.LastIndexByte(text[:most], '\n')+1, strings.LastIndexByte(text[:most], ',')+1)]
	}
	kind, found := Detect(text)
	if !found {
		return kind, false
	}
	r := Read(text, kind, Choices{})
	remarks := count(r.Rows, func(row Row) bool { return row.Skip == AsRemark })
	return kind, r.Err == nil && !r.Doubtful && remarks < 2 && (r.Named || !all(r.Weights, exact.Number.IsInt))
}

// hasValues is a quick test that most prose fails: at least one word in eight has
// digits, or is made of dots and dashes.
func hasValues(text string) bool {
	words, values := 0, 0
	isGap := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`,;:|="'&`, r) }
	for word := range strings.FieldsFuncSeq(text, isGap) {
		if words++; hasDigit(word) || isMorse(word) {
			values++
		}
	}
	return values > 1 && 8*values >= words
}

// isSourceCode reports arrays that are the statements of a program.
func (r Reading) isSourceCode() bool {
	return r.form == "literal" && (strings.Contains(r.text, ";") && strings.Contains(r.text, "=") ||
		some(r.Rows, func(row Row) bool { return row.Skip == AsRemark && strings.ContainsAny(row.Cells[0], "(=") }))
}

// header returns the name of the column that has a role, or "".
func (r Reading) header(role Role) string {
	return element(r.names, slices.Index(r.Roles, role)).text
}

// isPlain reports a reading whose symbols are short and outnumber the lines that it skips.
// A table that is refused for a slip is still one, so that the slip is shown, if it has
// a header or its symbols are characters.
func (r Reading) isPlain() bool {
	symbol, weight := slices.Index(r.Roles, Symbol), slices.Index(r.Roles, Weight)
	isWordy := func(row Row) bool { return r.names == nil && count(row.Cells, hasWord) > 2 }
	isCharacter := func(row Row) bool { return isOneChar(element(row.Cells, symbol)) && !isWordy(row) }
	isPhrase := func(row Row) bool {
		text := element(row.Cells, symbol)
		return !isCharacter(row) && (len(text) > 40 || isWordy(row) || r.names == nil && strings.Contains(text, " ") ||
			isOddSymbol(cell{text: text}) && r.form != "literal" && r.form != frozenForm)
	}
	rows := only(r.Rows, Row.isUsed)
	weighed := count(rows, func(row Row) bool { return looksNumeric(element(row.Cells, weight)) })
	headed := some(r.names, namesValues) && len(r.names) == len(r.Roles)
	slip := r.Candidates != nil || headed && 2*weighed >= len(rows) || all(rows, isCharacter) && 3*weighed >= 2*len(rows)
	return (r.Err == nil || slip) && len(rows) > 1 && len(r.Rows)-len(rows) <= max(len(rows), 4) && 2*count(rows, isPhrase) < len(rows)
}

func hasWord(text string) bool { return strings.ContainsFunc(text, isASCIILetter) }

// isPlainCode reports codewords that could not well be weights.
func (r Reading) isPlainCode() bool {
	if r.Err != nil {
		return false
	}
	return namesCodewords(r.header(Codeword)) && len(r.Code.Digits()) <= 4 ||
		all(r.Code, isBinary) && !hasRepeats(r.Code) && (len(r.Code) > 3 || areCodewords(r.Code)) ||
		all(r.Code, isMorse) && !hasRepeats(r.Code) && r.Named ||
		all(r.Code, isWhole) && len(r.Code.Digits()) <= 4 && some(r.Code, hasLeadingZero)
}
