package page

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/session"
	"huffman-playground/web/view"
)

// destinations words the places that a figure can go to, by session.Destination.
var destinations = []struct {
	hook         string
	name, advice lang.Phrase
}{
	session.WebPage:  {"web", lang.ToWebPage, lang.WebPageAdvice},
	session.Platform: {"platform", lang.ToPlatform, lang.PlatformAdvice},
	session.Slides:   {"slides", lang.ToSlides, lang.SlidesAdvice},
	session.Notebook: {"notebook", lang.ToNotebook, lang.NotebookAdvice},
	session.Paper:    {"paper", lang.ToPaper, lang.PaperAdvice},
}

// embed asks where the figure is going, and gives the one form that suits.
func (c *shareDialog) embed() []app.UI {
	share := c.share
	places := app.Range(destinations).Slice(func(i int) app.UI {
		to := session.Destination(i)
		return c.Button("destination", destinations[i].hook, func() { c.share.SendTo(to) }).
			Aria("pressed", share.To == to).Text(c.T(destinations[i].name))
	})
	choice := div("choice", app.Span().Text(c.T(lang.WhereTo)), namedGroup("switch", c.T(lang.WhereTo), places))
	live, advice := share.To != session.Paper, destinations[share.To].advice
	if why := share.CannotLink(); live && !why.IsZero() {
		return []app.UI{choice, c.Say(why)}
	} else if live && !share.Reachable() {
		return []app.UI{choice, c.Say(lang.EmbedNeedsHost.With())}
	} else if share.To == session.WebPage && !share.HasScript() {
		advice = lang.BareFrameAdvice
	}
	// The browser gives the frame its address, in a way that stays out of history.
	preview := app.IFrame().ID("preview").Attr("title", c.T(lang.Preview)).Attr("height", max(share.Height, 100))
	return []app.UI{
		choice,
		maybe(live, c.embedOptions()),
		maybe(live, namedGroup("preview", c.T(lang.Preview), preview).Class(destinations[share.To].hook).TabIndex(0)),
		c.Hint(advice.With()),
		c.Selectable("snippet", lang.ShareEmbed, c.share.Snippet()),
		maybe(live, c.warnings(c.share.EmbedURL())),
	}
}

func (c *shareDialog) embedOptions() app.UI {
	share := c.share
	all := link.OptionOf("show").Values
	panels := app.Range(all).Slice(func(i int) app.UI {
		return c.Button("panel", all[i].Name, func() { c.share.TogglePanel(1 << i) }).Class("check").
			Aria("pressed", share.Panels&(1<<i) != 0).Text(c.Language().Write(all[i].Words))
	})
	height := c.Field("height", app.Input().Attr("type", "text").Attr("inputmode", "numeric").Attr("size", 4),
		when(share.Height > 0, strconv.Itoa(share.Height)), func(typed string) {
			share.Height, _ = strconv.Atoi(strings.TrimSpace(typed))
			share.HeightChosen = true
		})
	themes := when(share.HasScript(), []report.Option{{Name: c.T(lang.ThemeOfHost)}})
	themes = append(themes, view.KeyMenu(c.Screen, "theme").Options[1:]...)
	return toolbar(namedGroup("buttons", c.T(lang.PanelsLabel), panels), div("buttons",
		c.Choice("embed-theme", lang.ThemeLabel, themes, share.Theme, func(theme string) { share.Theme = theme }),
		maybe(!share.HasScript(), app.Label().Class("choice").Body(app.Span().Text(c.T(lang.HeightLabel)), height)),
	))
}
