package widget

import (
	"fmt"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/session"
)

// encodings are those on offer, by their names in the WHATWG Encoding Standard.
var encodings = strings.Fields(`UTF-8 UTF-16LE UTF-16BE Windows-1252 ISO-8859-15 Macintosh Windows-1250 ISO-8859-2
	Windows-1251 KOI8-R Windows-1253 Windows-1254 Windows-1255 Windows-1256 Windows-1257 Windows-1258 Windows-874
	Shift_JIS EUC-JP ISO-2022-JP GB18030 Big5 EUC-KR`)

func encodingName(encoding source.Encoding) string {
	for _, name := range encodings {
		if strings.EqualFold(name, string(encoding)) {
			return name
		}
	}
	return string(encoding)
}

func (e Env) filePreview() app.UI {
	const most = 600 // bytes
	if look, looking := e.Look(); looking {
		return e.insideFile(look)
	}
	f := e.Screen.File
	head := f.Head[:min(len(f.Head), most)]
	if f.Unit == source.Byte && e.File.Sniffed != source.UTF8 && head != "" {
		head = fmt.Sprintf("% X ", head[:min(len(head), most/3)])
	}
	return Div("boxes file",
		e.fileName(),
		app.Pre().Dir("auto").TabIndex(0).Role("group").Aria("label", e.T(lang.FileStart)).
			Text(strings.ToValidUTF8(strings.TrimPrefix(head, "\ufeff"), "")+When(len(f.Head) > most, "…")),
	)
}

func (e Env) fileName() app.UI {
	return app.P().Class("name").Body(app.Strong().Text(e.File.Name), app.Text(" "+e.T(lang.Bytes, e.File.Size)))
}

func (e Env) fileControls() app.UI {
	files := e.session.Files
	u, shown := files.Shown()
	look, looking := e.Look()
	another := e.Button("choose-file", "", e.Browser.ChooseFile).Class("quiet").Text(e.T(lang.AnotherFile))
	if looking || !shown && e.ShowsFile() && u.Compressed { // a view that checks codes has no File tab
		return Div("file-controls",
			app.If(looking && !shown, func() app.UI { return e.insideFile(look) }).Else(Nothing), e.ways(), another)
	} else if !shown {
		return Nothing()
	}
	asTable, options := e.Tab() != session.FileTab, e.Named([]string{""}, lang.Automatic)
	for _, name := range encodings {
		options = append(options, Option{strings.ToLower(name), name})
	}
	turn := e.Button("as-table", 1, func() { files.ReadAs(true) }).Text(e.T(lang.ReadAsTable))
	if asTable {
		turn = e.Button("as-table", 0, func() { files.ReadAs(false) }).Text(e.T(lang.ReadAsText))
	}
	return Div("file-controls",
		Nothing(), e.ways(),
		Maybe(asTable || e.Screen.State.Unit != source.Byte,
			e.Choice("encoding", lang.EncodingLabel, options, string(u.Chosen), files.ChooseEncoding)),
		Maybe(u.CanBeTable(), turn.Class("quiet")),
		another,
	)
}

func (e Env) fileNotice() lang.Message {
	u, shown := e.session.Files.Shown()
	if !shown || e.ShowsInside() {
		return lang.Message{}
	}
	f := e.Screen.File
	doubt := func(damaged bool) lang.Phrase {
		if damaged {
			return lang.BytesDamaged
		}
		return When(u.Guessed() && (f == nil || f.Encoding == u.Encoding()), lang.EncodingGuess)
	}
	switch {
	case f == nil:
		return lang.ReadTable.With(u.Name, encodingName(u.Encoding()), doubt(u.TableDamaged))
	case f.Unit == source.Byte && u.Sniffed == source.Binary:
		return lang.ReadBinary.With(f.Name)
	case f.Unit == source.Byte:
		return lang.ReadBytes.With(f.Name)
	}
	return lang.ReadText.With(f.Name, encodingName(f.Encoding), When(f.LineEnds, lang.LineEndsRead), doubt(f.Damaged))
}

// Progress shows the packing of a file, or else its counting, if that is long
// enough to wait for.
func (e Env) Progress(packing bool) app.UI {
	const quick = 1 << 18 // bytes
	job, doing := e.session.Files.Job, lang.ReadingFile
	if job == nil || job.Packing != packing || job.File.Size < quick && !job.Slow {
		return Nothing()
	} else if packing {
		doing = lang.PackingFile
	}
	return Div("progress",
		app.Span().ID("progress-name").Text(e.T(doing, job.File.Name)),
		app.Progress().Attr("value", float64(job.Done)/float64(job.File.Size)).Aria("labelledby", "progress-name"),
		e.Button("cancel", "", e.session.Files.Cancel).Text(e.T(lang.Cancel)),
	)
}
