package e2e

import (
	"bytes"
	"compress/gzip"
	"html"
	"net/http"
	"strings"
	"testing"

	"huffman-playground/web/api"
	"huffman-playground/web/cmd/huffman/notes"
	"huffman-playground/web/link"
)

func snippetOf(p *Page, block string) string {
	p.t.Helper()
	state, err := notes.ReadBlock(block)
	p.check(err)
	snippet, err := api.Embed(state, p.Host.URL)
	p.check(err)
	return snippet
}

// withScript returns a page of another site that loads embed.js.
func withScript(p *Page, body string) string {
	return Elsewhere(p.t, body+`<script src="`+p.Host.URL+`embed.js"></script>`)
}

func TestShareAndTheAPIGiveTheCommandsSnippet(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=a</script>%22b")
	want := snippetOf(p, `text: a</script>"b`)
	p.Act("share", "link")
	p.Act("share", "embed")
	p.Find("#shared").WantValue(want)
	if got := Eval[string](p, `huffman.embed({text: 'a</script>"b'}).html`); got != want {
		t.Errorf("the API gives %s, want %s", got, want)
	}
	for destination, part := range map[string]string{
		"slides": "slide=1", "platform": "theme=light", "notebook": "IFrame(", "paper": `\begin{tikzpicture}`,
	} {
		p.Act("destination", destination)
		p.Until(`shared.value.includes(%s)`, part)
	}
}

func TestAPictureGivesWayToTheAppWithNoJump(t *testing.T) {
	t.Parallel()
	for _, width := range []int64{375, 720} {
		p := NewPage(t, Viewport(width, 4000))
		release := p.Host.Hold("index.html")
		p.Visit(Elsewhere(t, snippetOf(p, "text: abracadabra")+snippetOf(p, "view=decode&"+sixLetters)+
			snippetOf(p, "show=tree,steps&step=0&text="+foxLine)+`<p id="after">Next`))
		p.Until(`[...document.images].filter((image) => image.naturalWidth && image.checkVisibility()).length === 3`)
		p.Find("iframe").WantCount(3)
		before := p.Find("#after").Box()
		release()
		p.Find("figure[data-live]").WantCount(3)
		figure := p.Find("iframe").Frame()
		figure.WantTotal("huffman", "23")
		figure.Until(`document.documentElement.scrollHeight <= innerHeight`)
		if after := p.Find("#after").Box(); after != before || p.Find("[data-poster]").Visible() {
			t.Errorf("at %d px the text went from %v to %v, or the picture is still there", width, before, after)
		}
		if dist := Built(t); p.Host.Requests(dist.Wasm)+p.Host.Requests(dist.Brotli) != 1 {
			t.Error("the app was not downloaded exactly once")
		}
		p.Set(Media("type", "print"))
		p.Until(`document.images[2].checkVisibility() && !document.querySelector("iframe").checkVisibility()`)
	}
}

func TestThePictureStaysWithoutScriptsOrWithoutTheApp(t *testing.T) {
	t.Parallel()
	for _, option := range []Option{NoScript, Light} {
		p := NewPage(t, option)
		p.Tolerate("404")
		p.Host.Handle("index.html", http.NotFound)
		p.Visit(Elsewhere(t, snippetOf(p, "text: abracadabra")))
		p.Until(`document.readyState === "complete" && document.images[0].checkVisibility()`)
		p.Find("figure a").WantAttr("href", p.Host.URL+"#text=abracadabra")
		if alt := p.Find("[data-poster]").Attr("alt"); !strings.Contains(alt, "23 bits") {
			t.Errorf("the picture is called %q", alt)
		}
	}
}

func TestBlocksFollowTheirHostAndLeaveItAlone(t *testing.T) {
	t.Parallel()
	p := NewPage(t, Dark)
	p.Tolerate("cannot read the line")
	p.Visit(withScript(p, `<pre class="huffman">text: mississippi</pre><pre class="huffman" id="bad">txet: a</pre>
		<script>const globals = Object.keys(window).length</script>`))
	p.Find("figure[data-live]").Wait()
	figure := p.Find("iframe").Frame()
	figure.Find("html").WantAttr("data-theme", "light")
	p.Run(`document.body.style.color = "oklch(95% 0 0)"`)
	figure.Find("html").WantAttr("data-theme", "dark")
	for _, width := range []int64{340, 900} {
		p.Set(Viewport(width, 900))
		figure.Until(`innerWidth === %s && Math.abs(document.body.getBoundingClientRect().height - innerHeight) < 1`, width-16)
	}
	p.Until(`Object.keys(window).length === globals + 1`) // the frame
	p.Until(`document.getElementById("bad").checkVisibility()`)
}

