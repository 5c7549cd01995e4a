//go:build js

package browser

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// This file starts go-app's engine, and keeps it away from what it would trip
// on if it were built without the patches of web/site/goapp.

// runEngine shows a component at the page's own address, and never returns. It
// sets restore to a function that must be called once the component is mounted.
func runEngine(root app.Composer, restore *func()) {
	location, history, objects := window.get("location"), window.get("history"), window.get("Object")

	// The router panics on a fragment that is no valid URL, such as #text=100%,
	// and scrolls to any element that the fragment names. So it starts without one.
	address := location.get("href").text()
	history.try("replaceState", history.get("state"), "", strings.TrimSuffix(address, location.get("hash").text()))

	// The engine sweeps localStorage at its start. In a sandbox that throws, and
	// on a course site the entries are not ours. So it is shown an empty one.
	storage := objects.call("getOwnPropertyDescriptor", window, "localStorage")
	objects.call("defineProperty", window, "localStorage", object{"value": object{"length": 0}, "configurable": true})

	*restore = func() {
		history.try("replaceState", history.get("state"), "", address)
		if storage.exists() {
			objects.call("defineProperty", window, "localStorage", storage)
		}
		// The page follows links and history by itself, and the router must not.
		for _, handler := range []string{"onclick", "onpopstate", "onresize"} {
			window.set(handler, nil)
		}
	}
	app.RouteWithRegexp("", func() app.Composer { return root }) // the site may be in any folder
	app.RunWhenOnBrowser()
}
