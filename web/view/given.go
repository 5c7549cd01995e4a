package view

import (
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
)

// This file has the input in words, for a document.

// PrintsMessage reports whether a document has all of a coding's message. If not, it has its start, and the counts.
func PrintsMessage(coding *model.Coding) bool {
	const mostBytes = 20_000
	return !coding.Partial && len(coding.Message) <= mostBytes
}

// Given describes the input: a text, or the symbols with their codewords or weights.
func Given(s *Screen) report.Part {
	const symbolsPerPage, charactersPerPage = 128, 400
	coding := s.Whole
	if coding.Block > 1 && !coding.Counted { // what was given is the table, and not its blocks
		single := s.Of
		single.Block, single.Method, single.Width = 1, link.Huffman, 0
		if table, err := model.New(single, nil); err == nil {
			coding = table
		}
	}
	under := func(title lang.Phrase, value func(symbol int) string) report.Part {
		return report.Paged{Length: len(coding.Symbols), Size: symbolsPerPage, Items: func(_, end int) report.Part {
			d := report.Digits{Title: title.With(), More: end < len(coding.Symbols)}
			for symbol := range end {
				d.Words = append(d.Words, report.Word{Label: coding.Labels.Of(symbol), Digits: value(symbol), Symbol: symbol})
			}
			return d
		}}
	}
	var parts []report.Part
	switch {
	case coding.OfLengths:
		parts = append(parts, under(lang.LengthsLabel, func(i int) string { return s.Language.Write(coding.Lengths[i]) }))
	case coding.Own && coding.Adaptive == nil:
		parts = append(parts, under(lang.CodeLabel, func(i int) string { return visibleDigits(coding.Code[i]) }))
	}
	if coding.Weighted && (!coding.Counted && !coding.OfMessage || !PrintsMessage(coding)) {
		parts = append(parts,
			under(lang.WeightsLabel, func(i int) string { return s.Language.Write(coding.Exactly(coding.Weights[i])) }))
	}
	if coding.Message != "" && (coding.Counted || coding.OfMessage || s.Shows(link.BitsPanel)) {
		text := report.Paged{Length: len(coding.Message), Size: charactersPerPage, Items: func(_, end int) report.Part {
			return report.Say(lang.CaptionedCode.With(lang.TextTab, Excerpt(coding.Message, end)))
		}}
		if !PrintsMessage(coding) {
			text.Most = charactersPerPage
		}
		parts = append(parts, text)
	}
	return report.Group(parts...)
}

// visibleDigits shows every digit of a codeword, however long it is.
func visibleDigits(codeword string) string {
	if strings.Trim(codeword, code.Digits) == "" {
		return codeword
	}
	var out strings.Builder
	for _, digit := range code.Split(codeword) {
		out.WriteString(label.Visible(digit))
	}
	return out.String()
}

// Excerpt returns the start of a text, with signs for the characters that cannot be seen.
func Excerpt(text string, mostCharacters int) string {
	var shown []string
	for char := range source.Split(text, source.Char) {
		if len(shown) == mostCharacters {
			return strings.Join(shown, "") + "…"
		}
		if char != " " {
			char = label.Visible(char)
		}
		shown = append(shown, char)
	}
	return strings.Join(shown, "")
}
