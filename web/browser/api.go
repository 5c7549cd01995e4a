//go:build js

package browser

import (
	"fmt"
	"strings"

	"github.com/hack-pad/safejs"

	"huffman-playground/core/gz"
	"huffman-playground/web/api"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// Publish sets window.huffman.
func Publish() {
	huffman := construct("Object")
	for name, call := range api.Calls {
		huffman.set(name, function(func(argument value) any {
			options, err := optionsOf(argument)
			if err != nil {
				return api.Refuse(err, lang.English)
			}
			address, _, _ := splitAddress()
			result := call(append([][2]string{{"site", address}}, options...))
			for name, entry := range result {
				if data, is := entry.([]byte); is {
					result[name] = safejs.Unsafe(arrayOf(data).js)
				}
			}
			return result
		}))
	}
	huffman.set("gzip", onBytes(gzip))
	huffman.set("inspect", onBytes(inspectBytes))
	window.set("huffman", huffman)
}

// function makes a JavaScript function that never throws, and never ends the app.
func function(f func(argument value) any) value {
	js, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) (result any) {
		defer func() {
			if failure := recover(); failure != nil {
				result = api.Refuse(lang.Unexpected.With(fmt.Sprint(failure)), lang.English)
			}
		}()
		return f(value{js: append(args, safejs.Undefined())[0]})
	})
	return wrap(js.Value(), err)
}

// optionsOf reads a caller's object. It makes calls and never reads a property
// of that object, because Go catches what a call throws and not what a getter does.
func optionsOf(argument value) ([][2]string, error) {
	if kindOf(argument) != "Object" { // a long array or string would have an entry for each item
		return nil, lang.NeedsOptions.With()
	}
	entries := window.get("Object").try("entries", argument)
	if entries.err != nil {
		return nil, lang.NeedsOptions.With()
	}
	var options [][2]string
	for i := range int(entries.get("length").number()) {
		name, entry := entries.at(i).at(0).text(), entries.at(i).at(1)
		switch kind := kindOf(entry); {
		case kind == "Null" || kind == "Undefined":
		case kind == "Boolean":
			options = append(options, [2]string{name, window.call("String", window.call("Number", entry)).text()})
		case kind == "String" || kind == "Number" || kind == "BigInt":
			options = append(options, [2]string{name, window.call("String", entry).text()})
		case link.IsKey(name):
			return nil, lang.NeedsPlain.With(name)
		}
	}
	return options, nil
}

// kindOf returns "Object", "Uint8Array", "Number" and so on. Unlike safejs's
// Type it knows every kind of value, and unlike instanceof it works across frames.
func kindOf(v value) string {
	tag := window.get("Object").get("prototype").get("toString").try("call", v).text()
	return strings.TrimSuffix(strings.TrimPrefix(tag, "[object "), "]")
}

// onBytes makes a JavaScript function whose argument is a Uint8Array.
func onBytes(f func(data []byte) any) value {
	return function(func(argument value) any {
		if kindOf(argument) != "Uint8Array" || !window.get("ArrayBuffer").call("isView", argument).truthy() {
			return api.Refuse(lang.NeedsBytes.With(), lang.English)
		}
		if size := int(window.get("Reflect").try("get", argument, "length").number()); size > model.MaxFile {
			return api.Refuse(lang.FileTooLong.With("The array", size), lang.English)
		}
		// A copy is of this frame, and has no getters of the caller's.
		own := window.get("Reflect").try("construct", window.get("Uint8Array"), window.get("Array").call("of", argument))
		if own.err != nil {
			return api.Refuse(lang.NeedsBytes.With(), lang.English)
		}
		return f(bytesOf(own, nil))
	})
}

func gzip(data []byte) any {
	packed, _ := gz.Compress(data)
	return object{"bytes": safejs.Unsafe(arrayOf(packed).js)}
}

func inspectBytes(data []byte) any {
	text, err := api.Inspect(data)
	if err != nil {
		return api.Refuse(err, lang.English)
	}
	return safejs.Unsafe(window.get("JSON").call("parse", text).js)
}
