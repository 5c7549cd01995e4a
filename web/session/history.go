package session

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"huffman-playground/web/link"
)

// A History is one list of inputs, along which Undo and Redo move. A new entry goes
// straight after the present one, so the entries that were undone are still there to redo.
type History struct {
	// Stops counts the changes that the browser's Back should undo one by one: all
	// but ordinary typing, and every change of view.
	Stops int

	entries []entry
	at      int  // the present entry
	typing  edit // the last keystroke, while the next may still join its entry
}

type entry struct {
	id    string // by which the browser's Back and Forward find it
	input Input
}

// Now returns the present input.
func (h *History) Now() Input { return h.entries[h.at].input }

// ID names the present entry.
func (h *History) ID() string { return h.entries[h.at].id }

// CanUndo reports whether there is an entry before the present one.
func (h *History) CanUndo() bool { return h.at > 0 }

// CanRedo reports whether there is an entry after the present one.
func (h *History) CanRedo() bool { return h.at < len(h.entries)-1 }

func newHistory(first Input) *History { return &History{entries: []entry{newEntry(first)}} }

func newEntry(in Input) entry {
	// IDs are drawn by lot, since the pages before and after a reload must not give out the same.
	return entry{id: strconv.FormatUint(rand.Uint64(), 36), input: in}
}

// indexOf returns the place of the entry with an ID, or -1.
func indexOf(entries []entry, id string) int {
	return slices.IndexFunc(entries, func(e entry) bool { return e.id == id })
}

// A cause is what brought a change about.
type cause int

const (
	pressed  cause = iota // a button, a list or a file
	typed                 // a keystroke, or a paste
	followed              // a link
)

// record takes the input that an action has left. It finds out for itself whether that
// deserves an entry, so no action has to remember to make one.
func (h *History) record(next Input, by cause) {
	now, last := h.Now(), h.typing
	change := compare(&now.State, &next.State)
	switch {
	case change.keys == nil && now.File == next.File && by != followed:
		h.amend(next)
	case by == typed && change.continues(last):
		h.amend(next)
		h.typing = change
	case by == typed:
		h.add(next)
		h.typing = change
		if change.removed > word || change.replacesAll {
			h.Stops++
		}
	default:
		h.add(next)
		h.Stops++
	}
}

// amend changes the present entry.
func (h *History) amend(in Input) { h.entries[h.at].input, h.typing = in, edit{} }

// add makes an entry. The history holds a thousand, or fewer if their texts are very long.
func (h *History) add(in Input) {
	const budget = 64 << 20 // bytes
	h.at++
	h.entries, h.typing = slices.Insert(h.entries, h.at, newEntry(in)), edit{}
	from, to := h.around(budget, func(i int) int { return max(budget/1000, boxesOf(h.entries[i].input.State).size()) })
	h.entries = slices.Delete(h.entries[:to], 0, from)
	h.at -= from
}

// around returns the bounds of the entries nearest to the present one whose sizes fit a budget.
// The present one is always among them.
func (h *History) around(budget int, size func(index int) int) (from, to int) {
	from, to = h.at, h.at+1
	budget -= size(h.at)
	for from > 0 || to < len(h.entries) {
		next := to
		if to == len(h.entries) || from > 0 && h.at-from < to-h.at {
			next = from - 1
		}
		budget -= size(next)
		if budget < 0 {
			break
		}
		from, to = min(from, next), max(to, next+1)
	}
	return from, to
}

// An edit is how one state differs from the one before, apart from where the reader is looking.
type edit struct {
	keys           []string
	added, removed int  // bytes
	replacesAll    bool // nothing is left of a value
}

// word is the most bytes that an edit adds or removes and still passes for a keystroke.
const word = 24

// looking lists the keys that say only where a reader is looking. Any other key is
// somebody's work, so one that is missing here costs an entry too many, and never a loss.
var looking = []string{"step", "open", "flip", "pick", "hint", "checked", "solution", "unfold", "part", "m"}

func compare(before, after *link.State) (e edit) {
	if *before == *after {
		return e
	}
	for _, key := range link.Keys(^0) {
		was, wasSet := before.Get(key)
		is, isSet := after.Get(key)
		oneMoreMove := (key == "moves" || key == "chain") && strings.HasPrefix(is, was)
		if was == is && wasSet == isSet || oneMoreMove || slices.Contains(looking, key) {
			continue
		}
		kept := commonEnds(was, is)
		e.keys = append(e.keys, key)
		e.added += len(is) - kept
		e.removed += len(was) - kept
		e.replacesAll = e.replacesAll || kept == 0 && len(was) > 1
	}
	return e
}

// continues reports whether a keystroke can join the entry of the last one. It cannot if it
// erases something that only that entry holds, which is why nothing typed is ever lost.
func (e edit) continues(last edit) bool {
	inAnotherBox := slices.ContainsFunc(e.keys, func(key string) bool { return !slices.Contains(last.keys, key) })
	large := max(e.added, e.removed, last.added, last.removed) > word
	return !inAnotherBox && !large && (e.removed == 0 || last.added == 0)
}

// commonEnds returns how many bytes an edit leaves as they were, at the start and the end of a text.
func commonEnds(before, after string) int {
	start, end, shorter := 0, 0, min(len(before), len(after))
	for start < shorter && before[start] == after[start] {
		start++
	}
	for start+end < shorter && before[len(before)-1-end] == after[len(after)-1-end] {
		end++
	}
	return start + end
}
