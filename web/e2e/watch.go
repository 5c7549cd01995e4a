package e2e

import (
	"context"
	"encoding/json"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// A watcher follows a tab's console, and the documents of its frames.
type watcher struct {
	mu        sync.Mutex
	console   []string
	problems  []string
	tolerated []string
	contexts  map[cdp.FrameID]runtime.ExecutionContextID
}

// watch fails the test for any uncaught exception, console error or Go panic in a tab.
func watch(t testing.TB, tab context.Context) *watcher {
	w := &watcher{contexts: map[cdp.FrameID]runtime.ExecutionContextID{}}
	ctx, stop := context.WithCancel(tab)
	messages, contexts := chromedp.Console(ctx), chromedp.Events(ctx, runtime.ExecutionContextCreated)
	var reading sync.WaitGroup
	reading.Go(func() {
		for message, err := range messages {
			if err == nil {
				w.note(message)
			}
		}
	})
	reading.Go(func() {
		for event, err := range contexts {
			if err == nil {
				w.enter(event.Context)
			}
		}
	})
	t.Cleanup(func() {
		// A round trip lets the last messages arrive.
		last, cancel := context.WithTimeout(ctx, patience)
		defer cancel()
		chromedp.Do(last, chromedp.Evaluate[chromedp.Void]("0"))
		stop()
		reading.Wait()
		for _, problem := range w.problems {
			t.Errorf("in the browser: %s", problem)
		}
		if t.Failed() && len(w.console) > 0 {
			t.Logf("the rest of the console:\n%s", strings.Join(w.console, "\n"))
		}
	})
	return w
}

func (w *watcher) note(m chromedp.ConsoleMessage) {
	w.mu.Lock()
	defer w.mu.Unlock()
	text := m.Text + " " + m.URL
	// Go writes its last words to console.log.
	bad := m.IsException() || m.Type == chromedp.ConsoleError ||
		strings.HasPrefix(text, "panic:") || strings.HasPrefix(text, "fatal error:")
	if bad && !slices.ContainsFunc(w.tolerated, func(part string) bool { return strings.Contains(text, part) }) {
		w.problems = append(w.problems, text)
	} else {
		w.console = append(w.console, m.Text)
	}
}

func (w *watcher) enter(c *runtime.ExecutionContextDescription) {
	var about struct {
		FrameID   cdp.FrameID
		IsDefault bool
	}
	if json.Unmarshal(c.AuxData, &about) == nil && about.IsDefault {
		w.mu.Lock()
		defer w.mu.Unlock()
		w.contexts[about.FrameID] = c.ID
	}
}

func (w *watcher) context(frame cdp.FrameID) runtime.ExecutionContextID {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.contexts[frame]
}

// troubled reports whether the test is lost already, and not worth waiting for.
func (w *watcher) troubled() bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	return len(w.problems) > 0
}

// Tolerate lets through the errors whose text or address holds one of the
// parts, for a test that provokes them.
func (p *Page) Tolerate(parts ...string) {
	p.watch.mu.Lock()
	defer p.watch.mu.Unlock()
	p.watch.tolerated = append(p.watch.tolerated, parts...)
}
