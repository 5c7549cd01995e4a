package ui

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/session"
)

// timeline draws the controls that move through steps, and what happened at this one.
func (p page) timeline(sentences ...lang.Message) *element {
	step, steps := p.shown.Step, p.shown.Steps
	move := func(to string, name lang.Phrase, stuck bool, path string) *element {
		return button(".square", does("step", to), off(stuck), attrs{"aria-label", p.t(name), "title", p.t(name)}, icon(path))
	}
	play, playIcon := lang.Play, "M5 3v10l8-5z"
	if p.Playing {
		play, playIcon = lang.Pause, "M4.5 3v10h2V3zM9.5 3v10h2V3z"
	}
	speed := p.rounded(session.Speeds[p.Speed], when(p.Speed == 0, 1)) + "×"
	var announced []*element
	if p.Announce {
		announced = p.rich(sentences...)
	}
	return el("div.timeline",
		el("div.transport", attrs{"role", "group", "aria-label", p.t(lang.StepsTitle)},
			move("first", lang.FirstStep, step == 0, "M4 3v10M12 3 7 8l5 5"),
			move("back", lang.StepBack, step == 0, "M10 3 5 8l5 5"),
			button(".square.primary.play", does("play"), off(steps == 0), attrs{"aria-label", p.t(play), "title", p.t(play)}, icon(playIcon)),
			move("next", lang.NextStep, step == steps, "M6 3l5 5-5 5"),
			move("last", lang.LastStep, step == steps, "M12 3v10M4 3l5 5-5 5"),
			el("input", attrs{
				"type", "range", "data-field", "step", "min", "0", "max", itoa(steps), "value", when(app.IsServer, itoa(step)),
				"aria-label", p.t(lang.StepLabel), "aria-valuetext", p.t(lang.StepOf, step, steps),
			}),
			button(".quiet.speed", does("speed"), attrs{"aria-label", p.t(lang.Speed, speed), "title", p.t(lang.Speed, speed)}, speed),
		),
		el("p.sentence", p.rich(sentences...)),
		// Typing changes the sentence too, so only a copy of it is announced, and only after a step.
		el("p.unseen", attrs{"aria-live", "polite"}, announced),
	)
}
