package course

import (
	"slices"

	"huffman-playground/core/huffman"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// Take returns the state in which a step merges other trees. The steps before it
// stay as they are, and those after it go by the conventions. The coding must be Stepped.
func Take(l *model.Coding, state link.State, step int, trees []int) (link.State, error) {
	choices := slices.DeleteFunc(l.Conventions.Choices(l.Huffman), func(c huffman.Choice) bool { return c.Step >= step })
	return steer(l, state, append(choices, huffman.Choice{Step: step, Children: l.Conventions.Digits(l.Huffman, trees)}))
}

// Swap returns the state in which the children of a merged node stand in their
// next order: two change places, and more come to each of their orders in turn.
func Swap(l *model.Coding, state link.State, node int) (link.State, error) {
	t := l.Huffman
	t.Nodes = slices.Clone(t.Nodes)
	t.Nodes[node].Children = nextOrder(t.Nodes[node].Children)
	return steer(l, state, l.Conventions.Choices(t))
}

// CanSwap reports whether a node is one that a step of the construction made.
func CanSwap(l *model.Coding, node int) bool {
	return l.Stepped() && l.Huffman.Made(0) < node && node <= l.Huffman.Made(l.Huffman.Merges)
}

// nextOrder returns the order that comes next in a dictionary, or the first after the last.
func nextOrder(items []int) []int {
	next := slices.Clone(items)
	falling := len(next) - 1 // from here to the end, the items fall
	for falling > 0 && next[falling-1] > next[falling] {
		falling--
	}
	slices.Reverse(next[falling:])
	if falling > 0 {
		greater := falling + slices.IndexFunc(next[falling:], func(item int) bool { return item > next[falling-1] })
		next[falling-1], next[greater] = next[greater], next[falling-1]
	}
	return next
}

// steer returns the state that makes some choices, without those that the conventions make anyway.
func steer(l *model.Coding, state link.State, choices []huffman.Choice) (link.State, error) {
	if l.Own { // the tree is about to differ from the user's code
		state = weightsAlone(l, state)
	}
	t := huffman.Build(l.Weights, l.Conventions, choices...)
	if state.SetChoices(l.Conventions.Choices(t)) != nil {
		return state, lang.TooMuchSteering.With()
	}
	return state, nil
}

// weightsAlone returns the state with a table of the coding's weights in place of its own code.
func weightsAlone(l *model.Coding, state link.State) link.State {
	state.Weights, state.Code = l.Table(), link.Text{}
	state.Method, state.Block, state.Steer = link.Huffman, 1, ""
	state.Arity = 0
	if l.Arity > 2 {
		state.Arity = l.Arity
	}
	return state
}
