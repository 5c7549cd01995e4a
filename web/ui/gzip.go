package ui

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/lesson"
)

// gzip offers the input as a real compressed file, and accounts for its size.
func (p page) gzip() *element {
	title := el("h2", attrs{"id", "gzip-title"}, p.t(lang.GzipTitle))
	if p.state.Weights.Set && p.state.Text.Value == "" {
		return el("section.gzip", attrs{"aria-labelledby", "gzip-title"}, el("div.bar", title), p.say(".hint", lang.GzipNeedsText.With()))
	}
	original, sizes := lesson.GzipSizes(p.shown.Shown(), p.shown.File)
	packed := sizes.Bytes()
	widest := float64(8 * max(original, packed))
	var segments, rows []*element
	for i, bits := range []int{sizes.Wrapper, sizes.Table, sizes.Message, sizes.EndMark, sizes.Padding} {
		class := ".part" + itoa(i)
		segments = append(segments, el("i"+class, attrs{"style", "width:" + percent(float64(bits)/widest)}))
		rows = append(rows, el("div", el("dt", el("i"+class), p.t(lang.GzipParts[i])), el("dd", p.t(lang.Bits, bits))))
	}
	verdict := lang.GzipShrinks.With(original, packed, lang.Percent{Share: 1 - float64(packed)/float64(max(original, 1))})
	if packed >= original {
		message := (sizes.Message + 7) / 8
		verdict = lang.GzipGrows.With(original, packed, packed-message, message)
	}
	size := func(name lang.Phrase, hook string, bytes int, segments ...*element) *element {
		return el("div.size", el("span", p.t(name)), el("div.segments", segments), el("b", attrs{"data-size", hook, "data-value", itoa(bytes)}, p.t(lang.Bytes, bytes)))
	}
	return el("section.gzip", attrs{"aria-labelledby", "gzip-title"},
		el("div.bar", title, button(".primary", does("gzip"), off(p.shown.Stale), p.t(lang.GzipDownload))),
		when(p.Upload != nil && p.Upload.Job != nil && p.Upload.Job.Packing, p.progressBar()),
		p.say("", verdict),
		el("div.sizes",
			size(lang.GzipOriginal, "original", original, el("i.plain", attrs{"style", "width:" + percent(float64(8*original)/widest)})),
			size(lang.GzipPacked, "gzip", packed, segments...),
		),
		el("dl.parts", rows),
		p.say(".hint", lang.GzipNote.With(), when(p.Place.Framed, lang.SavingMayFail.With())),
	)
}
