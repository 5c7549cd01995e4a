//go:build js

package browser

import "huffman-playground/web/session"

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
