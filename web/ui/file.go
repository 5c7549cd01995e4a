package ui

import (
	"strconv"
	"strings"

	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/session"
)

// encodings are those on offer, by their names in the WHATWG Encoding Standard.
var encodings = strings.Fields(`UTF-8 UTF-16LE UTF-16BE Windows-1252 ISO-8859-15 Macintosh Windows-1250 ISO-8859-2 Windows-1251
	KOI8-R Windows-1253 Windows-1254 Windows-1255 Windows-1256 Windows-1257 Windows-1258 Windows-874 Shift_JIS EUC-JP ISO-2022-JP GB18030 Big5 EUC-KR`)

func encodingName(encoding source.Encoding) string {
	for _, name := range encodings {
		if strings.EqualFold(name, string(encoding)) {
			return name
		}
	}
	return string(encoding)
}

func (p page) filePreview() *element {
	const previewBytes = 600
	f := p.shown.File
	head := f.Head[:min(len(f.Head), previewBytes)]
	if f.Unit == source.Byte && p.Upload.Sniffed != source.UTF8 {
		const digits = "0123456789ABCDEF"
		var hex []byte
		for _, b := range []byte(head[:min(len(head), previewBytes/3)]) {
			hex = append(hex, digits[b>>4], digits[b&15], ' ')
		}
		head = string(hex)
	}
	return el("div.boxes.file",
		el("p.name", el("strong", f.Name), " ", p.t(lang.Bytes, f.Size)),
		el("pre", attrs{"dir", "auto", "tabindex", "0", "role", "group", "aria-label", p.t(lang.FileStart)},
			strings.ToValidUTF8(strings.TrimPrefix(head, "\ufeff"), "")+when(len(f.Head) > previewBytes, "…")),
	)
}

// fromFile reports whether what is showing came from the upload.
func (p page) fromFile() bool {
	u := p.Upload
	return u != nil && (p.Tab() == session.FileTab || p.Tab() == session.TableTab && u.AsTable && u.Table == p.state.Weights)
}

func (p page) fileControls() *element {
	if !p.fromFile() {
		return nil
	}
	u := p.Upload
	options := []*element{option("", p.t(lang.Automatic))}
	for _, name := range encodings {
		options = append(options, option(strings.ToLower(name), name))
	}
	turn := button(".quiet", does("as-table", "1"), p.t(lang.ReadAsTable))
	if u.AsTable {
		turn = button(".quiet", does("as-table", "0"), p.t(lang.ReadAsText))
	}
	return el("div.file-controls",
		when(u.AsTable || p.state.Unit != source.Byte, p.choice("encoding", lang.EncodingLabel, options)),
		when(u.CanBeTable(), turn),
		button(".quiet", does("choose-file"), p.t(lang.AnotherFile)),
	)
}

func (p page) fileNotice() lang.Message {
	if !p.fromFile() {
		return lang.Message{}
	}
	u, f := p.Upload, p.shown.File
	doubt := func(damaged bool) lang.Phrase {
		if damaged {
			return lang.BytesDamaged
		}
		return when(u.Guessed() && (f == nil || f.Encoding == u.Encoding()), lang.EncodingGuess)
	}
	switch {
	case f == nil:
		return lang.ReadTable.With(u.Name, encodingName(u.Encoding()), doubt(u.TableDamaged))
	case f.Unit == source.Byte && u.Sniffed == source.Binary:
		return lang.ReadBinary.With(f.Name)
	case f.Unit == source.Byte:
		return lang.ReadBytes.With(f.Name)
	}
	return lang.ReadText.With(f.Name, encodingName(f.Encoding), when(f.LineEnds, lang.LineEndsRead), doubt(f.Damaged))
}

// progress shows the counting of a file. Packing shows by its own button.
func (p page) progress() *element {
	return when(p.Upload != nil && p.Upload.Job != nil && !p.Upload.Job.Packing, p.progressBar())
}

// progressBar shows a pass over a file that is long enough to wait for.
func (p page) progressBar() *element {
	const quick = 1 << 18
	u := p.Upload
	if u == nil || u.Job == nil || u.Size < quick {
		return nil
	}
	doing := lang.ReadingFile
	if u.Job.Packing {
		doing = lang.PackingFile
	}
	return el("div.progress",
		el("span", attrs{"id", "progress-name"}, p.t(doing, u.Name)),
		el("progress", attrs{"value", strconv.FormatFloat(float64(u.Job.Done)/float64(u.Size), 'f', 3, 64), "aria-labelledby", "progress-name"}),
		button("", does("cancel"), p.t(lang.Cancel)),
	)
}
