package page

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/session"
)

// Env is what every component draws from: the input and its screen.
// A component embeds it, and its parent passes it on.
type Env struct {
	// Revision is one of the schedule's. go-app renders a component again only when
	// one of its fields has changed, and the pointers below never do.
	Revision int
	*session.Editor
	Browser Browser

	session *session.Session
}

// A Browser does what the page needs of a real one. Tests and the build have none.
type Browser interface {
	Attach(app.Context) // the page has been mounted
	Changed()           // an action has run

	ChooseFile()
	SaveGzip()
	Copy(field string)
	Download()
	Print()
	Save(name, mediaType, content string)
	OpenPage(html string)
	Click(by int) // as a clicker does
	Fit()
	ZoomBy(steps float64)
}

// Later returns the Env for a component that is far down the page, or that a keystroke
// seldom changes. After a keystroke, that one waits until the rest has been painted.
func (e Env) Later() Env {
	e.Revision = min(e.Revision, e.session.Schedule.AfterPaint)
	return e
}

// AtRest returns the Env for a component that shows a link. While a long input
// is typed in, that one waits for a pause, since packing the link takes a while.
func (e Env) AtRest() Env {
	e.Revision = e.session.Schedule.AfterPause
	return e
}

// Do runs an action from an event handler.
func (e Env) Do(action func()) {
	e.session.Apply(action)
	e.Browser.Changed()
}

// Handle makes an event handler of an action. go-app keeps an element's first
// handler for as long as its app.EventScope stays the same. So an action may use
// the session and the values in that scope, and must capture nothing else.
func (e Env) Handle(action func()) app.EventHandler {
	return func(app.Context, app.Event) { e.Do(action) }
}

// T writes a phrase in the page's language.
func (e Env) T(phrase lang.Phrase, args ...any) string { return phrase.With(args...).In(e.Language()) }

// Rich writes messages one after another, with their styles.
func (e Env) Rich(messages ...lang.Message) (parts []app.UI) {
	for _, m := range messages {
		if m.IsZero() {
			continue
		}
		for i, span := range m.Spans(e.Language()) {
			switch span.Style {
			case lang.Strong:
				parts = append(parts, app.Strong().Text(span.Text))
			case lang.Code:
				parts = append(parts, app.Code().Text(span.Text))
			default:
				parts = append(parts, app.Text(when(i == 0 && parts != nil, " ")+span.Text))
			}
		}
	}
	return parts
}

// Say makes a paragraph of messages, or nothing if they are all zero.
func (e Env) Say(messages ...lang.Message) app.UI {
	return writer{Env: e}.paragraph(report.Say(messages...))
}

// Hint is Say in a quieter voice.
func (e Env) Hint(messages ...lang.Message) app.UI {
	return writer{Env: e}.paragraph(report.Hint(messages...))
}

// Refuse makes an alert.
func (e Env) Refuse(messages ...lang.Message) app.UI {
	return app.Div().Class("refusal").Role("alert").Body(e.Say(messages...))
}
