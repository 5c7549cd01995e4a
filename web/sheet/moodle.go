package sheet

import (
	"encoding/base64"
	"net/url"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report/figure"
)

// writeMoodle writes Moodle XML. Each question has a category that holds its
// variants, so that a quiz can draw one of them at random.
func writeMoodle(x exam) string {
	var out strings.Builder
	out.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n<quiz>\n")
	for i, first := range x.variants[0] {
		for j, q := range first.Questions {
			if q.Form == exercise.Codewords {
				continue
			}
			title := exercise.Lettered(first.Questions, j, exercise.Title(first.Kind).With()).In(x.language)
			category := withText("category", "$course$/Huffman/"+x.category()+"/"+title)
			out.WriteString(`<question type="category">` + category + "</question>\n")
			for number, variant := range x.variants {
				name := title + " – " + lang.SheetNumber.With(number+1).In(x.language)
				out.WriteString(x.moodleQuestion(name, variant[i], j))
			}
		}
	}
	return out.String() + "</quiz>\n"
}

// category names the exam by all that its problems depend on, so that two imports
// do not mix. Students see neither categories nor the names of questions.
func (x exam) category() string {
	ties := lang.MoodleWithTies
	if x.request.Unique {
		ties = lang.MoodleWithoutTies
	}
	size := lang.MoodleUsualSize.With()
	if x.request.Size != 0 {
		size = lang.MoodleSize.With(x.request.Size)
	}
	return lang.MoodleCategory.With(categorySeed(x.request.Seed), x.request.Level, size, ties).In(x.language)
}

// categorySeed writes a seed so that Moodle keeps it apart from any other. Moodle
// takes a slash for a subcategory, strips tags, and cuts a name at 255 characters.
func categorySeed(seed string) string {
	const longest = 100
	escaped := url.QueryEscape(seed)
	if len(escaped) > longest {
		return escaped[:longest] + "…" + check(seed)
	}
	return escaped
}

func withText(tag, text string) string {
	return "<" + tag + "><text>" + escape(text) + "</text></" + tag + ">\n"
}

// A moodlePen writes HTML, with its figures as files that go along with it.
type moodlePen struct {
	htmlPen
	files string
}

func (m *moodlePen) picture(d *figure.Drawing) {
	words := exercise.Describe(d).In(m.language)
	m.line(`<p><img src="@@PLUGINFILE@@/tree.svg" alt="`, escape(words), `" style="max-width: 100%; height: auto"></p>`)
	m.files = `<file name="tree.svg" path="/" encoding="base64">` +
		base64.StdEncoding.EncodeToString([]byte(figure.SVG(d, words))) + "</file>"
}

func (m *moodlePen) element(tag string) string {
	return "<" + tag + ` format="html"><text>` + escape(m.String()) + "</text>" + m.files + "</" + tag + ">\n"
}

func (x exam) moodleQuestion(name string, e *exercise.Exercise, index int) string {
	q := e.Questions[index]
	text, feedback := &moodlePen{}, &moodlePen{}
	text.language, feedback.language = x.language, x.language
	text.text(e.Task)
	text.table(e.Given)
	if e.Figure != nil {
		text.picture(e.Figure.Draw(x.language))
	}
	text.text(q.Ask)
	if working(&feedback.htmlPen, q); e.Solved != nil && index == len(e.Questions)-1 {
		feedback.picture(e.Solved.Draw(x.language))
	}
	answer := func(fraction, text, more string) string {
		return `<answer fraction="` + fraction + `"><text>` + escape(text) + "</text>" + more + "</answer>\n"
	}
	var kind, answers string
	switch {
	case q.Form == exercise.Number && q.Places == 0:
		text.text(lang.MoodleNumber.With())
		kind, answers = "numerical", answer("100", q.Key, "<tolerance>0</tolerance>")
	case q.Form == exercise.Number:
		text.text(lang.MoodleDecimal.With())
		kind, answers = "shortanswer", "<usecase>0</usecase>\n"
		for _, pattern := range x.decimals(q) {
			answers += answer("100", pattern, "")
		}
	case q.Form == exercise.OneOf:
		kind = "multichoice"
		answers = "<single>true</single>\n<shuffleanswers>0</shuffleanswers>\n<answernumbering>abc</answernumbering>\n"
		for _, choice := range q.Choices {
			fraction := "0"
			if choice.Value == q.Key {
				fraction = "100"
			}
			answers += answer(fraction, choice.Name.In(x.language), "")
		}
	default:
		text.text(lang.MoodleText.With())
		kind, answers = "shortanswer", "<usecase>0</usecase>\n"+answer("100", q.Key, "")
		if spaced := q.Answer.In(x.language); spaced != q.Key {
			answers += answer("100", spaced, "")
		}
	}
	return `<question type="` + kind + `">` + "\n" + withText("name", name) + text.element("questiontext") +
		feedback.element("generalfeedback") + "<defaultgrade>1</defaultgrade>\n" + answers + "</question>\n"
}

// decimals lists the right answers to a question that may be rounded, with a point
// and with a comma. A numerical question would read the mark by the student's
// interface language, and 2,33 as 233 in English. Moodle shows the first as the key.
func (x exam) decimals(q exercise.Question) (patterns []string) {
	most := q.Places + 2 // any further places are matched by a star
	for _, spelling := range q.Spellings(most) {
		whole, places, hasPoint := strings.Cut(spelling, ".")
		if len(places) == most {
			places += "*"
		}
		switch {
		case !hasPoint:
			patterns = append(patterns, whole)
		case x.language.Point() == ",":
			patterns = append(patterns, whole+","+places, whole+"."+places)
		default:
			patterns = append(patterns, whole+"."+places, whole+","+places)
		}
	}
	return patterns
}
