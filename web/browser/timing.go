//go:build js

package browser

import (
	"runtime"
	"runtime/debug"
)

// The page has one thread. This file puts work off until it is in nobody's way.

// pause lets the browser handle what is waiting. Like await, it needs a goroutine of its own.
func pause() {
	over := make(chan bool, 1)
	wake, release := callbackUntil(func(value) { over <- true })
	defer release()
	window.call("setTimeout", wake, 4) // with no delay, it would go ahead of the timers that are overdue
	<-over
}

// A timer runs a function once, after the latest start.
type timer struct{ run, id value }

func newTimer(run func()) *timer {
	t := &timer{}
	t.run = callback(func(value) {
		t.id = value{}
		run()
	})
	return t
}

func (t *timer) start(milliseconds int) {
	t.stop()
	t.id = window.call("setTimeout", t.run, milliseconds)
}

func (t *timer) running() bool { return t.id.exists() }

func (t *timer) stop() {
	if t.running() {
		window.call("clearTimeout", t.id)
		t.id = value{}
	}
}

// afterPaint returns a function that asks for run to be called once the next frame is on the screen.
// Asking again starts the wait afresh, or what one keystroke put off would go ahead of the next one's paint.
func afterPaint(run func()) (ask func()) {
	const waiting = "huffmanAwaitsPaint" // by which a browser test knows that the page is idle
	afterOthers := newTimer(func() {
		window.set(waiting, false)
		run()
	})
	painted := newTimer(func() { afterOthers.start(1) }) // after whatever else waited for the frame
	frameAsked := false
	onFrame := callback(func(value) {
		frameAsked = false
		painted.start(0)
	})
	return func() {
		painted.stop()
		afterOthers.stop()
		if !frameAsked {
			frameAsked = true
			window.set(waiting, true)
			window.call("requestAnimationFrame", onFrame)
		}
	}
}

// A collector moves garbage collection to the pauses between frames. In wasm it
// shares the one thread, and would otherwise fall in a keystroke.
type collector struct {
	due uint64 // the size of the heap at which a collection is worth its time
}

func newCollector() *collector {
	debug.SetGCPercent(300) // Go's own collections are only for work that never pauses
	return &collector{}
}

func (c *collector) collectIfDue() {
	const leastGarbage = 6 << 20
	if heapSize() >= c.due {
		runtime.GC()
		live := heapSize()
		c.due = live + max(live/2, leastGarbage)
	}
}

func heapSize() uint64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}

func now() float64 { return window.get("performance").call("now").number() }
