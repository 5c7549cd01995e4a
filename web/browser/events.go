//go:build js

package browser

import (
	"math/rand/v2"
	"strconv"

	"huffman-playground/web/session"
)

// listen handles every control of the page with a few listeners on the document.
func (p *page) listen() {
	document.on("input", p.edit)
	document.on("click", p.click)
	document.on("keydown", p.key)
	document.on("focusin", p.leaveExamples)
	document.on("pointerdown", p.leaveExamples)
}

// leaveExamples closes their menu once the reader is elsewhere, since it covers other controls.
func (p *page) leaveExamples(event value) {
	if p.IsOpen(session.Examples) && !event.get("target").closest(".examples,.menus").exists() {
		p.do("fold", session.Examples)
	}
}

func (p *page) click(event value) {
	target := event.get("target")
	if p.frame.dragged {
		return
	}
	if target.get("tagName").text() == "DIALOG" { // its backdrop
		p.do("share", "")
		return
	}
	control := target.closest("[data-do]")
	if !control.exists() || control.attr("aria-disabled") != "" {
		return
	}
	if control.get("tagName").text() == "A" {
		if modified(event) {
			return // the link opens in a new tab
		}
		event.call("preventDefault")
	}
	unpins := control.attr("data-do") == "pin" && atoi(control.attr("data-arg")) == p.Pinned
	p.activate(control)
	if unpins {
		p.point(noSymbol) // a finger never moves off the symbol
	}
}

func modified(event value) bool {
	return event.get("ctrlKey").truthy() || event.get("metaKey").truthy() || event.get("altKey").truthy() || event.get("shiftKey").truthy()
}

// activate does what a control stands for, and sees that the focus is not lost
// if the control goes away or comes to stand for something else.
func (p *page) activate(control value) {
	action, arg := control.attr("data-do"), control.attr("data-arg")
	hadFocus, node := control.is(document.get("activeElement")), control.attr("data-node")
	place, section := placeOf(control), control.closest("section")
	p.do(action, arg)
	switch {
	case !hadFocus:
	case node != "":
		p.focusAfterMove(atoi(node))
	case control.get("isConnected").truthy():
	case action == "example":
		focus(find(`[data-do="fold"][data-arg="examples"]`))
	case action == "share":
	case find(place).exists():
		focus(find(place))
	case section.get("isConnected").truthy() && section.call("querySelector", "button,textarea").exists():
		focus(section.call("querySelector", "button,textarea"))
	default:
		focus(find("main button"))
	}
}

func focus(element value) {
	if element.get("tabIndex").number() < 0 {
		element.call("setAttribute", "tabindex", "-1")
	}
	element.call("focus")
}

// do carries out an action: here if it needs the browser, and otherwise in the session.
func (p *page) do(action, arg string) {
	switch action {
	case "choose-file":
		find("input[type=file]").call("click")
	case "gzip":
		p.saveGzip()
	case "copy":
		p.copy(arg)
	case "download":
		p.download()
	case "print":
		p.do("share", "")
		window.call("print")
	case "fit":
		p.fit()
	case "zoom-by":
		p.zoomBy(float64(atoi(arg)))
	case "new-exercise":
		p.do("exercise", strconv.Itoa(1000+rand.IntN(9000)))
	default:
		if action == "view" || action == "example" || action == "exercise" || action == "improve" {
			p.flushAddress() // so that Back finds what was last typed
		}
		if action == "open" || action == "pin" {
			p.frame.target = atoi(arg)
		}
		p.update(p.Do(action, arg))
	}
}

func atoi(text string) int {
	n, err := strconv.Atoi(text)
	if err != nil {
		return noSymbol
	}
	return n
}
