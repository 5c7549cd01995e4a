package e2e

import (
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func TestShareAsksAboutADoubtAndCopiesTheLink(t *testing.T) {
	p := Open(t, "weights=")
	p.Paste("#source", twoYears)
	p.Act("share", "link")
	p.WantCount("#shared", 0)
	p.Click("dialog " + Button("rival", "read=1"))
	want := p.Host.URL + "#weights=x:1%0Ay:2%0Az:4"
	p.WantValue("#shared", want)
	p.Until(`document.activeElement.closest("dialog") !== null`)
	p.WantText("dialog .notices", "local")
	p.Click("dialog " + Button("copy"))
	p.WantText("dialog [role=status]", "Copied")
	if got := p.Clipboard(); got != want {
		t.Errorf("the clipboard has %q", got)
	}
	p.Press(kb.Escape)
	p.Gone("dialog")
}

func TestEmbedBuilderPreviewsItsSnippet(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=abracadabra")
	entries := Eval[int](p, `history.length`)
	p.Act("share", "link")
	p.Act("share", "embed")
	preview := p.Frame("#preview")
	preview.Ready()
	preview.Wait(".embed #source")
	p.Act("destination", "platform")
	p.Act("panel", "input")
	p.Act("panel", "table")
	preview.Gone("#source")
	preview.Wait(".code-table")
	p.WantValue(Field("height"), strconv.Itoa(Eval[int](preview, `Math.ceil(document.body.getBoundingClientRect().height)`)))
	p.Until(`history.length === %s`, entries)

	p.Type(Field("height"), "640")
	snippet := p.Value("#shared")
	p.Act("destination", "notebook")
	if python := p.Value("#shared"); !strings.Contains(python, `IFrame("`+preview.URL()+`"`) || !strings.Contains(python, "height=640") {
		t.Errorf("the Jupyter form is %s", python)
	}

	p.Visit(Elsewhere(t, snippet))
	p.Wait(`iframe[title][height="640"][loading="lazy"][allow*="clipboard-write"]`)
	embed := p.Frame("iframe")
	embed.Ready()
	embed.WantTotal("huffman", "23")
	embed.WantCount(symbolCells, 5)
	embed.WantCount("#source", 0)
}
