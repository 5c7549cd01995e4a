package e2e

import (
	"fmt"
	"strings"

	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/runtime"
)

// Wait waits until an element exists.
func (p *Page) Wait(selector string) {
	p.t.Helper()
	p.Until(`document.querySelector(%s)`, selector)
}

// Gone waits until no element matches.
func (p *Page) Gone(selector string) {
	p.t.Helper()
	p.Until(`!document.querySelector(%s)`, selector)
}

// Count returns the number of elements that match now.
func (p *Page) Count(selector string) int {
	p.t.Helper()
	return Eval[int](p, `document.querySelectorAll(%s).length`, selector)
}

// Visible reports whether an element that matches is showing now.
func (p *Page) Visible(selector string) bool {
	p.t.Helper()
	return Eval[bool](p, `[...document.querySelectorAll(%s)].some(`+isVisible+`)`, selector)
}

const isVisible = `(e) => e.checkVisibility({visibilityProperty: true})`

// Text returns the text of an element.
func (p *Page) Text(selector string) string {
	p.t.Helper()
	p.Wait(selector)
	return Eval[string](p, `document.querySelector(%s).textContent`, selector)
}

// Texts returns the text of every element that matches now.
func (p *Page) Texts(selector string) []string {
	p.t.Helper()
	return Eval[[]string](p, `[...document.querySelectorAll(%s)].map((e) => e.textContent)`, selector)
}

// Attr returns an attribute of an element, or "" if it has none.
func (p *Page) Attr(selector, name string) string {
	p.t.Helper()
	p.Wait(selector)
	return Eval[string](p, `document.querySelector(%s).getAttribute(%s)`, selector, name)
}

// Value returns what a box holds.
func (p *Page) Value(selector string) string {
	p.t.Helper()
	p.Wait(selector)
	return Eval[string](p, `document.querySelector(%s).value`, selector)
}

// A Box is a rectangle in the window, in CSS pixels.
type Box struct{ X, Y, Width, Height float64 }

// Box returns the place of an element.
func (p *Page) Box(selector string) Box {
	p.t.Helper()
	p.Wait(selector)
	return Eval[Box](p, `document.querySelector(%s).getBoundingClientRect().toJSON()`, selector)
}

// URL returns the page's address.
func (p *Page) URL() string {
	p.t.Helper()
	return Eval[string](p, `location.href`)
}

// WantText waits until an element's text contains part.
func (p *Page) WantText(selector, part string) {
	p.t.Helper()
	p.poll(func() error {
		p.t.Helper()
		if got := p.Text(selector); !strings.Contains(got, part) {
			return fmt.Errorf("%s says %q, want %q in it", selector, got, part)
		}
		return nil
	})
}

// WantAttr waits until an attribute has a value.
func (p *Page) WantAttr(selector, name, want string) {
	p.t.Helper()
	p.poll(func() error {
		p.t.Helper()
		if got := p.Attr(selector, name); got != want {
			return fmt.Errorf("%s has %s=%q, want %q", selector, name, got, want)
		}
		return nil
	})
}

// WantCount waits until so many elements match.
func (p *Page) WantCount(selector string, want int) {
	p.t.Helper()
	p.poll(func() error {
		p.t.Helper()
		if got := p.Count(selector); got != want {
			return fmt.Errorf("%d of %s, want %d", got, selector, want)
		}
		return nil
	})
}

// WantTotal waits until the total "huffman", "fixed" or "utf8" has an exact value.
func (p *Page) WantTotal(name, want string) {
	p.t.Helper()
	p.WantAttr(`[data-total="`+name+`"]`, "data-value", want)
}

// Frame returns the page inside an iframe, of any origin, and scrolls to it so
// that a lazy one loads.
func (p *Page) Frame(selector string) *Page {
	p.t.Helper()
	node := Call(p, dom.DescribeNode, dom.DescribeNodeParams{ObjectID: p.handle(selector)}).Node
	p.Run(`document.querySelector(%s).scrollIntoView({block: "nearest", behavior: "instant"})`, selector)
	frame := *p
	frame.parent, frame.selector, frame.frame = p, selector, node.FrameID
	frame.Until(`location.href !== "about:blank" && document.readyState !== "loading"`)
	return &frame
}

func (p *Page) handle(selector string) runtime.RemoteObjectID {
	p.t.Helper()
	p.Wait(selector)
	element, err := p.evaluate(withArguments(`document.querySelector(%s)`, []any{selector}), false)
	p.check(err)
	return element.ObjectID
}
