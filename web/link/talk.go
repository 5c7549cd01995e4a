package link

import (
	"cmp"
	"strings"

	"huffman-playground/web/lang"
)

// MaxScreens is the most screens that a talk has.
const MaxScreens = 100

// talk holds a talk's lines, less any that are blank.
func talk(at func(*State) *string) *field {
	return newField(at, "", func(value string) (string, lang.Message) {
		var lines []string
		for line := range strings.Lines(value) {
			line = strings.TrimSpace(line)
			if line != "" {
				lines = append(lines, line)
			}
			if len(lines) > MaxScreens {
				return "", lang.ExpectScreens.With(MaxScreens)
			}
		}
		return strings.Join(lines, "\n"), lang.Message{}
	}, nonEmpty)
}

// Line writes a state as a screen of a talk, which has the talk's own language and theme.
// It is never packed, since the talk packs far better as a whole.
func (s State) Line() string {
	return cmp.Or(s.Only(^(Layout | Look)).query(escape), versionKey)
}

// Screens returns the keys of each screen of the state's talk. Keys beside the talk hold for every screen that has no others.
// It stops where they pass [MaxText] in all.
func (s State) Screens() (screens []string) {
	shared := s.Only(^(Layout | Look)).query(escape)
	size := 0
	for line := range strings.Lines(s.Talk) {
		size += len(shared) + len(line)
		if size > MaxText && screens != nil {
			break
		}
		line = strings.TrimSpace(line)
		if start, _, _ := strings.Cut(line, "="); strings.ContainsAny(start, "#?") { // a whole link was pasted
			_, query, fragment := SplitAddress(line)
			line = query + "&" + fragment
		}
		screens = append(screens, strings.Trim(shared+"&"+line, "&"))
	}
	return screens
}

// Shown returns the screen of the state's talk that shows, or the state itself if it has no talk.
func (s State) Shown() (State, []error) {
	screens := s.Screens()
	if screens == nil {
		s.Showing = 0
		return s, nil
	}
	at := max(1, min(s.Showing, len(screens)))
	look := s.Only(Look)
	look.Show = s.Show
	screen, problems := Parse(look.query(escape), screens[at-1])
	if len(screens) <= strings.Count(s.Talk, "\n") {
		problems = append(problems, lang.TalkCut.With(len(screens)))
	} else if s.Showing > at {
		problems = append(problems, lang.NoSuchScreen.With(s.Showing, at))
	}
	screen = screen.WithoutSheets()
	screen.Talk, screen.Showing, screen.Embed, screen.Slide = "", at, s.Embed, s.Slide
	screen.Presenting = !s.Embed && !s.Slide
	return screen, problems
}

// WithoutSheets returns a state without its request for exam sheets. Whoever has their seed has the key.
func (s State) WithoutSheets() State {
	if s.Sheets.Set {
		s.Seed, s.Kind, s.Kinds = "", "", 0
	}
	s.Sheets, s.SheetFormat = Text{}, ""
	return s
}
