package huffman

import (
	"cmp"
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
)

// A queue hands out trees, lightest first, and those that weigh the same by their rank.
//
// The leaves are sorted once, and no merge is lighter than the merge before it, so
// merged nodes arrive sorted by weight too. The lightest tree is at the front of one
// list or the other. Only merged nodes of equal weight need a heap, for their ranks.
type queue struct {
	options Options
	leaves  []int
	merged  []run
	ranks   []int  // by node
	gone    []bool // by node: it has been taken, and is dropped when it gets to the front
}

// A run is merged nodes of one weight.
type run struct {
	weight exact.Number
	nodes  []int // a heap, by rank
}

func newQueue(leaves code.Tree, options Options) *queue {
	count := len(leaves.Nodes)
	q := &queue{options: options, ranks: options.leafRanks(leaves.Symbols, count-leaves.Symbols), gone: make([]bool, 2*count)}
	byRank, weights := make([]int, count), make([]exact.Number, count)
	least := 0
	for _, rank := range q.ranks {
		least = min(least, rank)
	}
	for leaf, rank := range q.ranks { // the ranks of leaves are consecutive numbers
		byRank[rank-least], weights[rank-least] = leaf, leaves.Nodes[leaf].Weight
	}
	q.leaves = exact.Rising(weights)
	for i, place := range q.leaves {
		q.leaves[i] = byRank[place]
	}
	return q
}

// compareTurns orders nodes as they leave the queue.
func compareTurns(nodes []code.Node, ranks []int, a, b int) int {
	return cmp.Or(nodes[a].Weight.Cmp(nodes[b].Weight), ranks[a]-ranks[b])
}

// push adds the node that was made last.
func (q *queue) push(nodes []code.Node, node int) {
	q.ranks = append(q.ranks, q.options.mergedRank(q.ranks, nodes[node].Children))
	if len(q.merged) == 0 || !q.merged[len(q.merged)-1].weight.Equal(nodes[node].Weight) {
		q.merged = append(q.merged, run{weight: nodes[node].Weight})
	}
	last := &q.merged[len(q.merged)-1]
	h := heap{nodes: last.nodes, turn: q.ranks}
	h.push(node)
	last.nodes = h.nodes
}

// front returns the tree that goes next. The queue must not be empty.
func (q *queue) front(nodes []code.Node) int {
	for len(q.leaves) > 0 && q.gone[q.leaves[0]] {
		q.leaves = q.leaves[1:]
	}
	for len(q.merged) > 0 && q.gone[q.merged[0].nodes[0]] {
		h := heap{nodes: q.merged[0].nodes, turn: q.ranks}
		h.dropLightest()
		q.merged[0].nodes = h.nodes
		if len(h.nodes) == 0 {
			q.merged = q.merged[1:]
		}
	}
	if len(q.merged) == 0 || len(q.leaves) > 0 && compareTurns(nodes, q.ranks, q.leaves[0], q.merged[0].nodes[0]) < 0 {
		return q.leaves[0]
	}
	return q.merged[0].nodes[0]
}

// take takes so many trees from the front.
func (q *queue) take(nodes []code.Node, count int) []int {
	taken := make([]int, count)
	for i := range taken {
		taken[i] = q.front(nodes)
		q.gone[taken[i]] = true
	}
	return taken
}

// takeChosen takes the given trees and returns them, lightest first. If they are
// not the lightest in the queue, it returns nil, and the queue is of no more use.
func (q *queue) takeChosen(nodes []code.Node, chosen []int) []int {
	if slices.ContainsFunc(chosen, func(node int) bool { return node < 0 || node >= len(nodes) }) {
		return nil
	}
	taken := slices.SortedFunc(slices.Values(chosen), func(a, b int) int { return compareTurns(nodes, q.ranks, a, b) })
	for _, node := range taken {
		if q.gone[node] || !nodes[node].Weight.Equal(nodes[q.front(nodes)].Weight) {
			return nil
		}
		q.gone[node] = true
	}
	return taken
}
