package sheet

import (
	"net/url"
	"strings"

	"huffman-playground/web/lang"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report"
)

// Quiz returns the exam for a course platform, with the working as feedback. A question
// that asks for a whole code is left out, since it has many right answers.
func (x *Exam) Quiz() (report.Report, error) {
	quiz := report.Quiz{Name: x.name()}
	for i, first := range x.variants[0] {
		for j, q := range first.Questions {
			if q.Form == exercise.Codewords {
				continue
			}
			pool := report.Pool{Name: exercise.Lettered(first.Questions, j, exercise.Title(first.Kind).With()).In(x.language)}
			for number, variant := range x.variants {
				name := pool.Name + " – " + lang.SheetNumber.With(number+1).In(x.language)
				pool.Questions = append(pool.Questions, x.quizQuestion(name, variant[i], j))
			}
			quiz.Pools = append(quiz.Pools, pool)
		}
	}
	if quiz.Pools == nil {
		return report.Report{}, lang.SheetNoMoodle.With()
	}
	r := x.document(lang.ShareSheets)
	r.Parts = []report.Part{quiz}
	return r, nil
}

// name names the exam by all that its problems depend on, so that two imports do not mix.
// Students do not see it.
func (x *Exam) name() string {
	// Moodle takes a slash for a subcategory, strips tags, and cuts a name at 255 characters.
	const longest = 100
	seed := url.QueryEscape(x.request.Seed)
	if len(seed) > longest {
		seed = seed[:longest] + "…" + check(x.request.Seed)
	}
	ties := lang.MoodleWithTies
	if x.request.Unique {
		ties = lang.MoodleWithoutTies
	}
	size := lang.MoodleUsualSize.With()
	if x.request.Size != 0 {
		size = lang.MoodleSize.With(x.request.Size)
	}
	return lang.MoodleCategory.With(seed, x.request.Level, size, ties).In(x.language)
}

func (x *Exam) quizQuestion(name string, e *exercise.Exercise, index int) report.Question {
	q := e.Questions[index]
	out := report.Question{Name: name, Feedback: []report.Part{x.working(q)}}
	if e.Solved != nil && index == len(e.Questions)-1 {
		out.Feedback = append(out.Feedback, x.tree(e.Solved.Draw(x.language)))
	}
	key := []report.Answer{{Text: q.Key, Right: true}}
	var howToWrite lang.Phrase
	switch {
	case q.Form == exercise.OneOf:
		out.Reply = report.OneChoice
		for _, choice := range q.Choices {
			out.Answers = append(out.Answers, report.Answer{Text: choice.Name.In(x.language), Right: choice.Value == q.Key})
		}
	case q.Form == exercise.Number && q.Places == 0:
		howToWrite, out.Reply, out.Answers = lang.MoodleNumber, report.TypedNumber, key
	case q.Form == exercise.Number:
		howToWrite, out.Answers = lang.MoodleDecimal, x.decimals(q)
	default:
		howToWrite, out.Answers = lang.MoodleText, key
		if spaced := q.Answer.In(x.language); spaced != q.Key {
			out.Answers = append(out.Answers, report.Answer{Text: spaced, Right: true})
		}
	}
	out.Text = []report.Part{report.Say(e.Task), x.given(e), report.Say(q.Ask), report.Say(howToWrite.With())}
	return out
}

// decimals lists the right answers to a question that may be rounded, as texts with a point and with
// a comma. Moodle would read a number's mark by the student's interface language, and 2,33 as 233 in English.
func (x *Exam) decimals(q exercise.Question) (answers []report.Answer) {
	most := q.Places + 2 // any further places are not looked at
	marks := []string{".", ","}
	if x.language.Point() == "," {
		marks = []string{",", "."}
	}
	for _, spelling := range q.Spellings(most) {
		whole, places, hasPoint := strings.Cut(spelling, ".")
		if !hasPoint {
			answers = append(answers, report.Answer{Text: whole, Right: true})
			continue
		}
		for _, mark := range marks {
			answers = append(answers, report.Answer{Text: whole + mark + places, Right: true, OpenEnded: len(places) == most})
		}
	}
	return answers
}
