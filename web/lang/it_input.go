package lang

var italianInput = map[Phrase]string{
	UndoInput:    "Annulla",
	RedoInput:    "Ripristina",
	FileGone:     "Qui l’input era il file {0}. Ricaricando la pagina i file si perdono: sceglilo di nuovo.",
	TextIsTable:  "Sembra una tabella, ma viene codificata come un testo.",
	ReadingFirst: "Prima di condividere questa tabella, indica come leggerla.",
	SharesStaticCode: "Un codice adattivo ha bisogno del file stesso, che un link non può contenere. Questo link apre " +
		"invece l’albero statico di Huffman per le frequenze del file.",
}
