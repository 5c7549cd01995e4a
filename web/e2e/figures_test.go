package e2e

import (
	"math"
	"strings"
	"testing"
)

const studentName = "text=Alessandro+Rossi"

// A sight is what the reader sees of the figure.
type sight struct {
	Scale, Buttons float64 // Buttons is how far down the page the step buttons are, or down the window if they stick to it
	Hidden         int     // boxes that are not wholly in the frame
	Next           int     // nodes that are about to merge
	NextHidden     int
}

func sightOf(p *Page) sight {
	p.t.Helper()
	return Eval[sight](p, `(() => {
		const frame = document.querySelector("#frame").getBoundingClientRect();
		const all = (selector) => [...document.querySelectorAll(selector)].map((e) => e.getBoundingClientRect());
		const hidden = (b) => b.left < frame.left || b.right > frame.right || b.top < frame.top || b.bottom > frame.bottom;
		const stuck = innerWidth <= 800 && !document.querySelector(".embed");
		const next = all("#tree .next .box");
		return {
			Scale: document.querySelector("#tree").getScreenCTM().a, Buttons: (all(".transport [data-arg=next]")[0]?.top ?? 0) + (stuck ? 0 : scrollY),
			Hidden: all("#tree .box").filter(hidden).length, Next: next.length, NextHidden: next.filter(hidden).length,
		};
	})()`)
}

// throughSteps goes from a link's last step to its first and forward again. It
// checks that the buttons stay, and returns what each step shows.
func throughSteps(p *Page, link string) []sight {
	p.t.Helper()
	p.Follow(link)
	p.Run(`scrollTo(0, 0)`) // where a link opens
	sights := []sight{sightOf(p)}
	for step := range Eval[int](p, `+document.querySelector(%s).max`, Field("step")) + 1 {
		move := "next"
		if step == 0 {
			move = "first"
		}
		p.Run(`document.querySelector(%s).click()`, Button("step", move))
		p.Settle()
		s := sightOf(p)
		if math.Abs(s.Buttons-sights[0].Buttons) > 0.5 {
			p.t.Errorf("%s: step %d has %+v, and the last one %+v", link, step, s, sights[0])
		}
		sights = append(sights, s)
	}
	if len(sights) < 3 {
		p.t.Errorf("%s has no steps", link)
	}
	return sights
}

func TestSmallTreeFillsItsFrameAtOneScale(t *testing.T) {
	t.Parallel()
	p := Open(t, "", noGliding)
	for link, least := range map[string]float64{
		"text=banana": 2, studentName: 1.3, "text=mississippi&arity=3": 1.7,
		"text=banana&embed=1": 1.4, studentName + "&slide=1": 1.4, "text=banana&view=decode": 1.7,
	} {
		sights := throughSteps(p, link)
		for _, s := range sights {
			if math.Abs(s.Scale-sights[0].Scale) > 0.005 {
				t.Errorf("%s: a step has %+v, and the last one %+v", link, s, sights[0])
			}
			if s.Scale < least-0.005 || s.Scale > 2.005 && !strings.Contains(link, "slide") || s.Hidden > 0 {
				t.Errorf("%s: %+v, want all of it at a scale from %v to 2", link, s, least)
			}
		}
	}

	// These merges make a tree that is shallower than Huffman's.
	p.Follow("view=practice&weights=p:1,q:2,r:4,s:8")
	start := sightOf(p)
	for _, moves := range []string{"0-1", "0-1,2-3", "0-1,2-3,4-5"} {
		p.Follow("view=practice&weights=p:1,q:2,r:4,s:8&moves=" + moves)
		if s := sightOf(p); s.Scale < 1.7 || math.Abs(s.Scale-start.Scale) > 0.005 || s.Hidden > 0 {
			t.Errorf("after %s: %+v, and at the start %+v", moves, s, start)
		}
	}
}

func TestPhoneShowsANameWholeAndKeepsTheButtonsStill(t *testing.T) {
	t.Parallel()
	p := Open(t, "", Phone(375, 740), noGliding)
	for _, more := range []string{"&lang=it", "&embed=1&lang=it"} {
		sights := throughSteps(p, studentName+more)
		for step, s := range sights {
			if s.Hidden > 0 || math.Abs(s.Scale-sights[0].Scale) > 0.005 {
				t.Errorf("%s, sight %d: %+v, want all of it at the scale %v", more, step, s, sights[0].Scale)
			}
		}
	}
	p.Follow(studentName + "&view=practice")
	if s := sightOf(p); s.Hidden > 0 {
		t.Errorf("Practice hides %d leaves", s.Hidden)
	}
	throughSteps(p, "view=decode&weights=Alessandro:2,Rossi:1,Francesca:1&bits=01011001011")
}

