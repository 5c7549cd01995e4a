package session_test

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/session"
)

// long is too long to be kept whole. Its total is 2,300,000.
var long = strings.Repeat("abracadabra", 100_000)

func receive(s *session.Session, name, content string) {
	s.Apply(func() {
		s.Files.Receive(content, name, len(content), []byte(content[:min(len(content), session.SignatureSize)]))
	})
}

// choose starts on a file, and returns its first job.
func choose(s *session.Session, name, content string) *session.Job {
	receive(s, name, content)
	return s.Files.NextJob()
}

// read plays the browser's part for a job and those that follow it. It knows
// UTF-8, and takes any other encoding for Latin-1.
func read(s *session.Session, job *session.Job) {
	for ; job != nil; job = s.Files.NextJob() {
		raw := job.File.Handle.(string)
		text := []byte(strings.TrimPrefix(raw, "\ufeff"))
		if job.Encoding != "UTF-8" {
			text = nil
			for _, b := range []byte(raw) {
				text = utf8.AppendRune(text, rune(b))
			}
		}
		if utf8.Valid(text) {
			job.Add([]byte(raw), text)
		} else {
			job.Invalid(strings.ToValidUTF8(raw, "\uFFFD"))
		}
		s.Apply(func() { s.Files.Finish(job) })
	}
}

func withFile(fragment, name, content string) *session.Session {
	s := open(fragment)
	read(s, choose(s, name, content))
	return s
}

// press runs an action, and the jobs that follow from it.
func press(s *session.Session, action func()) {
	s.Apply(action)
	read(s, s.Files.NextJob())
}

func wantNoTree(t *testing.T, s *session.Session, cause string) {
	t.Helper()
	if refusal := s.Editor.Refusal().Error(); s.Editor.Screen.Coding != nil || !strings.Contains(refusal, cause) {
		t.Errorf("the refusal is %q, want %q and no tree", refusal, cause)
	}
}

func TestInvalidFileShowsItsCauseUntilItIsReadAnotherWay(t *testing.T) {
	for _, c := range []struct{ from, name, content, cause, asWestern, asBytes string }{
		{"", "excel.csv", "lettera;n\r\n\xe8;3\r\na;1\r\n", "not valid UTF-8: line 2", "4", "73"},
		{"unit=byte", "excel.csv", "lettera;n\r\n\xe8;3\r\na;1\r\n", "not valid UTF-8: line 2", "4", "73"},
		{"method=fgk", "cut.txt", "a\ra\r\xc3", "line 3", "8", "8"},
		{"", "late.txt", long + "\n\xe9", "line 2", "2400010", "2400010"},
		{"", "unmarked-utf16.txt", "a\x00a\x00", "zero bytes", "4", "4"},
		{"", "program.exe", "\x90\x00", "zero bytes", "2", "2"},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := withFile(c.from, c.name, c.content)
			wantNoTree(t, s, c.cause)
			press(s, func() { s.Files.ChooseEncoding("Windows-1252") })
			wantTotal(t, s, c.asWestern)

			s = withFile(c.from, c.name, c.content)
			press(s, s.Files.ReadAsBytes)
			wantTotal(t, s, c.asBytes)
			play(s, "tab 0")
			if got, want := s.Editor.State.Unit, open(c.from).Editor.State.Unit; got != want {
				t.Errorf("the Text tab has the unit %d, want %d", got, want)
			}
		})
	}
}

func TestByteOrderMarkNamesTheEncoding(t *testing.T) {
	for content, want := range map[string]string{"\xff\xfea\x00": "UTF-16LE", "\xfe\xff\x00a": "UTF-16BE", "\ufeffa": "UTF-8", "\xe8": "UTF-8"} {
		if got := choose(open(""), "a.txt", content).Encoding; got != want {
			t.Errorf("%q is read as %s, want %s", content, got, want)
		}
	}
}

func TestTablePastTheLimitIsNotCodedAsTextUnasked(t *testing.T) {
	var rows strings.Builder
	for i := 0; rows.Len() < 1_300_000; i++ {
		fmt.Fprintf(&rows, "symbol-with-a-long-name-%d,%[1]d\n", i)
	}
	for name, from := range map[string]string{"big.csv": "", "big.TSV": "unit=byte", "counts.txt": ""} {
		s := withFile(from, name, rows.String())
		wantNoTree(t, s, "1 MiB")
		press(s, func() { s.Files.ReadAs(false) })
		if got := s.Editor.Coding().Sum.String(); got != fmt.Sprint(rows.Len()) {
			t.Errorf("%s has %s characters, want %d", name, got, rows.Len())
		}
	}
}

