package table

import "slices"

func some[E any](s []E, test func(E) bool) bool { return slices.ContainsFunc(s, test) }

func all[E any](s []E, test func(E) bool) bool { return !some(s, func(e E) bool { return !test(e) }) }

func count[E any](s []E, test func(E) bool) (n int) {
	for _, e := range s {
		if test(e) {
			n++
		}
	}
	return n
}

// except returns a copy of s without the elements that pass a test.
func except[E any](s []E, test func(E) bool) []E { return slices.DeleteFunc(slices.Clone(s), test) }

// only returns the elements of s that pass a test.
func only[E any](s []E, test func(E) bool) (kept []E) {
	for _, e := range s {
		if test(e) {
			kept = append(kept, e)
		}
	}
	return kept
}

// each returns what a function gives for each element of s.
func each[E, R any](s []E, f func(E) R) []R {
	results := make([]R, len(s))
	for i, e := range s {
		results[i] = f(e)
	}
	return results
}

// element returns s[i], or the zero value if there is none.
func element[E any](s []E, i int) (e E) {
	if 0 <= i && i < len(s) {
		e = s[i]
	}
	return e
}

// chunks cuts s into parts of n elements. The last may be shorter.
func chunks[E any](s []E, n int) [][]E { return slices.Collect(slices.Chunk(s, n)) }
