//go:build js

package browser

import (
	"strconv"
	"strings"
)

// showSlide takes the focus into a slide and back, and shrinks the type of one that would not fit.
func (p *page) showSlide() {
	if now := p.Editor.Presenting; now != p.share.presenting {
		p.share.presenting = now
		button := `[data-do="present"]`
		if now {
			button = `[data-do="end-presenting"]`
		}
		// After the rule that keeps the focus near a button that has gone.
		p.afterRender(func() { find(button).call("focus", object{"preventScroll": true}) })
		window.call("scrollTo", 0, 0)
	}
	if !p.Editor.State.Slide {
		return
	}
	const least, step = 50, 6 // per cent
	app := find("#app")
	for scale := 100; scale >= least; scale -= step {
		html.get("style").call("setProperty", "--slide-scale", strconv.Itoa(scale))
		if app.get("scrollHeight").number() <= app.get("clientHeight").number() &&
			app.get("scrollWidth").number() <= app.get("clientWidth").number() {
			return
		}
	}
}

// postSteps tells embed.js which way a slide can still step.
func (p *page) postSteps() {
	if p.Editor.State.Slide && p.Editor.Place.Framed {
		post(object{"huffman": "steps", "step": p.Editor.Screen.Step, "steps": p.Editor.Screen.Steps})
	}
}

// clickerKeys are the keys that a clicker sends, with the way that each goes.
var clickerKeys = map[string]int{
	"PageDown": 1, " ": 1, "ArrowRight": 1, "ArrowDown": 1, "PageUp": -1, "ArrowLeft": -1, "ArrowUp": -1,
}

// clicker handles a clicker's key in an embed, and reports whether it did.
func (p *page) clicker(key string, event value) bool {
	by, target := clickerKeys[key], event.get("target")
	if key == " " && event.get("shiftKey").truthy() {
		by = -1
	} else if modified(event) {
		return false
	}
	paging := strings.HasPrefix(key, "Page")
	switch {
	case by == 0 || !p.Editor.State.Embed || p.Sharing.Section != "":
		return false
	case !p.Editor.State.Slide: // a deck must move on all the same, and any other page will ignore this
		if paging && !target.closest("input,select").exists() {
			moveDeck(by)
		}
		return false
	case !paging && target.closest("textarea,select,input:not([type=range])").exists():
		return false
	}
	p.stepSlide(by)
	return true
}

// stepSlide takes a step, or moves the deck on if there is none left that way.
func (p *page) stepSlide(by int) {
	if to := p.Editor.Screen.Step + by; 0 <= to && to <= p.Editor.Screen.Steps {
		p.do(func() { p.Editor.GoToStep(to) })
	} else if p.Editor.Place.Framed {
		window.get("parent").call("focus") // or the next key would come to a slide that is out of sight
		moveDeck(by)
	}
}

// moveDeck asks reveal.js for its next or its previous slide.
func moveDeck(by int) {
	if by > 0 {
		post(`{"method":"next"}`)
	} else {
		post(`{"method":"prev"}`)
	}
}
