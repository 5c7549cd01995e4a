//go:build js

package browser

import (
	"math"
	"slices"
	"strings"
)

// slide divides a slide into pages, and follows the clicker.
type slide struct {
	*page
	presenting bool // as the page was last drawn
}

// showSlide takes the focus into a slide and back, and shows its page.
func (s *slide) showSlide() {
	if now := s.Editor.State.Presenting; now != s.presenting {
		s.presenting = now
		button := `[data-do="present"]`
		if now {
			button = `[data-do="end-presenting"]`
		}
		// After the rule that keeps the focus near a button that has gone.
		s.afterRender(func() { find(button).call("focus", object{"preventScroll": true}) })
		window.call("scrollTo", 0, 0)
	}
	if s.Editor.State.Slide {
		s.showPage()
	}
}

// listenToSlide lays a slide out again for another window, and turns to the page that the keyboard's focus goes to.
func (s *slide) listenToSlide() {
	window.on("resize", func(value) {
		if s.Editor.State.Slide {
			s.showPage()
		}
	})
	document.on("focusin", func(event value) {
		target := event.get("target")
		if by := pagesAway(target); by != 0 && target.try("matches", ":focus-visible").truthy() {
			s.do(func() { s.Clicker.Page += by })
		}
	})
}

// pagesAway returns how many pages of its flow an element is from the one that shows.
func pagesAway(element value) int {
	flow := element.closest(".flow")
	if !flow.exists() {
		return 0
	}
	const overhang = 20 // pixels, of a button whose words line up with the text
	return int(math.Floor((element.measure("left") - flow.get("parentElement").measure("left") + overhang) / (flow.get("clientWidth").number() + gapOf(flow))))
}

func gapOf(flow value) float64 {
	return window.call("parseFloat", window.call("getComputedStyle", flow).get("columnGap")).number()
}

// pagesIn returns how many pages the columns of a part of the slide take.
func pagesIn(part value) int {
	flow := part.call("querySelector", ".flow")
	if !slices.ContainsFunc(flow.findAll(":scope > *"), func(panel value) bool { return panel.get("offsetHeight").number() > 0 }) {
		return 0
	}
	const rounding = 4 // pixels
	gap := gapOf(flow)
	return int(math.Ceil((flow.get("scrollWidth").number() + gap - rounding) / (flow.get("clientWidth").number() + gap)))
}

// showPage counts the pages of the slide as the stylesheet has set them, and shows the one that the clicker is at.
func (s *slide) showPage() {
	root, answers, stage, more := find(".pages"), find(".answers"), find(".stage"), find(".more")
	for _, scroller := range root.findAll(".scroller") {
		scroller.call("toggleAttribute", "data-wide", scroller.get("scrollWidth").number() > scroller.get("clientWidth").number()+1)
	}
	root.call("removeAttribute", "data-apart")
	const mostOverStage = 0.27 // of the height
	figure := find(".stage > section").exists()
	apart := answers.get("offsetHeight").number() > mostOverStage*root.get("clientHeight").number()
	root.call("toggleAttribute", "data-apart", apart)

	order := []value{stage, more}
	if apart && s.Clicker.AnswerFirst {
		order = []value{answers, stage, more}
	} else if apart {
		order = []value{stage, answers, more}
	}
	type pageOf struct {
		part   value
		number int
	}
	var pages []pageOf
	for _, part := range order {
		count := pagesIn(part)
		if part.is(stage) && figure {
			count = max(count, 1)
		}
		for number := range count {
			pages = append(pages, pageOf{part, number})
		}
	}
	if pages == nil || !apart && !pages[0].part.is(stage) && pagesIn(answers) > 0 { // a short answer, and nothing under it
		pages = slices.Insert(pages, 0, pageOf{stage, 0})
	}
	before := *s.Clicker
	s.Clicker.LaidOut(len(pages))
	shown := pages[s.Clicker.Page]
	for _, part := range []value{answers, stage, more} {
		part.set("inert", !part.is(shown.part) && !(part.is(answers) && !apart && shown.part.is(stage)))
		part.get("style").call("removeProperty", "--page")
	}
	shown.part.get("style").call("setProperty", "--page", shown.number)
	if *s.Clicker != before {
		s.redraw() // the clicker's buttons
	}
}

// Click does what a press of the clicker does. What is too wide for the page scrolls by first.
func (s *slide) Click(by int) {
	for _, wide := range document.findAll(".pages > :not([inert]) [data-wide]") {
		from := wide.get("scrollLeft").number()
		if pagesAway(wide) == 0 {
			wide.call("scrollBy", float64(by)*0.8*wide.get("clientWidth").number(), 0)
		}
		if wide.get("scrollLeft").number() != from {
			return
		}
	}
	if press := s.Clicker.Press(by); press != nil {
		press()
	} else if s.Editor.Place.Framed {
		window.get("parent").call("focus") // or the next key would come to a slide that is out of sight
		moveDeck(by)
	}
}

// postSteps tells embed.js which way a slide can still step.
func (s *slide) postSteps() {
	if s.Editor.State.Slide && s.Editor.Place.Framed {
		back, forwards := s.Clicker.Presses()
		post(object{"huffman": "steps", "step": back, "steps": back + forwards})
	}
}

// clickerKeys are the keys that a clicker sends, with the way that each goes.
var clickerKeys = map[string]int{
	"PageDown": 1, " ": 1, "ArrowRight": 1, "ArrowDown": 1, "PageUp": -1, "ArrowLeft": -1, "ArrowUp": -1,
}

// clickerKey handles a clicker's key in an embed, and reports whether it did.
func (s *slide) clickerKey(key string, event value) bool {
	by, target := clickerKeys[key], event.get("target")
	if key == " " && event.get("shiftKey").truthy() {
		by = -1
	} else if modified(event) {
		return false
	}
	paging := strings.HasPrefix(key, "Page")
	switch {
	case by == 0 || !s.Editor.State.Embed || s.Sharing.Section != "":
		return false
	case !s.Editor.State.Slide: // a deck must move on all the same, and any other page will ignore this
		if paging && !target.closest("input,select").exists() {
			moveDeck(by)
		}
		return false
	case !paging && target.closest("textarea,select,input:not([type=range])").exists():
		return false
	}
	s.stepSlide(by)
	return true
}

func (s *slide) stepSlide(by int) { s.do(func() { s.Click(by) }) }

// moveDeck asks reveal.js for its next or its previous slide.
func moveDeck(by int) {
	if by > 0 {
		post(`{"method":"next"}`)
	} else {
		post(`{"method":"prev"}`)
	}
}