func TestNarrowScreensKeepEachMergeOfAWideForestInSight(t *testing.T) {
	t.Parallel()
	p := Open(t, "", Phone(375, 740), noGliding)
	sights := throughSteps(p, "text=Maria+Vittoria+Degli+Esposti")
	for step, s := range sights[1 : len(sights)-1] {
		if s.Next != 2 || s.Hidden > 0 {
			t.Errorf("step %d: %d nodes are out of the frame, and %d are to merge", step, s.Hidden, s.Next)
		}
	}

	// A tablet keeps the forest upright, and pans to each merge.
	p.Set(Viewport(820, 800))
	sights = throughSteps(p, "text="+foxLine)
	for step, s := range sights[1 : len(sights)-1] {
		if s.Next != 2 || s.NextHidden > 0 {
			t.Errorf("step %d: %d of %d nodes to merge are out of sight", step, s.NextHidden, s.Next)
		}
	}
}

// colourFaults checks the colours of six symbols. It simulates protanopia, deuteranopia and
// tritanopia with the matrices of Machado, Oliveira and Fernandes (2009), and measures in Oklab.
const colourFaults = `(() => {
	const style = (selector, part) => getComputedStyle(document.querySelector(selector), part), faults = [];
	const linear = (colour) => colour.match(/[\d.]+/g).slice(0, 3).map((x) => x / 255)
		.map((x) => x <= .04045 ? x / 12.92 : ((x + .055) / 1.055) ** 2.4);
	const times = (m, v) => [0, 3, 6].map((i) => m[i] * v[0] + m[i + 1] * v[1] + m[i + 2] * v[2]);
	const oklab = (v) => times([.2104, .7936, -.0041, 1.978, -2.4286, .4506, .0259, .7828, -.8087],
		times([.4122, .5363, .0514, .2119, .6807, .1074, .0883, .2817, .63], v.map((x) => Math.min(1, Math.max(0, x))))
			.map(Math.cbrt));
	const eyes = [[1, 0, 0, 0, 1, 0, 0, 0, 1], [.152, 1.053, -.205, .115, .786, .099, -.004, -.048, 1.052],
		[.367, .861, -.228, .28, .673, .047, -.012, .043, .969], [1.256, -.077, -.179, -.078, .931, .148, .005, .691, .304]];
	const light = (colour) => linear(colour).reduce((sum, x, i) => sum + x * [.2126, .7152, .0722][i], .05);
	const hues = [0, 1, 2, 3, 4, 5].map((symbol) => {
		const is = '[data-s="' + symbol + '"]', hue = style("#tree " + is + " .box").stroke;
		if (style("tr" + is + " th", "::before").backgroundColor !== hue) faults.push("the row differs: " + is);
		if (!style(".coded " + is).boxShadow.startsWith(hue)) faults.push("the digits differ: " + is);
		const contrast = light(hue) / light(style(".figure").backgroundColor);
		if (Math.max(contrast, 1 / contrast) < 3) faults.push("too faint: " + hue);
		return hue;
	});
	hues.push(getComputedStyle(document.documentElement).getPropertyValue("--lit").match(/\w\w/g).map((x) => parseInt(x, 16)).join());
	hues.forEach((a, i) => hues.slice(0, i).forEach((b) => eyes.forEach((eye) => {
		const [x, y] = [a, b].map((colour) => oklab(times(eye, linear(colour))));
		if (Math.hypot(...x.map((v, k) => v - y[k])) < .1) faults.push(a + " looks like " + b);
	})));
	return faults;
})()`

func TestColourTiesLeafRowAndDigits(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=sassolini")
	for name, scheme := range map[string]Option{"light": Light, "dark": Dark} {
		p.Set(scheme)
		for _, fault := range Eval[[]string](p, colourFaults) {
			t.Errorf("%s: %s", name, fault)
		}
		audit(t, p, name)
	}
	// The colour only repeats what the labels say.
	p.Find(`#tree [data-s="0"] .label`).WantText("a")
	p.Find(`tr[data-s="0"] th`).WantText("a")
	p.Find(`.coded [data-s="0"]`).WantAttr("data-label", "a")

	p.Follow("text=sassolini&step=1")
	p.Until(`new Set([".symbol.next", ".inner.made", ".symbol:not(.next)"].map((selector) =>
		getComputedStyle(document.querySelector("#tree " + selector + " .box")).fill)).size === 3`)
	p.Set(Media("forced-colors", "active"))
	p.Until(`new Set([...document.querySelectorAll("#tree .symbol:not(.next) .box")]
		.map((e) => getComputedStyle(e).stroke)).size === 1`)
}

func TestCodeTableGivesItsAverageOnAPhoneAndSaysWhenItCountsBlocks(t *testing.T) {
	t.Parallel()
	p := Open(t, sixLetters, Phone(360, 740))
	p.Find(".average").WantText("2.24")
	p.Find(".average").Point()
	wantInView(p, "scrolled to", ".average")
	p.Follow("weights=h:0.7,t:0.3&block=3")
	p.Find(".code-table .facts").WantText("8 different blocks")
	p.Find(".average").WantText("0.91 per symbol")
	p.Follow("text=abbaabba&block=2&lang=it")
	p.Find(".code-table .facts").WantText("2 blocchi distinti")
}
