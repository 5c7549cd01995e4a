package screen

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/proof"
	"huffman-playground/web/figure"
	"huffman-playground/web/lang"
	"huffman-playground/web/lesson"
	"huffman-playground/web/link"
)

// The parts of the proof.
const (
	PrunePart = iota + 1
	ExchangePart
	ContractPart
	CountPart
)

// scene returns a whole tree with nothing marked.
func (s *Screen) scene(tree code.Tree) figure.Scene {
	scene := figure.Scene{Tree: tree, Roots: []int{tree.Root}, Label: s.Lesson.Labels.Of, Marks: map[int]figure.Mark{}}
	if s.Lesson.Weighted {
		scene.Weight = func(node int) string { return s.Brief(tree.Nodes[node].Weight) }
	}
	for _, node := range link.Numbers(s.State.Open) {
		if node < len(tree.Nodes) && len(tree.Nodes[node].Children) == 0 {
			scene.Reveal = append(scene.Reveal, node)
		} else {
			scene.Open = append(scene.Open, node)
		}
	}
	return scene
}

// Brief writes a weight exactly if that is short enough for a node, and
// otherwise rounded, with a sign that says so.
func (s *Screen) Brief(weight exact.Number) string {
	const most = 11
	if text := s.Language.Write(s.Lesson.Exactly(weight)); len(text) <= most {
		return text
	}
	return s.Language.Write(lang.About(weight.Float()))
}

func (s *Screen) draw(scene figure.Scene) { s.Tree, s.Drawing = scene.Tree, figure.Layout(scene) }

func mark(scene figure.Scene, m figure.Mark, nodes ...int) {
	for _, node := range nodes {
		scene.Marks[node] |= m
	}
}

func markPath(scene figure.Scene, node int) {
	for ; node != code.None; node = scene.Tree.Nodes[node].Parent {
		mark(scene, figure.Path, node)
	}
}

func (s *Screen) showTree() {
	l := s.Lesson
	scene, t := s.scene(l.Tree), l.Huffman
	if l.Stepped() {
		s.Steps = t.Merges
		s.Step = lesson.Clamp(s.State.Step, s.Steps)
	}
	if s.Step == s.Steps {
		s.draw(scene)
		return
	}
	s.Code, scene.Roots = l.CodeAfter(s.Step), t.Queue(s.Step)
	mark(scene, figure.Next, t.Taken(s.Step+1)...)
	if s.Step > 0 {
		mark(scene, figure.Made, t.Made(s.Step))
		mark(scene, figure.Path, t.Taken(s.Step)...)
		scene.Reveal = append(scene.Reveal, t.Taken(s.Step)[0])
	}
	s.draw(scene)
	s.keepRoomFor(l.Tree)
}

// keepRoomFor makes the drawing at least as large as that of a whole tree, so
// that neither the scale nor the controls below move from step to step.
func (s *Screen) keepRoomFor(tree code.Tree) {
	if s.room == nil {
		s.room = figure.Layout(s.scene(tree))
	}
	s.Drawing.Enlarge(s.room)
}

func (s *Screen) showDecoding() {
	scene := s.scene(s.Lesson.Tree)
	if s.Reading == nil {
		var err error
		if s.Reading, err = s.Lesson.Read(s.State); err != nil {
			s.Refusal = lang.Explain(err)
			s.draw(scene)
			return
		}
	}
	s.Steps = s.Reading.Steps()
	s.Step = lesson.Clamp(s.State.Step, s.Steps)
	node, _ := s.Reading.At(scene.Tree, s.Step)
	markPath(scene, node)
	if s.Reading.Fault != nil && s.Step == s.Steps {
		mark(scene, figure.Faulty, node)
	} else {
		mark(scene, figure.Made, node)
	}
	scene.Reveal = append(scene.Reveal, node)
	s.draw(scene)
}

