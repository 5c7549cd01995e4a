package table

import (
	"slices"
	"strings"
	"unicode"
)

// A header in any language is known by its shape: words above numbers. These
// words are needed only where the shape leaves a doubt, such as which of three
// columns to read.
var (
	symbolWords = strings.Fields(`symbol symbols char chars character characters letter letters word words name byte
		simbolo simboli carattere caratteri lettera lettere parola parole nome
		símbolo symbole caractère carácter letra lettre zeichen buchstabe`)
	weightWords = strings.Fields(`weight weights count counts frequency frequencies freq occurrences
		probability probabilities prob peso pesi conteggio frequenza frequenze occorrenze probabilità probabilita
		frecuencia probabilidad fréquence poids probabilité häufigkeit anzahl gewicht wahrscheinlichkeit`)
	codewordWords = strings.Fields(`code codes codeword codewords huffman codice codici codifica código kode`)
	methodWords   = strings.Fields(`shannon fano canonical canonico canonica variable variabile`)
	fixedWords    = strings.Fields(`fixed fissa fisso`)
	limitedWords  = strings.Fields(`limited limitata limitato`)
	lengthWords   = strings.Fields(`length lengths len bits bit lunghezza lunghezze`)
	titleWords    = strings.Fields(`table exercise example problem question figure sheet homework lecture
		tabella esercizio esempio problema domanda figura foglio lezione`)
	totalWords = strings.Fields(`total totals sum totale somma tot σ ∑ summe gesamt suma`)
)

// mentions reports whether one of the words of a cell is in words.
func mentions(text string, words []string) bool {
	return slices.ContainsFunc(strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) }),
		func(word string) bool { return slices.Contains(words, word) })
}

// namesValues reports whether a cell names a column of weights or codewords.
func namesValues(c cell) bool {
	return mentions(c.text, weightWords) || mentions(c.text, codewordWords)
}

func isKnownWord(text string) bool {
	return mentions(text, slices.Concat(symbolWords, weightWords, codewordWords, titleWords, totalWords))
}

func isTotalName(symbol string) bool {
	return slices.Contains(totalWords, strings.ToLower(strings.TrimRight(symbol, ".:")))
}
