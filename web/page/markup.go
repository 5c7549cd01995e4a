package page

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// nothing holds the place of something that is not shown. go-app matches
// children by position, so leaving one out would have it rebuild all that follow.
func nothing() app.UI { return app.Text("") }

// maybe returns an element if the condition holds, and otherwise [nothing].
func maybe(condition bool, element app.UI) app.UI {
	if condition {
		return element
	}
	return nothing()
}

// when returns a value if the condition holds, and otherwise the zero value.
// go-app leaves out an attribute that is "".
func when[T any](condition bool, value T) (zero T) {
	if condition {
		return value
	}
	return zero
}

// div makes a div of a class.
func div(class string, body ...app.UI) app.UI { return app.Div().Class(class).Body(body...) }

// namedSection makes a section with a name for screen readers.
func namedSection(class, name string, body ...app.UI) app.UI {
	return app.Section().Class(class).Aria("label", name).Body(body...)
}

// toolbar sets things in a row, spread to both ends.
func toolbar(body ...app.UI) app.UI { return div("bar", body...) }

// namedGroup gives several controls one name.
func namedGroup(class, name string, body ...app.UI) app.HTMLDiv {
	return app.Div().Class(class).Role("group").Aria("label", name).Body(body...)
}

// percent writes a share for CSS.
func percent(share float64) string { return strconv.FormatFloat(100*share, 'f', 2, 64) + "%" }

// barSegment makes a bar that takes a share of its track.
func barSegment(share float64) app.HTMLI { return app.I().Attr("style", "width:"+percent(share)) }

// svg makes an element of a drawing.
func svg(tag string) app.HTMLElem { return app.Elem(tag).XMLNS("http://www.w3.org/2000/svg") }

// The paths of icons that several components use.
const (
	cross   = "M4 4l8 8M12 4l-8 8"
	down    = "M4 6l4 4 4-4"
	back    = "M10 3 5 8l5 5"
	forward = "M6 3l5 5-5 5"
)

// iconOf draws a path in a square of 16.
func iconOf(path string) app.UI { return &icon{Path: path} }

type icon struct {
	app.Compo
	Path string
}

func (i *icon) Render() app.UI {
	return svg("svg").Class("icon").Attr("viewBox", "0 0 16 16").Aria("hidden", true).
		Body(svg("path").Attr("d", i.Path))
}

// liveRegion holds sentences that a screen reader says whenever they change.
func liveRegion(body ...app.UI) app.UI {
	return app.Div().Class("said").Aria("live", "polite").Body(body...)
}

// scroller holds something wide, which the keyboard can scroll sideways.
func scroller(name string, body ...app.UI) app.UI {
	return namedGroup("scroller", name, body...).TabIndex(0)
}
