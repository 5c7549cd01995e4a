package compare

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/session"
	"huffman-playground/web/widget"
)

// Draw draws the view.
func Draw(c widget.Env) app.UI {
	var folded []app.UI
	for _, f := range folds(c.Screen) {
		// An empty text or file has no code, but it can be packed.
		packs := f.name == gzipPart && c.Coding() == nil && c.Tab() != session.TableTab && c.Refusal().IsZero()
		content := func() app.UI { return widget.Unfolded(f.name+"-fold result", c.Piece(f.name, f.draw)) }
		switch {
		case !packs && !(c.Coding() != nil && f.shows(c.Screen)):
			folded = append(folded, widget.Nothing(), widget.Nothing())
		case choosesPanels(c.Screen):
			folded = append(folded, widget.Nothing(), content())
		default:
			folded = append(folded, c.Wanted(f.name, f.wanted, f.title, content)...)
		}
	}
	return c.Main(
		c.Top(&widget.Input{Env: c}, c.Piece("answer", answer)),
		c.Panel(link.TotalsPanel, c.Piece("comparison", comparison)),
		c.Panel(link.TreePanel, c.Piece("method-note", methodNote)),
		c.Figure(c.LimitChoice()),
		widget.Div("theory", folded...),
	)
}

func answer(c widget.Env) app.UI {
	return c.Answer(lang.TotalsTitle, report.Group(describeAnswer(c.Screen)), c.Hint(lang.ComparePick.With()))
}
