package page

import (
	"strconv"

	"huffman-playground/web/report/figure"
)

// A symbolTag is what an element about one symbol has in its attributes. Any other element has the zero tag.
type symbolTag struct {
	S   string // data-s: the symbol's number, by which it is lit everywhere
	Hue string // data-hue: its colour
}

// tag returns a symbol's tag. So a leaf, its row and its digits cannot disagree.
func (e Env) tag(symbol int) symbolTag {
	if symbol < 0 {
		return symbolTag{}
	}
	// In a larger alphabet few symbols are drawn side by side, and choosing all their colours would be slow.
	const mostChosen = 512
	hue := symbol % figure.HueCount
	if shown := e.Coding(); shown != nil && symbol < len(shown.Symbols) && len(e.Screen.Whole.Symbols) <= mostChosen {
		hue = e.Screen.Hue(symbol)
	}
	return symbolTag{strconv.Itoa(symbol), strconv.Itoa(hue)}
}

// tagged gives an element a symbol's tag.
func tagged[E interface{ Attr(string, any) E }](element E, tag symbolTag) E {
	return element.Attr("data-s", tag.S).Attr("data-hue", tag.Hue)
}
