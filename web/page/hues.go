package page

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report/figure"
)

// mostHued is the largest alphabet whose colours are chosen. In a larger one
// few symbols are drawn side by side, and the stylesheet goes by their numbers.
const mostHued = 512

// hues makes the style rules that colour whatever has a symbol's number in
// data-s. So a leaf, its row and its digits cannot disagree. New rules restyle
// all of those, so after a keystroke they wait until the tree has been painted.
type hues struct {
	app.Compo
	Env
}

func (e *hues) Render() app.UI {
	shown, whole := e.Coding(), e.Screen.Whole
	if shown == nil || len(whole.Symbols) > mostHued {
		return nothing()
	}
	return app.Style().Text(hueRules.Get(e.Screen.Cache, [2]*model.Coding{shown, whole}, func() string {
		return writeHueRules(e.Screen.Hues())
	}))
}

var hueRules memo.Slot[[2]*model.Coding, string]

func writeHueRules(hues []int) string {
	var selectors [figure.HueCount][]string
	for symbol, hue := range hues {
		selectors[hue] = append(selectors[hue], `[data-s="`+strconv.Itoa(symbol)+`"]`)
	}
	rules := ""
	for hue, list := range selectors {
		if list != nil {
			rules += strings.Join(list, ",") + "{--hue:var(--hue-" + strconv.Itoa(hue) + ")}"
		}
	}
	return rules
}
