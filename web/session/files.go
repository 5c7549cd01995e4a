package session

import (
	"bytes"

	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// Files reads the files that the user opens. The browser holds their bytes, and passes
// them through whichever [Job] is due. A file enters the input only once it has been read,
// so giving up on one changes nothing.
type Files struct {
	Job *Job // in progress, or nil

	editor  *Editor
	wanted  *wish
	stopped bool // the user has cancelled the counting for this screen
}

// A wish is a file, and a way to read it, that is not the input yet.
type wish struct {
	File
	asTable bool
	way     Way
}

func (f *Files) follow(c change) {
	if c.boxes {
		f.wanted, f.Job = nil, nil
	}
	f.stopped = f.stopped && !(c.subject && c.before.Coding != nil && !c.before.Stale)
}

// Receive starts on a file, given its first bytes.
func (f *Files) Receive(handle any, name string, size int, head []byte) {
	name = label.Isolate(name)
	if size > model.MaxFile {
		f.editor.Notes.Problems = []error{lang.FileTooLong.With(name, size)}
		return
	}
	u := &Upload{Name: name, Size: size, Handle: handle, Sniffed: source.Sniff(head)}
	u.SurelyUTF8 = bytes.HasPrefix(head, []byte("\ufeff"))
	sniffInside(u, head)
	f.want(File{Upload: u}, looksLikeTable(u, head))
}

// Show turns to the tab of the last file.
func (f *Files) Show() {
	if f.editor.File.Upload != nil && f.editor.Tab() != FileTab {
		f.ReadInside(f.editor.File.Look.Way)
	}
}

// ReadAs reads the last file as a table, or as a source of symbols.
func (f *Files) ReadAs(table bool) { f.want(f.editor.File, table) }

// ChooseEncoding reads the file afresh in an encoding, or as it was sniffed for "".
func (f *Files) ChooseEncoding(name string) {
	file := f.editor.File
	file.Chosen = source.Encoding(name)
	f.want(file, f.editor.Tab() != FileTab)
}

func (f *Files) want(file File, asTable bool) {
	file.Look = Look{Choice: file.Look.Choice}
	f.wanted, f.Job, f.stopped = &wish{File: file, asTable: asTable}, nil, false
	if !asTable && file.Counts(f.unitFor(file)) != nil {
		f.wanted = nil
		f.editor.ShowFile(file)
	}
}

// unitFor returns the unit that a file would show in.
func (f *Files) unitFor(file File) source.Unit {
	trial := f.editor.Input
	trial.ShowFile(file)
	return trial.State.Unit
}

// Shown returns the file that the input on the screen came from, and false if it did not.
func (f *Files) Shown() (File, bool) {
	file, state := f.editor.File, f.editor.Screen.State
	if tab := f.editor.Tab(); tab == FileTab || tab == TextTab {
		return file, tab == FileTab
	}
	return file, file.Table.Set && (file.Table.Value == state.Weights.Value || file.Table.Value == state.Code.Value)
}

// NextJob returns a pass that the screen is waiting for and that has not been
// started, or nil. Any other pass in progress should stop.
func (f *Files) NextJob() *Job {
	if f.Job != nil && f.Job.Packing {
		return nil
	}
	job := f.dueJob()
	if job != nil && f.Job != nil && job.task == f.Job.task {
		return nil
	}
	f.Job = job
	return job
}

func (f *Files) dueJob() *Job {
	e := f.editor
	switch {
	case f.wanted != nil && f.wanted.way != AsItIs:
		return &Job{task: task{File: f.wanted.File, Way: f.wanted.way}}
	case f.wanted != nil:
		return newJob(f.wanted.File, f.unitFor(f.wanted.File), 1, f.wanted.asTable)
	case !e.ShowsFile() || f.stopped:
		return nil
	}
	counts := e.File.Counts(e.State.Unit)
	if counts == nil {
		return newJob(e.File, e.State.Unit, 1, false)
	} else if !counts.Has(e.State.Block) {
		return newJob(e.File, e.State.Unit, e.State.Block, false)
	}
	for block := 2; block <= link.MaxBlock && e.Screen.View.AllBlocks; block++ {
		if !counts.Has(block) {
			return newJob(e.File, e.State.Unit, block, false)
		}
	}
	return nil
}

// StartPacking returns the job of writing the file as gzip. Counting goes on afterwards.
func (f *Files) StartPacking() *Job {
	f.wanted, f.Job = nil, &Job{task: task{File: f.editor.File, Packing: true}}
	return f.Job
}

// Running reports whether a job is still wanted.
func (f *Files) Running(job *Job) bool { return f.Job == job }

// Retry ends a trial at a piece that is not valid UTF-8. The next job reads the
// file as UTF-8 with stray bytes, or else as Windows-1252.
func (f *Files) Retry(piece []byte) {
	u := f.Job.File.Upload
	if u.SurelyUTF8 = f.Job.proven || source.MostlyUTF8(piece); !u.SurelyUTF8 {
		u.Sniffed = source.Windows1252
	}
	f.Job = nil
}

// Finish ends a job, and shows its result.
func (f *Files) Finish(job *Job) {
	switch f.Job = nil; {
	case job.Packing:
		return
	case job.Way != AsItIs:
		f.showInside(job.File, job.Way)
	case job.asTable:
		takeTable(f.editor, job)
	default:
		job.Close()
		if job.File.Learn(job.counted); f.wanted != nil {
			f.editor.ShowFile(job.File)
		}
	}
	f.wanted = nil
}

// Fail ends a job, or the choice of a file, that the browser could not read.
func (f *Files) Fail(name string) { f.Refuse(lang.FileUnreadable.With(name)) }

// Cancel ends the job in progress, and goes back to what was showing before it.
func (f *Files) Cancel() {
	e, job := f.editor, f.Job
	if f.Job = nil; job == nil || job.Packing || f.wanted != nil {
		f.wanted = nil
		return
	}
	f.stopped = true
	counts := e.fileBehind(e.State)
	if e.State.Unit = counts.Unit; !counts.Has(e.State.Block) {
		e.State.Block = 1
	}
}
