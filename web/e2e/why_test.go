package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func TestWhyTakesItsOwnTreeAndTheUsersThroughItsExperiments(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=why", noGliding, Phone(375, 667))
	p.Find(".proof p").WantCount(3)
	if tree := p.Find("#tree").Box(); tree.Y+tree.Height > 667 {
		t.Errorf("the tree is at %v, off the first screen", tree)
	}
	p.Find("#cost strong").WantText("300")
	p.Act("pick")
	p.Find("#cost strong").WantText("286")

	p.Act("set", "part=2")
	p.Find("#cost strong").WantText("286")
	p.Act("pick", 0)
	p.Act("pick", 5)
	p.Find(".outcome").WantText("(45 − 5)")
	p.Reload()
	p.Find("#cost strong").WantText("246")
	p.Act("move")
	p.Find(".outcome").WantText("are siblings at the bottom")

	p.Act("set", "part=3")
	p.Act("step", "next")
	p.Find(".sentence").WantText("+ 5 + 9")
	p.Act("step", "last")
	p.Find(".sentence").WantText("So Huffman’s code is optimal")
	p.Find(".sentence").WantText("= 224")
	p.Find("#tree [data-leaf]").WantCount(6)

	p.Act("set", "part=4")
	p.Find(".pigeonholes tbody tr").WantCount(8)
	p.Find(Field("m")).Focus()
	p.Press(kb.End)
	p.Find(".outcome").WantText("18,446,744,073,709,551,615")

	p.Set(Viewport(1280, 800))
	p.Follow("view=why&text=banana")
	p.Act("own")
	p.Find(Button("own")).WantAttr("aria-pressed", "true")
	p.Find("#cost strong").WantText("9")
	p.Find("#source").Paste("a:000,b:1,n:01")
	p.Find("#cost strong").WantText("14")
	p.Act("move")
	p.Find("#cost strong").WantText("11")
	p.Act("undo")
	p.Find("#cost strong").WantText("14")
}
