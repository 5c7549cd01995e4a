package session

import (
	"bytes"
	"strings"

	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
)

// A Job is one pass over a file.
type Job struct {
	task
	Encoding string // in which the browser decodes the file, or "" to take the bytes as they are
	Done     int    // bytes so far
	Slow     bool   // it has taken a while, however small its file is

	pass   *model.Pass
	result *model.File // once the job is closed, or has met a fault
}

// A task is what a job is to do. Jobs with equal tasks have equal results.
type task struct {
	File       File
	Packing    bool       // the pass writes the gzip file, and not counts
	SymbolKind SymbolKind // unless it is AsItIs, the job reads the codes or the pixels inside the file

	reading source.Reading
}

func newJob(t task) *Job {
	job := &Job{task: t}
	if t.Packing || t.SymbolKind != AsItIs {
		return job
	}
	if t.reading.Unit != source.Byte {
		job.Encoding = t.File.Encoding()
	}
	known := t.File.Counts(t.reading.Unit)
	if known == nil {
		known = &model.File{Size: t.File.Size, Encoding: job.Encoding}
	}
	job.pass = model.NewPass(*known, t.reading)
	return job
}

// Add takes the next piece of the file, as it is and decoded, and reports
// whether there is any use in going on.
func (j *Job) Add(raw, text []byte) bool {
	return (j.Encoding == "" || !j.refuseZeros(text)) && j.pass.Add(raw, text)
}

// Invalid ends the reading of a file that is not valid in its encoding. It takes the
// text from the file's start to the fault or beyond, with U+FFFD for what means nothing.
func (j *Job) Invalid(text string) {
	if j.refuseZeros([]byte(text)) {
		return
	}
	before, _, _ := strings.Cut(text, "\uFFFD")
	line := 1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
	cause := lang.NotInEncoding.With(j.File.Name, j.Encoding, line)
	if j.File.unlabelled() {
		cause = lang.MaybeWindows1252.With(cause)
	}
	j.refuse(cause)
	j.result.Head = strings.Clone(source.WholeRunes(text[:min(len(text), SignatureSize)])) // for the preview
}

// refuseZeros refuses a text with the character U+0000, unless the user chose its encoding. Without
// this, UTF-16 that has no byte-order mark would pass for UTF-8, with a zero beside each letter.
func (j *Job) refuseZeros(text []byte) (refused bool) {
	if j.File.Chosen != "" || bytes.IndexByte(text, 0) < 0 {
		return false
	}
	j.refuse(lang.FileHasZeros.With(j.File.Name, j.Encoding))
	return true
}

func (j *Job) refuse(cause error) {
	j.result = &model.File{Size: j.File.Size, Encoding: j.Encoding, Err: cause}
}

// Close does the part of finishing that changes nothing on the screen. Calling it
// ahead of [Files.Finish] makes two short waits of one long one.
func (j *Job) Close() {
	if j.pass != nil && j.result == nil {
		j.result = j.pass.Finish()
	}
}

// Piece returns how many bytes of the file to read at a time: few enough that no
// piece holds the page up or adds much to its memory, and enough that waiting
// for them is not the slow part.
func (j *Job) Piece() int {
	const least, most = 1 << 17, 1 << 20
	switch r := j.reading; {
	case r.Unit == source.Word || r.Tokens || r.Ignore != 0 || r.Block > 1:
		return least / 4 // these are several times slower to count
	case j.Encoding == "" && !r.First:
		return min(max(j.File.Size/8, least), most)
	}
	return least
}
