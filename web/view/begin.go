package view

import (
	"errors"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
)

// A screen depends on the arguments here alone: the cache only makes it quicker.

// NewScreen returns the screen of a state in a view, with all its work done. The file may be nil.
func NewScreen(v *View, state link.State, file *model.File, language lang.Language, cache *memo.Cache) *Screen {
	s := BeginScreen(v, state, file, language, cache)
	for s.Work() {
	}
	return s
}

// With returns the screen of another state in the same view, such as another of its steps.
func (s *Screen) With(state link.State) *Screen {
	other := NewScreen(s.View, state, s.File, s.Language, s.Cache)
	if state.Code == s.Asked.Code && state.Weights == s.Asked.Weights {
		other.Inside = s.Inside
	}
	return other
}

// BeginScreen is [NewScreen], but leaves the work that may wait for a later frame to [Screen.Work].
func BeginScreen(v *View, state link.State, file *model.File, language lang.Language, cache *memo.Cache) *Screen {
	if state.Weights.Set || state.Code.Set {
		file = nil
	}
	s := &Screen{View: v, Asked: state, State: v.Fill(state, file), File: file, Language: language, Cache: cache}
	s.Of = s.State
	if model.IsAdaptive(s.State) {
		s.Variant = v.Adaptive
	}
	coding, err := read(s)
	if other, is := errors.AsType[model.MethodError](err); is {
		coding, s.Refusal = other.Instead, other.Message
	} else if err != nil {
		s.Refusal = lang.Explain(err)
		_, s.Impossible = err.(model.NoSuchCode)
		return s
	}
	s.Whole, s.Coding, s.Code, s.Tree = coding, coding, coding.Code, coding.Tree
	switch {
	case len(coding.Symbols) == 0:
	case s.Variant != nil:
		s.Variant.Show(s)
	default:
		v.Show(s)
	}
	if s.HidesCode {
		s.Code = nil
	}
	return s
}

// KeepResultsOf gives a screen whose input was refused the results of the last good one, marked as stale.
func (s *Screen) KeepResultsOf(good *Screen) {
	if good.Coding != nil && good.View == s.View && good.Variant == s.Variant {
		s.Stale, s.Results = true, good.Results
	}
}

// A codingKey is all that a coding depends on.
type codingKey struct {
	state   link.State
	variant *Variant
	file    *model.File // as its first pass left it
}

var codings memo.Fallible[codingKey, *model.Coding]

func read(s *Screen) (*model.Coding, error) {
	if err := model.CheckSizes(s.State); err != nil {
		return nil, err
	}
	from := codingKey{state: s.State.Only(link.Input | link.Convention), variant: s.Variant}
	if f := s.File; f != nil && !s.State.Weights.Set && !s.State.Code.Set {
		from.file = f.First()
		if !f.Has(s.State.Reading()) {
			return nil, model.ErrNotCounted
		}
	}
	read := model.New
	if s.Variant != nil {
		read, from.state.Bits, from.state.Flip = s.Variant.Read, s.State.Bits, s.State.Flip
	} else if s.View.HuffmanOnly {
		from.state.Method = link.Huffman
	}
	return codings.Get(s.Cache, from, func() (*model.Coding, error) { return read(from.state, s.File) })
}
