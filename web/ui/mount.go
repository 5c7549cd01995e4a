package ui

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/session"
)

// A keystroke changes about one element in seven, and go-app's own elements are
// dear to build and to compare in wasm. So the page is first described in plain
// structs, and each is given to go-app as a component, which it renders again
// only if the description has changed.

// Page returns the whole page as a component.
func Page(s *session.Session) app.Composer {
	return &root{Describe: newPage(s).draw}
}

type root struct {
	app.Compo
	Describe func() *element // a function never equals another, so go-app always renders it
	last     *element
}

func (r *root) Render() app.UI {
	r.last = reuse(r.last, r.Describe())
	return &component{Element: r.last}
}

// reuse returns the element now, with every part that has not changed since
// before replaced by the very same part of before.
func reuse(before, now *element) *element {
	if before == nil || now == nil {
		return now
	}
	for i := range min(len(before.children), len(now.children)) {
		now.children[i] = reuse(before.children[i], now.children[i])
	}
	if before.spec == now.spec && before.key == now.key && before.text == now.text &&
		slices.Equal(before.children, now.children) && slices.Equal(before.attrs, now.attrs) {
		return before
	}
	now.serial = before.serial + 1
	return now
}

type component struct {
	app.Compo
	Element *element
}

// CompoID tells go-app which elements can be patched into each other.
func (c *component) CompoID() string {
	tag, _, _ := strings.Cut(c.Element.spec, ".")
	return tag + c.Element.key
}

func (c *component) Render() app.UI {
	e := c.Element
	tag, class, _ := strings.Cut(e.spec, ".")
	made := app.Elem(tag)
	if e.inSVG {
		made.XMLNS("http://www.w3.org/2000/svg")
	}
	if class != "" {
		made.Attr("class", strings.ReplaceAll(class, ".", " "))
	}
	for i := 0; i < len(e.attrs); i += 2 {
		if e.attrs[i+1] != "" {
			made.Attr(e.attrs[i], e.attrs[i+1])
		}
	}
	if e.inSVG && (tag == "text" || tag == "title") {
		return made.Body(textNode(e.text))
	}
	children := make([]app.UI, len(e.children))
	for i, child := range e.children {
		switch {
		case child == nil: // keeps its place, because go-app matches children by position
			children[i] = textNode("")
		case child.spec == "":
			children[i] = textNode(child.text)
		default:
			children[i] = &component{Element: child}
		}
	}
	return made.Body(children...)
}

// keptSpace stands for a space in pre-rendered text, to tell it from the
// indentation that go-app adds.
const keptSpace = "\ue000"

func textNode(s string) app.UI {
	if app.IsServer {
		s = strings.ReplaceAll(s, " ", keptSpace)
	}
	return app.Text(s)
}
