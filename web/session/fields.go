package session

import (
	"strconv"
	"strings"

	"huffman-playground/core/source"
	"huffman-playground/web/link"
)

// Field returns what a form control should hold. Most are named after link keys.
func (s *Session) Field(name string) string {
	shown := s.Screen
	switch name {
	case "find":
		return s.Find
	case "encoding":
		return string(s.Upload.Chosen)
	case "step":
		return strconv.Itoa(shown.Step)
	case "link", "snippet", "export", "height":
		return s.shareField(name)
	case "limit":
		if shown.Lesson != nil {
			return strconv.Itoa(shown.Lesson.Limit)
		}
	case "bits":
		if !shown.State.Bits.Set && shown.State.View == link.Decode && shown.Lesson != nil {
			return shown.Lesson.SampleDigits()
		}
	}
	value, set := shown.State.Get(name)
	if !set && name == "arity" && !shown.State.Code.Set {
		return "2"
	} else if !set {
		return ""
	}
	return value
}

// Edit takes what the user typed or chose in a form control.
func (s *Session) Edit(name, value string) {
	s.Announce, s.Gliding = false, false
	switch name {
	case "find":
		s.Find = value
		s.findSymbol()
	case "encoding":
		s.Upload.Chosen, s.Upload.Showing = source.Encoding(value), true
		s.restart()
	case "height":
		s.Share.Height, s.Share.HeightChosen = atoi(value), true
	case "step":
		s.Playing = false
		s.goToStep(atoi(value))
	case "text", "weights", "code":
		s.leaveFile()
		s.own()
		s.restart()
		s.State.Set(name, value)
	case "bits":
		s.State.Bits, s.State.Flip, s.State.Step, s.Playing = link.Typed(value), 0, link.Last, false
	case "unit", "arity", "block":
		s.restart()
		if value == "" {
			s.State.Arity = 0
		}
		s.State.Set(name, value)
		if s.State.Arity == 2 && !s.State.Code.Set && s.State.View != link.Check {
			s.State.Arity = 0
		}
	case "theme":
		s.State.Theme = value
	default:
		s.State.Set(name, value)
		if !strings.HasPrefix(name, "answer") {
			s.State.Open = ""
		}
	}
	s.refresh()
}

// own makes the input that the view opened on the user's, so that they can edit it.
func (s *Session) own() {
	filled := s.Screen.State
	s.State.Text, s.State.Weights, s.State.Code, s.State.Block, s.State.Seed = filled.Text, filled.Weights, filled.Code, filled.Block, ""
}

func atoi(text string) int {
	n, _ := strconv.Atoi(strings.TrimSpace(text))
	return n
}
