package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"huffman-playground/web/internal/walk"
	"huffman-playground/web/link"
)

// audit fails the test for whatever axe-core finds on the page, with its default rules.
func audit(t *testing.T, p *Page, state string) {
	t.Helper()
	if !Eval[bool](p, `"axe" in window`) {
		script, err := os.ReadFile(filepath.Join(Root, ".ci", "node_modules", "axe-core", "axe.min.js"))
		if err != nil {
			Missing(t, "axe-core: run npm install --prefix .ci")
		}
		p.Run(string(script))
	}
	// Embeds, the preview among them, are audited as pages of their own.
	findings := Eval[[]string](p, `axe.run({iframes: false, resultTypes: ["violations"]}).then(({violations, passes}) => [
		...(passes.length ? [] : ["no rule was run"]),
		...violations.map(({id, nodes}) => id + ", " + nodes.length + " times, as at " + nodes[0].html.slice(0, 200) + "\n" + nodes[0].failureSummary),
	])`)
	for _, finding := range findings {
		t.Errorf("%s: %s", state, finding)
	}
}

// followLink opens a link in the running app, which is quicker than loading it again.
func followLink(p *Page, fragment string) {
	p.t.Helper()
	p.Run(`new Promise((done) => {
		const before = location.href;
		addEventListener("hashchange", done, {once: true});
		location.hash = %s;
		if (location.href === before) done();
	})`, fragment)
	p.Settle()
}

func TestAxeFindsNothingInAnyView(t *testing.T) {
	p := Open(t, "")
	for _, view := range link.Views {
		for _, look := range []string{
			"theme=light&lang=en", "theme=dark&lang=en", "theme=light&lang=it", "theme=dark&lang=it", "embed=1&theme=light", "embed=1&theme=dark&lang=it",
		} {
			followLink(p, look+"&view="+view)
			p.Wait("main.view-" + view + " svg#tree")
			audit(t, p, look+"&view="+view)
		}
	}
}

func TestAxeFindsNothingInAnyState(t *testing.T) {
	const textbook = "weights=a:45,b:13,c:12,d:16,e:9,f:5"
	states := []struct {
		link   string
		clicks string // in turn, with a blank between them
		shows  string
	}{
		{"text=", "", ".invitation"},
		{"text=a&arity=1", "", "[role=alert]"},
		{"text=abracadabra&step=2", "", "#tree .made"},
		{"text=abracadabra", "tbody>tr", "tr[data-lit]"},
		{"text=abcd&arity=3", "", "#tree .dummy"},
		{"text=" + walk.Wide, "", "#tree .folded"},
		{"text=abc", "[data-arg=examples]", ".examples"},
		{"text=abc", "[data-arg=options]", ".options"},
		{"text=abc", "[data-do=share]", ".share-link"},
		{"text=abc", "[data-do=share] [data-arg=embed]", ".share-embed"},
		{"text=abc", "[data-do=share] [data-arg=export]", ".share-export"},
		{"text=abc", "[data-do=share] [data-arg=export] [data-do=format][data-arg='1']", "#picture[src]"},
		{"view=decode&bits=001011101&step=4&" + textbook, "", ".tape .open"},
		{"view=decode&bits=001011101&flip=1&" + textbook, "", ".tape .damaged"},
		{"view=decode&bits=00102&" + textbook, "", ".tape .faulty"},
		{"view=compare&method=canonical&" + textbook, "", ".recipe"},
		{"view=compare&method=limited&limit=1&text=abcd", "", ".why-not"},
		{"view=check&code=a:0,b:01,c:10&bits=010", "[data-arg=rounds] [data-arg=products]", ".set mark"},
		{"view=check&code=a:0,b:01,c:11&weights=a:1,b:2,c:3", "", ".answer.fair"},
		{"view=why&part=1", "[data-do=move]", "[data-do=undo]:not([aria-disabled])"},
		{"view=why&part=2", "[data-leaf]", "#tree .picked"},
		{"view=why&part=3&step=2", "", ".experiment .transport"},
		{"view=why&part=4", "", ".pigeonholes"},
		{"view=practice&moves=0-1&hint=1", "", ".answer.bad"},
		{"view=practice&weights=a:1,b:2,c:4&moves=0-1,2-3&answer3=10&answer4=99", "", ".questions .right ~ .wrong"},
		{"embed=1&show=tree&text=abc", "", "#tree"},
		{"embed=1&show=table,bits&text=abc", "", ".message"},
	}
	p := Open(t, "")
	inBothThemes := func(state string) {
		t.Helper()
		p.Set(Light)
		audit(t, p, state+", light")
		p.Set(Dark)
		audit(t, p, state+", dark")
	}
	for _, state := range states {
		followLink(p, state.link)
		for selector := range strings.FieldsSeq(state.clicks) {
			p.Click(selector)
		}
		p.Wait(state.shows)
		inBothThemes(state.shows)
		if state.clicks != "" {
			p.Open("") // to close whatever was opened
		}
	}

	followLink(p, textbook)
	p.Paste("#source", "a:1,b:x")
	p.Wait(".stale #tree")
	inBothThemes("a stale tree")

	p.Upload("input[type=file]", "notes.txt", []byte("abracadabra"))
	p.Wait(".boxes.file")
	inBothThemes("a file")

	p.Set(Phone(360, 740))
	for _, view := range link.Views {
		followLink(p, "text=the+quick+brown+fox+jumps+over+the+lazy+dog&view="+view)
		audit(t, p, view+" on a phone")
	}
}

func TestAxeFindsNothingAroundTheApp(t *testing.T) {
	p, _ := stalled(t, "")
	audit(t, p, "loading")
	p, _ = stalled(t, "#text=abc")
	audit(t, p, "loading a link")

	p = Open(t, "", Before(plantBug))
	p.Tolerate("panic:", "Go program has already exited")
	p.Run(`crash()`)
	p.Wait("#loader-alert")
	audit(t, p, "crashed")

	p.Visit(p.Host.URL + "notes.html")
	audit(t, p, "the sample notes")
}
