package e2e

import (
	"math"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func sliderOf(symbol string) string { return `tr[data-s="` + symbol + `"] [data-field=weight]` }

// slide drags a slider to its right end, and fails if it moves meanwhile.
func slide(t *testing.T, p *Page, slider string, finger bool) {
	t.Helper()
	_, y := p.Find(slider).Point()
	before := p.Find(slider).Box()
	start := Eval[float64](p, `((e) => e.value / e.max)(document.querySelector(%s))`, slider)
	for i, along := range []float64{start, 0.3, 0.6, 1, 1} {
		x, phase := before.X+7+along*(before.Width-14), []int{0, 1, 1, 1, 2}[i]
		if finger {
			Call(p, cdp.Command[map[string]any, cdp.Empty]{Method: input.DispatchTouchEvent.Method}, map[string]any{
				"type": []string{"touchStart", "touchMove", "touchEnd"}[phase], "touchPoints": []any{map[string]any{"x": x, "y": y}},
			})
		} else {
			Call(p, cdp.Command[map[string]any, cdp.Empty]{Method: input.DispatchMouseEvent.Method}, map[string]any{
				"type": []any{chromedp.MousePressed, chromedp.MouseMoved, chromedp.MouseReleased}[phase],
				"x":    x, "y": y, "button": "left", "clickCount": 1,
			})
		}
		p.Settle()
		if now := p.Find(slider).Box(); phase < 2 && math.Abs(now.X-before.X)+math.Abs(now.Y-before.Y) > 1.5 {
			t.Errorf("the slider moved from %v to %v", before, now)
		}
	}
	p.Find("html[data-dragging]").Gone()
}

func TestAWeightIsDragged(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=abracadabra", smallLaptop)
	slide(t, p, sliderOf("2"), false)
	p.WantTotal("huffman", "38")
	p.Find(".in-hand").WantText("c weighs 5 or more")
	p.Act("undo-input")
	p.Find("#source").WantValue("abracadabra")

	p.Find(`tr[data-s="0"]`).Focus()
	p.Press(kb.ArrowDown + kb.ArrowDown + kb.ArrowDown + kb.ArrowRight + kb.ArrowRight)
	p.WantTotal("huffman", "29")
	p.Act("undo-input")
	p.WantTotal("huffman", "23")

	p.Follow("text=the quick brown fox jumps over the lazy dog")
	slide(t, p, sliderOf("2"), false)
	wantInView(p, "after a drag that made the box grow", sliderOf("2"))

	p = Open(t, "embed=1&show=input,totals,tree,table&text=abracadabra", smallPhone)
	slide(t, p, sliderOf("2"), true)
	p.WantTotal("huffman", "38")
}
