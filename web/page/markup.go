package page

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// Nothing holds the place of something that is not shown. go-app matches
// children by position, so leaving one out would have it rebuild all that follow.
func Nothing() app.UI { return app.Text("") }

// Maybe returns an element if the condition holds, and otherwise [Nothing].
func Maybe(condition bool, element app.UI) app.UI {
	if condition {
		return element
	}
	return Nothing()
}

// When returns a value if the condition holds, and otherwise the zero value.
// go-app leaves out an attribute that is "".
func When[T any](condition bool, value T) (zero T) {
	if condition {
		return value
	}
	return zero
}

// Div makes a div of a class.
func Div(class string, body ...app.UI) app.UI { return app.Div().Class(class).Body(body...) }

// Section makes a section with a name for screen readers.
func Section(class, name string, body ...app.UI) app.UI {
	return app.Section().Class(class).Aria("label", name).Body(body...)
}

// Bar sets things in a row, spread to both ends.
func Bar(body ...app.UI) app.UI { return Div("bar", body...) }

// Group gives several controls one name.
func Group(class, name string, body ...app.UI) app.HTMLDiv {
	return app.Div().Class(class).Role("group").Aria("label", name).Body(body...)
}

// Percent writes a share for CSS.
func Percent(share float64) string { return strconv.FormatFloat(100*share, 'f', 1, 64) + "%" }

// Segment makes a bar that takes a share of its track.
func Segment(share float64) app.HTMLI { return app.I().Attr("style", "width:"+Percent(share)) }

// SVG makes an element of a drawing.
func SVG(tag string) app.HTMLElem { return app.Elem(tag).XMLNS("http://www.w3.org/2000/svg") }

// The paths of icons that several components use.
const (
	Cross   = "M4 4l8 8M12 4l-8 8"
	down    = "M4 6l4 4 4-4"
	back    = "M10 3 5 8l5 5"
	forward = "M6 3l5 5-5 5"
)

// Icon draws a path in a square of 16.
func Icon(path string) app.UI { return &icon{Path: path} }

type icon struct {
	app.Compo
	Path string
}

func (i *icon) Render() app.UI {
	return SVG("svg").Class("icon").Attr("viewBox", "0 0 16 16").Aria("hidden", true).
		Body(SVG("path").Attr("d", i.Path))
}

// Live holds sentences that a screen reader says whenever they change.
func Live(body ...app.UI) app.UI { return app.Div().Class("said").Aria("live", "polite").Body(body...) }

// Scroller holds something wide, which the keyboard can scroll sideways.
func Scroller(name string, body ...app.UI) app.UI {
	return Group("scroller", name, body...).TabIndex(0)
}
