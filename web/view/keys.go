package view

import (
	"strconv"

	"huffman-playground/core/code"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
)

// This file has the controls that change the keys of a link.

// Set gives a link key a value, or its default for "", and ends whatever the key's role makes void.
func (s *Screen) Set(state *link.State, key, value string) {
	switch link.RoleOf(key) {
	case link.Input:
		*state = state.Only(^link.Progress)
	case link.Convention:
		state.Open = "" // the nodes have other numbers
	}
	if link.RoleOf(key) == link.Input && key != "method" && key != "limit" || key == "ties" || key == "zero" {
		state.Steer = "" // those merges were chosen in another tree
	}
	binary := key == "arity" && value == "2" && !state.Code.Set && !s.State.Code.Set
	if binary || state.Set(key, value) != nil && value == "" {
		state.Reset(key)
	}
}

// Setter is the action that gives a link key a value.
func Setter(s *Screen, key, value string) report.Action {
	action := report.Do("set", key+"="+value, func(state *link.State) { s.Set(state, key, value) })
	action.Anytime = true
	return action
}

// KeyField is a field that edits a link key.
func KeyField(s *Screen, key string, form report.Form, label lang.Message) report.Field {
	value, set := s.State.Get(key)
	return report.Field{Name: key, Form: form, Label: label, Value: value, Sample: !set,
		Edit: func(state *link.State, value string) error {
			s.Set(state, key, value)
			return nil
		}}
}

// Situation returns what decides which options apply to the screen, and what they offer.
func Situation(s *Screen) link.Situation {
	situation := link.Situation{
		State: s.State, Adaptive: s.Variant != nil, HuffmanOnly: s.View.HuffmanOnly, ChecksCode: s.View.ChecksCode,
		OwnDigits: s.View.Asks, HasLimit: model.MethodOf(s.State.Method).HasLimit,
	}
	if s.HasCode() && (s.State.View == link.CompareView || situation.HasLimit) {
		situation.Longest = min(max(code.Longest(s.Coding.HuffmanLengths()), s.Coding.LeastLength()), model.MaxCodeword)
	}
	return situation
}

// KeyMenu is the list of an option's values.
func KeyMenu(s *Screen, key string) report.Field {
	option := link.OptionOf(key)
	menu, chosen := KeyField(s, key, report.Menu, option.Label.With()), option.Chosen(s.State)
	menu.Value, menu.Instead = chosen.Name, report.Hint(lang.Captioned.With(option.Label, chosen.Words))
	for _, value := range option.Offers(Situation(s)) {
		menu.Options = append(menu.Options, report.Option{Value: value.Name, Name: s.Language.Write(value.Words)})
	}
	return menu
}

// LimitMenu sets the longest codeword, if the method has a limit, and shows the one that is in force.
func LimitMenu(s *Screen) report.Part {
	if !model.MethodOf(s.State.Method).HasLimit {
		return nil
	}
	menu := KeyMenu(s, "limit")
	menu.Value, menu.Options, menu.Instead = strconv.Itoa(s.Coding.Limit), menu.Options[1:], nil
	return menu
}
