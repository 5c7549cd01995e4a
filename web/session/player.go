package session

import "time"

// Speeds are the multiples of the usual pace at which a timeline can play.
var Speeds = []float64{0.5, 1, 2, 4}

// A Player plays the screen's timeline.
type Player struct {
	Playing bool
	Speed   int // an index into Speeds
	// Announce is set if the last change was a step that is worth saying aloud. A screen
	// reader would fall behind while the timeline plays, so it is told only where that stops.
	Announce bool

	editor     *Editor
	step       int  // that playing has reached
	wasPlaying bool // before the last change
}

// Pace returns the time between steps while the timeline plays.
func (p *Player) Pace() time.Duration {
	usual := 1400 * time.Millisecond
	if p.editor.Screen.Quick {
		usual /= 2
	}
	return time.Duration(float64(usual) / Speeds[p.Speed])
}

// NextSpeed goes round the speeds.
func (p *Player) NextSpeed() { p.Speed = (p.Speed + 1) % len(Speeds) }

// TogglePlay plays or pauses. At the last step it plays from the first.
func (p *Player) TogglePlay() {
	s := p.editor.Screen
	p.Playing, p.step = !p.Playing, s.Step
	if p.Playing && s.Step == s.Steps {
		p.goTo(0)
	}
}

// Pause stops playing.
func (p *Player) Pause() { p.Playing = false }

// Tick plays the next step.
func (p *Player) Tick() { p.goTo(p.editor.Screen.Step + 1) }

func (p *Player) goTo(step int) {
	p.step = step
	p.editor.GoToStep(step)
}

// follow stops playing at the end, and when anything but the player has moved the screen.
func (p *Player) follow(c change) {
	s := c.after
	p.Playing = p.Playing && !c.subject && !s.Stale && s.Step == p.step && s.Step < s.Steps
	p.Announce = !p.Playing && !c.subject && (p.wasPlaying || s.Step != c.before.Step)
	p.wasPlaying = p.Playing
}
