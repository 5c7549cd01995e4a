// Package figure lays out a tree once, and draws that one layout for the page
// and as SVG, TikZ and DOT.
package figure

import "huffman-playground/core/code"

// A Mark is a set of ways in which a node stands out.
type Mark int

// The marks.
const (
	Next   Mark = 1 << iota // is about to be merged, or could be picked
	Made                    // was just made, or is where the decoder is
	Path                    // hangs from an edge that was just made or followed
	Picked                  // was picked by the user
	Faulty                  // is what is wrong with the tree
)

// A Scene is a forest to be drawn.
type Scene struct {
	Tree  code.Tree
	Roots []int // from left to right

	Label  func(symbol int) string
	Weight func(node int) string // nil if there are no weights
	Number func(node int) int    // nil unless the nodes are numbered
	// Leaf names the inner nodes and dummies that are to be drawn as leaves. It may be nil.
	Leaf  func(node int) (name string, is bool)
	Marks map[int]Mark
	// Open lists nodes that show their children however big the tree is, and
	// Reveal nodes that are shown.
	Open, Reveal []int
}

// Mark adds a mark to nodes.
func (s Scene) Mark(m Mark, nodes ...int) {
	for _, node := range nodes {
		s.Marks[node] |= m
	}
}

// Trace marks the path from the root to a node, and sees that the node is shown.
func (s *Scene) Trace(node int) {
	s.Mark(Path, append(ancestors(s.Tree, node), node)...)
	s.Reveal = append(s.Reveal, node)
}

// A Kind is the way in which a node is drawn.
type Kind int

// The kinds.
const (
	Inner  Kind = iota // a circle with its weight
	Symbol             // a box with its label and weight, over its codeword
	Dummy              // a faint box
	Folded             // a subtree that is not drawn, with the number of its symbols
	Rest               // the trees at the end of a long queue, with their number
)

// A Shape is a node in its place. X is its centre and Y its top.
type Shape struct {
	Node       int // code.None for Rest
	Kind       Kind
	Mark       Mark
	X, Y       float64
	Width      float64
	Depth      int
	Parent     int   // an index into Shapes, or code.None
	Children   []int // likewise
	Digit      string
	Label      string
	Weight     string
	Number     string  // as in "#7", or ""
	Codeword   string  // from the root of the shape's own tree
	Unfinished bool    // that tree is one of several, so more digits will come in front
	Count      int     // for Folded and Rest
	Branch     float64 // the thickness of the edge that it hangs from
	inRow      bool    // it is in a sideways drawing
}

// A Drawing is a scene laid out. It spans -Width/2 to Width/2, and 0 to Height.
type Drawing struct {
	Shapes        []Shape // in the order of their nodes, so a node keeps its element from step to step
	Roots         []int   // indices into Shapes
	Symbols       int     // nodes below this are symbols
	Width, Height float64
	Level         float64  // the distance between levels
	Room          Room     // zero if the drawing is scaled by its own size
	Sideways      bool     // the roots are at the left
	pitch         float64  // the distance between the rows of a sideways drawing
	whole         *Drawing // that this one was enlarged to, if any
}

// The measures of a drawing, in pixels at its natural size.
const (
	labelSize    = 16
	weightSize   = 13
	codewordSize = 13
	monoEm       = 0.61 // the width of a digit in a monospaced font

	innerHeight = 28
	boxHeight   = 40
	boxWidth    = 32
	captionDrop = 15 // from the bottom of a box to the baseline of its codeword
	stem        = 17 // the upright end of an edge in a crowded fan
	gap         = 7
	forestGap   = 12
	wideGap     = 20 // between subtrees, in a drawing of at most fewTips
	fewTips     = 20
	margin      = 10
)
