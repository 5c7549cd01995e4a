//go:build js

package browser

import (
	"huffman-playground/core/practice"
	"huffman-playground/web/session"
)

// storage returns localStorage or sessionStorage, or an error where it is forbidden. Its getter
// throws in a sandbox, and Go catches only what a call throws.
func storage(name string) value { return window.get("Reflect").try("get", window, name) }

// A page that is left saves its history in sessionStorage, which belongs to the one tab, and takes it
// up again after a reload. The record is there only while the page is out of sight, so that
// after a crash an old one cannot pass for newer than the address.

// savedBudget is the most that is saved of earlier entries, in bytes. Browsers allow about 2.5 million characters.
const savedBudget = 1 << 20

func (a *address) savedKey() string { return "huffman-playground.history " + a.Editor.Place.Address }

// resume takes up what the page saved, and sees that it saves again. An embed always starts from its link.
func (a *address) resume() {
	if a.Editor.State.Embed && !a.Editor.State.Presenting {
		return
	}
	kept, own := storage("sessionStorage"), ""
	take := func() string {
		saved := kept.try("getItem", a.savedKey()).text()
		kept.try("removeItem", a.savedKey())
		return saved
	}
	if saved := take(); saved != "" {
		linked, id := a.Editor.State, browserEntry()
		// The browser forgets its entry's ID if the address was written while it reloaded. A talk's screen has none.
		if arrival() == "reload" && linked.Showing == 0 {
			id = session.SavedAt(saved)
		}
		a.Resume(saved, id)
		if a.Editor.State != linked {
			a.afterRender(a.followAddress) // which may have been a moment behind
		}
	}
	save := func() {
		own = a.Session.Save(savedBudget)
		if kept.try("setItem", a.savedKey(), own).err != nil {
			own = a.Session.Save(0)
			kept.try("setItem", a.savedKey(), own)
		}
	}
	window.on("beforeunload", func(value) { save() }) // in good time for the next page, but not in every browser
	window.on("pagehide", func(value) { save() })
	document.on("visibilitychange", func(value) { // a phone may drop a hidden tab without another word
		if document.get("hidden").truthy() {
			save()
		} else if saved := take(); saved != "" && saved != own { // Back has woken this page after a later one
			a.Resume(saved, "")
			a.redraw()
		}
	})
}

// arrival says how the page was reached: "navigate", "reload" or "back_forward".
func arrival() string {
	return window.get("performance").call("getEntriesByType", "navigation").at(0).get("type").text()
}

// tallyKey is the page's one entry in localStorage, which a course site may share.
const tallyKey = "huffman-playground.practice.v1"

// listenToTally reads the student's scores, now and when another tab changes them.
func (p *page) listenToTally() {
	load := func() {
		p.Scores.Tally = practice.ParseTally(storage("localStorage").try("getItem", tallyKey).text())
		p.savedTally = p.Scores.Tally.String()
	}
	load()
	window.on("storage", func(event value) {
		if key := event.get("key").text(); key == tallyKey || key == "" { // it has none if all were cleared
			load()
			p.redraw()
		}
	})
}

// saveTally stores the scores if they have changed. Where it cannot, they last for the visit.
func (p *page) saveTally() {
	text := p.Scores.Tally.String()
	if text == p.savedTally {
		return
	}
	p.savedTally = text
	if text == "" {
		storage("localStorage").try("removeItem", tallyKey)
	} else {
		storage("localStorage").try("setItem", tallyKey, text)
	}
}