func TestFileWithTooManyWordsStillHasItsCharacters(t *testing.T) {
	var words strings.Builder
	for i := range source.MaxSymbols {
		fmt.Fprintf(&words, "a_rather_long_word%d ", i)
	}
	s := withFile("unit=word", "words.txt", words.String())
	wantNoTree(t, s, "65,536")
	play(s, "unit=char")
	read(s, s.Files.NextJob())
	if got := s.Editor.Coding().Sum.String(); got != fmt.Sprint(words.Len()) {
		t.Errorf("it has %s characters, want %d", got, words.Len())
	}
}

func TestFormatsThatAreNotTextOpenAsBytes(t *testing.T) {
	for _, c := range []struct {
		name, content string
		notice        lang.Phrase
	}{
		{"marks.XLSX", "PK\x03\x04\x00", lang.ReadSpreadsheet},
		{"marks.xls", "\xd0\xcf\x11\xe0", lang.ReadSpreadsheet},
		{"ציונים.ods", "PK\x03\x04\x00", lang.ReadSpreadsheet},
		{"notes.docx", "PK\x03\x04\x00", lang.ReadDocument},
		{"notes.rtf", `{\rtf1 a 1}`, lang.ReadDocument},
		{"photo", "\x89PNG\r\n\x1a\n", ""},
		{"counts.csv", "\x1f\x8b\x08\x00", ""},
	} {
		e := withFile("", c.name, c.content).Editor
		if !e.File.Binary() || e.File.OfficeNotice() != c.notice || !e.Coding().Raw || e.Coding().Sum.String() != fmt.Sprint(len(c.content)) {
			t.Errorf("%s has the symbols %q, and the notice %q", c.name, e.Coding().Symbols, e.File.OfficeNotice())
		}
	}
}

func TestCancelGoesBackToWhatWasShowing(t *testing.T) {
	for name, start := range map[string]func(*session.Session){
		"another file":     func(s *session.Session) { receive(s, "b.txt", "b") },
		"a picture":        func(s *session.Session) { receive(s, "b.png", "\x89PNG") },
		"a table file":     func(s *session.Session) { receive(s, "b.csv", "a,1") },
		"another unit":     func(s *session.Session) { play(s, "unit=token") },
		"bytes":            func(s *session.Session) { play(s, "unit=byte") },
		"another encoding": func(s *session.Session) { play(s, "encoding=UTF-16LE") },
		"blocks":           func(s *session.Session) { play(s, "block=2") },
		"ignoring":         func(s *session.Session) { play(s, "ignore=case") },
	} {
		t.Run(name, func(t *testing.T) {
			s := withFile("", "long.txt", long)
			before := s.Editor.State
			start(s)
			job := s.Files.NextJob()
			play(s, "cancel")
			if job == nil || s.Files.Running(job) || s.Files.NextJob() != nil {
				t.Error("no job started, or it goes on")
			}
			if s.Editor.State != before || s.Editor.Tab() != session.FileTab || s.Editor.File.Encoding() != "UTF-8" {
				t.Errorf("the state is %s, in %s", s.Editor.State, s.Editor.File.Encoding())
			}
			wantTotal(t, s, "2300000")
		})
	}
}

func TestTypingGivesUpAFileThatIsBeingRead(t *testing.T) {
	s := open("text=abc")
	job := choose(s, "a.bin", "\x00\x01\x02")
	play(s, "text=éé")
	if s.Files.Running(job) || s.Editor.File.Upload != nil {
		t.Error("the file is still being read")
	}
	wantTotal(t, s, "2")
}

func TestBlocksAreCountedAfterPacking(t *testing.T) {
	s := withFile("", "long.txt", long)
	play(s, "view compare")
	counting, packing := s.Files.NextJob(), s.Files.StartPacking()
	if s.Files.Running(counting) || s.Files.NextJob() != nil {
		t.Error("two passes run at once")
	}
	s.Apply(func() { s.Files.Finish(packing) })
	read(s, s.Files.NextJob())
	if !s.Editor.Screen.File.Has(source.Reading{Block: link.MaxBlock}) {
		t.Error("the blocks were never counted")
	}
}

func TestLinkHoldsASmallFileAndTheWeightsOfALongOne(t *testing.T) {
	if got := withFile("", "small.txt", "\ufeffa\r\nb").Sharing.Linked().Text.Value; got != "a\nb" {
		t.Errorf("the link has the text %q", got)
	}
	s := withFile("", "long.txt", long)
	fragment, _ := session.Fragment(s.Sharing.Addressed())
	wantTotal(t, open(fragment), "2300000")
	play(s, "example 0")
	play(s, "undo")
	if s.Editor.Tab() != session.FileTab {
		t.Error("Back does not return to the file")
	}
}

