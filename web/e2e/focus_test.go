package e2e

import (
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// focusFault says what keeps a reader from seeing where the focus is, or is "".
const focusFault = `((e) => {
	const mark = e.matches("#tree *") ? e.querySelector(".box") : e;
	const look = (node) => ["outline", "stroke", "stroke-width"].map((name) =>
		getComputedStyle(mark === e ? node : node.querySelector(".box")).getPropertyValue(name)).join();
	const name = e.outerHTML.slice(0, 120), {left, right, top, bottom} = mark.getBoundingClientRect();
	if (e === document.body) return "the focus is nowhere";
	if (!e.matches(":focus-visible")) return "no focus ring on " + name;
	const focused = look(e), {outlineStyle, outlineWidth} = getComputedStyle(mark);
	if (mark === e && (outlineStyle === "none" || parseFloat(outlineWidth) < 1)) return "no outline on " + name;
	const twin = e.cloneNode(true);
	e.after(twin);
	const plain = look(twin);
	twin.remove();
	if (plain === focused) return "the focus changes nothing on " + name;
	// Some of it must be in the window, and under nothing else.
	const x = (Math.max(left, 0) + Math.min(right, innerWidth)) / 2, y = (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2;
	const showing = [[x, y], [left + 4, y], [x, top + 4]].some((point) => e.contains(document.elementFromPoint(...point)));
	return showing ? "" : "the focus is out of sight on " + name;
})(document.activeElement)`

// pressKeys presses keys, and checks that the focus can then be seen.
func pressKeys(p *Page, keys string) {
	p.t.Helper()
	p.Press(keys)
	wantFocusSeen(p)
}

// wantFocusSeen checks that a reader can see where the focus is.
func wantFocusSeen(p *Page) {
	p.t.Helper()
	if fault := Eval[string](p, focusFault); fault != "" {
		p.t.Error(fault)
	}
}

// tabTo presses Tab until the focus is on an element that matches, or Shift+Tab if it has passed them all.
func tabTo(p *Page, selector string) {
	p.t.Helper()
	p.Find(selector).Wait()
	var held []chromedp.Modifier
	if Eval[bool](p, `[...document.querySelectorAll(%s)].every((e) =>
		e.compareDocumentPosition(document.activeElement) === Node.DOCUMENT_POSITION_FOLLOWING)`, selector) {
		held = append(held, kb.ModifierShift)
	}
	for range 100 {
		if Eval[bool](p, `document.activeElement.matches(%s)`, selector) {
			return
		}
		p.Tab(held...)
	}
	p.t.Fatalf("Tab never reaches %s", selector)
}

// wantFocusOn waits until the focus is on an element that matches.
func wantFocusOn(p *Page, selector string) {
	p.t.Helper()
	p.Until(`document.activeElement.matches(%s)`, selector)
}

func TestTabLeavesAGroupInOneStep(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=abracadabra")
	for _, group := range []string{"#tree", "tbody", ".coded .words"} {
		tabTo(p, group+" *")
		first := Eval[string](p, `document.activeElement.textContent`)
		pressKeys(p, kb.ArrowDown+kb.ArrowDown) // the other two drag a weight in the table
		if Eval[string](p, `document.activeElement.textContent`) == first {
			t.Errorf("the arrows do not move in %s", group)
		}
		pressKeys(p, kb.Tab)
		wantFocusOn(p, ":not("+group+" *)")
		p.Press(kb.Tab, kb.ModifierShift)
		pressKeys(p, kb.ArrowDown)
		p.Press(kb.Tab, kb.ModifierShift)
		wantFocusOn(p, "main :not("+group+" *)")
	}
}
