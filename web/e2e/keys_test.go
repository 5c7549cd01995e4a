package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// TestEveryTaskCanBeDoneByKeys never uses the pointer, nor sets the focus by script.
func TestEveryTaskCanBeDoneByKeys(t *testing.T) {
	t.Parallel()
	p := Open(t, "")
	work := func(selector, keys string) {
		t.Helper()
		tabTo(p, selector)
		pressKeys(p, keys)
	}
	retype := func(selector, text string) {
		t.Helper()
		tabTo(p, selector)
		p.Press("a", kb.ModifierCtrl)
		pressKeys(p, text)
	}
	goTo := func(view string) {
		t.Helper()
		work("[data-do=view][data-arg="+view+"]", kb.Enter)
		p.Find("main.view-" + view).Wait()
	}

	// Text, options and examples.
	retype("#source", "abracadabra")
	p.WantTotal("huffman", "23")
	work("[data-arg=options]", " ")
	work("[data-field=arity]", kb.ArrowDown)
	p.WantTotal("huffman", "15")
	work("[data-arg=examples]", kb.Enter)
	work(".examples a", kb.Escape)
	p.Find(".examples").Gone()
	wantFocusOn(p, "[data-arg=examples]")
	pressKeys(p, kb.Enter)
	work(".examples a", kb.ArrowDown)
	chosen := Eval[string](p, `document.activeElement.href`)
	pressKeys(p, kb.Enter)
	p.Until(`location.href === %s`, chosen)
	work("[data-do=tab][data-arg='1']", kb.Enter)
	retype("#source", "a:1,b:2,c:4")
	p.Find("[data-leaf]").WantCount(3)
	work("button[lang=it]", kb.Enter)
	p.Find("html").WantAttr("lang", "it")

	// Steps, zoom and light.
	p.Follow(sixLetters)
	work("[data-do=zoom-by][data-arg='1']", kb.Enter)
	p.Find(".frame.zoomed").Wait()
	work("[data-arg=first]", kb.Enter)
	pressKeys(p, kb.ArrowRight+kb.ArrowRight)
	p.Find(".sentence").WantText("Step 2 of 5")
	work("[data-field=step]", kb.ArrowRight)
	p.Find(".sentence").WantText("Step 3 of 5")
	work("[data-do=play]", " ")
	p.Find(".sentence").WantText("Step 5 of 5")
	work("tbody tr", kb.ArrowDown)
	p.Find("#tree .symbol[data-lit] .label").WantText("b")
	pressKeys(p, kb.Enter)
	tabTo(p, "nav button")
	p.Find("#tree .symbol[data-lit] .label").WantText("b")
	pressKeys(p, kb.Escape)
	p.Find("[data-lit]").Gone()

	// Decode, compare and check.
	p.Follow(sixLetters)
	goTo("decode")
	retype("#bits", "001011101")
	p.Find("#decoded").WantText("aabe")
	work(".tape .words button", kb.End+kb.Enter)
	p.Find("#decoded").WantText("aabf")
	goTo("compare")
	work("button[data-arg='method=fixed']", " ")
	p.Find("#tree .codeword").WantText("000")
	goTo("check")
	retype("#source", "a:0,b:10,c:110,d:1110,e:11110,f:111110")
	before := p.Find("#verdict").Text()
	work("[data-do=improve]", kb.Enter)
	p.Until(`document.querySelector("#verdict").textContent !== %s`, before)
	work("[data-arg=rounds]", kb.Enter)
	p.Find(".unfolded").Wait()

	// The proof.
	p.Follow("view=why")
	p.Find("#cost strong").WantText("300")
	work("[data-do=move]", kb.Enter)
	p.Find("#cost strong").WantText("286")
	work(".onward button", kb.Enter)
	work("#tree *", strings.Repeat(kb.ArrowDown, 5)+kb.Enter)
	p.Find("#tree [aria-selected=true]").Wait()
	work("[data-arg='part=4']", kb.Enter)
	work("[data-field=m]", kb.Home)
	p.Find(".pigeonholes tbody tr").WantCount(2)

	// Practice.
	p.Follow("view=practice&weights=a:1,b:2,c:4")
	work("#tree *", kb.Enter)
	pressKeys(p, kb.ArrowRight+kb.Enter)
	p.Find(".answer.good").Wait()
	pressKeys(p, kb.Home+" ")
	pressKeys(p, kb.End+" ")
	work("#answer3", "10")
	p.Find(".questions .right").Wait()

	// An exam question.
	p.Follow("view=practice&kind=total&seed=1")
	work("#answer1", "1"+kb.Enter)
	p.Find(".questions .wrong").Wait()
	work("[data-do=solution]", kb.Enter)
	p.Find(".solution").Wait()
	work("[data-do=next-exercise]", kb.Enter)
	wantFocusOn(p, "[data-do=next-exercise]")
	p.Find(".task h2").WantText("Mean length")

	// Sharing.
	p.Follow("text=abracadabra")
	work("[data-do=share]", kb.Enter)
	wantFocusOn(p, "dialog *")
	work("[data-do=copy]", kb.Enter)
	p.Find("dialog [role=status]:not(:empty)").Wait()
	work("[data-do=share][data-arg=embed]", kb.Enter)
	work("[data-do=panel][data-arg=table]", " ")
	p.Until(`/show=[a-z,]*table/.test(document.querySelector("#shared").value)`)
	work("[data-do=share][data-arg=export]", kb.Enter)
	work("[data-do=format][data-arg='3']", kb.Enter)
	p.Until(`document.querySelector("#shared").value.includes("digraph")`)
	pressKeys(p, kb.Escape)
	p.Find("dialog").Gone()
	wantFocusOn(p, "header [data-do=share]")

	// Choosing a file.
	p.Follow("")
	// The picker itself is the system's.
	p.Run(`document.querySelector("input[type=file]").onclick = (event) => (event.preventDefault(), window.asked = true)`)
	work("[data-do=choose-file]", kb.Enter)
	p.Until(`window.asked`)
}
