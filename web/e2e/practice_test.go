package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"

	"huffman-playground/core/practice"
)

// mergeNodes picks nodes in pairs. The six letters are 0 to 5, and each merge makes the next number.
func mergeNodes(p *Page, nodes ...int) {
	p.t.Helper()
	for _, node := range nodes {
		p.Find(Button("pick", node) + " .box").Click()
	}
}

func TestExerciseWithOneWrongMove(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=practice", noGliding, Viewport(1280, 800))
	mergeNodes(p, 0, 1)
	p.Find(".answer.bad").Wait()
	p.Act("undo")
	mergeNodes(p, 5, 4)
	p.Find(".answer.good").Wait()
	mergeNodes(p, 2, 6, 1, 3, 7, 8, 0, 9)
	p.Find(".answer.fair #verdict").WantText("still optimal")
	p.Until(`!/224|1011/.test(document.querySelector("main").textContent.replace(/[01]{6,}/g, ""))`)

	p.Find("#answer3").Paste("239")
	p.Find(`#answer3[aria-invalid]`).Wait()
	p.Find("#answer1").Paste("1010 111 1011")
	p.Find("#answer2").Paste("bcfe")
	p.Find("#answer3").Paste("224")
	p.Find("#answer4").Type("300")
	p.Find(".questions .right").WantCount(4)
	p.Until(`document.querySelector(".questions").getBoundingClientRect().bottom < innerHeight`)
	p.Find("#chain").WantText("14 + 26 + 29 + 55 + 100 = 224")
	p.Find(`[data-leaf="4"] .codeword`).WantText("1011")
	p.Find(Button("next-exercise") + ".primary").Wait()
	p.Reload()
	p.Find(".questions .right").WantCount(4)
}

func TestTickedKindsTakeTurnsAndAMissComesBack(t *testing.T) {
	t.Parallel()
	// Scores as the first release stored them.
	const stored = `localStorage["huffman-playground.practice.v1"] ??= "encode 2 3 missed\nprefix 1 1\nrecent 1x2 3y4"`
	p := Open(t, "", Phone(375, 667), Before(stored))
	p.Act("view", "practice")
	p.Find("#tally").WantText("3 of 4")
	p.Find(".topic button").WantCount(len(practice.Kinds()))
	p.Find(Button("kind", "encode")).WantText("to revise, 2/3")
	for _, kind := range []string{"total", "average", "lengths"} {
		p.Act("kind", kind)
	}
	p.Act("start")
	p.Find(".scores").Gone()
	p.WantKey("kinds", "total,average,lengths")
	p.Find(".task h2").WantText("Total length")
	p.Until(`(({top, bottom}) => top > 0 && bottom < innerHeight)(document.querySelector(".task").getBoundingClientRect())`)

	p.Find("#answer1").Type("1")
	p.Press(kb.Enter)
	p.Find(".wrong").WantText("Hint:")
	p.Act("next-exercise")
	p.Find(".task h2").WantText("Mean length")
	p.Reload()
	p.Find("#tally").WantText("3 of 5")
	p.Act("next-exercise")
	p.Find(".task h2").WantText("Total length")
	p.Act("level", 1)
	p.Find(".task tbody tr").WantCount(4)

	p.Act("fold", "scores")
	p.Act("clear-progress")
	p.Find("#tally").Gone()
	p.Until(`localStorage.length === 0`)
	p.Act("view", "tree")
	p.Find("#source").WantValue("abracadabra")
	p.Act("view", "practice")
	p.Act("own-input")
	p.Find("#source").WantValue("abracadabra")

	p.Act("next-exercise")
	p.Find("main").Drop("a.txt", []byte("abracadabra"))
	p.Find(".boxes.file").Wait()
}

func TestAQuestionIsMarkedAndCountedInASandbox(t *testing.T) {
	t.Parallel()
	_, embed := embedded(t, "view=practice&kind=lengths&seed=1")
	embed.Act("choose", "yes")
	embed.Find(".question:is(.right, .wrong)").Wait()
	embed.Find("#tally").WantText("of 1")
}
