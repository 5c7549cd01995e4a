// Package link holds the page's state, and its form in a URL.
package link

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/huffman"
	"huffman-playground/core/practice"
	"huffman-playground/core/source"
	"huffman-playground/web/lang"
)

// State is everything that a link holds. [Default] is the state of the empty link.
type State struct {
	Text, Weights, Code, Bits Text

	Unit        source.Unit
	Arity       int  // 0 if not given: 2, or as many digits as Code has
	Tokens      bool // with source.Char, the unit is what lies between blanks: see [State.Reading]
	Ignore      source.Ignore
	FirstSeen   bool // a text's symbols stand in the order of their first appearance
	EOF         bool
	Ties        huffman.Ties
	Steer       string // the merges chosen by hand, as [Groups] of a step and its trees
	HeavierZero bool
	Method      Method
	Limit       int // 0 if not given
	Width       int // of the fixed-length code; 0 for the least
	Block       int
	Alphabet    Text // the symbols that both sides of an adaptive code know

	PostOrder, ZeroLeaf bool // of a flattened tree: see [State.Flat]

	Book     Text // a book's codewords, whose conventions are looked for
	Kept     Text // a code from another input, whose cost on this one is shown
	Output   Text // what a student's program wrote
	OutputOf Format

	Predict bool // each merge is asked for before it is shown

	Unfold string // the sections that the reader opened or closed: see [State.Unfolded]

	View int // an index into Views
	Step int
	Open string // folded nodes that were opened, as [Numbers]
	Flip int    // the digit of Bits that is flipped, from 1, or 0

	Left, Right Text // the sets of words whose product is shown
	Power       int  // the power of the code that is shown

	Own     bool   // the proof runs on the user's own code and number of digits, and exam questions on their input
	Chain   string // the user's own merges for an addition chain, as [Groups]
	Part    int    // of the proof, from 1
	M       int    // the length of the messages that the proof counts
	Seed    string // of the exercise
	Start   string // the tree that an experiment starts from: each symbol's codeword, as [Groups] of digits
	Moves   string // made in an experiment or an exercise, as [Groups]
	Picked  string // the nodes picked for the next move, as [Numbers]
	Hint    bool
	Answers [4]string

	Size     int           // the number of symbols that Seed gives, or 0 if not given
	Unique   bool          // Seed gives no ties
	Kind     practice.Kind // of the exam question, or "" for a tree to build from the input
	Kinds    Kinds         // of the next exercises, and of exam sheets; 0 if not given
	Level    int
	Checked  string // the answers that were handed in, from 1, as [Numbers]
	Solution bool

	Sheets      Text   // the number of exam sheets, as typed, in a link that opens them
	SheetFormat string // their format, or "" for the first

	Talk    string // screens to present, one to a line: see [State.Shown]
	Showing int    // the one that shows, from 1, or 0

	Embed      bool
	Slide      bool          // an embed that fills its frame, in large type
	Presenting bool          // a slide with all its panels, and a way back to the page
	Show       Panels        // 0 if not given
	Lang       lang.Language // "" to follow the browser
	Theme      string        // "" to follow the browser
}

// EndSymbol is the symbol that the key eof adds.
const EndSymbol = "EOF"

// Reading returns how the state's text becomes symbols.
func (s State) Reading() source.Reading {
	return source.Reading{
		Unit: s.Unit, Tokens: s.Tokens && s.Unit == source.Char, Ignore: s.Ignore, Block: s.Block, First: s.FirstSeen,
	}
}

// Flat returns how the state's tree is flattened, and how a flattened one is read.
func (s State) Flat() code.Flat {
	f := code.Flat{PostOrder: s.PostOrder, ZeroLeaf: s.ZeroLeaf}
	if s.EOF {
		f.Named = EndSymbol
	}
	return f
}

// Choices returns the merges that were chosen by hand.
func (s State) Choices() (choices []huffman.Choice) {
	for _, group := range Groups(s.Steer) {
		choices = append(choices, huffman.Choice{Step: group[0], Children: group[1:]})
	}
	return choices
}

// SetChoices is the inverse of [State.Choices]. It fails, and changes nothing, if a link cannot hold so many.
func (s *State) SetChoices(choices []huffman.Choice) error {
	groups := make([][]int, len(choices))
	for i, choice := range choices {
		groups[i] = append([]int{choice.Step}, choice.Children...)
	}
	return s.Set("steer", WriteGroups(groups))
}

// closed comes before the name of a section that would be open, had the reader not closed it.
const closed = "no-"

// Unfolded reports whether a section is open. One that the link does not name is as usual.
func (s State) Unfolded(section string, usual bool) bool {
	for name := range strings.SplitSeq(s.Unfold, ",") {
		name = strings.TrimSpace(name)
		if strings.TrimPrefix(name, closed) == section {
			return name == section
		}
	}
	return usual
}

// SetUnfolded opens or closes a section, which is open or not as usual says when no link names it.
func (s *State) SetUnfolded(section string, open, usual bool) {
	names := slices.DeleteFunc(strings.Split(s.Unfold, ","), func(name string) bool {
		return name == "" || strings.TrimPrefix(strings.TrimSpace(name), closed) == section
	})
	if open {
		names = append(names, section)
	} else if usual {
		names = append(names, closed+section)
	}
	s.Unfold = strings.Join(names, ",")
}
