package e2e

import (
	"math"
	"strings"
	"testing"
)

func TestCheckMarksAndMakesTheChangeThatItSuggests(t *testing.T) {
	t.Parallel()
	p := Open(t, "")
	p.Act("view", "check")
	p.Find(".answer.sample #verdict").WantText("can produce")
	p.Find("#source").Paste("a:000,b:001,c:010,d:011,r:1")
	p.Find("#verdict").WantText("not optimal: it costs 29")
	p.Find("#tree .next .label").WantTexts("a", "r")
	p.Act("view", "tree") // which gets its own input back
	p.Find("#source").WantValue("abracadabra")
	p.Act("view", "check")
	p.Act("improve")
	p.Find(".answer.good").WantText("23")
	p.Find(Button("improve")).Gone()

	p.Act("prove")
	p.WantKey("own", "1")
	p.Find("#cost strong").WantText("23")
}

func TestCheckLinesUpReadingsAndUnfoldsItsTheory(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=check&code={0, 01, 10}")
	p.Find(".checklist .reading").WantCount(2)
	if first, second := p.Find(".reading .word:last-child").Box(), p.Find(".reading + .reading .word:last-child").Box(); math.Abs(first.X+first.Width-second.X-second.Width) > 1 {
		t.Errorf("the two readings end in %v and %v", first, second)
	}
	p.Find("#bits").Paste("01010")
	p.Find("#readings").WantText("3 readings")
	p.Act("fold", "rounds")
	p.Find(".rounds mark").WantTexts("0")

	p.Find(Button("fold", "products")).Gone()
	p.Act("fold", "further")
	p.Act("fold", "products")
	p.Find(Field("right")).Paste("1")
	p.Find("#product .set > *").WantTexts("01", "011")
	p.Find(Field("power")).Choose("0")
	p.Find("#power .set > *").WantTexts("ε")

	p.Find("#source").Paste("a: x\nb: xy\nc: yy")
	p.Act("fold", "twin")
	p.Find(".twin td:last-child").WantTexts("x", "yx", "yy")
	p.Act("twin")
	p.Find("#verdict").WantText("is a prefix code")
}

func TestCheckSetsBothTreesOfATieSideBySide(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=check&weights=a:1,b:1,c:2,d:2&code=a:100,b:101,c:11,d:0")
	p.Find(".answer").WantText("tie between c\u00a0(2), d\u00a0(2) and ab\u00a0(2)")
	p.Find(".figure .made .weight").WantTexts("4", "4")
	if yours, ours := p.Find("#tree").Box(), p.Find(".figure + .figure .tree").Box(); ours.X < yours.X+yours.Width ||
		math.Abs(ours.Y-yours.Y) > yours.Height/4 {
		t.Errorf("the trees are at %v and %v", yours, ours)
	}
	for name, screen := range map[string]Option{"laptop": smallLaptop, "phone": smallPhone} {
		p.Set(screen)
		p.Settle()
		if faults := Eval[[]string](p, illegible); len(faults) > 0 {
			t.Errorf("%s: %q", name, faults)
		}
	}
}

// BenchmarkReadings times Check on the input with the most readings: zeros, under 256 codewords of zeros.
func BenchmarkReadings(b *testing.B) {
	var codewords []string
	for length := range 256 {
		codewords = append(codewords, strings.Repeat("0", length+1))
	}
	p := Open(b, "view=check&code="+strings.Join(codewords, ","))
	count := func(digits int) float64 {
		took := Eval[float64](p, `(async (digits) => {
			const box = document.querySelector("#bits"), readings = document.querySelector("#readings");
			const before = readings.textContent, start = performance.now();
			box.value = "0".repeat(digits);
			box.dispatchEvent(new Event("input", {bubbles: true}));
			while (readings.textContent === before) await new Promise(requestAnimationFrame);
			return await `+afterPaint+` - start;
		})(%s)`, digits)
		p.Settle()
		return took
	}
	count(500) // the browser compiles what it has not yet run
	half, whole := count(1000), count(2000)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(whole, "2000-digits-ms")
	b.ReportMetric(whole/half, "ratio-to-1000")
}
