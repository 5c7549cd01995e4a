// Package page has the go-app components. It writes a view's report as the live
// page, around an input and the controls that every view shares.
package page

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/session"
	"huffman-playground/web/view/views"
)

type page struct {
	app.Compo
	session *session.Session
	browser Browser
}

// New returns the whole page. go-app renders it again after any event in it.
func New(s *session.Session, browser Browser) app.Composer {
	return &page{session: s, browser: browser}
}

func (p *page) OnMount(ctx app.Context) {
	ctx.PreventUpdate()
	p.browser.Attach(ctx)
}

func (p *page) Render() app.UI {
	e := Env{Revision: p.session.Schedule.Revision, Editor: p.session.Editor, Browser: p.browser, session: p.session}
	return app.Div().ID("app").Class(when(e.State.Embed, "embed"), when(e.State.Slide, "slide")).Body(
		maybe(!e.State.Embed, &header{View: e.State.View, Language: e.Language(), CanUndo: e.History.CanUndo(), CanRedo: e.History.CanRedo(), env: e}),
		&viewRoot{Env: e},
		maybe(e.State.Embed && !e.State.Slide, &footer{Env: e.AtRest(), share: p.session.Sharing}),
		clicker(e),
		newShareDialog(e),
	)
}

// footer has an embed's way back to its start, and out to the whole page.
type footer struct {
	app.Compo
	Env
	share *session.Sharing
}

func (f *footer) Render() app.UI {
	return app.Footer().Body(
		undoButtons(f.Env),
		f.Button("reset", "", f.Reset).Class("quiet").Text(f.T(lang.Reset)),
		shareButton(f.Env).Class("quiet"),
		app.A().ID("playground").Attr("href", f.share.URL()).Target("_blank").Rel("noopener").
			Text(f.T(lang.OpenInPlayground)),
	)
}

// header has the tabs of the views, Undo, the lesson, the other languages and Share.
type header struct {
	app.Compo
	View             int
	Language         lang.Language
	CanUndo, CanRedo bool
	env              Env
}

func (h *header) Render() app.UI {
	e := h.env
	// In a new tab, since go-app would take any other link for one of its own routes.
	tools := []app.UI{undoButtons(e), app.A().ID("lesson").Attr("href", h.Language.LessonFile()).Target("_blank").Text(e.T(lang.Lesson))}
	for _, other := range lang.All {
		if tag := string(other); other != h.Language {
			button := e.Button("set", "lang="+tag, func() { e.Set("lang", tag) })
			tools = append(tools, button.Class("quiet").Attr("lang", tag).Text(other.Name()))
		}
	}
	return app.Header().Body(
		app.H1().Body(iconOf("M8 2 4 8M8 2l4 6M12 8l-3 6M12 8l3 6"), app.Span().Text("Huffman Playground")),
		app.Nav().Aria("label", e.T(lang.ViewsLabel)).Body(app.Range(views.All[:]).Slice(func(i int) app.UI {
			// A phone shows the first word alone.
			title := e.T(views.All[i].Title)
			first, _, _ := strings.Cut(title, " ")
			return e.Button("view", link.Views[i], func() { e.GoToView(i) }).
				Aria("current", when(i == h.View, "page")).
				Body(app.Text(first), maybe(first != title, app.Span().Text(title[len(first):])))
		})),
		div("tools", append(tools, presentButton(e), shareButton(e).Class("primary"))...),
	)
}

// NoBrowser stands in for a browser where the page is only written out as HTML.
// Nothing is clicked there, so none of its methods is ever called.
type NoBrowser struct{ Browser }

// presentButton shows the screen as a slide. Where the header is short of room, it is only an icon.
func presentButton(e Env) app.UI {
	return e.Button("present", "", func() { e.Present(true) }).Class("quiet present").Attr("title", e.T(lang.Present)).
		Body(iconOf("M2 3h12v8H2zM8 11v3M5.5 14h5"), app.Span().Text(e.T(lang.Present)))
}
