package link

import (
	"slices"
	"strconv"
	"strings"

	"huffman-playground/web/lang"
)

// Version is the link format that this page writes, and the newest that it reads.
const Version = 1

// A Key ties a name in the link to a field of a State. One with a Label is an option: the reader can choose its value.
type Key struct {
	Name string
	Role Role
	*field

	Label   lang.Phrase
	Group   Group                   // of the options panel, or 0 if the option has a control elsewhere
	applies func(Situation) bool    // nil if it always does
	offers  func(Situation) []Value // nil if a menu offers the field's Values
}

// A Role says what a key is for. Caches, resets and the loader go by roles, and
// never by lists of keys.
type Role int

// The roles, which combine as a set.
const (
	Input      Role = 1 << iota // changes the symbols or the code, and so ends any Progress
	Convention                  // changes the tree, but keeps its number of steps and its leaves
	Progress                    // a step, a move or an answer on the present input
	Setting                     // belongs to one view
	Place                       // where the reader is
	Layout                      // which parts of the page are there
	Look                        // the loader applies it before the app starts
)

// OptionOf returns the key that has a name, or the zero Key, which has no role.
func OptionOf(name string) Key {
	if at := slices.IndexFunc(keys, func(k Key) bool { return k.Name == name }); at >= 0 {
		return keys[at]
	}
	return Key{}
}

// Default returns the state of the empty link.
func Default() State { return State{}.Only(0) }

// Only returns the state with every key of another role at its default.
func (s State) Only(roles Role) State {
	for _, k := range keys {
		if k.Role&roles == 0 {
			k.reset(&s)
		}
	}
	return s
}

// With returns the state with the keys of some roles as they are in another.
func (s State) With(roles Role, other State) State {
	for _, k := range keys {
		if k.Role&roles != 0 {
			k.copy(&s, &other)
		}
	}
	return s
}

// Set gives a key a value. It ignores an unknown key, and leaves the state as
// it was if the value is bad.
func (s *State) Set(name, value string) error {
	if name == "v" && strings.TrimSpace(value) != strconv.Itoa(Version) {
		return lang.OtherVersion.With(lang.Excerpt(value), Version)
	}
	if k := OptionOf(name); k.Role != 0 {
		if expected := k.read(s, value); !expected.IsZero() {
			return lang.BadValue.With(name, lang.Excerpt(value), expected)
		}
	}
	return nil
}

// Reset puts a key back to its default.
func (s *State) Reset(name string) {
	if k := OptionOf(name); k.Role != 0 {
		k.reset(s)
	}
}

// Get returns a key's value, or "" and false if it has none.
func (s *State) Get(name string) (value string, set bool) {
	if k := OptionOf(name); k.Role != 0 {
		return k.write(s)
	}
	return "", false
}

// RoleOf returns the role of a key, or 0 if there is no such key.
func RoleOf(name string) Role { return OptionOf(name).Role }

// Keys returns the names of the keys that have one of the roles.
func Keys(roles Role) (names []string) {
	for _, k := range keys {
		if k.Role&roles != 0 {
			names = append(names, k.Name)
		}
	}
	return names
}

// IsKey reports whether a name is one of a link's keys.
func IsKey(name string) bool { return name == "v" || name == "z" || RoleOf(name) != 0 }
