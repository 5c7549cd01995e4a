package lang

import "strings"

// A Phrase is a sentence in English, by which its translations are found. In it,
// {0} stands for the first argument, and {0|bit|bits} for a word that agrees with
// it. Text between stars is strong, and text between backquotes is code.
type Phrase string

// In returns the phrase as it is written in a language.
func (p Phrase) In(l Language) string {
	if text, has := l.translation().phrases[p]; has {
		return text
	}
	return string(p)
}

// With gives a phrase its arguments: anything that [Language.Write] takes.
func (p Phrase) With(args ...any) Message { return Message{p, args} }

// A Message is a phrase with its arguments, ready for any language. As an
// error, it is a refusal.
type Message struct {
	Phrase Phrase
	Args   []any
}

// A Style is the way in which a Span is set.
type Style int

// The styles.
const (
	Plain Style = iota
	Strong
	Code
)

// A Span is a stretch of a message in one style.
type Span struct {
	Text  string
	Style Style
}

// Spans writes the message in a language. Only the phrase is searched for
// marks, so an argument stays text whatever it holds.
// Plain spans, which may be empty, stand before, between and after the others.
func (m Message) Spans(l Language) (spans []Span) {
	rest := m.Phrase.In(l)
	for {
		at := strings.IndexAny(rest, "*`")
		if at < 0 {
			return append(spans, Span{m.fill(rest, l), Plain})
		}
		plain, mark := rest[:at], rest[at:at+1]
		styled, after, _ := strings.Cut(rest[at+1:], mark)
		spans = append(spans, Span{m.fill(plain, l), Plain}, Span{m.fill(styled, l), styles[mark]})
		rest = after
	}
}

var styles = map[string]Style{"*": Strong, "`": Code}

// fill puts the arguments in the slots of a stretch of the phrase.
func (m Message) fill(stretch string, l Language) string {
	text, rest, found := strings.Cut(stretch, "{")
	for found {
		var slot, following string
		slot, rest, _ = strings.Cut(rest, "}")
		following, rest, found = strings.Cut(rest, "{")
		text = m.addSlot(text, slot, l) + following
	}
	return text
}

// addSlot adds what a slot such as 0 or 0|bit|bits stands for to the text before it.
func (m Message) addSlot(before, slot string, l Language) string {
	number, words, agrees := strings.Cut(slot, "|")
	arg := m.Args[number[0]-'0']
	written := l.Write(arg)
	if agrees {
		one, many, _ := strings.Cut(words, "|")
		if written == "1" {
			return before + one
		}
		return before + many
	}
	if n, whole := arg.(int); whole && l.translation().beforeCount != nil {
		before = l.translation().beforeCount(before, n)
	}
	return before + written
}

// In writes the message in a language, without styles.
func (m Message) In(l Language) string {
	var text strings.Builder
	for _, span := range m.Spans(l) {
		text.WriteString(span.Text)
	}
	return text.String()
}

func (m Message) Error() string { return m.In(English) }

// IsZero reports whether there is no message.
func (m Message) IsZero() bool { return m.Phrase == "" }
