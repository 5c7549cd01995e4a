package ui

import (
	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
	"huffman-playground/web/lesson"
	"huffman-playground/web/link"
	"huffman-playground/web/screen"
	"huffman-playground/web/session"
)

// page is what every component draws from.
type page struct {
	*session.Session
	shown    *screen.Screen
	state    link.State     // with the input that the view opens on
	lesson   *lesson.Lesson // nil unless there are symbols
	language lang.Language
}

func newPage(s *session.Session) page {
	p := page{Session: s, shown: s.Screen, state: s.Screen.State, language: s.Language()}
	if l := s.Screen.Lesson; l != nil && len(l.Symbols) > 0 {
		p.lesson = l
	}
	return p
}

func (p page) draw() *element {
	views := [...]func() []*element{p.treeView, p.decodeView, p.compareView, p.checkView, p.whyView, p.practiceView}
	name := link.Views[p.state.View]
	return el("div", attrs{"id", "app", "class", when(p.state.Embed, "embed")},
		p.header(),
		keyed(name, el("main.view-"+name, attrs{"class", when(p.shown.Stale, "stale")},
			when(p.state.Embed, el("h1.unseen", p.t(lang.EmbedTitle))),
			views[p.state.View](),
		)),
		p.footer(),
		p.shareDialog(),
	)
}

func (p page) header() *element {
	if p.state.Embed {
		return nil
	}
	var views []*element
	for view, name := range link.Views {
		views = append(views, button("", does("view", name), attrs{"aria-current", when(link.View(view) == p.state.View, "page")}, p.t(lang.Views[view])))
	}
	other, otherName := lang.Italian, "Italiano"
	if p.language == lang.Italian {
		other, otherName = lang.English, "English"
	}
	return el("header",
		el("h1", icon("M8 2 4 8M8 2l4 6M12 8l-3 6M12 8l3 6"), "Huffman Playground"),
		el("nav", attrs{"aria-label", p.t(lang.ViewsLabel)}, views),
		el("div.tools",
			button(".quiet", does("set", "lang", string(other)), attrs{"lang", string(other)}, otherName),
			button(".primary", does("share", "link"), attrs{"aria-haspopup", "dialog"}, p.t(lang.Share)),
		),
	)
}

func (p page) footer() *element {
	if !p.state.Embed {
		return nil
	}
	return el("footer",
		button(".quiet", does("reset"), p.t(lang.Reset)),
		button(".quiet", does("share", "link"), attrs{"aria-haspopup", "dialog"}, p.t(lang.Share)),
		el("a", attrs{"href", p.URL(), "target", "_blank", "rel", "noopener", "id", "playground"}, p.t(lang.OpenInPlayground)),
	)
}

// panel draws a part of a view if the link shows it and there is a lesson.
func (p page) panel(panel link.Panels, draw func() *element) *element {
	return drawIf(p.lesson != nil && p.state.Shows(panel), draw)
}

// top sets the input beside the view's answer, over any messages.
func (p page) top(answer *element) *element {
	if answer == nil && p.lesson == nil && p.Refusal().IsZero() {
		answer = p.invitation()
	}
	return el("div.top", p.inputPanel(), answer, p.messages())
}

func (p page) invitation() *element {
	invite := [...]lang.Phrase{session.TextTab: lang.InviteText, session.TableTab: lang.InviteTable, session.FileTab: lang.InviteFile, session.CodeTab: lang.InviteCode}
	return el("section.invitation.result", attrs{"aria-label", p.t(lang.TotalsTitle)},
		p.say(".verdict", invite[p.Tab()].With()),
		el("span.unseen", attrs{"data-total", "huffman", "data-value", "0"}),
		el("span.unseen", attrs{"data-total", "fixed", "data-value", "0"}),
		el("span.unseen", attrs{"data-total", "utf8", "data-value", "0"}),
	)
}

// fold is the button that shows and hides a part of the page.
func (p page) fold(part string, title lang.Phrase) *element {
	expanded := "false"
	if p.IsOpen(part) {
		expanded = "true"
	}
	return button(".quiet.fold", does("fold", part), attrs{"aria-expanded", expanded}, p.t(title), icon("M4 6l4 4 4-4"))
}

// pager turns the pages of a list that shows size of its length items at a
// time. It returns the index of the first.
func (p page) pager(list string, length, size int) (int, *element) {
	return p.pagerAt(list, length, size, 0)
}

// pagerAt is a pager that shows a given item until its pages are turned.
func (p page) pagerAt(list string, length, size, item int) (int, *element) {
	pages := (length + size - 1) / size
	if pages <= 1 {
		return 0, nil
	}
	at := max(0, min(p.Page(list, item/size), pages-1))
	return at * size, el("div.pager",
		button(".square", does("page", list, itoa(at-1)), off(at == 0), attrs{"aria-label", p.t(lang.PreviousPage)}, icon("M10 3 5 8l5 5")),
		el("span", p.t(lang.PageOf, at*size+1, min(length, (at+1)*size), length)),
		button(".square", does("page", list, itoa(at+1)), off(at == pages-1), attrs{"aria-label", p.t(lang.NextPage)}, icon("M6 3l5 5-5 5")),
	)
}

// amount writes a cost as a number of bits or digits.
func (p page) amount(n exact.Number) lang.Message { return p.lesson.Amount(p.lesson.Exactly(n)) }

// exactly returns numbers as arguments of a phrase.
func (p page) exactly(numbers ...exact.Number) []any {
	args := make([]any, len(numbers))
	for i, n := range numbers {
		args[i] = p.lesson.Exactly(n)
	}
	return args
}

func (p page) rounded(x float64, places int) string {
	return p.language.Write(lang.Rounded{Value: x, Places: places})
}
