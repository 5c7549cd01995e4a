package api

import (
	"errors"
	"strings"

	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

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
	lines := []string{strings.Join(append(sentences, lang.ChooseReading.With(key).In(language)), " ")}
	for _, reading := range readings {
		lines = append(lines, "  "+lang.ReadingGives.With(key, reading.Choices.String(), reading.Sample).In(language))
	}
	return doubtError(strings.Join(lines, "\n"))
}
