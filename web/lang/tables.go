package lang

import (
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/label"
)

// In these phrases {0} is the line, {1} the text at fault and {2} a number.
var (
	tableProblems = map[table.Problem]Phrase{
		table.BadWeight:       {"Line {0}: `{1}` is not a weight. Write a number such as 45, 0.45, 45% or 1/3.", "Riga {0}: `{1}` non è un peso. Scrivi un numero come 45, 0,45, 45% o 1/3."},
		table.NegativeWeight:  {"Line {0}: the weight `{1}` is negative.", "Riga {0}: il peso `{1}` è negativo."},
		table.LongWeight:      {"Line {0}: the weight `{1}` has more than {2} digits, which is the limit.", "Riga {0}: il peso `{1}` ha più di {2} cifre, che è il limite."},
		table.BigDenominator:  {"Line {0}: with `{1}`, the common denominator of the weights passes the limit of {2} digits.", "Riga {0}: con `{1}`, il denominatore comune dei pesi supera il limite di {2} cifre."},
		table.AllZero:         {"From line {0} on, every weight is 0. At least one must be more.", "Dalla riga {0} in poi tutti i pesi sono 0. Almeno uno deve essere positivo."},
		table.MissingWeight:   {"Line {0}: `{1}` has no weight.", "Riga {0}: `{1}` non ha un peso."},
		table.MissingCodeword: {"Line {0}: `{1}` has no codeword.", "Riga {0}: `{1}` non ha una parola codice."},
		table.MissingSymbol:   {"Line {0}: `{1}` has no symbol. To use a blank or a comma as a symbol, put it in quotes.", "Riga {0}: `{1}` non ha un simbolo. Per usare come simbolo uno spazio o una virgola, mettilo fra virgolette."},
		table.RepeatedSymbol:  {"Line {0}: the symbol `{1}` is already on line {2}.", "Riga {0}: il simbolo `{1}` è già alla riga {2}."},
		table.ExtraCell:       {"Line {0} has more cells than the others: `{1}`. Remove the extra one, or put a symbol with a separator in quotes.", "La riga {0} ha più celle delle altre: `{1}`. Togli quella in più, oppure metti fra virgolette un simbolo che contiene un separatore."},
		table.UnevenLines:     {"Line {0} does not have as many cells as the line of symbols.", "La riga {0} non ha tante celle quante la riga dei simboli."},
		table.AmbiguousNumber: {"Line {0}: `{1}` can be read with a decimal mark or with a thousands mark. Leave out a thousands mark, or add a 0 after the decimals.", "Riga {0}: in `{1}` il separatore può essere dei decimali o delle migliaia. Togli quello delle migliaia, oppure aggiungi uno 0 dopo i decimali."},
		table.AmbiguousComma:  {"Line {0}: the comma in `{1}` can be a decimal mark or a separator. Use a decimal point, or put a blank after a separating comma.", "Riga {0}: la virgola in `{1}` può essere decimale o un separatore. Usa il punto decimale, oppure metti uno spazio dopo la virgola che separa."},
		table.TooManySymbols:  {"Line {0}: the table has more than {2} symbols, which is the limit.", "Riga {0}: la tabella ha più di {2} simboli, che è il limite."},
	}

	tableNotes = map[table.Assumption]Phrase{
		table.Heading:      {"Line {0}, `{1}`, is taken as a heading.", "La riga {0}, `{1}`, è letta come intestazione."},
		table.TotalRow:     {"Line {0}, `{1}`, is taken as a total and left out. Put it in quotes if it is a symbol.", "La riga {0}, `{1}`, è letta come totale ed esclusa. Se è un simbolo, mettilo fra virgolette."},
		table.MadeUpNames:  {"The table has no symbols, so they are named in order.", "La tabella non ha simboli, quindi ricevono un nome in ordine."},
		table.DigitSymbols: {"Numbers such as `{1}` on line {0} are taken as symbols. If all are values, put them on one line, or one on each line.", "I numeri come `{1}` alla riga {0} sono letti come simboli. Se sono tutti valori, mettili su una riga sola, o uno per riga."},
		table.Column:       {"Several columns would do: the one with `{1}` on line {0} is used. Remove it to use another.", "Più colonne andrebbero bene: è usata quella con `{1}` alla riga {0}. Toglila per usarne un’altra."},
		table.DecimalPoint: {"Line {0}: the mark in `{1}` is read as a decimal mark. If it marks thousands, leave it out.", "Riga {0}: il separatore in `{1}` è letto come decimale. Se indica le migliaia, toglilo."},
		table.Thousands:    {"Line {0}: the marks in `{1}` are read as thousands marks.", "Riga {0}: i separatori in `{1}` sono letti come separatori delle migliaia."},
	}
)

// ExplainTable words an error in a table of weights or of codewords.
func ExplainTable(err error) Message {
	e, is := err.(table.Error)
	if !is {
		return Explain(err)
	}
	phrase, text, number := tableProblems[e.Problem], Excerpt(e.Text), e.Earlier
	switch e.Problem {
	case table.RepeatedSymbol:
		text = label.Visible(e.Text)
	case table.LongWeight:
		number = table.MaxDigits
	case table.BigDenominator:
		number = table.MaxDenominatorDigits
	case table.TooManySymbols:
		number = source.MaxSymbols
	}
	return phrase.With(e.Line, text, number)
}

// ExplainNotes words what the reader of a table assumed.
func ExplainNotes(notes []table.Note) []Message {
	const most = 4
	var messages []Message
	for i, note := range notes {
		// Headings are the only notes that repeat, and a long run of them says nothing more.
		if note.Assumption != table.Heading || i < most {
			messages = append(messages, tableNotes[note.Assumption].With(note.Line, Excerpt(note.Text)))
		}
	}
	return messages
}
