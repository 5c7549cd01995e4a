package exercise

import (
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
	"huffman-playground/web/report/figure"
)

// A Tree is the figure of a question or of its working.
type Tree struct {
	code.Tree
	coding             *model.Coding
	weights, codewords bool // are shown
	faulty             []int
}

// solved returns the tree with its codewords, and with marks on some nodes.
func (t Tree) solved(faulty ...int) *Tree {
	t.codewords, t.faulty = true, faulty
	return &t
}

// Draw lays the tree out.
func (t *Tree) Draw(language lang.Language) *figure.Drawing {
	scene := figure.Scene{Tree: t.Tree, Roots: []int{t.Root}, Label: t.coding.Labels.Of, Marks: map[int]figure.Mark{}}
	if t.weights {
		scene.Weight = func(node int) string { return language.Write(t.coding.Exactly(t.Nodes[node].Weight)) }
	}
	scene.Mark(figure.Faulty, t.faulty...)
	d := figure.Layout(scene)
	if !t.codewords {
		HideCodewords(d)
	}
	return d
}

// HideCodewords takes from a drawing the paths that its captions, its exports
// and a screen reader would give away. The digits on its edges stay.
func HideCodewords(d *figure.Drawing) {
	for i := range d.Shapes {
		d.Shapes[i].Codeword = ""
	}
}

// Describe says what a drawing shows, and no more, for those who cannot see it.
func Describe(d *figure.Drawing) lang.Message { return lang.TreeInWords.With(brackets(d, d.Roots[0])) }

func brackets(d *figure.Drawing, at int) string {
	s := d.Shapes[at]
	var children []string
	for _, child := range s.Children {
		children = append(children, d.Shapes[child].Digit+": "+brackets(d, child))
	}
	text := s.Label + " " + s.Weight
	if children != nil {
		text += " (" + strings.Join(children, "; ") + ")"
	}
	return strings.Join(strings.Fields(text), " ")
}
