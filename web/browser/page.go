//go:build js

// Package browser connects a session to the page: it turns events into the
// session's actions, has go-app draw the result, and does what only a browser
// can, with files, history, the clipboard and messages. All of it goes through safejs.
package browser

import (
	"strings"

	"github.com/hack-pad/safejs"
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/session"
	"huffman-playground/web/ui"
)

// A page is a session on the screen.
type page struct {
	*session.Session
	engine app.TestEngine

	fields  map[string]field
	light   light
	frame   frame
	address address
	share   share
	player  *timer
	garbage *collector
	dressed [3]string
}

// Start replaces the pre-rendered page with the live one.
func Start() {
	location := window.get("location")
	base, _, _ := strings.Cut(location.get("href").text(), "#")
	base, _, _ = strings.Cut(base, "?")
	place := session.Place{Address: base, Language: lang.Prefer(languages()), Framed: !window.get("parent").is(window)}

	// This is go-app's engine without its router and its frame timer. The router
	// panics on a hand-typed link and reads storage that a sandbox forbids, and
	// the timer would hold every keystroke back by 8 ms.
	p := &page{Session: session.New(place, location.get("search").text(), location.get("hash").text()), engine: app.NewTestEngine(), garbage: newCollector()}
	for _, handler := range []string{"onclick", "onpopstate", "onresize"} {
		window.set(handler, safejs.Null())
	}
	p.player = newTimer(func() {
		p.Tick()
		p.update(false)
	})
	p.listen()
	p.listenToPointer()
	p.listenToFrame()
	p.listenToAddress()
	p.listenToFiles()
	p.listenToHost()
	p.takeOver()
}

func languages() []string {
	list := window.get("navigator").get("languages")
	tags := make([]string, int(list.get("length").number()))
	for i := range tags {
		tags[i] = list.at(i).text()
	}
	return tags
}

// takeOver draws the first screen, with whatever was typed while the app loaded.
func (p *page) takeOver() {
	early := find("#source")
	typed, start, end := early.get("value").text(), early.get("selectionStart"), early.get("selectionEnd")
	edited := html.attr("data-waiting") != "link" && early.exists() && typed != early.get("defaultValue").text()
	if edited {
		p.Edit("text", typed)
	}
	focused := placeOf(document.get("activeElement"))

	p.render()
	html.call("removeAttribute", "data-waiting")
	if focused != "" {
		find("#source").call("setSelectionRange", start, end)
		find(focused).call("focus", object{"preventScroll": true})
	}
	if edited {
		p.writeAddress(false)
	}
	html.call("setAttribute", "data-ready", "")
}

// placeOf returns a selector for the control that plays an element's part.
func placeOf(element value) string {
	if name := element.attr("data-field"); name != "" {
		return `[data-field="` + name + `"]`
	}
	action, arg := element.attr("data-do"), element.attr("data-arg")
	switch {
	case action == "":
		return ""
	case arg == "":
		return `[data-do="` + action + `"]`
	}
	return `[data-do="` + action + `"][data-arg="` + arg + `"]`
}

// update follows a change to the session.
func (p *page) update(moved bool) {
	p.startJob()
	p.render()
	p.follow(moved)
	if !p.Playing {
		p.player.stop()
	} else if !p.player.running() {
		p.player.start(int(p.Pace().Milliseconds()))
	}
}

func (p *page) render() {
	p.unlight()
	if err := p.engine.Load(ui.Page(p.Session)); err != nil {
		panic(err) // the loader offers a reload
	}
	p.dress()
	p.fillFields()
	p.showShare()
	p.relight()
	p.aim()
	p.garbage.afterPaint()
}

// dress sets what belongs to the document, outside go-app's element.
func (p *page) dress() {
	embed := ""
	if p.State.Embed {
		embed = "1"
	}
	wanted := [3]string{string(p.Language()), p.State.Theme, embed}
	if wanted == p.dressed {
		return
	}
	p.dressed = wanted
	for i, name := range []string{"lang", "data-theme", "data-embed"} {
		if wanted[i] == "" {
			html.call("removeAttribute", name)
		} else {
			html.call("setAttribute", name, wanted[i])
		}
	}
}
