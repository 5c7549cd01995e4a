package huffman

import (
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

// A Change is a kind of edit to a code.
type Change int

const (
	// Shorten drops a digit that tells nothing, below a node with one child.
	Shorten Change = iota + 1
	// Move lifts a subtree to a free place nearer the root.
	Move
	// Swap exchanges a heavy, deep subtree with a lighter one above it.
	Swap
	// Rebuild replaces the code by Huffman's. It is offered when no single
	// edit helps, and for a code that is not prefix-free.
	Rebuild
)

// An Improvement is an edit that makes a code cheaper.
type Improvement struct {
	Change Change
	// Codewords that started with From now start with To, and for a Swap
	// the other way round too.
	From, To string
	Code     code.Code // after the edit
	Saving   exact.Number
}

// Improve returns the single edit that saves the most, or false if c costs no
// more than the optimum. Digits lists the digits that codewords may use.
func Improve(c code.Code, weights []exact.Number, digits []string) (Improvement, bool) {
	digits = atLeastTwo(digits)
	excess := code.Cost(weights, c.Lengths()).Sub(Optimum(weights, len(digits)))
	if excess.Sign() <= 0 {
		return Improvement{}, false
	}
	if _, clash := c.PrefixClash(); !clash {
		if best := bestEdit(c.Tree(weights), digits); best.Saving.Sign() > 0 {
			best.Code = best.apply(c)
			return best, true
		}
	}
	return Improvement{Change: Rebuild, Code: buildWith(digits, weights).Code(), Saving: excess}, true
}

// atLeastTwo adds to the digits of a code such as {0, 00}, which shows only one.
func atLeastTwo(digits []string) []string {
	for _, spare := range []string{"0", "1"} {
		if len(digits) < 2 && !slices.Contains(digits, spare) {
			digits = append(slices.Clip(digits), spare)
		}
	}
	return digits
}

func bestEdit(t code.Tree, digits []string) Improvement {
	var best struct {
		change   Change
		from, to int
		saving   exact.Number
	}
	consider := func(change Change, from, to int, saving exact.Number) {
		if saving.Cmp(best.saving) > 0 {
			best.change, best.from, best.to, best.saving = change, from, to, saving
		}
	}
	// Only the heaviest node of a level is worth lifting, and only the lightest
	// is worth lowering.
	depths := t.Depths()
	var heaviest, lightest []int
	vacant := code.None // the highest node with a free place under it
	for _, node := range t.TopDown() {
		n, depth := t.Nodes[node], depths[node]
		if depth == len(heaviest) {
			heaviest, lightest = append(heaviest, node), append(lightest, node)
		}
		if t.Compare(node, heaviest[depth]) > 0 {
			heaviest[depth] = node
		}
		if t.Compare(node, lightest[depth]) < 0 {
			lightest[depth] = node
		}
		if len(n.Children) == 1 && (node != t.Root || !t.IsSymbol(n.Children[0])) {
			consider(Shorten, n.Children[0], node, n.Weight)
		}
		if vacant == code.None && !t.IsSymbol(node) && len(n.Children) < len(digits) {
			vacant = node
		}
	}
	for deep, node := range heaviest {
		weight := t.Nodes[node].Weight
		if vacant != code.None {
			consider(Move, node, vacant, weight.Times(deep-depths[vacant]-1))
		}
		for high := 1; high < deep; high++ {
			consider(Swap, node, lightest[high], weight.Sub(t.Nodes[lightest[high]].Weight).Times(deep-high))
		}
	}
	edit := Improvement{Change: best.change, From: t.Path(best.from), To: t.Path(best.to), Saving: best.saving}
	if edit.Change == Move {
		unused := func(digit string) bool { return t.Child(vacant, digit) == code.None }
		edit.To += digits[slices.IndexFunc(digits, unused)]
	}
	return edit
}

func (edit Improvement) apply(c code.Code) code.Code {
	edited := slices.Clone(c)
	for i, codeword := range c {
		if rest, under := strings.CutPrefix(codeword, edit.From); under {
			edited[i] = edit.To + rest
		} else if rest, under := strings.CutPrefix(codeword, edit.To); under && edit.Change == Swap {
			edited[i] = edit.From + rest
		}
	}
	return edited
}
