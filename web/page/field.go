package page

import (
	"cmp"
	"unicode/utf16"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
)

// Field ties an input, a text area or a list to a value and to the action that edits it.
func (e Env) Field(name string, control app.HTML, value string, edit func(value string)) app.UI {
	return &field{Name: name, Control: control, Value: value, Edit: edit, env: e}
}

// A field leaves its control to the browser while the user types, which keeps
// the caret and composition. It sets the value only when that differs.
type field struct {
	app.Compo
	Name, Value string
	Control     app.HTML
	Edit        func(value string)

	env  Env
	held string // what the control is known to hold
}

// CompoID keeps go-app from turning one field into another.
// The box of a code stays the same, and keeps the focus, when lengths turn out to be codewords.
func (f *field) CompoID() string { return cmp.Or(when(f.Name == "lengths", "code"), f.Name) }

func (f *field) Render() app.UI {
	written := when(app.IsServer, f.Value) // a browser has it filled in
	switch control := f.Control.(type) {
	case app.HTMLTextarea:
		if app.IsServer {
			control.Body(app.Text(written))
		}
		return control.DataSet("field", f.Name).OnInput(f.onInput)
	case app.HTMLSelect:
		return control.Attr("value", written).DataSet("field", f.Name).OnInput(f.onInput)
	}
	return f.Control.(app.HTMLInput).Attr("value", written).DataSet("field", f.Name).OnInput(f.onInput)
}

func (f *field) OnMount(ctx app.Context) {
	ctx.PreventUpdate()
	f.fill(ctx)
}

func (f *field) OnUpdate(ctx app.Context) {
	if f.held != f.Value || f.Control.Tag() == "select" { // whose options may have changed under it
		ctx.Defer(f.fill)
	}
}

// fill gives the control its value. If Undo has changed the box that has the focus, the caret goes to the change.
func (f *field) fill(app.Context) {
	control, before := f.JSValue(), f.held
	f.held = f.Value
	// With dir="auto", Chromium finds the direction afresh for every line that it is given: seconds for a long text.
	if control.Get("dir").String() == "auto" {
		control.Set("dir", "")
		defer control.Set("dir", "auto")
	}
	control.Set("value", f.Value)
	if f.Control.Tag() == "textarea" && control.Call("matches", ":focus").Bool() {
		caret := endOfChange(before, f.Value)
		control.Call("setSelectionRange", caret, caret)
	}
}

// endOfChange returns where a text stops differing from the one before, in a browser's UTF-16 units.
func endOfChange(before, after string) int {
	was, is := utf16.Encode([]rune(before)), utf16.Encode([]rune(after))
	for len(was) > 0 && len(is) > 0 && was[len(was)-1] == is[len(is)-1] {
		was, is = was[:len(was)-1], is[:len(is)-1]
	}
	return len(is)
}

func (f *field) onInput(_ app.Context, event app.Event) {
	f.held = event.Get("target").Get("value").String()
	run := f.env.session.Edit
	if f.Control.Tag() == "select" {
		run = f.env.session.Apply
	}
	run(func() { f.Edit(f.held) })
	f.env.Browser.Changed()
}

// Area makes a text area in which nothing is corrected for the user.
func (e Env) Area(id string, hint lang.Phrase) app.HTMLTextarea {
	return app.Textarea().ID(id).Placeholder(e.T(hint)).
		Attr("spellcheck", "false").Attr("autocapitalize", "off").Attr("autocomplete", "off").Attr("autocorrect", "off")
}

// Line is [Env.Area] for a single line.
func (e Env) Line(id string, hint lang.Phrase) app.HTMLInput {
	return app.Input().Type("text").ID(id).Placeholder(e.T(hint)).
		Attr("spellcheck", "false").Attr("autocapitalize", "off").Attr("autocomplete", "off").Attr("autocorrect", "off")
}

// rangeInput makes a control for a range of whole numbers.
func rangeInput(least, most int) app.HTMLInput {
	return app.Input().Attr("type", "range").Attr("min", least).Attr("max", most)
}

// noValue stands in for the value "", since go-app drops an empty attribute.
const noValue = "auto"

// Choice makes a drop-down list with its label.
func (e Env) Choice(name string, label lang.Phrase, options []report.Option, value string, choose func(string)) app.UI {
	return e.menu(name, e.T(label), options, value, choose)
}

func (e Env) menu(name, label string, options []report.Option, value string, choose func(string)) app.UI {
	list := app.Select().Body(app.Range(options).Slice(func(i int) app.UI {
		return app.Option().Attr("value", cmp.Or(options[i].Value, noValue)).Text(options[i].Name)
	}))
	return app.Label().Class("choice").Body(app.Span().Text(label),
		e.Field(name, list, cmp.Or(value, noValue), func(value string) { choose(when(value != noValue, value)) }))
}

// Named pairs values with their names.
func (e Env) Named(values []string, names ...lang.Phrase) (options []report.Option) {
	for i, value := range values {
		options = append(options, report.Option{Value: value, Name: e.T(names[i])})
	}
	return options
}

// Selectable shows a text with a button that copies it. It can always be copied by
// hand, whatever a frame forbids.
func (e Env) Selectable(field string, name lang.Phrase, text string, buttons ...app.UI) app.UI {
	box := app.Textarea().ID(when(field != "encoded" && field != "flat", "shared")).Attr("readonly", true).
		Attr("spellcheck", "false").Aria("label", e.T(name))
	copy := e.Button("copy", field, func() { e.Browser.Copy(field) }).Class("primary").Text(e.T(lang.Copy))
	return div("selectable",
		e.Field(field, box, text, func(string) {}), e.outcome(append([]app.UI{copy}, buttons...)...))
}

// outcome sets buttons beside a word on how the last attempt to copy went.
func (e Env) outcome(buttons ...app.UI) app.UI {
	status := app.Span().Class("hint").Role("status").Text(e.T(e.session.Sharing.Outcome))
	return div("buttons", append(buttons, status)...)
}
