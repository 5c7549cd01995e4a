package api

import (
	"cmp"
	"errors"
	"strings"

	"huffman-playground/core/table"
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/view"
	"huffman-playground/web/view/handout"
	"huffman-playground/web/view/sheet"
	"huffman-playground/web/view/views"
)

// Screen returns what the page would show for a state, or why it would refuse it or doubt it.
func Screen(state link.State) (*view.Screen, error) {
	state, problems := state.Shown()
	if err := errors.Join(append(problems, CheckTables(state))...); err != nil {
		return nil, err
	}
	s := views.Screen(state, nil, state.Lang)
	if !s.Refusal.IsZero() {
		return nil, s.Refusal
	}
	return s, nil
}

// Embed returns Share's default snippet for a state, on the playground at an address.
func Embed(state link.State, site string) (string, error) {
	state.Embed, state.Slide = true, state.Slide || state.Talk != ""
	s, err := Screen(state)
	if err != nil {
		return "", err
	}
	address, _, _ := link.SplitAddress(site)
	if last := address[strings.LastIndexByte(address, '/')+1:]; last != "" && !strings.Contains(last, ".htm") &&
		!strings.Contains(last, "?") {
		address += "/" // it names a folder
	}
	return export.Figure(s, state, address), nil
}

// Handout returns the document of a state's problem, in one of [export.HandoutFormats].
func Handout(state link.State, format string, blank bool) (string, error) {
	writer, err := export.Find(export.HandoutFormats, format)
	if err != nil {
		return "", err
	}
	if state.Talk != "" {
		return talk(state, writer)
	}
	s, err := Screen(state)
	if err != nil {
		return "", err
	}
	document, err := handout.Of(s, blank)
	if err != nil {
		return "", err
	}
	return writer.Document(document), nil
}

// talk returns a document with a page for each screen of a talk.
func talk(state link.State, writer *export.Format) (string, error) {
	screens := make([]*view.Screen, len(state.Screens()))
	for i := range screens {
		var err error
		state.Showing = i + 1
		screens[i], err = Screen(state)
		if err != nil {
			return "", lang.InScreen.With(state.Showing, lang.Explain(err))
		}
	}
	return writer.Document(handout.OfTalk(screens)), nil
}

func handoutDocument(r request) (object, error) {
	document, err := Handout(r.linked, r.options["format"], r.isOn("blank"))
	return object{"handout": document}, err
}

// Sheets returns the questions of a state's exam, or their key, in one of [export.SheetFormats]. A count or a
// format that is not "" overrides the state's. It refuses a seed that students could know.
func Sheets(state link.State, count, format string, key bool) (document string, notices []lang.Message, err error) {
	writer, err := export.Find(export.SheetFormats, cmp.Or(format, state.SheetFormat))
	switch {
	case err != nil:
		return "", nil, err
	case state.Seed == "":
		return "", nil, lang.SheetNoSeed.With(sheet.NewSeed())
	case state.View == link.PracticeView && !state.Sheets.Set:
		return "", nil, lang.SheetPracticeSeed.With(sheet.NewSeed())
	}
	if count != "" {
		state.Sheets = link.Typed(count)
	}
	if err := CheckTables(sheet.Request(state)); err != nil {
		return "", nil, err
	}
	notices, err = sheet.Check(state)
	if err != nil {
		return "", nil, err
	}
	if !state.Own && model.HasInput(state, nil) {
		notices = append(notices, lang.SheetInputUnused.With())
	}
	document, err = writer.Sheets(state, key)
	return document, notices, err
}

func sheets(r request) (object, error) {
	document, notices, err := Sheets(r.shown, r.options["count"], r.options["format"], r.isOn("key"))
	result := object{"sheet": document}
	if cmp.Or(r.options["format"], r.shown.SheetFormat) == export.Canvas.Key {
		result["sheet"] = []byte(document)
	}
	addNotices(result, r.shown.Lang, notices...)
	return result, err
}

// embed takes the playground's address from the option site.
func embed(r request) (object, error) {
	html, err := Embed(r.linked, r.options["site"])
	return object{"html": html}, err
}

// exportAs answers with a document, under the name of its format.
func exportAs(format *export.Format) answer {
	return func(r request) (object, error) {
		s, err := Screen(r.shown)
		if err != nil {
			return nil, err
		} else if s.Drawing == nil && format.Of != export.Whole {
			return nil, lang.NoTree.With()
		}
		return withRemarks(object{format.Key: format.Write(s)}, s.Coding, r.shown.Lang), format.Check(s)
	}
}

// CheckTables refuses a state with a table that may have been misread, since a figure or a document would
// pass one reading on as certain. The error lists the readings, each with the key that chooses it.
func CheckTables(state link.State) error {
	if model.CheckSizes(state) != nil {
		return nil // it is refused for its size, and not read
	}
	return errors.Join(
		doubt(model.WeightsTable(state.Weights), "read", state.Lang),
		doubt(model.CodeTable(state.Code), "readcode", state.Lang),
	)
}

// A doubtError is the refusal of a doubtful table, already in the link's language.
type doubtError string

func (e doubtError) Error() string { return string(e) }

func doubt(r *table.Reading, key string, language lang.Language) error {
	causes, readings := lang.ExplainNotes(r.Notes), r.Rivals
	if r.Err != nil {
		causes, readings = []lang.Message{lang.ExplainTable(r.Err)}, r.Candidates
	}
	if !r.Doubtful || len(readings) == 0 {
		return nil
	}
	var sentences []string
	for _, cause := range causes {
		sentences = append(sentences, cause.In(language))
	}
	lines := []string{strings.Join(append(sentences, lang.ChooseReading.With().In(language)), " ")}
	for _, reading := range readings {
		lines = append(lines, "  "+lang.ReadingGives.With(key, reading.Choices.String(), reading.Sample).In(language))
	}
	return doubtError(strings.Join(lines, "\n"))
}
