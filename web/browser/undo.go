//go:build js

package browser

import (
	"strings"

	"huffman-playground/web/link"
)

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
