package e2e

import (
	"fmt"
	"strings"
	"testing"

	"huffman-playground/web/lang"
)

// Every figure but the opening one has a question.
const lessonFigures, lessonQuestions = 20, 19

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
		p.WantAttr("html", "lang", string(language))
		p.Until(`[...document.querySelectorAll("figure img")].filter((picture) =>
			picture.naturalWidth && picture.alt && picture.offsetHeight >= picture.naturalHeight * 0.9).length === %s`, lessonFigures)
		if !Eval[bool](p, `[...document.querySelectorAll("nav a")].every((a) =>
			document.querySelector(a.hash).textContent === a.textContent)`) || p.Count("nav a") != p.Count("h2") {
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

func TestLessonHasAWholeTreeOnItsFirstScreen(t *testing.T) {
	t.Parallel()
	for name, size := range map[string]Option{"phone": Phone(375, 667), "laptop": Viewport(1366, 650)} {
		p := NewPage(t, size)
		for _, language := range lang.All {
			p.Visit(p.Host.URL + language.LessonFile())
			p.Wait("figure[data-live]")
			figure := p.Frame("figure iframe")
			figure.WantCount("#tree [data-leaf]", 5)
			p.Screenshot(fmt.Sprint("lesson-", name, "-", language))
			lowest := Eval[float64](figure, `Math.max(...[...document.querySelectorAll("#tree [data-leaf]")]
				.map((leaf) => leaf.getBoundingClientRect().bottom))`)
			room := Eval[float64](p, `innerHeight - document.querySelector("figure iframe").getBoundingClientRect().top`)
			if lowest > room {
				t.Errorf("%s on a %s: the tree ends %v px below the first screen", language, name, lowest-room)
			}
		}
	}
}

func TestLessonFiguresComeAliveOnAPhone(t *testing.T) {
	t.Parallel()
	p := NewPage(t, Phone(320, 640))
	p.Visit(p.Host.URL + "learn.it.html")
	p.WantCount("figure.huffman", lessonFigures)
	for n := 1; n <= lessonFigures; n++ {
		selector := fmt.Sprintf("figure:nth-of-type(%d)", n)
		p.Point(selector)
		p.Wait(selector + "[data-live]")
		figure := p.Frame(selector + " iframe")
		figure.WantAttr("html", "lang", "it")
		figure.WantNoRefusal()
		figure.WantCount("#lesson", 0)
		wantNoSidewaysScroll(t, figure, selector)
	}
	wantNoSidewaysScroll(t, p, "the live lesson")
}

func TestLessonWorksFromDisk(t *testing.T) {
	t.Parallel()
	p := NewPage(t)
	p.Visit(Built(t).FileURL("learn.html"))
	p.Point("figure")
	p.Wait("figure[data-live]")
	p.Loads(func() { p.Click("header a[lang=it]") })
	p.Loads(func() { p.Click(`a[href*="ties=newest"]`) })
	p.Ready()
	p.WantTotal("huffman", "22")
	p.WantAttr("html", "lang", "it")
}

func TestLessonPassesAxeAndFitsAPhone(t *testing.T) {
	t.Parallel()
	p := NewPage(t, Phone(320, 640))
	for _, language := range lang.All {
		p.Visit(p.Host.URL + language.LessonFile())
		p.Point("figure")
		p.Wait("figure[data-live]")
		p.Click("summary")
		p.WantText("details[open]", "300")
		p.Run(`for (const question of document.querySelectorAll("details")) question.open = true`)
		wantNoSidewaysScroll(t, p, language.LessonFile())
		for _, scheme := range []Option{Light, Dark} {
			p.Set(scheme)
			audit(t, p, language.LessonFile())
		}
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
	p.Click("#lesson")
	// The lesson opens in a tab of its own, and the host sees it asked for.
	p.poll(func() error {
		if p.Host.Requests("learn.it.html") == 0 || strings.Contains(p.URL(), "learn") {
			return fmt.Errorf("the lesson did not open beside the playground, which is at %s", p.URL())
		}
		return nil
	})
}

func TestSingleFileHasNoLinkToTheLesson(t *testing.T) {
	t.Parallel()
	p := NewPage(t)
	p.Visit(Built(t).FileURL("huffman.html"))
	if p.Ready(); p.Visible("#lesson") || !p.Visible("header .tools") {
		t.Error("the single file links to a lesson that does not travel with it")
	}
}
