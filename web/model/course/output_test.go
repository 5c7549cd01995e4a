package course_test

import (
	"strings"
	"testing"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/course"
	"huffman-playground/web/model/modeltest"
)

const (
	magic    = "text=abracadabra&outputof="
	blanks   = "text=a,,++++%27%27%27%27%27%27%27%27&outputof=" // its tree is 0001a1,1 1'
	ofFloats = "weights=a:0.1,b:0.2,c:0.7&outputof=array"
)

func check(t *testing.T, query, output string) (course.Verdict, string) {
	t.Helper()
	state := modeltest.Parse(t, query)
	state.Output = link.Typed(output)
	v, err := course.CheckOutput(modeltest.Open(t, query), state)
	if err != nil {
		t.Fatalf("%s with %q: %v", query, output, err)
	}
	var said []string
	for _, sentence := range v.Sentences {
		sentence.In(lang.Italian) // which panics for a missing argument
		said = append(said, sentence.In(lang.English))
	}
	return v, strings.Join(said, " ")
}

// The forms of bytes that real programs print are tested in core/dump.
func TestRightOutputIsCalledRight(t *testing.T) {
	message := []string{
		`b'n\x8a\xdc'`, "[110, 138, 220]", "[110, -118, -36]", "01101110 10001010 11011100", "6e ffffff8a ffffffdc",
		"1101110 10001010 11011100", "6e ffffffffffffff8a ffffffffffffffdc",
		"0x6E, 0x8A, 0xDC", "00000000: 6e8a dc                                  n..\n", "0000000 8a6e 00dc\n0000003\n",
		"00000000  6e 8a dc                                          |n..|\n00000003\n", "0x6e8ad 110",
		"0 110 111 0 100 0 101 0 110 111 0", "011011101000101011011100", "Encoded: 01101110 10001010 1101110\n",
		"bitarray('01101110100010101101110')", "['0', '110', '111', '0', '100', '0', '101', '0', '110', '111', '0']",
	}
	for query, outputs := range map[string][]string{
		magic + "hex": message, magic + "bits": message,
		magic + "flat": {
			"01a001c1d01b1r\r\n", "0 1a 0 0 1c 1d 0 1b 1r", "0 1 a 0 0 1 c 1 d 0 1 b 1 r", "'01a001c1d01b1r'", "Tree: 01a001c1d01b1r",
			"[0, 1, 'a', 0, 0, 1, 'c', 1, 'd', 0, 1, 'b', 1, 'r']", "[0 1 a 0 0 1 c 1 d 0 1 b 1 r]", "0,1,a,0,0,1,c,1,d,0,1,b,1,r",
			"010011011\nacdbr", "[0, 1, 0, 0, 1, 1, 0, 1, 1]\n['a', 'c', 'd', 'b', 'r']",
		},
		magic + "flat&walk=post": {"1a1c1d01b1r0000"},
		magic + "shape":          {"0100 11011", "{ 0, 1, 0, 0, 1, 1, 0, 1, 1 }"},
		magic + "leaves":         {"acdbr", "a, c, d, b, r", "a\nc\nd\nb\nr\n"},
		blanks + "flat": {
			"0001a1,1 1'", "0001a1,1␣1'", "0 0 0 1 a 1 , 1   1 ' ", `[0, 0, 0, 1, 'a', 1, ',', 1, ' ', 1, "'"]`,
			"[0, 0, 0, 1, a, 1, ,, 1,  , 1, ']",
		},
		blanks + "leaves":                          {`['a', ',', ' ', "'"]`, "a,␣'", "[a, ,,  , ']"},
		"text=aa%0Ab&outputof=flat":                {"01a01\n1b", "01a01↵1b", `'01a01\n1b'`},
		"text=a%0A%0A&outputof=flat":               {"01a1\n"},
		"text=to+be+be&unit=token":                 {"011\nto be", "[0, 1, 1]\n['to', 'be']"},
		"text=to+be+be&unit=token&outputof=leaves": {"to be", "['to', 'be']"},
		"text=aab&outputof=bits":                   {"(1 1 0)"},
		ofFloats: {
			"w p l r\n1 a 0.1 4 0 0\n2 b .2 4 0 0\n3 c 0.70 5 0 0\n0.30000000000000004 5 1 2\n1 0 4 3",
			"[(0.1, 3, None, None), (0.2, 3, None, None), (0.7, 4, None, None), (0.300000, 4, 0, 1), (0.99999994, None, 3, 2)]",
		},
	} {
		for _, output := range outputs {
			if v, said := check(t, query, output); !v.Same || !strings.HasPrefix(said, "Your output is the same as the page’s.") {
				t.Errorf("%s with %q: %s", query, output, said)
			}
		}
	}
}

