package session

import (
	"bytes"
	"unicode/utf8"

	"huffman-playground/core/source"
	"huffman-playground/web/model"
)

// A Job is one pass over a file.
type Job struct {
	task
	Done int  // bytes so far
	Slow bool // it has taken a while, however small its file is

	pass    *model.Pass
	counted *model.File // what the pass has learnt, once it is closed
	table   []byte
	damaged bool
	proven  bool // the trial has met characters beyond ASCII
}

// A task is what a job is to do. Jobs with equal tasks have equal results.
type task struct {
	File     File
	Encoding source.Encoding // "" to take the bytes as they are
	Trial    bool            // the encoding is a guess, to be thought over at the first bad byte
	Packing  bool            // the pass writes the gzip file, and not counts
	Way      Way             // unless it is AsItIs, the job reads the codes or the pixels inside the file

	unit    source.Unit
	block   int
	asTable bool
}

func newJob(file File, unit source.Unit, block int, asTable bool) *Job {
	job := &Job{task: task{File: file, Encoding: file.Encoding(), unit: unit, block: block, asTable: asTable}}
	known := model.File{Name: file.Name, Size: file.Size, Encoding: job.Encoding, Unit: unit}
	if block > 1 {
		known = *file.Counts(unit)
	}
	if unit == source.Byte && !asTable {
		job.Encoding = ""
	}
	job.Trial = job.Encoding == source.UTF8 && file.Chosen == "" && !file.SurelyUTF8
	job.pass = model.NewPass(known, block)
	return job
}

// Add takes the next piece of the file, as it is and decoded, and reports
// whether there is any use in going on.
func (j *Job) Add(raw, text []byte) bool {
	j.Done += len(raw)
	j.damaged = j.damaged || !j.Trial && bytes.Contains(text, []byte("\uFFFD"))
	j.proven = j.proven || j.Trial && utf8.RuneCount(text) < len(text)
	if j.asTable {
		j.table = append(j.table, text...)
		return true
	}
	return j.pass.Add(raw, text)
}

// Close does the part of finishing that changes nothing on the screen. Calling it
// ahead of [Files.Finish] makes two short waits of one long one.
func (j *Job) Close() {
	if j.pass != nil && !j.asTable && j.counted == nil {
		j.counted = j.pass.Finish()
		j.counted.Damaged = j.damaged
	}
}

// Piece returns how many bytes of the file to read at a time: few enough that no
// piece holds the page up or adds much to its memory, and enough that waiting
// for them is not the slow part.
func (j *Job) Piece() int {
	const least, most = 1 << 17, 1 << 20
	if j.Encoding == "" && j.block <= 1 {
		return min(max(j.File.Size/8, least), most)
	}
	if j.unit == source.Word || j.block > 1 {
		return least / 4 // these are several times slower to count
	}
	return least
}
