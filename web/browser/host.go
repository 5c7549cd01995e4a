//go:build js

package browser

import (
	"math"
	"slices"

	"huffman-playground/web/export"
	"huffman-playground/web/link"
)

// listenToHost speaks with the page around an embed, and with the preview of one.
// Messages with the property huffman are those of embed.js.
func (p *page) listenToHost() {
	window.on("message", func(event value) {
		from, data := event.get("source"), event.get("data")
		switch kind := kindOf(data); {
		case kind == "String" && data.text() == "slide:stop" && p.Player.Playing: // reveal.js has left the slide
			p.do(p.Player.Pause)
		case kind != "Object":
		case from.is(window.get("parent")) && data.get("huffman").text() == "theme":
			if theme := data.get("theme").text(); slices.Contains(link.OptionOf("theme").Names(), theme) {
				p.hostTheme = theme
				p.setAttributes()
			}
		case from.is(window.get("parent")) && data.get("huffman").text() == "step":
			p.slide.stepSlide(int(data.get("by").number()))
		case from.is(find("#preview").get("contentWindow")) && !p.Sharing.HeightChosen:
			if height := int(data.get("height").number()); height > 0 && height != p.Sharing.Height {
				p.Sharing.Height = height
				p.redraw()
			}
		}
	})
	if p.Editor.Place.Framed {
		construct("ResizeObserver", callback(func(value) { postHeight() })).call("observe", document.get("body"))
	}
}

func post(message any) { window.get("parent").call("postMessage", message, "*") }

// postHeight tells the host how tall the embed is, in the words of Canvas and of H5P.
func postHeight() {
	height := math.Ceil(document.get("body").measure("height"))
	post(object{"subject": "lti.frameResize", "height": height})
	post(object{"context": "h5p", "action": "resize", "scrollHeight": height})
}

// postReady tells embed.js that the app can take its picture's place. A figure
// that was made from a block has no picture yet, and needs one for printing.
func (p *page) postReady() {
	if p.Editor.Place.Framed && p.Editor.State.Embed {
		postHeight()
		poster, alt := export.Poster(p.Editor.Screen)
		post(object{"huffman": "ready", "poster": poster, "alt": alt})
	}
}
