//go:build js

package browser

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// runEngine shows a component, and never returns. Our go-app shows the route "/" at
// any address: see web/site/goapp/4-one-page.patch.
func runEngine(root app.Composer, restore *func()) {
	*restore = func() {}
	app.Route("/", func() app.Composer { return root })
	app.RunWhenOnBrowser()
}
