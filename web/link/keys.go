package link

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/web/lang"
)

// Version is the link format that this page writes, and the newest that it reads.
const Version = 1

// The ranges of the keys that the page has controls for.
const (
	MaxBlock = 4
	MaxPower = 4
	MaxM     = 64
	Parts    = 4
)

const (
	maxNumber = 1<<31 - 1
	maxList   = 4096 // bytes in a list of nodes, or in a short answer
)

// A key ties a name in the link to a field of a State.
type key struct {
	name string
	// read sets the field. If it cannot, it returns what it expects.
	read  func(value string) (expected lang.Message)
	write func() (value string, set bool)
}

// keys lists the keys of s in the order in which they are written. Typed text
// comes last, so that a link that is cut off loses the least.
func (s *State) keys() []key {
	return []key{
		flag("embed", &s.Embed, []string{"0", "1"}),
		panels("show", &s.Show),
		word("lang", &s.Lang, "en", "it"),
		word("theme", &s.Theme, "light", "dark"),
		choice("view", &s.View, Views),
		choice("unit", &s.Unit, Units),
		number("arity", &s.Arity, 2, code.MaxArity),
		flag("ties", &s.NewestFirst, Ties),
		flag("zero", &s.HeavierZero, Zeros),
		choice("method", &s.Method, Methods),
		number("limit", &s.Limit, 1, maxNumber),
		number("block", &s.Block, 1, MaxBlock),
		number("step", &s.Step, 0, maxNumber),
		list("open", &s.Open),
		number("flip", &s.Flip, 1, maxNumber),
		number("power", &s.Power, 2, MaxPower),
		number("part", &s.Part, 1, Parts),
		number("m", &s.M, 1, MaxM),
		short("seed", &s.Seed),
		list("moves", &s.Moves),
		list("pick", &s.Picked),
		flag("hint", &s.Hint, []string{"0", "1"}),
		short("answer1", &s.Answers[0]),
		short("answer2", &s.Answers[1]),
		short("answer3", &s.Answers[2]),
		short("answer4", &s.Answers[3]),
		text("left", &s.Left),
		text("right", &s.Right),
		text("weights", &s.Weights),
		text("code", &s.Code),
		text("bits", &s.Bits),
		text("text", &s.Text),
	}
}

// Set gives a key a value. It ignores an unknown key, and leaves the state as
// it was if the value is bad.
func (s *State) Set(name, value string) error {
	if name == "v" && strings.TrimSpace(value) != strconv.Itoa(Version) {
		return lang.OtherVersion.With(lang.Excerpt(value), Version)
	}
	for _, k := range s.keys() {
		if k.name != name {
			continue
		}
		if expected := k.read(value); !expected.IsZero() {
			return lang.BadValue.With(name, lang.Excerpt(value), expected)
		}
	}
	return nil
}

// Get returns a key's value, and whether it is set.
func (s State) Get(name string) (value string, set bool) {
	for _, k := range s.keys() {
		if k.name == name {
			return k.write()
		}
	}
	return "", false
}

func text(name string, field *Text) key {
	return key{name,
		func(value string) lang.Message {
			*field = Typed(value) // its length is for the lesson to refuse, so that it is kept
			return lang.Message{}
		},
		func() (string, bool) { return field.Value, field.Set },
	}
}

func short(name string, field *string) key {
	return key{name,
		func(value string) lang.Message {
			if len(value) > maxList {
				return lang.ExpectShort.With(maxList)
			}
			*field = value
			return lang.Message{}
		},
		func() (string, bool) { return *field, *field != "" },
	}
}

func list(name string, field *string) key {
	k := short(name, field)
	read := k.read
	k.read = func(value string) lang.Message {
		if strings.Trim(value, "0123456789,-") != "" {
			return lang.ExpectNumbers.With()
		}
		return read(value)
	}
	return k
}

func number(name string, field *int, least, most int) key {
	return key{name,
		func(value string) lang.Message {
			n, err := strconv.Atoi(strings.TrimSpace(value))
			switch {
			case err == nil && least <= n && n <= most:
				*field = n
				return lang.Message{}
			case most == maxNumber:
				return lang.ExpectAtLeast.With(least)
			}
			return lang.ExpectRange.With(least, most)
		},
		func() (string, bool) { return strconv.Itoa(*field), *field >= least },
	}
}

// oneOf is a key whose value is one of names, in any case.
func oneOf(name string, names []string, get func() int, set func(int)) key {
	return key{name,
		func(value string) lang.Message {
			at := slices.Index(names, strings.ToLower(strings.TrimSpace(value)))
			if at < 0 {
				return lang.ExpectOneOf.With(strings.Join(names, ", "))
			}
			set(at)
			return lang.Message{}
		},
		func() (string, bool) {
			if at := get(); at >= 0 {
				return names[at], true
			}
			return "", false
		},
	}
}

func choice[T ~int](name string, field *T, names []string) key {
	return oneOf(name, names, func() int { return int(*field) }, func(at int) { *field = T(at) })
}

func word(name string, field *string, names ...string) key {
	return oneOf(name, names, func() int { return slices.Index(names, *field) }, func(at int) { *field = names[at] })
}

func flag(name string, field *bool, names []string) key {
	return oneOf(name, names, func() int { return slices.Index([]bool{false, true}, *field) }, func(at int) { *field = at == 1 })
}

func panels(name string, field *Panels) key {
	return key{name,
		func(value string) lang.Message {
			var shown Panels
			for _, panel := range strings.FieldsFunc(strings.ToLower(value), func(r rune) bool { return r == ',' || r == ' ' }) {
				at := slices.Index(PanelNames, panel)
				if at < 0 {
					return lang.ExpectSomeOf.With(strings.Join(PanelNames, ", "))
				}
				shown |= 1 << at
			}
			*field = shown
			return lang.Message{}
		},
		func() (string, bool) {
			var names []string
			for at, panel := range PanelNames {
				if *field&(1<<at) != 0 {
					names = append(names, panel)
				}
			}
			return strings.Join(names, ","), *field != 0
		},
	}
}

// IsKey reports whether a name is one of a link's keys.
func IsKey(name string) bool {
	return name == "v" || name == "z" || slices.ContainsFunc(new(State).keys(), func(k key) bool { return k.name == name })
}
