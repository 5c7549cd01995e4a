// Package link holds the page's state, and its form in a URL.
package link

import "huffman-playground/core/source"

// MaxText is the most bytes that a typed or linked text may have.
const MaxText = 1 << 20

// A Text is something typed. An empty box is not the same as no box.
type Text struct {
	Value string
	Set   bool
}

// Typed returns a Text that is set.
func Typed(value string) Text { return Text{value, true} }

// A View is one of the page's screens.
type View int

// The views, in the order of [Views].
const (
	Tree View = iota
	Decode
	Compare
	Check
	Why
	Practice
)

// A Method is a way to build a code.
type Method int

// The methods, in the order of [Methods].
const (
	Huffman Method = iota
	Fixed
	Shannon
	Fano
	Canonical
	Limited
)

// Panels is a set of the parts of a view.
type Panels int

// The panels, in the order of [PanelNames].
const (
	InputPanel Panels = 1 << iota
	TotalsPanel
	TreePanel
	StepsPanel
	TablePanel
	BitsPanel
)

// The names that values have in a link, with the default first.
var (
	Views      = []string{"tree", "decode", "compare", "check", "why", "practice"}
	Methods    = []string{"huffman", "fixed", "shannon", "fano", "canonical", "limited"}
	Units      = []string{source.Char: "char", source.CodePoint: "codepoint", source.Byte: "byte", source.Word: "word"}
	Ties       = []string{"oldest", "newest"}
	Zeros      = []string{"lighter", "heavier"}
	PanelNames = []string{"input", "totals", "tree", "steps", "table", "bits"}
)

// Last is the Step at the end of a timeline, however long that is.
const Last = -1

// State is everything that a link holds. [Default] is the state of the empty link.
type State struct {
	Text, Weights, Code, Bits Text

	Unit        source.Unit
	Arity       int // 0 if not given: 2, or as many digits as Code has
	NewestFirst bool
	HeavierZero bool
	Method      Method
	Limit       int // 0 if not given
	Block       int

	View View
	Step int
	Open string // folded nodes that were opened, as [Numbers]
	Flip int    // the digit of Bits that is flipped, from 1, or 0

	Left, Right Text // the sets of words whose product is shown
	Power       int  // the power of the code that is shown

	Part    int    // of the proof, from 1
	M       int    // the length of the messages that the proof counts
	Seed    string // of the exercise
	Moves   string // made in an experiment or an exercise, as [Groups]
	Picked  string // the nodes picked for the next move, as [Numbers]
	Hint    bool
	Answers [4]string

	Embed bool
	Show  Panels // 0 if not given
	Lang  string // "" to follow the browser
	Theme string // "" to follow the browser
}

// Default returns the state of the empty link.
func Default() State { return State{Block: 1, Step: Last, Power: 2, Part: 1, M: 3} }

// Shows reports whether a panel is on the page.
func (s State) Shows(panel Panels) bool {
	switch {
	case s.Show != 0:
		return s.Show&panel != 0
	case s.Embed && s.View == Decode:
		return panel&(TotalsPanel|TreePanel|StepsPanel|BitsPanel) != 0
	case s.Embed:
		return panel&(InputPanel|TotalsPanel|TreePanel|StepsPanel) != 0
	}
	return true
}
