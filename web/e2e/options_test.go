package e2e

import (
	"testing"

	"huffman-playground/web/view"
)

func TestOptionsChangeTheCodeAndAreNamed(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=To+be,+or+not+to+be!")
	openConventions(p)
	p.Choose(Field("ignore"), "case,blanks,punctuation")
	p.WantTotal("huffman", "32")
	p.Choose(Field("unit"), "token")
	p.Choose(Field("eof"), "1")
	p.WantTotal("huffman", "16")
	p.WantAttr(".chosen[data-keys]", "data-keys", "unit ignore eof")
	p.WantText(".chosen", "Ignore: case, blanks and punctuation")
	p.Choose(Field("arity"), "4")
	p.WantCount("#tree .dummy", 2)
	p.WantKey("arity", "4")
	p.Choose(Field("arity"), "2")
	p.WantKey("arity", "")
}

func TestAnExampleOpensWithItsRemark(t *testing.T) {
	t.Parallel()
	p := Open(t, "")
	p.Act("fold", "examples")
	p.Act("example", 0)
	p.WantTotal("huffman", "224")
	p.WantText(".messages [role=status]", view.Examples[0].Notice.With().Error())
}

func TestThemeOverridesTheSystem(t *testing.T) {
	t.Parallel()
	const paper = `getComputedStyle(document.body).backgroundColor`
	p := Open(t, "")
	light := Eval[string](p, paper)
	p.Set(Dark)
	p.Until(paper+` !== %s`, light)
	p.Act("fold", "options")
	p.Choose(Field("theme"), "light")
	p.Until(paper+` === %s`, light)
	p.WantKey("theme", "light")
}
