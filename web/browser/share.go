//go:build js

package browser

import (
	"encoding/base64"
	"math"

	"huffman-playground/web/export"
	"huffman-playground/web/lang"
)

// sharing is the Share dialog, and what it holds beyond its elements.
type sharing struct {
	*page
	opener   value // gets the focus back
	preview  string
	picture  value
	pictured *export.Format // what the picture was painted from
}

// showShare opens the dialog once go-app has drawn it, and fills in what go-app cannot.
func (s *sharing) showShare() {
	if s.Sharing.Section == "" {
		if s.opener.exists() {
			s.opener.call("focus")
			*s = sharing{page: s.page}
		}
		return
	}
	if s.Schedule.Typing() {
		return
	}
	if dialog := find("dialog"); !dialog.get("open").truthy() {
		s.opener = find(`[aria-haspopup="dialog"]`)
		dialog.call("showModal")
	}
	if frame := find("#preview"); !frame.exists() {
		s.preview = ""
	} else if url := s.Sharing.EmbedURL(); url != s.preview {
		s.preview = url
		frame.get("contentWindow").get("location").call("replace", url) // setting src would add to history
	}
	picture := find("#picture")
	if picture.exists() && (!picture.is(s.picture) || s.pictured != s.Sharing.Format) {
		s.picture, s.pictured = picture, s.Sharing.Format
		go func() { picture.set("src", s.paint().call("toDataURL")) }()
	}
}

// paint draws the dialog's picture on a canvas, at twice its size if a canvas can be that large.
func (s *sharing) paint() value {
	const longestSide, mostPixels = 16000, 16e6
	image := construct("Image")
	svg := []byte(s.Sharing.Export().Text)
	image.set("src", "data:image/svg+xml;base64,"+base64.StdEncoding.EncodeToString(svg))
	report(await(image.call("decode")).err)
	width, height := image.get("naturalWidth").number(), image.get("naturalHeight").number()
	scale := min(2, longestSide/max(width, height), math.Sqrt(mostPixels/(width*height)))
	return scaled(image, int(width*scale), int(height*scale))
}

// Print closes the dialog, and prints the page.
func (s *sharing) Print() {
	s.Sharing.Show("")
	s.afterRender(func() { window.call("print") })
}

// Download saves the screen in the dialog's format.
func (s *sharing) Download() {
	format := s.Sharing.Format
	if format.Name != "PNG" {
		s.Save(format.File, format.Type, s.Sharing.Export().Text)
		return
	}
	go func() {
		var painted value
		var release func()
		painted, release = callbackUntil(func(picture value) {
			save(format.File, picture)
			release()
		})
		s.paint().call("toBlob", painted)
	}()
}

// Copy puts what a field holds on the clipboard, or selects it where that is forbidden.
func (s *sharing) Copy(field string) {
	box := find(`[data-field="` + field + `"]`)
	written := window.get("navigator").get("clipboard").call("writeText", box.get("value"))
	go func() {
		s.Sharing.Outcome = lang.Copied
		if await(written).err != nil {
			box.call("focus")
			box.call("select")
			if !document.call("execCommand", "copy").truthy() {
				s.Sharing.Outcome = lang.CopyByHand
			}
		}
		s.redraw()
	}()
}

// Save hands a text to the browser as a download.
func (s *sharing) Save(name, mediaType, content string) {
	save(name, blob(mediaType, arrayOf([]byte(content))))
}

// OpenPage shows a page of HTML in a new tab, or saves it where tabs are
// forbidden. Its address lasts as long as this page, so that it can be reloaded.
func (s *sharing) OpenPage(content string) {
	file := blob("text/html", arrayOf([]byte(content)))
	if !window.try("open", window.get("URL").call("createObjectURL", file)).exists() {
		save("huffman.html", file)
	}
}

func blob(mediaType string, parts ...any) value {
	list := construct("Array")
	list.call("push", parts...)
	return construct("Blob", list, object{"type": mediaType})
}

// save hands a Blob to the browser as a download.
func save(name string, content value) {
	urls := window.get("URL")
	url := urls.call("createObjectURL", content)
	anchor := document.call("createElement", "a")
	anchor.set("href", url)
	anchor.set("download", name)
	anchor.call("click")
	const longEnough = 60000
	window.call("setTimeout", urls.get("revokeObjectURL").call("bind", urls, url), longEnough)
}
