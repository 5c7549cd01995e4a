package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"huffman-playground/web/page/walk"
)

type pageState struct {
	link   string
	clicks string // in turn, with a blank between them
	shows  string
}

// pageStates between them show every kind of thing that the page can draw.
var pageStates = []pageState{
	{"text=", "", ".invitation"},
	{"text=a&arity=1", "", "[role=alert]"},
	{"text=" + foxLine, "tbody>tr", "tr[data-lit]"},
	{"text=abcd&arity=3&step=1&unfold=pseudocode", "", "#tree .made"},
	{"text=" + walk.Wide, "", "#tree .folded"},
	{"step=3&unfold=heap,chain&chain=5-4,2-6&" + sixLetters, "", ".heap"},
	{"read=c3:weight&weights=name x y%0Aa 5 1%0Ab 3 2%0Ac 1 4", "", ".grid td.unused"},
	{"weights=a;5%0Ab;4,500", "", ".refusal button"},
	{"text=abb", "[data-arg=examples]", ".examples"},
	{"method=fgk&alphabet=abdkrv&text=aardvark&step=15", "[data-arg=options]", ".alphabet"},
	{"method=fgk&" + sixLetters, "", "[data-do=static]"},
	{"text=abb", "[data-do=share]", ".share-link"},
	{"text=abb", "[data-do=share] [data-arg=embed]", ".share-embed"},
	{"text=abb", "[data-do=share] [data-arg=export]", ".share-export"},
	{"text=abb", "[data-do=share] [data-arg=export] [data-do=format][data-arg='1']", "#picture[src]"},

	{"view=decode&bits=001011101&step=4&unfold=fixed&" + sixLetters, "", ".tape .open"},
	{"view=decode&bits=001011101&flip=1&" + sixLetters, "", ".tape .damaged"},
	{"view=decode&method=fgk&bits=0110x", "", ".tape .faulty"},
	{"view=compare&method=canonical&text=abracadabra&block=2&unfold=gzip", "", ".gzip .key"},
	{"view=compare&method=limited&limit=1&text=abcd", "", ".why-not"},
	{"view=compare&method=vitter&text=banana", "", ".adaptive-costs table"},
	{"view=check&code=a:0,b:01,c:10&bits=010&unfold=rounds,products", "", ".set mark"},
	{"view=check&code=a:0,b:01,c:11&weights=a:1,b:2,c:3&unfold=pairs,twin,suffix,monoid", "", ".answer.fair"},
	{"view=check&weights=a:1,b:1,c:2,d:2&code=a:100,b:101,c:11,d:0", "", "svg.tree"},
	{"view=why&part=1", "[data-do=move]", "[data-do=undo]:not([aria-disabled])"},
	{"view=why&part=2&arity=3", "[data-leaf]", "#tree .picked"},
	{"view=why&part=3&step=2&unfold=siblings,split&own=1&code=a:00,b:010,c:011,d:10,e:1100,f:111&" + sixLetters, "", ".siblings"},
	{"view=why&part=4", "", ".pigeonholes"},
	{"view=practice&kind=build&moves=0-1&hint=1&answer1=a&checked=1", "", ".question.unread"},
	{"view=practice&weights=a:1,b:2,c:4&moves=0-1,2-3&answer3=10&answer4=99", "", ".questions .right ~ .wrong"},
	{"view=practice&moves=4-5,1-2,3-6,7-8,0-9&answer2=z&solution=1&unfold=scores", "", ".solution .turned"},

	{"embed=1&text=abc", "", "#tree"},
	{"embed=1&method=fgk&alphabet=abdkrv&text=aardvark&step=17", "", ".legend"},
	{"embed=1&show=table,bits&text=abc", "", ".message"},
	{"embed=1&view=practice&kind=decode&answer1=a&checked=1", "", ".embed .question.wrong"},
}

// inEveryState puts a live page in each state, and calls check with its name.
func inEveryState(p *Page, check func(state string)) {
	p.t.Helper()
	for _, state := range pageStates {
		p.Follow(state.link)
		for selector := range strings.FieldsSeq(state.clicks) {
			p.Find(selector).Click()
		}
		p.Find(state.shows).Wait()
		check(state.shows)
		if state.clicks != "" {
			p.Press(kb.Escape) // to close whatever was opened
			p.Run(`document.querySelector("[data-arg=options][aria-expanded=true]")?.click()`)
		}
	}

	p.Follow(sixLetters)
	p.Find("#source").Paste("a:1,b:x")
	p.Find(".stale #tree").Wait()
	check("a stale tree")

	p.Find(filePicker).Upload("a_file_with_a_long_name_that_has_no_blank_in_it_at_all.txt", []byte("abracadabra"))
	p.Find(".boxes.file").Wait()
	p.Find(".code-table tbody tr").WantCount(5)
	p.Settle()
	check("a file")
}

