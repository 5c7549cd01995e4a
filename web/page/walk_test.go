//go:build !js

package page_test

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/page/walk"
	"huffman-playground/web/session"
	"huffman-playground/web/view/views"
)

var walks = flag.Int("walks", 400, "the number of random walks")

// TestRandomWalks works whatever controls the page draws, and holds the page to its promises after each step.
// Most walks are short, so that there can be many, and the first from each start goes far.
func TestRandomWalks(t *testing.T) {
	starts := append(slices.Clip(walk.Starts), "view=practice&kind=build&text=abc", "view=practice&kind=merge&embed=1",
		"view=decode&code=a:0,b:10,c:11&text=abacab", "view=check&code=symbol,count,code%0Ax,1,0%0Ay,5,10%0Az,9,11")
	const groups = 8
	for group := range groups {
		t.Run(strconv.Itoa(group), func(t *testing.T) {
			t.Parallel()
			for seed := group; seed < *walks && !t.Failed() && (seed < 40 || !testing.Short()); seed += groups {
				steps := 12
				if seed < len(starts) {
					steps = 100
				}
				w := walker{Session: session.New(views.All, place, starts[seed%len(starts)])}
				w.random = rand.New(rand.NewPCG(uint64(seed), 0))
				w.Scores.Lot = w.random // the walk must be repeatable
				w.walk(t, steps)
			}
		})
	}
}

func (w *walker) walk(t *testing.T, steps int) {
	defer func() {
		if problem := recover(); problem != nil {
			t.Errorf("panic: %v\n%s", problem, debug.Stack())
		}
		if t.Failed() {
			t.Logf("the last moves:\n%s", strings.Join(w.log[max(0, len(w.log)-6):], "\n"))
		}
	}()
	page := render(w.Session, w)
	var typed []string
	for range steps {
		before := w.Editor.Entered()
		edited := w.move(page)
		page = render(w.Session, w)
		if text, _ := w.Editor.State.Get(edited); text != "" {
			typed = append(typed, text)
		}
		if w.Editor.Entered() != before {
			wantReproduced(t, w.Session, page)
			wantNothingHidden(t, w.Session, page)
		}
	}
	wantWithinReach(t, reloaded(t, w.Session), typed)
	wantWithinReach(t, w.Session, typed)
}

var place = session.Place{Address: "https://example.edu/", Language: lang.English}

type walker struct {
	*session.Session
	random  *rand.Rand
	history []visited // the browser's
	stops   int
	log     []string
}

// A visited is an entry of the browser's history.
type visited struct {
	id      string
	address link.State
}

func (w *walker) note(move ...any) {
	w.log = append(w.log, fmt.Sprintf("at #%.120s: %.40q", w.Sharing.Addressed().String(), move))
}

// The walker stands in for the browser too.
func (w *walker) Attach(app.Context)  {}
func (w *walker) SaveGzip()           {}
func (w *walker) Copy(string)         {}
func (w *walker) Download()           {}
func (w *walker) Save(_, _, _ string) {}
func (w *walker) OpenPage(string)     {}
func (w *walker) Print()              {}
func (w *walker) Click(by int)        { w.Clicker.Press(by)() }
func (w *walker) Fit()                { w.Viewport.Zoom = session.Whole }
func (w *walker) ZoomBy(by float64)   { w.Viewport.Zoom = 1 + by }
func (w *walker) ChooseFile()         {}

func (w *walker) Changed() {
	h := w.Editor.History
	if len(w.history) == 0 || h.Stops != w.stops {
		w.history, w.stops = append(w.history, visited{}), h.Stops
	}
	w.history[len(w.history)-1] = visited{h.ID(), w.Sharing.Addressed()}
}

// move makes a move. It returns the field that it typed in, if any.
func (w *walker) move(page []*element) (edited string) {
	w.Changed()
	// Every kind of control is as likely as any other, however many there are of it.
	kinds := map[string][]*element{}
	for _, e := range page {
		if e.tag == "dialog" && w.random.IntN(4) > 0 {
			clear(kinds) // it is modal, but a link or a timer can still reach the page
		}
		if kind := e.attrs["data-do"] + e.attrs["data-field"]; kind != "" && e.attrs["aria-disabled"] == "" {
			kinds[kind] = append(kinds[kind], e)
		}
	}
	e := walk.Pick(w.random, kinds[walk.Pick(w.random, slices.Sorted(maps.Keys(kinds)))])
	switch chance := w.random.IntN(30); {
	case chance == 0 && len(w.history) > 1:
		w.note("back")
		w.history = w.history[:len(w.history)-1]
		last := w.history[len(w.history)-1]
		w.Return(last.id, last.address)
		w.stops = w.Editor.History.Stops
	case chance == 1 || e.attrs["data-do"] == "choose-file":
		name, content := walk.Pick(w.random, []string{"a.txt", "a.csv"}), []byte(walk.Text(w.random))
		w.note("upload", name, content)
		w.Apply(func() { w.Files.Receive(content, name, len(content), content) })
	case chance < 10 && w.Player.Playing:
		w.note("tick")
		w.Apply(w.Player.Tick)
	case e.attrs["data-field"] != "":
		w.edit(e)
		if e.tag == "textarea" || e.attrs["type"] == "text" {
			edited = e.attrs["data-field"]
		}
	default:
		w.note(e.attrs["data-do"], e.attrs["data-arg"])
		e.fire("click", "")
	}
	for job := w.Files.NextJob(); job != nil; job = w.Files.NextJob() {
		render(w.Session, w) // the page is drawn while a file is read, too
		file := job.File.Handle.([]byte)
		job.Add(file, []byte(strings.ToValidUTF8(string(file), "\uFFFD")))
		w.Apply(func() { w.Files.Finish(job) })
	}
	return edited
}

func (w *walker) edit(e *element) {
	value := walk.Text(w.random)
	switch {
	case e.attrs["readonly"] != "":
		return
	case e.tag == "select":
		value = walk.Pick(w.random, e.children).attrs["value"]
	case e.attrs["type"] == "range":
		least, _ := strconv.Atoi(e.attrs["min"])
		most, _ := strconv.Atoi(e.attrs["max"])
		value = strconv.Itoa(least + w.random.IntN(most-least+1))
	}
	w.note("edit", e.attrs["data-field"], value)
	e.fire("input", value)
}
