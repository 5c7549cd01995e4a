//go:build js

package browser

import (
	"errors"

	"github.com/hack-pad/safejs"
	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// A value is a JavaScript value, or the error that came in its place. An error
// passes down a chain of calls, so the chain is checked once at its end. That
// also makes a call on an element that is not there do nothing. Any other error
// is a bug, and is written to the console, unless it came from [value.try].
type value struct {
	js  safejs.Value
	err error
}

var (
	window   = value{js: safejs.Global()}
	document = window.get("document")
	html     = document.get("documentElement")

	errAbsent   = errors.New("null or undefined")
	errRejected = errors.New("a promise was rejected")
)

// object is a JavaScript object literal.
type object = map[string]any

func wrap(js safejs.Value, err error) value { return value{js, report(err)} }

// report writes an unexpected error to the console, where the tests watch for it.
func report(err error) error {
	if err != nil {
		app.Window().Get("console").Call("error", "huffman: "+err.Error())
	}
	return err
}

// exists reports whether v is something, and not null, undefined or an error.
func (v value) exists() bool { return v.err == nil && !v.js.IsNull() && !v.js.IsUndefined() }

func (v value) absent() value {
	if v.err == nil {
		v.err = errAbsent
	}
	return v
}

func (v value) get(name string) value {
	if !v.exists() {
		return v.absent()
	}
	return wrap(v.js.Get(name))
}

func (v value) at(index int) value {
	if !v.exists() {
		return v.absent()
	}
	return wrap(v.js.Index(index))
}

func (v value) set(name string, to any) {
	if v.exists() {
		report(v.js.Set(name, unwrap(to)[0]))
	}
}

func (v value) call(method string, args ...any) value {
	result := v.try(method, args...)
	if v.exists() {
		report(result.err)
	}
	return result
}

// try is call for a method that may well throw, or be missing.
func (v value) try(method string, args ...any) value {
	if !v.exists() {
		return v.absent()
	}
	js, err := v.js.Call(method, unwrap(args...)...)
	return value{js, err}
}

func construct(class string, args ...any) value {
	constructor := window.get(class)
	if !constructor.exists() {
		return constructor.absent()
	}
	return wrap(constructor.js.New(unwrap(args...)...))
}

// unwrap returns arguments as safejs takes them.
func unwrap(args ...any) []any {
	plain := make([]any, len(args))
	for i, arg := range args {
		if v, is := arg.(value); is {
			arg = v.js
		}
		plain[i] = arg
	}
	return plain
}

func (v value) text() string {
	if v.err != nil || v.js.Type() != safejs.TypeString {
		return ""
	}
	text, _ := v.js.String()
	return text
}

func (v value) number() float64 {
	if v.err != nil || v.js.Type() != safejs.TypeNumber {
		return 0
	}
	number, _ := v.js.Float()
	return number
}

func (v value) truthy() bool {
	truthy, _ := v.js.Truthy()
	return v.err == nil && truthy
}

func (v value) is(other value) bool { return v.exists() && other.exists() && v.js.Equal(other.js) }

func (v value) attr(name string) string       { return v.call("getAttribute", name).text() }
func (v value) closest(selector string) value { return v.try("closest", selector) } // a document has none

// measure returns a side or a size of an element in the window, such as "top" or "width".
func (v value) measure(name string) float64 {
	return v.call("getBoundingClientRect").get(name).number()
}

func find(selector string) value { return document.call("querySelector", selector) }

func (v value) findAll(selector string) []value {
	list := v.call("querySelectorAll", selector)
	found := make([]value, int(list.get("length").number()))
	for i := range found {
		found[i] = list.at(i)
	}
	return found
}

// callback makes a JavaScript function that lives as long as the page.
func callback(f func(argument value)) value {
	function, _ := callbackUntil(f)
	return function
}

// callbackUntil makes a JavaScript function that lives until it is released.
func callbackUntil(f func(argument value)) (function value, release func()) {
	js, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		f(value{js: append(args, safejs.Undefined())[0]})
		return nil
	})
	return wrap(js.Value(), err), js.Release
}

func (v value) on(event string, handle func(event value)) {
	v.call("addEventListener", event, callback(handle))
}

// capture is on, ahead of the handlers of the event's target.
func (v value) capture(event string, handle func(event value)) {
	v.call("addEventListener", event, callback(handle), true)
}

// await waits for a promise. It must not be called from an event handler's own
// goroutine, which the browser is waiting for.
func await(promise value) value {
	settled := make(chan value, 1)
	resolve, releaseResolve := callbackUntil(func(result value) { settled <- result })
	defer releaseResolve()
	reject, releaseReject := callbackUntil(func(value) { settled <- value{err: errRejected} })
	defer releaseReject()
	if then := promise.call("then", resolve, reject); then.err != nil {
		return then
	}
	return <-settled
}

// bytesOf copies a Uint8Array into a buffer, which it grows if need be.
func bytesOf(array value, buffer []byte) []byte {
	size := int(array.get("length").number())
	if cap(buffer) < size {
		buffer = make([]byte, size)
	}
	_, err := safejs.CopyBytesToGo(buffer[:size], array.js)
	report(err)
	return buffer[:size]
}

// arrayOf copies bytes into a new Uint8Array.
func arrayOf(data []byte) value {
	array := construct("Uint8Array", len(data))
	_, err := safejs.CopyBytesToJS(array.js, data)
	report(err)
	return array
}
