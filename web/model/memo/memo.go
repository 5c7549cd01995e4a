// Package memo remembers results under what they depend on. Nothing in it is
// ever cleared by hand: another key gives another result.
package memo

// A Recent remembers the results of its last two keys. Two, because a refused
// input is shown beside the last good one. The zero value is ready for use.
type Recent[K comparable, V any] struct {
	entries [2]entry[K, V] // the newer first
}

type entry[K comparable, V any] struct {
	key   K
	value V
	known bool
}

// Get returns the result for a key, and works it out if it is not known. The key
// must hold all that work reads.
func (r *Recent[K, V]) Get(key K, work func() V) V {
	switch newer, older := &r.entries[0], &r.entries[1]; {
	case newer.known && newer.key == key:
	case older.known && older.key == key:
		*newer, *older = *older, *newer
	default:
		fresh := entry[K, V]{key, work(), true}
		*newer, *older = fresh, *newer
	}
	return r.entries[0].value
}

// A Cache holds a [Recent] for each [Slot] that has been used with it.
type Cache struct{ slots map[any]any }

// A Slot names one kind of result in any cache. Declare it as a package's variable.
type Slot[K comparable, V any] struct {
	_ byte // variables without a size could share an address
}

// Get is [Recent.Get] on the slot's part of a cache.
func (s *Slot[K, V]) Get(c *Cache, key K, work func() V) V {
	recent, used := c.slots[s].(*Recent[K, V])
	if !used {
		recent = new(Recent[K, V])
		if c.slots == nil {
			c.slots = map[any]any{}
		}
		c.slots[s] = recent
	}
	return recent.Get(key, work)
}

// A Fallible is a [Slot] for work that may fail. It remembers the error too.
type Fallible[K comparable, V any] struct{ slot Slot[K, outcome[V]] }

type outcome[V any] struct {
	value V
	err   error
}

// Get is as [Slot.Get].
func (f *Fallible[K, V]) Get(c *Cache, key K, work func() (V, error)) (V, error) {
	known := f.slot.Get(c, key, func() outcome[V] {
		value, err := work()
		return outcome[V]{value, err}
	})
	return known.value, known.err
}
