package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"

	"huffman-playground/web/lang"
)

const openMeaning = "[data-meaning]:popover-open"

func termButton(name string) string { return `[popovertarget="term-` + name + `"]` }

// wantMeaning checks that one meaning shows, whole, by its term and not over it.
func wantMeaning(p *Page, name, meaning string) {
	p.t.Helper()
	p.Find("#term-" + name + ":popover-open").Wait()
	p.Find(openMeaning).WantCount(1)
	p.Find(termButton(name)).WantAttr("aria-description", meaning)
	fault := Eval[string](p, `((e, term, meaning) => {
		const a = e.getBoundingClientRect(), b = term.getBoundingClientRect();
		const apart = Math.max(a.top - b.bottom, b.top - a.bottom);
		if (getComputedStyle(e, "::before").content !== JSON.stringify(meaning)) return "says something else";
		if (a.left < 0 || a.top < 0 || a.right > document.documentElement.clientWidth || a.bottom > innerHeight ||
			e.scrollHeight > e.clientHeight || e.scrollWidth > e.clientWidth) return "is cut off";
		return apart < 0 || apart > 12 || a.right < b.left || a.left > b.right ? "is not by its term" : "";
	})(document.querySelector(%s), document.querySelector(%s), %s)`, openMeaning, termButton(name), meaning)
	if fault != "" {
		p.t.Errorf("the meaning of %s %s", name, fault)
	}
}

func TestEveryTermShowsItsMeaningOnASmallScreen(t *testing.T) {
	t.Parallel()
	p := Open(t, "")
	for _, c := range []struct {
		link  string
		width int64
		terms map[string]lang.Phrase
	}{
		{"arity=3&unfold=pseudocode", 320, map[string]lang.Phrase{
			"entropy": lang.MeansEntropy, "dummy": lang.MeansDummy, "codeword": lang.MeansCodeword,
			"weight": lang.MeansWeight, "variance": lang.MeansVariance,
		}},
		{"view=decode", 320, map[string]lang.Phrase{"codeword": lang.MeansCodeword}},
		{"method=fgk", 320, map[string]lang.Phrase{"nyt": lang.MeansNYT}},
		{"view=check&code=m:1,i:10,s:00,p:01", 320, map[string]lang.Phrase{
			"prefix-free": lang.MeansPrefixFree, "decodable": lang.MeansDecodable, "kraft": lang.MeansKraft,
		}},
		// A phone has no room for these columns.
		{"view=compare", 600, map[string]lang.Phrase{
			"entropy": lang.MeansEntropy, "efficiency": lang.MeansEfficiency, "kraft": lang.MeansKraft,
		}},
	} {
		p.Set(Phone(c.width, 568))
		p.Follow("text=mississippi&lang=it&" + c.link) // Italian has the longer meanings
		p.Find(".term").WantCount(len(c.terms))        // each is a stop for Tab
		for name, meaning := range c.terms {
			p.Find(termButton(name)).Tap()
			wantMeaning(p, name, meaning.In(lang.Italian))
			p.Find(termButton(name)).Tap()
			p.Find(openMeaning).Gone()
		}
	}
}

func TestTermOpensByKeyAndMouseAndClosesAgain(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=mississippi")
	meaning := lang.MeansEntropy.In(lang.English)
	tabTo(p, termButton("entropy"))
	pressKeys(p, kb.Enter)
	wantMeaning(p, "entropy", meaning)
	audit(t, p, "a term's meaning")
	p.Set(Dark)
	audit(t, p, "a term's meaning, dark")
	pressKeys(p, kb.Escape)
	p.Find(openMeaning).Gone()
	wantFocusOn(p, termButton("entropy"))

	p.Find(termButton("entropy")).Click()
	wantMeaning(p, "entropy", meaning)
	p.Find("#source").Click()
	p.Find(openMeaning).Gone()
}

func TestTypingLeavesTheTermsAlone(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=mississippi")
	p.Run(`window.changes = 0;
		for (const term of (window.terms = [...document.querySelectorAll(".term")])) {
			new MutationObserver((list) => (changes += list.length))
				.observe(term.parentNode, {subtree: true, attributes: true, childList: true, characterData: true});
		}`)
	p.Find("#source").Focus()
	p.Press("ou")
	p.Find(".code-table tbody tr").WantCount(6)
	if !Eval[bool](p, `terms.length > 0 && changes === 0 && terms.every((e) => e.isConnected)`) {
		t.Error("typing drew the terms again")
	}
}
