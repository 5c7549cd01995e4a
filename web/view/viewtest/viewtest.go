// Package viewtest works a view as a reader would, without the page.
package viewtest

import (
	"html"
	"strings"
	"testing"

	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// A Reader has a view's screen open, in English.
type Reader struct {
	*view.Screen
	t *testing.T
}

// Open shows a link, which must have no problems, in its view.
func Open(t *testing.T, v *view.View, query string) *Reader {
	t.Helper()
	state, problems := link.Parse(query)
	if problems != nil {
		t.Fatalf("%s: %v", query, problems)
	}
	return &Reader{view.NewScreen(v.Complete(nil), state, nil, lang.English, new(memo.Cache)), t}
}

// Change shows the screen of a changed state.
func (r *Reader) Change(change func(*link.State)) {
	state := r.Asked
	change(&state)
	r.Screen = r.With(state)
}

// ActionOf returns the first action of a name, and of an argument if one is given. It is zero if there is none.
func ActionOf(s *view.Screen, name string, arg ...string) report.Action {
	for _, action := range actions(s.Parts()...) {
		if action.Name == name && (arg == nil || action.Arg == arg[0]) {
			return action
		}
	}
	return report.Action{}
}

// Press runs the screen's [ActionOf], which must be enabled.
func (r *Reader) Press(name string, arg ...string) {
	r.t.Helper()
	action := ActionOf(r.Screen, name, arg...)
	if action.Run == nil {
		r.t.Fatalf("%s: %s %v cannot be pressed", r.Asked, name, arg)
	}
	r.Change(func(state *link.State) {
		if err := action.Run(state); err != nil {
			r.t.Fatal(err)
		}
	})
}

// Text returns the screen's report as Markdown, without the marks of its styles.
func (r *Reader) Text() string {
	return html.UnescapeString(strings.NewReplacer("\u00a0", " ", "**", "", "`", "", `\`, "").Replace(export.Markdown(r.Report())))
}

// Want checks that [Reader.Text] has some texts in it.
func (r *Reader) Want(texts ...string) {
	r.t.Helper()
	all := r.Text()
	for _, text := range texts {
		if !strings.Contains(all, text) {
			r.t.Errorf("%s lacks %q:\n%s", r.Asked, text, all)
		}
	}
}

// WantNo checks that [Reader.Text] has none of some texts in it.
func (r *Reader) WantNo(texts ...string) {
	r.t.Helper()
	all := r.Text()
	for _, text := range texts {
		if strings.Contains(all, text) {
			r.t.Errorf("%s has %q:\n%s", r.Asked, text, all)
		}
	}
}

// actions lists those of the buttons and the rows that show.
func actions(parts ...report.Part) (all []report.Action) {
	for _, part := range parts {
		switch p := part.(type) {
		case report.Button:
			all = append(all, p.Action)
		case report.Section:
			all = append(append(all, actions(p.Controls)...), actions(p.Parts...)...)
		case report.Beside:
			all = append(all, actions(p...)...)
		case report.Tree:
			all = append(all, actions(p.Controls)...)
		case report.Disclosure:
			if p.Open {
				all = append(all, actions(p.Content())...)
			}
		case report.Chart:
			for _, row := range p.Table.Rows {
				all = append(all, row.Action)
			}
		}
	}
	return all
}
