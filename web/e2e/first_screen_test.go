package e2e

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"huffman-playground/web/lang"
)

var smallLaptop = Viewport(1366, 650)

// wordsInSight lists the words in the window. A symbol or a number is no word.
const wordsInSight = `(() => {
	const words = source.value.split(" "), walker = document.createTreeWalker(document.querySelector("#app"), NodeFilter.SHOW_TEXT);
	for (const range = document.createRange(); walker.nextNode(); ) {
		const holder = walker.currentNode.parentElement;
		range.selectNode(walker.currentNode);
		const box = range.getBoundingClientRect();
		if (box.width > 1 && box.top < innerHeight && holder.getBoundingClientRect().width > 1 && holder.checkVisibility({visibilityProperty: true})) {
			words.push(...(walker.currentNode.data.match(/\p{L}{2,}/gu) ?? []));
		}
	}
	return words;
})()`

func TestFirstScreenShowsTheSavingAndLittleElse(t *testing.T) {
	t.Parallel()
	p := Open(t, "")
	if words := Eval[[]string](p, wordsInSight); len(words) > 75 {
		t.Errorf("the first screen has %d words: %q", len(words), words)
	}
	p.Find("main .primary").WantTexts("Watch it being built")
	p.Set(smallLaptop)
	for _, language := range []string{"it", "en"} {
		p.Follow("text=abracadabra&lang=" + language)
		wantInView(p, language, "#source", "[data-ribbon]", ".saved strong", "#tree .box", "#tree .codeword", ".play", ".code-table tr")
		if faults := Eval[[]string](p, illegible); len(faults) > 0 {
			t.Errorf("%s: %q", language, faults)
		}
	}
	p.Find(".code-table :is(tbody, tfoot) .saves").WantTexts("10", "0", "0", "0", "0", "10")
}

// inStretches says which of a ribbon's labels and digits are in sight.
const inStretches = `((all, digits) => [
	all.some((e) => e.textContent && e.scrollWidth <= e.clientWidth + 3) ? "labels" : "",
	digits?.textContent && parseFloat(getComputedStyle(digits).lineHeight) < 2 * digits.offsetHeight ? "digits" : "",
].join(" ").trim())([...document.querySelectorAll("[data-ribbon=fixed] > span")], document.querySelector("[data-ribbon=fixed] ~ samp"))`

func TestRibbonsKeepTheirScaleAndTheControlsTheirPlaces(t *testing.T) {
	t.Parallel()
	p := Open(t, "", noGliding)
	for _, screen := range []Option{smallLaptop, smallPhone} {
		p.Set(screen)
		p.Follow("text=abracadabra")
		controls := func() [2]Box {
			p.Run(`scrollTo(0, 0)`)
			return [2]Box{p.Find(Button("step", "next")).Box(), p.Find(Button("tab", tableTab)).Box()}
		}
		places, height := controls(), p.Find(".ribbons").Box().Height
		check := func(after string) {
			t.Helper()
			total := func(name string) float64 {
				return Eval[float64](p, `+document.querySelector(%s).dataset.value`, "[data-ribbon="+name+"]")
			}
			fixed, huffman := p.Find("[data-ribbon=fixed]").Box(), p.Find("[data-ribbon=huffman]").Box()
			last := p.Find("[data-ribbon=huffman] > :last-child").Box()
			if want := fixed.Width * total("huffman") / total("fixed"); math.Abs(huffman.Width-want) > 1 || math.Abs(last.X+last.Width-huffman.X-want) > 1.5 {
				t.Errorf("after %s Huffman's ribbon is %v and ends in %v, want a width of %v", after, huffman, last, want)
			}
			if now := controls(); now != places || p.Find(".ribbons").Box().Height != height {
				t.Errorf("after %s the controls have moved from %v to %v", after, places, now)
			}
		}
		var seen []string
		for _, text := range []string{"mississippi", danteLine, foxLine + " " + danteLine[:24], strings.Repeat(foxLine, 9)} {
			p.Find("#source").Paste(text)
			check(lang.Excerpt(text))
			seen = append(seen, Eval[string](p, inStretches))
		}
		// A phone has no room for the letters of a long line.
		if want := []string{"labels digits", "labels", "labels", "labels"}; p.Find("#app").Box().Width > 400 && !slices.Equal(seen, want) || p.Find("#app").Box().Width < 400 && seen[2] != "" {
			t.Errorf("the stretches show %q", seen)
		}
		p.Find("[data-ribbon=fixed] > span").WantCount(27) // grouped by symbol
		p.Act("step", "first")
		check("rewinding")
		p.Act("tab", tableTab)
		check("a change of tab")
	}
}

func TestMenusAndNoticesTakeLittleRoom(t *testing.T) {
	t.Parallel()
	p := Open(t, "")
	for name, screen := range map[string]Option{"laptop": smallLaptop, "phone": smallPhone} {
		p.Set(screen)
		p.Settle()
		before := p.Find("#tree").Box()
		p.Act("fold", "options")
		if after := p.Find("#tree").Box(); after != before {
			t.Errorf("%s: the tree moved from %v to %v", name, before, after)
		}
		if name == "laptop" {
			wantInView(p, name, "#tree .box", ".options select")
		}
		p.Find(".options select").Focus()
		p.Press(kb.Escape)
		p.Find(".options").Gone()
		p.Find(Button("fold", "options") + ":focus").Wait()
	}

	p.Follow("lang=it") // which has the longer names
	for _, width := range []int64{360, 820, 1100, 1366} {
		p.Set(Viewport(width, 650))
		p.Settle()
		if first, last := p.Find("nav button").Box(), p.Find("nav button:last-child").Box(); first.Y != last.Y {
			t.Errorf("at %d px the views take two rows", width)
		}
	}

	p.Follow("view=why&text=" + foxLine)
	p.WantNotice("heaviest")
	if fill := Eval[string](p, `getComputedStyle(document.querySelector(".notices p")).backgroundColor`); fill != "rgba(0, 0, 0, 0)" {
		t.Errorf("a notice is on %s, as only a refusal should be", fill)
	}

	var table strings.Builder
	for i := range 12 {
		fmt.Fprintf(&table, "| the symbol called %c | %4d |\n", 'a'+i, i+1)
	}
	p.Follow(sixLetters)
	p.Find("#source").Paste(strings.TrimSpace(table.String()))
	p.Find("#tree [data-leaf]").WantCount(12)
	p.Until(`source.scrollHeight <= source.clientHeight && source.scrollWidth <= source.clientWidth`)
}
