package exercise

import (
	"slices"
	"strings"

	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
)

// A Form is the sort of answer that a question takes.
type Form int

// The forms. All but Codewords have one right answer.
const (
	Text Form = iota
	Number
	OneOf
	Codewords
)

// A Question is one thing that is asked, with its key and its working.
type Question struct {
	Ask, Hint lang.Message
	Form      Form
	Choices   []Choice // for OneOf

	Key     string       // a right answer, as it could be typed
	Answer  lang.Message // the same, for a reader
	Working []Step

	// For Number:
	Value  exact.Number
	Places int // the fewest that it may be rounded to, or 0 if it must be exact
	also   []exact.Number

	mark func(answer string, language lang.Language) Mark
}

// Lettered puts (a) or (b) before a text about one of some questions, if there are several.
func Lettered(questions []Question, index int, text lang.Message) lang.Message {
	if len(questions) == 1 {
		return text
	}
	return lang.SheetPart.With(string(rune('a'+index)), text)
}

// A Choice is an answer that is picked. Value is its form in a link.
type Choice struct {
	Value string
	Name  lang.Message
}

// A Step is a sentence of the working, and perhaps a table after it.
type Step struct {
	Text  lang.Message
	Table Table
}

func say(phrase lang.Phrase, args ...any) Step { return Step{Text: phrase.With(args...)} }

// A Grade is what an answer gets.
type Grade int

// The grades.
const (
	Unanswered Grade = iota
	Unreadable
	Unfinished // right as far as it goes, which is wrong once it is handed in
	Wrong
	Right
)

// A Mark is a grade with its reason: the likely slip, or why the answer cannot be read.
type Mark struct {
	Grade Grade
	Why   lang.Message
}

func wrong(slip lang.Phrase, args ...any) Mark     { return Mark{Wrong, slip.With(args...)} }
func unreadable(why lang.Phrase, args ...any) Mark { return Mark{Unreadable, why.With(args...)} }

// Mark marks the whole of an answer. The language settles a number such as 224,000.
func (q Question) Mark(answer string, language lang.Language) Mark {
	if strings.TrimSpace(answer) == "" {
		return Mark{}
	}
	return q.mark(answer, language)
}

// oneOf makes a question of choices. Slip says what is wrong with one of the others.
func oneOf(ask lang.Phrase, choices []Choice, right int, slip func(choice int) lang.Message) Question {
	return Question{
		Ask: ask.With(), Form: OneOf, Choices: choices, Key: choices[right].Value, Answer: choices[right].Name,
		mark: func(answer string, language lang.Language) Mark {
			answer = strings.Trim(plain(answer), " .!"+wrappers)
			switch at := slices.IndexFunc(choices, func(c Choice) bool {
				return strings.EqualFold(answer, c.Value) || strings.EqualFold(answer, c.Name.In(language))
			}); {
			case at < 0:
				return unreadable(lang.UnreadChoice)
			case at != right:
				return Mark{Wrong, slip(at)}
			}
			return Mark{Grade: Right}
		},
	}
}

func yesOrNo(ask lang.Phrase, yes bool, slip, hint lang.Phrase, working ...Step) Question {
	choices := []Choice{{"yes", lang.AnswerYes.With()}, {"no", lang.AnswerNo.With()}}
	q := oneOf(ask, choices, slices.Index([]bool{true, false}, yes), func(int) lang.Message { return slip.With() })
	q.Hint, q.Working = hint.With(), working
	return q
}
