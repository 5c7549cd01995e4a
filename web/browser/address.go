//go:build js

package browser

import "strings"

// address keeps the address bar and the session in step.
type address struct {
	pending *timer
	shown   [2]string // the query and the fragment that the session is known to match
}

// settleTime is how long typing must pause before the address follows, in
// milliseconds. Safari refuses more than 100 changes in 30 seconds.
const settleTime = 350

func (p *page) listenToAddress() {
	p.address = address{pending: newTimer(func() { p.writeAddress(false) }), shown: queries()}
	open := func(value) {
		if now := queries(); now != p.address.shown {
			p.address.pending.stop()
			p.address.shown, p.frame.aimedAt, p.light.pointed = now, nil, noSymbol
			p.Open(now[:]...)
			p.startJob()
			p.render()
			p.player.stop()
		}
	}
	window.on("hashchange", open)
	window.on("popstate", open) // Back to an address with a query is no hashchange
	// Leaving for the address bar or another tab must find the address up to date.
	window.on("blur", func(value) { p.flushAddress() })
}

func queries() [2]string {
	location := window.get("location")
	return [2]string{location.get("search").text(), strings.TrimPrefix(location.get("hash").text(), "#")}
}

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
	if !worthIt || p.address.shown == [2]string{"", wanted} {
		return
	}
	method := "replaceState"
	if push {
		method = "pushState"
	}
	// Keys that came in the query are in the fragment now.
	window.get("history").call(method, nil, "", strings.TrimSuffix(p.Place.Address+"#"+wanted, "#"))
	p.address.shown = queries()
}
