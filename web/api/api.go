// Package api is the part of window.huffman that needs no browser: it goes from
// options to results by the path that the page takes.
//
// A result holds only string, bool, int, float64, []any and map[string]any,
// which all have a form in JavaScript.
package api

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// Calls holds the functions by their names in JavaScript. Options are pairs of a name and its value.
var Calls = map[string]func(options [][2]string) map[string]any{
	"analyze": call(onCoding(analyze, model.Send), ""),
	"encode":  call(onCoding(encode, model.Send), "text"),
	"decode":  call(onCoding(decodeDigits, model.Receive), "bits"),
	"check":   call(checkLengthsOrCode, "code"),
	"whatIf":  call(onCoding(whatIf, model.New), ""),
	"flat":    call(onCoding(flat, model.New), ""),
	"embed":   call(embed, ""),
	"sheet":   call(sheets, "seed"),
	"handout": call(handoutDocument, ""),
}

// Each export is a call too.
func init() {
	for _, format := range export.Formats {
		if format.Key != "" {
			Calls[format.Key] = call(exportAs(format), "")
		}
	}
}

type object = map[string]any

// A request is the options of a call, once they are understood.
type request struct {
	linked  link.State
	shown   link.State        // the same, or the screen that shows if it is a talk
	options map[string]string // among them those that are no keys of a link, such as format
}

// isOn reports whether an option that is no key of a link is switched on.
func (r request) isOn(name string) bool { return r.options[name] == "1" || r.options[name] == "true" }

// An answer gives the result of a request.
type answer func(request) (object, error)

// Refuse returns the result of a call that cannot be answered.
func Refuse(err error, l lang.Language) map[string]any {
	if _, is := errors.AsType[doubtError](err); is {
		return object{"error": strings.ToValidUTF8(err.Error(), "\uFFFD"), "doubtful": true}
	}
	return object{"error": strings.ToValidUTF8(lang.Explain(err).In(l), "\uFFFD")}
}

// call makes a function of the API out of an answer, and any key that it needs.
func call(answer answer, needs string) func([][2]string) object {
	return func(options [][2]string) (result object) {
		r, err := read(options, needs)
		if err == nil {
			result, err = answer(r)
		}
		if err != nil {
			return Refuse(err, r.linked.Lang)
		}
		return result
	}
}

// read returns the first problem with the options. It reads on past it, so that
// the request has the language for the refusal.
func read(options [][2]string, needs string) (request, error) {
	r := request{linked: link.Default(), options: map[string]string{}}
	var problems []error
	if at := slices.IndexFunc(options, func(o [2]string) bool { return o[0] == "z" }); at >= 0 {
		packed, _, _ := strings.Cut(options[at][1], "&") // it may still have the escapes of its link
		r.linked, problems = link.Parse("z=" + packed)
	}
	for _, option := range options {
		r.options[option[0]] = option[1]
		problems = append(problems, r.linked.Set(option[0], option[1]))
	}
	state, more := r.linked.Shown()
	r.shown, problems = state, append(problems, more...)
	if _, set := state.Get(needs); needs != "" && !set && !(needs == "code" && state.Code.Set) { // lengths will do
		problems = append(problems, lang.NeedsKey.With(needs))
	}
	// The decoder of an adaptive code needs no input but its digits.
	decodes := needs == "bits" || needs == "" && state.View == link.DecodeView
	digitsSuffice := decodes && model.IsAdaptive(state) && state.Bits.Set
	if !model.HasInput(state, nil) && state.Seed == "" && r.linked.Talk == "" && !digitsSuffice {
		problems = append(problems, lang.NeedsInput.With())
	}
	return r, cmp.Or(problems...)
}

// onCoding answers from the code of a request, whatever its view. An adaptive method is read in a way of its own.
func onCoding(
	from func(*model.Coding, link.State) (object, error), ifAdaptive func(link.State, *model.File) (*model.Coding, error),
) answer {
	return func(r request) (object, error) {
		state, read := model.Fill(r.shown, nil, r.shown), model.New
		if model.IsAdaptive(state) {
			read = ifAdaptive
		}
		l, err := read(state, nil)
		if err != nil {
			return nil, err
		}
		result, err := from(l, state)
		if err != nil {
			return nil, err
		}
		return withRemarks(result, l, state.Lang), nil
	}
}

// withRemarks adds to a result what the page would say of its input.
func withRemarks(result object, l *model.Coding, language lang.Language) object {
	addNotices(result, language, l.Notices...)
	if l.OfMessage && l.Unspelled != nil { // and so it has given no weights
		addNotices(result, language, lang.Explain(l.Unspelled))
	}
	if l.Doubtful {
		result["doubtful"] = true
	}
	return result
}

// addNotices adds those that are not zero to a result.
func addNotices(result object, language lang.Language, notices ...lang.Message) {
	for _, notice := range notices {
		if !notice.IsZero() {
			earlier, _ := result["notices"].([]any)
			result["notices"] = append(earlier, notice.In(language))
		}
	}
}

// list makes an array of items. It is never nil, which would be null.
func list[T any](items []T, value func(T) any) []any {
	values := make([]any, len(items))
	for i, item := range items {
		values[i] = value(item)
	}
	return values
}
