//go:build js

package browser

import (
	"runtime"
	"runtime/debug"
)

// A collector moves garbage collection to the pause after a frame is painted.
// In wasm it shares the one thread, and would otherwise fall in a keystroke.
type collector struct {
	due     uint64 // the size of the heap at which a collection is worth its time
	onFrame value
	waiting bool
}

func newCollector() *collector {
	debug.SetGCPercent(300) // Go's own collections are only for work that never pauses
	c := &collector{}
	rested := newTimer(func() {
		c.waiting = false
		c.collectIfDue()
	})
	painted := newTimer(func() { rested.start(1) }) // after whatever else waited for the frame
	c.onFrame = callback(func(value) { painted.start(0) })
	return c
}

// afterPaint asks for a collection once the next frame is on the screen.
func (c *collector) afterPaint() {
	if !c.waiting {
		c.waiting = true
		window.call("requestAnimationFrame", c.onFrame)
	}
}

func (c *collector) collectIfDue() {
	const leastGarbage = 2 << 20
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
