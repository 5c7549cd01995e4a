package e2e

import (
	"testing"

	"huffman-playground/web/view"
)

func TestOptionsChangeTheCodeAndAreNamed(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=To+be,+or+not+to+be!")
	openConventions(p)
	p.Find(Field("ignore")).Choose("case,blanks,punctuation")
	p.WantTotal("huffman", "32")
	p.Find(Field("unit")).Choose("token")
	p.Find(Field("eof")).Choose("1")
	p.WantTotal("huffman", "16")
	p.Find(".chosen[data-keys]").WantAttr("data-keys", "unit ignore eof")
	p.Find(".chosen").WantText("Ignore: case, blanks and punctuation")
	p.Find(Field("arity")).Choose("4")
	p.Find("#tree .dummy").WantCount(2)
	p.WantKey("arity", "4")
	p.Find(Field("arity")).Choose("2")
	p.WantKey("arity", "")
}

func TestAnExampleOpensWithItsRemark(t *testing.T) {
	t.Parallel()
	p := Open(t, "")
	p.Act("fold", "examples")
	p.Act("example", 0)
	p.WantTotal("huffman", "224")
	p.Find(".messages [role=status]").WantText(view.Examples[0].Notice.With().Error())
}

func TestThemeOverridesTheSystem(t *testing.T) {
	t.Parallel()
	const paper = `getComputedStyle(document.body).backgroundColor`
	p := Open(t, "")
	light := Eval[string](p, paper)
	p.Set(Dark)
	p.Until(paper+` !== %s`, light)
	p.Act("fold", "options")
	p.Find(Field("theme")).Choose("light")
	p.Until(paper+` === %s`, light)
	p.WantKey("theme", "light")
}
