package session_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"huffman-playground/core/source"
	"huffman-playground/web/session"
)

// long is too long to be kept whole. Its total is 230,000.
var long = strings.Repeat("abracadabra", 10_000)

// choose starts on a file, and returns its first job.
func choose(s *session.Session, name, content string) *session.Job {
	s.Apply(func() {
		s.Files.Receive(content, name, len(content), []byte(content[:min(len(content), source.SniffSize)]))
	})
	return s.Files.NextJob()
}

// read plays the browser's part for a job and those that follow it. It knows
// UTF-8, and takes any other encoding for Latin-1.
func read(s *session.Session, job *session.Job) {
	for ; job != nil; job = s.Files.NextJob() {
		raw := []byte(job.File.Handle.(string))
		if job.Trial && !utf8.Valid(raw) {
			s.Apply(func() { s.Files.Retry(raw) })
			continue
		}
		text := slices.Clone(raw)
		if job.Encoding != source.UTF8 {
			text = nil
			for _, b := range raw {
				text = utf8.AppendRune(text, rune(b))
			}
		}
		job.Add(raw, text)
		s.Apply(func() { s.Files.Finish(job) })
	}
}

func withFile(fragment, name, content string) *session.Session {
	s := open(fragment)
	read(s, choose(s, name, content))
	return s
}

func TestWrongGuessAtUTF8IsGivenUp(t *testing.T) {
	s := withFile("", "late.txt", long+"\xe9")
	if f := s.Editor.Screen.File; f.Encoding != source.Windows1252 || !slices.Contains(s.Editor.Screen.Coding.Symbols, "é") {
		t.Errorf("read as %s: %q", f.Encoding, s.Editor.Screen.Coding.Symbols)
	}
}

func TestCancelGoesBackToWhatWasShowing(t *testing.T) {
	for name, start := range map[string]func(*session.Session){
		"another file": func(s *session.Session) { s.Apply(func() { s.Files.Receive("b", "b.txt", 1, []byte("b")) }) },
		"a binary file": func(s *session.Session) {
			s.Apply(func() { s.Files.Receive("\x00\x01\x02", "b.bin", 3, []byte{0, 1, 2}) })
		},
		"a table file":     func(s *session.Session) { s.Apply(func() { s.Files.Receive("a,1", "b.csv", 3, []byte("a,1")) }) },
		"another unit":     func(s *session.Session) { play(s, "unit=word") },
		"another encoding": func(s *session.Session) { play(s, "encoding=utf-16le") },
		"blocks":           func(s *session.Session) { play(s, "block=2") },
		"as a table":       func(s *session.Session) { play(s, "as-table 1") },
	} {
		t.Run(name, func(t *testing.T) {
			s := withFile("", "long.txt", long)
			before := s.Editor.State
			start(s)
			job := s.Files.NextJob()
			if play(s, "cancel"); job == nil || s.Files.Running(job) || s.Files.NextJob() != nil {
				t.Error("no job started, or it goes on")
			}
			if s.Editor.State != before || s.Editor.Tab() != session.FileTab || s.Editor.File.Encoding() != source.UTF8 {
				t.Errorf("the state is %s, in %s", s.Editor.State, s.Editor.File.Encoding())
			}
			wantTotal(t, s, "230000")
		})
	}
}

func TestTypingGivesUpAFileThatIsBeingRead(t *testing.T) {
	s := open("text=abc")
	job := choose(s, "a.bin", "\x00\x01\x02")
	if play(s, "text=éé"); s.Files.Running(job) || s.Editor.File.Upload != nil {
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
	if read(s, s.Files.NextJob()); !s.Editor.Screen.File.Has(4) {
		t.Error("the blocks were never counted")
	}
}

func TestRefusedFileIsNotCountedInBlocks(t *testing.T) {
	var words strings.Builder
	for i := range source.MaxSymbols + 100 {
		fmt.Fprintf(&words, "w%d ", i)
	}
	s := withFile("unit=word", "words.txt", words.String())
	play(s, "block=4")
	if read(s, s.Files.NextJob()); s.Editor.Refusal().IsZero() {
		t.Errorf("the first pass ended early, yet the file has %s words", s.Editor.Screen.Coding.Length)
	}
}

func TestLinkHoldsASmallFileAndTheWeightsOfALongOne(t *testing.T) {
	if got := withFile("", "small.txt", "\ufeffa\r\nb").Sharing.Linked().Text.Value; got != "a\nb" {
		t.Errorf("the link has the text %q", got)
	}
	s := withFile("", "long.txt", long)
	fragment, _ := session.Fragment(s.Sharing.Addressed())
	wantTotal(t, open(fragment), "230000")
	play(s, "example 0")
	if play(s, "undo"); s.Editor.Tab() != session.FileTab {
		t.Error("Back does not return to the file")
	}
}

func TestEveryTabIsKeptAroundAFile(t *testing.T) {
	s := withFile("text=abc", "weights.csv", "a,1\r\nb,2\r\n")
	for _, c := range [][2]string{{"tab 0", "5"}, {"tab 1", "3"}, {"file", "20"}, {"tab 0", "5"}, {"file", "20"}, {"tab 1", "3"}} {
		play(s, c[0])
		read(s, s.Files.NextJob())
		wantTotal(t, s, c[1])
	}
}

func TestTableFileKeepsTheTextTabsUnitAndDraft(t *testing.T) {
	s := withFile("text=éé", "a.bin", "\x00\x01\x02")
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
