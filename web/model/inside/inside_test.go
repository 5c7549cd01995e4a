package inside_test

import (
	"bytes"
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/gz"
	"huffman-playground/core/inspect"
	made "huffman-playground/core/inspect/inspecttest"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/inside"
)

func open(t *testing.T, data []byte) inside.Choice {
	t.Helper()
	f, err := inspect.Read(data, inspect.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return inside.First(f)
}

// fibonacci returns a gzip file whose Huffman tree is deeper than DEFLATE allows.
func fibonacci() []byte {
	var data []byte
	for letter, a, b := byte('a'), 1, 2; letter < 's'; letter, a, b = letter+1, b, a+b {
		data = append(data, bytes.Repeat([]byte{letter}, a)...)
	}
	file, _ := gz.Compress(data)
	return file
}

func TestEveryCodeSurvivesALinkAndCostsWhatThePageSays(t *testing.T) {
	allBytes, _ := gz.Compress(made.Noise(5000))
	empty, _ := gz.Compress(nil)
	photo := made.JPEG(made.Photo(200, 200), 100)
	for _, data := range [][]byte{
		made.Gzip(made.Text(50_000), 9), made.Gzip([]byte("abracadabra abracadabra"), 9), made.Gzip(make([]byte, 9000), 9),
		made.Gzip([]byte(strings.Repeat("01", 9)), -2), allBytes, empty, fibonacci(), made.PNG(made.Photo(60, 60), 0),
		photo, photo[:len(photo)/2], photo[:605], made.JPEG(image.NewGray(image.Rect(0, 0, 8, 8)), 50),
	} {
		c := open(t, data)
		for _, c.Code = range c.Block.Codes {
			for _, l := range lang.All {
				checkInput(t, c, l)
			}
		}
	}
}

func checkInput(t *testing.T, c inside.Choice, l lang.Language) {
	input := c.Input(l)
	state, problems := link.Parse(input.String())
	coding, err := model.New(state, nil)
	if err != nil || len(problems) > 0 || len(coding.Notices) > 0 || model.CodeTable(state.Code).Doubtful ||
		state.Weights.Set && model.WeightsTable(state.Weights).Doubtful {
		t.Fatalf("%s\n%s\ngives %v, %v, %+v", input.Code.Value, input.Weights.Value, err, problems, coding)
	}
	for _, s := range c.Code.Symbols() {
		at := slices.Index(coding.Symbols, c.Name(c.Code.Kind, s.Symbol, l))
		if (at < 0) != (s.Count == 0 && c.Code.Used()) ||
			at >= 0 && (coding.Code[at] != s.Codeword || coding.Weights[at].String() != fmt.Sprint(s.Count)) {
			t.Errorf("%+v is symbol %d of the input", s, at)
		}
	}
	if len(c.Storage(l).Sentences) != 2 || c.Verdict().Headline.IsZero() {
		t.Error("a sentence is missing")
	}
	if !c.Code.Used() {
		return
	}
	costs := c.Costs()
	if fmt.Sprint(costs.Actual, costs.Huffman) != fmt.Sprint(coding.Total, coding.HuffmanTotal()) ||
		!slices.IsSorted([]int{costs.Huffman, costs.Limited, costs.NoOnes, costs.Actual}) {
		t.Errorf("got %+v, and the page %v and %v", costs, coding.Total, coding.HuffmanTotal())
	}
	if _, err := coding.Tree.Decode(coding.SplitDigits(state.Bits.Value), coding.Digits); err != nil {
		t.Error(err)
	}
	stretch := c.Stretch()
	stretch.Output(len(stretch.Tokens), l)
}

func TestNames(t *testing.T) {
	c := open(t, fibonacci())
	for _, want := range []struct {
		kind   inspect.Kind
		symbol int
		name   string
	}{
		{inspect.Literals, 'e', "e"}, {inspect.Literals, 0xc3, "0xC3"}, {inspect.Literals, 256, "end of block"},
		{inspect.Literals, 265, "copy 11–12 bytes"}, {inspect.Literals, 284, "copy 227–257 bytes"},
		{inspect.Literals, 285, "copy 258 bytes"}, {inspect.Distances, 0, "1 back"},
		{inspect.Distances, 29, "24,577–32,768 back"}, {inspect.Lengths, 18, "skip 11–138 symbols"},
		{inspect.AC, 0x23, "2 zeros, then a 3-bit value"}, {inspect.AC, 0x18, "1 zero, then an 8-bit value"},
		{inspect.DC, 4, "4-bit change"},
	} {
		if got := c.Name(want.kind, want.symbol, lang.English); got != want.name {
			t.Errorf("got %q, want %q", got, want.name)
		}
	}
}

func TestTheGapToHuffmanHasItsReasons(t *testing.T) {
	plain, _ := gz.Compress([]byte("abracadabra"))
	for _, c := range []struct {
		data []byte
		want []lang.Phrase
	}{
		{plain, nil},
		{fibonacci(), []lang.Phrase{lang.InsideForLimit}},
		{made.Gzip([]byte("abracadabra"), 9), []lang.Phrase{lang.InsideForFixed}},
		{made.JPEG(made.Photo(200, 200), 80), []lang.Phrase{lang.InsideForStandard, lang.InsideForOnes}},
	} {
		var got []lang.Phrase
		for _, reason := range open(t, c.data).Verdict().Reasons {
			got = append(got, reason.Phrase)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestTheStoredTableListsTheLengths(t *testing.T) {
	file, sizes := gz.Compress([]byte("banana"))
	storage := open(t, file).Storage(lang.English)
	const want = "[{ skip 97 symbols} {a 1} {b 3} { skip 11 symbols} {n 2} { skip 138 symbols} { skip 7 symbols} {end of block 3}]"
	if got := fmt.Sprint(storage.Items); got != want {
		t.Errorf("got %s", got)
	}
	if own := storage.Sentences[0].Args; own[0].(int)+own[1].(int) >= sizes.Table || storage.Sentences[1].Args[0] != 7+4*9 {
		t.Errorf("got %v", storage.Sentences)
	}
}

func TestTheStretchPutsOutTheTextStepByStep(t *testing.T) {
	s := open(t, made.Gzip([]byte("però, però, però!"), 9)).Stretch()
	var steps []string
	for digits := range len(s.Digits()) + 1 {
		tokens, _ := s.Reached(digits)
		steps = append(steps, s.Output(tokens, lang.English))
	}
	const copied = "però, [però, però]"
	if want := []string{"", "p", "pe", "per", "però", "però,", "però, ", copied, copied + "!"}; !slices.Equal(slices.Compact(steps), want) {
		t.Errorf("got %q", slices.Compact(steps))
	}
}

func TestFaultsNameTheEntryTheCauseAndTheByte(t *testing.T) {
	file := made.ZIP(made.Entry{Name: "a\u202e*b*\n", Data: made.Text(2000)})[:500]
	if got := inside.Faults(open(t, file).File, 3); len(got) != 1 ||
		got[0].In(lang.English) != "Reading a\ufffd*b*\ufffd stopped at byte 500: the file is cut off." {
		t.Errorf("got %v", got)
	}
}

func TestABrokenTableIsExplainedAndGoesToCheck(t *testing.T) {
	photo := made.JPEG(made.Photo(8, 8), 50)
	copy(photo[bytes.Index(photo, []byte("\xff\xc4"))+5:], []byte{1, 3, 2}) // in place of 0, 1 and 5
	for _, c := range []struct {
		data          []byte
		says, lengths string
	}{
		{[]byte("\x78\x9c\x05\x00\x92\x00\x00"), "the code of codeword lengths has too many codewords for their lengths. " +
			"It has 3, with a Kraft sum of 3/2", "[1 1 1]"},
		{[]byte("\x78\x9c\x05\x00\x24\x01\x00"), "too few codewords for their lengths. It has 3, with a Kraft sum of 3/4", "[2 2 2]"},
		{photo, "a DC code has too many codewords for their lengths. It has 12, with a Kraft sum of 831/512", "[1 2 2 2 3 3 4 5 6 7 8 9]"},
	} {
		f := open(t, c.data).File
		if got := inside.Faults(f, 3)[0].In(lang.English); !strings.Contains(got, c.says) {
			t.Errorf("got %s", got)
		}
		for _, l := range lang.All {
			check, _ := inside.BrokenTable(f, l)
			state, problems := link.Parse(check.String())
			if got := model.CodeTable(state.Code); len(problems) > 0 || got.Doubtful || fmt.Sprint(got.Lengths) != c.lengths {
				t.Errorf("#%s gives %+v", check, got)
			}
		}
	}
}

func TestWhichFilesHaveCodes(t *testing.T) {
	long, short := made.Deflate(made.Text(50_000), 6), made.Deflate([]byte("banana"), 6)
	for data, want := range map[string]bool{
		string(long): true, string(short): true, "\x78\x9c\xff": true, "\x1f\x8b": true,
		string(short) + "more": false, string(short[:5]): false, string(made.Noise(9000)): false, "HK is Hong Kong": false, "": false,
	} {
		if inside.HasCodes([]byte(data), len(data)) != want {
			t.Errorf("%.20q: want %t", data, want)
		}
	}
}

func TestADumpOfAFileHasCodes(t *testing.T) {
	for text, want := range map[string]bool{
		"78 9c 4b 04 00 00 62 00 62": true, "4b0400": true, "[75, 4, 0]": true, `b'x\x9cK\x04\x00\x00b\x00b'`: true,
		"00000000: 789c 4b04 0000 6200 62                   x.K...b.b\n": true,
		"4b04": false, "12 34 56": false, "0100101011": false, "a faded cafe": false, "": false,
	} {
		if data, got := inside.FromDump(text); got != want || got && string(open(t, data).Block.Head) != "a" {
			t.Errorf("%q gives % x, %t", text, data, got)
		}
	}
}

func TestAPictureIsAnInputEitherWay(t *testing.T) {
	for _, size := range []int{1, 2, 90} {
		p := &inside.Picture{Width: size, Height: size}
		for row := range slices.Chunk(made.Photo(size, size).Pix, 4*size) {
			p.AddRow(row)
		}
		for i, differences := range []bool{false, true} {
			input := p.Input(differences)
			coding, err := model.New(input, nil)
			if err != nil || len(coding.Notices) > 0 || model.WeightsTable(input.Weights).Doubtful {
				t.Fatalf("%s\ngives %v, %+v", input.Weights.Value, err, coding)
			}
			if mean := p.Sentences(differences)[1].Args[i].(lang.Rounded).Value; coding.Sum.Float() != float64(size*size) ||
				mean != coding.Total.Over(coding.Sum) {
				t.Errorf("%v pixels take %v bits each", coding.Sum, mean)
			}
		}
	}
}