func (s *Screen) showVerdict() {
	scene := s.scene(s.Lesson.Tree)
	if clash := s.Verdict.Prefix; clash != nil {
		markPath(scene, clash.Long)
		mark(scene, figure.Faulty, clash.Short)
		scene.Reveal = append(scene.Reveal, clash.Long)
	}
	s.draw(scene)
}

func (s *Screen) showProof() {
	l := s.Lesson
	s.Code, s.Tree = l.Code, l.Tree
	if len(l.Symbols) < 2 {
		return
	}
	switch s.State.Part {
	case PrunePart:
		s.Experiment = l.Prunings(s.State.Moves)
		scene := s.scene(s.Experiment.Tree)
		mark(scene, figure.Next, proof.Lone(scene.Tree)...)
		s.Code = s.Experiment.Code
		s.draw(scene)
	case ExchangePart:
		s.Experiment = l.Exchanges(s.State.Moves)
		scene := s.scene(s.Experiment.Tree)
		mark(scene, figure.Next, proof.ByWeight(l.Weights)[:2]...)
		mark(scene, figure.Picked, s.Picked()...)
		s.Code = s.Experiment.Code
		s.draw(scene)
	case ContractPart:
		s.showContraction()
	}
}

func (s *Screen) showContraction() {
	t := s.Lesson.Huffman
	s.Steps = t.Merges
	s.Step = min(max(s.State.Step, 0), s.Steps) // an induction starts from the whole tree
	scene := s.scene(t.Tree)
	scene.Leaf = func(node int) (string, bool) {
		if t.IsSymbol(node) || node > t.Made(s.Step) {
			return "", false
		}
		return s.Name(t.Tree, node), true
	}
	if s.Step > 0 {
		mark(scene, figure.Made, t.Made(s.Step))
	}
	if s.Step < s.Steps {
		mark(scene, figure.Next, t.Taken(s.Step+1)...)
	}
	s.draw(scene)
	s.keepRoomFor(t.Tree)
}

// Name names a node by the symbols under it.
func (s *Screen) Name(tree code.Tree, node int) string {
	const most = 6
	var symbols []int
	for todo := []int{node}; len(todo) > 0 && len(symbols) <= most; {
		if node, todo = todo[0], slices.Concat(tree.Nodes[todo[0]].Children, todo[1:]); tree.IsSymbol(node) {
			symbols = append(symbols, node)
		}
	}
	name := ""
	for i, symbol := range symbols {
		text := s.Lesson.Labels.Inline(symbol)
		switch {
		case i == most:
			return name + "…"
		case i > 0 && len(text) > 1 && text[0] < 0x80:
			name += "+"
		}
		name += text
	}
	return name
}

func (s *Screen) showExercise() {
	l := s.Lesson
	s.Code, s.Tree = l.Code, l.Tree
	if len(l.Symbols) < 2 {
		return
	}
	e := l.Practise(s.State)
	s.Exercise, s.Code = e, e.Code
	scene := s.scene(e.Tree)
	scene.Roots = e.Roots
	mark(scene, figure.Picked, s.Picked()...)
	for _, move := range e.Moves {
		if !move.Greedy {
			mark(scene, figure.Faulty, move.Made)
		}
	}
	if s.State.Hint && !e.Done() {
		mark(scene, figure.Next, e.Lightest()...)
	}
	s.draw(scene)
	if !e.Done() {
		s.keepRoomFor(l.Tree)
	}
}

// CanPick reports whether a node can be part of the user's next move.
func (s *Screen) CanPick(node int) bool {
	switch {
	case s.Stale:
		return false
	case s.Exercise != nil:
		return !s.Exercise.Done() && slices.Contains(s.Exercise.Roots, node)
	case s.Experiment == nil || node < 0 || node >= len(s.Experiment.Tree.Nodes):
		return false
	case s.State.Part == PrunePart:
		return len(s.Experiment.Tree.Nodes[node].Children) == 1
	}
	return s.Experiment.Tree.IsSymbol(node)
}

// Title names the figure.
func (s *Screen) Title() string { return lang.TreeTitle.With(len(s.Lesson.Symbols)).In(s.Language) }
