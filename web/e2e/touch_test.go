package e2e

import (
	"testing"

	"github.com/chromedp/cdproto/input"
)

// swipe drags a finger from the middle of an element.
func swipe(p *Page, selector string, dx, dy float64) {
	p.t.Helper()
	const moves = 8
	x, y := p.Find(selector).Point()
	for i := range moves + 1 {
		kind, part := input.DispatchTouchEventTypeTouchMove, float64(i)/moves
		if i == 0 {
			kind = input.DispatchTouchEventTypeTouchStart
		}
		Call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: []*input.TouchPoint{{X: x + part*dx, Y: y + part*dy}}})
	}
	Call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: input.DispatchTouchEventTypeTouchEnd, TouchPoints: []*input.TouchPoint{}})
}

func TestFingerStepsAndMerges(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=abracadabra", Phone(360, 740))
	p.Find("[data-arg=back]").Tap()
	p.Find(".sentence").WantText("Step 3 of 4")

	p.Follow("view=practice&weights=a:1,b:2,c:4")
	p.Find(`[data-node="0"] .box`).Tap()
	p.Find(`[data-node="1"] .box`).Tap()
	p.Find(".answer.good").Wait()
}

func TestFingerPansAWideTreeAndStillScrollsThePage(t *testing.T) {
	t.Parallel()
	p := Open(t, "text="+foxLine, Phone(820, 740)) // a tablet, on which the tree is upright
	p.Until(`frame.scrollWidth > frame.clientWidth && frame.scrollLeft > 0`)
	swipe(p, "#frame", 0, -120)
	p.Until(`scrollY > 50`)
	before := Eval[float64](p, `document.querySelector("#frame").scrollLeft`)
	swipe(p, "#frame", 120, 0)
	p.Until(`document.querySelector("#frame").scrollLeft < %s - 50 && scrollX === 0`, before)

	p.Set(Phone(360, 740))
	p.Until(`frame.scrollWidth === frame.clientWidth`)
}
