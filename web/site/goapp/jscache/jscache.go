//go:build js

// Package jscache remembers the JavaScript values that go-app needs again and
// again. Without it, each string that Go hands to JavaScript is decoded afresh
// and given a finalizer.
package jscache

import (
	"strings"
	"syscall/js"
)

// Names of tags and attributes, classes and coordinates are all this short.
const maxLength, maxStrings = 40, 4096

var known = map[string]js.Value{}

// String returns s as a JavaScript string.
func String(s string) js.Value {
	v, isKnown := known[s]
	if isKnown {
		return v
	}
	v = js.ValueOf(s)
	if len(s) <= maxLength {
		if len(known) >= maxStrings {
			clear(known)
		}
		known[strings.Clone(s)] = v // s may be part of a long text
	}
	return v
}

// Document is the page's document.
var Document = js.Global().Get("document")

// setAttribute takes the element as its first argument, so that the method's
// name need not be passed at each call.
var setAttribute = js.Global().Get("Function").Get("call").
	Call("bind", js.Global().Get("Element").Get("prototype").Get("setAttribute"))

// SetAttribute sets an attribute of an element.
func SetAttribute(element js.Value, name, value string) {
	setAttribute.Invoke(element, String(name), String(value))
}
