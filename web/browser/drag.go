//go:build js

package browser

import (
	"strconv"

	"huffman-playground/web/session"
)

const weightSlider = `[data-field="weight"]`

// listenToSliders starts and ends the drags of weights. The sliders report their own moves.
func (p *page) listenToSliders() {
	hold := func(slider value) {
		p.do(func() { session.Hold(p.Editor, atoi(slider.closest("tr").attr("data-s"))) })
	}
	var held value // by a mouse or a finger
	var thaw func()
	document.on("pointerdown", func(event value) {
		if slider := event.get("target").closest(weightSlider); slider.exists() && !held.exists() {
			held, thaw = slider, p.keepInPlace(slider)
			hold(slider)
		}
	})
	release := newTimer(func() { // after the slider's last move
		if held.exists() {
			thaw()
			hold(held)
			held = value{}
		}
	})
	// A finger that slides makes the browser cancel its pointer, so a touch has an end of its own.
	for _, name := range []string{"mouseup", "touchend", "touchcancel", "contextmenu"} {
		document.on(name, func(value) { release.start(0) })
	}
	// A table is one stop for Tab, and its rows have the focus. Left and right go on to a row's slider.
	document.capture("keydown", func(event value) {
		step := map[string]string{"ArrowLeft": "stepDown", "ArrowRight": "stepUp"}[event.get("key").text()]
		if step == "" || modified(event) || p.Editor.State.Slide {
			return
		}
		if slider := event.get("target").try("querySelector", ":scope > td "+weightSlider); slider.exists() {
			event.call("preventDefault")
			event.call("stopPropagation")
			slider.call("focus")
			hold(slider)
			slider.call(step)
			slider.call("dispatchEvent", construct("Event", "input", object{"bubbles": true}))
		}
	})
}

// keepInPlace keeps a slider under the pointer until thaw is called. The panels around it and the
// columns of its table keep their sizes, and the page scrolls by whatever else comes or goes above it.
func (p *page) keepInPlace(slider value) (thaw func()) {
	edge := func(element value, name string) float64 {
		return element.call("getBoundingClientRect").get(name).number()
	}
	pixels := func(n float64) string { return strconv.FormatFloat(n, 'f', -1, 64) + "px" }
	frozen := append(document.findAll("main :is(.problem, section.lead, section.main)"), slider.closest("table").findAll("thead th")...)
	styles := make([]string, len(frozen))
	for i, element := range frozen {
		styles[i] = "width:" + pixels(edge(element, "width")) + ";height:" + pixels(edge(element, "height")) +
			";clear:" + window.call("getComputedStyle", element).get("clear").text()
	}
	for i, element := range frozen {
		element.get("style").set("cssText", styles[i])
	}
	html.call("setAttribute", "data-dragging", "")

	top, holding := edge(slider, "top"), true
	var follow func()
	follow = func() {
		if holding {
			window.call("scrollBy", 0, edge(slider, "top")-top)
			p.afterRender(follow)
		}
	}
	p.afterRender(follow)
	return func() {
		holding = false
		html.call("removeAttribute", "data-dragging")
		for _, element := range frozen {
			element.call("removeAttribute", "style")
		}
	}
}
