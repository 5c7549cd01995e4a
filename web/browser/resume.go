//go:build js

package browser

import "huffman-playground/web/session"

// A page that is left saves its history in sessionStorage, which belongs to the one tab, and takes it
// up again after a reload. The record is there only while the page is out of sight, so that
// after a crash an old one cannot pass for newer than the address.

// savedBudget is the most that is saved of earlier entries, in bytes. Browsers allow about 2.5 million characters.
const savedBudget = 1 << 20

func (p *page) savedKey() string { return "huffman-playground.history " + p.Editor.Place.Address }

// resume takes up what the page saved, and sees that it saves again. An embed always starts from its link.
func (p *page) resume() {
	if p.Editor.State.Embed && !p.Editor.State.Presenting {
		return
	}
	kept, own := storage("sessionStorage"), ""
	take := func() string {
		saved := kept.try("getItem", p.savedKey()).text()
		kept.try("removeItem", p.savedKey())
		return saved
	}
	if saved := take(); saved != "" {
		linked, id := p.Editor.State, browserEntry()
		if arrival() == "reload" { // the browser forgets its entry's ID if the address was written while it reloaded
			id = session.SavedAt(saved)
		}
		p.Resume(saved, id)
		if p.Editor.State != linked {
			p.afterRender(p.followAddress) // which may have been a moment behind
		}
	}
	save := func() {
		own = p.Session.Save(savedBudget)
		if kept.try("setItem", p.savedKey(), own).err != nil {
			own = p.Session.Save(0)
			kept.try("setItem", p.savedKey(), own)
		}
	}
	window.on("beforeunload", func(value) { save() }) // in good time for the next page, but not in every browser
	window.on("pagehide", func(value) { save() })
	document.on("visibilitychange", func(value) { // a phone may drop a hidden tab without another word
		if document.get("hidden").truthy() {
			save()
		} else if saved := take(); saved != "" && saved != own { // Back has woken this page after a later one
			p.Resume(saved, "")
			p.redraw()
		}
	})
}
