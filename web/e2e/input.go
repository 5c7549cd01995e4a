package e2e

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// This file has what a reader does with keys, a pointer and files. Each action
// waits until the page is idle again.

// Press presses keys wherever the focus is: characters, or those of package kb.
func (p *Page) Press(keys string, modifiers ...chromedp.Modifier) {
	for _, key := range keys {
		strike(p, key, modifiers)
	}
	p.Settle()
}

// Tab moves the focus on. Unlike [Page.Press], it does not wait for a paint.
func (p *Page) Tab(modifiers ...chromedp.Modifier) { strike(p, '\t', modifiers) }

func strike(p *Page, key rune, modifiers []chromedp.Modifier) {
	var held int64
	for _, modifier := range modifiers {
		held |= int64(modifier)
	}
	events := kb.Encode(key)
	// A key's text goes with its keydown, so that preventDefault stops it.
	down, up := *events[0], *events[len(events)-1]
	if len(events) == 3 && held&^int64(kb.ModifierShift) == 0 {
		down.Text = events[1].Text
	}
	down.Modifiers |= held
	up.Modifiers |= held
	Call(p, input.DispatchKeyEvent, down)
	Call(p, input.DispatchKeyEvent, up)
}

// Compose shows text as an IME's unfinished composition. [Page.Insert] ends it.
func (p *Page) Compose(text string) {
	caret := Eval[int64](p, `%s.length`, text)
	Call(p, input.ImeSetComposition, input.ImeSetCompositionParams{Text: text, SelectionStart: caret, SelectionEnd: caret})
	p.Settle()
}

// Insert puts text in at the caret, in one edit.
func (p *Page) Insert(text string) {
	Call(p, input.InsertText, input.InsertTextParams{Text: text})
	p.Settle()
}

// Focus gives the element the focus.
func (e Element) Focus() { read[any](e, "focus()") }

// Type replaces what a box holds, one key at a time.
func (e Element) Type(text string) {
	e.Focus()
	e.page.Run(`document.activeElement.select()`)
	e.page.Press(cmp.Or(text, kb.Backspace))
}

// Paste replaces what a box holds in one edit.
func (e Element) Paste(text string) {
	e.Focus()
	e.page.Run(`document.activeElement.select()`)
	e.page.Insert(text)
}

// Choose picks the option with a value in a <select>, whose menu a headless browser does not show.
func (e Element) Choose(value string) {
	e.Focus()
	e.page.Run(`((menu, value) => {
		menu.value = value;
		if (menu.value !== value) throw new Error("no option " + value);
		for (const type of ["input", "change"]) menu.dispatchEvent(new Event(type, {bubbles: true}));
	})(document.querySelector(%s), %s)`, e.selector, value)
	e.page.Settle()
}

// Point scrolls the first visible element that matches into view, and returns
// its middle in the tab's window. That is where the pointer's actions aim.
func (e Element) Point() (x, y float64) {
	element := e.all() + ".find(" + isVisible + ")"
	e.page.Until("(" + element + `.scrollIntoView({block: "nearest", inline: "nearest", behavior: "instant"}), true)`)
	e.page.Settle()
	box := Eval[Box](e.page, element+`.getClientRects()[0].toJSON()`)
	x, y = box.X+box.Width/2, box.Y+box.Height/2
	for frame := e.page.holder; frame != nil; frame = frame.page.holder {
		corner := frame.Box()
		x, y = x+corner.X+read[float64](*frame, "clientLeft"), y+corner.Y+read[float64](*frame, "clientTop")
	}
	return x, y
}

// Hover moves the mouse over the element.
func (e Element) Hover() {
	x, y := e.Point()
	Do(e.page, chromedp.MouseEvent(chromedp.MouseMoved, x, y))
	e.page.Settle()
}

// Click clicks the element.
func (e Element) Click() {
	x, y := e.Point()
	Do(e.page, chromedp.MouseEvent(chromedp.MouseMoved, x, y), chromedp.MouseClickXY(x, y))
	e.page.Settle()
}

// Tap touches the element. It needs the option [Phone].
func (e Element) Tap() {
	Do(e.page, chromedp.TapXY(e.Point()))
	e.page.Settle()
}

// Drag drags the mouse from the element.
func (e Element) Drag(dx, dy float64) {
	x, y := e.Point()
	Do(e.page, chromedp.DragAndDropXY(x, y, x+dx, y+dy))
	e.page.Settle()
}

// Wheel turns the mouse wheel over the element.
func (e Element) Wheel(dy float64) {
	x, y := e.Point()
	// The typed parameters would leave out a deltaX of 0, which the browser insists on.
	wheel := cdp.Command[map[string]any, cdp.Empty]{Method: input.DispatchMouseEvent.Method}
	Call(e.page, wheel, map[string]any{"type": chromedp.MouseWheel, "x": x, "y": y, "deltaX": 0, "deltaY": dy})
	e.page.Settle()
}

// Upload picks a file with the given name and content in an input[type=file].
func (e Element) Upload(name string, content []byte) {
	Call(e.page, dom.SetFileInputFiles, dom.SetFileInputFilesParams{Files: onDisk(e.page, name, content), ObjectID: handle(e)})
	e.page.Settle()
}

// Drop drags a file with the given name and content onto the element.
func (e Element) Drop(name string, content []byte) {
	x, y := e.Point()
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: onDisk(e.page, name, content), DragOperationsMask: 1}
	for _, stage := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		Call(e.page, input.DispatchDragEvent, input.DispatchDragEventParams{Type: stage, X: x, Y: y, Data: data})
	}
	e.page.Settle()
}

// onDisk writes a file, and returns a list of its path.
func onDisk(p *Page, name string, content []byte) []string {
	path := filepath.Join(p.t.TempDir(), name)
	p.check(os.WriteFile(path, content, 0o644))
	return []string{path}
}

// Download clicks the element, and returns the file that this saves.
func (e Element) Download() (name string, content []byte) {
	p, dir := e.page, e.page.t.TempDir()
	_, err := chromedp.CallBrowser(p.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior:         browser.SetDownloadBehaviorBehaviorAllow,
		BrowserContextID: chromedp.FromContext(p.ctx).BrowserContextID,
		DownloadPath:     dir,
	})
	p.check(err)
	e.Click()
	persist(p.t, func() error {
		// A file has a temporary name until it is complete.
		files, _ := os.ReadDir(dir)
		if len(files) != 1 || strings.HasPrefix(files[0].Name(), ".") || strings.HasSuffix(files[0].Name(), ".crdownload") {
			return errors.New("no file was saved by " + e.selector)
		}
		name = files[0].Name()
		content, err = os.ReadFile(filepath.Join(dir, name))
		return err
	})
	return name, content
}
