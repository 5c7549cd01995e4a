// Package ui draws a session with go-app. Each component is a small function of
// the session. None holds state or handles events: a control says in data-do
// or data-field what it stands for, and package browser acts on that.
package ui

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
)

// attrs are attributes, as names and values in turn. An empty value is left out.
type attrs []string

// el makes an element from "tag.class.class" and its parts: attrs, strings,
// elements and slices of elements. A nil part keeps its place as an empty text,
// because go-app matches children by position.
func el(spec string, parts ...any) app.UI {
	tag, class, _ := strings.Cut(spec, ".")
	e := app.Elem(tag)
	if class != "" {
		e.Attr("class", strings.ReplaceAll(class, ".", " "))
	}
	children := make([]app.UI, 0, len(parts))
	for _, part := range parts {
		switch part := part.(type) {
		case attrs:
			setAttrs(e, part)
		case string:
			children = append(children, text(part))
		case app.UI:
			children = append(children, part)
		case []app.UI:
			for _, child := range part {
				if child == nil {
					child = text("")
				}
				children = append(children, child)
			}
		case nil:
			children = append(children, text(""))
		default:
			panic("ui: a part of an element of an unknown type")
		}
	}
	return e.Body(children...)
}

// svgEl makes an SVG element. It is a figure.Maker.
func svgEl(tag string, attributes []string, content string, children ...app.UI) app.UI {
	e := app.Elem(tag).XMLNS("http://www.w3.org/2000/svg")
	setAttrs(e, attributes)
	if tag == "text" || tag == "title" {
		return e.Body(text(content))
	}
	return e.Body(children...)
}

func setAttrs(e app.HTMLElem, attributes []string) {
	for i := 0; i < len(attributes); i += 2 {
		if attributes[i+1] != "" {
			e.Attr(attributes[i], attributes[i+1])
		}
	}
}

// keptSpace stands for a space in pre-rendered text, to tell it from the
// indentation that go-app adds.
const keptSpace = "\ue000"

func text(s string) app.UI {
	if app.IsServer {
		s = strings.ReplaceAll(s, " ", keptSpace)
	}
	return app.Text(s)
}

// keyed is a component whose element is replaced, and not patched, when its
// key changes. A function never equals another, so it is redrawn every time.
type keyed struct {
	app.Compo
	Key  string
	Draw func() app.UI
}

func (k *keyed) CompoID() string { return k.Key }
func (k *keyed) Render() app.UI  { return k.Draw() }

func key(name string, draw func() app.UI) app.UI { return &keyed{Key: name, Draw: draw} }

// when returns part if the condition holds, and otherwise nothing.
func when[T any](condition bool, part T) T {
	if !condition {
		var nothing T
		return nothing
	}
	return part
}

// does marks a control with its action.
func does(action string, arg ...string) attrs {
	return attrs{"data-do", action, "data-arg", strings.Join(arg, "=")}
}

func button(class string, parts ...any) app.UI {
	return el("button"+class, append(parts, attrs{"type", "button"})...)
}

func pressed(is bool) attrs { return attrs{"aria-pressed", strconv.FormatBool(is)} }

// off disables a button without taking the focus from it.
func off(is bool) attrs { return attrs{"aria-disabled", when(is, "true")} }

// lights ties an element to a symbol: pointing at it lights the symbol everywhere.
func lights(symbol int) attrs { return attrs{"data-s", itoa(symbol)} }

func itoa(n int) string { return strconv.Itoa(n) }

// percent writes a share for CSS.
func percent(share float64) string { return strconv.FormatFloat(100*share, 'f', 1, 64) + "%" }

// icon draws a path in a square of 16.
func icon(path string) app.UI {
	return svgEl("svg", attrs{"class", "icon", "viewBox", "0 0 16 16", "aria-hidden", "true"}, "", svgEl("path", attrs{"d", path}, ""))
}

// t writes a phrase in the page's language.
func (p page) t(phrase lang.Phrase, args ...any) string { return phrase.With(args...).In(p.language) }

// rich writes messages one after another, with their styles.
func (p page) rich(messages ...lang.Message) []app.UI {
	var parts []app.UI
	for _, m := range messages {
		if m.IsZero() {
			continue
		}
		for i, span := range m.Spans(p.language) {
			switch {
			case span.Style == lang.Strong:
				parts = append(parts, el("strong", span.Text))
			case span.Style == lang.Code:
				parts = append(parts, el("code", span.Text))
			case i == 0 && len(parts) > 0:
				parts = append(parts, text(" "+span.Text))
			default:
				parts = append(parts, text(span.Text))
			}
		}
	}
	return parts
}

// say makes a paragraph of messages, or nothing if there are none.
func (p page) say(class string, messages ...lang.Message) app.UI {
	if parts := p.rich(messages...); len(parts) > 0 {
		return el("p"+class, parts)
	}
	return nil
}
