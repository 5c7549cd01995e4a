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
		p.Click(Button("pick", node) + " .box")
	}
}

func TestExerciseWithOneWrongMove(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=practice", noGliding, Viewport(1280, 800))
	mergeNodes(p, 0, 1)
	p.Wait(".answer.bad")
	p.Act("undo")
	mergeNodes(p, 5, 4)
	p.Wait(".answer.good")
	mergeNodes(p, 2, 6, 1, 3, 7, 8, 0, 9)
	p.WantText(".answer.fair #verdict", "still optimal")
	p.Until(`!/224|1011/.test(document.querySelector("main").textContent.replace(/[01]{6,}/g, ""))`)

	p.Paste("#answer3", "239")
	p.Wait(`#answer3[aria-invalid]`)
	p.Paste("#answer1", "1010 111 1011")
	p.Paste("#answer2", "bcfe")
	p.Paste("#answer3", "224")
	p.Type("#answer4", "300")
	p.WantCount(".questions .right", 4)
	p.Until(`document.querySelector(".questions").getBoundingClientRect().bottom < innerHeight`)
	p.WantText("#chain", "14 + 26 + 29 + 55 + 100 = 224")
	p.WantText(`[data-leaf="4"] .codeword`, "1011")
	p.Wait(Button("next-exercise") + ".primary")
	p.Reload()
	p.WantCount(".questions .right", 4)
}

func TestTickedKindsTakeTurnsAndAMissComesBack(t *testing.T) {
	t.Parallel()
	// Scores as the first release stored them.
	const stored = `localStorage["huffman-playground.practice.v1"] ??= "encode 2 3 missed\nprefix 1 1\nrecent 1x2 3y4"`
	p := Open(t, "", Phone(375, 667), Before(stored))
	p.Act("view", "practice")
	p.WantText("#tally", "3 of 4")
	p.WantCount(".topic button", len(practice.Kinds()))
	p.WantText(Button("kind", "encode"), "to revise, 2/3")
	for _, kind := range []string{"total", "average", "lengths"} {
		p.Act("kind", kind)
	}
	p.Act("start")
	p.Gone(".scores")
	p.WantKey("kinds", "total,average,lengths")
	p.WantText(".task h2", "Total length")
	p.Until(`(({top, bottom}) => top > 0 && bottom < innerHeight)(document.querySelector(".task").getBoundingClientRect())`)

	p.Type("#answer1", "1")
	p.Press(kb.Enter)
	p.WantText(".wrong", "Hint:")
	p.Act("next-exercise")
	p.WantText(".task h2", "Mean length")
	p.Reload()
	p.WantText("#tally", "3 of 5")
	p.Act("next-exercise")
	p.WantText(".task h2", "Total length")
	p.Act("level", 1)
	p.WantCount(".task tbody tr", 4)

	p.Act("fold", "scores")
	p.Act("clear-progress")
	p.Gone("#tally")
	p.Until(`localStorage.length === 0`)
	p.Act("view", "tree")
	p.WantValue("#source", "abracadabra")
	p.Act("view", "practice")
	p.Act("own-input")
	p.WantValue("#source", "abracadabra")

	p.Act("next-exercise")
	p.Drop("main", "a.txt", []byte("abracadabra"))
	p.Wait(".boxes.file")
}

func TestAQuestionIsMarkedAndCountedInASandbox(t *testing.T) {
	t.Parallel()
	_, embed := embedded(t, "view=practice&kind=lengths&seed=1")
	embed.Act("choose", "yes")
	embed.Wait(".question:is(.right, .wrong)")
	embed.WantText("#tally", "of 1")
}
