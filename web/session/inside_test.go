package session_test

import (
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/gz"
	"huffman-playground/core/inspect"
	"huffman-playground/web/export"
	"huffman-playground/web/link"
	"huffman-playground/web/session"
)

// lookingInside opens a gzip file of "abracadabra", and plays the browser's part in reading its codes.
func lookingInside(fragment string) *session.Session {
	data, _ := gz.Compress([]byte("abracadabra"))
	s := withFile(fragment, "a.gz", string(data))
	s.Apply(func() { s.Files.ReadInside(session.Codes) })
	job := s.Files.NextJob()
	job.File.Codes, _ = inspect.Read(data, inspect.Options{})
	s.Apply(func() { s.Files.Finish(job) })
	return s
}

func TestAFilesCodeIsTheSameWhateverTheOptionsWere(t *testing.T) {
	for _, fragment := range []string{"", "arity=3&block=2", "method=fgk", "eof=1&unit=word", "view=check", "view=practice&kind=encode&seed=a"} {
		s := lookingInside(fragment)
		for _, view := range []int{link.TreeView, link.CheckView, link.CompareView, link.DecodeView} {
			s.Apply(func() { s.Editor.GoToView(view) })
			if _, looking := s.Editor.Look(); !looking || s.Editor.Coding() == nil || s.Editor.Coding().Total.String() != "28" {
				t.Errorf("after #%s, view %d shows #%s", fragment, view, s.Editor.State)
			}
		}
		if got := s.Editor.State.Bits.Value; got != "0100101011100111101001010110" {
			t.Errorf("after #%s, Decode has %q", fragment, got)
		}
	}
}

func TestAFilesFindingsAndBitsAreInTheReportOfEveryViewAndOfASlide(t *testing.T) {
	s := lookingInside("")
	for _, view := range []int{link.CompareView, link.CheckView, link.WhyView, link.TreeView, link.DecodeView} {
		s.Apply(func() { s.Editor.GoToView(view) })
		want := []string{"exactly what Huffman’s own", "a.gz", "code tables"}
		if view == link.DecodeView {
			want = append(want, "The file’s own bits", "<code>abracadabra</code>")
		}
		slide := s.Editor.State
		slide.Slide = true
		for _, page := range []string{export.HTML(s.Editor.Screen.Report()), export.HTML(s.Editor.Screen.With(slide).Report())} {
			for _, part := range want {
				if !strings.Contains(page, part) {
					t.Errorf("view %d lacks %q", view, part)
				}
			}
		}
	}
}

func TestLookingInsideAFileLosesNothingThatWasTyped(t *testing.T) {
	s := lookingInside("view=decode&code=x:0,y:1&weights=x:3,y:4&bits=0110")
	e := s.Editor
	s.Apply(func() { e.GoToTab(session.CodeTab) })
	if e.State.Code.Value != "x:0,y:1" || e.State.Weights.Value != "x:3,y:4" {
		t.Errorf("the Code tab has #%s", e.State)
	}
	s.Apply(s.Files.Show)
	if e.Tab() != session.FileTab || !slices.Contains(e.Coding().Symbols, "end of block") {
		t.Errorf("the File tab has #%s", e.State)
	}
	for e.History.CanUndo() {
		s.Apply(e.Undo)
	}
	if e.State.Bits.Value != "0110" {
		t.Errorf("Undo ends at #%s", e.State)
	}
}

func TestAFilesCodeCanBeEditedAndIsThenTheUsers(t *testing.T) {
	s := lookingInside("view=decode")
	e := s.Editor
	s.Apply(func() { e.GoToTab(session.CodeTab) })
	if _, looking := e.Look(); looking || e.Tab() != session.CodeTab || e.Coding().Total.String() != "28" {
		t.Errorf("the Code tab has #%s", e.State)
	}
	s = lookingInside("view=check")
	s.Edit(func() { s.Editor.Type("weights", "a:1") })
	if _, looking := s.Editor.Look(); looking {
		t.Error("other weights pass for the file's")
	}
}

func TestTextThatStartsLikeZlibHasNoCodesInside(t *testing.T) {
	if withFile("", "a.txt", "HK is Hong Kong").Editor.File.Offers(session.Codes) {
		t.Error("its codes are on offer")
	}
}
