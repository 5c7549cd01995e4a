package e2e

import (
	"slices"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// wantLitEverywhere checks that one letter is lit in the text, the table, the tree and the bits.
func wantLitEverywhere(p *Page, letter string, count, depth int) {
	p.t.Helper()
	p.Find("tr[data-lit] th").WantTexts(letter)
	p.Find("[data-leaf][data-lit] .label").WantTexts(letter)
	p.Find("#tree > [data-lit]").WantCount(depth + 1)
	p.Find(`.words [data-lit][data-label="` + letter + `"]`).WantCount(2 * count)
	p.Find(".words [data-lit]").WantCount(2 * count)
	p.Find(".ribbon > [data-lit]").WantTexts(slices.Repeat([]string{letter}, 2*count)...)
	p.Find(".ribbons path[data-lit]").WantCount(1)
	p.Find("#mirror mark").WantCount(count)
	p.Find("#mirror mark").WantText(letter)
}

func TestPointerFocusAndCaretLightASymbolEverywhere(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=aaaabbc")
	p.Find(`[data-leaf="1"]`).Hover()
	wantLitEverywhere(p, "b", 2, 2)
	mark := p.Find("#mirror mark").Box()
	mark.Y += Eval[float64](p, `scrollY`) // pointing at other things scrolls the page
	p.Find(`tr[data-s="0"]`).Hover()
	wantLitEverywhere(p, "a", 4, 1)
	p.Find(`.words [data-s="2"]`).Hover()
	wantLitEverywhere(p, "c", 1, 2)
	p.Find("h1").Hover()
	p.Find("[data-lit], #mirror mark").WantCount(0)
	mark.Y -= Eval[float64](p, `scrollY`)
	Do(p, chromedp.MouseEvent(chromedp.MouseMoved, mark.X+mark.Width/2, mark.Y+mark.Height/2))
	wantLitEverywhere(p, "b", 2, 2)

	p.Find(`[data-leaf="0"]`).Click()
	p.Find("h1").Hover()
	wantLitEverywhere(p, "a", 4, 1)
	p.Press(kb.Escape)
	p.Find("[data-lit]").WantCount(0)

	p.Find(".code-table tbody tr").Focus()
	p.Press(kb.ArrowDown)
	wantLitEverywhere(p, "b", 2, 2)
	p.Find("#source").Focus()
	p.Press(kb.End + kb.ArrowLeft)
	wantLitEverywhere(p, "c", 1, 2)
}

func TestTouchLightsASymbolUntilItIsTouchedAgain(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=aaaabbc", Phone(360, 740))
	p.Find(`.words [data-s="2"]`).Tap()
	wantLitEverywhere(p, "c", 1, 2)
	p.Find(`tr[data-s="0"] th`).Tap()
	wantLitEverywhere(p, "a", 4, 1)
	p.Find(`[data-leaf="1"]`).Tap()
	wantLitEverywhere(p, "b", 2, 2)
	p.Find(`[data-leaf="1"]`).Tap()
	p.Find("[data-lit]").WantCount(0)
}
