//go:build !js

package ui_test

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"regexp"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/web/internal/walk"
	"huffman-playground/web/lang"
	"huffman-playground/web/session"
	"huffman-playground/web/ui"
)

var walks = flag.Int("walks", 24, "the number of random walks")

// TestRandomWalk works whatever controls the page draws. It must never panic,
// and its link must always reproduce the screen.
func TestRandomWalk(t *testing.T) {
	const steps = 250
	for seed := range *walks {
		t.Run(strconv.Itoa(seed), func(t *testing.T) {
			start := walk.Starts[seed%len(walk.Starts)]
			w := walker{Session: session.New(place, start), random: rand.New(rand.NewPCG(uint64(seed), 0))}
			defer func() {
				if problem := recover(); problem != nil {
					t.Errorf("panic: %v\n%s", problem, debug.Stack())
				}
				if t.Failed() {
					t.Logf("the last moves:\n%s", strings.Join(w.log[max(0, len(w.log)-6):], "\n"))
				}
			}()
			for step := range steps {
				page := parse(ui.HTML(w.Session))
				if step%3 == 0 {
					wantReproduced(t, w.Session, page)
				}
				w.move(page)
			}
		})
	}
}

var place = session.Place{Address: "https://example.edu/", Language: lang.English}

type walker struct {
	*session.Session
	random  *rand.Rand
	history []string
	log     []string
}

func (w *walker) note(move ...any) {
	w.log = append(w.log, fmt.Sprintf("at #%.200s: %.60q", w.Linked().String(), move))
}

func (w *walker) move(page []element) {
	// Every kind of control is as likely as any other, however many there are of it.
	kinds := map[string][]int{}
	for i, e := range page {
		if e.tag == "dialog" && w.random.IntN(4) > 0 {
			clear(kinds) // it is modal, but a link or a timer can still reach the page
		}
		if kind := e.attrs["data-do"] + e.attrs["data-field"]; kind != "" && e.attrs["aria-disabled"] == "" {
			kinds[kind] = append(kinds[kind], i)
			page[i].options = optionsOf(page[i+1:])
		}
	}
	e := page[walk.Pick(w.random, kinds[walk.Pick(w.random, slices.Sorted(maps.Keys(kinds)))])]
	switch chance := w.random.IntN(30); {
	case chance == 0 && len(w.history) > 0:
		last := len(w.history) - 1
		w.note("back to", w.history[last])
		w.Open(w.history[last])
		w.history = w.history[:last]
	case chance < 10 && w.Playing:
		w.note("tick")
		w.Tick()
	case e.attrs["data-field"] != "":
		w.edit(e)
	default:
		w.click(e.attrs["data-do"], e.attrs["data-arg"])
	}
	for job := w.NextJob(); job != nil; job = w.NextJob() {
		ui.HTML(w.Session) // the page is drawn while a file is read, too
		file := w.Upload.Handle.([]byte)
		job.Add(file, []byte(strings.ToValidUTF8(string(file), "\uFFFD")))
		w.Finish(job)
	}
}

func (w *walker) edit(e element) {
	value := walk.Text(w.random)
	switch {
	case e.attrs["readonly"] != "":
		return
	case e.tag == "select":
		value = strings.TrimPrefix(walk.Pick(w.random, e.options), ui.NoValue)
	case e.attrs["type"] == "range":
		least, _ := strconv.Atoi(e.attrs["min"])
		most, _ := strconv.Atoi(e.attrs["max"])
		value = strconv.Itoa(least + w.random.IntN(most-least+1))
	}
	w.note("edit", e.attrs["data-field"], value)
	w.Edit(e.attrs["data-field"], value)
}

// click stands in for package browser where an action is its own.
func (w *walker) click(action, arg string) {
	switch action {
	case "gzip", "copy", "download", "print":
		return
	case "choose-file":
		name, content := walk.Pick(w.random, []string{"a.txt", "a.csv"}), []byte(walk.Text(w.random))
		w.note("upload", name, content)
		w.Receive(content, name, len(content), content)
		return
	case "fit", "zoom-by":
		action, arg = "zoom", walk.Pick(w.random, []string{"-1", "0", "2"})
	case "new-exercise":
		action, arg = "exercise", strconv.Itoa(w.random.IntN(9000))
	}
	w.note(action, arg)
	before, _ := w.Fragment()
	if w.Do(action, arg) {
		w.history = append(w.history, before)
	}
}

