package lang

var italianTables = map[Phrase]string{
	badWeight:       "Riga {0}: `{1}` non è un peso. Scrivi un numero come `45`, `0,45`, `45%` o `1/3`.",
	negativeWeight:  "Riga {0}: il peso `{1}` è negativo.",
	longWeight:      "Riga {0}: il peso `{1}` ha più di {2} cifre, che è il limite.",
	bigDenominator:  "Riga {0}: con `{1}`, il denominatore comune dei pesi supera il limite di {2} cifre.",
	allZero:         "Dalla riga {0} in poi tutti i pesi sono 0. Almeno uno deve essere positivo.",
	noRows:          "Riga {0}: `{1}` è un’intestazione senza righe sotto. Aggiungi una riga per ogni simbolo.",
	missingWeight:   "Riga {0}: `{1}` non ha un peso.",
	missingCodeword: "Riga {0}: `{1}` non ha una parola di codice.",
	missingSymbol: "Riga {0}: `{1}` non ha un simbolo. Per usare come simbolo uno spazio o una virgola, mettilo " +
		"fra virgolette.",
	repeatedSymbol: "Riga {0}: il simbolo `{1}` è già alla riga {2}.",
	extraCell: "La riga {0} ha più celle delle altre: `{1}`. Togli quella in più, oppure metti fra virgolette " +
		"un simbolo che contiene un separatore.",
	unevenLines: "La riga {0} non ha tante celle quante la riga dei simboli.",
	ambiguousNumber: "Riga {0}: in `{1}` il separatore può essere dei decimali o delle migliaia. Togli quello delle " +
		"migliaia, oppure aggiungi uno 0 dopo i decimali.",
	ambiguousComma: "Riga {0}: la virgola in `{1}` può essere decimale o un separatore. Usa il punto decimale, " +
		"oppure metti uno spazio dopo la virgola che separa.",
	tooManyRows: "Riga {0}: la tabella ha più di {2} simboli, che è il limite.",
	emptyCodeword: "Riga {0}: `{1}` è la parola vuota. È prefisso di ogni parola di codice, quindi un codice che la " +
		"contiene non è né prefisso né univocamente decodificabile.",
	onlyLengths:   "Riga {0}: i numeri come `{1}` sembrano lunghezze, non parole di codice.",
	missingLength: "Riga {0}: `{1}` non ha una lunghezza.",
	badLength:     "Riga {0}: `{1}` non è una lunghezza. Scrivi un numero intero fino a {2}.",
	allUnused:     "Dalla riga {0} in poi tutte le lunghezze sono 0, quindi nessun simbolo è usato.",
	totalOfWords:  "Riga {0}: `{1}` è escluso perché è la somma degli altri. Se è un simbolo, mettilo tra virgolette.",
	maybeTotal: "Riga {0}: `{1}` è letto come simbolo, anche se il suo peso è la somma degli altri. " +
		"Se è un totale, escludi la riga.",
	maybeCount: "Riga {0}: `{1}` è letto come peso, anche se è uguale al numero degli altri pesi. Se indica quanti " +
		"sono, escludi la riga.",
	maybeLengths: "I numeri come `{1}` alla riga {0} sono letti come parole di codice. Se sono lunghezze, " +
		"indicalo sotto la casella.",
	wrongLength: "Riga {0}: `{1}` non è la lunghezza della parola di codice accanto, che è usata così com’è scritta.",
	morseMarks: "Riga {0}: i punti e le linee di `{1}` sono letti come gli stessi segni delle righe " +
		"precedenti.",
	otherReading:  "La tabella si può leggere in più modi.",
	skippedNumber: "Riga {0}: `{1}` è escluso, anche se potrebbe far parte della tabella.",
	oddSymbol:     "Riga {0}: `{1}` è letto come simbolo, anche se potrebbe essere altro.",
	oddCodeword: "Riga {0}: `{1}` è letta come parola di codice, anche se ha un carattere diverso dagli altri. " +
		"Cerca un refuso, come O per 0 o l per 1.",
	otherKind:     "Riga {0}: è usata la colonna con `{1}`, anche se sembra contenere valori di altro tipo.",
	oneSymbol:     "Riga {0}: `{1}` è l’unico simbolo trovato, anche se il testo contiene altri numeri.",
	ExpectChoices: "un elenco di scelte, come sideways,c2:weight",
	decimalPoint:  "Riga {0}: il separatore in `{1}` è letto come decimale. Se indica le migliaia, toglilo.",

	Understood:      "{0} {0|simbolo|simboli} con {1}",
	Weights:         "pesi",
	Codewords:       "parole di codice",
	Lengths:         "lunghezze",
	ReadSideways:    "in orizzontale",
	SideBySide:      "da {0} tabelle affiancate",
	RowsSkipped:     "{0} {0|riga esclusa|righe escluse}",
	SeeGrid:         "Guarda come è stata letta",
	GridTitle:       "La tabella come è stata letta",
	Line:            "riga",
	Ignored:         "ignorata",
	ColumnRole:      "Che cosa contiene la colonna {0}",
	UseRow:          "{0}: usa questa riga",
	SkippedHeading:  "intestazione",
	SkippedCount:    "quanti sono",
	SkippedRemark:   "nota",
	SkippedByChoice: "esclusa",
	TurnTable:       "Ruota la tabella",
	TheseAreLengths: "Sono lunghezze",
	UndoChoices:     "Annulla le mie scelte",
	WhichReading:    "Qual è la lettura giusta?",
	IsItRight:       "Questa lettura è giusta? Se no, correggila qui sotto o nella casella.",
	ShownReading:    "{0} {0|simbolo|simboli}, come adesso",
	NamedInOrder:    "con nomi dati in ordine",
	ColumnsIgnored:  "{0} {0|colonna ignorata|colonne ignorate}",
	ReadItAs:        "Leggilo come {0}",
	ZeroWeight: "`{0}` ha peso 0. Riceve comunque una parola di codice, e questo può allungare le " +
		"altre: toglilo se non compare mai.",
	ZeroWeights: "{1} simboli, fra cui `{0}`, hanno peso 0. Ricevono comunque una parola di codice, e " +
		"questo può allungare le altre: togli quelli che non compaiono mai.",
	NotInMessage: "`{0}` non è nel messaggio. Ha comunque una parola di codice, quindi qui l’ottimo gli riserva un posto.",
	TwoSetsOfWeights: "La tabella delle parole di codice ha altri pesi. Sono usati quelli della casella dei " +
		"pesi.",
	SeparatorsSkipped: "{0} {0|spazio o virgola|spazi o virgole} del messaggio non {0|è|sono} nella " +
		"tabella, e non {0|viene codificato|vengono codificati}.",
	SampleInstead: "{0} Quindi queste cifre sono di un messaggio inventato.",
	SampleIsStart: "Queste cifre sono quelle dei primi {0} simboli del messaggio.",
}
