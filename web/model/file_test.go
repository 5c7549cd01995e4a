package model_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/modeltest"
)

// pass reads content in pieces of any size, as a first pass if known is nil. Like a
// browser's decoder, it hands over text in whole code points.
func pass(r *rand.Rand, known *model.File, reading source.Reading, content string) *model.File {
	if known == nil {
		known = &model.File{Size: len(content)}
		if reading.Unit != source.Byte {
			known.Encoding = "UTF-8"
		}
	}
	p, decoded := model.NewPass(*known, reading), 0
	for at := 0; at < len(content); {
		next := min(at+r.IntN([]int{3, 40, 3 + len(content)/20}[r.IntN(3)]), len(content))
		whole := len(source.WholeRunes(content[:next]))
		if !p.Add([]byte(content[at:next]), []byte(content[decoded:whole])) {
			break
		}
		at, decoded = next, whole
	}
	return p.Finish()
}

func anyText(r *rand.Rand, size int) string {
	parts := []string{"a", "Word", " ", "\r\n", "\r", "\n", "É", "e\u0301", "🇮🇹", "👩‍🍳", "3.5", "l'", ","}
	var text strings.Builder
	for text.Len() < size {
		text.WriteString(parts[r.IntN(len(parts))])
	}
	return text.String()
}

func anyOptions(t *testing.T, r *rand.Rand) link.State {
	pick := func(values ...string) string { return values[r.IntN(len(values))] }
	return modeltest.Parse(t, fmt.Sprintf("unit=%s&block=%d%s%s%s", pick("char", "codepoint", "byte", "word", "token"),
		1+r.IntN(link.MaxBlock), pick("", "&ignore=case", "&ignore=blanks,punctuation"), pick("", "&order=first"), pick("", "&eof=1")))
}

// typed returns the state in which a file's content has been typed.
func typed(state link.State, content string) link.State {
	if state.Unit != source.Byte {
		content = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(content)
	}
	state.Text = link.Typed(content)
	return state
}

func TestFileInAnyPiecesIsItsTextTyped(t *testing.T) {
	r := rand.New(rand.NewPCG(11, 12))
	describe := func(state link.State, file *model.File) string {
		c, err := model.New(state, file)
		if err != nil {
			t.Fatalf("%s: %v", state, err)
		}
		message, length, _ := c.Spell(0, 1000)
		return fmt.Sprintf("%+q %v %v %v %v %v %v %v", c.Symbols, c.Weights, c.Code, c.Length, c.UTF8, c.ASCII, message, length)
	}
	for range 500 {
		state, content := anyOptions(t, r), anyText(r, r.IntN(200))
		file := pass(r, nil, state.Reading(), content)
		if got, want := describe(state, file), describe(typed(state, content), nil); got != want {
			t.Fatalf("%+q with %s:\n got %s\nwant %s", content, state, got, want)
		}
		var bytes source.Histogram
		bytes.Add([]byte(content))
		if file.Bytes != bytes {
			t.Fatalf("the bytes of %+q are miscounted with %s", content, state)
		}
	}
}

// A text that is too long to type is some copies of one that is not, so its counts are known.
func TestEveryOptionWorksOnALongFile(t *testing.T) {
	r := rand.New(rand.NewPCG(13, 14))
	for _, options := range []string{"", "unit=byte", "unit=byte&ignore=case&order=first", "unit=token&order=first",
		"unit=word&ignore=blanks,punctuation&block=2", "ignore=case&block=3&eof=1"} {
		state := modeltest.Parse(t, options)
		part := strings.Repeat("x"+anyText(r, 100)+"x\n", state.Block) // it makes whole blocks
		copies := 3 * link.MaxText / 2 / len(part)
		want, _ := model.ReadSource(typed(state, part), nil)

		file := pass(r, nil, source.Reading{Unit: state.Unit, Block: 4}, strings.Repeat(part, copies))
		if _, err := model.ReadSource(state, file); lang.Explain(err).Phrase != lang.NotCountedYet {
			t.Errorf("%s, before its pass: %v", options, err)
		}
		again := pass(r, file, state.Reading(), strings.Repeat(part, copies))
		if file.Has(state.Reading()) || again.First() != file.First() || again.Bytes != file.Bytes {
			t.Errorf("%s: a pass changed the file before it, or forgot what that knew", options)
		}
		got, err := model.ReadSource(state, again)
		if err != nil || !got.Partial || fmt.Sprint(got.Symbols) != fmt.Sprint(want.Symbols) || !got.UTF8.Equal(want.UTF8.Times(copies)) {
			t.Fatalf("%s: got %+q, %v; want %+q", options, got.Symbols, err, want.Symbols)
		}
		for i, weight := range want.Weights {
			if !want.HasEnd || i != want.End {
				weight = weight.Times(copies)
			}
			if !got.Weights[i].Equal(weight) {
				t.Errorf("%s: %+q weighs %s, want %s", options, want.Symbols[i], got.Weights[i], weight)
			}
		}
		start, length, _ := got.Spell(0, link.MaxText)
		period, _, _ := want.Spell(0, 10)
		if len(start) != length || fmt.Sprint(start[:len(period)]) != fmt.Sprint(period) {
			t.Errorf("%s: the first %d symbols are misspelt", options, length)
		}
	}
}

func TestAdaptiveCodeSendsAllOfAFileThatCouldBeTyped(t *testing.T) {
	state, content := modeltest.Parse(t, "method=fgk"), strings.Repeat("abracadabra", 10_000)
	c, err := model.Send(state, pass(rand.New(rand.NewPCG(1, 2)), nil, state.Reading(), content))
	if err != nil || c.Adaptive.OfFileStart || c.Adaptive.Static.Codewords != 230_000 {
		t.Errorf("got %+v, %v", c.Adaptive.Static, err)
	}
}

func TestFileWithTooManySymbolsIsRefused(t *testing.T) {
	var content strings.Builder
	for r := range rune(source.MaxSymbols + 1) {
		content.WriteRune(0x20000 + r)
	}
	state := modeltest.Parse(t, "unit=codepoint")
	file := pass(rand.New(rand.NewPCG(15, 16)), nil, state.Reading(), content.String())
	if _, err := model.New(state, file); err == nil || !strings.Contains(err.Error(), "65,536") {
		t.Errorf("got %v", err)
	}
}
