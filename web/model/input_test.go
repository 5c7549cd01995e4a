package model

import (
	"testing"

	"huffman-playground/web/link"
)

func TestAsRead(t *testing.T) {
	lengths := link.Text{Value: "a:1\nb:2\nc:2", Set: true, OfLengths: true}
	for _, c := range []struct{ given, want link.State }{
		{link.State{Weights: link.Text{Value: "a 45 7\nb 13 9", Set: true, Choices: "c3:weight"}},
			link.State{Weights: link.Typed("a:7\nb:9")}},
		{link.State{Weights: link.Typed("a:45,b:13")}, link.State{Weights: link.Typed("a:45,b:13")}},
		{link.State{Weights: link.Typed("a 45\nb x")}, link.State{Weights: link.Typed("a 45\nb x")}},
		{link.State{Code: link.Typed("symbol,length\na,1\nb,2\nc,2")}, link.State{Code: lengths}},
		{link.State{Code: link.Typed("{0, 10}"), Weights: link.Typed("3 1")},
			link.State{Code: link.Typed("[0, 10]"), Weights: link.Typed("[3, 1]")}},
	} {
		if got := AsRead(c.given); got.Weights != c.want.Weights || got.Code != c.want.Code {
			t.Errorf("got %+v and %+v, want %+v and %+v", got.Weights, got.Code, c.want.Weights, c.want.Code)
		}
	}
}