func wantReproduced(t *testing.T, s *session.Session, page []element) {
	t.Helper()
	fragment := s.Linked().String()
	fresh := session.New(place, fragment)
	got, want := promised(fresh, parse(ui.HTML(fresh)), s), promised(s, page, s)
	if len(fresh.Problems) > 0 {
		t.Fatalf("#%.300s opens with %v", fragment, fresh.Problems)
	}
	for i := range min(len(got), len(want)) {
		if got[i] != want[i] {
			t.Fatalf("#%.300s shows\n%.300s\nin place of\n%.300s", fragment, got[i], want[i])
		}
	}
}

// promised lists what a link from the session original promises of a page.
func promised(s *session.Session, page []element, original *session.Session) []string {
	facts := []string{fmt.Sprint("view ", s.State.View), "language " + string(s.Language())}
	// A link holds the content of a file, or its weights, and not the file.
	if original.Screen.File == nil {
		facts = append(facts, "refusal "+s.Refusal().In(lang.English))
	}
	for _, e := range page {
		switch field := e.attrs["data-field"]; {
		case field == "text" || field == "weights" || field == "code":
			if original.Screen.File == nil {
				facts = append(facts, field+" "+s.Field(field))
			}
		case original.Screen.Stale || original.Screen.Lesson == nil: // the results are of an earlier input
		case e.attrs["data-total"] == "huffman":
			facts = append(facts, "total "+e.attrs["data-value"])
		case original.LinksWeights():
		case field == "step" || field == "bits" || strings.HasPrefix(field, "answer"):
			facts = append(facts, field+" "+s.Field(field))
		case e.attrs["data-total"] != "":
			facts = append(facts, "total "+e.attrs["data-value"])
		case e.attrs["data-node"] != "":
			facts = append(facts, "node "+e.attrs["aria-label"]+" "+e.attrs["aria-selected"])
		case e.tag == "title":
			name, _, _ := strings.Cut(e.rest, "</title>")
			facts = append(facts, "named "+name)
		case e.attrs["class"] == "verdict" || e.attrs["class"] == "sentence":
			if original.Screen.File == nil {
				facts = append(facts, e.paragraph())
			}
		}
	}
	return append(facts, "the end")
}

// An element is a start tag, with the HTML that follows it.
type element struct {
	tag     string
	attrs   map[string]string
	rest    string
	options []string
}

// parse reads the start tags of go-app's HTML, whose attributes are quoted as in Go.
func parse(html string) []element {
	var page []element
	for {
		_, rest, found := strings.Cut(html, "<")
		if !found {
			return page
		}
		end := strings.IndexAny(rest, " >")
		e := element{tag: rest[:end], attrs: map[string]string{}}
		for rest = rest[end:]; rest[0] == ' '; {
			end := strings.IndexAny(rest[1:], " =>") + 1
			name, value := rest[1:end], "true"
			if rest = rest[end:]; rest[0] == '=' {
				quoted, _ := strconv.QuotedPrefix(rest[1:])
				value, _ = strconv.Unquote(quoted)
				rest = rest[1+len(quoted):]
			}
			e.attrs[name] = value
		}
		if e.rest, html = rest[1:], rest; e.tag[0] != '/' {
			page = append(page, e)
		}
	}
}

var tags = regexp.MustCompile(`<[^>]*>`)

func (e element) paragraph() string {
	content, _, _ := strings.Cut(e.rest, "</p>")
	return tags.ReplaceAllString(content, "")
}

// optionsOf returns the values of the options that elements start with.
func optionsOf(elements []element) (values []string) {
	for _, e := range elements {
		if e.tag != "option" {
			break
		}
		values = append(values, e.attrs["value"])
	}
	return values
}
