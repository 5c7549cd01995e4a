package page

import (
	"cmp"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/practice"
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report"
	"huffman-playground/web/view/sheet"
)

// sheets is the section of Share that makes exam sheets. Nothing is drawn or
// written until a button asks for it.
func (c *shareDialog) sheets() []app.UI {
	r, format := c.session.Exam.Request, c.session.Exam.Format()
	kinds := app.Range(practice.Kinds()).Slice(func(i int) app.UI {
		kind := practice.Kinds()[i]
		bit := link.KindsOf(kind)
		toggle := func() { c.session.Exam.Set("kinds", cmp.Or(c.session.Exam.Request.Kinds^bit, bit).String()) }
		return c.Button("sheet-kind", string(kind), toggle).Class("check").
			Aria("pressed", r.Kinds&bit != 0).Text(c.T(exercise.Title(kind)))
	})
	formats := app.Range(export.SheetFormats).Slice(func(i int) app.UI {
		f := export.SheetFormats[i]
		return c.Button("sheet-format", f.Key, func() { c.session.Exam.Set("sheetformat", f.Key) }).
			Aria("pressed", f == format).Text(f.Name)
	})
	files := div("formats", c.sheetFile(lang.SheetQuestions, false), c.sheetFile(lang.SheetAnswers, true))
	if howToImport := export.Quizzes[format]; howToImport != "" {
		asksCode := r.Kinds&link.KindsOf(practice.Build, practice.Ternary) != 0
		files = div("formats", c.sheetFile(lang.SheetQuiz, false), c.Hint(howToImport.With(), when(asksCode, lang.QuizLeavesOut.With())))
	}
	notices, unusable := c.session.Exam.Check()
	refusal := nothing()
	if err := cmp.Or(c.share.Refusal, unusable); err != nil {
		refusal = c.Refuse(lang.Explain(err))
	}
	return []app.UI{
		c.Say(lang.SheetIntro.With()),
		toolbar(c.Button("sheet-own", "", c.session.Exam.ToggleOwn).Class("check").Aria("pressed", r.Own).Text(c.T(lang.AskAboutOwn))),
		maybe(r.Own, c.Hint(lang.SheetOwnIntro.With())),
		namedGroup("kinds", c.T(lang.SheetKinds), kinds),
		c.sheetOptions(),
		maybe(notices != nil, app.Div().Class("notices").Role("status").Body(c.Say(notices...))),
		toolbar(namedGroup("switch", c.T(lang.SheetFormatLabel), formats)),
		files,
		refusal,
		c.Hint(lang.SheetLinkNote.With(), when(r.Seed == "", lang.SheetEmptySeed.With()),
			when(c.Place.Framed, lang.SavingMayFail.With())),
		c.Selectable("sheet-link", lang.ShareLink, c.session.Exam.URL()),
	}
}

func (c *shareDialog) sheetOptions() app.UI {
	r := c.session.Exam.Request
	set := func(key string) func(string) { return func(value string) { c.session.Exam.Set(key, value) } }
	choice := func(key string, label lang.Phrase, options []report.Option) app.UI {
		value, _ := r.Get(key)
		return c.Choice("sheet-"+key, label, options, value, set(key))
	}
	box := func(name string, label lang.Phrase, mode, value string, edit func(string)) app.UI {
		return app.Label().Class("choice").Body(app.Span().Text(c.T(label)),
			c.Field(name, c.Line(name, "").Attr("inputmode", mode), value, edit))
	}
	sizes := append([]report.Option{{Name: c.T(lang.SheetUsualSize, practice.UsualSize(r.Level))}},
		report.Numbered(practice.MinSize, practice.MaxSize)...)
	if size := r.Size; size != 0 && (size < practice.MinSize || size > practice.MaxSize) {
		sizes = append(sizes, report.Numbered(size, size)...) // a link asked for it, and it will be refused
	}
	var languages []report.Option
	for _, l := range lang.All {
		languages = append(languages, report.Option{Value: string(l), Name: l.Name()})
	}
	return div("options",
		box("sheet-count", lang.SheetCountLabel, "numeric", r.Sheets.Value, set("sheets")),
		choice("level", lang.LevelLabel, c.Named([]string{"1", "2", "3"}, exercise.Levels...)),
		maybe(!r.Own, choice("size", lang.SheetSizeLabel, sizes)),
		maybe(!r.Own, choice("unique", lang.SheetTiesLabel, c.Named([]string{"0", "1"}, lang.SheetTiesAlways, lang.SheetTiesNever))),
		c.Choice("sheet-lang", lang.SheetLanguageLabel, languages, string(c.session.Exam.Language()), set("lang")),
		div("seed", box("sheet-seed", lang.SheetSeedLabel, "", r.Seed, set("seed")),
			c.Button("new-seed", "", func() { c.session.Exam.Set("seed", sheet.NewSeed()) }).Text(c.T(lang.SheetNewSeed))),
	)
}

// sheetFile has the buttons that give the questions, or the key.
func (c *shareDialog) sheetFile(title lang.Phrase, key bool) app.UI {
	part, fileOf := "questions", "exam"
	if key {
		part, fileOf = "key", "key"
	}
	// The button keeps its handler when the format changes, so the handler looks the format up.
	name := func() string { return strings.Replace(c.session.Exam.Format().File, "exam", fileOf, 1) }
	save := func() {
		if document, ok := c.session.Exam.Write(key); ok {
			c.Browser.Save(name(), c.session.Exam.Format().Type, document)
		}
	}
	open := func() {
		if document, ok := c.session.Exam.Write(key); ok {
			c.Browser.OpenPage(document)
		}
	}
	return div("choice", app.Span().Text(c.T(title)), namedGroup("buttons", c.T(title),
		c.Button("download-sheets", part, save).Class(when(!key, "primary")).Text(c.T(lang.Download, name())),
		maybe(c.session.Exam.Format() == export.SheetFormats[0], c.Button("print-sheets", part, open).Text(c.T(lang.SheetOpen))),
	))
}
