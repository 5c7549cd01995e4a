package exercise

import (
	"slices"
	"strings"
	"unicode"
)

// This file has what answers of every form share: the signs and the words
// that people put around them, in any of the page's languages.

// wrappers are the quotation marks and brackets that may stand around an answer or its parts.
const wrappers = "\"'`“”„‘’«»‹›()[]{}⟨⟩"

// links are the signs that join a name to its value.
const links = "=:→⇒↦"

// plain returns an answer in lower case, without the characters that cannot be
// seen, and with the wide forms of some keyboards as ASCII.
func plain(answer string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case '！' <= r && r <= '～':
			r += '!' - '！'
		}
		return unicode.ToLower(r)
	}, seen(answer))
}

// seen returns a text without the characters that cannot be seen.
func seen(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, text)
}

// labels may stand before a message or its digits, as in "the answer is: abc".
var labels = strings.Fields("the answer is message text word result decoded encoded encoding code bits digits " +
	"la il è risposta messaggio testo parola risultato decodificato codificato codifica codice bit cifre")

// withoutLabel returns what follows a label and its sign, or the whole answer if
// it has none. What the question gave is a label too, as in "abc = 01011".
func withoutLabel(answer, given string) string {
	answer = strings.NewReplacer("->", "→", "=>", "→").Replace(answer)
	at := strings.IndexAny(answer, links)
	if at < 0 {
		return answer
	}
	pieces := func(text string) []string {
		return strings.FieldsFunc(plain(text), func(r rune) bool { return r == ' ' || strings.ContainsRune(separators, r) })
	}
	label := pieces(answer[:at])
	isOther := func(word string) bool { return !slices.Contains(labels, word) }
	if slices.ContainsFunc(label, isOther) && strings.Join(label, "") != strings.Join(pieces(given), "") {
		return answer
	}
	return strings.TrimLeft(answer[at:], links)
}
