package e2e

import (
	"fmt"
	"strings"
	"testing"

	"huffman-playground/web/lang"
)

// Every figure but the opening one has a question.
const lessonFigures, lessonQuestions = 21, 20

func wantNoSidewaysScroll(t *testing.T, p *Page, state string) {
	t.Helper()
	if over := Eval[int](p, `document.documentElement.scrollWidth - document.documentElement.clientWidth`); over > 0 {
		t.Errorf("%s scrolls sideways by %d px", state, over)
	}
}

func TestLessonReadsAndPrintsWithoutScripts(t *testing.T) {
	t.Parallel()
	p := NewPage(t, NoScript)
	const answersShown = `[...document.querySelectorAll("summary + p")].filter((p) => p.checkVisibility()).length`
	for _, language := range lang.All {
		p.Set(Media("type", "screen"))
		p.Visit(p.Host.URL + language.LessonFile())
		p.Find("html").WantAttr("lang", string(language))
		p.Until(`[...document.querySelectorAll("figure img")].filter((picture) =>
			picture.naturalWidth && picture.alt && picture.offsetHeight >= picture.naturalHeight * 0.9).length === %s`, lessonFigures)
		if !Eval[bool](p, `[...document.querySelectorAll("nav a")].every((a) =>
			document.querySelector(a.hash).textContent === a.textContent)`) || p.Find("nav a").Count() != p.Find("h2").Count() {
			t.Errorf("%s: the list of sections does not match the headings", language)
		}
		if shown := Eval[int](p, answersShown); shown != 0 {
			t.Errorf("%s: %d answers show before they are asked for", language, shown)
		}
		p.Set(Media("type", "print"))
		if shown := Eval[int](p, answersShown); shown != lessonQuestions {
			t.Errorf("%s: %d answers are printed, want %d", language, shown, lessonQuestions)
		}
		if scale := Eval[float64](p, `Math.min(...[...document.querySelectorAll("figure img")].map((picture) =>
			picture.getBoundingClientRect().height / picture.naturalHeight))`); scale < 0.7 {
			t.Errorf("%s: a picture is printed at %.2f of its size, too small to read", language, scale)
		}
	}
}

// wantWholeTreeOnTheFirstScreen looks at the lesson's first figure.
func wantWholeTreeOnTheFirstScreen(p *Page) {
	p.t.Helper()
	p.Find("figure[data-live]").Wait()
	figure := p.Find("figure iframe").Frame()
	figure.Find("#tree [data-leaf]").WantCount(5)
	figure.Find("#lesson").WantCount(0)
	lowest := Eval[float64](figure, `Math.max(...[...document.querySelectorAll("#tree [data-leaf]")]
		.map((leaf) => leaf.getBoundingClientRect().bottom))`)
	room := Eval[float64](p, `innerHeight - document.querySelector("figure iframe").getBoundingClientRect().top - scrollY`)
	if lowest > room {
		p.t.Errorf("the tree ends %v px below the first screen", lowest-room)
	}
}

func TestLessonWorksOnAPhone(t *testing.T) {
	t.Parallel()
	p := NewPage(t, Phone(375, 667))
	p.Visit(p.Host.URL + "learn.it.html") // whose opening is the longer
	wantWholeTreeOnTheFirstScreen(p)
	p.Find("figure iframe").Frame().Find("html").WantAttr("lang", "it")

	p.Set(Phone(320, 640))
	p.Find("summary").Click()
	p.Find("details[open]").WantText("300")
	p.Run(`for (const question of document.querySelectorAll("details")) question.open = true`)
	wantNoSidewaysScroll(t, p, "the lesson")
	for _, scheme := range []Option{Light, Dark} {
		p.Set(scheme)
		audit(t, p, "the lesson")
	}

	// One app shows every figure in turn, at the width that it has here.
	figures := Eval[[]string](p, `[...document.querySelectorAll("figure.huffman")].map((figure) =>
		figure.querySelector("a").hash.slice(1) + "&embed=1&" + (figure.dataset.layout ?? ""))`)
	if len(figures) != lessonFigures {
		t.Fatalf("the lesson has %d figures, want %d", len(figures), lessonFigures)
	}
	p.Set(Phone(int64(p.Find("figure").Box().Width), 640))
	p.Open("")
	for _, keys := range figures {
		p.Follow(keys)
		p.Find("html").WantAttr("lang", "it")
		p.WantNoRefusal()
		wantNoSidewaysScroll(t, p, keys)
	}
}

func TestLessonLeadsIntoThePlaygroundFromDisk(t *testing.T) {
	t.Parallel()
	p := NewPage(t, Viewport(1366, 650))
	p.Visit(Built(t).FileURL("learn.html"))
	wantWholeTreeOnTheFirstScreen(p)
	p.Loads(func() { p.Find("header a[lang=it]").Click() })
	links := map[string]string{}
	for _, section := range []string{"heap", "products"} {
		links[section] = Eval[string](p, `document.querySelector(%s).hash.slice(1)`, `p > a[href*="unfold=`+section+`"]`)
	}
	wantSection := func(section string) {
		t.Helper()
		p.Find(Button("fold", section)).WantAttr("aria-expanded", "true")
		if top := p.Find(Button("fold", section)).Box().Y / 650; top < 0 || top > 0.75 {
			t.Errorf("the section %s starts at %.2f of the window's height", section, top)
		}
	}
	p.Loads(func() { p.Run(`document.querySelector('p > a[href*="unfold=gzip"]').click()`) })
	p.Ready()
	p.Find("html").WantAttr("lang", "it")
	wantSection("gzip")
	for _, section := range []string{"heap", "products"} {
		p.Run(`scrollTo(0, 0)`)
		p.Follow(links[section])
		wantSection(section)
	}

	p.Run(`scrollTo(0, 0)`)
	p.Follow(`unfold=a"],nothing,no-heap`)
	if scrolled := Eval[float64](p, `scrollY`); scrolled != 0 {
		t.Errorf("a link to no section scrolls the page by %v px", scrolled)
	}
}

func TestHeaderLeadsToTheLessonAndFitsInAnyFont(t *testing.T) {
	t.Parallel()
	p := Open(t, "lang=it") // whose words are the longer
	for _, width := range []int64{320, 375, 561, 701, 1100, 1280} {
		p.Set(Viewport(width, 800))
		p.Settle()
		// Spacing the letters stands in for a narrower font, and for a wider one.
		places := Eval[[]string](p, `["-.06em", "0", ".03em"].map((spacing) => {
			for (const e of document.querySelectorAll("header *")) e.style.letterSpacing = spacing;
			const box = (selector) => document.querySelector(selector).getBoundingClientRect();
			const apart = box("h1").right <= box(".tools").left && (box("nav").top >= box(".tools").bottom || box("nav").right <= box(".tools").left);
			return [box("nav").top, box(".tools").top, box(".tools").height, apart && box(".tools").right <= innerWidth].join();
		})`)
		if places[0] != places[1] || places[1] != places[2] || !strings.HasSuffix(places[0], "true") {
			t.Errorf("at %d px the header is laid out as %q", width, places)
		}
	}
	p.Find("#lesson").Click()
	// The lesson opens in a tab of its own, and the host sees it asked for.
	persist(t, func() error {
		if p.Host.Requests("learn.it.html") == 0 || strings.Contains(p.URL(), "learn") {
			return fmt.Errorf("the lesson did not open beside the playground, which is at %s", p.URL())
		}
		return nil
	})
}