func TestLinkToAFileGivesItsCodeWithEveryOption(t *testing.T) {
	text := strings.Repeat("To be, or NOT to bé:\r\nthat is the question. ", 250)
	for _, options := range []string{"", "unit=byte", "unit=byte&block=2", "unit=token&ignore=case,punctuation", "unit=word&order=first",
		"order=first&eof=1", "ignore=blanks&block=3&eof=1", "ignore=case&method=canonical", "method=vitter"} {
		s := withFile(options, "hamlet.txt", text)
		got, want := open(s.Sharing.Linked().String()).Editor.Coding(), s.Editor.Coding()
		if got == nil || fmt.Sprintf("%q %q", got.Symbols, got.Code) != fmt.Sprintf("%q %q", want.Symbols, want.Code) {
			t.Errorf("with %s, the link gives another code than %q %q", options, want.Symbols, want.Code)
		} else if options == "unit=byte" && !got.Raw {
			t.Error("a table of raw bytes passes for UTF-8")
		}
	}
}

func TestShareOffersNoLinkThatWouldHoldNothing(t *testing.T) {
	var tokens strings.Builder
	for i := range 5000 {
		fmt.Fprintf(&tokens, "w%0250d ", i)
	}
	counting := withFile("", "long.txt", long)
	play(counting, "block=2")
	for name, s := range map[string]*session.Session{
		"not valid":               withFile("", "a.txt", "\xe8"),
		"not valid and adaptive":  withFile("method=fgk", "a.txt", "\xe8"),
		"a symbol past the limit": withFile("unit=word", "long.txt", long),
		"a table past the limit":  withFile("unit=token", "tokens.txt", tokens.String()),
		"still being counted":     counting,
	} {
		if linked := s.Sharing.Linked(); s.Sharing.CannotLink().IsZero() || linked.Text.Set || linked.Weights.Set {
			t.Errorf("%s: Share offers a link", name)
		}
	}
}

func TestHeaderAloneIsNoTable(t *testing.T) {
	for _, name := range []string{"counts.csv", "counts.txt"} {
		wantNoTree(t, withFile("", name, "symbol,count\r\n"), "header")
	}
}

func TestEveryTabIsKeptAroundAFile(t *testing.T) {
	s := withFile("text=abc", "weights.csv", "a,1\r\nb,2\r\n")
	for _, c := range [][2]string{{"tab 0", "5"}, {"tab 1", "3"}, {"file", "20"}, {"tab 0", "5"}, {"file", "20"}, {"tab 1", "20"}} {
		play(s, c[0])
		read(s, s.Files.NextJob())
		wantTotal(t, s, c[1])
	}
}

func TestTableFileKeepsTheTextTabsUnitAndDraft(t *testing.T) {
	s := withFile("text=éé", "a.png", "\x89PNG")
	read(s, choose(s, "weights.csv", "a,1\nb,2"))
	wantTotal(t, s, "3")
	play(s, "tab 0")
	wantTotal(t, s, "2")
}

func TestFileGoesWherePastedTextWould(t *testing.T) {
	for _, c := range []struct {
		from, name, content string
		want                session.Tab
	}{
		{"", "counts.json", `{"a": 5, "b": 3, "c": 1}`, session.TableTab},
		{"", "package.json", `{"name": "x", "private": true}`, session.FileTab},
		{"", "counts.txt", "a 5\r\nb 3\r\nc 2\r\n", session.TableTab},
		{"", "code.txt", "a 0\nb 10\nc 11\n", session.CodeTab},
		{"view=compare", "code.csv", "symbol,code\na,0\nb,10\nc,11\n", session.CodeTab},
		{"view=check", "both.csv", "symbol,count,code\na,5,1\nb,3,00\nc,2,01\n", session.CodeTab},
		{"", "lengths.csv", "symbol,length\na,1\nb,2\nc,2\n", session.CodeTab},
		{"", "empty.csv", "\ufeff", session.FileTab},
		{"", "poem.txt", "Nel mezzo del cammin\ndi nostra vita\n", session.FileTab},
	} {
		s := withFile(c.from, c.name, c.content)
		if _, shown := s.Files.Shown(); s.Editor.Tab() != c.want || !shown || !s.Editor.Refusal().IsZero() {
			t.Errorf("%s opens in tab %d, want %d: %v", c.name, s.Editor.Tab(), c.want, s.Editor.Refusal())
		}
		if c.want == session.CodeTab && s.Editor.Coding().Lengths[0] != 1 {
			t.Errorf("%s has the code %v", c.name, s.Editor.Coding().Code)
		}
	}
}
