package export

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

// Markdown returns a report under its title. Its trees are drawn in characters,
// since many sites refuse a picture that is not a file of its own.
func Markdown(r report.Report) string {
	m := &markdown{language: r.Language}
	m.section([]lang.Span{{Text: r.Title}}, r.Parts)
	return strings.Join(m.blocks, "\n")
}

// MarkdownTable returns a pipe table.
func MarkdownTable(t report.Table) string {
	var out strings.Builder
	line := func(cells []string) { out.WriteString("| " + strings.Join(cells, " | ") + " |\n") }
	var headings, alignments []string
	for _, column := range t.Columns {
		alignment := ":--"
		if column.Kind == report.Numbers {
			alignment = "--:"
		}
		headings, alignments = append(headings, escapeMarkdown(column.Heading)), append(alignments, alignment)
	}
	line(headings)
	line(alignments)
	for _, row := range rowsOf(t) {
		cells := make([]string, len(t.Columns))
		for i, cell := range row.Cells {
			switch {
			case cell.Text == "":
			case kindOf(t, row, i) == report.Codewords:
				cells[i] = markdownSpan(cell.Text, lang.Code)
			default:
				cells[i] = escapeMarkdown(cell.Text)
			}
			if cell.Marked && cell.Text != "" {
				cells[i] = "**" + cells[i] + "**"
			}
		}
		line(cells)
	}
	return out.String()
}

type markdown struct {
	blocks   []string // each ends in a line break
	language lang.Language
	depth    int // of headings
}

func (m *markdown) section(title []lang.Span, parts []report.Part) {
	if title != nil {
		m.depth++
		defer func() { m.depth-- }()
		m.blocks = append(m.blocks, strings.Repeat("#", m.depth)+" "+styled(title, markdownSpan)+"\n")
	}
	write(m, m.language, parts...)
}

func (m *markdown) beside(parts []report.Part) { write(m, m.language, parts...) }
func (m *markdown) table(t report.Table)       { m.blocks = append(m.blocks, MarkdownTable(t)) }

func (m *markdown) diagram(d report.Diagram) {
	if d.Table.Columns == nil {
		m.paragraph(report.Plain, []lang.Span{{Text: d.Title}})
	} else {
		write(m, m.language, d.Table)
	}
}

func (m *markdown) paragraph(voice report.Voice, text []lang.Span) {
	line := styled(text, markdownSpan)
	if rest := strings.TrimLeft(line, "0123456789"); rest != "" && strings.Contains("+-.)=", rest[:1]) {
		line = line[:len(line)-len(rest)] + entity(rune(rest[0])) + rest[1:] // or it would start a list
	}
	if voice == report.Warning {
		line = "> " + line
	}
	m.blocks = append(m.blocks, line+"\n")
}

func (m *markdown) digits(title []lang.Span, d report.Digits) { digitsInTables(m, title, d) }

func (m *markdown) room(millimetres int) {
	const lineHeight = 8
	m.blocks = append(m.blocks, slices.Repeat([]string{"&nbsp;\n"}, millimetres/lineHeight)...)
}

func (m *markdown) tree(t report.Tree) {
	lines, fence := "", "```"
	for _, root := range t.Drawing.Roots {
		lines += outline(t.Drawing, root, "")
	}
	for strings.Contains(lines, fence) {
		fence += "`"
	}
	m.blocks = append(m.blocks, fence+"text\n"+lines+fence+"\n")
}

// outline writes a shape on one line, and under it those that hang from it.
func outline(d *figure.Drawing, at int, margin string) string {
	s := d.Shapes[at]
	weight := s.Weight
	if s.Label != "" && weight != "" {
		weight = "(" + weight + ")"
	}
	words := slices.DeleteFunc([]string{s.Number, s.Label, weight, s.Caption()}, func(w string) bool { return w == "" })
	if len(words) == 0 {
		words = []string{"*"}
	}
	lines := strings.Join(words, " ") + "\n"
	for i, child := range s.Children {
		below := "|    "
		if i == len(s.Children)-1 {
			below = "     "
		}
		lines += margin + "+-" + d.Shapes[child].Digit + "- " + outline(d, child, margin+below)
	}
	return lines
}

func markdownSpan(text string, style lang.Style) string {
	switch {
	case style == lang.Strong:
		return "**" + escapeMarkdown(text) + "**"
	case style == lang.Code && !strings.ContainsAny(text, "`|{}\n\r"):
		return "`" + text + "`"
	}
	return escapeMarkdown(text)
}

// escapeMarkdown uses a backslash where every dialect reads one, and an entity
// for the marks of tables, links, HTML, mathematics and templates.
func escapeMarkdown(text string) string {
	var out strings.Builder
	for at, r := range text {
		switch rest := text[at:]; {
		case strings.ContainsRune("`*_#", r):
			out.WriteString(`\` + string(r))
		case strings.ContainsRune(`\|[]{}<>&$~^@"'`, r), unicode.IsControl(r), strings.HasPrefix(rest, "--"),
			r == ':' && rest != ":" && rest[1] != ' ': // as in :smile: or an address
			out.WriteString(entity(r))
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}

func entity(r rune) string { return "&#" + strconv.Itoa(int(r)) + ";" }
