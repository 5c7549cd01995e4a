//go:build js

package browser

import "strconv"

const weightSlider = `[data-field="weight"]`

// listenToSliders starts and ends the drags of weights. The sliders report their own moves.
func (p *page) listenToSliders() {
	hold := func(slider value) {
		p.do(func() { p.Editor.Slider.Hold(atoi(slider.closest("tr").attr("data-s"))) })
	}
	var held value // by a mouse, a finger or a key
	var byKey bool
	var thaw func()
	take := func(slider value, key bool) {
		if !held.exists() {
			held, byKey, thaw = slider, key, p.keepInPlace(slider)
		}
	}
	release := newTimer(func() { // after the slider's last move
		if !held.exists() {
			return
		}
		thaw()
		if !byKey || held.get("value").text() == held.attr("max") { // keys make one drag, as far as the scale goes
			hold(held)
		}
		held = value{}
	})
	// A finger that slides makes the browser cancel its pointer, so a touch has an end of its own.
	for _, name := range []string{"pointerup", "touchend", "touchcancel", "contextmenu", "keyup"} {
		document.on(name, func(value) {
			if held.exists() && byKey == (name == "keyup") {
				release.start(0)
			}
		})
	}
	window.on("blur", func(value) { release.start(0) })
	document.on("pointerdown", func(event value) {
		if slider := event.get("target").closest(weightSlider); slider.exists() {
			take(slider, false)
			hold(slider)
		}
	})
	// A table is one stop for Tab, and its rows have the focus. Left and right go on to a row's slider.
	document.capture("keydown", func(event value) {
		step := map[string]string{"ArrowLeft": "stepDown", "ArrowRight": "stepUp"}[event.get("key").text()]
		if step == "" {
			return
		}
		slider := event.get("target").closest("tr").call("querySelector", weightSlider)
		if !slider.exists() || modified(event) || p.Editor.State.Slide {
			return
		}
		take(slider, true)
		if !slider.is(event.get("target")) {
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
	pixels := func(n float64) string { return strconv.FormatFloat(n, 'f', -1, 64) + "px" }
	frozen := append(document.findAll("main :is(.problem, section.lead, section.main)"), slider.closest("table").findAll("thead th")...)
	styles := make([]string, len(frozen))
	for i, element := range frozen {
		styles[i] = "width:" + pixels(element.measure("width")) + ";height:" + pixels(element.measure("height")) +
			";clear:" + window.call("getComputedStyle", element).get("clear").text()
	}
	for i, element := range frozen {
		element.get("style").set("cssText", styles[i])
	}
	html.call("setAttribute", "data-dragging", "")

	const sentence = 120 // pixels, at the foot of the window. It must not cover the row that it is about.
	top, foot, holding := slider.measure("top"), window.get("innerHeight").number()-sentence, true
	html.call("toggleAttribute", "data-low-row", top > foot)
	var follow func()
	follow = func() {
		if holding {
			window.call("scrollBy", 0, slider.measure("top")-top)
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
		// At the top of the page the totals stay in sight, if the row does too.
		if now := slider.measure("top"); window.get("scrollY").number() > 0 || now > foot {
			window.call("scrollBy", 0, now-top)
		}
	}
}
