package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func openConventions(p *Page) {
	p.Act("fold", "options")
	p.Act("fold", "conventions")
}

func TestATieIsSteeredAndTheLinkKeepsIt(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=MISSISSIPPI&step=2")
	p.WantText(".steering", "MP + S")
	p.Act("take", "4-3")
	p.WantKey("steer", "2-4-3")
	p.WantText(".sentence", "3 and S")
	p.Act("swap-step")
	p.WantKey("steer", "2-3-4")
	p.Act("step", "last")
	p.Reload()
	p.WantTexts(codeCells, "0", "10", "111", "110")
	p.WantText(".chosen", "1 merge is chosen by hand")
	p.Act("unsteer")
	p.WantKey("steer", "")

	p.Follow("weights=a:4,b:2,c:1")
	p.Act("swap", 4)
	p.WantTexts(codeCells, "0", "11", "10")
	p.Press(kb.ArrowDown + kb.ArrowRight)
	p.Press(kb.Enter)
	p.WantTexts(codeCells, "0", "10", "11")

	p.Follow("text=abcdefgh&step=1") // a wide tie has a menu for the choices that have no button
	p.WantCount(Button("take"), 4)
	p.Choose(Field("take"), "6-7")
	p.WantText(".sentence", "g\u00a0(1) and h\u00a0(1)")
	audit(t, p, "a wide tie")
}

func TestMatchMyBook(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=MISSISSIPPI")
	openConventions(p)
	p.Paste("#book", "I=0, S=11, M=100")
	p.WantText(".book", "P is in the input")
	p.Paste("#book", "I=0, S=11, M=100, P=101")
	p.WantText(".book li", "the one with the largest symbol")
	audit(t, p, "a book's conventions")
	p.Act("use-book")
	p.WantKey("ties", "largest")
	p.WantKey("book", "")
	p.WantTexts(codeCells, "0", "11", "101", "100")

	p.Act("fold", "options")
	p.Paste("#book", "I 8 0\nS 4 10\nM 3 111\nP 2 110")
	p.WantText(".book", "will replace your input")
	p.Act("use-book")
	p.WantTotal("huffman", "31")
	p.Act("undo-input")
	p.WantValue("#source", "MISSISSIPPI")
}

func TestTheWorkingFollowsTheSteps(t *testing.T) {
	t.Parallel()
	p := Open(t, "weights=a:0.4,b:0.2,c:0.2,d:0.1,e:0.1&ties=high&zero=heavier")
	p.Act("fold", "working")
	p.WantTexts(".working tbody tr:first-child > *", "a", "0.4", "1.3219", "00", "2", "0.8", "0.5288")
	p.WantText(".measures", "η = H ÷ L = 2.1219 ÷ 2.2 = 96.45%")
	p.WantText(".measures", "the least variance and the least height")
	p.WantCount(".diagram text.marked", 4)
	audit(t, p, "the working")
	p.Act("step", "back")
	p.WantCount(".diagram text.marked", 3)

	p = Open(t, "text=nel+mezzo+del+cammin&step=1&unfold=working,program&lang=it", Phone(360, 740))
	p.Wait(".diagram")
	openConventions(p)
	p.Until(`document.documentElement.scrollWidth <= 360`)
}

func TestAProgramsOutputIsChecked(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=abracadabra")
	p.Act("fold", "program")
	p.WantValue(Field("flat"), "01a001c1d01b1r")
	p.Choose(Field("walk"), "post")
	p.WantValue(Field("flat"), "1a1c1d01b1r000")
	p.Choose(Field("outputof"), "hex")
	p.Paste(Field("output"), `b'n\x9a\xdc'`)
	p.WantText(".output .said", "byte 2 (character 4 of your output)")
	audit(t, p, "a program's output")
	p.Choose(Field("outputof"), "flat")
	p.Paste(Field("output"), "1a1d1c01b1r000")
	p.WantText(".output .said", "character 4")
	p.Act("output-tree")
	p.WantValue("#source", "1a1d1c01b1r000")
	p.WantText(".output .said", "the same")
	p.WantText(".sentence", "These merges lead to your code")
	p.Type("#source", "1a1b")
	p.WantRefusal("cut short at character 4")
}
