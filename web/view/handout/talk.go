package handout

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// OfTalk returns a page for each screen of a talk, as Present first shows it, and with its input.
func OfTalk(screens []*view.Screen) report.Report {
	r := report.Report{Title: screens[0].T(lang.ShareTalk), Language: screens[0].Language}
	for i, s := range screens {
		state := s.Asked
		state.Presenting = true
		s = s.With(state)
		page := report.Page{Title: lang.NumberedScreen.With(i+1, s.View.Title), Parts: s.Report().Parts}
		if s.HasCode() && !s.HasInput() && s.State.Kind == "" && !(s.Coding.Counted && s.State.View == link.TreeView && s.Variant == nil) {
			page.Parts = append([]report.Part{view.Given(s)}, page.Parts...) // the first view quotes a text itself
		}
		r.Parts = append(r.Parts, page)
	}
	return r
}
