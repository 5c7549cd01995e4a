package page

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/widget"
)

// viewRoot draws a view or its variant as one component. Were they two, go-app
// would rebuild the input between them, and the list of methods would lose the focus.
type viewRoot struct {
	app.Compo
	Env widget.Env
}

// CompoID keeps go-app from turning one view into another.
func (c *viewRoot) CompoID() string { return c.Env.Screen.View.Name }

func (c *viewRoot) Render() app.UI {
	return widget.Panels(c.Env)
}
