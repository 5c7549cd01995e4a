//go:build js

package browser

import "strings"

// address keeps the address bar and the session in step.
type address struct {
	pending *timer
	shown   string // the fragment that the session is known to match
}

// settleTime is how long typing must pause before the address follows, in
// milliseconds. Safari refuses more than 100 changes in 30 seconds.
const settleTime = 350

func (p *page) listenToAddress() {
	p.address = address{pending: newTimer(func() { p.writeAddress(false) }), shown: fragment()}
	window.on("hashchange", func(value) {
		if now := fragment(); now != p.address.shown {
			p.address.pending.stop()
			p.address.shown, p.frame.aimedAt = now, nil
			p.Open(window.get("location").get("search").text(), now)
			p.startJob()
			p.render()
			p.player.stop()
		}
	})
	// Leaving for the address bar or another tab must find the address up to date.
	window.on("blur", func(value) { p.flushAddress() })
}

func fragment() string { return strings.TrimPrefix(window.get("location").get("hash").text(), "#") }

// follow brings the address after the session. A move is a new entry in history.
func (p *page) follow(moved bool) {
	switch {
	case p.State.Embed: // its history is the host page's
	case moved:
		p.frame.aimedAt = nil
		p.writeAddress(!p.Place.Framed)
	default:
		p.address.pending.start(settleTime)
	}
}

func (p *page) flushAddress() {
	if p.address.pending.running() {
		p.writeAddress(false)
	}
}

func (p *page) writeAddress(push bool) {
	p.address.pending.stop()
	wanted, worthIt := p.Fragment()
	if !worthIt || wanted == p.address.shown && window.get("location").get("search").text() == "" {
		return
	}
	method := "replaceState"
	if push {
		method = "pushState"
	}
	// Keys that came in the query are in the fragment now.
	window.get("history").call(method, nil, "", strings.TrimSuffix(p.Place.Address+"#"+wanted, "#"))
	p.address.shown = fragment()
}
