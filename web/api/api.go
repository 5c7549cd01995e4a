// Package api is the part of window.huffman that needs no browser: it goes from
// options to results by the path that the page takes.
//
// A result holds only string, bool, int, float64, []any and map[string]any,
// which all have a form in JavaScript.
package api

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// Calls holds the functions by their names in JavaScript. Options are pairs of
// a link's key and its value.
var Calls = withExports(map[string]func(options [][2]string) map[string]any{
	"analyze": call(orAdaptive(onCoding(analyze), model.Send, analyzeAdaptive)),
	"encode":  call(orAdaptive(onCoding(encode), model.Send, encodeAdaptive), "text"),
	"decode":  call(orAdaptive(onCoding(decodeDigits), model.Receive, decodeAdaptive), "bits"),
	"check":   call(checkLengthsOrCode, "code"),
	"whatIf":  call(onCoding(whatIf)),
	"flat":    call(onCoding(flat)),
	"embed":   embed,
	"sheet":   sheets,
	"handout": handoutCall,
})

type object = map[string]any

// Refuse returns the result of a call that cannot be answered.
func Refuse(err error, l lang.Language) map[string]any {
	if _, is := errors.AsType[doubtError](err); is {
		return object{"error": strings.ToValidUTF8(err.Error(), "\uFFFD"), "doubtful": true}
	}
	return object{"error": strings.ToValidUTF8(lang.Explain(err).In(l), "\uFFFD")}
}

// call makes a function of the API out of an answer, and the keys that it needs. Of a talk, it answers for the screen that shows.
func call(answer func(link.State) (object, error), needs ...string) func([][2]string) object {
	return callOnLink(func(state link.State) (object, error) {
		shown, _ := state.Shown() // read has reported any problem
		return answer(shown)
	}, needs...)
}

// callOnLink is call for an answer that takes a talk as a whole.
func callOnLink(answer func(link.State) (object, error), needs ...string) func([][2]string) object {
	return func(options [][2]string) (result object) {
		state, err := read(options, needs)
		language := state.Lang
		defer func() {
			// A panic would stop the whole page, and not just the script that called.
			if cause := recover(); cause != nil {
				result = Refuse(fmt.Errorf("%v", cause), language)
			}
		}()
		if err == nil {
			result, err = answer(state)
		}
		if err != nil {
			return Refuse(err, language)
		}
		return result
	}
}

// read returns the first problem with the options. It reads on past it, so that
// the state has the language for the refusal.
func read(options [][2]string, needs []string) (link.State, error) {
	state := link.Default()
	var problems []error
	if at := slices.IndexFunc(options, func(o [2]string) bool { return o[0] == "z" }); at >= 0 {
		state, problems = link.ParsePacked(options[at][1])
	}
	for _, option := range options {
		if err := state.Set(option[0], option[1]); err != nil {
			problems = append(problems, err)
		}
	}
	linked := state
	state, more := linked.Shown()
	problems = append(problems, more...)
	for _, key := range needs {
		if _, set := state.Get(key); !set && !(key == "code" && state.Code.Set) { // lengths will do
			problems = append(problems, lang.NeedsKey.With(key))
		}
	}
	if !model.HasInput(state, nil) && state.Seed == "" && linked.Talk == "" && !digitsSuffice(state, needs) {
		problems = append(problems, lang.NeedsInput.With())
	}
	if len(problems) > 0 {
		return linked, problems[0]
	}
	return linked, nil
}

// onCoding gives an answer the code of the state, whatever its view.
func onCoding(answer func(*model.Coding, link.State) (object, error)) func(link.State) (object, error) {
	return onCodingBy(model.New, answer)
}

func onCodingBy(
	read func(link.State, *model.File) (*model.Coding, error), answer func(*model.Coding, link.State) (object, error),
) func(link.State) (object, error) {
	return func(state link.State) (object, error) {
		state = model.Fill(state, nil, state)
		l, err := read(state, nil)
		if err != nil {
			return nil, err
		}
		result, err := answer(l, state)
		if err != nil {
			return nil, err
		}
		return withNotices(result, l, state), nil
	}
}

func withNotices(result object, l *model.Coding, state link.State) object {
	notices := l.Notices
	if l.OfMessage && l.Unspelled != nil { // and so it has given no weights
		notices = append(slices.Clip(notices), lang.Explain(l.Unspelled))
	}
	if l.Doubtful {
		result["doubtful"] = true
	}
	if len(notices) > 0 {
		result["notices"] = list(notices, func(m lang.Message) any { return m.In(state.Lang) })
	}
	return result
}

// list makes an array of items. It is never nil, which would be null.
func list[T any](items []T, value func(T) any) []any {
	values := make([]any, len(items))
	for i, item := range items {
		values[i] = value(item)
	}
	return values
}
