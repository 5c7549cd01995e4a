package page

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/session"
)

// shareButton makes the button that opens the Share dialog.
func shareButton(e Env) app.HTMLButton {
	open := func() {
		e.session.Player.Pause()
		e.session.Sharing.Show("link")
	}
	return e.Button("share", "link", open).Aria("haspopup", "dialog").Text(e.T(lang.Share))
}

// newShareDialog gives what is on the screen as a link, an embed or a file. It is nothing while it is closed.
func newShareDialog(e Env) app.UI {
	share := e.session.Sharing
	return maybe(share.Section != "", &shareDialog{Env: e.AtRest(), share: share})
}

// A shareDialog is the component that [newShareDialog] makes.
type shareDialog struct {
	app.Compo
	Env
	share *session.Sharing
}

func (c *shareDialog) Render() app.UI {
	closer := c.IconButton("share", "", func() { c.share.Show("") }, cross, lang.Close).Class("quiet")
	dialog := app.Dialog().Class("share-"+c.share.Section).Aria("label", c.T(lang.Share)).OnClick(c.onBackdrop)
	if c.share.Section == session.QRSection {
		return dialog.Body(append([]app.UI{closer}, c.onceSure(c.largeQR)()...)...)
	}
	var tabs []app.UI
	var body app.UI
	section := func(name string, title lang.Phrase, content func() []app.UI) {
		tab := c.Button("share", name, func() { c.share.Show(name) })
		tabs = append(tabs, tab.Aria("pressed", name == c.share.Section).Text(c.T(title)))
		if name == c.share.Section {
			body = div("body", content()...)
		}
	}
	section("link", lang.ShareLink, c.onceSure(c.link))
	if !c.State.Embed {
		section("talk", lang.ShareTalk, c.talk)
	}
	section("embed", lang.ShareEmbed, c.onceSure(c.embed))
	section("export", lang.ShareExport, c.onceSure(c.export))
	section("handout", lang.ShareHandout, c.onceSure(c.handout))
	section("sheets", lang.ShareSheets, c.sheets)
	return dialog.Body(div("sheet", toolbar(namedGroup("switch", c.T(lang.Share), tabs...), closer), body))
}

// onceSure holds a section back while a table is in doubt, and asks for its reading.
func (c *shareDialog) onceSure(content func() []app.UI) func() []app.UI {
	return func() []app.UI {
		for _, t := range typedTables(c.Env) {
			if t.Rivals != nil {
				return []app.UI{c.Say(lang.ReadingFirst.With()), c.Hint(lang.ExplainNotes(t.Notes)...), rivals(c.Env, t)}
			}
		}
		return content()
	}
}

func (c *shareDialog) onBackdrop(ctx app.Context, event app.Event) {
	if event.Get("target").Equal(c.JSValue()) {
		c.Do(func() { c.share.Show("") })
	} else {
		ctx.PreventUpdate()
	}
}

func (c *shareDialog) warnings(url string) app.UI {
	return div("notices",
		c.Say(when(export.ReachOf(url) == export.ThisComputer, lang.LocalAddress.With())),
		c.Say(when(export.ReachOf(url) == export.OwnNetwork, lang.NetworkAddress.With())),
		c.Say(c.share.FileNote()),
		c.Say(when(len(url) > session.LongLink, lang.LongLink.With(len(url)))),
		c.Say(when(len(url) > session.LongestLink, lang.FirefoxRefuses.With(session.LongestLink))),
	)
}

func (c *shareDialog) link() []app.UI {
	if why := c.share.CannotLink(); !why.IsZero() {
		return []app.UI{c.Say(why)}
	}
	url := c.share.URL()
	return []app.UI{c.Say(lang.LinkHolds.With()), c.Selectable("link", lang.ShareLink, url), c.warnings(url), c.smallQR(), c.singleFile()}
}

// singleFile offers the whole playground as one file, unless the page is on a disk already.
func (c *shareDialog) singleFile() app.UI {
	const name = "huffman.html"
	return maybe(!c.Place.Alone && c.share.Reachable(), app.P().Class("hint").Body(
		app.A().Attr("href", name).Attr("download", name).Text(c.T(lang.Download, name)), app.Text(c.T(lang.SingleFileIs))))
}

func (c *shareDialog) export() []app.UI {
	format := c.share.Format
	group := func(name lang.Phrase, subject export.Subject) app.UI {
		var buttons []app.UI
		for i, f := range export.Formats {
			if f.Of == subject {
				choose := when(f.Check(c.Screen) == nil, func() { c.share.Format = f })
				buttons = append(buttons, c.Button("format", i, choose).Aria("pressed", f == format).Text(f.Name))
			}
		}
		return div("choice", app.Span().Text(c.T(name)), namedGroup("switch", c.T(name), buttons...))
	}
	download := c.Button("download", "", c.Browser.Download).Text(c.T(lang.Download, format.File))
	print := c.Button("print", "", c.Browser.Print).Text(c.T(lang.Print))
	var content app.UI
	switch {
	case format.Check(c.Screen) != nil:
		content = app.Div().Body(c.Hint(lang.Explain(format.Check(c.Screen))), c.outcome(print))
	case format.Name == "PNG":
		content = app.Div().Body(app.Img().ID("picture").Attr("alt", c.Screen.Title()),
			c.outcome(download, print))
	default:
		written := c.share.Export()
		source, preview := c.Selectable("export", lang.ShareExport, written.Text, download, print), written.Preview
		content = app.Div().Class(when(preview != "", "previewed"), when(format.IsPicture(), "pictured")).Body(
			nothing(), // so that the PNG's element, which the browser fills in, is never this one
			maybe(preview != "", app.Img().Attr("src", preview).Attr("alt", c.T(lang.ExportPreview))), source)
	}
	return []app.UI{
		div("formats", group(lang.TreeView, export.Tree), group(lang.TableTitle, export.Table),
			group(lang.WholeFigure, export.Whole)),
		content,
		c.Hint(when(c.Place.Confined, lang.SavingMayFail.With())),
	}
}
