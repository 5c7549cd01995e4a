package check

import (
	"testing"

	"huffman-playground/web/view/viewtest"
)

func TestACodeWithoutWeightsIsOfferedSome(t *testing.T) {
	r := viewtest.Open(t, View, "code=a:0,b:10,c:110,d:111")
	r.Want("a (2), b (1), c (1) and d (1)")
	for _, query := range []string{"code=a:0,b:10,c:110,d:111", "code={0, 01, 11}", "lengths=1 2 2", "code={0, 1, 20, 21}"} {
		r = viewtest.Open(t, View, query)
		r.Press("use-weights")
		if !verdictOf(r.Screen).Optimal {
			t.Errorf("%s is not optimal for %v", query, r.Coding.Weights)
		}
	}
	viewtest.Open(t, View, "code={10, 01, 00}").Want("leaves the branch 11 unused")
	viewtest.Open(t, View, "lengths=a:1,b:3,c:3").Want("a Kraft sum of 0.75 leaves room")
}
