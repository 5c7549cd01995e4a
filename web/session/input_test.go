package session

import (
	"math/rand/v2"
	"strings"
	"testing"

	"huffman-playground/web/link"
)

func at(query string) Input {
	state, _ := link.Parse(query)
	return Input{State: state}
}

func TestWhatMakesAnEntry(t *testing.T) {
	long := strings.Repeat("word ", 10)
	for _, c := range []struct {
		from, to string
		cause    Cause
		entry    bool
	}{
		{"text=abc", "text=abcd", Typed, false},
		{"text=abc", "text=ab", Typed, false},
		{"text=abc", "text=x", Typed, true},
		{"text=a" + long + "z", "text=az", Typed, true},
		{"text=abc&step=100", "text=abcd", Typed, false},
		{"text=abc&answer1=0110", "text=abcd", Typed, true},
		{"text=abc&moves=0-1", "text=abc&moves=0-1,2-3", Pressed, false},
		{"text=abc&moves=0-1", "text=abc", Pressed, true},
		{"text=abc", "text=abc&step=1&unfold=heap", Pressed, false},
		{"text=abc", "text=abc&ties=newest", Pressed, true},
		{"text=abc", "text=abc", Followed, true},
	} {
		h := NewHistory(at(c.from))
		next := h.Now()
		next.State = at(c.to).State
		if h.Replace(next, c.cause); h.CanUndo() != c.entry {
			t.Errorf("from %s to %s, making an entry is not %t", c.from, c.to, c.entry)
		}
	}
}

func TestSavingKeepsToItsBudgetAndAlwaysHasThePresent(t *testing.T) {
	h, r := NewHistory(at("")), rand.New(rand.NewPCG(1, 2))
	for range 3 * maxEntries {
		next := h.Now()
		next.State.Text = link.Typed(strings.Repeat(string(rune('a'+r.IntN(26)))+"\n\"", 100+r.IntN(100)))
		h.Replace(next, Followed)
	}
	for _, budget := range []int{0, 5000, 1 << 20} {
		saved, again := h.Save(budget), NewHistory(Input{})
		if again.GoTo(again.Load(saved)); again.Now() != h.Now() || len(saved) > max(budget, len(h.Save(0))) {
			t.Errorf("with a budget of %d, %d bytes do not give the input back", budget, len(saved))
		}
		if again.CanUndo() != (budget > 0) {
			t.Errorf("with a budget of %d, the entry before is not as expected", budget)
		}
	}
}

func FuzzLoad(f *testing.F) {
	f.Add(NewHistory(at("text=abc&step=1")).Save(0))
	f.Add("entry a b\nfile\nentry b a\nfile\nstate 99\ntext 0\nstate -1\narity \"x\"")
	f.Fuzz(func(t *testing.T, saved string) {
		h := NewHistory(Input{})
		if present := h.Load(saved); present != "" && !h.GoTo(present) {
			t.Errorf("the entry %q is not there", present)
		}
		h.Undo()
	})
}
