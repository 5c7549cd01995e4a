package session

import (
	"huffman-playground/core/source"
	"huffman-playground/core/table"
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
	opening *opening
	stopped bool // the user has cancelled the counting for this screen
}

// An opening is a file, and a way to read it, that is not the input yet.
type opening struct {
	File
	as   use
	kind SymbolKind
}

// A use is what a file is opened as.
type use int

const (
	asSymbols use = iota
	asTable
	asItLooks // a table if it looks like one
)

func (f *Files) follow(c change) {
	if c.boxes {
		f.opening, f.Job = nil, nil
	}
	f.stopped = f.stopped && !(c.subject && c.before.Coding != nil && !c.before.Stale)
	if e := f.editor; e.ShowsFile() && e.File.has(e.State.Reading()) {
		e.File.shownIn = e.State.Reading()
	}
}

func (f File) has(reading source.Reading) bool {
	counts := f.Counts(reading.Unit)
	return counts != nil && counts.Has(reading)
}

// Receive starts on a file, given its first [SignatureSize] bytes.
func (f *Files) Receive(handle any, name string, size int, head []byte) {
	name = label.Isolate(name)
	if size > model.MaxFile {
		f.editor.Notes.Problems = []error{lang.FileTooLong.With(name, size)}
		return
	}
	f.open(newFile(handle, name, size, head), asItLooks)
}

// Show turns to the tab of the last file.
func (f *Files) Show() {
	if f.editor.File.Upload != nil && f.editor.Tab() != FileTab {
		f.ReadInside(f.editor.File.Look.SymbolKind)
	}
}

// ReadAs reads the last file as a table, or as a source of symbols.
func (f *Files) ReadAs(table bool) {
	if table {
		f.open(f.editor.File, asTable)
	} else {
		f.open(f.editor.File, asSymbols)
	}
}

// ReadAsBytes makes the bytes of the file that is showing its symbols.
func (f *Files) ReadAsBytes() {
	e := f.editor
	e.File.asBytes, e.File.Chosen, e.File.noTable, e.State.Unit = true, "", nil, source.Byte
}

// ChooseEncoding reads the file afresh in an encoding.
func (f *Files) ChooseEncoding(name string) {
	e := f.editor
	file, as := e.File, asSymbols
	if !e.ShowsFile() {
		as = asTable
	} else if text := file.text(); text != nil && text.Err != nil {
		as = asItLooks // which nobody could tell until now
	}
	file.Chosen = name
	f.open(file, as)
}

func (f *Files) open(file File, as use) {
	file.Look, file.noTable = Look{Choice: file.Look.Choice}, nil
	f.opening, f.Job, f.stopped = &opening{File: file, as: as}, nil, false
	f.showIfRead()
}

// showIfRead makes the file that is being opened the input, unless it needs another pass.
func (f *Files) showIfRead() {
	if f.opening == nil {
		return
	} else if _, due := f.dueTask(); due {
		return
	}
	e, file, as := f.editor, f.opening.File, f.opening.as
	f.opening = nil
	if as == asTable || as == asItLooks && !file.Binary() && file.looksLikeTable() {
		switch text := file.text(); {
		case file.CanBeTable():
			takeTable(e, file)
			return
		case text.Err == nil:
			tooLong := lang.TableFileTooLong.With(file.Name, file.Size)
			file.noTable = &model.File{Size: file.Size, Encoding: text.Encoding, Head: text.Head, Err: tooLong}
		case f.readingFor(file).Unit == source.Byte: // in any other unit, the fault shows by itself
			file.noTable = text
		}
	}
	e.keepSteering(func() { e.showFile(file) })
	e.File.noTable, file.shownIn = file.noTable, f.readingFor(file)
}

// takeTable puts the text of a file in the box that it would have been pasted into.
func takeTable(e *Editor, file File) {
	box := link.Typed(file.text().Head)
	kind, _ := table.Detect(box.Value)
	if kind == table.OfWeights && e.Screen.View.ChecksCode {
		if r := model.CodeTable(box); r.Code != nil && r.Weights != nil {
			kind = table.OfCodewords
		}
	}
	e.showRead(tableBoxes(box.Value, kind))
	if e.State.Code.Set && e.Screen.View.BuildsCode {
		e.State.View = link.CheckView // this view would ignore the code
	}
	e.File = File{Upload: file.Upload, Chosen: file.Chosen, Table: box}
	e.BesideCheck = link.State{}
}

// readingFor returns the reading that a file would show in, but for its blocks.
func (f *Files) readingFor(file File) source.Reading {
	trial := f.editor.Input
	trial.showFile(file)
	trial.State.Block = 1
	return trial.State.Reading()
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
	switch t, due := f.dueTask(); {
	case f.Job != nil && (f.Job.Packing || due && f.Job.task == t):
		return nil
	case due:
		f.Job = newJob(t)
	default:
		f.Job = nil
	}
	return f.Job
}

func (f *Files) dueTask() (t task, due bool) {
	if o := f.opening; o != nil {
		t = task{File: o.File, SymbolKind: o.kind, reading: f.readingFor(o.File)}
		mayBeTable := o.as == asTable || o.as == asItLooks && (o.namedAsTable() && !o.Binary() || o.CanBeTable())
		if mayBeTable && o.text() == nil && t.reading.Unit == source.Byte {
			t.reading = source.Reading{Block: 1} // only its text can tell
		}
		return t, o.kind != AsItIs || !o.has(t.reading)
	}
	e := f.editor
	if !e.ShowsFile() || f.stopped {
		return t, false
	}
	blocks := []int{1, e.State.Block} // the Table tab starts from the single symbols
	for block := 2; block <= link.MaxBlock && e.Screen.View.AllBlocks; block++ {
		blocks = append(blocks, block)
	}
	t = task{File: e.File, reading: e.State.Reading()}
	for _, block := range blocks {
		t.reading.Block = block
		if !e.File.has(t.reading) {
			return t, true
		}
	}
	return t, false
}

// StartPacking returns the job of writing the file as gzip. Counting goes on afterwards.
func (f *Files) StartPacking() *Job {
	f.opening, f.Job = nil, newJob(task{File: f.editor.File, Packing: true})
	return f.Job
}

// Running reports whether a job is still wanted.
func (f *Files) Running(job *Job) bool { return f.Job == job }

// Finish ends a job, and shows its result.
func (f *Files) Finish(job *Job) {
	f.Job = nil
	switch file := job.File; {
	case job.Packing:
	case job.SymbolKind != AsItIs:
		f.showInside(file, job.SymbolKind)
	default:
		job.Close()
		file.counts[file.decodingFor(job.reading.Unit)], file.latest = job.result, job.result
		f.showIfRead()
	}
}

// Refuse ends a job, or the choice of a file, that has failed.
func (f *Files) Refuse(cause error) {
	f.Cancel()
	f.editor.Notes.Problems = []error{cause}
}

// Cancel ends the job in progress, and goes back to what was showing before it.
func (f *Files) Cancel() {
	counting := f.Job != nil && !f.Job.Packing && f.opening == nil
	f.Job, f.opening = nil, nil
	if counting {
		state, r := &f.editor.State, f.editor.File.shownIn
		f.stopped = f.editor.File.has(r)
		state.Unit, state.Tokens, state.Ignore, state.Block, state.FirstSeen = r.Unit, r.Tokens, r.Ignore, r.Block, r.First
	}
}
