package tree_test

import (
	"html"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/core/exact"
	"huffman-playground/web/export"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// find returns the first part of a kind on a screen, as the page gets it.
func find[T report.Part](parts ...report.Part) (found T, has bool) {
	for _, part := range parts {
		switch p := part.(type) {
		case T:
			return p, true
		case report.Section:
			found, has = find[T](p.Parts...)
		case report.Paged:
			found, has = find[T](p.Items(0, p.Length))
		}
		if has {
			break
		}
	}
	return found, has
}

func TestTheRibbonsOfAbracadabra(t *testing.T) {
	r, _ := find[report.Ribbons](open(t, "text=abracadabra").Parts()...)
	var written []string
	for _, ribbon := range r.Ribbons {
		line := ribbon.ID
		for _, s := range ribbon.Stretches {
			line += " " + s.Label + s.Digits
		}
		written = append(written, line)
	}
	want := []string{"fixed a000 b001 r100 a000 c010 a000 d011 a000 b001 r100 a000", "huffman a0 b110 r111 a0 c100 a0 d101 a0 b110 r111 a0"}
	if !slices.Equal(written, want) {
		t.Errorf("got %q", written)
	}
	if want := "Fixed length: 5 symbols need 3 bits each. Huffman: common symbols are shorter. 10 bits saved, 30.3%."; r.Title != want {
		t.Errorf("got %q", r.Title)
	}
}

func TestWhatTheTotalsSay(t *testing.T) {
	for query, want := range map[string][]string{
		"text=abracadabra":             {"Huffman needs **23 bits**, fixed length **33**", "entropy: 22.4 bits", "ASCII: 88 bits"},
		"text=abracadabra&width=7":     {"7 bits for every symbol", "ASCII (8 bits): 88 bits"},
		"text=aaaabbcd":                {"2 bits saved, 12.5%"},
		"weights=a:5,b:2,c:2,d:1":      {"2 bits saved, 10%"},
		"text=abcd":                    {"nothing to save"},
		"text=aaa":                     {"1 symbol needs 1 bit."},
		"weights=a:0.5,b:0.25,c:0.25":  {"mean length is **1.5 bits**, fixed length **2**", "0.5 bits saved, 25%"},
		"text=abracadabra&slide=1":     {"abracadabra", "10 bits saved"},
		"text=abracadabra&method=fano": {"Shannon–Fano: 23 bits"},
	} {
		got := html.UnescapeString(export.Markdown(open(t, query+"&show=totals").Report()))
		for _, part := range want {
			if !strings.Contains(strings.ReplaceAll(got, "\u00a0", " "), part) {
				t.Errorf("%s lacks %q in\n%s", query, part, got)
			}
		}
	}
	if got := export.Markdown(open(t, "weights=0:0.1,1:0.9&block=3&show=totals").Report()); strings.Contains(got, "ASCII") {
		t.Errorf("blocks of a table are no text:\n%s", got)
	}
}

// The ribbons, the table's savings and the area are pictures of the same totals, at any size of input.
func TestThePicturesAddUp(t *testing.T) {
	random := rand.New(rand.NewPCG(29, 1))
	near := func(a, b float64) bool { return math.Abs(a-b) < 1e-6*max(1, b) }
	for range 150 {
		text := make([]rune, 1+random.IntN([]int{12, 90, 900}[random.IntN(3)]))
		for i := range text {
			text[i] = 'а' + rune(random.IntN(1+random.IntN(90)))
		}
		query := "show=totals,table&text=" + string(text) +
			[]string{"", "&arity=3", "&eof=1", "&block=2", "&method=shannon", "&width=9", "&unit=byte"}[random.IntN(7)]
		s := open(t, query)
		if !s.Refusal.IsZero() {
			continue
		}
		r, _ := find[report.Ribbons](s.Parts()...)
		for i, ribbon := range r.Ribbons {
			sum, total := 0.0, []exact.Number{s.Coding.FixedTotal(), s.Coding.HuffmanTotal(), s.Coding.Total}[i]
			for at, stretch := range ribbon.Stretches {
				sum += stretch.Length
				if stretch.Symbol != r.Ribbons[0].Stretches[at].Symbol {
					t.Fatalf("%s: stretch %d has no twin", query, at)
				}
			}
			if !near(sum, total.Float()) || ribbon.Length != total.Float() {
				t.Fatalf("%s: the %s ribbon is %v long, want %v", query, ribbon.ID, sum, total)
			}
		}

		table, _ := find[report.Table](s.Parts()...)
		saved, last := 0, len(table.Columns)-1
		for _, row := range table.Rows {
			n, _ := strconv.Atoi(row.Cells[last].Data)
			saved += n
		}
		if want := s.Coding.FixedTotal().Sub(s.Coding.Total).String(); strconv.Itoa(saved) != want || table.Total[last].Data != want {
			t.Fatalf("%s: the rows save %d and the total %s, want %s", query, saved, table.Total[last].Data, want)
		}

		d, _ := find[report.Diagram](view.CostArea(s))
		size := func(box []figure.Point) float64 { return (box[2].X - box[0].X) * (box[2].Y - box[0].Y) }
		coloured, frame := 0.0, size(d.Lines[len(d.Lines)-1].Points)
		for _, strip := range d.Areas {
			coloured += size(strip.Points)
		}
		if want := s.Coding.Total.Over(s.Coding.FixedTotal()); !near(coloured/frame, want) {
			t.Fatalf("%s: the strips take %v of the frame, want %v", query, coloured/frame, want)
		}
	}
}
