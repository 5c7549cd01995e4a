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
	codewordWords = strings.Fields(`code codes codeword codewords huffman codice codici cod codifica código kode`)
	methodWords   = strings.Fields(`shannon fano canonical canonico canonica variable variabile`)
	variableWords = strings.Fields(`variable variabile var`)
	fixedWords    = strings.Fields(`fixed fissa fisso`)
	limitedWords  = strings.Fields(`limited limitata limitato`)
	lengthWords   = strings.Fields(`length lengths len lens bits bit lunghezza lunghezze longueur länge longitud`)
	bitWords      = strings.Fields(`bits bit`)
	titleWords    = strings.Fields(`table exercise example problem question figure sheet homework lecture
		tabella esercizio esempio problema domanda figura foglio lezione`)
	totalWords = strings.Fields(`total totals sum totale somma tot σ ∑ summe gesamt suma
		totali totaux totales totaal totalt somme soma gesamtergebnis gesamtsumme insgesamt eindtotaal summa razem celkem
		összesen yhteensä toplam итого итог всего сумма σύνολο 合計 合计 总计 總計 総計 합계 총합계`)
	statisticWords = strings.Fields(`entropy average avg mean expected efficiency redundancy variance ratio compression
		savings kraft dtype entropia media medio efficienza ridondanza varianza compressione entropie moyenne`)
	cumulativeWords = strings.Fields(`cumulative cumulated cum cdf running cumulata cumulativa cumulate`)
	unitWords       = strings.Fields(`bit bits time times volta volte occurrences`)
	linkWords       = strings.Fields(`of for di per`)
	sizeWords       = strings.Fields(`n size len length count total num`)
	// restWords name one more symbol, which stands for all that are not listed.
	restWords    = strings.Fields(`other others rest else altro altri altre resto autres andere otros`)
	controlNames = strings.Fields(`eof eos eot eob end nul null esc del`)
	// blankNames has the names of the space, the line break, the carriage return and the tab.
	blankNames = [...][]string{
		strings.Fields(`sp spc space blank whitespace spazio espace espacio espaço leerzeichen
			spatie пробел ␣ ␠ ⎵`),
		strings.Fields(`lf nl eol newline linefeed linebreak acapo ␊ ␤ ⏎ ↵`),
		strings.Fields(`cr carriagereturn ␍`),
		strings.Fields(`tab ht tabulazione ␉ ⇥`),
	}
)

// mentions reports whether one of the words of a cell is in words.
func mentions(text string, words []string) bool {
	for word := range strings.FieldsFuncSeq(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) }) {
		if slices.Contains(words, word) {
			return true
		}
	}
	return false
}

// words returns what a header calls the values of a kind.
func (k Kind) words() []string {
	return [...][]string{OfWeights: weightWords, OfCodewords: codewordWords, OfLengths: lengthWords}[k]
}

// isNamedBy reports a header of the values of a kind.
func (k Kind) isNamedBy(name string) bool {
	return k == OfWeights && mentions(name, weightWords) || k == OfLengths && namesLengths(name) ||
		k == OfCodewords && (namesCodewords(name) || mentions(name, fixedWords))
}

// namesCodewords reports a header such as "Huffman" or "variable-length codeword", but
// not "code length".
func namesCodewords(text string) bool {
	return mentions(text, limitedWords) || (mentions(text, codewordWords) || mentions(text, methodWords)) &&
		!namesLengths(text)
}

// namesLengths reports a header such as "code length", but not "fixed-length code".
func namesLengths(text string) bool {
	return mentions(text, lengthWords) && !mentions(text, fixedWords) && !mentions(text, limitedWords) &&
		!mentions(text, variableWords)
}

// isShareName reports a header such as "p" or "p(x)".
func isShareName(text string) bool {
	return startsWithAny(text, "pPfFwW%") && (len(text) == 1 || text[1:] == "i" || startsWithAny(text[1:], "(_"))
}

// namesSymbols reports a header such as "letter", but not "code word" or "letter count".
func namesSymbols(text string) bool { return mentions(text, symbolWords) && !isValueName(text) }

// namesValues reports whether a cell names a column of weights or codewords.
func namesValues(c cell) bool {
	return mentions(c.text, weightWords) || mentions(c.text, codewordWords)
}

func isKnownWord(text string) bool {
	return some([][]string{symbolWords, weightWords, codewordWords, titleWords, totalWords},
		func(words []string) bool { return mentions(text, words) })
}

func isTotalName(symbol string) bool {
	return slices.Contains(totalWords, strings.ToLower(strings.TrimRight(symbol, ".:")))
}

// namesTotal also reports "Grand Total" and "Totale complessivo".
func namesTotal(label string) bool {
	return isTotalName(label) || strings.Contains(label, " ") && mentions(label, totalWords)
}

// namesStatistic reports a label such as "Entropy" or "Total bits".
func namesStatistic(label string) bool {
	return mentions(label, statisticWords) || mentions(label, lengthWords) && mentions(label, totalWords)
}

// bareName returns a name such as <Line feed> in small letters, without brackets and blanks.
func bareName(text string) string {
	if len(text) > 20 {
		return ""
	}
	return strings.ToLower(strings.ReplaceAll(strings.Trim(text, "<>[]()"), " ", ""))
}

// blankNamed returns the blank that a name such as SP stands for, or "".
func blankNamed(text string) string {
	name := bareName(text)
	for i, names := range blankNames {
		if slices.Contains(names, name) {
			return " \n\r\t"[i : i+1]
		}
	}
	return ""
}

// isEmptyWord reports the signs that textbooks use for a word of no digits.
func isEmptyWord(text string) bool {
	return text == "ε" || text == "ϵ" || text == "λ" || text == "Λ"
}

func isValueName(name string) bool {
	return mentions(name, weightWords) || namesCodewords(name) || namesLengths(name)
}

func isBareValueName(c cell) bool { return !c.quoted && isValueName(c.text) }
