package e2e

import "testing"

const twoYears = "letter 2023 2024\nx 5 1\ny 3 2\nz 1 4"

func TestTheGridShowsAReadingAndOverrulesItOnAPhone(t *testing.T) {
	t.Parallel()
	p := Open(t, "lang=it&weights=", Phone(375, 900))
	p.Find("#source").Paste("Le lettere dei nostri appunti, in due anni diversi:\nlettera 2023 2024 codice\nx 5 1 0\ny 3 2 10\nz 1 4 11")
	p.Find(".rivals").Wait()
	p.Until(`[document.documentElement, document.querySelector(".grid .scroller")].every(e => e.scrollWidth <= e.clientWidth)`)

	p.Find("#source").Paste(twoYears)
	p.Find(".rivals code").WantTexts("x: 5, y: 3, z: 1", "x: 1, y: 2, z: 4")
	p.WantKey("weights", twoYears)
	p.Find(Field("read-role3")).Choose("2")
	p.Act("row", "read=4")
	p.Find(".grid tbody tr:last-child td.unused").WantTexts("z", "1", "4")
	p.WantTotal("huffman", "3")
	p.Act("automatic")
	p.Act("rival", "read=1")
	p.WantKey("weights", "x:1\ny:2\nz:4")
	p.Find("#source").WantValue(twoYears)

	p.Follow(sixLetters)
	p.Find("#source").Paste("Number\tLetter\tOccurrences\tProbability\n1\ta\t45\t0.45\n2\tb\t30\t0.30\n3\tc\t25\t0.25")
	if p.Find(".grid").Count() == 0 {
		p.Find(".understood .fold").Click()
	}
	p.Find(".grid table").Wait()
	if !Eval[bool](p, `[...document.querySelectorAll(".grid :is(td, th, select, button)")]
		.every((e) => e.getBoundingClientRect().right <= innerWidth)`) {
		t.Errorf("the grid is %v", p.Find(".grid table").Box())
	}
}

func TestATableIsOfferedAsWhatItWasMeantToBe(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=")
	p.Find("#source").Paste("symbol count code\nA 50 0\nB 25 10\nC 15 110\nD 10 111")
	p.Act("text-as-table")
	p.WantTotal("huffman", "175")
	p.Act("table-codewords")
	p.Find(codeCells).WantTexts("0", "10", "110", "111")
	p.Find(".offer").Gone()

	p.Follow("view=check&lengths=a:2,b:1,c:3,d:3")
	p.Find("#source").Type("0, 01, 11") // which keeps the focus, as lengths turn out to be codewords
	p.Find(Field("code")).WantValue("0, 01, 11")
}
