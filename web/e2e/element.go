package e2e

import (
	"fmt"
	"slices"
	"strings"

	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/runtime"
)

// An Element is what a CSS selector matches, looked up afresh at each use. A method
// that needs one element waits for it, and takes the first.
type Element struct {
	page     *Page
	selector string
}

// Find returns the element of a selector, which need not be there yet.
func (p *Page) Find(selector string) Element { return Element{p, selector} }

// first is a script for the first match, or null.
func (e Element) first() string { return withArguments(`document.querySelector(%s)`, e.selector) }

// all is a script for an array of the matches.
func (e Element) all() string { return withArguments(`[...document.querySelectorAll(%s)]`, e.selector) }

const isVisible = `(e) => e.checkVisibility({visibilityProperty: true})`

// read returns a property of an element, or what a call of its method gives.
func read[T any](e Element, member string) T {
	return await(e.page, e.first()+"."+member, "", func(T) bool { return true })
}

// Wait waits until the element exists.
func (e Element) Wait() { e.page.Until(e.first()) }

// Gone waits until nothing matches.
func (e Element) Gone() { e.WantCount(0) }

// Count returns the number of elements that match now.
func (e Element) Count() int { return Eval[int](e.page, e.all()+".length") }

// Visible reports whether an element that matches is showing now.
func (e Element) Visible() bool { return Eval[bool](e.page, e.all()+".some("+isVisible+")") }

// Text returns the element's text.
func (e Element) Text() string { return read[string](e, "textContent") }

// Attr returns an attribute, or "" if the element has none.
func (e Element) Attr(name string) string {
	return read[string](e, withArguments("getAttribute(%s)", name))
}

// Value returns what a box holds.
func (e Element) Value() string { return read[string](e, "value") }

// A Box is a rectangle in the window, in CSS pixels.
type Box struct{ X, Y, Width, Height float64 }

// Box returns the element's place.
func (e Element) Box() Box { return read[Box](e, "getBoundingClientRect().toJSON()") }

// WantCount waits until so many elements match.
func (e Element) WantCount(want int) { wantEqual(e.page, e.all()+".length", want) }

// WantText waits until the element's text contains part.
func (e Element) WantText(part string) {
	await(e.page, e.first()+".textContent", fmt.Sprintf("%q in it", part),
		func(got string) bool { return strings.Contains(got, part) })
}

// WantTexts waits until the elements that match have exactly these texts.
func (e Element) WantTexts(want ...string) {
	await(e.page, e.all()+".map((e) => e.textContent)", fmt.Sprintf("%q", want),
		func(got []string) bool { return slices.Equal(got, want) })
}

// WantAttr waits until an attribute has a value.
func (e Element) WantAttr(name, want string) {
	wantEqual(e.page, e.first()+withArguments(".getAttribute(%s)", name), want)
}

// WantValue waits until a box holds a text.
func (e Element) WantValue(want string) { wantEqual(e.page, e.first()+".value", want) }

// Frame returns the page inside an iframe, of any origin, and scrolls to it so
// that a lazy one loads.
func (e Element) Frame() *Page {
	frame := *e.page
	frame.holder = &e
	frame.frame = Call(e.page, dom.DescribeNode, dom.DescribeNodeParams{ObjectID: handle(e)}).Node.FrameID
	e.page.Run(e.first() + `.scrollIntoView({block: "nearest", behavior: "instant"})`)
	frame.Until(`location.href !== "about:blank" && document.readyState !== "loading"`)
	return &frame
}

// handle returns the name by which DevTools knows an element.
func handle(e Element) runtime.RemoteObjectID {
	e.Wait()
	object, err := e.page.evaluate(e.first(), false)
	e.page.check(err)
	return object.ObjectID
}
