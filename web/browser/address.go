//go:build js

package browser

import (
	"huffman-playground/web/link"
	"huffman-playground/web/session"
)

// address keeps the browser's history in step with the session's. Each entry of the
// browser's has a link as its address, and the ID of one of the session's as its state.
type address struct {
	*page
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

func (a *address) listenToAddress() {
	a.pending = newTimer(a.writeAddress)
	a.arrive()
	window.on("hashchange", a.navigated)
	window.on("popstate", a.navigated) // Back to an address with a query is no hashchange
	// Leaving for the address bar or another tab must find the address up to date.
	window.on("blur", func(value) { a.flushAddress() })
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
func (a *address) navigated(value) {
	id, now := browserEntry(), queries()
	if [2]string(now) == a.shown && (id == a.entry || id == "") {
		a.markEntry() // both events tell of one move, and a link to the same place is none
		return
	}
	a.pending.stop()
	a.frame.aimedAt, a.light.pointed = nil, noSymbol
	linked, _ := link.Parse(now...)
	returned := linked.Talk == "" && a.Return(id, linked)
	if !returned {
		a.Open(now...)
		a.afterRender(a.keyboard.showSection)
	}
	a.arrive()
	a.markEntry()
	a.update()
	if returned { // the entry may have been left before its address had followed the typing
		a.followAddress()
	}
}

// arrive notes that the browser and the session are at the same entry.
func (a *address) arrive() {
	h := a.Editor.History
	a.due, a.entry, a.stops, a.shown = a.Sharing.Addressed(), h.ID(), h.Stops, [2]string(queries())
	a.push, a.refusals = false, 0
}

// markEntry gives the browser's entry its ID, and leaves its address as it is.
func (a *address) markEntry() {
	if a.Editor.State.Embed || a.push || browserEntry() == a.entry {
		return
	}
	if window.get("history").try("replaceState", object{"huffman": a.entry}, "").err != nil {
		a.pending.start(settleTime)
	}
}

// followAddress brings the address after the session.
func (a *address) followAddress() {
	h := a.Editor.History
	switch {
	case a.Editor.State.Presenting && a.Editor.State.Showing > 0:
		// A talk is no entry of the session's, so a reload or Back opens its link again, at this screen.
		if talk := a.Talk.Link(a.Editor.State.Showing); talk != a.due {
			a.entry, a.due = "", talk
			a.writeAddress()
		}
	case a.Editor.State.Embed: // its history is the host page's
	case h.Stops != a.stops:
		a.flushAddress() // so that the entry that is left has what was last typed
		a.entry, a.due, a.stops, a.push = h.ID(), a.Sharing.Addressed(), h.Stops, !a.Editor.Place.Framed
		a.frame.aimedAt = nil
		a.writeAddress()
	default:
		a.entry, a.due = h.ID(), a.Sharing.Addressed()
		// Back may come before the address does. Only the first key of a burst marks the
		// entry, because the browser spends more on that than we do on the keystroke.
		if !a.pending.running() {
			a.markEntry()
		}
		a.pending.start(settleTime)
	}
}

func (a *address) flushAddress() {
	if a.pending.running() {
		a.writeAddress()
	}
}

func (a *address) writeAddress() {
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
	url := a.Editor.Place.Address + "#" + wanted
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
