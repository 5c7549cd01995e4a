package page

import (
	"cmp"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/session"
)

// tabs words the kinds of input.
var tabs = []struct{ name, invitation lang.Phrase }{
	session.TextTab:  {lang.TextTab, lang.InviteText},
	session.TableTab: {lang.TableTab, lang.InviteTable},
	session.FileTab:  {lang.FileTab, lang.InviteFile},
	session.CodeTab:  {lang.CodeTab, lang.InviteCode},
}

// An inputPanel is where a text, a table, a file or a code goes in.
type inputPanel struct {
	app.Compo
	Env
}

func (c *inputPanel) Render() app.UI {
	return namedSection("input", c.T(lang.InputTitle),
		&inputBar{Env: c.Later()},
		div("drop-down",
			app.If(c.MenuOpen(session.Examples), c.examples).Else(nothing),
			app.If(c.MenuOpen(session.Options), c.options).Else(nothing),
		),
		c.boxes(),
		maybe(c.Tab() != session.FileTab, &readings{Env: c.Later(), viewport: c.session.Viewport}),
		c.chosenOptions(),
		progress(c.Env, false),
		fileControls(c.Env),
		app.Input().Class("unseen").Attr("type", "file").TabIndex(-1).Aria("label", c.T(lang.ChooseFile)),
	)
}

// An inputBar has the input's tabs and menus, which a keystroke seldom changes.
type inputBar struct {
	app.Compo
	Env
}

func (c *inputBar) Render() app.UI {
	return toolbar(c.tabs(), div("menus",
		maybe(!c.State.Embed, c.Menu(session.Examples, lang.Examples)),
		c.Menu(session.Options, lang.Options),
	))
}

// tabs offers the kinds of input. Check takes only a code, and says in their place whose that is.
func (c *inputBar) tabs() app.UI {
	if c.Screen.View.ChecksCode {
		return app.H2().Text(c.T(cmp.Or(when(!c.State.Code.Set, lang.SampleCodeTitle), lang.YourCode)))
	}
	tab := func(t session.Tab) app.UI {
		button := c.Button("tab", int(t), func() { c.GoToTab(t) })
		if t == session.FileTab && c.File.Upload == nil {
			button = c.Button("choose-file", "", c.Browser.ChooseFile)
		} else if t == session.FileTab {
			button = c.Button("tab", int(t), c.session.Files.Show)
		}
		return button.Class("quiet").Aria("pressed", c.Tab() == t).Text(c.T(tabs[t].name))
	}
	return namedGroup("kinds-of-input", c.T(lang.InputKind),
		tab(session.TextTab), tab(session.TableTab), tab(session.FileTab),
		maybe(c.Screen.View.TakesCode || c.Tab() == session.CodeTab, tab(session.CodeTab)))
}

func (c *inputPanel) boxes() app.UI {
	pair := app.Div().Class("boxes pair")
	message := func() app.UI {
		return maybe(c.Screen.View.Encodes && c.Screen.Shows(link.BitsPanel) || c.messageCounts(),
			c.box("text", "message", lang.MessageLabel, lang.MessageHint))
	}
	switch c.Tab() {
	case session.FileTab:
		return filePreview(c.Env)
	case session.TableTab:
		return pair.Class("tabular").Body(c.box("weights", "source", lang.WeightsLabel, lang.WeightsHint), message(),
			maybe(c.CanRecount(), c.Button("recount", "", c.Recount).Class("quiet aside").Text(c.T(lang.Recount))))
	case session.CodeTab:
		code := c.box("code", "source", lang.CodeLabel, lang.CodeHint)
		if c.Screen.State.Code.OfLengths {
			code = c.box("lengths", "source", lang.LengthsLabel, "")
		}
		if c.Screen.State.Code.Flat {
			code = c.box("tree", "source", lang.CodeLabel, "")
		}
		name := cmp.Or(when(c.SampleWeights(), lang.SampleWeights), lang.OptionalWeights)
		weights := c.box("weights", "weights", name, lang.WeightsHint)
		return pair.Body(code,
			maybe(c.Screen.View.ChecksCode || c.Screen.State.Weights.Set, weights), message())
	}
	// The mirror lies under the box, and marks the symbol that is lit.
	return div("boxes prose",
		app.Div().Class("mirror").ID("mirror").Aria("hidden", true).Dir("auto"),
		c.typed("text", c.Area("source", lang.TextHint).Aria("label", c.T(lang.TextLabel))),
	)
}

// messageCounts reports whether there is a message that a result may depend on, so that it must be in sight.
// In an embed without the encoded message, only a code's weights and an adaptive code do.
func (c *inputPanel) messageCounts() bool {
	return c.Screen.State.Text.Set && (!c.State.Embed || c.Tab() == session.CodeTab || c.Screen.Variant != nil)
}

// box is a text area with its name above it. It has a row for each line of its text, within bounds.
func (c *inputPanel) box(key, id string, name, hint lang.Phrase) app.UI {
	least, most := 4, 16
	if key == "text" {
		least, most = 1, 4
	}
	value, _ := c.Screen.State.Get(key)
	lines := strings.Count(value, "\n") + 1
	if key == "text" {
		lines += len(value) / 40 // a message wraps
	}
	area := c.Area(id, hint).Rows(max(least, min(lines, most)))
	return app.Label().Class("box").Body(app.Span().Text(c.T(name)), c.typed(key, area))
}

func (c *inputPanel) typed(key string, box app.HTMLTextarea) app.UI {
	value, set := c.Screen.State.Get(key)
	box.Attr("dir", when(key == "text", "auto")).DataSet("unset", when(!set, "1"))
	return c.Field(key, box, value, func(value string) { c.Type(key, value) })
}

func (c *inputPanel) examples() app.UI {
	examples := c.Screen.View.Examples
	items := app.Range(examples).Slice(func(i int) app.UI {
		state := examples[i].State()
		state.View = c.State.View
		open := func(_ app.Context, event app.Event) {
			for _, key := range []string{"ctrlKey", "metaKey", "altKey", "shiftKey"} {
				if event.Get(key).Truthy() {
					return // the link opens elsewhere
				}
			}
			event.PreventDefault()
			c.Do(func() { c.OpenExample(c.Screen.View.Examples[i]) })
		}
		return app.Li().Body(app.A().Attr("href", "#"+state.String()).
			DataSet("do", "example").DataSet("arg", i).OnClick(open).
			Body(app.Strong().Text(c.T(examples[i].Title)), app.Span().Text(c.T(examples[i].Notice))))
	})
	return app.Ul().Class("examples").DataSet("rove", "a").Aria("label", c.T(lang.Examples)).Body(items)
}

// undoButtons makes Undo and Redo. Both are always there, so that no other control moves for them.
func undoButtons(e Env) app.UI {
	return div("history",
		e.QuietIcon("undo-input", "", when(e.History.CanUndo(), e.Undo), "M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7", lang.UndoInput),
		e.QuietIcon("redo-input", "", when(e.History.CanRedo(), e.Redo), "m10 3 3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9", lang.RedoInput),
	)
}
