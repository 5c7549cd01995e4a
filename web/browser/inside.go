//go:build js

package browser

import (
	"slices"

	"huffman-playground/core/inspect"
	"huffman-playground/web/lang"
	"huffman-playground/web/model/inside"
	"huffman-playground/web/session"
)

// lookInside runs a job that reads the codes inside a file, or its pixels.
func (fs *files) lookInside(job *session.Job) {
	if pasted, is := job.File.Handle.([]byte); is { // from here on it is a file like any other
		job.File.Handle = construct("File", construct("Array", arrayOf(pasted)), job.File.Name)
	}
	read := readPixels
	if job.SymbolKind == session.Codes {
		read = readCodes
	}
	err := read(job.File.Upload, fs.progressOf(job))
	pause()
	if !fs.Files.Running(job) {
		return
	}
	fs.frame.aimedAt = nil
	fs.keyboard.keepFocus(document.get("activeElement").closest(".input [data-do]")) // the button that began the job goes
	fs.do(func() {
		if err != nil {
			fs.Files.Refuse(err)
		} else {
			fs.Files.Finish(job)
		}
	})
}

// progressOf returns a function for a job to call often, with the share of it that is done.
// It lets the browser have its turn when that is due, and reports whether to go on.
func (fs *files) progressOf(job *session.Job) func(share float64) bool {
	const turn = 20 // milliseconds
	paused, drawn := now(), now()
	return func(share float64) bool {
		if now()-paused > turn {
			if now()-drawn > progressInterval {
				job.Done, job.Slow = int(share*float64(job.File.Size)), true
				fs.redraw()
				drawn = now()
			}
			pause()
			paused = now()
		}
		return fs.Files.Running(job)
	}
}

func readCodes(u *session.Upload, proceed func(share float64) bool) error {
	buffer := await(slice(u.Handle.(value), 0, u.Size))
	if buffer.err != nil {
		return lang.FileUnreadable.With(u.Name)
	}
	codes, err := inside.Read(bytesOf(construct("Uint8Array", buffer), nil), inspect.Options{
		Progress: func(done int) bool { return proceed(float64(done) / float64(u.Size)) },
	})
	u.Codes = codes
	return err
}

// readPixels has the browser decode a picture, and counts it a band of rows at a time.
func readPixels(u *session.Upload, proceed func(share float64) bool) error {
	const bandPixels, widest = 1 << 17, 32767 // no browser has a wider canvas
	bitmap := await(window.try("createImageBitmap", u.Handle.(value), object{"colorSpaceConversion": "none"}))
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
		if !proceed(float64(top) / float64(height)) {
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
