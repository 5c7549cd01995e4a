package lang

var italianReport = map[Phrase]string{
	Captioned:     "{0}: {1}",
	CaptionedCode: "*{0}:* `{1}`",
	Equation:      "{0}: {1} = *{2}*",
	DecodedAs:     "Decodificato: *{0}*",
	TotalHeldBack: "Quanto costerà il codice?",

	ShareHandout: "Dispensa",
	HandoutIntro: "Il problema sullo schermo come documento: con la soluzione svolta, o con lo spazio per svolgerlo.",
	HandoutOwed:  "Questa domanda è ancora aperta, quindi la dispensa è da compilare. Rispondi, o mostra la soluzione, per stampare anche quella.",
	HandoutStillOpen: "Questa domanda è ancora aperta. Chiedi la dispensa da compilare, oppure aggiungi `solution=1` al link " +
		"per la soluzione svolta.",
	HandoutBlank:     "Da compilare",
	HandoutNoProblem: "Per una dispensa serve un testo o una tabella con almeno un simbolo.",
	SolutionTitle:    "Codifica di Huffman: soluzione svolta",
	ProblemTitle:     "Codifica di Huffman: esercizio",
	HandoutName:      "Nome:",
	ProblemHeading:   "Problema",
	StepsHeading:     "Passo per passo",
	TreeHeading:      "L’albero",
	VersusFixed:      "Confronto con la lunghezza fissa",
	TaskHuffman:      "Costruisci l’albero di Huffman, una fusione alla volta, e ricava le parole di codice.",
	TaskMethod:       "Costruisci il codice con questo metodo e disegnane l’albero: *{0}*.",
	TaskLimit:        "Nessuna parola di codice può essere più lunga di {0}.",
	TaskOwn:          "Disegna l’albero di questo codice.",
	TaskEncode:       "Codifica il messaggio.",
	TaskCompare:      "Confronta il costo con quello di un codice a lunghezza fissa.",
	TaskDigits:       "Il codice ha {0} cifre.",
	HandoutTooLong: "Un codice adattivo dipende da tutto il messaggio, e questo è troppo lungo per una " +
		"dispensa. Usa un testo più breve.",
	TaskBlock:     "I simboli si codificano a blocchi di {0}.",
	TaskWidth:     "Il codice a lunghezza fissa ha parole di lunghezza {0}.",
	TaskEndsAtEOF: "Il messaggio finisce con `EOF`.",
	TaskAdaptive: "Il codice è adattivo ({0}). Un simbolo nuovo si invia come cammino fino a NYT seguito " +
		"dalla sua codifica; poi NYT si divide in NYT sullo 0 e il simbolo sull’1.",
	TaskSpellUTF8: "Un simbolo nuovo si codifica con i suoi byte in UTF-8, di 8 bit ciascuno.",
	TaskSpellByte: "Un simbolo è un byte, e se è nuovo si codifica con i suoi 8 bit.",
	TaskSpellByPlace: "Il suo k-esimo simbolo si codifica con il numero k − 1 su {0} bit se k ≤ {1}, altrimenti k " +
		"− {2} su {3} bit.",
	TaskConvention: "{0} {1}.",
	TooManyToDraw:  "I passi sono {0}, troppi per disegnarli uno per uno.",
	TooManyToTell:  "Ne sono elencati {0}, dall’inizio.",

	Present:       "Presenta",
	EndPresenting: "Torna alla pagina (Esc)",
	WholeFigure:   "Tutta la schermata",
	ExportPreview: "Anteprima dell’immagine",

	NoSuchFormat:  "Il formato «{0}» non esiste. Scegline uno tra: {1}.",
	ChooseReading: "Indica come leggere la tabella, con una di queste chiavi:",
	ReadingGives:  "`{0}={1}` la legge come {2}",
}
