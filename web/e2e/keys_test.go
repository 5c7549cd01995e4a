package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// TestEveryTaskCanBeDoneByKeys never uses the pointer, nor sets the focus by script.
func TestEveryTaskCanBeDoneByKeys(t *testing.T) {
	t.Parallel()
	work := func(p *Page, selector, keys string) {
		p.t.Helper()
		tabTo(p, selector)
		pressKeys(p, keys)
	}
	retype := func(p *Page, selector, text string) {
		p.t.Helper()
		tabTo(p, selector)
		p.Press("a", kb.ModifierCtrl)
		pressKeys(p, text)
	}
	goTo := func(p *Page, view string) {
		p.t.Helper()
		work(p, "[data-do=view][data-arg="+view+"]", kb.Enter)
		p.Find("main.view-" + view).Wait()
	}

	for _, task := range []struct {
		name, link string
		do         func(p *Page)
	}{
		{"text, options and examples", "", func(p *Page) {
			retype(p, "#source", "abracadabra")
			p.WantTotal("huffman", "23")
			work(p, "[data-arg=options]", " ")
			work(p, "[data-field=arity]", kb.ArrowDown)
			p.WantTotal("huffman", "15")
			work(p, "[data-arg=examples]", kb.Enter)
			work(p, ".examples a", kb.Escape)
			p.Find(".examples").Gone()
			wantFocusOn(p, "[data-arg=examples]")
			pressKeys(p, kb.Enter)
			work(p, ".examples a", kb.ArrowDown)
			chosen := Eval[string](p, `document.activeElement.href`)
			pressKeys(p, kb.Enter)
			p.Until(`location.href === %s`, chosen)
			work(p, "[data-do=tab][data-arg='1']", kb.Enter)
			retype(p, "#source", "a:1,b:2,c:4")
			p.Find("[data-leaf]").WantCount(3)
			work(p, "button[lang=it]", kb.Enter)
			p.Find("html").WantAttr("lang", "it")
		}},
		{"steps, zoom and light", sixLetters, func(p *Page) {
			work(p, "[data-do=zoom-by][data-arg='1']", kb.Enter)
			p.Find(".frame.zoomed").Wait()
			work(p, "[data-arg=first]", kb.Enter)
			pressKeys(p, kb.ArrowRight+kb.ArrowRight)
			p.Find(".sentence").WantText("Step 2 of 5")
			work(p, "[data-field=step]", kb.ArrowRight)
			p.Find(".sentence").WantText("Step 3 of 5")
			work(p, "[data-do=play]", " ")
			p.Find(".sentence").WantText("Step 5 of 5")
			work(p, "tbody tr", kb.ArrowDown)
			p.Find("#tree .symbol[data-lit] .label").WantText("b")
			pressKeys(p, kb.Enter)
			tabTo(p, "nav button")
			p.Find("#tree .symbol[data-lit] .label").WantText("b")
			pressKeys(p, kb.Escape)
			p.Find("[data-lit]").Gone()
		}},
		{"decode, compare and check", sixLetters, func(p *Page) {
			goTo(p, "decode")
			retype(p, "#bits", "001011101")
			p.Find("#decoded").WantText("aabe")
			work(p, ".tape .words button", kb.End+kb.Enter)
			p.Find("#decoded").WantText("aabf")
			goTo(p, "compare")
			work(p, "button[data-arg='method=fixed']", " ")
			p.Find("#tree .codeword").WantText("000")
			goTo(p, "check")
			retype(p, "#source", "a:0,b:10,c:110,d:1110,e:11110,f:111110")
			before := p.Find("#verdict").Text()
			work(p, "[data-do=improve]", kb.Enter)
			p.Until(`document.querySelector("#verdict").textContent !== %s`, before)
			work(p, "[data-arg=rounds]", kb.Enter)
			p.Find(".unfolded").Wait()
		}},
		{"the proof", "view=why", func(p *Page) {
			p.Find("#cost strong").WantText("300")
			work(p, "[data-do=move]", kb.Enter)
			p.Find("#cost strong").WantText("286")
			work(p, ".onward button", kb.Enter)
			work(p, "#tree *", strings.Repeat(kb.ArrowDown, 5)+kb.Enter)
			p.Find("#tree [aria-selected=true]").Wait()
			work(p, "[data-arg='part=4']", kb.Enter)
			work(p, "[data-field=m]", kb.Home)
			p.Find(".pigeonholes tbody tr").WantCount(2)
		}},
		{"practice", "view=practice&weights=a:1,b:2,c:4", func(p *Page) {
			work(p, "#tree *", kb.Enter)
			pressKeys(p, kb.ArrowRight+kb.Enter)
			p.Find(".answer.good").Wait()
			pressKeys(p, kb.Home+" ")
			pressKeys(p, kb.End+" ")
			work(p, "#answer3", "10")
			p.Find(".questions .right").Wait()
		}},
		{"an exam question", "view=practice&kind=total&seed=1", func(p *Page) {
			work(p, "#answer1", "1"+kb.Enter)
			p.Find(".questions .wrong").Wait()
			work(p, "[data-do=solution]", kb.Enter)
			p.Find(".solution").Wait()
			work(p, "[data-do=next-exercise]", kb.Enter)
			wantFocusOn(p, "[data-do=next-exercise]")
			p.Find(".task h2").WantText("Mean length")
		}},
		{"sharing", "text=abracadabra", func(p *Page) {
			work(p, "[data-do=share]", kb.Enter)
			wantFocusOn(p, "dialog *")
			work(p, "[data-do=copy]", kb.Enter)
			p.Find("dialog [role=status]:not(:empty)").Wait()
			work(p, "[data-do=share][data-arg=embed]", kb.Enter)
			work(p, "[data-do=panel][data-arg=table]", " ")
			p.Until(`/show=[a-z,]*table/.test(document.querySelector("#shared").value)`)
			work(p, "[data-do=share][data-arg=export]", kb.Enter)
			work(p, "[data-do=format][data-arg='3']", kb.Enter)
			p.Until(`document.querySelector("#shared").value.includes("digraph")`)
			pressKeys(p, kb.Escape)
			p.Find("dialog").Gone()
			wantFocusOn(p, "header [data-do=share]")
		}},
		{"choosing a file", "", func(p *Page) {
			// The picker itself is the system's.
			p.Run(`document.querySelector("input[type=file]").onclick = (event) => (event.preventDefault(), window.asked = true)`)
			work(p, "[data-do=choose-file]", kb.Enter)
			p.Until(`window.asked`)
		}},
	} {
		t.Run(task.name, func(t *testing.T) { task.do(Open(t, task.link)) })
	}
}
