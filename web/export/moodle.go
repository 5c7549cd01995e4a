package export

import (
	"encoding/base64"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

// moodleTypes has the type of question for each reply, and the settings that go with it.
var moodleTypes = map[report.Reply]struct{ name, settings, perAnswer string }{
	report.TypedText:   {"shortanswer", "<usecase>0</usecase>\n", ""},
	report.TypedNumber: {"numerical", "", "<tolerance>0</tolerance>"},
	report.OneChoice: {"multichoice",
		"<single>true</single>\n<shuffleanswers>0</shuffleanswers>\n<answernumbering>abc</answernumbering>\n", ""},
}

// moodle returns a report's quiz as Moodle XML. Each pool is a category, from which Moodle can draw a question.
func moodle(r report.Report) string {
	var out strings.Builder
	out.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n<quiz>\n")
	quiz := r.Parts[0].(report.Quiz)
	for _, pool := range quiz.Pools {
		category := xmlText("$course$/Huffman/" + quiz.Name + "/" + pool.Name)
		out.WriteString(`<question type="category"><category>` + category + "</category></question>\n")
		for _, q := range pool.Questions {
			kind := moodleTypes[q.Reply]
			out.WriteString(`<question type="` + kind.name + `">` + "\n<name>" + xmlText(q.Name) + "</name>\n" +
				moodleHTML("questiontext", r.Language, q.Text) + moodleHTML("generalfeedback", r.Language, q.Feedback) +
				"<defaultgrade>1</defaultgrade>\n" + kind.settings)
			for _, answer := range q.Answers {
				fraction := "0"
				if answer.Right {
					fraction = "100"
				}
				if answer.OpenEnded {
					answer.Text += "*"
				}
				out.WriteString(`<answer fraction="` + fraction + `">` + xmlText(answer.Text) + kind.perAnswer + "</answer>\n")
			}
			out.WriteString("</question>\n")
		}
	}
	return out.String() + "</quiz>\n"
}

func xmlText(text string) string { return "<text>" + figure.Escape(text) + "</text>" }

// moodleHTML returns an element that holds parts as HTML. Moodle strips inline SVG, so a tree is a file beside it.
func moodleHTML(tag string, language lang.Language, parts []report.Part) string {
	file := ""
	h := &html{language: language, link: func(svg string) string {
		file = `<file name="tree.svg" path="/" encoding="base64">` + base64.StdEncoding.EncodeToString([]byte(svg)) + "</file>"
		return "@@PLUGINFILE@@/tree.svg"
	}}
	write(h, language, parts...)
	return "<" + tag + ` format="html">` + xmlText(h.String()) + file + "</" + tag + ">\n"
}
