package widget

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/report"
)

// tools has the component of each [report.Tool].
var tools = map[report.ToolKind]func(Env) app.UI{}
