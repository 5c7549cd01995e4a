package memo

import "testing"

func TestTheLastTwoKeysAreRemembered(t *testing.T) {
	var squares, cubes Slot[int, int]
	cache, worked := new(Cache), 0
	for _, n := range []int{2, 3, 2, 3, 3, 4, 2} {
		if got := squares.Get(cache, n, func() int { worked++; return n * n }); got != n*n {
			t.Errorf("the square of %d is %d", n, got)
		}
		if got := cubes.Get(cache, n, func() int { return n * n * n }); got != n*n*n {
			t.Errorf("the cube of %d is %d", n, got)
		}
	}
	if worked != 4 {
		t.Errorf("%d squares were worked out", worked)
	}
}
