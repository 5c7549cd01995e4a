package huffman

import "slices"

// A HeapRun is the construction done as in the textbooks, with a binary heap for a queue.
type HeapRun struct {
	// Nodes is the heap after the step that was asked for. The children of
	// place i are at 2i+1 and 2i+2, and neither is lighter than it.
	Nodes []int
	// Comparisons has, for each step from 0, the number made up to its end.
	Comparisons []int
	// Scanning is the number that an unsorted list would need for all the steps.
	Scanning int
}

// Heap repeats the construction with a binary heap, in O(n log n). The heap starts
// as the leaves in their own order, and is arranged from the bottom up.
func (t Tree) Heap(step int) HeapRun {
	h := heap{turn: make([]int, len(t.Nodes))}
	for turn, node := range t.Order {
		h.turn[node] = turn
	}
	for leaf := range t.Symbols + t.Dummies {
		h.nodes = append(h.nodes, leaf)
	}
	for at := len(h.nodes)/2 - 1; at >= 0; at-- {
		h.sink(at)
	}
	var run HeapRun
	for done := 0; ; done++ {
		run.Comparisons = append(run.Comparisons, h.comparisons)
		if done == step {
			run.Nodes = slices.Clone(h.nodes)
		}
		if done == t.Merges {
			return run
		}
		for range t.Arity {
			run.Scanning += len(h.nodes) - 1
			h.dropLightest()
		}
		h.push(t.Made(done + 1))
	}
}

// A heap compares nodes by their turn to leave the queue: the least goes first.
type heap struct {
	nodes, turn []int
	comparisons int
}

func (h *heap) lighter(a, b int) bool {
	h.comparisons++
	return h.turn[h.nodes[a]] < h.turn[h.nodes[b]]
}

func (h *heap) swap(a, b int) { h.nodes[a], h.nodes[b] = h.nodes[b], h.nodes[a] }

func (h *heap) push(node int) {
	h.nodes = append(h.nodes, node)
	for at := len(h.nodes) - 1; at > 0 && h.lighter(at, (at-1)/2); at = (at - 1) / 2 {
		h.swap(at, (at-1)/2)
	}
}

func (h *heap) dropLightest() {
	last := len(h.nodes) - 1
	h.swap(0, last)
	h.nodes = h.nodes[:last]
	h.sink(0)
}

// sink moves a node down until neither of its children is lighter.
func (h *heap) sink(at int) {
	for child := 2*at + 1; child < len(h.nodes); at, child = child, 2*child+1 {
		if child+1 < len(h.nodes) && h.lighter(child+1, child) {
			child++
		}
		if !h.lighter(child, at) {
			return
		}
		h.swap(at, child)
	}
}
