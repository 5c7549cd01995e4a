package session

import (
	"time"

	"huffman-playground/web/figure"
	"huffman-playground/web/link"
)

// Speeds are the multiples of the usual pace at which a timeline can play.
var Speeds = []float64{0.5, 1, 2, 4}

// Pace returns the time between steps while the timeline plays.
func (s *Session) Pace() time.Duration {
	usual := 1400 * time.Millisecond
	if s.State.View == link.Decode {
		usual /= 2 // a digit is less to take in than a merge
	}
	return time.Duration(float64(usual) / Speeds[s.Speed])
}

// Tick plays the next step.
func (s *Session) Tick() {
	s.goToStep(s.Screen.Step + 1)
	s.refresh()
	// A screen reader would fall behind, so it gets the step at which playing stops.
	s.Playing = s.Playing && s.Screen.Step < s.Screen.Steps
	s.Announce = !s.Playing
}

func (s *Session) goToStep(step int) {
	s.State.Step, s.Announce = max(0, min(step, s.Screen.Steps)), true
	s.Gliding = s.State.View == link.Tree && s.Screen.Lesson != nil && len(s.Screen.Lesson.Symbols) <= figure.WholeSymbols
	delete(s.pages, "tape") // it follows the decoder
	usual := s.Screen.Steps
	if s.State.View == link.Why {
		usual = 0
	}
	if s.State.Step == usual {
		s.State.Step = link.Last
	}
}

func (s *Session) doTimeline(action, arg string) {
	shown := s.Screen
	if shown.Stale && action != "sample" {
		return // the steps are those of another input
	}
	switch action {
	case "step":
		s.Playing = false
		s.goToStep(map[string]int{"first": 0, "back": shown.Step - 1, "next": shown.Step + 1, "last": shown.Steps}[arg])
	case "play":
		s.Playing = !s.Playing && arg != "stop" && shown.Steps > 0
		if s.Playing && shown.Step == shown.Steps {
			s.goToStep(0)
		}
		s.Announce = !s.Playing && arg != "stop"
	case "speed":
		s.Speed = (s.Speed + 1) % len(Speeds)
	case "flip":
		if position := atoi(arg); position != s.State.Flip {
			s.State.Flip = position
		} else {
			s.State.Flip = 0
		}
		s.State.Step, s.Playing = link.Last, false
	case "sample":
		s.State.Bits = link.Text{}
		s.restart()
	}
}
