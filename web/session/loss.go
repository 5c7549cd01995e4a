package session

import (
	"slices"
	"unicode/utf8"

	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// passing lists the keys that say only where a reader is looking. Any other key is
// somebody's work, so one that is missing here costs an entry too many, and never a loss.
var passing = []string{"step", "open", "flip", "pick", "hint", "checked", "solution", "unfold"}

// takesAway reports whether the change from one input to the next deserves an entry in the history.
// A press does if it changes anything. A keystroke or a move does only if it wipes something out.
func takesAway(before, after *Input, typed bool) bool {
	if before.File != after.File || stateLoses(&before.State, &after.State, typed) {
		return true
	}
	for slot := range before.Kept {
		was, is := &before.Kept[slot], &after.Kept[slot]
		if Slot(slot) != LastGood && *was != (link.State{}) && stateLoses(was, is, typed) {
			return true
		}
	}
	return false
}

func stateLoses(before, after *link.State, typed bool) bool {
	if *before == *after {
		return false
	}
	for _, key := range allKeys {
		was, wasSet := before.Get(key)
		switch is, isSet := after.Get(key); {
		case was == is && wasSet == isSet, slices.Contains(passing, key):
		case !typed && link.RoleOf(key) != link.Progress, wipes(was, is):
			return true
		}
	}
	return false
}

var allKeys = link.Keys(^0)

// wipes reports whether an edit takes away all of a value, or more of it than a word.
// A letter or two is quicker to type again than to undo, and so is the page's own example.
func wipes(before, after string) bool {
	const word = 24 // bytes
	removed := len(before) - Shared(before, after)
	if before == model.OpeningText || before == model.OpeningWeights {
		return false
	}
	return removed > word || removed == len(before) && utf8.RuneCountInString(before) > 2
}

// Shared returns how many bytes an edit leaves as they were, at the start and the end of a text.
func Shared(before, after string) int {
	start, end, shorter := 0, 0, min(len(before), len(after))
	for start < shorter && before[start] == after[start] {
		start++
	}
	for start+end < shorter && before[len(before)-1-end] == after[len(after)-1-end] {
		end++
	}
	return start + end
}
