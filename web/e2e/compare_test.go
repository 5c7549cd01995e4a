package e2e

import (
	"testing"

	"huffman-playground/web/api"
)

func TestCompareShowsTheCodeOfTheRowThatIsPicked(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=compare&weights=a:15,b:7,c:6,d:6,e:5")
	for method, total := range map[string]string{"huffman": "87", "fixed": "117", "shannon": "102", "fano": "89", "canonical": "87", "limited": "87"} {
		p.WantTotal(method, total)
	}
	p.Find(".code-table, .blocks, .gzip").Gone()
	p.Act("set", "method=fano")
	p.Find(codeCells).WantTexts("00", "01", "10", "110", "111")
	p.Find(".area").WantText("89")
	p.WantKey("method", "fano")

	p.Act("set", "method=limited")
	p.Find(Field("limit")).Choose("2")
	p.WantRefusal("at least 3")
	p.Find(Field("limit")).Choose("3")
	p.WantNoRefusal()

	p.Follow("view=compare&weights=a:0.9,b:0.1&unfold=code")
	p.Act("fold", "blocks")
	p.Find(".blocks .diagram").WantText("0.645")
	p.Act("set", "block=2")
	p.WantTotal("huffman", "1.29")
	p.Find(symbolCells).WantTexts("aa", "ab", "ba", "bb")
}

func TestCompareMeasuresEveryCodeForABook(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=compare&unit=word")
	book := benchBook()[:60_000]
	p.Find("input[type=file]").Upload("book.txt", []byte(book))
	want := api.Calls["analyze"]([][2]string{{"text", book}, {"unit", "word"}, {"method", "limited"}})
	p.Until(`document.querySelector("[data-total=limited]")?.dataset.value === %s`, want["total"])
	p.Find(".comparison tbody tr").WantCount(6)
}

func TestCompareCutsNoNumberOnAPhone(t *testing.T) {
	t.Parallel()
	p := Open(t, "", Phone(360, 740))
	for _, language := range []string{"en", "it"} {
		p.Follow("view=compare&text=she+sells+sea+shells&lang=" + language)
		p.Until(`(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth)(document.querySelector(".comparison .scroller"))`)
		if !p.Find(".method-note .facts").Visible() {
			t.Errorf("%s: the columns that have no room are nowhere", language)
		}
	}
}
