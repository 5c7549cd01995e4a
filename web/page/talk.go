package page

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
)

// talk is the section of Share that collects screens, and gives them as one link.
func (c *shareDialog) talk() []app.UI {
	talk := c.session.Talk
	body := c.onceSure(c.addToTalk)()
	restore := maybe(len(talk.Lost) > 0, c.Button("talk-restore", "", talk.Restore).Class("quiet").Text(c.T(lang.RestoreTalk, len(talk.Lost))))
	if len(talk.Screens) == 0 {
		return append(body, div("buttons", restore))
	}
	rows := make([]app.UI, len(talk.Screens))
	for i := range rows {
		move := func(name string, to int, icon string, label lang.Phrase) app.UI {
			return c.QuietIcon(name, i, when(0 <= to && to < len(rows), func() { talk.Swap(i, to) }), icon, label)
		}
		rows[i] = app.Li().Body(
			c.Button("talk-open", i, func() { talk.Open(i) }).Class("quiet").Text(c.T(lang.NumberedScreen, i+1, talk.Name(i))),
			move("talk-up", i-1, "M4 10l4-4 4 4", lang.MoveUp),
			move("talk-down", i+1, down, lang.MoveDown),
			c.QuietIcon("talk-remove", i, func() { talk.Remove(i) }, cross, lang.RemoveScreen))
	}
	present := func() {
		c.share.Show("")
		c.session.Clicker.ShowScreen(1)
	}
	print := func() { c.Browser.OpenPage(talk.Write()) }
	return append(body,
		div("talk", app.Ol().Body(rows...)),
		c.Selectable("talk", lang.TalkLink, talk.URL(),
			c.Button("talk-present", "", present).Text(c.T(lang.Present)),
			c.Button("talk-print", "", print).Text(c.T(lang.PrintTalk)), restore),
		c.warnings(talk.URL()))
}

func (c *shareDialog) addToTalk() []app.UI {
	why := c.session.Talk.CannotAdd()
	return []app.UI{
		c.Say(lang.TalkIntro.With()),
		div("buttons", c.Button("talk-add", "", when(why.IsZero(), c.session.Talk.Add)).Class("primary").Text(c.T(lang.AddToTalk)), c.Hint(why)),
	}
}

// clicker has a slide's way back to the page, and the clicker's two buttons, for those who have no keys.
func clicker(e Env) app.UI {
	if !e.State.Slide {
		return nothing()
	}

	press := func(by int, icon string, label lang.Phrase) app.UI {
		return e.QuietIcon("clicker", by, when(e.session.Clicker.Press(by) != nil, func() { e.Browser.Click(by) }), icon, label)
	}
	return app.Aside().Class("clicker").Aria("label", e.T(lang.Present)).Body(
		maybe(e.State.Presenting, e.QuietIcon("end-presenting", "", func() { e.Present(false) }, cross, lang.EndPresenting).Class("end-presenting")),
		qrButton(e),
		maybe(e.State.Showing > 0, app.Span().ID("at").Textf("%d/%d", e.State.Showing, len(e.session.Talk.Screens))),
		press(-1, back, lang.ClickBack),
		press(1, forward, lang.ClickOn))
}