func TestEveryStatePassesAxeAndCanBeReachedByTab(t *testing.T) {
	t.Parallel()
	p := Open(t, "", noGliding)
	p.Run(`window.kindsOfControl = new Set()`)
	inEveryState(p, func(state string) {
		audit(t, p, state)
		hasNewControl := Eval[bool](p, `kindsOfControl.size < `+controlsShown+`
			.reduce((kinds, e) => kinds.add([e.tagName, e.dataset.do, e.dataset.field].join()), kindsOfControl).size`)
		if hasNewControl {
			wantTabToReachEveryControl(t, p, state)
		}
	})
}

const controlsShown = `[...(document.querySelector("dialog") ?? document).querySelectorAll("[data-do], [data-field], a")]
	.filter((e) => e.checkVisibility({visibilityProperty: true}))`

// wantTabToReachEveryControl goes round the page, by way of the browser's own controls, and looks at the focus at each stop.
func wantTabToReachEveryControl(t *testing.T, p *Page, state string) {
	p.Run(`window.reached = new Set()`)
	for stops := 0; ; stops++ {
		if stops > 150 {
			t.Fatalf("%s: Tab is trapped", state)
		}
		p.Tab()
		stop := Eval[struct {
			Again bool
			Fault string
		}](p, `((e) => e === document.body || e.matches("iframe") ? {} : {
			Again: reached.has(e), Fault: (reached.add(e), `+focusFault+`),
		})(document.activeElement)`)
		if stop.Again {
			break
		}
		if stop.Fault != "" {
			t.Errorf("%s: %s", state, stop.Fault)
		}
	}
	// The arrow keys go on from a stop in a group, and a row may have a button that does the same.
	for _, missed := range Eval[[]string](p, controlsShown+`
		.filter((e) => ![...reached].some((stop) => (e.closest("#tree, [data-rove]") ?? e).contains(stop)))
		.map((e) => e.outerHTML.slice(0, 120))`) {
		t.Errorf("%s: Tab never reaches %s", state, missed)
	}
}

// overflowing lists what makes the page or its dialog wider than a given width.
const overflowing = `((width) => [
	...(document.documentElement.scrollWidth > width ? ["the page is " + document.documentElement.scrollWidth + " wide"] : []),
	...[...document.querySelectorAll("dialog")].filter((e) => e.scrollWidth > e.clientWidth).map(() => "the dialog scrolls"),
	...[...document.querySelectorAll("#app :is(button, a, select, textarea, input):not(.unseen, .scroller *)")]
		.filter((e, _, __, {left, right} = e.getBoundingClientRect()) => left < 0 || right > width)
		.map((e) => "cut off: " + e.outerHTML.slice(0, 120)),
])(%s)`

// hiddenByForcedColours lists text in the page's own colour, of which the browser puts a plate behind any text that it adjusts.
const hiddenByForcedColours = `[...document.querySelectorAll("#app :not(svg, svg *)")].filter((e) => {
	const {color, forcedColorAdjust} = getComputedStyle(e);
	return e.textContent && forcedColorAdjust === "auto" && color === getComputedStyle(document.body).backgroundColor;
}).map((e) => "cannot be read: " + e.outerHTML.slice(0, 120))`

func TestEveryStateIsLegibleOnADarkPhoneInItalianAndWhenZoomed(t *testing.T) {
	t.Parallel()
	phone := []Option{Phone(320, 640), Media("forced-colors", "none")}
	// Zooming a window of 1280×800 to 200% leaves it half as many CSS pixels.
	zoomed := []Option{Phone(640, 400), Media("forced-colors", "active")}
	p := Open(t, "", append(phone, Language("it"), Dark, noGliding)...)
	inEveryState(p, func(state string) {
		audit(t, p, state)
		for _, fault := range Eval[[]string](p, overflowing, 320) {
			t.Errorf("%s: %s", state, fault)
		}
		p.Set(zoomed...)
		p.Settle()
		for _, fault := range append(Eval[[]string](p, overflowing, 640), Eval[[]string](p, hiddenByForcedColours)...) {
			t.Errorf("%s, zoomed and in forced colours: %s", state, fault)
		}
		p.Set(phone...)
	})
}