func TestTheScriptReadsBlocksAsTheCommandDoes(t *testing.T) {
	t.Parallel()
	blocks := []string{
		"text: a: b & c=d #e+f%",
		"\r\nweights:\r\n    a: 1\r\n\r\n      b: 2\r\nstep: 1\r\n",
		"text: |\n\tone\n\ttwo\nshow: tree, steps",
		"https://example.edu/x/?view=decode#text=a%26b+c&step=2",
		"weights=a:1,b:2&arity=3",
	}
	p, body := NewPage(t), ""
	p.Host.Hold("index.html")
	for _, block := range blocks {
		body += `<pre><code class="language-huffman">` + html.EscapeString(block) + "</code></pre>"
	}
	p.Visit(withScript(p, body))
	p.Find("iframe").WantCount(len(blocks))
	for i, address := range Eval[[]string](p, `[...document.querySelectorAll("iframe")].map((frame) => frame.src)`) {
		got, err := notes.ReadLink(address)
		p.check(err)
		want, err := notes.ReadBlock(blocks[i])
		p.check(err)
		if want.Embed, want.Theme, want.Lang = true, "light", got.Lang; got != want {
			t.Errorf("%q became %s, want %s", blocks[i], got, want)
		}
	}
}

func TestTheScriptIsAtMost5kB(t *testing.T) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	w.Write(Built(t).Files["embed.js"])
	if w.Close(); packed.Len() > 5000 || packed.Len() < 500 {
		t.Errorf("embed.js is %d bytes, gzipped", packed.Len())
	}
}

func TestASlideHasNoSmallLabel(t *testing.T) {
	t.Parallel()
	p := Open(t, "slide=1", Viewport(1280, 720))
	for _, keys := range []string{"step=0", "step=3", "step=5&lang=it", "view=decode&bits=001011101&step=4"} {
		p.Follow("slide=1&" + keys + "&" + sixLetters)
		p.Until(`[...document.querySelectorAll("#tree text, main :is(p, dt, dd)")]
			.filter((e) => e.textContent && e.checkVisibility())
			.every((e) => parseFloat(getComputedStyle(e).fontSize) * (e.getScreenCTM?.().a ?? 1) >= 20)`)
		p.Until(`document.documentElement.scrollHeight <= 720`)
	}
}

func TestAColdLinkShowsItsInputAndKeepsWhatIsTyped(t *testing.T) {
	t.Parallel()
	long := link.Default()
	long.Text = link.Typed(strings.Repeat("packed in the link ", 200))
	for _, c := range []struct{ fragment, shown, typed, total string }{
		{"weights=x:1,y:2", "x:1,y:2", "x:1,y:2,z:4", "10"},
		{long.String(), long.Text.Value, "abc", "5"},
	} {
		p := NewPage(t)
		releases := []func(){p.Host.Hold(Built(t).Wasm), p.Host.Hold(Built(t).Brotli)}
		p.Visit(p.Host.URL + "#" + c.fragment)
		p.Find("#source").WantValue(c.shown)
		if !p.Find("#source").Visible() || !p.Find("nav").Visible() || p.Find("#tree").Visible() || p.Find("[data-total]").Visible() {
			t.Errorf("%.20s: the box or the tabs are hidden, or another input's results show", c.fragment)
		}
		p.Find("#source").Type(c.typed)
		releases[0]()
		releases[1]()
		p.Ready()
		p.Find("#source").WantValue(c.typed)
		p.WantTotal("huffman", c.total)
	}
}

// Moodle serves a file from such an address, and adds the last key.
func TestAHostsOwnQueryIsKeptAndNotTakenForOurs(t *testing.T) {
	t.Parallel()
	p := NewPage(t)
	p.Host.Handle("pluginfile.php", func(w http.ResponseWriter, _ *http.Request) { p.Host.ServeFile(w, "huffman.html") })
	p.Visit(p.Host.URL + "pluginfile.php?file=/7/huffman.html&embed=1#text=abc")
	p.Ready()
	p.Act("share", "link")
	p.Until(`/pluginfile.php\?file=\/7\/huffman.html.*#text=abc$/.test(shared.value) && document.querySelector("nav")`)
}
