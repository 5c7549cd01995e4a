// Package ui draws a session with go-app. Each component is a small function of
// the session. None holds state or handles events: a control says in data-do
// or data-field what it stands for, and package browser acts on that.
package ui

import (
	"strconv"
	"strings"

	"huffman-playground/web/lang"
)

// attrs are attributes, as names and values in turn. An empty value is left out.
type attrs []string

// An element describes a part of the page. A nil one is an empty text.
type element struct {
	// serial counts the changes at this place in the page. It comes first so that
	// go-app's deep comparison of two versions ends at once.
	serial   int
	spec     string // "tag.class.class", or "" for a text
	key      string
	inSVG    bool
	attrs    attrs
	text     string
	children []*element
}

// el makes an element from "tag.class.class" and its parts: attrs, strings,
// elements and slices of elements.
func el(spec string, parts ...any) *element {
	e := &element{spec: spec, children: make([]*element, 0, len(parts))}
	for _, part := range parts {
		switch part := part.(type) {
		case attrs:
			e.attrs = append(e.attrs, part...)
		case string:
			e.children = append(e.children, text(part))
		case *element:
			e.children = append(e.children, part)
		case []*element:
			e.children = append(e.children, part...)
		case nil:
			e.children = append(e.children, nil)
		default:
			panic("ui: a part of an element of an unknown type")
		}
	}
	return e
}

// svgEl makes an SVG element. It is a figure.Maker.
func svgEl(tag string, attributes []string, content string, children ...*element) *element {
	return &element{spec: tag, inSVG: true, attrs: attributes, text: content, children: children}
}

func text(s string) *element { return &element{text: s} }

// keyed has an element replaced, and not patched, when its key changes.
func keyed(key string, e *element) *element {
	e.key = key
	return e
}

// when returns part if the condition holds, and otherwise nothing.
func when[T any](condition bool, part T) T {
	if !condition {
		var nothing T
		return nothing
	}
	return part
}

// drawIf is when, for a part that must not be worked out unless it shows.
func drawIf(condition bool, draw func() *element) *element {
	if !condition {
		return nil
	}
	return draw()
}

// does marks a control with its action.
func does(action string, arg ...string) attrs {
	return attrs{"data-do", action, "data-arg", strings.Join(arg, "=")}
}

func button(class string, parts ...any) *element {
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
func icon(path string) *element {
	return svgEl("svg", attrs{"class", "icon", "viewBox", "0 0 16 16", "aria-hidden", "true"}, "", svgEl("path", attrs{"d", path}, ""))
}

// t writes a phrase in the page's language.
func (p page) t(phrase lang.Phrase, args ...any) string { return phrase.With(args...).In(p.language) }

// rich writes messages one after another, with their styles.
func (p page) rich(messages ...lang.Message) []*element {
	var parts []*element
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
func (p page) say(class string, messages ...lang.Message) *element {
	if parts := p.rich(messages...); len(parts) > 0 {
		return el("p"+class, parts)
	}
	return nil
}
