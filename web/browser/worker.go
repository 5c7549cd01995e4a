//go:build js

package browser

import (
	"slices"

	"huffman-playground/core/inspect"
	"huffman-playground/web/lang"
	"huffman-playground/web/model/inside"
	"huffman-playground/web/session"
)

// A worker reads the file of one job, and keeps the page alive meanwhile.
type worker struct {
	*page
	job           *session.Job
	file          value
	paused, drawn float64 // when the browser last had its turn, and when the progress bar was last drawn
}

func (w *worker) unreadable() error { return lang.FileUnreadable.With(w.job.File.Name) }

// proceed is to be called often, with the bytes that are done. It lets the
// browser have its turn when that is due, and reports whether to go on.
func (w *worker) proceed(done int) bool {
	const turn, progressInterval = 20, 150 // milliseconds
	if now()-w.drawn > progressInterval {
		w.job.Done, w.job.Slow, w.drawn = done, true, now()
		w.redraw()
	}
	if now()-w.paused > turn {
		pause()
		w.paused = now()
	}
	return w.Files.Running(w.job)
}

func slice(file value, from, to int) value { return file.call("slice", from, to).call("arrayBuffer") }

// stream passes the file through add, as it is and decoded. Only one piece is in memory at a time.
func (w *worker) stream(add func(raw, text []byte) bool) error {
	encoding, size, piece := w.job.Encoding, w.job.File.Size, w.job.Piece()
	var decoder, encoder, encoded value
	if encoding != "" {
		decoder = construct("TextDecoder", encoding, object{"fatal": true}) // it drops a byte-order mark
		encoder = construct("TextEncoder")
		encoded = construct("Uint8Array", 3*(piece+4)) // a byte gives at most three of UTF-8, and four may be held back
	}
	var raw, text []byte
	next := slice(w.file, 0, piece)
	for at := 0; at < size; at += piece {
		buffer := await(next)
		w.paused = now() // waiting was the browser's turn
		if buffer.err != nil || !w.proceed(at) {
			return w.unreadable()
		}
		next = slice(w.file, at+piece, at+2*piece) // the browser reads ahead while Go counts
		raw = bytesOf(construct("Uint8Array", buffer), raw)
		if encoding != "" {
			decoded := decoder.try("decode", buffer, object{"stream": at+piece < size})
			if decoded.err != nil {
				w.job.Invalid(construct("TextDecoder", encoding).try("decode", await(slice(w.file, 0, at+piece))).text())
				break
			}
			written := encoder.call("encodeInto", decoded, encoded).get("written")
			text = bytesOf(encoded.call("subarray", 0, written), text)
		}
		if !add(raw, text) {
			break
		}
		w.garbage.collectIfDue()
	}
	return nil
}

// readCodes finds the Huffman codes inside the file.
func (w *worker) readCodes() (err error) {
	buffer := await(w.file.call("arrayBuffer"))
	if buffer.err != nil {
		return w.unreadable()
	}
	w.job.File.Codes, err = inside.Read(bytesOf(construct("Uint8Array", buffer), nil), inspect.Options{Progress: w.proceed})
	return err
}

// readPixels has the browser decode a picture, and counts it a band of rows at a time.
func (w *worker) readPixels() error {
	const bandPixels, widest = 1 << 17, 32767 // no browser has a wider canvas
	u := w.job.File.Upload
	bitmap := await(window.try("createImageBitmap", w.file, object{"colorSpaceConversion": "none"}))
	if bitmap.err != nil {
		return lang.PictureUnreadable.With(u.Name)
	}
	defer bitmap.call("close")
	width, height := int(bitmap.get("width").number()), int(bitmap.get("height").number())
	if width*height > inside.MaxPixels || width > widest {
		return lang.PictureTooLarge.With(u.Name, width, height, inside.MaxPixels, widest)
	}
	picture := &inside.Picture{Width: width, Height: height, Thumbnail: thumbnail(bitmap, width, height)}
	rows := min(bandPixels/width, widest)
	band := newCanvas(width, rows)
	var pixels []byte
	for top := 0; top < height; top += rows {
		if !w.proceed(u.Size * top / height) {
			return nil
		}
		band.call("clearRect", 0, 0, width, rows)
		band.call("drawImage", bitmap, 0, -top)
		data := band.try("getImageData", 0, 0, width, min(rows, height-top)).get("data")
		if data.err != nil {
			return lang.PictureUnreadable.With(u.Name)
		}
		pixels = bytesOf(construct("Uint8Array", data.get("buffer")), pixels)
		for row := range slices.Chunk(pixels, 4*width) {
			picture.AddRow(row)
		}
	}
	u.Pixels = picture
	return nil
}

// newCanvas returns the drawing context of a new canvas.
func newCanvas(width, height int) value {
	canvas := document.call("createElement", "canvas")
	canvas.set("width", width)
	canvas.set("height", height)
	return canvas.call("getContext", "2d", object{"willReadFrequently": true})
}

// scaled returns a canvas that holds an image at another size.
func scaled(image value, width, height int) value {
	context := newCanvas(width, height)
	context.call("drawImage", image, 0, 0, width, height)
	return context.get("canvas")
}

// thumbnail returns a small copy of a picture, as a data URL.
func thumbnail(bitmap value, width, height int) string {
	const side = 240
	longer := max(width, height, side)
	return scaled(bitmap, max(1, width*side/longer), max(1, height*side/longer)).try("toDataURL").text()
}
