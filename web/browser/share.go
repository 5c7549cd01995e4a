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
	canvas := document.call("createElement", "canvas")
	canvas.set("width", width*scale)
	canvas.set("height", height*scale)
	canvas.call("getContext", "2d").call("drawImage", image, 0, 0, width*scale, height*scale)
	return canvas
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
