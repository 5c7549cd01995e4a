package model

import (
	"sync"

	"huffman-playground/core/practice"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// lastRead remembers the last table of each kind. The code, the line under the
// box and each block size all ask for the same one, and a table can be large.
var lastRead struct {
	sync.Mutex
	text    [2]link.Text
	reading [2]*table.Reading
}

func readTable(slot int, text link.Text, read func(table.Choices) table.Reading) *table.Reading {
	lastRead.Lock()
	defer lastRead.Unlock()
	if lastRead.reading[slot] == nil || lastRead.text[slot] != text {
		choices, _ := table.ParseChoices(text.Choices) // a link takes no others
		lastRead.text[slot], lastRead.reading[slot] = text, new(read(choices))
	}
	return lastRead.reading[slot]
}

// WeightsTable returns how a table of weights is read. The caller must not change it.
func WeightsTable(text link.Text) *table.Reading {
	return readTable(0, text, func(choices table.Choices) table.Reading {
		return table.Read(text.Value, table.OfWeights, choices)
	})
}

// CodeTable is WeightsTable for a table of codewords or of their lengths. One that
// has only lengths is read as such, and its reading then has no Code.
func CodeTable(text link.Text) *table.Reading {
	return readTable(1, text, func(choices table.Choices) table.Reading {
		if text.Flat {
			return table.Read("", table.OfCodewords, choices) // a flattened tree is no table
		}
		if !text.OfLengths {
			r := table.Read(text.Value, table.OfCodewords, choices)
			if fault, _ := r.Err.(table.Error); fault.Problem != table.OnlyLengths {
				return r
			}
		}
		return table.Read(text.Value, table.OfLengths, choices)
	})
}

// AsRead returns the state with its tables written as they were read, in the form
// whose meaning never changes. Whatever leaves the page carries this state. A table
// stays as it is if it is refused or in doubt, or if that form would be too long for a link.
func AsRead(state link.State) link.State {
	if CheckSizes(state) != nil {
		return state
	}
	if state.Weights.Value != "" {
		state.Weights = frozen(state.Weights, WeightsTable(state.Weights))
	}
	if state.Code.Value != "" && !state.Code.Flat {
		state.Code = frozen(state.Code, CodeTable(state.Code))
	}
	return state
}

func frozen(text link.Text, r *table.Reading) link.Text {
	if r.Kind() == table.OfLengths && r.Code != nil { // the codewords count, and a table of lengths would lose them
		return text
	}
	if value := r.Frozen(); len(r.Symbols) > 0 && !r.Doubtful && len(value) <= link.MaxText {
		text.Value, text.Choices = value, ""
		text.OfLengths = r.Kind() == table.OfLengths
	}
	return text
}

// WeightsSuit reports whether a state's table of weights goes with its code: it
// has the same symbols, and the code brings no weights of its own.
func WeightsSuit(state link.State) bool {
	if CheckSizes(state) != nil {
		return false
	}
	if r := CodeTable(state.Code); r.Err != nil || r.Weights != nil {
		return false
	}
	_, err := New(state, nil)
	return err == nil
}

// FirstText is what the bare address opens on. Every link made from there names it.
const FirstText = "abracadabra"

// What the views open on. A link without input shows these, so they never change.
const (
	OpeningText    = "nel mezzo del cammin di nostra vita"
	OpeningWeights = "a: 45\nb: 13\nc: 12\nd: 16\ne: 9\nf: 5"
)

// HasInput reports whether a state or a file, which may be nil, says what to code.
func HasInput(state link.State, file *File) bool {
	return state.Text.Set || state.Weights.Set || state.Code.Set || file != nil
}

// Fill gives a state that has no input the weights of its seed, or else the
// input of another state, which a view opens on.
func Fill(state link.State, file *File, opening link.State) link.State {
	switch {
	case HasInput(state, file):
	case state.Seed != "":
		state.Weights = SeedWeights(state)
	default:
		state.Text, state.Weights, state.Code = opening.Text, opening.Weights, opening.Code
	}
	return state
}

// SeedWeights returns the table of weights that a state's seed stands for.
func SeedWeights(state link.State) link.Text {
	return link.Typed(table.WriteWeights(practice.Sized(state.Seed, state.Size, state.Unique, max(state.Arity, 2))))
}

// CheckSizes refuses a state in which something typed is past the limit.
func CheckSizes(state link.State) error {
	for _, text := range []link.Text{state.Text, state.Weights, state.Code, state.Bits, state.Alphabet} {
		if len(text.Value) > link.MaxText {
			return lang.TextTooLong.With(len(text.Value))
		}
	}
	return nil
}
