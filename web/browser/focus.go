//go:build js

package browser

import (
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/web/session"
)

// keyboard handles the keys of the whole page, and sees that the focus is never lost.
type keyboard struct{ *page }

func (k *keyboard) listenToFocus() {
	document.capture("click", k.beforeClick)
	// A menu covers other controls, so it closes once the reader is elsewhere.
	leave := func(event value) {
		within := func(selector string) bool { return event.get("target").closest(selector).exists() }
		switch menu := k.openMenu(); {
		case menu == session.Examples && !within(".examples,.menus"),
			menu == session.Options && within("main") && !within(".drop-down,.input>.bar"):
			k.do(func() { k.Viewport.Toggle(menu) })
		}
	}
	document.on("focusin", leave)
	document.on("pointerdown", leave)
}

// beforeClick sees that the focus is not lost if a control goes away, or comes
// to stand for something else, when its handler has run.
func (k *keyboard) beforeClick(event value) {
	control := event.get("target").closest("[data-do]:not([aria-disabled])")
	if control.attr("data-do") == "pin" && atoi(control.attr("data-arg")) == k.Viewport.Pinned {
		k.light.pointed = noSymbol // a finger never moves off the symbol that it unpins
	}
	k.keepFocus(control)
}

// keepFocus finds a place for the focus, if a control has it and the next rendering takes that away.
func (k *keyboard) keepFocus(control value) {
	action, node := control.attr("data-do"), control.attr("data-node")
	if !control.is(document.get("activeElement")) || action == "share" {
		return
	}
	selector, section := selectorOf(control), control.closest("section,dialog")
	k.afterRender(func() {
		switch nearby := section.call("querySelector", "button,textarea"); {
		case node != "":
			k.focusAfterMove(atoi(node))
		case control.get("isConnected").truthy():
		case action == "example":
			focus(menuButton(session.Examples))
		case find(selector).exists():
			focus(find(selector))
		case nearby.get("isConnected").truthy():
			focus(nearby)
		default:
			focus(find("main button"))
		}
		if document.get("activeElement").is(document.get("body")) { // that one was hidden, or there was none
			focus(find("main :is(textarea, [tabindex='0'])"))
		}
	})
}

// openMenu names the menu that lies over the page, if one does. An embed's options lie in it.
func (k *keyboard) openMenu() string {
	switch {
	case k.Viewport.Toggled(session.Examples):
		return session.Examples
	case k.Viewport.Toggled(session.Options) && !k.Editor.State.Embed:
		return session.Options
	}
	return ""
}

func menuButton(menu string) value { return find(`[data-do="fold"][data-arg="` + menu + `"]`) }

// selectorOf returns a selector for the control that plays an element's part.
func selectorOf(element value) string {
	selector := ""
	for _, name := range []string{"data-field", "data-do", "data-arg"} {
		if text := element.attr(name); text != "" {
			selector += "[" + name + `="` + text + `"]`
		}
	}
	return selector
}

// focusAfterMove keeps the focus on a node, or on the tree that it was merged into.
func (k *keyboard) focusAfterMove(node int) {
	d, game := k.Editor.Screen.Drawing, k.Editor.Screen.Game
	at := d.Find(node)
	if at == code.None {
		at = d.Roots[0]
	}
	for game != nil && game.Merges && d.Shapes[at].Parent != code.None {
		at = d.Shapes[at].Parent
	}
	focus(nodeElement(d.Shapes[at].Node))
}

func nodeElement(node int) value { return find(`[data-node="` + strconv.Itoa(node) + `"]`) }

func focus(element value) {
	if element.get("tabIndex").number() < 0 {
		element.call("setAttribute", "tabindex", "-1")
	}
	element.call("focus")
}

// atoi reads the number of a symbol or a node from an attribute, or returns noSymbol.
func atoi(text string) int {
	n, err := strconv.Atoi(text)
	if err != nil {
		return noSymbol
	}
	return n
}

// showSection scrolls to the first section that a link opens, which may lie far down the
// page. In a frame it does nothing, since that would scroll the host page.
func (k *keyboard) showSection() {
	state := k.Editor.State
	if state.Embed || k.Editor.Place.Framed {
		return
	}
	for name := range strings.SplitSeq(state.Unfold, ",") {
		if name == "" || strings.Trim(name, "abcdefghijklmnopqrstuvwxyz") != "" { // it goes into a selector
			continue
		}
		button := menuButton(name)
		if !button.exists() {
			continue
		}
		if button.measure("top") > window.get("innerHeight").number()*2/3 {
			button.call("scrollIntoView", object{"block": "center"})
		}
		return
	}
}
