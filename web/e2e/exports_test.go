package e2e

import (
	"bytes"
	"image/png"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp/kb"

	"huffman-playground/web/api"
	"huffman-playground/web/export"
	"huffman-playground/web/link"
)

// exported saves the screen as the file of a name, from the open dialog.
func exported(p *Page, file string) []byte {
	p.t.Helper()
	p.Act("format", slices.IndexFunc(export.Formats, func(f *export.Format) bool { return f.File == file }))
	name, content := p.Find(Button("download")).Download()
	if name != file {
		p.t.Errorf("%s is saved as %s", file, name)
	}
	return content
}

// printedPages counts the sides of paper that a page takes.
func printedPages(p *Page) int {
	pdf := Call(p, page.PrintToPDF, page.PrintToPDFParams{PreferCSSPageSize: new(true)}).Data
	return bytes.Count(pdf, []byte("/Type /Page\n"))
}

func TestShareExportsTheScreen(t *testing.T) {
	t.Parallel()
	p := Open(t, "lang=it&step=2")
	p.Find("#source").Paste("===,,;\"\n 0é😀<&")
	total := p.Find(`[data-total="huffman"]`).Attr("data-value")
	p.Act("share", "link")
	p.Act("share", "export")
	p.Until(`document.querySelector("dialog img")?.naturalWidth > 200`)

	for _, file := range []string{"huffman.png", "huffman-figure.png"} {
		picture, err := png.Decode(bytes.NewReader(exported(p, file)))
		p.check(err)
		size, dark := picture.Bounds().Size(), 0
		for i := range size.X * size.Y {
			if red, _, _, alpha := picture.At(i%size.X, i/size.X).RGBA(); alpha == 0 || red < alpha/2 {
				dark++
			}
		}
		if dark < 500 || dark > size.X*size.Y/4 {
			t.Errorf("%s: %d pixels of %v are dark or clear", file, dark, size)
		}
		p.Until(`document.querySelector("#picture").naturalHeight === %s`, size.Y)
	}

	table := exported(p, "huffman.csv")
	p.Press(kb.Escape)
	p.Find(filePicker).Upload("huffman.csv", table)
	p.Find(Field("weights")).Wait()
	p.WantTotal("huffman", total)
}

func TestPrintedPageHasTheResultsAndNoControls(t *testing.T) {
	t.Parallel()
	p := Open(t, sixLetters, Dark, Before(`print = () => { window.printed = !document.querySelector("dialog") }`))
	p.Act("share", "link")
	p.Act("share", "export")
	p.Act("print")
	p.Until(`window.printed`)
	if pages := printedPages(p); pages != 1 {
		t.Errorf("six symbols print on %d pages", pages)
	}
	p.Set(Media("type", "print"))
	for selector, want := range map[string]bool{"#tree": true, ".totals": true, ".code-table": true, "button": false} {
		if got := p.Find(selector).Visible(); got != want {
			t.Errorf("%s is printed: %t", selector, got)
		}
	}
	p.Until(`getComputedStyle(document.body).color.match(/\d+/g).every((channel) => channel < 100)`)

	p.Set(Viewport(680, 960))
	p.Follow("view=compare&lang=it&" + sixLetters)
	p.Find(".comparison").WantText("0,65625")
	p.Until(`[...document.querySelectorAll(".comparison .scroller")].every((e) => e.scrollWidth <= e.clientWidth)`)

	// A frame that is taller than the paper has all its content on one page.
	p.Set(Viewport(680, 1450))
	p.Follow("embed=1&view=compare&show=input,totals,tree,table,area&" + sixLetters)
	if last := p.Find(".code-table").Box(); last.Y+last.Height > 920 {
		t.Errorf("the frame's last panel is at %v", last)
	}
}

func TestShareGivesTheHandoutOfTheScreen(t *testing.T) {
	t.Parallel()
	const screen = "view=decode&ties=newest&text=MISSISSIPPI"
	state, _ := link.Parse(screen)
	p := Open(t, screen)
	p.Act("share", "link")
	p.Act("share", "handout")
	for format, form := range map[string]string{"html": "filled", "md": "blank"} {
		p.Act("handout-format", format)
		p.Act("handout", form)
		name, content := p.Find(Button("download-handout")).Download()
		if want, err := api.Handout(state, format, form == "blank"); name != "huffman-handout."+format || string(content) != want {
			t.Errorf("%s, %s (%v):\n%s", name, form, err, content)
		}
	}
}

// showDocument puts a document in place of a page's own.
func showDocument(p *Page, document string, err error) {
	p.t.Helper()
	p.check(err)
	p.Run(`document.documentElement.innerHTML = %s`, document)
}

