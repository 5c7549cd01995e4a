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
	p.Find(".steering").WantText("MP + S")
	p.Act("take", "4-3")
	p.WantKey("steer", "2-4-3")
	p.Find(".sentence").WantText("3 and S")
	p.Act("swap-step")
	p.WantKey("steer", "2-3-4")
	p.Act("step", "last")
	p.Reload()
	p.Find(codeCells).WantTexts("0", "10", "111", "110")
	p.Find(".chosen").WantText("1 merge is chosen by hand")
	p.Act("unsteer")
	p.WantKey("steer", "")

	p.Follow("weights=a:4,b:2,c:1")
	p.Act("swap", 4)
	p.Find(codeCells).WantTexts("0", "11", "10")
	p.Press(kb.ArrowDown + kb.ArrowRight)
	p.Press(kb.Enter)
	p.Find(codeCells).WantTexts("0", "10", "11")

	p.Follow("text=abcdefgh&step=1") // a wide tie has a menu for the choices that have no button
	p.Find(Button("take")).WantCount(4)
	p.Find(Field("take")).Choose("6-7")
	p.Find(".sentence").WantText("g\u00a0(1) and h\u00a0(1)")
	audit(t, p, "a wide tie")
}

func TestMatchMyBook(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=MISSISSIPPI")
	openConventions(p)
	p.Find("#book").Paste("I=0, S=11, M=100")
	p.Find(".book").WantText("P is in the input")
	p.Find("#book").Paste("I=0, S=11, M=100, P=101")
	p.Find(".book li").WantText("the one with the largest symbol")
	audit(t, p, "a book's conventions")
	p.Act("use-book")
	p.WantKey("ties", "largest")
	p.WantKey("book", "")
	p.Find(codeCells).WantTexts("0", "11", "101", "100")

	p.Act("fold", "options")
	p.Find("#book").Paste("I 8 0\nS 4 10\nM 3 111\nP 2 110")
	p.Find(".book").WantText("will replace your input")
	p.Act("use-book")
	p.WantTotal("huffman", "31")
	p.Act("undo-input")
	p.Find("#source").WantValue("MISSISSIPPI")
}

func TestTheWorkingFollowsTheSteps(t *testing.T) {
	t.Parallel()
	p := Open(t, "weights=a:0.4,b:0.2,c:0.2,d:0.1,e:0.1&ties=high&zero=heavier")
	p.Act("fold", "working")
	p.Find(".working tbody tr:first-child > *").WantTexts("a", "0.4", "1.3219", "00", "2", "0.8", "0.5288")
	p.Find(".measures").WantText("η = H ÷ L = 2.1219 ÷ 2.2 = 96.45%")
	p.Find(".measures").WantText("the least variance and the least height")
	p.Find(".diagram text.marked").WantCount(4)
	audit(t, p, "the working")
	p.Act("step", "back")
	p.Find(".diagram text.marked").WantCount(3)

	p.Set(Phone(360, 740))
	p.Follow("text=nel+mezzo+del+cammin&step=1&unfold=working,program&lang=it")
	p.Find(".diagram").Wait()
	openConventions(p)
	p.Until(`document.documentElement.scrollWidth <= 360`)
}

func TestAProgramsOutputIsChecked(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=abracadabra")
	p.Act("fold", "program")
	p.Find(Field("flat")).WantValue("01a001c1d01b1r")
	p.Find(Field("walk")).Choose("post")
	p.Find(Field("flat")).WantValue("1a1c1d01b1r000")
	p.Set(Media("type", "print"))
	if !p.Find(Field("walk")).Visible() || p.Find(".output").Visible() {
		t.Error("on paper, the order of the nodes is left out, or the empty box is there")
	}
	p.Set(Media("type", "screen"))
	p.Find(Field("outputof")).Choose("hex")
	p.Find(Field("output")).Paste(`b'n\x9a\xdc'`)
	p.Find(".output .said").WantText("byte 2 (character 4 of your output)")
	audit(t, p, "a program's output")
	p.Find(Field("outputof")).Choose("flat")
	p.Find(Field("output")).Paste("1a1d1c01b1r000")
	p.Find(".output .said").WantText("character 4")
	p.Act("output-tree")
	p.Find("#source").WantValue("1a1d1c01b1r000")
	p.Find(".output .said").WantText("the same")
	p.Find(".sentence").WantText("These merges lead to your code")
	p.Find("#source").Type("1a1b")
	p.WantRefusal("cut short at character 4")
}
