package session

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/web/link"
)

// A saved history lasts only from a page's end to its next start in the same tab. It is lines of text:
//
//	entry ID REPLACED    starts an entry; the first is the present one
//	file                 the entry showed a file, which cannot be saved
//	state SLOT           starts a state of the entry; -1 is the one that shows
//	KEY "value"          gives that state a key, in Go's quotes
//	KEY 7                the same, with the eighth value that was quoted
const showing = -1

// Save writes the present entry, and the latest of the others while the text is shorter than a budget in bytes.
func (h *History) Save(budget int) string {
	var out strings.Builder
	quoted := map[string]int{}
	writeState := func(slot int, state link.State) {
		out.WriteString("state " + strconv.Itoa(slot) + "\n")
		for _, pair := range state.Pairs() {
			key, value := pair[0], pair[1]
			if index, repeated := quoted[value]; repeated {
				out.WriteString(key + " " + strconv.Itoa(index) + "\n")
			} else {
				quoted[value] = len(quoted)
				out.WriteString(key + " " + strconv.Quote(value) + "\n")
			}
		}
	}
	writeEntry := func(e *entry) {
		if out.WriteString("entry " + e.id + " " + e.replaced + "\n"); e.lostFile || e.input.ShowsFile() {
			out.WriteString("file\n")
		}
		writeState(showing, e.input.State)
		for slot, state := range e.input.Kept {
			if state != (link.State{}) {
				writeState(slot, state)
			}
		}
	}
	writeEntry(h.now)
	for _, e := range slices.Backward(h.entries) {
		if whole := out.String(); e != h.now {
			if writeEntry(e); out.Len() > budget {
				return whole
			}
		}
	}
	return out.String()
}

// Load adds the entries of a saved history, and returns the ID of the one that was present.
// Lines that it does not know, as another release may write, are passed over.
func (h *History) Load(saved string) (present string) {
	var loaded []*entry
	var quoted []string
	e, state := new(entry), new(link.State) // which take whatever comes before the first entry
	for line := range strings.SplitSeq(saved, "\n") {
		word, rest, _ := strings.Cut(line, " ")
		number, err := strconv.Atoi(rest)
		switch {
		case word == "entry":
			e = &entry{input: Input{State: link.Default()}}
			e.id, e.replaced, _ = strings.Cut(rest, " ")
			loaded, state = append(loaded, e), &e.input.State
		case word == "file":
			e.lostFile = true
		case word == "state" && number == showing:
		case word == "state":
			if state = new(link.State); err == nil && 0 <= number && number < int(slots) {
				state = &e.input.Kept[number]
			}
			*state = link.Default()
		case err == nil && 0 <= number && number < len(quoted):
			state.Set(word, quoted[number])
		default:
			if value, err := strconv.Unquote(rest); err == nil {
				quoted = append(quoted, value)
				state.Set(word, value)
			}
		}
	}
	if len(loaded) > 0 {
		present = loaded[0].id
	}
	slices.Reverse(loaded)
	h.entries = append(loaded, h.entries...)
	return present
}
