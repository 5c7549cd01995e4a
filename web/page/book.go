package page

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/course"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/session"
)

// A bookQuestion is all that a match depends on.
type bookQuestion struct {
	state link.State
	file  *model.File
}

var bookAnswers memo.Fallible[bookQuestion, course.Match]

// match looks for the conventions that give the book's code.
func (c *inputPanel) match() (course.Match, error) {
	question := bookQuestion{c.Screen.State.Only(link.Input | link.Convention), c.Screen.File}
	question.state.Book = c.State.Book
	return bookAnswers.Get(c.Screen.Cache, question, func() (course.Match, error) { return course.MatchBook(question.state, question.file) })
}

// book takes a book's codewords, says how they come about, and offers to show them.
func (c *inputPanel) book() app.UI {
	box := c.Field("book", c.Area("book", lang.BookHint), c.State.Book.Value,
		func(typed string) { c.State.Book = when(typed != "", link.Typed(typed)) })
	return div("book",
		app.Label().Class("box").Body(app.Span().Text(c.T(lang.BookLabel)), box),
		liveRegion(app.If(c.State.Book.Value != "", c.bookVerdict).Else(nothing)),
	)
}

func (c *inputPanel) bookVerdict() app.UI {
	m, err := c.match()
	if err != nil {
		return c.Hint(lang.Explain(err))
	}
	verdict, rules := m.Says()
	return app.Div().Body(
		c.Say(verdict),
		maybe(rules != nil, app.Ul().Body(app.Range(rules).Slice(func(i int) app.UI {
			return app.Li().Text(c.Language().Write(rules[i]))
		}))),
		maybe(m.Reweighed, c.Hint(lang.BookReweighed.With())),
		app.Range(m.Doubts).Slice(func(i int) app.UI { return c.Hint(m.Doubts[i]) }),
		c.Button("use-book", "", c.useBook).Class("primary").Text(c.T(m.Offer())),
	)
}

func (c *inputPanel) useBook() {
	if m, err := c.match(); err == nil {
		c.State = m.Apply(c.State)
		c.session.Viewport.Toggle(session.Options)
	}
}
