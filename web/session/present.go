package session

// Present shows the screen as a slide that fills the window, or returns to the page.
func (e *Editor) Present(on bool) {
	if on != e.Presenting && (e.Presenting || !e.State.Embed) {
		e.Presenting, e.State.Embed, e.State.Slide = on, on, on
	}
}

// Entered returns the input as the history keeps it. Presenting is no part of that,
// so neither Undo nor the address ever leads into it.
func (e *Editor) Entered() Input {
	in := e.Input
	if e.Presenting {
		in.State.Embed, in.State.Slide = false, false
	}
	return in
}
