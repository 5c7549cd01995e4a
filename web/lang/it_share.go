package lang

var italianShare = map[Phrase]string{
	Share:       "Condividi",
	ShareLink:   "Link",
	ShareEmbed:  "Incorpora",
	ShareExport: "Esporta",
	Close:       "Chiudi",
	Copy:        "Copia",
	Copied:      "Copiato.",
	CopyByHand:  "Qui la copia è bloccata. Il testo è selezionato: copialo tu.",
	LinkHolds:   "Questo link contiene i dati, le opzioni e il passo. La pagina non invia nulla a un server.",
	LocalAddress: "Questo indirizzo è locale, e per gli altri non funzionerà. Pubblica il sito su un server web, " +
		"e condividi da lì.",
	NetworkAddress: "Questo indirizzo funziona solo sulla tua rete locale.",
	QRCode:         "Codice QR del link",
	QRKey:          "Codice QR (Q)",
	EnlargeQR:      "A tutto schermo",
	NoQRLocal:      "Non c’è un codice QR, perché un telefono non può raggiungere un indirizzo di questo computer.",
	NoQRLong: "Non c’è un codice QR: questo link ha {0} caratteri, e oltre {1} il codice è troppo fitto per essere letto. " +
		"Un testo più breve, o la sua tabella dei pesi, dà un link più corto.",
	SingleFileIs:  ": tutto il playground in un solo file, che funziona senza rete.",
	SharesWeights: "Il link contiene la tabella dei pesi del file, non il file. L’albero è lo stesso.",
	LongLink: "Questo link ha {0} caratteri, e posta o chat potrebbero troncarlo. Per un testo lungo, la " +
		"scheda Tabella dà lo stesso albero con un link più corto.",
	PanelsLabel:     "Pannelli",
	BitsPanel:       "Bit",
	HeightLabel:     "Altezza",
	Preview:         "Anteprima della figura incorporata",
	Download:        "Scarica {0}",
	Print:           "Stampa la pagina",
	NothingToExport: "Sullo schermo non c’è nulla da esportare in questo formato.",
	SavingMayFail: "Se non viene salvato o stampato nulla, lo vieta la pagina da cui viene questa: " +
		"copia da qui, oppure incolla il link in una nuova scheda.",
	WhereTo:    "Dove va?",
	ToWebPage:  "Pagina web",
	ToPlatform: "Piattaforma didattica",
	ToSlides:   "Slide",
	ToNotebook: "Notebook",
	ToPaper:    "Stampa",
	WebPageAdvice: "Incollalo in HTML o Markdown. Mostra subito un’immagine, anche in stampa, e si " +
		"anima appena può.",
	PlatformAdvice: "Incollalo nell’editor HTML di Canvas o Moodle. Non contiene script, che verrebbero rimossi.",
	SlidesAdvice: "Incollalo in una slide di reveal.js: il telecomando ne scorre i passi, poi " +
		"prosegue. Per Beamer, vedi Esporta.",
	NotebookAdvice: "Eseguilo in una cella di codice di Jupyter.",
	PaperAdvice: "Incollalo in LaTeX, con il pacchetto tikz. Per altri programmi, in Esporta ci sono " +
		"SVG e PNG.",
	ThemeOfHost:     "come la pagina",
	TooManyOverlays: "I passi sono {0}, e una slide può averne al massimo {1}.",
	FirefoxRefuses:  "Firefox non apre un link di più di {0} caratteri.",
}
