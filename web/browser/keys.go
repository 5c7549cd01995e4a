//go:build js

package browser

import (
	"cmp"
	"slices"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/web/link"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/session"
)

func (k *keyboard) key(event value) {
	key, target := event.get("key").text(), event.get("target")
	if !event.get("repeat").truthy() && k.togglesQR(event) {
		event.call("preventDefault")
		k.do(k.ToggleQR)
		return
	}
	if len(key) == 1 && key != " " || event.get("isComposing").truthy() {
		return
	}
	handled := false
	switch group := target.closest("#tree,[data-rove]"); {
	case k.slide.clickerKey(key, event):
		handled = true
	case key == "Escape":
		handled = k.escape()
	case key == "Tab":
		// A group is one stop for Tab, so the way out starts from that stop.
		group.call("querySelector", `[tabindex="0"]`).call("focus", object{"preventScroll": true})
	case modified(event) || target.closest("textarea,input,select,dialog,.readings,pre").exists():
	case (key == "Enter" || key == " ") && target.try("matches", "[data-do]:not(button,a)").truthy():
		target.call("dispatchEvent", construct("MouseEvent", "click", object{"bubbles": true})) // SVG has no click()
		handled = true
	case group.attr("id") == "tree":
		handled = k.walkTree(key, atoi(target.attr("data-node")))
	case group.exists():
		handled = rove(key, group.findAll(group.attr("data-rove")), target)
	case find(".transport").exists():
		// Anywhere else the arrows move through the steps, as they do through slides.
		if by := map[string]int{"ArrowLeft": -1, "ArrowRight": 1}[key]; by != 0 {
			k.do(func() { k.Editor.Advance(by) })
			handled = true
		}
	}
	if handled {
		event.call("preventDefault")
	}
}

// togglesQR reports whether a key shows a slide's QR code, as Q does, or puts a code away, as a clicker does too.
func (k *keyboard) togglesQR(event value) bool {
	key := event.get("key").text()
	q := (key == "q" || key == "Q") && !event.get("ctrlKey").truthy() && !event.get("metaKey").truthy()
	if k.Sharing.Section == session.QRSection {
		return q || key == "PageDown" || key == "PageUp"
	}
	return q && k.Editor.State.Slide && !event.get("target").closest("textarea,select,input:not([type=range])").exists()
}

func (k *keyboard) escape() bool {
	switch menu := k.openMenu(); {
	case k.Sharing.Section != "":
		k.do(func() { k.Sharing.Show("") })
	case k.Editor.State.Presenting:
		k.do(func() { k.Editor.Present(false) })
	case menu != "":
		k.do(func() { k.Viewport.Toggle(menu) })
		focus(menuButton(menu))
	case k.Viewport.Pinned != noSymbol:
		k.do(func() { k.Viewport.Pin(k.Viewport.Pinned) })
	default:
		return false
	}
	return true
}

// rove moves the focus along a list.
func rove(key string, items []value, from value) bool {
	at := slices.IndexFunc(items, from.is)
	to, moves := map[string]int{
		"ArrowLeft": at - 1, "ArrowUp": at - 1, "ArrowRight": at + 1, "ArrowDown": at + 1,
		"Home": 0, "End": len(items) - 1,
	}[key]
	if moves && len(items) > 0 {
		focus(items[max(0, min(to, len(items)-1))])
	}
	return moves
}

// uprightKeys gives the arrow that does in an upright tree what another does in a sideways one.
var uprightKeys = map[string]string{
	"ArrowLeft": "ArrowUp", "ArrowRight": "ArrowDown", "ArrowUp": "ArrowLeft", "ArrowDown": "ArrowRight",
}

// walkTree moves the focus as the arrows point: to the parent, to the first child, or along a level.
func (k *keyboard) walkTree(key string, node int) bool {
	d := k.Viewport.Drawing()
	at := d.Find(node)
	if at == code.None {
		return false
	}
	if d.Sideways {
		key = cmp.Or(uprightKeys[key], key)
	}
	switch s := d.Shapes[at]; key {
	case "ArrowUp":
		if s.Parent != code.None {
			at = s.Parent
		}
	case "ArrowDown":
		if s.Kind == figure.Folded {
			k.do(func() { k.Viewport.OpenNode(node) })
			d = k.Viewport.Drawing()
			at = d.Find(node)
		}
		if children := d.Shapes[at].Children; len(children) > 0 {
			at = children[0]
		}
		k.afterRender(func() { focus(nodeElement(d.Shapes[at].Node)) }) // a child may be new
		k.redraw()
		return true
	case "ArrowLeft":
		at = d.Beside(at, -1)
	case "ArrowRight":
		at = d.Beside(at, 1)
	case "Home":
		at = d.Roots[0]
	case "End":
		at = d.Roots[len(d.Roots)-1]
	default:
		return false
	}
	focus(nodeElement(d.Shapes[at].Node))
	return true
}

func modified(event value) bool {
	return slices.ContainsFunc([]string{"ctrlKey", "metaKey", "altKey", "shiftKey"}, func(key string) bool {
		return event.get(key).truthy()
	})
}

// listenToUndo gives the browser's keys and menus for undo and redo to the page's history.
// A box whose text is no part of the input, such as a search, keeps the browser's own.
func (k *keyboard) listenToUndo() {
	run := func(event value, action func()) {
		box := event.get("target").closest("textarea,input[type=text],input[type=search]")
		if box.exists() && link.RoleOf(box.attr("data-field")) == 0 {
			return
		}
		event.call("preventDefault")
		if k.Sharing.Section == "" {
			k.do(action)
		}
	}
	document.on("keydown", func(event value) {
		control, shift := event.get("ctrlKey").truthy(), event.get("shiftKey").truthy()
		if !control && !event.get("metaKey").truthy() || event.get("altKey").truthy() {
			return
		}
		switch key := strings.ToLower(event.get("key").text()); {
		case key == "z" && !shift:
			run(event, k.Editor.Undo)
		case key == "z", key == "y" && control:
			run(event, k.Editor.Redo)
		}
	})
	document.on("beforeinput", func(event value) {
		switch event.get("inputType").text() {
		case "historyUndo":
			run(event, k.Editor.Undo)
		case "historyRedo":
			run(event, k.Editor.Redo)
		}
	})
}
