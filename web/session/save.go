package session

import (
	"cmp"
	"net/url"
	"strconv"
	"strings"

	"huffman-playground/web/link"
)

// A saved visit lasts only from a page's end to its next start in the same tab. It is lines
// of [url.Values]: one for the request for exam sheets, the talk and the present entry, and then one for each entry of the history.
// A state is a list of a link's keys. JSON would add about 130 kB to the app's download.

// Save writes the present entry, and as many of its neighbours as fit a budget in bytes.
func (s *Session) Save(budget int) string {
	h := s.Editor.History
	lines := make([]string, len(h.entries))
	from, to := h.around(budget, func(i int) int {
		lines[i] = h.entries[i].values().Encode()
		return len(lines[i])
	})
	first := url.Values{
		"exam": writeState(s.Exam.Request), "talk": s.Talk.Screens, "lost": s.Talk.Lost, "present": {h.ID()},
	}
	return first.Encode() + "\n" + strings.Join(lines[from:to], "\n")
}

// header returns the first line of what was saved.
func header(saved string) url.Values {
	first, _, _ := strings.Cut(saved, "\n")
	values, _ := url.ParseQuery(first)
	return values
}

// SavedAt returns the ID of the entry that a page showed when it saved.
func SavedAt(saved string) string { return header(saved).Get("present") }

// Resume takes up what an earlier page saved. After a reload, or Back from another site, the
// browser gives the ID of the entry to show. A page that a link opened comes after the saved entries.
func (s *Session) Resume(saved, id string) {
	e, first, linkedTalk := s.Editor, header(saved), s.Talk.Screens
	s.Talk.Screens, s.Talk.Lost = first["talk"], first["lost"]
	if linkedTalk != nil {
		s.Talk.replace(linkedTalk)
	}
	s.Exam.Request = cmp.Or(s.Exam.Request, readState(first["exam"]))
	var entries []entry
	for line := range strings.SplitSeq(saved, "\n") {
		values, _ := url.ParseQuery(line)
		if values.Get("id") != "" && values.Has("state") { // another release may write what we do not know
			entries = append(entries, readEntry(values))
		}
	}
	at := indexOf(entries, id)
	if at < 0 {
		e.History.join(entries)
		return
	}
	address := e.State
	e.History.entries, e.History.at = entries, at
	s.Return(id, address)
	s.Schedule = newSchedule(e.Screen)
}

// join adds saved entries to the history, which stays at its own entry.
func (h *History) join(saved []entry) {
	present := h.ID()
	for _, own := range h.entries {
		if at := indexOf(saved, own.id); at >= 0 {
			saved[at] = own // which may still have its file
		} else {
			saved = append(saved, own)
		}
	}
	h.entries, h.at = saved, indexOf(saved, present)
}

// parts names what is saved of an input.
func (in *Input) parts() (map[string]*link.State, map[string]*Boxes) {
	states := map[string]*link.State{"state": &in.State, "besidecheck": &in.BesideCheck}
	for view, name := range link.Views {
		states[name] = &in.Left[view]
	}
	boxes := map[string]*Boxes{"written": &in.Written, "fromfile": &in.FromFile, "lent": &in.Lent}
	for tab := range in.Drafts {
		boxes["draft"+strconv.Itoa(tab)] = &in.Drafts[tab]
	}
	return states, boxes
}

func (e entry) values() url.Values {
	values := url.Values{"id": {e.id}, "file": {e.input.File.lost}}
	if e.input.File.AsSource {
		values.Set("file", e.input.File.Name)
	}
	states, boxes := e.input.parts()
	for name, state := range states {
		values[name] = writeState(*state)
	}
	for name, b := range boxes {
		state := link.Default()
		b.putIn(&state)
		values[name] = writeState(state)
	}
	return values
}

func readEntry(values url.Values) entry {
	e := entry{id: values.Get("id"), input: Input{File: File{lost: values.Get("file")}}}
	states, boxes := e.input.parts()
	for name, state := range states {
		*state = readState(values[name])
	}
	for name, b := range boxes {
		*b = boxesOf(readState(values[name]))
	}
	e.input.standInForLostFile()
	return e
}

// noText stands in for a file that a reload has lost.
var noText = Boxes{Text: link.Typed("")}

// standInForLostFile gives an empty text to an input that would have shown that file, or it would show the view's example.
func (in *Input) standInForLostFile() {
	if in.File.lost != "" && boxesOf(in.State).empty() {
		in.Written = noText
		noText.putIn(&in.State)
	}
}

func (in *Input) missesFile() bool {
	return in.File.lost != "" && in.Written == noText && boxesOf(in.State) == noText
}

// writeState lists a state's keys as "key=value". Only the zero state has an empty list.
func writeState(state link.State) []string {
	if state == (link.State{}) {
		return nil
	}
	list := []string{"v=" + strconv.Itoa(link.Version)}
	for _, pair := range state.Pairs() {
		list = append(list, pair[0]+"="+pair[1])
	}
	return list
}

func readState(list []string) link.State {
	if list == nil {
		return link.State{}
	}
	state := link.Default()
	for _, pair := range list {
		key, value, _ := strings.Cut(pair, "=")
		state.Set(key, value)
	}
	return state
}
