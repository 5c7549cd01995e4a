package practice

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/widget"
)

// settings has what goes on from one exercise to the next: the menu of kinds, the level and the tally.
func settings(c widget.Env) app.UI {
	actions, all, asking := actionsOf(c), c.Scores().Tally.Sum(), c.State.Kind != ""
	levels := app.Range(exercise.Levels).Slice(func(i int) app.UI {
		return c.Button("level", i+1, func() { actions.ChooseLevel(i + 1) }).
			Aria("pressed", c.State.Level == i+1).Text(c.T(exercise.Levels[i]))
	})
	chooses := c.Screen.Shows(link.InputPanel)
	counts := c.Screen.Shows(link.TotalsPanel) && (asking || all.Tried > 0)
	return widget.Div("settings",
		widget.Bar(
			widget.Maybe(chooses, c.Menu(kindsMenu, lang.ChooseExercise)),
			widget.Maybe(counts, app.Span().ID("tally").Text(c.T(lang.TallyIs, all.Right, all.Tried))),
		),
		app.If(chooses && c.MenuOpen(kindsMenu), func() app.UI { return menu(c) }).Else(widget.Nothing),
		widget.Maybe(chooses && asking, widget.Div("buttons levels",
			widget.Group("switch", c.T(lang.LevelLabel), levels),
			widget.Maybe(!c.State.Embed,
				c.Button("own-input", "", c.LeaveExercise).Class("quiet").Text(c.T(lang.OwnInput))),
		)),
		widget.Maybe(asking, c.Notices()),
	)
}
