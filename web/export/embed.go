package export

import (
	"slices"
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

// IFrame returns the HTML that embeds an address. It has no script, which course
// platforms would strip, and data-external keeps Pandoc from inlining the page.
func IFrame(url, title string, height int) string {
	return `<iframe src="` + figure.Escape(url) + `" title="` + escapeText(title) +
		`" width="100%" height="` + strconv.Itoa(height) +
		`" loading="lazy" allow="clipboard-write" data-external="1" style="border:0"></iframe>`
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

// IFrameWithPoster is IFrame with the embed's picture behind it, which shows until
// the app covers it, and on paper if it never does. On a phone it is taller. The link
// under it remains where a platform strips the frame.
func IFrameWithPoster(s *view.Screen, url string, height int) string {
	poster, alt := Poster(s)
	wide, narrow := Heights(s)
	style := "border:0;" + heightRule(height, height+narrow-wide, "94vw") +
		";background:url(&quot;" + poster + "&quot;) center/contain no-repeat;print-color-adjust:exact"
	return strings.Replace(IFrame(url, alt, height), `style="border:0"`, `style="`+style+`"`, 1) +
		`<p><a href="` + figure.Escape(wholeLink(url)) + `" target="_blank" rel="noopener">` +
		lang.OpenInPlayground.In(s.Language) + "</a></p>"
}

// IsLocal reports whether an address works only on this computer or on its own
// network. It expects the address as a browser writes it.
func IsLocal(url string) bool {
	scheme, rest, _ := strings.Cut(strings.ToLower(url), "://")
	if scheme != "http" && scheme != "https" {
		return true // file:, and also blob:, data: and about:
	}
	if end := strings.IndexAny(rest, "/?#"); end >= 0 {
		rest = rest[:end]
	}
	host := rest[strings.LastIndexByte(rest, '@')+1:]
	if inside, is := strings.CutPrefix(host, "["); is {
		inside, _, _ = strings.Cut(inside, "]")
		return isLocalIPv6(inside)
	}
	host, _, _ = strings.Cut(host, ":")
	host = strings.TrimSuffix(host, ".")
	parts := strings.Split(host, ".")
	if len(parts) == 4 && strings.Trim(host, "0123456789.") == "" {
		first, _ := strconv.Atoi(parts[0])
		second, _ := strconv.Atoi(parts[1])
		return isLocalIPv4(first, second)
	}
	return len(parts) == 1 ||
		slices.Contains([]string{"localhost", "local", "internal", "lan", "arpa"}, parts[len(parts)-1])
}

// isLocalIPv4 goes by an address's first two bytes: this host, the private
// ranges, link-local and carrier-grade NAT.
func isLocalIPv4(a, b int) bool {
	return a == 0 || a == 127 || a == 10 || a == 172 && b>>4 == 1 || a == 192 && b == 168 || a == 169 && b == 254 ||
		a == 100 && b>>6 == 1
}

// isLocalIPv6 reports any address outside 2000::/3, which holds all the global ones.
func isLocalIPv6(address string) bool {
	group, _, _ := strings.Cut(address, ":")
	first, _ := strconv.ParseUint(group, 16, 16)
	return first>>13 != 1
}