func TestAVerdictNamesThePlaceInThePastedText(t *testing.T) {
	for _, c := range []struct{ query, output, want string }{
		{magic + "flat", "[110, 138, 220]", "the same as the page’s, read as “Message in b"},
		{magic + "flat", "1a1c1d01b1r000", "the same as the page’s. Nodes are written in post-order"},
		{magic + "bits", "011011101000101011011100", "It ends with 1 zero of padding"},
		{magic + "flat", "01a001d1c01b1r", "character 7: you have d, and the page has c. Yours is a Huffman tree too"},
		{magic + "flat", "0 1a 0 0 1d 1c 0 1b 1r", "character 11: you have d"},
		{magic + "flat", "[0, 1, 'a', 0, 0, 1, 'd', 1, 'c', 0, 1, 'b', 1, 'r']", "character 23: you have d"},
		{magic + "flat", "010011011\nadcbr", "line 2, character 2: you have d"},
		{magic + "shape", "0100 110110", "at mark 10 (character 11 of your output) it goes on with 0"},
		{magic + "leaves", "a c d r b", "leaf 4 (character 7 of your output): you have r, and the page has b"},
		{magic + "bits", "0 110 101", "bit 6 (character 8 of your output): you have 0, and the page has 1. That is in 111, the codeword of r, which is symbol 3"},
		{magic + "bits", "10010001", "bit 1 (character 1 of your output)"},
		{magic + "bits", "0110111010001010110111000", "too long: at bit 25"},
		{magic + "hex", "6e8add", "byte 3 (character 5 of your output): you have dd, and the page has dc. That is in the padding"},
		{magic + "hex", "6e 9a", "the codeword of a, which is symbol 6"},
		{magic + "hex", "6e 8a", "stops before byte 3, where the page has dc"},
		{magic + "hex", "[110, -117, -36]", "byte 2 (character 7 of your output): you have -117, and the page has -118"},
		{magic + "hex", "6e ffffff8a ffffffec", "byte 3 (character 13 of your output): you have ec"},
		{magic + "hex", "10 20", "It was read as the bytes 10 20"},
		{ofFloats, "0.1 3 -1 -1\n0.2 3 -1 -1\n0.7 4 -1 -1\n0.3 4 1 0", "node 3, column “left” (line 4, character 7 of your output): you have 1, and the page has 0"},
	} {
		if v, said := check(t, c.query, c.output); v.Unread || !strings.Contains(said, c.want) {
			t.Errorf("%s with %q: %q; want %q", c.query, c.output, said, c.want)
		}
	}
}

func TestWhatCannotBeReadIsNoDifference(t *testing.T) {
	for _, c := range []struct{ query, output, want string }{
		{magic + "flat", "01a001c1d01b", "cut short at character 12"},
		{magic + "flat", "0 1a 0 0 Lc", "Character 10 of the tree is L"},
		{magic + "shape", "01x", "x (character 3) is neither 0 nor 1"},
		{magic + "leaves", "a->c->d", "is not a symbol of the input"},
		{magic + "bits", "0110 2 ok", "2 (character 6)"},
		{magic + "hex", "n\u008aÜ", "is not a byte"},
		{magic + "hex", "[110, 138,\n 2200]", "2200 (line 2, character 2)"},
		{magic + "hex", "[B@1b6d3586", "is not a byte"},
		{ofFloats, "Segmentation fault", "the four numbers"},
		{ofFloats, "0.1 4 0 0\n0.2 4 0", "0.2 4 0 (line 2, character 1)"},
	} {
		v, said := check(t, c.query, c.output)
		if !v.Unread || !strings.HasPrefix(said, "Your output can’t be read") || !strings.Contains(said, c.want) {
			t.Errorf("%s with %q: %q; want %q", c.query, c.output, said, c.want)
		}
	}
}

func FuzzCheckOutput(f *testing.F) {
	for format, output := range []string{"[0, 1, 'a', 1, ' ']\n[b]", "Shape: 0 1", "a,␣'", "[(1, None, 2, 3)]", "0b1 0", `b'\x8a'`} {
		f.Add(uint8(format), output)
	}
	f.Fuzz(func(t *testing.T, format uint8, output string) {
		formats := link.OptionOf("outputof").Names()
		v, said := check(t, blanks+formats[int(format)%len(formats)], output)
		if said == "" || v.Same && v.Unread || strings.Contains(said, "Something went wrong") {
			t.Errorf("%q: %+v", output, v)
		}
	})
}

func TestATreeOfManyLeavesIsChecked(t *testing.T) {
	query := "text="
	for r := range rune(model.MaxCodewords + 1) {
		query += string('一' + r)
	}
	flat, _ := modeltest.Open(t, query).Flatten(link.Default())
	if v, said := check(t, query, flat.Whole); !v.Same {
		t.Error(said)
	}
}
