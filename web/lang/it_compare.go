package lang

var italianCompare = map[Phrase]string{
	CompareVerdict: "Nessun codice prefisso per questi simboli batte Huffman: *{0}*.",
	CompareEntropy: "Sono {0} {2}, e l’entropia è {1}.",
	CompareEqual:   "Qui {1|lo eguaglia|lo eguagliano} {0}.",
	ComparePick:    "Scegli una riga per vedere l’albero e le parole di codice corrispondenti.",
	TaskEveryCode: "Calcola il costo del codice a lunghezza fissa e dei codici di Shannon, di Fano e di Huffman, e " +
		"confrontali con l’entropia.",
	PerSymbolWord:    "per simbolo",
	PerBlockWord:     "per blocco",
	EntropyWord:      "limite dell’entropia",
	ColumnCode:       "codice",
	ColumnMean:       "lungh. media",
	ColumnEfficiency: "efficienza",
	ColumnLongest:    "più lunga",
	ColumnKraft:      "somma di Kraft",
	Measure:          "{0}: *{1}*",
	ColumnSymbols:    "simboli, in ordine",
	ColumnCountUp:    "parole di codice, in sequenza",
	AboutHuffman:     "Si costruisce dal basso, fondendo gli alberi più leggeri finché non ne resta uno.",
	AboutCanonical: "Le lunghezze di Huffman, con le parole di codice assegnate in sequenza: si parte da tutti zeri, si " +
		"aggiunge uno per ogni simbolo e si accodano zeri quando la lunghezza cresce. Le lunghezze bastano a " +
		"ricostruire il codice, e un file ZIP memorizza solo quelle.",

	BlocksTitle:   "Blocchi: {0} per simbolo",
	BlockChoice:   "*{0} alla volta* {1}",
	BlockCount:    "{0} {0|parola|parole}",
	BlocksTooMany: "troppi",
	BlocksSkipped: "I codici più grandi vengono costruiti quando li scegli.",
	EntropyLine:   "entropia {0}",
	BlockRate:     "{0} a blocchi di {1}",
	BlockPlot:     "Lunghezza media per simbolo: {0}. L’entropia è {1}.",

	GzipDownload: "Scarica come .gz",
	GzipNeedsText: "In una tabella non c’è nulla da comprimere. Scrivi un testo o apri un file, per scaricarlo come " +
		".gz.",
	GzipShrinks:  "{0} byte *scendono a {1}*, cioè {2} in meno.",
	GzipOriginal: "Originale",
	GzipPacked:   ".gz",
	GzipWrapper:  "involucro",
	GzipTable:    "tabella del codice",
	GzipMessage:  "messaggio",
	GzipEndMark:  "marcatore di fine",
	GzipPadding:  "riempimento",
	GzipNote: "Il file contiene un codice di Huffman canonico per i byte, limitato a 15 bit, e nient’altro. " +
		"Qualsiasi gunzip lo apre: anche ZIP usa un codice così, dopo aver abbreviato le ripetizioni.",

	CodeFold:    "Le parole del codice scelto",
	ChosenCode:  "Il codice scelto",
	BlocksFold:  "Codificare più simboli alla volta",
	GzipFold:    "Comprimere un file vero",
	CostsMore:   "Qui costa {0} più di Huffman.",
	CostsNoMore: "Qui non costa più di Huffman.",
	HowFixed:    "Ogni simbolo riceve {0}, qualunque sia il suo peso.",
	HowShannon: "Un simbolo di frequenza relativa p riceve la lunghezza log 1/p, in base {2} e arrotondata " +
		"per eccesso.",
	ShannonRounds: "L’arrotondamento lascia rami inutilizzati.",
	ShannonExact:  "Ogni frequenza relativa è una potenza di 1/{0}, quindi non si arrotonda nulla e ogni ramo è usato.",
	ShannonAlone:  "Per un simbolo solo il risultato è 0, ma una parola di codice non può essere vuota.",
	HowFano: "Si costruisce dall’alto: si ordinano i simboli, si dividono in due parti di peso il più possibile " +
		"simile, e si ripete.",
	HowLimited: "Il codice meno costoso senza parole di codice più lunghe di {1}, trovato con package-merge.",
	LimitIsLoose: "Nessuna parola di codice di Huffman è più lunga di {1}, quindi le sue lunghezze restano e il limite " +
		"non costa nulla.",
	LimitBreaksTies: "Nessuna parola di codice di Huffman è più lunga di {1}, quindi il limite non costa nulla. " +
		"Alcune lunghezze sono comunque diverse da quelle di Huffman, perché questo metodo ha una sua regola per " +
		"i pesi uguali.",
	GzipDoesNotShrink: "*Così non si comprime:* {0} byte {0|diventa|diventano} {1}. Il messaggio ne occupa " +
		"{3}; involucro, tabella del codice e marcatore di fine ne aggiungono {2}.",

	BlocksProduct: "I simboli si suppongono indipendenti: la frequenza relativa di un blocco è il prodotto delle loro.",
	BlocksShareWaste: "La lunghezza media supera l’entropia al più di {0}, e un blocco di k simboli ripartisce " +
		"lo spreco: al più 1/k per ciascuno.",
	BlocksNoWaste: "I singoli simboli raggiungono già l’entropia, quindi con i blocchi non c’è nulla da " +
		"guadagnare.",
	BlocksRise: "*La linea sale da {0} a {1}.* A scendere sempre è solo il limite 1/k. Le lunghezze sono intere, e " +
		"qui si adattano alle frequenze relative meglio con {0} che con {1}.",
	BlocksTableGrows: "Il prezzo è la tabella, che passa da {0} parole di codice a {1} con blocchi di {2}. Occupa " +
		"memoria ma non va trasmessa: al ricevente bastano {0} pesi per ricostruirla.",
	TextBlocks: "Questi sono i blocchi presenti nei tuoi dati, e solo loro ricevono una parola " +
		"di codice.",
	BlocksDive: "*La linea scende sotto l’entropia,* che vincola solo i codici per singoli simboli: i blocchi " +
		"colgono quali simboli compaiono insieme. A {0} alla volta i dati formano {1} {1|blocco|blocchi}, di {2} " +
		"{2|tipo|tipi}. La tabella del codice riporta per esteso ogni tipo, quindi parte dei dati è finita nella " +
		"tabella.",
	TextBlocksRise: "*La linea sale da {0} a {1}.* Ogni dimensione taglia i dati in punti diversi, e un " +
		"blocco più lungo non è per forza più adatto.",
	BlocksBest:     "Contando la tabella, fra questi conviene *{0} alla volta*: {1}.",
	PlainIsShorter: "I dati senza alcun codice restano più corti: {0} bit, 8 per ogni byte.",
	TableEstimate: "La tabella è contata in un formato semplice: 8 bit per ogni byte di ogni tipo di " +
		"blocco, e 1 per ogni nodo dell’albero.",
	TableInDigits: "Quei bit sono convertiti in cifre in base {0}.",
}
