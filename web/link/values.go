package link

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/practice"
)

// The limits of the keys that the page has controls for.
const (
	MaxText  = 1 << 20 // bytes in a typed or linked text
	MaxBlock = 8
	MaxPower = 4
	MaxWidth = 64
	MaxM     = 64
	Parts    = 4
)

// Last is the Step at the end of a timeline, however long that is.
const Last = -1

// A Text is something typed. An empty box is not the same as no box.
type Text struct {
	Value string
	Set   bool

	Choices   string // for a table: what the user has overruled in its reading, as table.Choices
	OfLengths bool   // for a code: the table has the lengths of the codewords alone
	Flat      bool   // for a code: it is no table, but a flattened tree
}

// Typed returns a Text that is set.
func Typed(value string) Text { return Text{Value: value, Set: true} }

// A Method names a way to build a code. Package model has an entry for each.
type Method string

// The two methods that every screen sets side by side.
const (
	Huffman Method = "" // the default
	Fixed   Method = "fixed"
)

// String returns the method's name in a link.
func (m Method) String() string { return cmp.Or(string(m), "huffman") }

// A Format is a way in which a program writes a code or a message.
type Format int

// The formats.
const (
	FlatTree Format = iota
	TreeShape
	TreeLeaves
	NodeArray
	MessageBits
	MessageBytes
)

// The views, in the order of [Views].
const (
	TreeView = iota
	DecodeView
	CompareView
	CheckView
	WhyView
	PracticeView
	ViewCount
)

// Panels is a set of the parts of a view.
type Panels int

// The panels.
const (
	InputPanel Panels = 1 << iota
	TotalsPanel
	TreePanel
	StepsPanel
	TablePanel
	BitsPanel
	AreaPanel
	AllPanels = AreaPanel<<1 - 1
)

// The names that views and formats of exam sheets have in a link.
var (
	Views        = []string{"tree", "decode", "compare", "check", "why", "practice"}
	SheetFormats = []string{"html", "tex", "moodle", "qti"}
)

// Kinds is a set of kinds of exercise, with a bit for each of [practice.Kinds].
type Kinds int

// KindsOf returns the set of some kinds.
func KindsOf(kinds ...practice.Kind) (set Kinds) {
	for index, kind := range practice.Kinds() {
		if slices.Contains(kinds, kind) {
			set |= 1 << index
		}
	}
	return set
}

// List returns the kinds in the set, in their usual order.
func (set Kinds) List() (kinds []practice.Kind) {
	for index, kind := range practice.Kinds() {
		if set&(1<<index) != 0 {
			kinds = append(kinds, kind)
		}
	}
	return kinds
}

func (set Kinds) String() (names string) {
	for _, kind := range set.List() {
		names += "," + string(kind)
	}
	return strings.TrimPrefix(names, ",")
}

func kindChoices() (choices []choice[Kinds]) {
	for _, kind := range practice.Kinds() {
		choices = append(choices, is(string(kind), KindsOf(kind), string(kind)))
	}
	return choices
}

// Numbers reads a list such as "3-14-15".
func Numbers(list string) []int {
	var numbers []int
	for _, field := range strings.FieldsFunc(list, func(r rune) bool { return r == '-' || r == ',' }) {
		n, err := strconv.Atoi(field)
		if err != nil {
			n = maxNumber // too large to be a node, like the number itself
		}
		numbers = append(numbers, n)
	}
	return numbers
}

// WriteNumbers is the inverse of [Numbers].
func WriteNumbers(numbers []int) string {
	fields := make([]string, len(numbers))
	for i, n := range numbers {
		fields[i] = strconv.Itoa(n)
	}
	return strings.Join(fields, "-")
}

// Groups reads a list of lists, such as "4-5,1-2".
func Groups(list string) [][]int {
	var groups [][]int
	for group := range strings.SplitSeq(list, ",") {
		if numbers := Numbers(group); numbers != nil {
			groups = append(groups, numbers)
		}
	}
	return groups
}

// WriteGroups is the inverse of [Groups].
func WriteGroups(groups [][]int) string {
	fields := make([]string, len(groups))
	for i, group := range groups {
		fields[i] = WriteNumbers(group)
	}
	return strings.Join(fields, ",")
}
