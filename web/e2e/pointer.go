package e2e

import (
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// Click clicks the middle of the first visible element that matches.
func (p *Page) Click(selector string) {
	p.t.Helper()
	x, y := p.Point(selector)
	p.Do(chromedp.MouseEvent(chromedp.MouseMoved, x, y), chromedp.MouseClickXY(x, y))
	p.Settle()
}

// Hover moves the mouse over an element.
func (p *Page) Hover(selector string) {
	p.t.Helper()
	x, y := p.Point(selector)
	p.Do(chromedp.MouseEvent(chromedp.MouseMoved, x, y))
	p.Settle()
}

// Tap touches an element. It needs the option [Phone].
func (p *Page) Tap(selector string) {
	p.t.Helper()
	p.Do(chromedp.TapXY(p.Point(selector)))
	p.Settle()
}

// Drag drags the mouse from the middle of an element.
func (p *Page) Drag(selector string, dx, dy float64) {
	p.t.Helper()
	x, y := p.Point(selector)
	p.Do(chromedp.DragAndDropXY(x, y, x+dx, y+dy))
	p.Settle()
}

// Wheel turns the mouse wheel over an element.
func (p *Page) Wheel(selector string, dy float64, modifiers ...chromedp.Modifier) {
	p.t.Helper()
	x, y := p.Point(selector)
	// The typed parameters would leave out a deltaX of 0, which the browser insists on.
	wheel := cdp.Command[map[string]any, cdp.Empty]{Method: input.DispatchMouseEvent.Method}
	Call(p, wheel, map[string]any{
		"type": chromedp.MouseWheel, "x": x, "y": y, "deltaX": 0, "deltaY": dy, "modifiers": combine(modifiers),
	})
	p.Settle()
}

// Point scrolls the first visible element that matches into view, and returns
// its middle in the tab's window.
func (p *Page) Point(selector string) (x, y float64) {
	p.t.Helper()
	element := withArguments(`[...document.querySelectorAll(%s)].find(`+isVisible+`)`, []any{selector})
	p.Until(element)
	p.Run(element + `.scrollIntoView({block: "nearest", inline: "nearest", behavior: "instant"})`)
	p.Settle()
	box := Eval[Box](p, element+`.getClientRects()[0].toJSON()`)
	x, y = box.X+box.Width/2, box.Y+box.Height/2
	for frame := p; frame.parent != nil; frame = frame.parent {
		corner := Eval[Box](frame.parent, `((e, box = e.getBoundingClientRect()) =>
			({x: box.x + e.clientLeft, y: box.y + e.clientTop}))(document.querySelector(%s))`, frame.selector)
		x, y = x+corner.X, y+corner.Y
	}
	return x, y
}
