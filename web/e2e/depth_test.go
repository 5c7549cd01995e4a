package e2e

import "testing"

func TestHeapFollowsTheSteps(t *testing.T) {
	t.Parallel()
	p := Open(t, "weights=a:3,b:2,c:1", noGliding)
	p.Find(".heap").Gone()
	p.Act("fold", "further")
	p.Act("fold", "heap")
	p.Find(".heap .diagram text").WantTexts("c\u00a0(1)", "b\u00a0(2)", "a\u00a0(3)")
	p.Find(".heap .value").WantTexts("4", "4.8", "4")
	p.Act("heap-step", 1)
	p.Find(".heap .diagram text").WantTexts("a\u00a0(3)", "3")
	p.WantKey("step", "1")
}

func TestAdditionChainsAreSetAgainstHuffmans(t *testing.T) {
	t.Parallel()
	p := Open(t, "weights=a:1,b:2,c:4")
	p.Act("fold", "further")
	p.Act("fold", "chain")
	for _, node := range []int{1, 2, 0, 3} {
		p.Act("term", node)
	}
	p.Find(".chain .marked").WantTexts("3", "7", "6", "7")
	p.Find(".chain .said").WantText("3 bits more than 10")
	p.WantKey("chain", "1-2,0-3")
	p.Reload()
	p.Act("undo")
	p.WantKey("chain", "1-2")
	p.Act("restart")
	p.Act("other-chain")
	p.Find(".chain .marked").WantTexts("14", "25", "30", "55", "100", "14", "26", "29", "55", "100")
	p.Find(".chain .said").WantText("optimal too")
}

func TestAdaptiveAlphabetOffersWhatWasMeant(t *testing.T) {
	t.Parallel()
	p := Open(t, "method=fgk&text=aardvark&alphabet=a-z")
	p.WantRefusal("not read as a range")
	p.Act("alphabet")
	p.WantTotal("fgk", "38")

	p.Follow("method=fgk&text=aardvark&alphabet=abcdefghijklmnopqrstuvwxyz%0A")
	p.WantNotice("counts as a symbol")
	p.Act("alphabet")
	p.WantKey("alphabet", "abcdefghijklmnopqrstuvwxyz")
	p.Find(Button("alphabet")).Gone()
}
