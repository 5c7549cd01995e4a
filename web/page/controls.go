package page

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
)

// This file draws the controls of a report.

// press makes the button of an action. A disabled one can still hold the focus.
func (w writer) press(action report.Action) app.HTMLButton {
	button := app.Button().Type("button").DataSet("do", action.Name).DataSet("arg", action.Arg)
	if handler := w.handler(action); handler != nil {
		return button.OnClick(handler, app.EventScope(action.Name, action.Arg))
	}
	return button.Aria("disabled", true)
}

func (w writer) button(b report.Button) app.UI {
	button := w.press(b.Action).Class(string(b.Look)).Body(app.Span().Body(w.Rich(b.Label)...))
	if b.Look == report.Toggle || b.Look == report.Tick || b.Look == report.Radio {
		button.Aria("pressed", b.On)
	}
	return button
}

func (w writer) field(f report.Field) app.UI {
	id, edit := cmp.Or(f.ID, f.Name), func(value string) { w.refuse(f.Edit(&w.State, value)) }
	class, sample := when(f.Digits, "digits"), when(f.Sample, "1")
	var control app.HTML
	switch f.Form {
	case report.Menu:
		return w.menu(f.Name, f.Label.In(w.Language()), f.Options, f.Value, edit)
	case report.ToCopy:
		return div("field", app.Span().Body(w.Rich(f.Label)...), w.Selectable(f.Name, f.Label.Phrase, f.Value))
	case report.Slider:
		control, class = rangeInput(f.Least, f.Most).ID(id), "slider"
	case report.Lines:
		control = w.Area(id, f.Hint).Class(class).DataSet("unset", sample)
	case report.OneLine:
		line := w.Line(id, f.Hint).Class(class).DataSet("unset", sample).
			Aria("invalid", when(f.Invalid, "true")).Aria("describedby", f.DescribedBy)
		if handler := w.handler(f.Enter); handler != nil {
			line.On("keydown", onEnter(handler), app.EventScope(f.Enter.Name, f.Enter.Arg))
		}
		control = line
	}
	return app.Div().Class("field", when(f.Form == report.Slider, class)).Body(
		app.Label().Attr("for", id).Body(w.Rich(f.Label)...), w.Field(f.Name, control, f.Value, edit))
}

func onEnter(handler app.EventHandler) app.EventHandler {
	return func(ctx app.Context, event app.Event) {
		if event.Get("key").String() == "Enter" && !event.Get("isComposing").Truthy() {
			handler(ctx, event)
		} else {
			ctx.PreventUpdate()
		}
	}
}

// tools has the component of each [report.Tool].
var tools = map[report.Tool]func(Env) app.UI{
	report.SaveGzip:     saveGzip,
	report.Kinds:        kindsMenu,
	report.Tally:        tally,
	report.NextExercise: nextExercise(""),
	report.DueExercise:  nextExercise("primary"),
}

// saveGzip offers the input as a real compressed file.
func saveGzip(e Env) app.UI {
	return div("buttons",
		e.Button("gzip", "", when(!e.Screen.Stale, e.Browser.SaveGzip)).Class("primary").Text(e.T(lang.GzipDownload)),
		progress(e, true),
		e.Hint(when(e.Place.Confined, lang.SavingMayFail.With())))
}
