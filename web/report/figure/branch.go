package figure

import "math"

// A branch is as thick as the weight that it carries, so the tree shows where
// its weight lies: the thick branches end near the root.
const (
	thinnestBranch = 1
	wholeBranch    = 12 // what the weight of the whole forest adds
	thickestBranch = 8  // only a branch with most of the weight is held to this
)

// totalWeight returns the weight of all the trees, which no merge changes.
func (s Scene) totalWeight() (total float64) {
	if s.Weight == nil {
		return 0
	}
	for _, root := range s.Roots {
		total += s.Tree.Nodes[root].Weight.Float()
	}
	return total
}

// branch returns the thickness of the edge above a shape. It does not give away
// a weight that is not written.
func (l *layout) branch(s Shape) float64 {
	if s.Weight == "" || l.total == 0 || math.IsInf(l.total, 0) {
		return thin
	}
	share := l.Tree.Nodes[s.Node].Weight.Float() / l.total
	return min(thinnestBranch+math.Round(2*wholeBranch*share)/2, thickestBranch)
}
