//go:build js

package browser

import (
	"cmp"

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

func (fs *files) receive(file value) {
	if !file.exists() {
		return
	}
	go func() {
		name, head := file.get("name").text(), await(slice(file, 0, session.SignatureSize))
		fs.do(func() {
			if head.err != nil {
				fs.Files.Refuse(lang.FileUnreadable.With(name))
			} else {
				fs.Files.Receive(file, name, int(file.get("size").number()), bytesOf(construct("Uint8Array", head), nil))
			}
		})
	}()
}

func (fs *files) startJob() {
	switch job := fs.Files.NextJob(); {
	case job == nil:
	case job.SymbolKind == session.AsItIs:
		go fs.run(job, func(w *worker) error { return w.stream(job.Add) })
	case job.SymbolKind == session.Codes:
		go fs.run(job, (*worker).readCodes)
	default:
		go fs.run(job, (*worker).readPixels)
	}
}

// run does the work of a job, and shows its outcome unless the job has been given up meanwhile.
func (fs *files) run(job *session.Job, work func(*worker) error) {
	if pasted, is := job.File.Handle.([]byte); is { // from here on it is a file like any other
		job.File.Handle = construct("File", construct("Array", arrayOf(pasted)), job.File.Name)
	}
	err := work(&worker{page: fs.page, job: job, file: job.File.Handle.(value), paused: now(), drawn: now()})
	// With many symbols, sorting them, building their code and drawing it each take a while.
	for _, stage := range []func(){job.Close, fs.garbage.collectIfDue} {
		pause()
		if fs.Files.Running(job) {
			stage()
		}
	}
	pause()
	if !fs.Files.Running(job) {
		return
	}
	fs.keyboard.keepFocus(document.get("activeElement").closest(".input [data-do]")) // the button that began the job goes
	if err != nil {
		fs.do(func() { fs.Files.Refuse(err) })
		return
	}
	fs.Apply(func() { fs.Files.Finish(job) })
	pause()
	fs.frame.aimedAt = nil
	fs.Changed()
}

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
	go fs.run(fs.Files.StartPacking(), func(w *worker) error {
		writer := gz.NewWriter(gz.NewPlan(&f.Bytes))
		var out []byte
		var parts []any
		var changed error // since the file was counted
		unread := w.stream(func(raw, _ []byte) bool {
			out, changed = writer.Append(out[:0], raw)
			parts = append(parts, blob("", arrayOf(out))) // a Blob lives outside the page's memory
			return changed == nil
		})
		end, short := writer.Finish(nil)
		if cmp.Or(unread, changed, short) != nil || !fs.Files.Running(w.job) {
			return w.unreadable()
		}
		save(w.file.get("name").text()+".gz", blob(mediaType, append(parts, arrayOf(end))...))
		return nil
	})
}
