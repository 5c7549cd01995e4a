package adaptive

import "sort"

// A Step is one moment of a Run. Step 0 is the Start. Each symbol then has a step
// for sending it and one for each change, but raises in a row make one step.
type Step struct {
	Change
	Raised []int // all the nodes of a Raise, in turn
	Sent   int   // the number of symbols sent, this step's included
	Done   bool  // the update is over, so the tree has the sibling property
	Tree   *Tree // after the step
}

type stepCounter struct {
	count int
	last  Kind
}

func (c *stepCounter) add(change Change) {
	if change.Kind != Raise || c.last != Raise {
		c.count++
	}
	c.last = change.Kind
}

// strideFor returns how far apart the saved trees of a message are. A run saves
// at most 32, however long it is, and replays from there to any other step.
func strideFor(length int) int { return max(256, length/32+1) }

// Steps returns the number of the last step.
func (r *Run) Steps() int { return int(r.marks[len(r.message)].steps) }

// At returns a step, from 0 to [Run.Steps].
func (r *Run) At(step int) Step {
	if step == 0 {
		return Step{Done: true, Tree: NewTree(r.Final.method)}
	}
	i := sort.Search(len(r.message), func(i int) bool { return int(r.marks[i+1].steps) >= step })
	tree := r.saved[i/r.stride].Clone()
	for _, symbol := range r.message[i-i%r.stride : i] {
		tree.Update(symbol, nil)
	}

	found := Step{Sent: i + 1, Done: step == int(r.marks[i+1].steps)}
	steps := stepCounter{count: int(r.marks[i].steps)}
	watch := func(change Change) {
		steps.add(change)
		if steps.count == step {
			found.Change, found.Tree = change, tree.Clone()
			if change.Kind == Raise {
				found.Raised = append(found.Raised, change.Node)
			}
		}
	}
	watch(Change{Kind: Send, Node: tree.Leaf(r.message[i])})
	tree.Update(r.message[i], watch)
	return found
}
