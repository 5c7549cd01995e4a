package report

func (Table) isPart() {}

// A Table has a heading over each column, and a heading for each row in its first column.
type Table struct {
	Name    string // for screen readers
	Columns []Column
	Rows    []Row
	More    bool   // further rows are left out
	Form    bool   // its empty cells are to be filled in by hand
	Total   []Cell // the row of sums, or nil
}

// A Kind is what a column holds.
type Kind int

// The kinds.
const (
	Numbers Kind = iota
	Words
	Symbols
	Codewords
)

// A Column is a heading, and the kind of the cells under it.
type Column struct {
	Heading string
	Kind    Kind
	Class   string // of its cells on the page
	Term    Term
	Bars    bool // its cells have bars
}

// A Row has a cell for each column. With fewer, its last one is words that take the rest of the row.
type Row struct {
	Cells    []Cell
	Symbol   int  // which the row lights on the page,
	OfSymbol bool // if it is about one
	Chosen   bool
	Action   Action // chooses the row. Without one, a press on a symbol's row keeps that symbol lit.
}

// A Cell is a text as the reader sees it.
type Cell struct {
	Text string
	// Data is the same for a spreadsheet, where that differs: a symbol in place
	// of its label, or an exact number with a decimal point and no other marks.
	Data   string
	Marked bool
	Bar    float64 // the length of a bar beside the text on the page, from -1 to 1
	Slider *WeightSlider
}

// A WeightSlider drags the weight of its row's symbol, on the page.
type WeightSlider struct {
	Name           string // for screen readers
	Position, Most int
	// The slider in hand also shows where the lengths stay optimal, and where its symbol's changes, from 0 to 1.
	Range [2]float64
	Marks []float64
}

// Cells makes a cell of each text.
func Cells(texts ...string) []Cell {
	cells := make([]Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	return cells
}

// Add adds a row of texts.
func (t *Table) Add(texts ...string) { t.Rows = append(t.Rows, Row{Cells: Cells(texts...)}) }

// Matrix makes a table of texts. The first row has the headings, and the first column is words.
func Matrix(name string, rows [][]string) Table {
	t := Table{Name: name}
	for _, heading := range rows[0] {
		t.Columns = append(t.Columns, Column{Heading: heading})
	}
	t.Columns[0].Kind = Words
	for _, row := range rows[1:] {
		t.Add(row...)
	}
	return t
}
