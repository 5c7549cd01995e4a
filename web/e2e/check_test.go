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
	p.WantText(".answer.sample #verdict", "can produce")
	p.Paste("#source", "a:000,b:001,c:010,d:011,r:1")
	p.WantText("#verdict", "not optimal: it costs 29")
	p.WantTexts("#tree .next .label", "a", "r")
	p.Act("view", "tree") // which gets its own input back
	p.WantValue("#source", "abracadabra")
	p.Act("view", "check")
	p.Act("improve")
	p.WantText(".answer.good", "23")
	p.Gone(Button("improve"))

	p.Act("prove")
	p.WantKey("own", "1")
	p.WantText("#cost strong", "23")
}

func TestCheckLinesUpReadingsAndUnfoldsItsTheory(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=check&code={0, 01, 10}")
	p.WantCount(".checklist .reading", 2)
	if first, second := p.Box(".reading .word:last-child"), p.Box(".reading + .reading .word:last-child"); math.Abs(first.X+first.Width-second.X-second.Width) > 1 {
		t.Errorf("the two readings end in %v and %v", first, second)
	}
	p.Paste("#bits", "01010")
	p.WantText("#readings", "3 readings")
	p.Act("fold", "rounds")
	p.WantTexts(".rounds mark", "0")

	p.Gone(Button("fold", "products"))
	p.Act("fold", "further")
	p.Act("fold", "products")
	p.Paste(Field("right"), "1")
	p.WantTexts("#product .set > *", "01", "011")
	p.Choose(Field("power"), "0")
	p.WantTexts("#power .set > *", "ε")

	p.Paste("#source", "a: x\nb: xy\nc: yy")
	p.Act("fold", "twin")
	p.WantTexts(".twin td:last-child", "x", "yx", "yy")
	p.Act("twin")
	p.WantText("#verdict", "is a prefix code")
}

func TestCheckSetsBothTreesOfATieSideBySide(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=check&weights=a:1,b:1,c:2,d:2&code=a:100,b:101,c:11,d:0")
	p.WantText(".answer", "tie between c\u00a0(2), d\u00a0(2) and ab\u00a0(2)")
	p.WantTexts(".figure .made .weight", "4", "4")
	if yours, ours := p.Box("#tree"), p.Box(".figure + .figure .tree"); ours.X < yours.X+yours.Width {
		t.Errorf("the trees are at %v and %v", yours, ours)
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
