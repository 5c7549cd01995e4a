package table_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/internal/check"
	"huffman-playground/core/table"
)

// A syntax writes a grid of cells as a text.
type syntax struct {
	name               string
	open, between, end string // of each line
	before, after      string // of the table
}

func (s syntax) write(grid [][]string) string {
	text := s.before
	for _, row := range grid {
		text += s.open + strings.Join(row, s.between) + s.end + "\n"
	}
	return text + s.after
}

var syntaxes = []syntax{
	{name: "blanks", between: " "}, {name: "aligned", open: "  ", between: "    "}, {name: "CSV", between: ", "},
	{name: "Excel", between: ";", end: "\r"}, {name: "TSV", between: "\t"}, {name: "margin", open: "\t", between: "\t"},
	{name: "Markdown", open: "| ", between: " | ", end: " |"},
	{name: "LaTeX", between: " & ", end: ` \\ \hline`, before: "\\begin{tabular}{ccc}\n", after: `\end{tabular}`},
}

// A madeTable is a text, and what it was made from.
type madeTable struct {
	text    string
	kind    table.Kind
	symbols []string
	values  map[string]string // of its kind, by symbol
}

func anyTable(t *rapid.T) madeTable {
	chance := func(name string) bool { return rapid.Bool().Draw(t, name) }
	pool := rapid.SampledFrom([]string{"a b c d e f g h", "E T A O I N S R", "s1 s2 s3 s4 s5 s6 s7 s8",
		"é ß ж 雨 ñ ø ü ç"}).Draw(t, "pool")
	m := madeTable{kind: table.Kind(rapid.IntRange(0, 2).Draw(t, "kind")), values: map[string]string{}}
	m.symbols = strings.Fields(pool)[:rapid.IntRange(4, 8).Draw(t, "size")]
	counts := rapid.SliceOfN(rapid.IntRange(2, 99), len(m.symbols), len(m.symbols)).Draw(t, "counts")
	words := huffman.Build(exact.Ints(counts...), huffman.Options{Arity: 2}).Code()

	// The columns are the symbols, then the values of the kind and any others, in any order.
	names := rapid.SampledFrom([][]string{{"count", "code", "length"}, {"frequenza", "codice", "lunghezza"}}).Draw(t,
		"language")
	order := slices.DeleteFunc(rapid.Permutation([]int{0, 1, 2}).Draw(t, "order"),
		func(k int) bool { return k != int(m.kind) && chance("drop") })
	header, total := []string{"symbol"}, []string{"Grand Total"}
	for _, k := range order {
		header = append(header, names[k])
	}
	var rows [][]string
	for i, symbol := range m.symbols {
		values := []string{strconv.Itoa(counts[i]), words[i], strconv.Itoa(len(words[i]))}
		rows, m.values[symbol] = append(rows, []string{symbol}), values[m.kind]
		for _, k := range order {
			rows[i] = append(rows[i], values[k])
		}
	}
	headed := len(order) > 1 || m.kind != table.OfWeights || chance("header")
	shape := rapid.SampledFrom([]string{"upright", "counted", "totalled", "sideways", "side by side", "arrays",
		"records"}).Draw(t, "shape")
	if shape == "totalled" && order[0] == 0 && m.kind == table.OfWeights {
		rows = append(rows, append(total, exact.Sum(exact.Ints(counts...)).String()))
	}
	if shape == "side by side" {
		half := (len(rows) + 1) / 2
		for i, row := range rows[half:] {
			rows[i] = append(rows[i], row...)
		}
		rows, header = rows[:half], append(header, header...)
		if len(order) == 1 { // pairs are read along the lines
			m.symbols = slices.DeleteFunc(slices.Concat(rows...), func(cell string) bool { return m.values[cell] == "" })
		}
	}
	switch shape {
	case "arrays":
		for column, values := range turned(rows) {
			m.text += fmt.Sprintf("%s = {\"%s\"};\n", header[column], strings.Join(values, `", "`))
		}
		return m
	case "records":
		for _, row := range rows {
			m.text += ",\n{"
			for column, cell := range row {
				m.text += fmt.Sprintf("%q: %q, ", header[column], cell)
			}
			m.text += "}"
		}
		m.text = "[" + m.text[1:] + "]"
		return m
	}
	if headed {
		rows = slices.Insert(rows, 0, header)
	}
	if shape == "sideways" {
		rows = turned(rows)
	}
	m.text = rapid.SampledFrom(syntaxes).Draw(t, "syntax").write(rows)
	if shape == "counted" {
		m.text = fmt.Sprintln(len(m.symbols)) + m.text
	} else if chance("title") {
		m.text = "Exercise 207\n\n" + m.text
	}
	return m
}

func turned(rows [][]string) [][]string {
	columns := make([][]string, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			columns[i] = append(columns[i], cell)
		}
	}
	return columns
}

func numbersIn(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsDigit(r) })
}

// In every layout the table comes back, and each number of its text is in the result, in
// a skipped row that a note reports, or in a column that is marked as ignored.
func TestEachNumberIsUsedOrReported(t *testing.T) {
	check.Property(t, cases(1200), func(t *rapid.T) {
		m := anyTable(t)
		r := readingIsSound(t, m.text, m.kind, table.Choices{})
		var want []string
		for _, symbol := range m.symbols {
			want = append(want, m.values[symbol])
		}
		if got, _, _ := strings.Cut(describe(r, m.kind), " ["); got != show(m.symbols, want) {
			t.Fatalf("%q of kind %v reads as %q, want %q", m.text, m.kind, got, show(m.symbols, want))
		}

		accounted := fmt.Sprint(r.Symbols, r.Weights, r.Code, r.Lengths)
		for _, row := range r.Rows {
			rowNoted := row.Skip != table.Used && slices.ContainsFunc(r.Notes,
				func(n table.Note) bool { return n.Line == row.Line })
			for column, cell := range row.Cells {
				if rowNoted || row.Skip == table.Used && r.Roles[column] == table.Ignored {
					accounted += " " + cell
				}
			}
		}
		got, all := numbersIn(accounted), numbersIn(m.text)
		slices.Sort(got)
		slices.Sort(all)
		if !slices.Equal(got, all) {
			t.Fatalf("%q has the numbers %q, but %q are accounted for", m.text, all, got)
		}
	})
}
