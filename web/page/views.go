package page

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/link"
	"huffman-playground/web/view/check"
	"huffman-playground/web/view/compare"
	"huffman-playground/web/view/decode"
	"huffman-playground/web/view/practice"
	"huffman-playground/web/view/why"
	"huffman-playground/web/widget"
)

// drawers has the functions that draw the views which list no panels.
var drawers = [link.ViewCount]func(widget.Env) app.UI{
	link.DecodeView:   decode.Draw,
	link.CompareView:  compare.Draw,
	link.CheckView:    check.Draw,
	link.WhyView:      why.Draw,
	link.PracticeView: practice.Draw,
}

// viewRoot draws a view or its variant as one component. Were they two, go-app
// would rebuild the input between them, and the list of methods would lose the focus.
type viewRoot struct {
	app.Compo
	Env widget.Env
}

// CompoID keeps go-app from turning one view into another.
func (c *viewRoot) CompoID() string { return c.Env.Screen.View.Name }

func (c *viewRoot) Render() app.UI {
	if c.Env.Screen.Panels() == nil {
		return drawers[c.Env.State.View](c.Env)
	}
	return widget.Panels(c.Env)
}
