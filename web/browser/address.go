//go:build js

package browser

import (
	"huffman-playground/web/link"
	"huffman-playground/web/session"
)

// address keeps the browser's history in step with the session's. Each entry of the
// browser's has a link as its address, and the ID of one of the session's as its state.
type address struct {
	pending  *timer
	due      link.State // what the address should show
	entry    string     // the session's entry that the browser should be at
	stops    int        // the history's Stops, when the address last followed it
	push     bool       // the browser has still to make an entry of its own for that
	refusals int        // of the browser, since it last took an address
	shown    [2]string  // the query and the fragment that the browser has
}

// settleTime is how long typing must pause before the address follows, in
// milliseconds. Safari refuses more than 100 changes in 30 seconds.
const settleTime = 350

func (p *page) listenToAddress() {
	p.address.pending = newTimer(p.writeAddress)
	p.arrive()
	window.on("hashchange", p.navigated)
	window.on("popstate", p.navigated) // Back to an address with a query is no hashchange
	// Leaving for the address bar or another tab must find the address up to date.
	window.on("blur", func(value) { p.flushAddress() })
}

func splitAddress() (address, query, fragment string) {
	return link.SplitAddress(window.get("location").get("href").text())
}

func queries() []string {
	_, query, fragment := splitAddress()
	return []string{query, fragment}
}

// browserEntry returns the ID that the browser's present entry has, or "".
func browserEntry() string { return window.get("history").get("state").get("huffman").text() }

// navigated follows Back, Forward or a link to this page.
func (p *page) navigated(value) {
	id, now := browserEntry(), queries()
	if [2]string(now) == p.address.shown && (id == p.address.entry || id == "") {
		p.markEntry() // both events tell of one move, and a link to the same place is none
		return
	}
	p.address.pending.stop()
	p.frame.aimedAt, p.light.pointed = nil, noSymbol
	linked, _ := link.Parse(now...)
	returned := linked.Talk == "" && p.Return(id, linked)
	if !returned {
		p.Open(now...)
		p.afterRender(p.showSection)
	}
	p.arrive()
	p.markEntry()
	p.update()
	if returned { // the entry may have been left before its address had followed the typing
		p.followAddress()
	}
}

// arrive notes that the browser and the session are at the same entry.
func (p *page) arrive() {
	h := p.Editor.History
	p.address = address{
		pending: p.address.pending, due: p.Sharing.Addressed(), entry: h.ID(), stops: h.Stops, shown: [2]string(queries()),
	}
}

// markEntry gives the browser's entry its ID, and leaves its address as it is.
func (p *page) markEntry() {
	a := &p.address
	if p.Editor.State.Embed || a.push || browserEntry() == a.entry {
		return
	}
	if window.get("history").try("replaceState", object{"huffman": a.entry}, "").err != nil {
		a.pending.start(settleTime)
	}
}

// followAddress brings the address after the session.
func (p *page) followAddress() {
	a, h := &p.address, p.Editor.History
	switch {
	case p.Editor.State.Presenting && p.Editor.State.Showing > 0:
		// A talk is no entry of the session's, so a reload or Back opens its link again, at this screen.
		if talk := p.Editor.TalkLink(p.Editor.State.Showing); talk != a.due {
			a.entry, a.due = "", talk
			p.writeAddress()
		}
	case p.Editor.State.Embed: // its history is the host page's
	case h.Stops != a.stops:
		p.flushAddress() // so that the entry that is left has what was last typed
		a.entry, a.due, a.stops, a.push = h.ID(), p.Sharing.Addressed(), h.Stops, !p.Editor.Place.Framed
		p.frame.aimedAt = nil
		p.writeAddress()
	default:
		a.due = p.Sharing.Addressed()
		if a.entry != h.ID() {
			a.entry = h.ID()
			p.markEntry() // at once, since a reload may come before the address
		}
		a.pending.start(settleTime)
	}
}

func (p *page) flushAddress() {
	if p.address.pending.running() {
		p.writeAddress()
	}
}

func (p *page) writeAddress() {
	a := &p.address
	a.pending.stop()
	wanted, worthIt := session.Fragment(a.due)
	if !worthIt {
		wanted = a.shown[1]
	}
	method := "replaceState"
	if a.push {
		method = "pushState"
	} else if a.shown == [2]string{"", wanted} && browserEntry() == a.entry {
		return
	}
	// Keys that came in the query are in the fragment now.
	url := p.Editor.Place.Address + "#" + wanted
	if window.get("history").try(method, object{"huffman": a.entry}, "", url).err == nil {
		a.push, a.refusals, a.shown = false, 0, [2]string(queries())
		return
	}
	// Safari relents within 30 seconds. A sandbox never does, so the waits double, and end.
	const mostRetries = 7
	if a.refusals < mostRetries {
		a.pending.start(settleTime << a.refusals)
		a.refusals++
	}
}
