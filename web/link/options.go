package link

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/web/lang"
)

// A Value is something that an option can be.
type Value struct {
	Name  string // in a link, or "" for a key that is not set
	Words any    // for a reader: anything that [lang.Language.Write] takes
}

// A Group is a part of the options panel.
type Group int

// The groups.
const (
	Common Group = iota + 1
	ByBook       // the conventions on which books differ
)

// A Situation is all that decides which options apply to a screen, and what they offer.
type Situation struct {
	State            // with the input that the view works on
	Adaptive    bool // the code has its own rules for ties and digits
	HuffmanOnly bool // the view ignores the method
	ChecksCode  bool // the view is about the user's code alone
	OwnDigits   bool // the user hands out the digits
	HasLimit    bool // the method limits the lengths
	Longest     int  // the greatest limit on lengths that is worth offering
}

// countsText reports whether the symbols are cut from a text or a file.
func (s Situation) countsText() bool { return !s.Code.Set && (!s.Weights.Set || s.Adaptive) }

// Options lists the options of the panel.
func Options() []Key {
	return slices.DeleteFunc(slices.Clone(keys), func(k Key) bool { return k.Group == 0 })
}

// Applies reports whether the option can change what a screen shows.
func (k Key) Applies(s Situation) bool { return k.applies == nil || k.applies(s) }

// Names returns the names that the key takes in a link.
func (k Key) Names() (names []string) {
	for _, value := range k.Values {
		if value.Name != "" {
			names = append(names, value.Name)
		}
	}
	return names
}

// Offers returns the values for the option's menu, with the default first. The state's own is always among them.
func (k Key) Offers(s Situation) []Value {
	values := k.Values
	if k.offers != nil {
		values = k.offers(s)
	}
	name, set := k.write(&s.State)
	if set && !slices.ContainsFunc(values, func(v Value) bool { return v.Name == name }) {
		return append(slices.Clip(values), Value{name, name})
	}
	return values
}

// Chosen returns the value that the option has in a state.
func (k Key) Chosen(s State) Value {
	name, _ := k.write(&s)
	values := k.Offers(Situation{State: s})
	return values[max(0, slices.IndexFunc(values, func(v Value) bool { return v.Name == name }))]
}

// Changed reports whether the option has another value than its default in a state.
func (k Key) Changed(s State) bool {
	name, set := k.write(&s)
	return set && name != k.Offers(Situation{State: s})[0].Name
}

func numbered(from, to int) (values []Value) {
	for n := from; n <= to; n++ {
		values = append(values, Value{strconv.Itoa(n), n})
	}
	return values
}

func arities(s Situation) []Value {
	values := append([]Value{{"2", lang.Binary}, {"3", lang.Ternary}}, numbered(4, code.MaxArity)...)
	if s.Code.Set {
		return append([]Value{{"", lang.AsUsed}}, values...)
	}
	return values
}

// limits starts below what is possible, so that a student can find out why.
func limits(s Situation) []Value {
	return append([]Value{{"", lang.Automatic}}, numbered(1, s.Longest)...)
}

// limitApplies leaves out Tree and Compare with a limited code, which have the menu beside
// the code's tree. Compare measures that code under any other method too.
func limitApplies(s Situation) bool {
	if s.HasLimit {
		return !s.Code.Set && s.View == DecodeView
	}
	return !s.Code.Set && s.View == CompareView
}

// ignorableSets lists every set of the things in a text that can be ignored, the smaller first.
func ignorableSets(Situation) []Value {
	sets := []Value{{"", lang.List{}}}
	for _, c := range ignorable {
		for _, set := range sets {
			name := strings.TrimPrefix(set.Name+","+c.Name, ",")
			sets = append(sets, Value{name, append(slices.Clip(set.Words.(lang.List)), c.Words)})
		}
	}
	slices.SortStableFunc(sets, func(a, b Value) int { return len(a.Words.(lang.List)) - len(b.Words.(lang.List)) })
	sets[0].Words = lang.IgnoreNothing
	return sets
}
