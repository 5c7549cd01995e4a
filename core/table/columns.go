package table

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

const (
	// maxColumns is how far along a row the reader looks for its columns.
	maxColumns = 100
	// sampleRows is how many rows a score is taken from.
	sampleRows = 300
)

// columns is the first rows of a grid, with the questions that tell what each column holds.
type columns struct {
	valueTest
	lines  []line
	header []cell // nil if there is none
	width  int
	floats [][]float64 // by column; NaN for a cell that is no number
}

// sample returns the columns of a grid. It leaves out a last row that may be a total.
func (g *grid) sample(v valueTest) *columns {
	t := &columns{valueTest: v, lines: g.used(), header: g.header, width: min(max(g.width, len(g.header)), maxColumns)}
	if n := len(t.lines); n > 2 && (namesTotal(t.lines[n-1].label()) || t.lines[n-1].cells[0].isEmpty() && !t.lines[0].cells[0].isEmpty()) {
		t.lines = t.lines[:n-1]
	}
	t.lines = t.lines[:min(len(t.lines), sampleRows)]
	if len(t.header) < g.width {
		t.header = nil
	}
	for column := range t.width {
		t.floats = append(t.floats, each(t.texts(column), floatOf))
	}
	// Above a column of characters, "Frequency table" is a title.
	if t.width == 2 && mentions(t.name(0), v.kind.words()) && !t.isNumbers(0) && t.isNumbers(1) && !mentions(t.name(1), symbolWords) {
		t.header = nil
	}
	return t
}

// floatOf returns the value of a number, roughly, or NaN.
func floatOf(text string) float64 {
	if !looksNumeric(text) {
		return math.NaN()
	} else if value, err := strconv.ParseFloat(text, 64); err == nil {
		return value
	}
	n, _ := parseWeight(tidyNumber(text), '.')
	return n.Float()
}

// where returns the columns that pass a test.
func (t *columns) where(test func(column int) bool) (found []int) {
	for column := range t.width {
		if test(column) {
			found = append(found, column)
		}
	}
	return found
}

func (t *columns) has(test func(column int) bool) bool { return t.where(test) != nil }

// name returns the header of a column, or "".
func (t *columns) name(column int) string { return element(t.header, column).text }

func (t *columns) texts(column int) []string { return textsOf(t.lines, column) }

func textsOf(lines []line, column int) []string {
	return each(lines, func(l line) string { return l.cell(column).text })
}

// share returns the part of a column that passes a test, from 0 to 1.
func (t *columns) share(column int, test func(cell) bool) float64 {
	return float64(count(t.lines, func(l line) bool { return test(l.cell(column)) })) / float64(len(t.lines))
}

func (t *columns) sum(column int) (sum float64) {
	for _, value := range t.floats[column] {
		sum += value
	}
	return sum
}

func (t *columns) isNumbers(column int) bool { return !math.IsNaN(t.sum(column)) }

// isRun reports a column that counts up by one.
func (t *columns) isRun(column int) bool {
	for i, value := range t.floats[column] {
		if value != t.floats[column][0]+float64(i) {
			return false
		}
	}
	return len(t.lines) > 1
}

// isIndex reports a column that numbers the rows, from 0 or from 1.
func (t *columns) isIndex(column int) bool { return t.isRun(column) && t.floats[column][0] <= 1 }

// alternates reports a list such as 1, 45, 2, 13, 3, 12, where every other value may be a symbol.
func (t *columns) alternates() bool {
	for i := 0; i < len(t.lines); i += 2 {
		if first := t.floats[0][0]; first != 0 && first != 1 || t.floats[0][i] != first+float64(i/2) {
			return false
		}
	}
	return len(t.lines) > 5 && len(t.lines)%2 == 0 && !slices.IsSorted(t.floats[0])
}

// isDistribution reports probabilities or percentages that add up, but for rounding.
func (t *columns) isDistribution(column int) bool {
	sum := t.sum(column)
	return len(t.lines) > 1 && !all(t.texts(column), isWhole) && (math.Abs(sum-1) < 0.015 || math.Abs(sum-100) < 1.5)
}

