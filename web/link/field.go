package link

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
)

const (
	maxNumber = 1<<31 - 1
	maxList   = 4096 // bytes in a list of nodes, or in a short answer
)

// A field reads and writes one part of a State as text.
type field struct {
	// Values are those that the field has names for, in the order in which a menu lists them.
	Values []Value

	// read sets the field. If it cannot, it returns what it expects.
	read  func(s *State, value string) (expected lang.Message)
	write func(s *State) (value string, set bool)
	reset func(s *State)
	copy  func(to, from *State)
}

// newField makes a field out of its place in a State, its default, and the two
// ways between its value and its text.
func newField[T any](
	at func(*State) *T, usual T, parse func(string) (T, lang.Message), format func(T) (string, bool),
) *field {
	return &field{
		read: func(s *State, text string) lang.Message {
			value, expected := parse(text)
			if expected.IsZero() {
				*at(s) = value
			}
			return expected
		},
		write: func(s *State) (string, bool) { return format(*at(s)) },
		reset: func(s *State) { *at(s) = usual },
		copy:  func(to, from *State) { *at(to) = *at(from) },
	}
}

// text takes any length, so that what was typed is kept when the model refuses it.
func text(at func(*State) *Text) *field { return textOf(Text{}, at) }

// textOf is one of the keys that write a code: of its codewords, of its lengths, or of
// its flattened tree. The form says which.
func textOf(form Text, at func(*State) *Text) *field {
	f := newField(at, Text{}, nil, func(t Text) (string, bool) {
		return t.Value, t.Set && t.Flat == form.Flat && (t.Flat || t.OfLengths == form.OfLengths)
	})
	f.read = func(s *State, value string) lang.Message {
		*at(s) = Text{Value: value, Set: true, Choices: at(s).Choices, OfLengths: form.OfLengths, Flat: form.Flat}
		return lang.Message{}
	}
	return f
}

func tableChoices(at func(*State) *string) *field {
	return newField(at, "", func(value string) (string, lang.Message) {
		parsed, err := table.ParseChoices(value)
		if err != nil || len(value) > maxList {
			return "", lang.ExpectChoices.With()
		}
		return parsed.String(), lang.Message{}
	}, nonEmpty)
}

func nonEmpty(value string) (string, bool) { return value, value != "" }

func parseShort(value string) (string, lang.Message) {
	if len(value) > maxList {
		return "", lang.ExpectShort.With(maxList)
	}
	return value, lang.Message{}
}

func short(at func(*State) *string) *field { return newField(at, "", parseShort, nonEmpty) }

func list(at func(*State) *string) *field {
	return newField(at, "", func(value string) (string, lang.Message) {
		if strings.Trim(value, "0123456789,-") != "" {
			return "", lang.ExpectNumbers.With()
		}
		return parseShort(value)
	}, nonEmpty)
}

// number is not set while it has a default outside its range. A menu offers the given values.
func number(least, most, usual int, at func(*State) *int, offered ...Value) *field {
	f := newField(at, usual, func(value string) (int, lang.Message) {
		switch n, err := strconv.Atoi(strings.TrimSpace(value)); {
		case err == nil && least <= n && n <= most:
			return n, lang.Message{}
		case most == maxNumber:
			return 0, lang.ExpectAtLeast.With(least)
		}
		return 0, lang.ExpectRange.With(least, most)
	}, func(n int) (string, bool) {
		if n < least {
			return "", false
		}
		return strconv.Itoa(n), true
	})
	f.Values = offered
	return f
}

// A choice ties a value's name and words to what it is in a State.
type choice[T any] struct {
	Value
	held T
}

func is[T any](name string, held T, words any) choice[T] { return choice[T]{Value{name, words}, held} }

func valuesOf[T any](choices []choice[T]) (values []Value) {
	for _, c := range choices {
		values = append(values, c.Value)
	}
	return values
}

// find returns the choice that has a name, in any case. If none has, it returns the names that there are.
func find[T any](choices []choice[T], name string) (held T, expected string) {
	var names []string
	for _, c := range choices {
		if c.Name == "" { // the default of a key that is not set
			continue
		} else if strings.EqualFold(c.Name, strings.TrimSpace(name)) {
			return c.held, ""
		}
		names = append(names, c.Name)
	}
	return held, strings.Join(names, ", ")
}

// oneOf holds one of some choices, and the first by default.
func oneOf[T comparable](at func(*State) *T, choices ...choice[T]) *field {
	f := newField(at, choices[0].held, func(name string) (T, lang.Message) {
		held, expected := find(choices, name)
		if expected != "" {
			return held, lang.ExpectOneOf.With(expected)
		}
		return held, lang.Message{}
	}, func(held T) (string, bool) {
		if at := slices.IndexFunc(choices, func(c choice[T]) bool { return c.held == held }); at >= 0 {
			return nonEmpty(choices[at].Name)
		}
		return "", false
	})
	f.Values = valuesOf(choices)
	return f
}

// someOf holds a set of choices, each of which is a bit.
func someOf[T ~int](at func(*State) *T, choices ...choice[T]) *field {
	f := newField(at, 0, func(names string) (set T, _ lang.Message) {
		for name := range strings.FieldsSeq(strings.ReplaceAll(names, ",", " ")) {
			bit, expected := find(choices, name)
			if expected != "" {
				return 0, lang.ExpectSomeOf.With(expected)
			}
			set |= bit
		}
		return set, lang.Message{}
	}, func(set T) (string, bool) {
		var names []string
		for _, c := range choices {
			if set&c.held != 0 {
				names = append(names, c.Name)
			}
		}
		return nonEmpty(strings.Join(names, ","))
	})
	f.Values = valuesOf(choices)
	return f
}

// word holds one of some names as it is written, or "" by default.
func word[T ~string](names []T, at func(*State) *T) *field {
	choices := []choice[T]{{}}
	for _, name := range names {
		choices = append(choices, is(string(name), name, string(name)))
	}
	return oneOf(at, choices...)
}

// index holds the place of one of some names.
func index(names []string, at func(*State) *int) *field {
	var choices []choice[int]
	for place, name := range names {
		choices = append(choices, is(name, place, name))
	}
	return oneOf(at, choices...)
}

func flag(at func(*State) *bool) *field { return oneOf(at, is("0", false, "0"), is("1", true, "1")) }

// unit holds two fields of a State, since a token is none of package source's units.
func unit(token Value, units ...choice[source.Unit]) *field {
	plain := oneOf(func(s *State) *source.Unit { return &s.Unit }, append(units, choice[source.Unit]{token, source.Char})...)
	return &field{
		Values: plain.Values,
		read: func(s *State, value string) lang.Message {
			expected := plain.read(s, value)
			if expected.IsZero() {
				s.Tokens = strings.EqualFold(strings.TrimSpace(value), token.Name)
			}
			return expected
		},
		write: func(s *State) (string, bool) {
			if s.Reading().Tokens {
				return token.Name, true
			}
			return plain.write(s)
		},
		reset: func(s *State) { s.Unit, s.Tokens = source.Char, false },
		copy:  func(to, from *State) { to.Unit, to.Tokens = from.Unit, from.Tokens },
	}
}
