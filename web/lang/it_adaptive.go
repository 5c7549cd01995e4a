package lang

var italianAdaptive = map[Phrase]string{
	MethodFGK:         "Adattivo (FGK)",
	MethodVitter:      "Adattivo (Vitter)",
	Static:            "Statico",
	UseStatic:         "Usa il codice di Huffman statico",
	AlphabetLabel:     "Alfabeto noto a entrambe le parti, in ordine",
	AlphabetHint:      "Nessuno: si usa UTF-8",
	AdaptiveTreeTitle: "{0}: l’albero al simbolo {1} di {2}",
	ExampleFGK:        "Adattivo: aardvark",
	ExampleFGKNote:    "FGK fa crescere l’albero mentre trasmette: 38 bit, senza tabella.",
	ExampleVitter:     "Adattivo: il metodo di Vitter",
	ExampleVitterNote: "I nodi scorrono per tenere basso l’albero: profondità 4, contro 5 di FGK.",

	AdaptiveStart: "*Le due parti cominciano dallo stesso albero:* una sola foglia, {0}, detta NYT. Rappresenta ogni " +
		"simbolo non ancora trasmesso («not yet transmitted»).",
	SymbolOf: "*Simbolo {0} di {1}.*",
	SendFirst: "`{0}` è nuovo. NYT è la radice, quindi il suo cammino è vuoto: si invia solo la " +
		"codifica {2}, `{1}`.",
	SendNew:    "`{0}` è nuovo. Si invia il cammino fino a NYT, `{3}`, e poi la codifica {2}, `{1}`.",
	SendKnown:  "`{0}` ha già una foglia. Si invia il suo cammino, `{1}`.",
	ReadFirst:  "La radice è NYT, quindi si comincia da un simbolo nuovo: {2}, `{1}` è `{0}`.",
	ReadNew:    "`{3}` porta a NYT, quindi segue un simbolo nuovo: {2}, `{1}` è `{0}`.",
	ReadKnown:  "`{1}` porta a una foglia. Si scrive `{0}`.",
	InUTF8:     "in UTF-8",
	AsByte:     "come byte",
	InAlphabet: "nell’alfabeto di {0} simboli",
	NYTSplits: "*NYT si divide.* {0} diventa un nodo interno, con il nuovo NYT, {1}, sullo 0 e una " +
		"foglia per `{2}`, {3}, sull’1.",
	SwapNodes: "*Uno scambio:* {0} sale da {3}, e {1} scende da {4}. Il primo sta per crescere, quindi " +
		"prende il numero più alto fra i nodi del suo peso, {2}. Così i pesi restano in ordine.",
	SwapLeaves: "*Uno scambio:* {0} sale da {3}, e {1} scende da {4}. La prima sta per crescere, quindi " +
		"prende il numero più alto fra le foglie del suo peso, {2}. Così i pesi restano in ordine.",
	SlideLeaf: "*Uno scorrimento:* {0} sale da {1}, oltre {2} {2|nodo interno|nodi interni} di peso {3}. " +
		"Sta per pesare {4}, quindi deve avere un numero più alto. Poi cresce il suo nuovo padre.",
	SlideInner: "*Uno scorrimento:* {0} sale da {1}, oltre {2} {2|foglia|foglie} di peso {3}. Sta per pesare " +
		"anch’esso {3}, e a parità di peso i nodi interni seguono le foglie. Poi cresce il padre che aveva prima.",
	WeightsRise:         "*{1|Un peso cresce|I pesi crescono} di 1:* {0}.",
	RisesTo:             "{0} a {1}",
	SiblingWaits:        "Il fratello di NYT cresce per ultimo, per non superare il proprio padre.",
	AdaptiveEnd:         "Il messaggio è finito, e le due parti hanno questo stesso albero.",
	MovedUp:             "è salito",
	MadeWay:             "ha ceduto il posto",
	SentSoFar:           "Bit inviati: {0} su {1}",
	SpellingsUnderlined: "La codifica di un simbolo nuovo è sottolineata.",
	SentHint:            "Scegli un simbolo per andare al suo passo.",
	BitsTapeTitle:       "I bit, divisi in parole di codice",
	FlipBitHint:         "Fai clic su un bit per invertirlo, e guarda fin dove arriva il danno.",
	BitIsFlipped:        "*Il bit {0} è invertito:* al suo posto il ricevente legge `{1}`.",
	FlipMisleads: "*Il bit {0} è invertito.* Prima di esso {1|resta intatto|restano intatti} {1} " +
		"{1|simbolo|simboli}. Da lì l’albero del ricevente può differire da quello del mittente, e il danno può " +
		"non finire mai.",
	NodesTitle: "Nodi in ordine di numero",
	SiblingProperty: "La proprietà dei fratelli: i fratelli hanno numeri consecutivi, e un numero più alto " +
		"non ha mai un peso minore.",
	HalfUpdated: "A questo passo l’aggiornamento è ancora in corso.",

	AdaptiveWins:    "{0} invia *{1}*, {2} in meno di Huffman statico con la sua tabella.",
	AdaptiveLoses:   "{0} invia *{1}*, {2} in più di Huffman statico con la sua tabella.",
	AdaptiveTies:    "{0} invia *{1}*, come Huffman statico con la sua tabella.",
	StaticWithTable: "Statico, con tabella",
	SpeltOut:        "Non compresso",
	ColumnTelling:   "simboli o tabella",
	WhyCountTable: "Le parole del codice statico occupano {0}, ma non si possono decodificare senza la tabella, che " +
		"ne occupa altri {1}. Un codice adattivo non invia tabelle, e legge il messaggio una volta sola.",
	HowTableIsCounted: "La tabella è contata come la forma dell’albero, un bit per nodo ({0}), più la codifica di " +
		"{1} {1|simbolo|simboli} ({2} bit), che inviano anche i codici adattivi. Nessuna riga include un marcatore " +
		"di fine.",

	NoOneCode: "Un codice adattivo cambia dopo ogni simbolo, quindi non ha un’unica tabella di parole di codice.",
	AdaptiveNeedsMessage: "Un codice adattivo ricava i pesi da un messaggio, simbolo per simbolo, quindi con la " +
		"sola tabella non ha nulla da inviare. Scrivi un messaggio.",
	AdaptiveIsBinary: "FGK e il metodo di Vitter tengono i fratelli a coppie, quindi richiedono 2 cifre e non {0}. " +
		"Cambia «Cifre» nelle Opzioni.",
	AdaptiveNeedsSingles: "Un codice adattivo invia per esteso ogni simbolo nuovo, e il ricevente non saprebbe " +
		"dove finisce una parola o un blocco. Nelle Opzioni scegli caratteri o byte, uno per blocco.",
	AlphabetTooSmall: "L’alfabeto deve avere almeno due simboli. Aggiungine uno nelle Opzioni, oppure " +
		"svuotalo.",
	AlphabetRepeats: "L’alfabeto ripete `{0}` alla posizione {1}. Scrivi ogni simbolo una volta sola, " +
		"senza separatori.",
	AlphabetHasRange: "Ogni carattere dell’alfabeto è un simbolo, quindi `{0}` non è letto come un intervallo.",
	WriteOutRange:    "Usa l’intervallo {0}",
	AlphabetHasBlank: "L’alfabeto contiene uno spazio o un a capo, `{0}`. Conta come un simbolo, e può cambiare " +
		"i bit degli altri.",
	RemoveBlank: "Togli {0} dall’alfabeto",
	NotInAlphabet: "`{0}`, il simbolo {1} del messaggio, non è nell’alfabeto. Aggiungilo nelle Opzioni, " +
		"oppure svuota l’alfabeto.",
	TooManyToAdapt: "Il messaggio ha più di {0} simboli distinti, il limite per un codice adattivo. Prova " +
		"con i byte come simboli.",
	EndsInsideSymbol: "Il messaggio si interrompe al bit {0}, a metà di un cammino o di un simbolo nuovo.",
	SpellingNotUTF8: "Il simbolo nuovo che termina al bit {0} non è un carattere UTF-8. Controlla i bit, il " +
		"metodo e l’alfabeto.",
	SpeltAgain: "I bit fino al numero {0} annunciano `{1}` come nuovo, ma ha già una foglia. Controlla i " +
		"bit, il metodo e l’alfabeto.",
	WeightsUnused: "Un codice adattivo parte senza pesi, quindi invia i caratteri del messaggio e ignora " +
		"la tabella.",
	OnlyFirstSymbols: "Qui si inviano solo i primi {0} simboli, e tutti i valori si riferiscono a quelli.",
	SplitIntoCodePoints: "Alcuni caratteri sono fatti di più punti di codice. Ognuno di questi è un simbolo, perché " +
		"il ricevente non saprebbe dove finisce il carattere.",
}
