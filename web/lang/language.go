// Package lang holds every sentence of the page. The English files, en_*.go,
// name the phrases by topic, and each other language has the same files, translated.
package lang

import (
	"maps"
	"slices"
	"strings"
)

// A Language is one of the page's languages, by its BCP 47 tag. Any other value
// reads as English.
type Language string

// The languages that tests and defaults name.
const (
	English Language = "en"
	Italian Language = "it"
)

var translations = map[Language]*translation{
	English: &english,
	Italian: &italian,
}

type translation struct {
	name             string // in the language itself
	thousands, point string // the marks in a number
	phrases          map[Phrase]string
	// andBefore is the word for "and" where the first letter of a list's last item calls for another.
	andBefore map[byte]string
	// beforeCount mends the text that leads up to a whole number, where the number calls for another article.
	beforeCount func(text string, n int) string
}

var english = translation{name: "English", thousands: ",", point: "."}

// join puts the topics of a translation together.
func join(topics ...map[Phrase]string) map[Phrase]string {
	all := map[Phrase]string{}
	for _, topic := range topics {
		maps.Copy(all, topic)
	}
	return all
}

// All lists the page's languages in the order of their tags.
var All = slices.Sorted(maps.Keys(translations))

func (l Language) translation() *translation {
	if t, known := translations[l]; known {
		return t
	}
	return &english
}

// Name returns what the language calls itself.
func (l Language) Name() string { return l.translation().name }

// Point returns the language's decimal mark.
func (l Language) Point() string { return l.translation().point }

// LessonFile returns the name of the lesson in the language, which lies beside the page.
func (l Language) LessonFile() string {
	if l.translation() == &english {
		return "learn.html"
	}
	return "learn." + string(l) + ".html"
}

// Prefer returns the first of a browser's languages that the page speaks.
func Prefer(tags []string) Language {
	for _, tag := range tags {
		if base, _, _ := strings.Cut(strings.ToLower(tag), "-"); translations[Language(base)] != nil {
			return Language(base)
		}
	}
	return English
}
