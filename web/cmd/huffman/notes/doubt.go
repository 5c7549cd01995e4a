package notes

import (
	"fmt"
	"strings"

	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// Doubts returns a warning for each of a state's tables that may have been
// misread. It says why, and what the table was read as.
func Doubts(state link.State) (warnings []string) {
	if model.CheckSizes(state) != nil {
		return nil // it is refused, and not read
	}
	check := func(text link.Text, read func(link.Text) *table.Reading) {
		if text.Value == "" {
			return
		}
		r := read(text)
		if !r.Doubtful || r.Err != nil {
			return
		}
		warning := "the reading of this table is doubtful."
		for _, note := range lang.ExplainNotes(r.Notes) {
			warning += " " + note.In(state.Lang)
		}
		rows := strings.ReplaceAll(strings.TrimSpace(r.Frozen()), "\n", ", ")
		if short := fmt.Sprintf("%.200s", rows); short != rows {
			rows = short + "…"
		}
		warnings = append(warnings, warning+" It was read as "+rows)
	}
	check(state.Weights, model.WeightsTable)
	check(state.Code, model.CodeTable)
	return warnings
}
