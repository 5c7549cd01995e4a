package page

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/session"
)

// encodings are those on offer, by their names in the WHATWG Encoding Standard.
var encodings = strings.Fields(`UTF-8 UTF-16LE UTF-16BE Windows-1252 ISO-8859-15 Macintosh Windows-1250 ISO-8859-2
	Windows-1251 KOI8-R Windows-1253 Windows-1254 Windows-1255 Windows-1256 Windows-1257 Windows-1258 Windows-874
	Shift_JIS EUC-JP ISO-2022-JP GB18030 Big5 EUC-KR`)

func filePreview(e Env) app.UI {
	const most = 600 // bytes
	if look, looking := e.Look(); looking {
		return insideFile(e, look)
	}
	f := e.Screen.File
	head := source.WholeRunes(f.Head[:min(len(f.Head), most)])
	if f.Encoding == "" && (!utf8.ValidString(head) || strings.Contains(head, "\x00")) {
		head = fmt.Sprintf("% X ", f.Head[:min(len(f.Head), most/3)])
	}
	return div("boxes file",
		fileName(e),
		app.Pre().Dir("auto").TabIndex(0).Role("group").Aria("label", e.T(lang.FileStart)).
			Text(strings.TrimPrefix(head, "\ufeff")+when(len(f.Head) > most, "…")),
	)
}

// fileRemedies are the other ways to read a file that was refused, the likeliest first.
func fileRemedies(e Env) app.UI {
	const western = "Windows-1252"
	if e.Screen.File == nil || e.Screen.File.Err == nil {
		return nothing()
	}
	files, cause := e.session.Files, lang.Explain(e.Screen.File.Err).Phrase
	if cause == lang.TableFileTooLong {
		return div("buttons", e.Button("as-table", 0, func() { files.ReadAs(false) }).Text(e.T(lang.ReadAsText)))
	}
	inWestern := e.Button("encoding", strings.ToLower(western), func() { files.ChooseEncoding(western) })
	return div("buttons",
		maybe(cause == lang.MaybeWindows1252, inWestern.Class("primary").Text(e.T(lang.ReadInEncoding, western))),
		e.Button("as-bytes", "", files.ReadAsBytes).Text(e.T(lang.ReadAsBytes)),
	)
}

func fileName(e Env) app.UI {
	return app.P().Class("name").Body(app.Strong().Text(e.File.Name), app.Text(" "+e.T(lang.Bytes, e.File.Size)))
}

func fileControls(e Env) app.UI {
	files := e.session.Files
	u, shown := files.Shown()
	look, looking := e.Look()
	another := e.Button("choose-file", "", e.Browser.ChooseFile).Class("quiet").Text(e.T(lang.AnotherFile))
	if looking || !shown && e.ShowsFile() && u.Compressed { // a view that checks codes has no File tab
		return div("file-controls",
			app.If(looking && !shown, func() app.UI { return insideFile(e, look) }).Else(nothing), readAs(e), another)
	} else if !shown {
		return nothing()
	}
	asTable := e.Tab() != session.FileTab
	turn := e.Button("as-table", 1, func() { files.ReadAs(true) }).Text(e.T(lang.ReadAsTable))
	if asTable {
		turn = e.Button("as-table", 0, func() { files.ReadAs(false) }).Text(e.T(lang.ReadAsText))
	}
	return div("file-controls",
		nothing(), readAs(e),
		maybe(asTable || e.Screen.File.Encoding != "", encodingMenu(e)),
		maybe(u.CanBeTable(), turn.Class("quiet")),
		another,
	)
}

func encodingMenu(e Env) app.UI {
	var options []report.Option
	shown := strings.ToLower(e.File.Encoding())
	if f := e.Screen.File; f != nil && f.Err != nil && e.File.Chosen == "" {
		options, shown = e.Named([]string{""}, lang.ChooseEncoding), "" // so that any encoding can be chosen
	}
	names := map[string]string{}
	for _, name := range encodings {
		names[strings.ToLower(name)] = name
		options = append(options, report.Option{Value: strings.ToLower(name), Name: name})
	}
	return e.Choice("encoding", lang.EncodingLabel, options, shown, func(value string) { e.session.Files.ChooseEncoding(names[value]) })
}

// fileNotice says how the file was read, unless that is just as a user would expect.
func fileNotice(e Env) lang.Message {
	u, shown := e.session.Files.Shown()
	switch f := e.Screen.File; {
	case !shown || e.ShowsInside():
	case f == nil:
		return lang.ReadTable.With(u.Name)
	case f.Encoding == "" && u.Binary():
		return cmp.Or(u.OfficeNotice(), lang.ReadBinary).With(u.Name)
	case f.LineEnds:
		return lang.LineEndsRead.With(u.Name)
	}
	return lang.Message{}
}

// progress shows the packing of a file, or else its counting, if that is long
// enough to wait for.
func progress(e Env, packing bool) app.UI {
	const quick = 1 << 18 // bytes
	job, doing := e.session.Files.Job, lang.ReadingFile
	if job == nil || job.Packing != packing || job.File.Size < quick && !job.Slow {
		return nothing()
	} else if packing {
		doing = lang.PackingFile
	}
	return div("progress",
		app.Span().ID("progress-name").Text(e.T(doing, job.File.Name)),
		app.Progress().Attr("value", float64(job.Done)/float64(job.File.Size)).Aria("labelledby", "progress-name"),
		e.Button("cancel", "", e.session.Files.Cancel).Text(e.T(lang.Cancel)),
	)
}
