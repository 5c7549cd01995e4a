package e2e

import (
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// wantLitEverywhere checks that one letter is lit in the text, the table, the tree and the bits.
func wantLitEverywhere(p *Page, letter string, count, depth int) {
	p.t.Helper()
	p.WantTexts("tr[data-lit] th", letter)
	p.WantTexts("[data-leaf][data-lit] .label", letter)
	p.WantCount("#tree > [data-lit]", depth+1)
	p.WantCount(`.words [data-lit][data-label="`+letter+`"]`, 2*count)
	p.WantCount(".words [data-lit]", 2*count)
	p.WantCount(`.ribbon > [data-lit][data-label="`+letter+`"]`, 2*count)
	p.WantCount(".ribbons path[data-lit]", 1)
	p.WantCount("#mirror mark", count)
	p.WantText("#mirror mark", letter)
}

func TestPointerLightsASymbolEverywhere(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=aaaabbc")
	p.Hover(`[data-leaf="1"]`)
	wantLitEverywhere(p, "b", 2, 2)
	mark := p.Box("#mirror mark")
	mark.Y += Eval[float64](p, `scrollY`) // pointing at other things scrolls the page
	p.Hover(`tr[data-s="0"]`)
	wantLitEverywhere(p, "a", 4, 1)
	p.Hover(`.words [data-s="2"]`)
	wantLitEverywhere(p, "c", 1, 2)
	p.Hover("h1")
	p.WantCount("[data-lit], #mirror mark", 0)
	mark.Y -= Eval[float64](p, `scrollY`)
	p.Do(chromedp.MouseEvent(chromedp.MouseMoved, mark.X+mark.Width/2, mark.Y+mark.Height/2))
	wantLitEverywhere(p, "b", 2, 2)

	p.Click(`[data-leaf="0"]`)
	p.Hover("h1")
	wantLitEverywhere(p, "a", 4, 1)
	p.Press(kb.Escape)
	p.WantCount("[data-lit]", 0)
}

func TestTouchLightsASymbolUntilItIsTouchedAgain(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=aaaabbc", Phone(360, 740))
	p.Tap(`.words [data-s="2"]`)
	wantLitEverywhere(p, "c", 1, 2)
	p.Tap(`tr[data-s="0"] th`)
	wantLitEverywhere(p, "a", 4, 1)
	p.Tap(`[data-leaf="1"]`)
	wantLitEverywhere(p, "b", 2, 2)
	p.Tap(`[data-leaf="1"]`)
	p.WantCount("[data-lit]", 0)
}

func TestFocusAndCaretLightASymbol(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=aaaabbc")
	p.Focus(".code-table tbody tr")
	p.Press(kb.ArrowDown)
	wantLitEverywhere(p, "b", 2, 2)
	p.Focus("#source")
	p.Press(kb.End + kb.ArrowLeft)
	wantLitEverywhere(p, "c", 1, 2)
}
