//go:build js

package browser

import "huffman-playground/core/practice"

// tallyKey is the page's one entry in localStorage, which a course site may share.
const tallyKey = "huffman-playground.practice.v1"

// storage returns localStorage or sessionStorage, or an error where it is forbidden. Its getter
// throws in a sandbox, and Go catches only what a call throws.
func storage(name string) value { return window.get("Reflect").try("get", window, name) }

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
