package lang

var italianReport = map[Phrase]string{
	Captioned:     "{0}: {1}",
	CaptionedCode: "*{0}:* `{1}`",
	DecodedAs:     "Decodificato: *{0}*",
	TotalHeldBack: "Quanto costerà il codice? Calcolalo, oppure fai il primo passo.",

	ShareHandout:     "Dispensa",
	HandoutIntro:     "Il problema sullo schermo come documento: con la soluzione svolta, o con lo spazio per svolgerlo.",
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
	TaskConvention:   "{0} {1}.",
	TooManyToDraw:    "I passi sono {0}, troppi per disegnarli uno per uno.",
	TooManyToTell:    "Ne sono elencati {0}, dall’inizio.",

	Present:       "Presenta",
	EndPresenting: "Torna alla pagina (Esc)",
	WholeFigure:   "Tutta la schermata",
	ExportPreview: "Anteprima dell’immagine",

	NoSuchFormat:  "Il formato «{0}» non esiste. Scegline uno tra: {1}.",
	ChooseReading: "La lettura della tabella è incerta. Per sceglierne una, dai alla chiave `{0}` il suo valore:",
	ReadingGives:  "`{0}={1}` legge {2}",
}
