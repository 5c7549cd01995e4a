package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func TestWhyTakesOneTreeThroughItsExperiments(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=why", noGliding, Phone(375, 667))
	p.WantCount(".proof p", 3)
	if tree := p.Box("#tree"); tree.Y+tree.Height > 667 {
		t.Errorf("the tree is at %v, off the first screen", tree)
	}
	p.WantText("#cost strong", "300")
	p.Act("pick")
	p.WantText("#cost strong", "286")

	p.Act("set", "part=2")
	p.WantText("#cost strong", "286")
	p.Act("pick", 0)
	p.Act("pick", 5)
	p.WantText(".outcome", "(45 − 5)")
	p.Reload()
	p.WantText("#cost strong", "246")
	p.Act("move")
	p.WantText(".outcome", "are siblings at the bottom")

	p.Act("set", "part=3")
	p.Act("step", "next")
	p.WantText(".sentence", "+ 5 + 9")
	p.Act("step", "last")
	p.WantText(".sentence", "So Huffman’s code is optimal")
	p.WantText(".sentence", "= 224")
	p.WantCount("#tree [data-leaf]", 6)

	p.Act("set", "part=4")
	p.WantCount(".pigeonholes tbody tr", 8)
	p.Focus(Field("m"))
	p.Press(kb.End)
	p.WantText(".outcome", "18,446,744,073,709,551,615")
}

func TestWhyTakesTheUsersTree(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=why&text=banana", noGliding)
	p.Act("own")
	p.WantAttr(Button("own"), "aria-pressed", "true")
	p.WantText("#cost strong", "9")
	p.Paste("#source", "a:000,b:1,n:01")
	p.WantText("#cost strong", "14")
	p.Act("move")
	p.WantText("#cost strong", "11")
	p.Act("undo")
	p.WantText("#cost strong", "14")
}
