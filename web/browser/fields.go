//go:build js

package browser

import (
	"cmp"

	"huffman-playground/web/ui"
)

// A field is a form control, and the value that it is known to hold.
type field struct {
	element  value
	holds    string
	isSelect bool
}

// fillFields sets the controls whose value differs from the session's. The box
// that is being typed in never does, so its caret, undo and composition are safe.
func (p *page) fillFields() {
	known := p.fields
	p.fields = make(map[string]field, len(known))
	for _, element := range document.findAll("[data-field]") {
		name := element.attr("data-field")
		f, want := known[name], p.Field(name)
		fresh := !f.element.is(element)
		if fresh {
			f = field{element: element, isSelect: element.get("tagName").text() == "SELECT"}
		}
		switch {
		case f.isSelect: // its options may have changed under it
			element.set("value", cmp.Or(want, ui.NoValue))
		case fresh || f.holds != want:
			element.set("value", want)
		}
		f.holds = want
		p.fields[name] = f
	}
}

func (p *page) edit(event value) {
	element := event.get("target")
	name := element.attr("data-field")
	f, known := p.fields[name]
	if !known {
		return
	}
	if f.holds = element.get("value").text(); f.isSelect && f.holds == ui.NoValue {
		f.holds = ""
	}
	p.fields[name], p.light.pointed = f, noSymbol
	p.Edit(name, f.holds)
	p.update(false)
}
