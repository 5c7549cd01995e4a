package export

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-playground/core/exact"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/report"
)

// spreadsheetDigits is the most digits of a number that a spreadsheet keeps.
const spreadsheetDigits = 15

// tableCSV returns a report's table as a file for a spreadsheet. The page reads a code table
// back, as weights and as a code. Where the decimal mark is a comma, cells are
// separated by semicolons.
func tableCSV(r report.Report) string {
	t := r.Parts[0].(report.Table)
	separator, point := ",", r.Language.Point()
	if point == "," {
		separator = ";"
	}
	text := func(text string) string {
		if strings.ContainsAny(text, separator+`"`) {
			return quoted(text)
		}
		return text
	}
	var out strings.Builder
	out.WriteString("\ufeff") // without it, Excel does not take the file for UTF-8
	cells := make([]string, len(t.Columns))
	for i, column := range t.Columns {
		cells[i] = text(column.Heading)
	}
	out.WriteString(strings.Join(cells, separator) + "\r\n")
	for _, row := range rowsOf(t) {
		clear(cells)
		for i, cell := range row.Cells {
			switch kind := kindOf(t, row, i); {
			case kind == report.Codewords && cell.Text != "":
				cells[i] = literal(cmp.Or(cell.Data, cell.Text))
			case cell.Data == "":
				cells[i] = text(cell.Text)
			case kind != report.Numbers:
				cells[i] = symbolCell(cell.Data)
			default:
				cells[i] = strings.Replace(cell.Data, ".", point, 1)
				if strings.Contains(cell.Data, "/") || len(cell.Data) > spreadsheetDigits { // 1/3 would become a date
					cells[i] = literal(cells[i])
				}
			}
		}
		out.WriteString(strings.Join(cells, separator) + "\r\n")
	}
	return out.String()
}

// quoted writes a cell as RFC 4180 does.
func quoted(text string) string { return `"` + strings.ReplaceAll(text, `"`, `""`) + `"` }

// literal writes a cell that a spreadsheet takes for text. It removes the
// double quotes, and the single ones still guard a leading = or 0.
func literal(text string) string { return `"'` + table.Escape(text) + `'"` }

// symbolCell writes a symbol so that a spreadsheet and the page both see just that text.
func symbolCell(symbol string) string {
	// Quotation marks, alone or in a word, need no guard, unless they would pass for one.
	word := strings.NewReplacer(`'`, "", `"`, "").Replace(symbol)
	encloses := len(symbol) > 1 && strings.ContainsAny(symbol[:1], `'"`) && symbol[0] == symbol[len(symbol)-1]
	if word != symbol && !encloses && !strings.ContainsFunc(word, func(r rune) bool { return !unicode.IsLetter(r) }) {
		return quoted(symbol)
	}
	if isRisky(symbol) {
		return literal(symbol)
	}
	return symbol
}

// isRisky reports whether a spreadsheet might take a symbol for a formula, a
// number, a date or a truth value, or the page for a title or a total.
func isRisky(symbol string) bool {
	asRow := table.WriteWeights(source.Alphabet{Symbols: []string{symbol}, Weights: exact.Ints(1)})
	if !strings.HasPrefix(asRow, symbol+":") {
		return true
	}
	if utf8.RuneCountInString(symbol) == 1 {
		return false
	}
	if strings.ContainsFunc(symbol, unicode.IsDigit) { // s1 is safe, and mar1 is not
		return symbol[0] <= '9' || strings.Trim(symbol[1:], "0123456789") != ""
	}
	return slices.Contains([]string{"true", "false", "vero", "falso"}, strings.ToLower(symbol))
}
