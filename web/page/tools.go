package page

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
)

// tools has the component of each [report.Tool].
var tools = map[report.ToolKind]func(Env) app.UI{
	report.SaveGzip:     saveGzip,
	report.Kinds:        kindsMenu,
	report.Tally:        tally,
	report.NextExercise: nextExercise(""),
	report.DueExercise:  nextExercise("primary"),
}

// saveGzip offers the input as a real compressed file.
func saveGzip(e Env) app.UI {
	return Div("buttons",
		e.Button("gzip", "", When(!e.Screen.Stale, e.Browser.SaveGzip)).Class("primary").Text(e.T(lang.GzipDownload)),
		e.Progress(true),
		e.Hint(When(e.Place.Confined, lang.SavingMayFail.With())))
}
