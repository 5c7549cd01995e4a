//go:build !js

package page_test

import (
	"reflect"
	"sync"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/page"
	"huffman-playground/web/session"
)

// An element is what a browser would make of one of go-app's.
type element struct {
	tag, text string // text has that of its descendants too
	attrs     map[string]string
	handlers  reflect.Value
	children  []*element
	offset    int // of its text in its parent's
}

// render renders a session's page, and returns its elements in document order.
func render(s *session.Session, browser page.Browser) (all []*element) {
	s.Schedule.Finish()
	var add func(parent *element, ui app.UI)
	add = func(parent *element, ui app.UI) {
		switch ui := ui.(type) {
		case app.Composer:
			add(parent, ui.Render())
		case app.HTML:
			e := &element{tag: ui.Tag(), handlers: private(reflect.ValueOf(ui).Elem(), "eventHandlers")}
			e.attrs = private(reflect.ValueOf(ui).Elem(), "attributes").Convert(reflect.TypeOf(e.attrs)).Interface().(map[string]string)
			all, parent.children = append(all, e), append(parent.children, e)
			for _, child := range private(reflect.ValueOf(ui).Elem(), "children").Interface().([]app.UI) {
				add(e, child)
			}
			e.offset = len(parent.text)
			parent.text += e.text
		default:
			parent.text += reflect.ValueOf(ui).Elem().FieldByName("value").String()
		}
	}
	add(&element{}, page.New(s, browser))
	return all
}

// private reads a field that go-app does not export. Without a browser, go-app
// has no other way to reach an element's handlers.
func private(of reflect.Value, name string) reflect.Value {
	key := privateField{of.Type(), name}
	index, known := privateFields.Load(key)
	if !known { // looking a name up is a quarter of a walk's time
		declared, _ := of.Type().FieldByName(name)
		index, _ = privateFields.LoadOrStore(key, declared.Index)
	}
	field := of.FieldByIndex(index.([]int))
	return reflect.NewAt(field.Type(), field.Addr().UnsafePointer()).Elem()
}

type privateField struct {
	of   reflect.Type
	name string
}

var privateFields sync.Map

// value returns what a form control holds.
func (e *element) value() string {
	if e.tag == "textarea" {
		return e.text
	}
	return e.attrs["value"]
}

// fire calls the element's handler for an event, whose target holds a value.
func (e *element) fire(event, value string) {
	found := e.handlers.MapIndex(reflect.ValueOf(event))
	handler := reflect.New(found.Type()).Elem()
	handler.Set(found)
	private(handler, "goHandler").Interface().(app.EventHandler)(app.Context{}, app.Event{Value: fakeValue{app.Null(), value}})
}

// A fakeValue is every one of its own properties, and reads as one text.
type fakeValue struct {
	app.Value
	text string
}

func (v fakeValue) Get(string) app.Value { return v }
func (v fakeValue) String() string       { return v.text }
