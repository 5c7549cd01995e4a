package decode

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/core/code"
	"huffman-playground/web/lang"
	"huffman-playground/web/model/modeltest"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
	"huffman-playground/web/view/viewtest"
)

func TestReadFollowsDigitsAndFlips(t *testing.T) {
	const query = modeltest.Textbook + "&bits=0 101 100"
	l := modeltest.Open(t, query)
	r, _ := Read(l, modeltest.Parse(t, query))
	var walk []string
	for step := range r.Steps() + 1 {
		node, emitted := r.At(l.Tree, step)
		walk = append(walk, fmt.Sprint(l.Tree.Path(node), "/", emitted))
	}
	if got := strings.Join(walk, " "); got != "/0 0/1 1/1 10/1 101/2 1/2 10/2 100/3" {
		t.Errorf("the walk is %s", got)
	}
	r, _ = Read(l, modeltest.Parse(t, query+"&flip=4"))
	if modeltest.Spell(l.Source, r.Original.Symbols) != "abc" || modeltest.Spell(l.Source, r.Symbols) != "acc" || r.Damage != (code.Damage{First: 1, Lost: 1, Wrong: 1, Recovers: true}) {
		t.Errorf("flipped: %+v", r)
	}
}

// Read as its sentence says, the fixed-length panel gives back the message.
func TestFixedLengthPanelSpellsTheMessage(t *testing.T) {
	r := rand.New(rand.NewPCG(19, 1))
	for range 200 {
		letters, text := []rune("abcdr èЖ")[:2+r.IntN(7)], ""
		for range 1 + r.IntN(12) {
			text += string(letters[r.IntN(len(letters))])
		}
		query := fmt.Sprintf("text=%s&arity=%d&width=%d", text, 2+r.IntN(3)/2, []int{3, 5, 7, 8, 16}[r.IntN(5)])
		s := openView(t, query).Screen
		panel := describeFixedPass(s).(report.Section)
		how, read := panel.Parts[0].(report.Paragraph).Sentences[0].In(lang.English), ""
		for _, word := range panel.Parts[1].(report.Digits).Words {
			number, _ := strconv.ParseInt(word.Digits, s.Coding.Arity, 0)
			if !strings.HasPrefix(word.Label, fmt.Sprint(number, " ")) || len(word.Digits) != s.Coding.Width {
				t.Fatalf("%s: %+v", query, word)
			}
			if strings.Contains(how, "Unicode") {
				read += string(rune(number))
			} else {
				read += s.Coding.Symbols[number]
			}
		}
		if read != text {
			t.Fatalf("%s: the panel spells %q", query, read)
		}
	}
}

func TestFlipNoticeNamesTheOneDigitThatDiffers(t *testing.T) {
	r := rand.New(rand.NewPCG(19, 2))
	for range 200 {
		arity := 2 + r.IntN(3)
		typed := strconv.FormatUint(r.Uint64(), arity)
		at := r.IntN(len(typed))
		query := fmt.Sprintf("%s&arity=%d&bits=%s&flip=%d", modeltest.Textbook, arity, typed, at+1)
		reading, _ := Read(modeltest.Open(t, query), modeltest.Parse(t, query))
		var position int
		var digit string
		notice := report.Find[report.Paragraph](view.Flipped(lang.DigitIsFlipped, reading.Digits, reading.Flipped))[0].Sentences[0]
		fmt.Sscanf(notice.In(lang.English), "Digit %d is flipped: the decoder reads %s", &position, &digit)
		if read := strings.Join(reading.Digits, ""); position != at+1 || read == typed || read != typed[:at]+digit+typed[at+1:] {
			t.Fatalf("%s reads %s, and says: %s", query, read, notice)
		}
	}
}

func TestWhatDigitsDecodeTo(t *testing.T) {
	const three = "code=a:0,b:10,c:110&bits="
	for query, want := range map[string][]string{
		"text=abracadabra":                        {"abracadabra", "11 symbols, with no digit left over"},
		three + "0102":                            {"does not use", "2 symbols were decoded"},
		three + "010111":                          {"no symbol", "2 symbols were decoded"},
		three + "01011":                           {"cut short", "2 symbols were decoded"},
		"code=a:0,b:01":                           {"not a prefix code"},
		"code=a:0,b:10,c:11&bits=0x5a 3f":         {"abcabaaccc"},
		"code=a:0,b:10,c:11&bits=0x5a 10":         {"is read as bits"},
		"code=1:0,0:10,10:11&bits=01011":          {"1 0 10"},
		"code=a:0,EOF:1&eof=1&bits=00":            {"without the codeword of EOF"},
		"code=a:0,EOF:1&eof=1&bits=001000&flip=5": {"2 symbols, with 3 digits left unread", "it is padding"},
		"text=abracadabra&width=7&unfold=fixed":   {"97 → a", "77 bits takes 11 look-ups"},
	} {
		openView(t, query).Want(want...)
	}
}

func openView(t *testing.T, query string) *viewtest.Reader {
	t.Helper()
	return viewtest.Open(t, View, "view=decode&"+query)
}
