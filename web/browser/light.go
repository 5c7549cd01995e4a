//go:build js

package browser

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"huffman-playground/core/code"
	"huffman-playground/web/session"
)

const noSymbol = code.None

// light is the symbol that is lit everywhere. It is an attribute on a few
// elements, set without go-app, so that pointing redraws nothing else.
type light struct {
	*page
	pointed  int // by the pointer, the focus or the caret; else the pinned symbol is lit
	elements []value
	mirrored bool // the copy under the text box has marks
}

func (l *light) listenToPointer() {
	pointAt := func(event value) { l.point(atoi(event.get("target").closest("[data-s]").attr("data-s"))) }
	document.on("pointerover", pointAt)
	document.on("focusin", pointAt)
	html.on("mouseleave", func(value) { l.point(noSymbol) })
	document.on("pointermove", func(event value) {
		if box := event.get("target"); l.isText(box) && event.get("buttons").number() == 0 {
			caret := document.try("caretPositionFromPoint", event.get("clientX").number()-3, event.get("clientY"))
			if caret.get("offsetNode").is(box) {
				l.pointAtText(caret.get("offset"))
			}
		}
	})
	atCaret := func(event value) {
		box, key := event.get("target"), event.get("key").text()
		if l.isText(box) && (key == "" || strings.HasPrefix(key, "Arrow")) {
			l.pointAtText(box.get("selectionStart"))
		}
	}
	document.on("keyup", atCaret)
	document.on("click", atCaret)
	document.capture("scroll", func(value) {
		if l.mirrored {
			find("#mirror").set("scrollTop", find("#source").get("scrollTop"))
		}
	})
	document.capture("input", func(value) { l.pointed = noSymbol })
}

// isText reports whether an element is the box whose text is being counted.
func (l *light) isText(element value) bool {
	return l.Editor.Tab() == session.TextTab && l.Editor.Screen.Coding != nil && !l.Editor.Screen.Stale && element.is(find("#source"))
}

// mirrorLimit is how much of a text shows its lit symbols, in bytes.
const mirrorLimit = 30000

// pointAtText points at the symbol after a caret, whose offset counts UTF-16 units.
func (l *light) pointAtText(offset value) {
	coding, units := l.Editor.Screen.Coding, int(offset.number())
	for at, r := range coding.Message[:min(len(coding.Message), mirrorLimit)] {
		units -= utf16.RuneLen(r)
		if units < 0 {
			if symbol, found := coding.SymbolAt(at); found {
				l.point(symbol)
				return
			}
		}
	}
	l.point(noSymbol)
}

func (l *light) point(symbol int) {
	if symbol != l.pointed {
		l.pointed = symbol
		l.relight()
	}
}

func (l *light) relight() {
	for _, element := range l.elements {
		element.call("removeAttribute", "data-lit")
	}
	if l.mirrored {
		find("#mirror").set("textContent", "")
	}
	l.elements, l.mirrored = nil, false

	shown, symbol := l.Editor.Screen, l.pointed
	if symbol == noSymbol {
		symbol = l.Viewport.Pinned
	}
	if symbol == noSymbol || shown.Coding == nil || symbol >= len(shown.Coding.Symbols) {
		return
	}
	l.elements = document.findAll(`[data-s="` + strconv.Itoa(symbol) + `"]`)
	if shown.Drawing != nil {
		for _, node := range shown.Drawing.Trail(shown.Tree, symbol) {
			l.elements = append(l.elements, nodeElement(node).get("parentNode"))
		}
	}
	for _, element := range l.elements {
		element.call("setAttribute", "data-lit", "")
	}
	if box := find("#source"); l.isText(box) {
		l.mirror(box, symbol)
	}
}

// mirror marks a symbol in a copy of the text that lies under the box.
func (l *light) mirror(box value, symbol int) {
	const mostMarks = 600
	coding, mirror := l.Editor.Screen.Coding, find("#mirror")
	text, at := coding.Message[:min(len(coding.Message), mirrorLimit)], 0
	var parts []any
	for _, span := range coding.Spans(symbol, mirrorLimit) {
		start, end := wholeCharacters(text, span)
		if start < at || len(parts) >= 2*mostMarks {
			continue
		}
		mark := document.call("createElement", "mark")
		mark.set("textContent", text[start:end])
		parts, at = append(parts, text[at:start], mark), end
	}
	mirror.call("append", append(parts, text[at:]+"\n")...)
	mirror.get("style").set("width", strconv.Itoa(int(box.get("clientWidth").number()))+"px")
	mirror.set("scrollTop", box.get("scrollTop"))
	l.mirrored = true
}

// wholeCharacters widens a span of bytes to the code points that it touches.
func wholeCharacters(text string, span [2]int) (start, end int) {
	start, end = min(span[0], len(text)), min(span[1], len(text))
	for start > 0 && start < len(text) && !utf8.RuneStart(text[start]) {
		start--
	}
	for end < len(text) && !utf8.RuneStart(text[end]) {
		end++
	}
	return start, end
}
