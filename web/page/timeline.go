package page

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/session"
)

type timeline struct {
	app.Compo
	Env
	report.Timeline
	player *session.Player
}

func (c *timeline) Render() app.UI {
	step, steps := c.Screen.Step, c.Screen.Steps
	move := func(name string, possible bool, action func(), icon string, label lang.Phrase) app.UI {
		return c.IconButton("step", name, when(possible, action), icon, label).Attr("title", c.T(label))
	}
	_, goesBack := c.Screen.Advanced(-1)
	speed := c.Screen.Rounded(session.Speeds[c.player.Speed], when(c.player.Speed == 0, 1)) + "×"
	slider := rangeInput(0, steps).Aria("label", c.T(lang.StepLabel)).Aria("valuetext", c.T(lang.StepOf, step, steps))
	fresh := step == c.Screen.Usual && !c.player.Announce && !c.player.Playing // no step has been taken
	next := lang.NextStep
	if step == steps {
		next = lang.StartAgain
	}
	return app.Div().Class("timeline", when(fresh, "fresh")).Body(
		namedGroup("transport", c.T(lang.StepsTitle),
			c.playButton(),
			move("first", step > 0, func() { c.GoToStep(0) }, "M4 3v10M12 3 7 8l5 5", lang.FirstStep),
			move("back", goesBack, func() { c.Advance(-1) }, back, lang.StepBack),
			move("next", steps > 0, c.next, forward, next),
			move("last", step < steps, func() { c.GoToStep(c.Screen.Steps) }, "M12 3v10M4 3l5 5-5 5", lang.LastStep),
			c.Field("step", slider, strconv.Itoa(step), c.slide),
			c.Button("speed", "", c.player.NextSpeed).Class("quiet speed").
				Aria("label", c.T(lang.Speed, speed)).Attr("title", c.T(lang.Speed, speed)).Text(speed),
		),
		app.P().Class("sentence", when(c.Quiet, "waits")).Body(c.Rich(c.Sentences...)...),
		// Typing changes the sentence too, so only a copy of it is announced, and only after a step.
		app.P().Class("unseen").Aria("live", "polite").Body(c.Rich(when(c.player.Announce || c.Screen.Predicts, c.Sentences)...)...),
	)
}

// next goes on, or starts again after the last step.
func (c *timeline) next() {
	if c.Screen.Step == c.Screen.Steps {
		c.GoToStep(0)
	} else {
		c.Advance(1)
	}
}

// playButton has words in the first view, where it is the thing to do next.
func (c *timeline) playButton() app.UI {
	worded := c.State.View == link.TreeView && !c.State.Embed
	label, icon := lang.Play, "M5 3v10l8-5z"
	if c.player.Playing {
		label, icon = lang.Pause, "M4.5 3v10h2V3zM9.5 3v10h2V3z"
	} else if worded && c.Screen.Step == c.Screen.Steps {
		label = lang.WatchItBuilt
	}
	return c.Button("play", "", when(c.Screen.Steps > 0, c.player.TogglePlay)).Class("primary play", when(worded, "worded")).
		Aria("label", c.T(label)).Attr("title", when(!worded, c.T(label))).
		Body(iconOf(icon), maybe(worded, app.Span().Text(c.T(label))))
}

func (c *timeline) slide(value string) {
	step, _ := strconv.Atoi(value) // a slider holds nothing else
	c.GoToStep(step)
}
