package inside

import "huffman-playground/core/inspect"

// A Group is entries or blocks that stand together in a strip.
type Group struct {
	From, To int
	Largest  int // the one that a click on it means
	Bits     inspect.Bits
}

// Groups joins neighbours among n entries or blocks, so that a strip has a few dozen stretches at most.
func Groups(n int, bitsOf func(i int) inspect.Bits) (groups []Group) {
	const most = 32
	total := 0
	for i := range n {
		total += bitsOf(i).Total()
	}
	for i := range n {
		bits := bitsOf(i)
		if i == 0 || n <= most || most*groups[len(groups)-1].Bits.Total() > total {
			groups = append(groups, Group{From: i, Largest: i})
		}
		g := &groups[len(groups)-1]
		if bits.Total() > bitsOf(g.Largest).Total() {
			g.Largest = i
		}
		g.To = i + 1
		g.Bits.Add(bits)
	}
	return groups
}
