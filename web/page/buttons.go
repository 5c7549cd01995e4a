package page

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
)

// Button makes a button for an action. Its name and argument identify it: to
// go-app, to the browser when the focus must find it again, and to tests. Without
// an action it is disabled, in a way that does not take the focus from it.
func (e Env) Button(name string, arg any, action func()) app.HTMLButton {
	button := app.Button().Type("button").DataSet("do", name).DataSet("arg", arg)
	if action == nil {
		return button.Aria("disabled", true)
	}
	return button.OnClick(e.Handle(action), app.EventScope(name, arg))
}

// IconButton makes a square button that shows an icon in place of its label.
func (e Env) IconButton(name string, arg any, action func(), icon string, label lang.Phrase) app.HTMLButton {
	return e.Button(name, arg, action).Class("square").Aria("label", e.T(label)).Body(iconOf(icon))
}

// QuietIcon makes an [Env.IconButton] with no frame, whose label shows under the pointer.
func (e Env) QuietIcon(name string, arg any, action func(), icon string, label lang.Phrase) app.HTMLButton {
	return e.IconButton(name, arg, action, icon, label).Class("quiet").Attr("title", e.T(label))
}

// fold makes the button that shows and hides a part of the page.
func (e Env) fold(part, title string, open bool, toggle func()) app.UI {
	return e.Button("fold", part, toggle).OnClick(e.Handle(toggle), app.EventScope(part, open)).Class("quiet fold").
		Aria("expanded", open).Body(app.Text(title), iconOf(down))
}

// Menu makes the button of a part that only this reader has open, such as the options. No link holds that.
func (e Env) Menu(name string, title lang.Phrase) app.UI {
	return e.fold(name, e.T(title), e.MenuOpen(name), func() { e.session.Viewport.Toggle(name) })
}

// MenuOpen reports whether a [Env.Menu] is open.
func (e Env) MenuOpen(name string) bool { return e.session.Viewport.Toggled(name) }

// Pager turns the pages of a list that shows size of its length items at a time,
// starting on the page of a given item. It returns the index of the first shown.
func (e Env) Pager(list string, length, size, item int) (first int, buttons app.UI) {
	pages := (length + size - 1) / size
	if pages <= 1 {
		return 0, nothing()
	}
	at := max(0, min(e.session.Viewport.Page(list, item/size), pages-1))
	turn := func(to int, icon string, label lang.Phrase) app.UI {
		action := when(0 <= to && to < pages, func() { e.session.Viewport.TurnPage(list, to) })
		return e.IconButton("page", list+"="+strconv.Itoa(to), action, icon, label)
	}
	return at * size, div("pager",
		turn(at-1, back, lang.PreviousPage),
		app.Span().Text(e.T(lang.PageOf, at*size+1, min(length, (at+1)*size), length)),
		turn(at+1, forward, lang.NextPage),
	)
}
