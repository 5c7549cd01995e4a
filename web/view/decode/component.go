package decode

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/widget"
)

// Draw draws the view.
func Draw(c widget.Env) app.UI {
	return c.Main(
		c.Top(&widget.Input{Env: c, Message: true}, &digitsBox{Env: c}),
		c.Figure(nil),
		c.Panel(link.StepsPanel, steps(c)),
		c.Panel(link.BitsPanel, realBits(c)),
		c.Panel(link.BitsPanel, c.Piece("tape", tape)),
		widget.Maybe(c.State.Show != 0, c.Panel(link.TablePanel, c.CodeTable())),
		c.Panel(link.BitsPanel, c.Piece("fixed-pass", fixedPass)),
	)
}

func steps(c widget.Env) app.UI {
	if readingOf(c.Screen) == nil {
		return widget.Nothing()
	}
	return widget.Section("steps result", c.T(lang.StepsTitle), c.Timeline(stepSentence(c.Screen)))
}

// digitsBox takes the digits, and says what they decode to.
type digitsBox struct {
	app.Compo
	Env widget.Env
}

// TakesInput keeps the box on the page while the input is refused.
func (b *digitsBox) TakesInput() {}

func (b *digitsBox) Render() app.UI {
	actions := Actions{b.Env.Editor}
	return b.Env.DigitsBox(b.Env.Coding().SampleDigits, actions.TypeDigits, actions.UseMessage, decoded(b.Env))
}

func decoded(c widget.Env) app.UI {
	r := readingOf(c.Screen)
	if r == nil || c.Screen.Stale {
		return widget.Nothing()
	}
	_, emitted := r.At(c.Screen.Tree, c.Screen.Step)
	return widget.Div("", c.Decoded(emitted, len(r.Symbols), func(at int) int { return r.Symbols[at] }),
		c.Flipped(r.flipNotice(), func() { Actions{c.Editor}.Flip(c.State.Flip) }), c.Parts(r.fault(c.Screen))[0])
}