func TestHandoutsAndVariantsTakeOneSideOfA4(t *testing.T) {
	t.Parallel()
	p := NewPage(t)
	// The deepest tree of six symbols, under a message of eighty.
	deep := "lang=it&text=" + strings.Repeat("a", 40) + strings.Repeat("b", 20) + strings.Repeat("c", 10) + "dddddeeeff"
	const words = "weights=alpha:0.35,beta:0.2,gamma:0.15,delta:0.15,epsilon:0.1,zeta:0.05&text=alpha zeta beta"
	for _, query := range []string{deep, words} {
		for _, blank := range []bool{false, true} {
			state, _ := link.Parse(query)
			document, err := api.Handout(state, "html", blank)
			showDocument(p, document, err)
			if pages := printedPages(p); pages != 1 {
				t.Errorf("the handout of %s is %d pages (blank: %t)", query, pages, blank)
			}
		}
	}

	const variants, leastRoom = 3, 45 // mm
	for _, keys := range []string{"level=1", "level=2&lang=it", "level=3&lang=it"} {
		state, _ := link.Parse("seed=print&sheets=3&" + keys)
		document, _, err := api.Sheets(state, "", "", false)
		showDocument(p, document, err)
		if pages := printedPages(p); pages != variants {
			t.Errorf("%s: %d variants take %d pages", keys, variants, pages)
		}
		// Two of the default kinds need a tree.
		rooms := Eval[int](p, `[...document.querySelectorAll(".room")].filter((e) => e.offsetHeight >= %s * 96 / 25.4).length`,
			leastRoom)
		if rooms < 2*variants {
			t.Errorf("%s: only %d questions have %d mm to draw in", keys, rooms, leastRoom)
		}
	}
}

func TestShareGivesQuestionsAndKeyApartAndKeepsTheSeedToItself(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=practice&seed=week4&kinds=total,saving")
	p.Act("share", "link")
	p.Act("share", "sheets")
	p.Find("#sheet-count").Paste("many")
	p.Act("download-sheets", "questions")
	p.Find("dialog .refusal").WantText("from 1 to 200")
	p.Find("#sheet-count").Paste("3")
	p.Act("sheet-kind", "merge")
	p.Find(Field("sheet-lang")).Choose("it")

	_, fragment, _ := strings.Cut(p.Find("#shared").Value(), "#")
	request, _ := link.Parse(fragment)
	if len(request.Seed) < 20 || request.Kinds.String() != "total,saving,merge" {
		t.Fatalf("the link is %s", fragment)
	}
	name, questions := p.Find(Button("download-sheets", "questions")).Download()
	if want, _, _ := api.Sheets(request, "", "", false); name != "huffman-exam.html" || string(questions) != want {
		t.Errorf("%s differs from what the link gives", name)
	}
	p.Run(`dispatchEvent(new Event("blur"))`) // which brings the address up to date
	p.Until(`!(location.href + JSON.stringify(history.state)).includes(%s)`, request.Seed)

	p.Reload() // the key must still be that of the questions
	p.Act("share", "link")
	p.Act("share", "sheets")
	name, key := p.Find(Button("download-sheets", "key")).Download()
	if want, _, _ := api.Sheets(request, "", "", true); name != "huffman-key.html" || string(key) != want {
		t.Errorf("%s differs from what the link gives", name)
	}
	p.Run(`window.open = (address) => { fetch(address).then((r) => r.text()).then((text) => window.opened = text);
return window }`)
	p.Act("print-sheets", "questions")
	p.Until(`window.opened === %s`, string(questions))

	// A colleague who has only the link gets the same exam.
	colleague := Open(t, fragment)
	for field, want := range map[string]string{"sheet-count": "3", "sheet-lang": "it", "sheet-seed": request.Seed} {
		colleague.Find("dialog[open] " + Field(field)).WantValue(want)
	}
	if _, again := colleague.Find(Button("download-sheets", "questions")).Download(); !bytes.Equal(again, questions) {
		t.Error("the link opens on other questions")
	}
}

func TestHomeworkOnOnesOwnTable(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=practice&text=MISSISSIPPI&kinds=total&unfold=scores")
	p.Act("own")
	p.Act("start")
	p.Find("#answer1").Paste("21")
	p.Act("check")
	p.Find("#answer1-mark").WantText("Right")

	p.Act("share", "link")
	p.Act("share", "sheets")
	p.Find(Button("sheet-own")).WantAttr("aria-pressed", "true")
	p.Act("sheet-kind", "lengths")
	p.Find("dialog .notices").WantText("does not use your input")
	p.Act("sheet-format", "qti")
	_, fragment, _ := strings.Cut(p.Find("#shared").Value(), "#")
	request, _ := link.Parse(fragment)
	name, data := p.Find(Button("download-sheets", "questions")).Download()
	if want, _, _ := api.Sheets(request, "", "", false); name != "huffman-qti.zip" || string(data) != want || request.Text.Value != "MISSISSIPPI" {
		t.Errorf("%s differs from what the link gives, or that is not on the text: %s", name, fragment)
	}
	p.Run(`window.quiz = huffman.sheet(Object.fromEntries(new URLSearchParams(%s))).sheet`, fragment)
	p.Until(`quiz instanceof Uint8Array && quiz.length === %s`, len(data))
}
