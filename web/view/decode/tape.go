package decode

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/session"
	"huffman-playground/web/widget"
)

// tape shows the digits cut into codewords as far as they have been read. Each
// digit is a button that flips it.
func tape(c widget.Env) app.UI {
	r, step := readingOf(c.Screen), c.Screen.Step
	if r == nil || len(r.Digits) == 0 {
		return widget.Nothing()
	}
	perPage := digitsPerPage(c.Screen)
	first, pager := c.Pager(session.StepPages, len(r.Digits), perPage, r.focus(step))
	var words []app.UI
	for _, cut := range cuts(c.Screen, first, min(len(r.Digits), first+perPage)) {
		span := app.Span().DataSet("label", cut.Label)
		switch {
		case cut.whole:
			span.DataSet("s", cut.Symbol).Class(widget.When(cut.Marked, "damaged"))
		case cut.Label != "":
			span.Class("open")
		default:
			span.Class("unread")
		}
		var digits []app.UI
		for at := cut.from; at < cut.to; at++ {
			digits = append(digits, digitButton(c, r, at+1).TabIndex(widget.When(at > first, -1)))
		}
		words = append(words, span.Body(digits...))
	}
	title := c.TermIn("codeword", lang.MeansCodeword, c.T(lang.TapeTitle), c.T(lang.Codewords))
	return widget.Titled("tape result", "tape-title", title, pager,
		app.Div().Class("words").DataSet("rove", "button").Body(words...),
		app.P().Class("hint").Aria("live", "polite").Body(c.Rich(r.damage()...)...),
	)
}

func digitButton(c widget.Env, r *Reading, position int) app.HTMLButton {
	class, digit := widget.When(position == c.Screen.Step, "current"), label.Visible(r.Digits[position-1])
	if r.Fault != nil && position == r.Fault.Position {
		class = "faulty"
	}
	return c.Button("flip", position, func() { Actions{c.Editor}.Flip(position) }).Class(class).
		Aria("pressed", position == r.Flipped).Aria("label", c.T(lang.FlipDigit, digit, position)).Text(digit)
}

// focus returns the digit that the tape shows at a step, unless its pages are turned.
func (r *Reading) focus(step int) int {
	switch {
	case step < r.Steps():
		return max(step-1, 0)
	case r.Flipped > 0:
		return r.Flipped - 1
	case r.Fault != nil:
		return r.Fault.Position - 1
	}
	return 0
}
