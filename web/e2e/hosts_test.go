package e2e

import (
	"net/http"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"huffman-playground/web/api"
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// These tests are of what each host does in its own way.

const authorsHeader = `\newcommand{\course}{Information theory}`

const namedBlock = "```{#merges .huffman}\nweights: a:45,b:13,c:12,d:16,e:9,f:5\n```\n"

func TestPandocKeepsTheAuthorsHeaderAndABlocksID(t *testing.T) {
	t.Parallel()
	r := readRecipe(t, "### Pandoc", "pandoc", "pdflatex", "pdftotext", "rsvg-convert")
	r.write("header.tex", authorsHeader)
	r.write("own.md", "# \\course\n\n"+namedBlock)
	output := r.run(`export HUFFMAN_SITE=https://example.edu/
		pandoc --filter huffman -H header.tex own.md -o own.tex; pdflatex -halt-on-error own.tex
		pandoc --filter huffman own.md -o own.odt
		pandoc --filter huffman own.md -t html
		pandoc --filter huffman own.md -t latex`)
	if !strings.Contains(r.wantTreeIn("own.pdf"), "Information theory") {
		t.Error("the author's header is lost")
	}
	r.wantPictureIn("own.odt")
	if !strings.Contains(output, `id="merges"`) || !strings.Contains(output, "{merges}") {
		t.Error("the block's id is gone from the HTML or from the LaTeX")
	}
}

func TestAQuartoProjectGivesAFigureOrTikZAndKeepsItsCallouts(t *testing.T) {
	t.Parallel()
	r := readRecipe(t, "### A Quarto project", "quarto", "pdftotext")
	r.write("callout.md", "\n::: callout-tip\nSee the merges.\n\n"+namedBlock+":::\n")
	latex := r.run("cat callout.md >> notes.md\n" + r.commands + "quarto render notes.md --to latex; cat notes.tex")
	if !strings.Contains(latex, `\usepackage{tikz}`) || strings.Count(latex, `\begin{tikzpicture}`) < 2 {
		t.Errorf("the LaTeX lacks TikZ, or a tree:\n%s", latex)
	}
	r.Visit(r.serve() + "notes.html")
	r.Find(".callout-body iframe").Frame().WantTotal("huffman", "224")
	r.wantFigureToWorkAndPrint("light")
}

func TestAFigureFitsAMarpSlideAndTakesTheClicker(t *testing.T) {
	t.Parallel()
	r := readRecipe(t, "### Marp", "marp", "pdftotext")
	r.run(`printf '\n---\n\n# Next\n\n' >> notes.md` + "\n" + r.commands)
	r.Tolerate("favicon")
	r.Visit(r.serve() + "notes.html")
	r.Find("figure.huffman[data-live]").Wait()
	figure := r.Find("iframe").Frame()
	slide, heading, frame := r.Find("section").Box(), r.Find("h1").Box(), r.Find("iframe").Box()
	if heading.Y < slide.Y || frame.Y < heading.Y+heading.Height || frame.Y+frame.Height > slide.Y+slide.Height ||
		frame.Height < slide.Height/2 {
		t.Errorf("the slide is %v, its heading %v and the frame %v", slide, heading, frame)
	}
	figure.Until(`document.documentElement.scrollHeight <= innerHeight`)
	for step := 1; step <= 5; step++ {
		r.Press(kb.PageDown)
		wantStep(figure, step)
	}
	r.Press(kb.PageDown) // to the totals, which have a page of their own
	r.Press(kb.PageDown)
	r.Until(`location.hash === "#2"`)
	r.wantPrinted()
}

func TestMaterialsInstantNavigationKeepsFiguresWorking(t *testing.T) {
	t.Parallel()
	r := readRecipe(t, "### Material for MkDocs", "mkdocs")
	address := r.serve() + "site/"
	r.write("docs/index.md", "# Start\n\n[On](boxed.md)\n")
	r.write("source.md", "# Boxed\n\n!!! note\n\n    ```huffman\n    weights: \"`a`\":1, \"[b](c)\":2\n    ```\n\n```huffman\ntext: ab\n```\n")
	r.run("sed -i.old 's#https://example.edu/notes/#" + address + "#' mkdocs.yml; echo '  - admonition' >> mkdocs.yml\n" +
		"huffman render --site " + r.Host.URL + " source.md -o docs/boxed.md\n" + r.commands)
	r.Visit(address)
	r.Until(`document.readyState === "complete" && performance.getEntriesByType("resource").some((e) => e.name.endsWith("sitemap.xml"))`)
	r.Run(`window.stayed = true`)
	r.Settle()
	r.Find("article a").Click()
	r.Find("figure.huffman[data-live]").WantCount(2)
	r.Find("iframe").WantCount(2)
	r.Find(".admonition iframe").Frame().WantTotal("huffman", "3")
	if r.Find("[data-poster]").Visible() || !Eval[bool](r.Page, `window.stayed === true`) {
		t.Error("a picture shows beside its live figure, or the page was loaded anew")
	}
}

func TestBlocksAreFoundInTheMarkupOfOtherTools(t *testing.T) {
	t.Parallel()
	p := NewPage(t)
	p.Host.Hold("index.html")
	p.Visit(withScript(p, `<div class="language-huffman theme-code-block" style="color:white"><div>
		<pre class="prism-code language-huffman"><code><span class="token-line"><span>text: a</span><br></span>`+
		`<span class="token-line"><span>`+"\n"+`</span><br></span><span class="token-line"><span>  b</span><br></span></code></pre>
		<button>Copy</button></div></div>
		<div class="language-huffman vp-adaptive-theme"><button class="copy"></button><span class="lang">huffman</span>
		<pre class="shiki"><code><span class="line">text: a</span>`+"\n\n"+`<span class="line">  b</span></code></pre></div>
		<div class="language-huffman highlighter-rouge"><pre id="named"><code class="language-huffman">text=a%0A%0Ab</code></pre></div>`))
	p.Find("iframe").WantCount(3)
	p.Find(`iframe[src*="#text=a%0A%0Ab&embed=1&theme=light"]`).WantCount(3)
	p.Find("figure#named").WantCount(1)
}

func TestALinkRemainsWhereAPlatformCleansTheSnippet(t *testing.T) {
	t.Parallel()
	p := NewPage(t)
	state, _ := link.Parse("", "embed=1&lang=it&text=abracadabra")
	screen, err := api.Screen(state)
	p.check(err)
	for _, snippet := range []string{
		export.Figure(screen, state, p.Host.URL), export.IFrameWithPoster(screen, state.At(p.Host.URL), 500),
	} {
		p.Visit(Elsewhere(t, ""))
		p.Run(`{
			const cleaned = new DOMParser().parseFromString(%s, "text/html").body;
			for (const element of cleaned.querySelectorAll("iframe, script, img[src^=data]")) element.remove();
			for (const element of cleaned.querySelectorAll("*")) ["style", "class", "target"].forEach((name) => element.removeAttribute(name));
			document.body.append(...cleaned.childNodes);
		}`, snippet)
		p.Find("a").WantText("Apri nel playground")
		p.Loads(func() { p.Find("a").Click() })
		p.Ready()
		p.WantTotal("huffman", "23")
		p.Find("nav").Wait()
	}
}

func TestTheSingleFileOffersOnlySnippetsThatWork(t *testing.T) {
	t.Parallel()
	p := NewPage(t)
	openEmbed := func(address string) {
		p.Visit(address + "#text=abracadabra")
		p.Ready()
		p.Act("share", "link")
		p.Act("share", "embed")
	}
	openEmbed(Built(t).FileURL("huffman.html"))
	for _, destination := range []string{"web", "platform", "slides", "notebook"} {
		p.Act("destination", destination)
		p.Find("dialog").WantText(lang.EmbedNeedsHost.In(lang.English))
		p.Find("#shared").Gone()
	}
	p.Act("destination", "paper")
	p.Until(`shared.value.includes("tikzpicture")`)

	for _, name := range []string{"index.html", "embed.js"} {
		p.Host.Handle(name, http.NotFound)
	}
	openEmbed(p.Host.URL + "huffman.html")
	p.Visit(Elsewhere(t, p.Find("#shared").Value()))
	wantLive(t, p.Find("iframe").Frame())
}
