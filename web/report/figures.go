package report

import (
	"math"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report/figure"
)

func (Tree) isPart()    {}
func (Digits) isPart()  {}
func (Diagram) isPart() {}
func (Set) isPart()     {}

// A Tree is a tree or a forest, laid out.
type Tree struct {
	Title   string // says in words what it is
	Drawing *figure.Drawing
	Given   bool // it belongs to the problem, as a given [Section] does

	// Main is set for the screen's own tree, which the reader can zoom and walk through. It is a panel by itself.
	Main     bool
	Controls Part // stand over the main tree
	Press    NodeAction
}

// A NodeAction is what a press does to the nodes that allow it. The zero NodeAction is none.
type NodeAction struct {
	Name   string
	Allows func(node int) bool
	Run    func(state *link.State, node int) error
	Picks  bool        // a node stays selected until the move is whole
	Hint   lang.Phrase // tells a user of the keyboard about it
}

// Digits is a message cut into codewords, each under its symbol.
type Digits struct {
	Class string       // on the page
	Title lang.Message // may be zero
	Note  string       // stands beside the title, as in "224 bits"
	Words []Word
	More  bool // further words are left out
}

// A Word is a codeword of [Digits].
type Word struct {
	Label    string // "" for digits that have not been read yet
	Digits   string
	Spelling string // digits that follow the codeword, and spell a new symbol
	Symbol   int    // which the word lights on the page, if it has a label
	Marked   bool   // it is damaged, or is the one that a step is about

	// The rest matters to the page alone.
	Stage  Stage
	Action Action  // of a press on the whole word
	Each   []Digit // its digits, if each can be pressed: see [Word.OfDigits]
}

// A Stage is how far the sender or the decoder has got with a word.
type Stage string

// The stages.
const (
	Whole   Stage = ""
	Open    Stage = "open"    // its digits are no codeword yet
	Unread  Stage = "unread"  // the decoder has not come to its digits, and so knows no end to it
	Unsent  Stage = "unsent"  // its symbol is known, and its digits not yet
	Damaged Stage = "damaged" // by a flipped digit
)

// A Digit is one digit of a [Word], which a press flips.
type Digit struct {
	Text     string
	Position int  // among all the digits, from 1
	Spelt    bool // it is part of the word's spelling
	Current  bool // the step has just read it
	Faulty   bool // the decoder stopped at it
	Flipped  bool
	Action   Action
}

// OfDigits returns the word, written with digits that can be pressed one by one.
func (w Word) OfDigits(digits []Digit) Word {
	w.Each = digits
	for _, digit := range digits {
		if digit.Spelt {
			w.Spelling += digit.Text
		} else {
			w.Digits += digit.Text
		}
	}
	return w
}

// A Diagram is lines and labels, in pixels from its top left corner.
type Diagram struct {
	Title         string // says in words what it is
	Width, Height float64
	Areas         []Area
	Hue           func(symbol int) int // gives an area its colour, as an index into [figure.Hues]
	Lines         []Line
	Labels        []Label
	Table         Table // says the same, in formats that cannot draw; if it is empty, the title does
}

// An Area is a polygon in the colour of a symbol, or in grey for the symbol -1.
type Area struct {
	Points []figure.Point
	Symbol int
	Faint  bool // and so with no outline
}

// Box makes a rectangular area.
func Box(left, top, width, height float64, symbol int) Area {
	return Area{Symbol: symbol, Points: Outline(left, top, width, height).Points[:4]}
}

// Outline makes a dashed rectangle.
func Outline(left, top, width, height float64) Line {
	right, bottom := left+width, top+height
	return Line{Dashed: true, Marked: true, Points: []figure.Point{
		{X: left, Y: top}, {X: right, Y: top}, {X: right, Y: bottom}, {X: left, Y: bottom}, {X: left, Y: top}}}
}

// A Line joins points.
type Line struct {
	Points []figure.Point
	Arrow  bool // at the last point
	Dashed bool
	Marked bool
}

// Head returns the three points of a line's arrowhead, or nil if it has none.
func (l Line) Head() []figure.Point {
	const length, spread = 6, 0.5
	if !l.Arrow {
		return nil
	}
	from, tip := l.Points[len(l.Points)-2], l.Points[len(l.Points)-1]
	barb := func(turn float64) figure.Point {
		sin, cos := math.Sincos(math.Atan2(from.Y-tip.Y, from.X-tip.X) + turn)
		return figure.Point{X: tip.X + length*cos, Y: tip.Y + length*sin}
	}
	return []figure.Point{barb(-spread), tip, barb(spread)}
}

// A Label is a text of 13 pixels, whose middle is level with a point.
type Label struct {
	Align  Align
	At     figure.Point
	Text   string
	Kind   Kind
	Marked bool
}

// An Align is the part of a label that is at its point.
type Align string

// The alignments, as SVG names them.
const (
	Middle Align = ""
	Start  Align = "start"
	End    Align = "end"
)

// A Set is words of digits, in a line. One that arises several times says so in its Label, as in "×2".
type Set struct {
	Words []Word
	More  string // counts the words that are left out
}
