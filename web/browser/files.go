//go:build js

package browser

import (
	"huffman-playground/core/gz"
	"huffman-playground/web/lang"
	"huffman-playground/web/session"
)

// files reads what is chosen or dropped, and runs the session's jobs on it.
type files struct{ *page }

func (fs *files) listenToFiles() {
	document.on("change", func(event value) {
		if picker := event.get("target"); picker.get("type").text() == "file" {
			fs.receive(picker.get("files").at(0))
			picker.set("value", "") // so that the same file can be chosen again
		}
	})
	hasFile := func(event value) bool {
		return event.get("dataTransfer").get("types").call("includes", "Files").truthy()
	}
	dropEnded := newTimer(func() { html.call("removeAttribute", "data-drop") })
	document.on("dragover", func(event value) {
		if hasFile(event) {
			event.call("preventDefault")
			html.call("setAttribute", "data-drop", lang.DropHere.In(fs.Editor.Language()))
			dropEnded.start(400) // dragleave also fires between elements, so the end is told by silence
		}
	})
	document.on("drop", func(event value) {
		if hasFile(event) {
			event.call("preventDefault")
			dropEnded.start(0)
			fs.receive(event.get("dataTransfer").get("files").at(0))
		}
	})
}

func slice(file value, from, to int) value {
	return file.call("slice", from, to).call("arrayBuffer")
}

func (fs *files) receive(file value) {
	if !file.exists() {
		return
	}
	go func() {
		name, head := file.get("name").text(), await(slice(file, 0, session.SignatureSize))
		fs.do(func() {
			if head.err != nil {
				fs.Files.Fail(name)
			} else {
				fs.Files.Receive(file, name, int(file.get("size").number()), bytesOf(construct("Uint8Array", head), nil))
			}
		})
	}()
}

func (fs *files) startJob() {
	switch job := fs.Files.NextJob(); {
	case job == nil:
	case job.SymbolKind != session.AsItIs:
		go fs.lookInside(job)
	default:
		go fs.run(job, job.Add, func() {})
	}
}

// run passes the file through add, a piece at a time, so that the page stays
// alive and only one piece is in memory. If it gets to the end it calls finish.
func (fs *files) run(job *session.Job, add func(raw, text []byte) bool, finish func()) {
	if !fs.Files.Running(job) {
		return
	}
	file, size, piece := job.File.Handle.(value), job.File.Size, job.Piece()
	var decoder, encoder, encoded value
	if job.Encoding != "" {
		decoder = construct("TextDecoder", job.Encoding, object{"fatal": true}) // it drops a byte-order mark
		encoder = construct("TextEncoder")
		encoded = construct("Uint8Array", 3*(piece+4)) // a byte gives at most three of UTF-8, and four may be held back
	}
	var raw, text []byte
	next, drawn := slice(file, 0, piece), now()
	for at := 0; at < size; at += piece {
		buffer := await(next)
		switch {
		case !fs.Files.Running(job):
			return
		case buffer.err != nil:
			fs.do(func() { fs.Files.Fail(job.File.Name) })
			return
		}
		next = slice(file, at+piece, at+2*piece) // the browser reads ahead while Go counts
		raw = bytesOf(construct("Uint8Array", buffer), raw)
		if job.Encoding != "" {
			decoded := decoder.try("decode", buffer, object{"stream": at+piece < size})
			if decoded.err != nil {
				job.Invalid(construct("TextDecoder", job.Encoding).try("decode", await(slice(file, 0, at+piece))).text())
				break
			}
			written := encoder.call("encodeInto", decoded, encoded).get("written")
			text = bytesOf(encoded.call("subarray", 0, written), text)
		}
		if !add(raw, text) {
			break
		}
		fs.garbage.collectIfDue()
		if now()-drawn > progressInterval {
			fs.redraw()
			drawn = now()
		}
	}
	// With many symbols, sorting them, building their code and drawing it each take a while.
	pause()
	for _, stage := range []func(){job.Close, fs.garbage.collectIfDue} {
		stage()
		pause()
		if !fs.Files.Running(job) {
			return
		}
	}
	fs.Apply(func() {
		finish()
		fs.Files.Finish(job)
	})
	pause()
	fs.frame.aimedAt = nil
	fs.Changed()
}

// progressInterval is the time between two drawings of the progress bar, in milliseconds.
const progressInterval = 150

func now() float64 { return window.get("performance").call("now").number() }

// ChooseFile opens the browser's file picker.
func (fs *files) ChooseFile() { find("input[type=file]").call("click") }

// SaveGzip saves the text or the file, compressed.
func (fs *files) SaveGzip() {
	const mediaType = "application/gzip"
	f := fs.Editor.Screen.File
	if f == nil {
		packed, _ := gz.Compress([]byte(fs.Editor.Screen.State.Text.Value))
		save("message.txt.gz", blob(mediaType, arrayOf(packed)))
		return
	}
	job, writer := fs.Files.StartPacking(), gz.NewWriter(gz.NewPlan(&f.Bytes))
	var out []byte
	var parts []any
	var changed error // since the file was counted
	add := func(raw, _ []byte) bool {
		job.Done += len(raw)
		out, changed = writer.Append(out[:0], raw)
		parts = append(parts, blob("", arrayOf(out))) // a Blob lives outside the page's memory
		return changed == nil
	}
	go fs.run(job, add, func() {
		end, err := writer.Finish(nil)
		if changed != nil || err != nil {
			fs.Files.Fail(job.File.Name)
			return
		}
		save(job.File.Handle.(value).get("name").text()+".gz", blob(mediaType, append(parts, arrayOf(end))...))
	})
}
