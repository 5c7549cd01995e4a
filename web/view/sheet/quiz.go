package sheet

import (
	"net/url"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/model"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/report"
)

// Quiz returns the exam for a course platform, with the working as feedback. A question
// that asks for a whole code is left out, since it has many right answers.
func (x *Exam) Quiz() (report.Report, error) {
	quiz := report.Quiz{Name: x.name()}
	for i, first := range x.variants[0] {
		pool := report.Pool{Name: exercise.Title(first.Kind).In(x.language)}
		for number, variant := range x.variants {
			q := x.quizQuestion(variant[i])
			q.Name = pool.Name + " – " + lang.SheetNumber.With(number+1).In(x.language)
			pool.Questions = append(pool.Questions, q)
		}
		if pool.Questions[0].Blanks != nil {
			quiz.Pools = append(quiz.Pools, pool)
		}
	}
	if quiz.Pools == nil {
		return report.Report{}, lang.QuizIsEmpty.With()
	}
	r := x.document(lang.QuizTitle)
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
	if x.request.Own {
		return lang.QuizOwnName.With(seed, x.request.Level, check(x.request.String())).In(x.language)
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

func (x *Exam) quizQuestion(e *exercise.Exercise) report.Question {
	out := report.Question{Text: []report.Part{report.Say(e.Task), x.given(e)}}
	asked := slices.DeleteFunc(slices.Clone(e.Questions), func(q exercise.Question) bool { return q.Form == exercise.Codewords })
	for i, q := range asked { // a whole code is asked for last, so the others keep their places
		ask := exercise.Lettered(asked, i, q.Ask)
		out.Blanks = append(out.Blanks, x.blank(e, i, ask))
		out.Working = append(out.Working, report.If(len(asked) > 1, report.Say(ask)), x.working(q))
	}
	if e.Solved != nil && len(asked) == len(e.Questions) {
		out.Solved = x.tree(e.Solved.Draw(x.language))
	}
	return out
}

// furtherPlaces is how many decimal places a platform looks at beyond those that are asked for.
const furtherPlaces = 2

func (x *Exam) blank(e *exercise.Exercise, index int, ask lang.Message) report.Blank {
	q := e.Questions[index]
	b := report.Blank{Answers: right(q.Key)}
	var howToWrite []lang.Message
	switch {
	case q.Form == exercise.OneOf:
		b.Reply, b.Answers = report.OneChoice, nil
		for _, choice := range q.Choices {
			b.Answers = append(b.Answers, report.Answer{Text: choice.Name.In(x.language), Right: choice.Value == q.Key})
		}
	case q.Form == exercise.Number && q.Places == 0:
		howToWrite, b.Reply = append(howToWrite, lang.QuizNumber.With()), report.TypedNumber
	case q.Form == exercise.Number:
		howToWrite, b.Answers = append(howToWrite, lang.QuizDecimal.With(q.Places+furtherPlaces)), x.decimals(q)
	case e.Kind == practice.Decode:
		howToWrite, b.Answers = typedMessage(e)
	default:
		howToWrite = append(howToWrite, lang.QuizText.With())
	}
	b.Ask = []report.Part{report.Say(ask), report.If(howToWrite != nil, report.Say(howToWrite...))}
	return b
}

func right(texts ...string) (answers []report.Answer) {
	for _, text := range texts {
		answers = append(answers, report.Answer{Text: text, Right: true})
	}
	return answers
}

// typedMessage says how a decoded message is written, and lists its right forms.
func typedMessage(e *exercise.Exercise) (howToWrite []lang.Message, _ []report.Answer) {
	names, standIns := typedNames(e.Coding)
	var message []string
	for _, symbol := range e.Message {
		message = append(message, names[symbol])
	}
	how, forms := lang.QuizText, []string{strings.Join(message, ""), strings.Join(message, " "), strings.Join(message, ", ")}
	if slices.ContainsFunc(names, func(name string) bool { return utf8.RuneCountInString(name) > 1 }) {
		how, forms = lang.QuizWords, forms[1:] // run together, they might spell another message too
	}
	return append([]lang.Message{how.With()}, standIns...), right(forms...)
}

// typedNames returns what a student types for each symbol. Platforms ignore case, trim blanks and give a meaning
// to many signs, so only letters and digits stand for themselves. Any other symbol gets a spare one, and a sentence.
func typedNames(c *model.Coding) (names []string, standIns []lang.Message) {
	names = make([]string, len(c.Symbols))
	isFree := func(name string) bool {
		return !slices.ContainsFunc(names, func(other string) bool { return strings.EqualFold(name, other) })
	}
	isSign := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	for i, symbol := range c.Symbols {
		if symbol == c.Labels.Of(i) && !strings.ContainsFunc(symbol, isSign) && isFree(symbol) {
			names[i] = symbol
		}
	}
	spares := strings.Split("23456789zyxwvutsrqponmkjihgfedcba", "") // more than [practice.MaxOwnSize], and none looks like a bit
	for i, symbol := range c.Symbols {
		if names[i] != "" {
			continue
		}
		names[i] = "_"
		if symbol != " " {
			names[i] = spares[slices.IndexFunc(spares, isFree)]
		}
		standIns = append(standIns, lang.QuizStandIn.With(names[i], c.Labels.Inline(i)))
	}
	return names, standIns
}

// decimals lists the right answers to a question that may be rounded, as texts with a point and with
// a comma. Moodle would read a number's mark by the student's interface language, and 2,33 as 233 in English.
func (x *Exam) decimals(q exercise.Question) (answers []report.Answer) {
	most := q.Places + furtherPlaces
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
