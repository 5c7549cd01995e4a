package export

import (
	"strconv"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// markdownEntities keep a text from being read as Markdown or as a template, as it
// would be where a snippet is indented, and keep the snippet on one line.
var markdownEntities = strings.NewReplacer("`", "&#96;", "[", "&#91;", "\\", "&#92;", "{", "&#123;", "$", "&#36;", "\n", " ")

func escapeText(text string) string { return markdownEntities.Replace(figure.Escape(text)) }

// wholeLink returns the link that opens an embed's input in the whole playground.
func wholeLink(url string) string {
	address, query, fragment := link.SplitAddress(url)
	state, _ := link.Parse(query, fragment) // we wrote it
	return state.Only(^link.Layout).At(address)
}

// Jupyter returns the Python that embeds an address in a notebook. A link follows,
// for viewers that strip frames.
func Jupyter(url string, height int) string {
	// IPython puts the address into an attribute as it is. Go's escapes are Python's too.
	quote := func(url string) string { return strconv.Quote(strings.ReplaceAll(url, `"`, "%22")) }
	return "from IPython.display import HTML, IFrame, display\n" +
		"display(IFrame(" + quote(url) + `, width="100%", height=` + strconv.Itoa(height) + "))\n" +
		"display(HTML(" + quote("<a href='"+strings.ReplaceAll(wholeLink(url), "'", "%27")+"'>Huffman Playground</a>") + "))"
}

// Figure returns the default snippet for an embed's screen: its picture, linked to
// the playground at an address, and the script that brings it to life. It is one
// line, so that it is one block of HTML in any dialect of Markdown. The link also has
// words, which show where a platform strips the picture and the styles.
func Figure(s *view.Screen, state link.State, address string) string {
	poster, alt := Poster(s)
	wide, narrow := Heights(s)
	size := heightRule(wide, narrow, "100cqw")
	if state.Slide {
		size = "aspect-ratio:16/9"
	}
	folder, _, _ := strings.Cut(address, "?")
	script := folder[:strings.LastIndexByte(folder, '/')+1] + "embed.js"
	whole := model.AsRead(state).Only(^link.Layout)
	layout := state.Only(link.Layout)
	layout.Embed = false
	return `<figure class="huffman" data-layout="` + figure.Escape(layout.String()) +
		`" style="container-type:inline-size;display:block;width:100%;margin:1em 0;break-inside:avoid">` +
		`<a href="` + figure.Escape(whole.At(address)) + `" style="display:block;` + size + `">` +
		`<img data-poster="" alt="` + escapeText(alt) + `" src="` + poster +
		`" style="display:block;width:100%;height:100%;max-width:none;max-height:none;margin:0;object-fit:contain">` +
		`<span style="position:absolute;clip-path:inset(50%)">` + lang.OpenInPlayground.In(s.Language) + `</span></a>` +
		`</figure><script async src="` + figure.Escape(script) + `" data-external="1"></script>`
}

// IFrameWithPoster returns the HTML that embeds an address with no script, which course platforms would strip.
// The embed's picture is behind it, and shows until the app covers it, and on paper if it never does. On a phone
// it is taller. The link under it remains where a platform strips the frame. data-external keeps Pandoc from inlining it.
func IFrameWithPoster(s *view.Screen, url string, height int) string {
	poster, alt := Poster(s)
	wide, narrow := Heights(s)
	style := "border:0;" + heightRule(height, height+narrow-wide, "94vw") +
		";background:url(&quot;" + poster + "&quot;) center/contain no-repeat;print-color-adjust:exact"
	return `<iframe src="` + figure.Escape(url) + `" title="` + escapeText(alt) + `" width="100%" height="` + strconv.Itoa(height) +
		`" loading="lazy" allow="clipboard-write" data-external="1" style="` + style + `"></iframe>` +
		`<p><a href="` + figure.Escape(wholeLink(url)) + `" target="_blank" rel="noopener">` +
		lang.OpenInPlayground.In(s.Language) + "</a></p>"
}
