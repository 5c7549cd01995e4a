// Package walk holds what the random walks over the page have in common.
package walk

import (
	"math/rand/v2"
	"strings"
)

// Starts are links to start a walk from.
var Starts = []string{
	"",
	"view=decode&weights=a:45,b:13,c:12,d:16,e:9,f:5&bits=001011101",
	"view=compare&method=limited&limit=3&text=mississippi+river",
	"view=check&code=a:0,b:01,c:10",
	"view=why&part=2",
	"view=practice&seed=7&arity=3",
	"embed=1&show=input,totals,tree,steps,table,bits&text=abracadabra&step=2",
	"method=vitter&text=mississippi&step=9",
	"view=why&part=3&step=99&open=7,900&moves=1-1,50-2&pick=3,3&flip=400&arity=x",
}

// Wide is a text with more symbols than a tree shows unfolded.
var Wide = func() string {
	var text strings.Builder
	for i := range 150 {
		text.WriteString(strings.Repeat(string(rune(0x4e00+i)), 1+i%3))
	}
	return text.String()
}()

var texts = []string{
	"", " ", "\n", "a", "aaaa", "ab", "abracadabra", "to be or not to be", Wide,
	"100% & #1 + <b>\"x\"</b> \\", "👩\u200d👩\u200d👧 🇮🇹 e\u0301 é", "שלום abc \u202e\u200b\u0000\t",
	"a:1", "a:0,b:0", "a:45,b:13,c:12,d:16,e:9,f:5", "a 0.5\nb 1/3\nc 10%", "a:1,b:1,c:1,d:1,e:0", "a:1,a:2", "a:-1,b:x", "a:",
	"a:1,b:1,c:2,d:3,e:5,f:8,g:13,h:21,i:34,j:55,k:89,l:144,m:233", "a:1e-30,b:" + strings.Repeat("9", 99),
	"a:0,b:10,c:11", "a:0,b:01,c:10", "a:0,b:01,c:11", "a:0,b:0", "a:00,b:010,c:111", "a:0,b:1,c:20,d:21", "a:.-,b:-...,e:.",
	"0", "1", "7", "-3", "23", "99999999999999999999", "001011101", "01 2x", strings.Repeat("0110", 60), "{0, 01}", "{}", "{ε, 1}",
}

// Text returns something that a user might type in any box, with or without sense.
func Text(r *rand.Rand) string {
	text := Pick(r, texts)
	switch r.IntN(8) {
	case 0:
		return text + Pick(r, texts)
	case 1:
		runes := []rune(text)
		return string(runes[:r.IntN(len(runes)+1)])
	}
	return text
}

// Pick returns one of the items.
func Pick[T any](r *rand.Rand, items []T) T { return items[r.IntN(len(items))] }
