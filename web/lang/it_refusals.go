package lang

var italianRefusals = map[Phrase]string{
	OtherVersion: "Questo link ha il formato `v={0}`, mentre la pagina conosce il formato {1}. Potrebbe mancare " +
		"qualcosa.",
	BadValue:      "`{0}={1}` non è valido: {0} deve essere {2}.",
	ExpectRange:   "un numero intero da {0} a {1}",
	ExpectAtLeast: "un numero intero, almeno {0}",
	ExpectOneOf:   "uno fra {0}",
	ExpectSomeOf:  "un elenco scelto fra {0}",
	ExpectShort:   "lungo al massimo {0} byte",
	ExpectNumbers: "un elenco di numeri, come 4-5,1-2",
	BrokenCharacter: "Nel link, `{0}` contiene un carattere danneggiato, mostrato come �. Forse il link è stato " +
		"troncato.",
	LinkTooLong:    "Il valore `z` del link supera, una volta espanso, il limite di 1 MiB di testo.",
	LinkUnreadable: "Il valore `z` del link è danneggiato e illeggibile. Chiedi di nuovo il link.",
	LinkCutOff: "Il valore `z` del link è troncato o danneggiato. Se ne vede solo l’inizio, quindi l’albero può " +
		"differire da quello di chi l’ha inviato.",

	NeedsOptions: "L’argomento deve essere un oggetto con le chiavi di un link, come `text` o `weights`.",
	NeedsInput:   "Indica `text`, `weights` o `code`.",
	NeedsKey:     "Questa chiamata richiede `{0}`.",
	NeedsPlain:   "`{0}` deve essere una stringa o un numero.",
	NeedsBytes:   "L’argomento deve essere un Uint8Array.",
	NoTree:       "Con queste opzioni non c’è un albero da disegnare.",
	Unexpected:   "Qualcosa è andato storto: {0}",

	TextTooLong: "Questo testo ha {0} byte, e il limite per un testo digitato o in un link è 1 MiB (1.048.576 " +
		"byte). Aprilo come file.",
	FileTooLong: "{0} ha {1} byte, e il limite è 32 MiB (33.554.432 byte).",
	FileUnreadable: "Impossibile leggere {0}. Forse è una cartella, oppure è stato spostato o modificato: sceglilo " +
		"di nuovo.",
	NotCountedYet:  "Le frequenze del file non sono ancora state calcolate con queste opzioni.",
	tooManySymbols: "Ci sono più di {0} simboli distinti, che è il limite. Prova con simboli o blocchi più piccoli.",
	symbolTooLong:  "Un simbolo supera il limite di 1 MiB. Prova a usare come simboli i caratteri o i byte.",
	TooManyBlocks:  "{0} simboli presi a gruppi di {1} danno più blocchi del limite di {2}.",
	TreeTooDeep: "Questo albero avrebbe parole di codice di più di {0} cifre, che è il limite. Togli i pesi nulli, " +
		"oppure a parità di peso prendi il nodo più vecchio.",
	unknownSymbol:   "`{0}`, al carattere {1} del messaggio, non è nella tabella.",
	NotInBlocks:     "{0} Il messaggio deve essere fatto di blocchi interi di {1} simboli.",
	NoShannonLength: "`{0}` ha peso 0, quindi non ha una lunghezza di Shannon: log 1/p è infinito.",
	FanoIsBinary:    "Shannon–Fano divide in due, quindi vale solo per i codici binari.",
	LimitTooSmall: "Un limite di {0} {0|cifra|cifre} lascia posto a {1} parole di codice, ma i simboli sono {2}. Il " +
		"limite deve essere almeno {3}.",
	SumNotOne: "La somma di questi pesi è {0}, non 1. Lunghezza media ed entropia dividono ogni " +
		"peso per quella somma.",
	TooManyCodewords: "Le parole di codice sono {0}, e il limite è {1}.",
	CodewordTooLong:  "La parola di codice di `{0}` ha {1} cifre, e il limite è {2}.",
	TooManyDigits:    "Le parole di codice usano {0} cifre diverse, e ne sono ammesse solo {1}.",
	InWeights:        "Nei pesi: {0}",
	CountsDiffer: "{0|C’è|Ci sono} {0} {0|parola|parole} codice e {1} {1|peso|pesi}. Indica un peso per ogni " +
		"parola di codice, oppure cancella i pesi.",
	NoCodewordFor:   "`{0}` ha un peso ma non una parola di codice. Aggiungila, oppure cancella i pesi.",
	NoWeightFor:     "`{0}` ha una parola di codice ma non un peso. Aggiungilo, oppure cancella i pesi.",
	TooManyToRead:   "Le cifre sono {0}, e le letture si contano al massimo per {1}.",
	WordTooLong:     "Una parola ha {0} cifre, e il limite è {1}.",
	TooManyTerms:    "Sarebbero {0} parole, e il limite è {1}.",
	wrongDigit:      "La cifra in posizione {0} è `{1}`, che questo codice non usa.",
	unusedBranch:    "Alla cifra {0}, `{1}` prende un ramo che non porta a nessun simbolo.",
	cutShort:        "Il messaggio si interrompe alla cifra {0}: `{1}` è solo l’inizio di una parola di codice.",
	TooManyToEncode: "Il messaggio codificato avrebbe {0} cifre, e il limite è {1}.",
	TooManyKeys:     "Il link ha più di {0} chiavi, e le altre sono ignorate. In un testo, scrivi & come `%26`.",

	LengthsLabel: "Lunghezze delle parole di codice",
	LengthsPossible: "*Esiste un codice prefisso con queste lunghezze:* la somma di Kraft è {0}. È " +
		"mostrato quello canonico.",
	LengthsImpossible: "*Nessun codice prefisso ha queste lunghezze:* con {1} cifre la somma di Kraft è " +
		"{0}, maggiore di 1. Non le ha nemmeno un codice univocamente decodificabile.",
	LengthsOptimal: "Con questi pesi costano {0}, che è il minimo.",
	LengthsCostly:  "Con questi pesi costano {0}, mentre il codice migliore costa {1}.",
	TakenAsLengths: "La tabella ha lunghezze e non parole di codice, quindi il suo codice è quello canonico " +
		"per quelle lunghezze.",
	UnusedSymbols:      "{0} {0|simbolo ha|simboli hanno} lunghezza 0, e quindi nessuna parola di codice.",
	UnusedHasWeight:    "`{0}` ha un peso, ma la lunghezza 0 dice che non è mai usato.",
	ExampleLengths:     "Solo le lunghezze",
	ExampleLengthsNote: "La somma di Kraft è 1, quindi le parole di codice si assegnano in sequenza.",
	WidthLeast:         "la più corta",
	WidthASCII:         "7 (ASCII)",
	WidthByte:          "8 (un byte)",
	WidthUnicode:       "16 (Unicode)",
	WidthTooSmall: "Una lunghezza fissa di {0} lascia posto a {1} parole di codice, ma i simboli sono {2}. " +
		"Deve essere almeno {3}.",
}
