package export

import (
	"encoding/base64"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

const xmlHeader = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// moodle returns a report's quiz as Moodle XML. Each pool is a category, from which Moodle can draw
// a question. That is a Cloze question, which has all the parts of a problem in its text.
func moodle(r report.Report) string {
	var out strings.Builder
	out.WriteString(xmlHeader + "<quiz>\n")
	quiz := r.Parts[0].(report.Quiz)
	for _, pool := range quiz.Pools {
		category := xmlText("$course$/Huffman/" + quiz.Name + "/" + pool.Name)
		out.WriteString(`<question type="category"><category>` + category + "</category></question>\n")
		for _, q := range pool.Questions {
			text, feedback := moodleText{language: r.Language}, moodleText{language: r.Language}
			text.add(q.Text...)
			for _, blank := range q.Blanks {
				text.add(blank.Ask...)
				text.html += "<p>" + cloze(blank) + "</p>\n"
			}
			feedback.add(q.Working...)
			feedback.add(q.Solved)
			out.WriteString(`<question type="cloze">` + "\n<name>" + xmlText(q.Name) + "</name>\n" +
				text.element("questiontext") + feedback.element("generalfeedback") + "</question>\n")
		}
	}
	return out.String() + "</quiz>\n"
}

var clozeTypes = map[report.Reply]string{
	report.TypedText: "SHORTANSWER", report.TypedNumber: "NUMERICAL", report.OneChoice: "MULTICHOICE_H",
}

// cloze returns a blank as in {1:SHORTANSWER:=2.5~=2,5}.
func cloze(blank report.Blank) string {
	var answers []string
	for _, answer := range blank.Answers {
		text := answer.Text
		if answer.Right {
			text = "=" + text
		}
		if answer.OpenEnded {
			text += "*"
		}
		answers = append(answers, text)
	}
	return "{1:" + clozeTypes[blank.Reply] + ":" + strings.Join(answers, "~") + "}"
}

func xmlText(text string) string { return "<text>" + figure.Escape(text) + "</text>" }

// A moodleText is HTML with at most one tree. Moodle strips inline SVG, so the tree is a file beside it.
type moodleText struct {
	language   lang.Language
	html, file string
}

const treeAddress = "@@PLUGINFILE@@/tree.svg"

// asText keeps a user's symbol from starting a blank or the address of a file. Only our own markup has a bare quote.
var asText = strings.NewReplacer(`"`+treeAddress, `"`+treeAddress, "{", "&#123;", "@", "&#64;")

func (m *moodleText) add(parts ...report.Part) {
	h := &html{language: m.language, link: func(svg string) string {
		m.file = `<file name="tree.svg" path="/" encoding="base64">` + base64.StdEncoding.EncodeToString([]byte(svg)) + "</file>"
		return treeAddress
	}}
	write(h, m.language, parts...)
	m.html += asText.Replace(h.String())
}

func (m *moodleText) element(tag string) string {
	return "<" + tag + ` format="html">` + xmlText(m.html) + m.file + "</" + tag + ">\n"
}
