package e2e

import (
	"net/url"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// The clipboard is shared, so a test that reads it runs alone.
func TestShareAsksAboutADoubtAndCopiesTheLinkOrAnExport(t *testing.T) {
	p := Open(t, "weights=")
	p.Find("#source").Paste(twoYears)
	p.Act("share", "link")
	p.Find("#shared").WantCount(0)
	p.Find("dialog " + Button("rival", "read=1")).Click()
	want := p.Host.URL + "#weights=x:1%0Ay:2%0Az:4"
	p.Find("#shared").WantValue(want)
	p.Until(`document.activeElement.closest("dialog") !== null`)
	p.Find("dialog .notices").WantText("local")
	p.Find("dialog " + Button("copy")).Click()
	p.Find("dialog [role=status]").WantText("Copied")
	if got := p.Clipboard(); got != want {
		t.Errorf("the clipboard has %q", got)
	}
	p.Press(kb.Escape)

	p.Follow("lang=it&step=2&text=" + url.QueryEscape("===,,;\"\n 0é😀<&"))
	p.Act("share", "link")
	p.Act("share", "export")
	p.Act("copy", "export")
	svg := string(exported(p, "huffman.svg"))
	if copied := p.Clipboard(); copied != svg || !strings.HasSuffix(svg, "</svg>\n") {
		t.Errorf("copied %q, and saved %q", copied, svg)
	}
	p.Press(kb.Escape)
	p.Find("dialog").Gone()
}

func TestEmbedBuilderPreviewsItsSnippet(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=abracadabra")
	entries := Eval[int](p, `history.length`)
	p.Act("share", "link")
	p.Act("share", "embed")
	preview := p.Find("#preview").Frame()
	preview.Ready()
	preview.Find(".embed #source").Wait()
	p.Act("destination", "platform")
	p.Act("panel", "input")
	p.Act("panel", "table")
	preview.Find("#source").Gone()
	preview.Find(".code-table").Wait()
	p.Find(Field("height")).WantValue(strconv.Itoa(Eval[int](preview, `Math.ceil(document.body.getBoundingClientRect().height)`)))
	p.Until(`history.length === %s`, entries)

	p.Find(Field("height")).Type("640")
	snippet := p.Find("#shared").Value()
	p.Act("destination", "notebook")
	if python := p.Find("#shared").Value(); !strings.Contains(python, `IFrame("`+preview.URL()+`"`) || !strings.Contains(python, "height=640") {
		t.Errorf("the Jupyter form is %s", python)
	}

	p.Visit(Elsewhere(t, snippet))
	p.Find(`iframe[title][height="640"][loading="lazy"][allow*="clipboard-write"]`).Wait()
	embed := p.Find("iframe").Frame()
	embed.Ready()
	embed.WantTotal("huffman", "23")
	embed.Find(symbolCells).WantCount(5)
	embed.Find("#source").WantCount(0)
}
