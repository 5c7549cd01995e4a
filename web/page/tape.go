package page

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
)

// tape draws digits cut into codewords, each under its symbol. It is one stop for Tab, and the arrows move along it.
func (w writer) tape(d report.Digits) app.UI {
	if len(d.Words) == 0 {
		return nothing()
	}
	words, stops := make([]app.UI, len(d.Words)), ".word"
	for i, word := range d.Words {
		words[i] = w.word(word, i == 0)
		if word.Each != nil {
			stops = "button"
		}
	}
	title := app.H3().Body(app.Text(d.Title.In(w.Language())+" "), app.Span().Text(d.Note))
	return app.Div().Class("stream", d.Class).Body(
		maybe(!d.Title.IsZero(), title), app.Div().Class("words").DataSet("rove", stops).Body(words...))
}

func (w writer) word(word report.Word, first bool) app.UI {
	class := "word " + string(word.Stage) + when(word.Marked, " marked")
	tag := when(word.Label != "" && word.Stage != report.Open, w.tag(word.Symbol))
	if word.Action.Name == "" && word.Each == nil {
		return &plainWord{Class: class, Tag: tag, Label: word.Label, Digits: word.Digits, Spelling: word.Spelling, First: first}
	}
	if word.Action.Name != "" {
		return tagged(w.press(word.Action), tag).Class(class).DataSet("label", word.Label).TabIndex(when(!first, -1)).
			Aria("current", when(word.Marked, "step")).Aria("label", when(word.Stage == report.Unsent, word.Label)).
			Body(spelt(word.Digits, word.Spelling)...)
	}
	var digits []app.UI
	for i, digit := range word.Each {
		digits = append(digits, w.press(digit.Action).TabIndex(when(!first || i > 0, -1)).
			Class(when(digit.Spelt, "spelt"), when(digit.Current, "current"), when(digit.Faulty, "faulty")).
			Aria("pressed", digit.Flipped).Aria("label", w.T(lang.FlipDigit, digit.Text, digit.Position)).Text(digit.Text))
	}
	return tagged(app.Span(), tag).Class(class, "flips").DataSet("label", word.Label).Body(digits...)
}

// A plainWord cannot be pressed. It has all that it shows in its fields, as a [node] has.
type plainWord struct {
	app.Compo
	Tag                            symbolTag
	Class, Label, Digits, Spelling string
	First                          bool
}

func (w *plainWord) Render() app.UI {
	return tagged(app.Span(), w.Tag).Class(w.Class).DataSet("label", w.Label).Attr("tabindex", when(w.First, "0")).
		Body(spelt(w.Digits, w.Spelling)...)
}

// spelt writes a codeword, and any digits after it that spell a new symbol.
func spelt(codeword, spelling string) []app.UI {
	if spelling == "" {
		return []app.UI{app.Text(codeword)}
	}
	return []app.UI{app.Text(codeword), app.Span().Class("spelt").Text(spelling)}
}

// readout shows what a decoder has written.
func (w writer) readout(r report.Readout) app.UI {
	return app.P().Class("decoded").DataSet("ahead", r.Ahead).Body(
		app.Span().Text(w.T(lang.Decoded)), app.Text(" "), app.Bdi().ID("decoded").Text(r.Text))
}

func set(s report.Set) app.UI {
	var words []app.UI
	for _, w := range s.Words {
		body := []app.UI{app.Text(w.Digits), maybe(w.Label != "", app.Small().Text(" "+w.Label))}
		var word app.UI = app.Code().Body(body...)
		if w.Marked {
			word = app.Mark().Body(body...)
		}
		words = append(words, word, app.Text(" "))
	}
	return app.P().Class("set").Body(append(words, app.Text(when(len(words) == 0, "∅")+s.More))...)
}
