package session

import (
	"cmp"
	"strings"

	"huffman-playground/web/export"
	"huffman-playground/web/link"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// A Destination is where a figure is going.
type Destination int

// The destinations.
const (
	WebPage Destination = iota
	Platform
	Slides
	Notebook
	Paper
)

// HasScript reports whether embed.js will run beside the figure, and so find the height and the theme.
func (s *Sharing) HasScript() bool {
	return (s.To == WebPage || s.To == Slides) && !s.editor.Place.Alone
}

// Reachable reports whether another page can frame this one, which it cannot if this one is a file on a disk.
func (s *Sharing) Reachable() bool { return !strings.HasPrefix(s.editor.Place.Address, "file:") }

// SendTo chooses where the figure is going, with the panels and the theme that suit.
func (s *Sharing) SendTo(to Destination) {
	state := s.editor.State
	if (to == Slides) != (s.To == Slides) {
		state.Embed, state.Slide = true, to == Slides
		s.Panels = s.editor.Screen.View.Shows(state)
	}
	// A bare frame cannot see its host's colours, and most hosts are light.
	s.To, s.Theme = to, state.Theme
	if !s.HasScript() {
		s.Theme = cmp.Or(s.Theme, "light")
	}
}

// TogglePanel adds a panel to the embed, or removes one that is not the last.
func (s *Sharing) TogglePanel(panel link.Panels) {
	s.Panels = cmp.Or(s.Panels^panel, panel)
}

// embedded returns the state of the embed that the dialog is building.
func (s *Sharing) embedded() link.State {
	state := s.Linked()
	state.Embed, state.Show, state.Slide, state.Theme = true, 0, s.To == Slides, s.Theme
	if s.editor.Screen.View.Shows(state) != s.Panels {
		state.Show = s.Panels
	}
	if state.Slide && state.Step == link.Last && s.editor.Screen.Usual > 0 {
		state.Step = 0 // a slide is there to be stepped through
	}
	return state
}

// EmbedURL returns the link to that embed.
func (s *Sharing) EmbedURL() string { return s.url(s.embedded()) }

// Snippet returns what to paste at the destination.
func (s *Sharing) Snippet() string {
	state, height := s.embedded(), max(s.Height, 100)
	switch s.To {
	case Paper:
		if s.editor.Screen.Drawing == nil {
			return export.LaTeXBody(s.editor.Screen.Report())
		}
		return figure.TikZPicture(s.editor.Screen.Drawing)
	case Notebook:
		return export.Jupyter(s.EmbedURL(), height)
	}
	shown := view.NewScreen(s.editor.Screen.View, state, nil, s.editor.Language(), s.editor.cache)
	if !s.HasScript() {
		return export.IFrameWithPoster(shown, s.EmbedURL(), height)
	}
	return export.Figure(shown, state, s.editor.Place.Address)
}
