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
	r, format := c.share.Sheets(), c.share.SheetFormat()
	kinds := app.Range(practice.Kinds()).Slice(func(i int) app.UI {
		kind := practice.Kinds()[i]
		bit := link.KindsOf(kind)
		toggle := func() { c.share.SetSheets("kinds", cmp.Or(c.share.Sheets().Kinds^bit, bit).String()) }
		return c.Button("sheet-kind", string(kind), toggle).Class("check").
			Aria("pressed", r.Kinds&bit != 0).Text(c.T(exercise.Title(kind)))
	})
	formats := app.Range(export.SheetFormats).Slice(func(i int) app.UI {
		f := export.SheetFormats[i]
		return c.Button("sheet-format", f.Key, func() { c.share.SetSheets("sheetformat", f.Key) }).
			Aria("pressed", f == format).Text(f.Name)
	})
	files := div("formats", c.sheetFile(lang.SheetQuestions, false), c.sheetFile(lang.SheetAnswers, true))
	if howToImport := export.Quizzes[format]; howToImport != "" {
		asksCode := r.Kinds&link.KindsOf(practice.Build, practice.Ternary) != 0
		files = div("formats", c.sheetFile(lang.SheetQuiz, false), c.Hint(howToImport.With(), when(asksCode, lang.QuizLeavesOut.With())))
	}
	notices, unusable := c.share.CheckSheets()
	refusal := nothing()
	if err := cmp.Or(c.share.Refusal, unusable); err != nil {
		refusal = c.Refuse(lang.Explain(err))
	}
	return []app.UI{
		c.Say(lang.SheetIntro.With()),
		toolbar(c.Button("sheet-own", "", c.share.ToggleOwnSheets).Class("check").Aria("pressed", r.Own).Text(c.T(lang.AskAboutOwn))),
		maybe(r.Own, c.Hint(lang.SheetOwnIntro.With())),
		namedGroup("kinds", c.T(lang.SheetKinds), kinds),
		c.sheetOptions(),
		maybe(notices != nil, app.Div().Class("notices").Role("status").Body(c.Say(notices...))),
		toolbar(namedGroup("switch", c.T(lang.SheetFormatLabel), formats)),
		files,
		refusal,
		c.Hint(lang.SheetLinkNote.With(), when(r.Seed == "", lang.SheetEmptySeed.With()),
			when(c.Place.Framed, lang.SavingMayFail.With())),
		c.Selectable("sheet-link", lang.ShareLink, c.share.SheetURL()),
	}
}

func (c *shareDialog) sheetOptions() app.UI {
	r := c.share.Sheets()
	set := func(key string) func(string) { return func(value string) { c.share.SetSheets(key, value) } }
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
		c.Choice("sheet-lang", lang.SheetLanguageLabel, languages, string(c.share.SheetLanguage()), set("lang")),
		div("seed", box("sheet-seed", lang.SheetSeedLabel, "", r.Seed, set("seed")),
			c.Button("new-seed", "", func() { c.share.SetSheets("seed", sheet.NewSeed()) }).Text(c.T(lang.SheetNewSeed))),
	)
}

// sheetFile has the buttons that give the questions, or the key.
func (c *shareDialog) sheetFile(title lang.Phrase, key bool) app.UI {
	part, fileOf := "questions", "exam"
	if key {
		part, fileOf = "key", "key"
	}
	// The button keeps its handler when the format changes, so the handler looks the format up.
	name := func() string { return strings.Replace(c.share.SheetFormat().File, "exam", fileOf, 1) }
	save := func() {
		if document, ok := c.share.WriteSheets(key); ok {
			c.Browser.Save(name(), c.share.SheetFormat().Type, document)
		}
	}
	open := func() {
		if document, ok := c.share.WriteSheets(key); ok {
			c.Browser.OpenPage(document)
		}
	}
	return div("choice", app.Span().Text(c.T(title)), namedGroup("buttons", c.T(title),
		c.Button("download-sheets", part, save).Class(when(!key, "primary")).Text(c.T(lang.Download, name())),
		maybe(c.share.SheetFormat() == export.SheetFormats[0], c.Button("print-sheets", part, open).Text(c.T(lang.SheetOpen))),
	))
}