// isCodePoints reports a column that has 65 beside the symbol A, and so on.
func (t *columns) isCodePoints(column int) bool {
	return t.has(func(symbol int) bool {
		matches := count(t.lines, func(l line) bool {
			char := []rune(l.cell(symbol).symbol())
			return len(char) == 1 && l.cell(column).text == strconv.Itoa(int(char[0]))
		})
		return symbol < 3 && matches > 1 && 2*matches > len(t.lines)
	})
}

// isCumulative reports a column that holds the running sums of another, with or without each row's own.
// A header that says so, or that names weights, settles it.
func (t *columns) isCumulative(column int) bool {
	if name := t.name(column); mentions(name, cumulativeWords) || mentions(name, weightWords) {
		return mentions(name, cumulativeWords)
	}
	sums := t.floats[column]
	return len(sums) > 2 && slices.IsSorted(sums) && t.has(func(other int) bool {
		with, without, slack := true, true, min(0.011*sums[len(sums)-1], 0.2)
		for i := 1; i < len(sums); i++ {
			with = with && math.Abs(sums[i]-sums[i-1]-t.floats[other][i]) <= slack
			without = without && math.Abs(sums[i]-sums[i-1]-t.floats[other][i-1]) <= slack
		}
		return sums[1] != t.floats[other][1] && with && sums[0] == t.floats[other][0] ||
			other != column && without && sums[0] == 0 && sums[1] > 0
	})
}

// measures counts the rows in which one column has the length of the codeword in another.
func (t *columns) measures(length, codeword int) int {
	return count(t.lines, func(l line) bool {
		word := l.cell(codeword).text
		return length != codeword && isBinary(word) && l.cell(length).text == strconv.Itoa(len(withoutBlanks(word)))
	})
}

// isLengthOf reports a column of the lengths of another. If they are all 1 or all 2, they may as well be weights.
func (t *columns) isLengthOf(length, codeword int) bool {
	return slices.Max(t.floats[length]) > min(2, slices.Min(t.floats[length])) && t.measures(length, codeword) == len(t.lines)
}

// kraft returns the Kraft sum of a column of lengths.
func (t *columns) kraft(column int) (sum float64) {
	for _, length := range t.floats[column] {
		if length > 0 {
			sum += math.Exp2(-length)
		}
	}
	return sum
}

// areCodewords reports texts that are binary and all different, with one that starts with 0.
func areCodewords(texts []string) bool {
	return all(texts, isBinary) && !hasRepeats(texts) && some(texts, func(text string) bool { return text[0] == '0' })
}

// mayBeCodewords reports numbers that are likelier to be codewords.
func mayBeCodewords(texts []string) bool {
	return len(texts) > 2 && areCodewords(texts) || all(texts, isBinary) && some(texts, hasLeadingZero)
}

// areLengths reports a column, taken for codewords, that holds their lengths: its header
// says so, or its numbers repeat as no codewords would.
func (t *columns) areLengths(column int) bool {
	name, texts := t.name(column), t.texts(column)
	if namesLengths(name) && !mentions(name, bitWords) && all(texts, isWhole) {
		return !all(texts, isBinary) || hasRepeats(texts)
	}
	return !namesCodewords(name) && !mentions(name, fixedWords) && t.mayBeLengths(column) &&
		(hasRepeats(texts) || namesLengths(name))
}

func (t *columns) mayBeLengths(column int) bool {
	isText := t.lines[0].separator == bound && t.lines[0].cell(column).quoted // as in a: "2"
	return mayBeLengths(t.texts(column)) && !isText
}

// mayBeLengths reports small whole numbers that are not just the digits of a binary or a ternary code.
func mayBeLengths(texts []string) bool {
	least, most := 99, 0
	for _, text := range texts {
		n := wholeNumber(text)
		if n < 0 || n > 32 || hasLeadingZero(text) {
			return false
		}
		least, most = min(least, n), max(most, n)
	}
	digits := strings.Join(texts, "")
	return len(texts) > 1 && least < 10 && !isBinary(digits) &&
		(least > 0 && (most < 10 || !madeOf("012", digits)) || hasRepeats(texts) && !madeOf("012", digits))
}
