//go:build js

// Package browser starts the app, and does what components cannot: files,
// history, the clipboard, messages, and the focus, keys and pointer across the
// whole page. All of it goes through safejs.
package browser

import (
	"cmp"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	rootpage "huffman-playground/web/page"
	"huffman-playground/web/session"
	"huffman-playground/web/view/views"
)

// A page is a session on the screen. It renders, and has a part for each other job.
type page struct {
	*session.Session
	ctx        app.Context // of the root component
	askPainted func()
	next       []func() // to be done after the next rendering

	address  *address
	files    *files
	frame    *frame
	keyboard *keyboard
	light    *light
	sharing  *sharing
	slide    *slide

	player     *timer
	resting    *timer // runs out when typing pauses
	garbage    *collector
	hostTheme  string    // of the page around an embed, if embed.js says
	attributes [3]string // of <html>
	savedTally string
}

// controls is the components' rootpage.Browser: the page, and those of its parts that buttons call.
type controls struct {
	*page
	*files
	*frame
	*sharing
	*slide
}

// Run replaces the pre-rendered page with the live one, and never returns.
func Run() {
	base, query, fragment := splitAddress()
	tags := strings.Split(window.get("navigator").get("languages").call("join").text(), ",")
	place := session.Place{Address: base, Language: lang.Prefer(tags), Framed: !window.get("parent").is(window)}
	// A tab that was opened from a sandboxed frame is sandboxed too.
	place.Confined = place.Framed || window.get("origin").text() == "null" && !strings.HasPrefix(base, "file:")
	place.Alone = find("template#notices").exists()

	p := &page{Session: session.New(views.All, place, query, fragment)}
	p.address, p.files, p.frame, p.keyboard = &address{page: p}, &files{p}, &frame{page: p}, &keyboard{p}
	p.light, p.sharing, p.slide = &light{page: p, pointed: noSymbol}, &sharing{page: p}, &slide{page: p}
	p.garbage, p.player = newCollector(), newTimer(func() { p.do(p.Player.Tick) })
	p.resting = newTimer(p.rest)
	document.on("focusout", func(value) { p.rest() }) // before a link can be followed
	p.askPainted = afterPaint(p.painted)
	p.address.resume()
	p.frame.listenToFrame() // first, since it drops the click that ends a drag
	p.keyboard.listenToFocus()
	p.light.listenToPointer()
	p.listenToSliders()
	p.address.listenToAddress()
	p.files.listenToFiles()
	p.listenToHost()
	p.listenToTally()
	p.keyboard.listenToUndo()
	p.slide.listenToSlide()
	document.on("keydown", p.keyboard.key)
	p.takeOver()
	// Our go-app shows this route at any address: see web/site/goapp/4-one-page.patch.
	app.Route("/", func() app.Composer {
		return rootpage.New(p.Session, controls{p, p.files, p.frame, p.sharing, p.slide})
	})
	app.RunWhenOnBrowser()
}

// takeOver carries what was typed while the app loaded, and the focus, into the live page.
func (p *page) takeOver() {
	early := find("#source")
	typed, start, end := early.get("value").text(), early.get("selectionStart"), early.get("selectionEnd")
	edited := early.exists() && typed != early.get("defaultValue").text()
	if edited {
		p.Edit(func() { p.Editor.Type(early.attr("data-field"), typed) })
	}
	// A frame, or a tab out of sight, may never be painted.
	p.Schedule.Opening = html.attr("data-waiting") == "link" && !p.Editor.Place.Framed && !document.get("hidden").truthy()
	focused := selectorOf(document.get("activeElement"))
	p.afterRender(func() {
		html.call("removeAttribute", "data-waiting")
		if focused != "" {
			find("#source").call("setSelectionRange", start, end)
			find(focused).call("focus", object{"preventScroll": true})
		}
		p.address.markEntry()
		if edited {
			p.address.followAddress()
			p.address.flushAddress()
		}
		p.whenWhole(func() {
			if !edited && arrival() == "navigate" {
				p.keyboard.showSection()
			}
			html.call("setAttribute", "data-ready", "")
			p.postReady()
		})
	})
}

// whenWhole calls f once all the page's panels are there.
func (p *page) whenWhole(f func()) {
	if p.Schedule.Opening {
		p.afterRender(func() { p.whenWhole(f) })
	} else {
		f()
	}
}

// Attach is called once go-app has mounted the page.
func (p *page) Attach(ctx app.Context) {
	p.ctx = ctx
	ctx.Dispatch(func(ctx app.Context) { // after the fields have been mounted too
		ctx.PreventUpdate()
		ctx.Defer(p.rendered)
	})
}

// do runs an action for an event that no component handles.
func (p *page) do(action func()) {
	p.Apply(action)
	p.Changed()
}

// Changed follows an action.
func (p *page) Changed() {
	p.update()
	p.address.followAddress()
}

// update brings all but the address after the session.
func (p *page) update() {
	p.files.startJob()
	p.render()
	p.saveTally()
	if p.Schedule.Typing() {
		p.resting.start(settleTime)
	}
	if !p.Player.Playing {
		p.player.stop()
	} else if !p.player.running() {
		p.player.start(int(p.Player.Pace().Milliseconds()))
	}
}

// rest brings the links on the page up to date after typing.
func (p *page) rest() {
	if p.Schedule.Paused() {
		p.render()
	}
}

// redraw renders the page again after something other than an action, such as progress in a file.
func (p *page) redraw() {
	p.Schedule.Next()
	p.render()
}

// render asks go-app to render the page again.
func (p *page) render() { p.ctx.Dispatch(func(ctx app.Context) { ctx.Defer(p.rendered) }) }

func (p *page) afterRender(f func()) { p.next = append(p.next, f) }

// rendered finishes what go-app has rendered.
func (p *page) rendered(app.Context) {
	p.setAttributes()
	p.slide.showSlide()
	p.sharing.showShare()
	next := p.next
	p.next = nil
	for _, f := range next {
		f()
	}
	p.light.relight()
	p.slide.postSteps()
	p.frame.aim()
	p.askPainted()
}

// painted does what a keystroke need not wait for.
func (p *page) painted() {
	if p.Schedule.Painted() {
		p.render()
	} else {
		p.garbage.collectIfDue()
	}
}

// setAttributes sets what belongs to the document, outside go-app's element.
func (p *page) setAttributes() {
	wanted := [3]string{string(p.Editor.Language()), cmp.Or(p.hostTheme, p.Editor.State.Theme), ""}
	if p.Editor.State.Embed {
		wanted[2] = "1"
	}
	if wanted == p.attributes {
		return
	}
	p.attributes = wanted
	for i, name := range []string{"lang", "data-theme", "data-embed"} {
		if wanted[i] == "" {
			html.call("removeAttribute", name)
		} else {
			html.call("setAttribute", name, wanted[i])
		}
	}
}
