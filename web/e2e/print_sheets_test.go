package e2e

import (
	"bytes"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"

	"huffman-playground/web/api"
	"huffman-playground/web/link"
)

// printedPages shows a document in a page, and counts its sides of paper.
func printedPages(p *Page, document string) int {
	p.Run(`document.open(); document.write(%s); document.close()`, document)
	pdf := Call(p, page.PrintToPDF, page.PrintToPDFParams{PreferCSSPageSize: new(true)}).Data
	return bytes.Count(pdf, []byte("/Type /Page\n"))
}

func TestShareGivesQuestionsAndKeyApartAndKeepsTheSeedToItself(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=practice&seed=week4&kinds=total,saving")
	p.Act("share", "link")
	p.Act("share", "sheets")
	p.Paste("#sheet-count", "many")
	p.Act("download-sheets", "questions")
	p.WantText("dialog .refusal", "from 1 to 200")
	p.Paste("#sheet-count", "3")
	p.Act("sheet-kind", "merge")
	p.Choose(Field("sheet-lang"), "it")
	p.Settle()

	_, fragment, _ := strings.Cut(p.Value("#shared"), "#")
	request, _ := link.Parse(fragment)
	if len(request.Seed) < 20 || request.Kinds.String() != "total,saving,merge" {
		t.Fatalf("the link is %s", fragment)
	}
	name, questions := p.Download(Button("download-sheets", "questions"))
	if want, _, _ := api.Sheets(request, "", "", false); name != "huffman-exam.html" || string(questions) != want {
		t.Errorf("%s differs from what the link gives", name)
	}
	p.Run(`dispatchEvent(new Event("blur"))`) // which brings the address up to date
	p.Until(`!(location.href + JSON.stringify(history.state)).includes(%s)`, request.Seed)

	p.Reload() // the key must still be that of the questions
	p.Act("share", "link")
	p.Act("share", "sheets")
	name, key := p.Download(Button("download-sheets", "key"))
	if want, _, _ := api.Sheets(request, "", "", true); name != "huffman-key.html" || string(key) != want {
		t.Errorf("%s differs from what the link gives", name)
	}
	p.Run(`window.open = (address) => { fetch(address).then((r) => r.text()).then((text) => window.opened = text);
return window }`)
	p.Act("print-sheets", "questions")
	p.Until(`window.opened === %s`, string(questions))
}

func TestAVariantIsPrintedOnOnePageWithRoomToDraw(t *testing.T) {
	t.Parallel()
	const variants, leastRoom = 3, 45 // mm
	p := NewPage(t)
	for _, keys := range []string{"level=1", "level=2&lang=it", "level=3", "level=3&lang=it"} {
		state, _ := link.Parse("seed=print&sheets=3&" + keys)
		document, _, err := api.Sheets(state, "", "", false)
		if pages := printedPages(p, document); pages != variants {
			t.Errorf("%s: %d variants take %d pages (%v)", keys, variants, pages, err)
		}
		// Two of the default kinds need a tree.
		rooms := Eval[int](p, `[...document.querySelectorAll(".room")].filter((e) => e.offsetHeight >= %s * 96 / 25.4).length`,
			leastRoom)
		if rooms < 2*variants {
			t.Errorf("%s: only %d questions have %d mm to draw in", keys, rooms, leastRoom)
		}
	}
}
