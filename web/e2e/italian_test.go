package e2e

import (
	"regexp"
	"testing"

	"huffman-playground/web/link"
)

func TestLanguageFollowsTheBrowserUntilItIsSwitched(t *testing.T) {
	t.Parallel()
	p := Open(t, "weights=a:0.5,b:0.25,c:0.25&step=1", Language("it-IT,en"))
	p.Find("html").WantAttr("lang", "it")
	p.Find(".verdict").WantText("1,5")
	p.WantTotal("huffman", "1.5")
	p.Act("set", "lang=en")
	p.Find("html").WantAttr("lang", "en")
	p.Find(".verdict").WantText("1.5")
	p.WantKey("lang", "en")
	wantStep(p, 1)
	p.Follow("lang=it")
	wantNoEnglish(t, p)
}

// wantNoEnglish reads every view, a refusal and the Share dialog.
func wantNoEnglish(t *testing.T, p *Page) {
	english := regexp.MustCompile(`(?i)\b(the|of|and|is|with|symbols?|tree|bits|weights?|code|step|line|digits?)\b|\{\d[}|]`)
	read := func(where string) {
		t.Helper()
		said := Eval[string](p, `[app.innerText, ...["aria-label", "title", "placeholder"].flatMap((name) =>
			[...app.querySelectorAll("[" + name + "]")].map((e) => e.getAttribute(name)))].join("\n")`)
		if word := english.FindString(said); word != "" {
			t.Errorf("%s says %q:\n%s", where, word, said)
		}
	}
	p.Act("fold", "options")
	for _, view := range link.Views {
		p.Act("view", view)
		p.Act("fold", "examples")
		read(view)
	}
	p.Follow("lang=it&weights=a:1,b:-2&arity=99")
	p.WantRefusal("negativo")
	p.Act("share", "link")
	read("a refusal")
}
