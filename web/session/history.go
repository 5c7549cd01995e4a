package session

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strconv"

	"huffman-playground/web/model"
)

// A History is the inputs that a visit has been through. Each entry has the one that it
// replaced, which is where Undo leads, and an ID, by which the browser's Back and Forward find it.
type History struct {
	now     *entry
	entries []*entry // the oldest first
}

type entry struct {
	id       string
	replaced string // the ID of the entry before, or ""
	input    Input
	lostFile bool // it showed a file, which the page no longer has
	typed    bool // it has been typed in since it was made
}

// maxEntries is twice what a browser keeps of a tab's history.
const maxEntries = 100

// NewHistory starts a history at an input.
func NewHistory(first Input) *History {
	h := &History{}
	h.add(keepBoxes(first), "")
	return h
}

func (h *History) add(in Input, replaced string) {
	// IDs are drawn by lot, since the pages before and after a reload must not give out the same.
	h.now = &entry{id: strconv.FormatUint(rand.Uint64(), 36), replaced: replaced, input: in}
	h.entries = append(h.entries[max(0, len(h.entries)+1-maxEntries):], h.now)
}

func (h *History) find(id string) *entry {
	if at := slices.IndexFunc(h.entries, func(e *entry) bool { return e.id == id }); at >= 0 {
		return h.entries[at]
	}
	return nil
}

// Now returns the present input.
func (h *History) Now() Input { return h.now.input }

// ID names the present entry.
func (h *History) ID() string { return h.now.id }

// A Cause is what brought a change about.
type Cause int

// The causes.
const (
	Pressed  Cause = iota // a button, a list or a file
	Typed                 // a keystroke, or a paste
	Followed              // a link, for which the browser has made an entry of its own
)

// Replace is the one way in which the input changes. If the change takes anything
// away, it makes an entry, so that Back and Undo return what was there.
func (h *History) Replace(next Input, cause Cause) {
	if next = keepBoxes(next); cause == Followed || takesAway(&h.now.input, &next, cause == Typed) {
		h.add(next, h.now.id)
	} else {
		h.now.typed = h.now.typed || cause == Typed && Boxes(next.State) != Boxes(h.now.input.State)
		h.now.input = next
	}
}

// keepBoxes copies the boxes that are showing to the slot of their tab.
func keepBoxes(in Input) Input {
	if model.HasInput(in.State, nil) && !in.ShowsInside() {
		in.Kept[SlotOf(in.State)] = Boxes(in.State)
	}
	return in
}

// previous returns the latest entry before the present one that can still be shown, or nil.
func (h *History) previous() *entry {
	e := h.find(h.now.replaced)
	for steps := 0; e != nil && e.lostFile; steps++ {
		if e = h.find(e.replaced); steps > len(h.entries) {
			return nil // a damaged record has led in a circle
		}
	}
	return e
}

// CanUndo reports whether the present input has replaced another.
func (h *History) CanUndo() bool { return h.previous() != nil }

// Undo returns to the input that the present one replaced.
func (h *History) Undo() { h.now = cmp.Or(h.previous(), h.now) }

// TookTyping reports whether going back from an entry to the present one has also taken back what was typed there.
func (h *History) TookTyping(from string) bool {
	e := h.find(from)
	return e != nil && e.typed && e.replaced == h.now.id
}

// LostFile reports whether the present entry showed a file before the page was reloaded.
func (h *History) LostFile() bool { return h.now.lostFile }

// GoTo returns to an entry, and reports whether it is known.
func (h *History) GoTo(id string) bool {
	e := h.find(id)
	if e != nil {
		h.now = e
	}
	return e != nil
}
