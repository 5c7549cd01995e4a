package report

import "huffman-playground/web/lang"

// This file has the parts that only documents have. Their lengths are in millimetres.

// A document is A4, with margins of 12 mm.
const (
	PaperWidth  = 186
	PaperHeight = 273
	Gutter      = 5 // between a [Block]'s parts and its aside
)

// PrintScale is the scale at which trees and diagrams are printed. A tree's digits are then 6.5 points high.
const PrintScale = 0.72

func (Page) isPart()   {}
func (Block) isPart()  {}
func (Across) isPart() {}
func (Quiz) isPart()   {}

// A Page starts on a new side of paper, under a title.
type Page struct {
	Title   lang.Message
	Parts   []Part
	OneSide bool // it never runs over: each [Room] among its parts stretches or shrinks instead
	Small   bool // it is set in small type
}

// A Block stands under a rule, and is not split between pages.
type Block struct {
	Parts      []Part
	Aside      Part // stands to their right; it may be nil
	AsideWidth int
}

// Across is a table that is turned to save height: its headings are at the left,
// and each of its rows is a column.
type Across struct{ Table Table }

// A Quiz is questions that a course platform marks.
type Quiz struct {
	Name  string
	Pools []Pool
}

// A Pool has the variants of a question, of which a student gets one.
type Pool struct {
	Name      string
	Questions []Question
}

// A Question is one variant in a [Pool]: a whole problem, so that its parts stay together.
type Question struct {
	Name    string
	Text    []Part
	Blanks  []Blank
	Working []Part // is shown afterwards
	Solved  Part   // the tree of the working; it may be nil
}

// A Blank is a part of a [Question], worth one point.
type Blank struct {
	Ask     []Part
	Reply   Reply
	Answers []Answer // the first that is right is the one to show
}

// A Reply is the way in which a [Blank] is filled.
type Reply int

// The replies.
const (
	TypedText   Reply = iota // compared with each answer, letter by letter
	TypedNumber              // compared by value
	OneChoice                // picked from the answers
)

// An Answer is one that a student may give. It has only letters, digits, blanks and the signs . , / and _,
// which mean nothing special to any platform. Platforms ignore its case.
type Answer struct {
	Text      string
	Right     bool
	OpenEnded bool // anything may follow the text, where a platform can allow that
}
