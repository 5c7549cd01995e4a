package compare

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
	"huffman-playground/web/widget"
)

// gzipFile offers the input as a real compressed file, and accounts for its size.
func gzipFile(c widget.Env) app.UI {
	s := c.Screen
	download := c.Action("gzip", "", widget.When(!s.Stale, c.Browser.SaveGzip), "primary", c.T(lang.GzipDownload))
	return widget.Titled("gzip", "gzip-title", app.Text(c.T(lang.GzipTitle)), widget.Maybe(canPack(s), download),
		c.Progress(true), widget.Div("account", c.Parts(gzipAccount(s)...)...),
		c.Hint(widget.When(canPack(s) && c.Place.Confined, lang.SavingMayFail.With())))
}

// canPack reports whether there is a text or a file for gzip.
func canPack(s *view.Screen) bool { return !s.State.Weights.Set || s.State.Text.Value != "" }

func describeGzip(s *view.Screen) report.Part {
	return report.Titled(lang.GzipTitle.With(), gzipAccount(s)...)
}

// gzipAccount sets the size of the input against that of its gzip file, part by part.
func gzipAccount(s *view.Screen) []report.Part {
	if !canPack(s) {
		return []report.Part{report.Hint(lang.GzipNeedsText.With())}
	}
	original, sizes := GzipSizes(s.Of, s.File)
	packed := sizes.Bytes()
	bar := func(name lang.Phrase, hook string, bytes int) report.Bar {
		return report.Bar{ID: hook, Data: strconv.Itoa(bytes), Name: s.T(name), Value: s.T(lang.Bytes, bytes)}
	}
	bars := report.Bars{Bars: []report.Bar{bar(lang.GzipOriginal, "original", original), bar(lang.GzipPacked, "packed", packed)}}
	bars.Bars[0].Segments = []float64{float64(8 * original)}
	names := []lang.Phrase{lang.GzipWrapper, lang.GzipTable, lang.GzipMessage, lang.GzipEndMark, lang.GzipPadding}
	for i, bits := range []int{sizes.Wrapper, sizes.Table, sizes.Message, sizes.EndMark, sizes.Padding} {
		bars.Bars[1].Segments = append(bars.Bars[1].Segments, float64(bits))
		bars.Key = append(bars.Key, report.Segment{Name: s.T(names[i]), Value: s.T(lang.Bits, bits)})
	}
	verdict := lang.GzipShrinks.With(original, packed, lang.Percent{Share: 1 - float64(packed)/float64(max(original, 1))})
	if message := (sizes.Message + 7) / 8; packed >= original {
		verdict = lang.GzipDoesNotShrink.With(original, packed, packed-message, message)
	}
	return []report.Part{report.Say(verdict), bars, report.Hint(lang.GzipNote.With())}
}
