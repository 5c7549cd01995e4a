package course_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/code"
	"huffman-playground/core/huffman"
	"huffman-playground/core/table"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/course"
	"huffman-playground/web/model/modeltest"
)

// everyHuffmanCode lists the codes of full trees that the judge of core/huffman accepts,
// which its own tests hold against every choice of ties and digits.
func everyHuffmanCode(l *model.Coding) map[string]code.Code {
	all := map[string]code.Code{}
	var assign func(free []string, c code.Code)
	assign = func(free []string, c code.Code) {
		if len(c) == len(l.Symbols) {
			if huffman.CanProduce(c, l.Weights, l.Arity) {
				all[fmt.Sprint(c)] = c
			}
			return
		}
		for i, word := range free {
			assign(slices.Delete(slices.Clone(free), i, i+1), append(slices.Clone(c), word))
		}
	}
	var grow func(leaves []string, from int)
	grow = func(leaves []string, from int) {
		if len(leaves) >= len(l.Symbols) {
			assign(leaves, nil)
			return
		}
		for at := from; at < len(leaves); at++ {
			var children []string
			for _, digit := range l.Digits {
				children = append(children, leaves[at]+digit)
			}
			grow(slices.Concat(leaves[:at], children, leaves[at+1:]), at)
		}
	}
	grow([]string{""}, 0)
	return all
}

// reachedByHand presses every button, and opens the link that each leads to.
func reachedByHand(t *testing.T, query string) map[string]bool {
	codes, seen := map[string]bool{}, map[string]bool{query: true}
	for todo := []string{query}; len(todo) > 0; todo = todo[1:] {
		state, l := modeltest.Parse(t, todo[0]), modeltest.Open(t, todo[0])
		codes[fmt.Sprint(l.Code)] = true
		visit := func(next link.State, err error) {
			if err != nil {
				t.Fatal(err)
			} else if !seen[next.String()] {
				seen[next.String()], todo = true, append(todo, next.String())
			}
		}
		for step := 1; step <= l.Huffman.Merges; step++ {
			visit(course.Swap(l, state, l.Huffman.Made(step)))
			for trees := range l.Huffman.Alternatives(step) {
				next, err := course.Take(l, state, step, trees)
				after := modeltest.Open(t, next.String()).Huffman
				if !slices.Equal(slices.Sorted(slices.Values(after.Taken(step))), slices.Sorted(slices.Values(trees))) ||
					!slices.Equal(after.Order[:(step-1)*l.Arity], l.Huffman.Order[:(step-1)*l.Arity]) {
					t.Fatalf("%s: taking %v at step %d gives the order %v", todo[0], trees, step, after.Order)
				}
				visit(next, err)
			}
		}
	}
	return codes
}

func TestEveryHuffmanTreeIsReachedByHandReplayedAndMatched(t *testing.T) {
	r := rand.New(rand.NewPCG(19, 52))
	for range 24 {
		ties, zeros := link.OptionOf("ties").Names(), link.OptionOf("zero").Names()
		query := fmt.Sprintf("ties=%s&zero=%s&arity=%d&weights=a:1", ties[r.IntN(len(ties))], zeros[r.IntN(2)], 2+r.IntN(4)/3)
		for _, symbol := range "bcde"[:1+r.IntN(4)] {
			query += fmt.Sprintf(",%c:%d", symbol, r.IntN(4))
		}
		l := modeltest.Open(t, query)
		all, reached := everyHuffmanCode(l), reachedByHand(t, query)
		if len(reached) != len(all) {
			t.Errorf("%s: %d codes are reached, of %d", query, len(reached), len(all))
		}
		for name, c := range all {
			state := modeltest.Parse(t, query)
			state.Book = link.Typed(table.WriteCodewords(l.Symbols, c))
			m, err := course.MatchBook(state, nil)
			state.Code = state.Book
			own := modeltest.Open(t, state.String()).Replay()
			if !reached[name] || !own.Stepped() || !slices.Equal(own.Huffman.Code(), c) {
				t.Fatalf("%s: %v is not reached, or not replayed", query, c)
			}
			if len(c.Digits()) == l.Arity && (err != nil || m.Fit > course.ByHand || !slices.Equal(m.Coding.Code, c)) {
				t.Fatalf("%s: %v is not matched: %v", query, c, err)
			}
		}
	}
}

func TestSteeringAnOwnCodeKeepsItsWeightsAndItsMerges(t *testing.T) {
	const query = "text=MISSISSIPPI&code=S:11,I:0,M:100,P:101"
	l := modeltest.Open(t, query).Replay()
	next, err := course.Swap(l, modeltest.Parse(t, query), l.Huffman.Made(1))
	if got := modeltest.Open(t, next.String()); err != nil || fmt.Sprint(got.Symbols, got.Code) != "[S I M P] [11 0 101 100]" {
		t.Errorf("%s gives %v", next, got.Code)
	}
}

