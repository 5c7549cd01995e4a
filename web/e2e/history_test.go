package e2e

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const ownTable, ownSentence = "symbol;count\nx;3\ny;4\nz;9", "a sentence of my own"

func TestUndoRedoBackAndForwardShareOneHistory(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=ab")
	entries, share, undo := Eval[int](p, `history.length`), p.Find(Button("share")).Box(), p.Find(Button("undo-input")).Box()
	p.Find(Button("undo-input")).WantAttr("aria-disabled", "true")
	p.Find("#source").Focus()
	p.Press(kb.End + kb.ArrowLeft + "xy" + kb.Backspace + "z")
	p.WantKey("text", "axzb")
	p.Press("z", chromedp.ModifierCtrl)
	p.Find("#source").WantValue("axyb")
	Call(p, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Commands: []string{"undo"}}) // as from a menu
	p.Find("#source").WantValue("ab")
	if p.Find(Button("share")).Box() != share || p.Find(Button("undo-input")).Box() != undo {
		t.Error("the header's buttons have moved")
	}
	p.Press("z", chromedp.ModifierCtrl, chromedp.ModifierShift)
	p.Press("w") // where the change was
	p.Find("#source").WantValue("axywb")
	p.Act("redo-input")
	p.Find("#source").WantValue("axzb")

	p.Act("view", "compare")
	p.Find(filePicker).Upload("other.csv", []byte("a,1\r\nb,2\r\n"))
	p.WantTotal("huffman", "3")
	p.Until(`history.length === %s`, entries+6) // two each of Undo and Redo, a view and a file, and none for typing
	p.Run(`history.back()`)
	p.Find(".view-compare #source").WantValue("axzb")
	p.Run(`history.back()`)
	p.Find(".view-tree #source").WantValue("axzb")
	p.Run(`history.go(2)`)
	p.Find(".view-compare #source").WantValue("a,1\nb,2\n")
}

func TestTheAddressHasTheTableAsReadAndAReloadLosesNothing(t *testing.T) {
	t.Parallel()
	const awkward = " a+b&c=d#e%20 (f) [g] <h> *i*_`\n\t\"é😀'."
	p := Open(t, "")
	p.Find("#source").WantValue("abracadabra")
	p.Find("#source").Paste(awkward)
	p.WantKey("text", awkward)
	if address := p.URL(); strings.ContainsAny(address, " ()[]<>*`\"'") || strings.HasSuffix(address, ".") {
		t.Errorf("Markdown or mail would break %s", address)
	}
	tab := p.Find(Button("tab", tableTab)).Box()
	p.Act("tab", tableTab)
	p.Find("#source").Paste(ownTable)
	if now := p.Find(Button("tab", tableTab)).Box(); now.Y != tab.Y {
		t.Errorf("the tab has moved from %v to %v", tab, now)
	}
	// The last burst and the reload come in one task, long before the address could follow.
	p.Loads(func() { p.Run(`document.execCommand("insertText", false, "00"); location.reload()`) })
	p.Ready()
	p.Find("#source").WantValue(ownTable + "00")
	p.WantKey("weights", "x:3\ny:4\nz:900")
	p.Act("undo-input")
	p.Find("#source").WantValue(ownTable)
	p.Act("tab", textTab)
	p.Find("#source").WantValue(awkward)
}

func TestALinkToThePageIsNotTakenForAReload(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=")
	p.Find("#source").Type(ownSentence)
	p.Visit(p.Host.URL + "?text=100%&utm_source=mail#step=1&arity=99")
	p.Ready()
	p.Find("#source").WantValue("100%")
	p.Find(Field("step")).WantValue("1")
	p.WantRefusal("arity=99")
	p.Act("view", "decode")
	p.Until(`location.search === "" && location.hash.includes("text=100")`)
	// A visit goes by way of a blank page. The first page may wake from the browser's cache, or start again.
	p.Loads(func() { p.Run(`history.go(-3)`) })
	p.Ready()
	p.Find("#source").WantValue(ownSentence)
	p.Act("redo-input")
	p.Find("#source").WantValue("100%")
}

func TestAHistoryCallThatIsRefusedIsTriedAgain(t *testing.T) {
	t.Parallel()
	p := Open(t, "text=abc")
	entries := Eval[int](p, `history.length`)
	p.Run(`window.refused = 0; history.pushState = history.replaceState = () => {
		if (++refused === 2) delete history.pushState, delete history.replaceState;
		throw new DOMException("too often", "SecurityError");
	}`)
	p.Act("view", "decode")
	p.WantKey("view", "decode")
	p.Until(`refused === 2 && history.length === %s`, entries+1)
}

func TestASlowReloadKeepsTheLastAction(t *testing.T) {
	t.Parallel()
	p := Open(t, sixLetters+"&step=1")
	// The host answers only after the address has followed the step.
	p.Host.Handle("index.html", func(w http.ResponseWriter, _ *http.Request) {
		time.Sleep(time.Second)
		p.Host.ServeFile(w, "index.html")
	})
	p.Loads(func() {
		p.Run(`document.querySelector(%s).click(), setTimeout(() => location.reload())`, Button("step", "next"))
	})
	p.Ready()
	p.Find(".sentence").WantText("Step 2 of 5")
}
