package lang

var italianFiles = map[Phrase]string{
	ChooseFile:     "Scegli un file",
	AnotherFile:    "Un altro file…",
	DropHere:       "Rilascia il file per aprirlo. Resta nel tuo browser.",
	FileStart:      "L’inizio del file",
	EncodingLabel:  "Codifica",
	Automatic:      "automatica",
	ChooseEncoding: "Scegli…",
	ReadAsTable:    "Leggi come tabella",
	ReadAsText:     "Leggi come testo",
	ReadAsBytes:    "Leggi come byte",
	ReadInEncoding: "Leggi come {0}",
	ReadingFile:    "Lettura di {0}",
	PackingFile:    "Compressione di {0}",
	Cancel:         "Annulla",
	RawBytes:       "Byte grezzi",
	ForFileStart:   "Solo per i primi {0} simboli del file: {1}",

	ReadTable:  "{0} è stato letto come tabella.",
	ReadBinary: "{0} non è letto come testo, quindi i simboli sono i suoi byte.",
	ReadSpreadsheet: "{0} è un foglio di calcolo, quindi i simboli sono i suoi byte e non le sue celle. Per usare le " +
		"celle, incollale nella scheda Tabella, oppure salvale come CSV e apri quel file.",
	ReadDocument: "{0} è un documento, quindi i simboli sono i suoi byte e non le sue parole. Per usarne il testo, " +
		"incollalo nella scheda Testo. Le celle di una tabella si possono incollare nella scheda Tabella, o salvare come CSV.",
	LineEndsRead: "Ogni fine riga di {0} conta come un solo ↵.",
	NotInEncoding: "{0} non è {1} valido: la riga {2} contiene byte che non hanno senso in questa codifica. Scegli la " +
		"codifica del file, oppure leggilo come byte.",
	MaybeWindows1252: "{0} Un CSV di Excel è spesso in Windows-1252.",
	FileHasZeros: "{0} contiene byte nulli, quindi non è un semplice testo in {1}. Leggilo come byte oppure, se è un " +
		"testo in UTF-16, scegli quella codifica.",
	TableFileTooLong: "{0} ha {1} byte, e una tabella può avere al massimo 1 MiB (1.048.576 byte). Togli righe o " +
		"colonne, oppure leggilo come testo per contarne i caratteri.",

	NoWeightsToLink: "Un link non può contenere un file, solo la sua tabella dei pesi, e questo file non ne ha ancora una. " +
		"Condividilo quando compare il suo albero.",
	WeightsTooLongToLink: "Un link non può contenere un file, e la tabella dei pesi di questo supera il limite di 1 MiB. " +
		"Scegli simboli più corti, oppure esporta la tabella.",
	SharesFileStart: "Il link contiene solo l’inizio del file, cioè la parte che viene inviata qui.",

	UndoInput:    "Annulla",
	RedoInput:    "Ripristina",
	FileGone:     "Qui l’input era il file {0}. Ricaricando la pagina i file si perdono: sceglilo di nuovo.",
	TextIsTable:  "Sembra una tabella, ma viene codificata come un testo.",
	ReadingFirst: "Prima di condividere questa tabella, indica come leggerla.",
	SharesStaticCode: "Un codice adattivo ha bisogno del file stesso, che un link non può contenere. Questo link apre " +
		"invece l’albero statico di Huffman per le frequenze del file.",
}