func TestMatchBook(t *testing.T) {
	for _, c := range []struct {
		query, book string
		fit         course.Fit
		want        string // the keys that differ, or a part of the refusal
	}{
		{"text=MISSISSIPPI", "I=0, S=11, M=100, P=101", course.ByConventions, "ties=largest"},
		{"text=mississippi", "I=0, S=11, M=100, P=101", course.ByConventions, "ties=largest"},
		{"text=MISSISSIPPI", "01I001M1P1S", course.ByConventions, "ties=largest"},
		{"text=MISSISSIPPI", "I=L, S=RR, M=RLL, P=RLR", course.ByConventions, "ties=largest"},
		{"text=MISSISSIPPI", "I=0, S=11, M=101, P=100", course.ByHand, "ties=largest steer=1-2-1"},
		{"text=tennessee+tea", "e 0\nt 100\nn 101\ns 110\nSP 1110\na 1111", course.ByConventions, "order=first"},
		{"text=ab+ab+cab", "' ':00,c:010,EOF:011,a:10,b:11", course.ByConventions, "eof=1"},
		{"text=To+be,+or+not+to+be!", "n:000,r:001,t:01,o:10,b:110,e:111", course.ByConventions, "ignore=case,blanks,punctuation"},
		{"weights=a:15,b:7,c:6,d:6,e:5", "a:00,b:01,c:10,d:110,e:111", course.ByMethod, "method=fano"},
		{"weights=a:4,b:2,c:1&method=fano", "a:0,b:10,c:11", course.ByMethod, ""},
		{"weights=1,2,4", "00 01 1", course.ByConventions, ""},
		{"weights=4,2,1", "0 10 11", course.ByConventions, "zero=heavier"}, // which is a flattened tree too
		{"text=MISSISSIPPI", "1I1M1P01S000", course.ByConventions, "ties=largest walk=post"},
		{"text=MISSISSIPPI", "[1, 0, 1, 1, 0, 0, 0]\n['I', 'M', 'P', 'S']", course.ByConventions, "ties=largest leaf=0"},
		{"text=abc", "symbol,count,code\nx,1,0\ny,2,1", course.ByConventions, "weights=x: 1\ny: 2"},
		{"weights=a:4,b:2,c:1", "a:11,b:10,c:0", course.NoFit, "code="},
		{"text=abc", "a:0,b:1", 0, "c is in the input"},
		{"text=ab", "a:0,b:10,c:11", 0, "a codeword for c"},
		{"text=abc", "0,1", 0, "2 codewords, and the input 3"},
		{"code=a:0,b:1", "a:0,b:1", 0, "weights first"},
	} {
		state := modeltest.Parse(t, c.query)
		state.Book = link.Typed(c.book)
		m, err := course.MatchBook(state, nil)
		if view := m.Apply(state).View; (view == link.CheckView) != (m.Fit == course.NoFit) {
			t.Errorf("%s with %q leads to view %d", c.query, c.book, view)
		}
		var changed []string
		for _, pair := range m.State.Pairs() {
			if err == nil && !slices.Contains(state.Pairs(), pair) {
				changed = append(changed, pair[0]+"="+pair[1])
			}
		}
		got := strings.Join(changed, " ")
		if err != nil {
			got = err.Error()
		}
		if m.Fit != c.fit || got != c.want && (c.fit%course.NoFit != 0 || !strings.Contains(got, c.want)) {
			t.Errorf("%s with %q: fit %d and %q, want %d and %q", c.query, c.book, m.Fit, got, c.fit, c.want)
		}
	}
}

func TestABooksWeightsGoBeforeTheInputs(t *testing.T) {
	const book = "A 8 0\nB 4 10\nC 3 111\nD 2 110"
	file := fileOf("ABCD and more")
	for query, reweighed := range map[string]bool{
		"weights=A:50,B:25,C:15,D:10": true, "weights=a:2,b:3,c:4,d:8": true, "text=ABCD": true, "code=A:0,B:1": true,
		"unit=char": true, "weights=A:8,B:4,C:3,D:2": false, "text=aaaaaaaabbbbcccdd": false,
	} {
		state, _ := link.Parse(query)
		state.Book = link.Typed(book)
		open := file
		if model.HasInput(state, nil) {
			open = nil
		}
		m, err := course.MatchBook(state, open)
		if err != nil || m.Reweighed != reweighed || m.Fit > course.ByHand || m.Doubts != nil {
			t.Fatalf("%s: %+v, %v", query, m, err)
		}
		if l := modeltest.Open(t, m.Apply(state).String()); l.Total.String() != "31" || fmt.Sprint(l.Code) != "[0 10 111 110]" {
			t.Errorf("%s: the code %v costs %v", query, l.Code, l.Total)
		}
	}
	state := modeltest.Parse(t, modeltest.Textbook)
	state.Book = link.Typed("A 5 1100\nB 9 1101\nC 12 100\nD 13 101\nE 16 111\nF 45 0")
	if m, err := course.MatchBook(state, nil); err != nil || m.Fit != course.ByConventions {
		t.Errorf("the same letters with other weights have the fit %d: %v", m.Fit, err)
	}
}

func TestATablesOwnCodewordsAreOffered(t *testing.T) {
	for pasted, want := range map[string]string{
		"A 8 0\nB 4 10\nC 2 110\nD 1 111":          "[0 10 110 111]",
		"symbol,count,code\nx,1,0\ny,2,10\nz,4,11": "[0 10 11]",
		"A 8 1\nB 4 01\nC 2 001\nD 1 000":          "", // which the page shows anyway
		"A 8\nB 4":                                 "",
		"x 5 1\ny 3 2\nz 1 4":                      "",
		"x 5 1\ny 3 10\nz 2 11":                    "",
	} {
		state := link.Default()
		state.Weights = link.Typed(pasted)
		got := ""
		if m, found := course.MatchTable(state); found {
			got = fmt.Sprint(modeltest.Open(t, m.Apply(state).String()).Code)
			if m.State.Weights != state.Weights {
				t.Errorf("%q is replaced by %q", pasted, m.State.Weights.Value)
			}
		}
		if got != want {
			t.Errorf("%q: the offer is %q, want %q", pasted, got, want)
		}
	}
}

func fileOf(text string) *model.File {
	pass := model.NewPass(model.File{}, link.Default().Reading())
	pass.Add([]byte(text), []byte(text))
	return pass.Finish()
}
