//go:build js

package browser

import (
	"encoding/base64"
	"math"

	"huffman-playground/web/export"
	"huffman-playground/web/lang"
)

// share is what the Share dialog holds beyond its elements.
type share struct {
	opener     value // gets the focus back
	preview    string
	picture    value
	pictured   *export.Format // what the picture was painted from
	presenting bool           // as the page was last drawn
}

// showShare opens the dialog once go-app has drawn it, and fills in what go-app cannot.
func (p *page) showShare() {
	p.showSlide()
	if p.Sharing.Section == "" {
		if p.share.opener.exists() {
			p.share.opener.call("focus")
			p.share = share{presenting: p.share.presenting}
		}
		return
	}
	if p.Schedule.Typing() {
		return
	}
	if dialog := find("dialog"); !dialog.get("open").truthy() {
		p.share.opener = find(`[aria-haspopup="dialog"]`)
		dialog.call("showModal")
	}
	if frame := find("#preview"); !frame.exists() {
		p.share.preview = ""
	} else if url := p.Sharing.EmbedURL(); url != p.share.preview {
		p.share.preview = url
		frame.get("contentWindow").get("location").call("replace", url) // setting src would add to history
	}
	picture := find("#picture")
	if picture.exists() && (!picture.is(p.share.picture) || p.share.pictured != p.Sharing.Format) {
		p.share.picture, p.share.pictured = picture, p.Sharing.Format
		go func() { picture.set("src", p.paint().call("toDataURL")) }()
	}
}

// paint draws the dialog's picture on a canvas, at twice its size if a canvas can be that large.
func (p *page) paint() value {
	const longestSide, mostPixels = 16000, 16e6
	image := construct("Image")
	svg := []byte(p.Sharing.Export().Text)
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
func (p *page) Print() {
	p.Sharing.Show("")
	p.afterRender(func() { window.call("print") })
}

// Download saves the screen in the dialog's format.
func (p *page) Download() {
	format := p.Sharing.Format
	if format.Name != "PNG" {
		p.Save(format.File, format.Type, p.Sharing.Export().Text)
		return
	}
	go func() {
		var painted value
		var release func()
		painted, release = callbackUntil(func(picture value) {
			save(format.File, picture)
			release()
		})
		p.paint().call("toBlob", painted)
	}()
}

// Copy puts what a field holds on the clipboard, or selects it where that is forbidden.
func (p *page) Copy(field string) {
	box := find(`[data-field="` + field + `"]`)
	written := window.get("navigator").get("clipboard").call("writeText", box.get("value"))
	go func() {
		p.Sharing.Outcome = lang.Copied
		if await(written).err != nil {
			box.call("focus")
			box.call("select")
			if !document.call("execCommand", "copy").truthy() {
				p.Sharing.Outcome = lang.CopyByHand
			}
		}
		p.redraw()
	}()
}
