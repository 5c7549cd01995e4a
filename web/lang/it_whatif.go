package lang

var italianWhatIf = map[Phrase]string{
	WeightOf:                 "peso di {0}",
	RangeBetween:             "Queste lunghezze restano ottime finché *{0}* pesa *da {1} a {2}*: tra {3} e {4} del totale.",
	RangeFrom:                "Queste lunghezze restano ottime finché *{0}* pesa *{1} o più*: almeno {2} del totale.",
	RangeAt:                  "Queste lunghezze sono ottime solo se *{0}* pesa *esattamente {1}*: {2} del totale.",
	RangeAll:                 "Queste lunghezze restano ottime qualunque sia il peso di *{0}*.",
	RangeNone:                "Nessun peso di *{0}* rende ottime queste lunghezze.",
	OneDigitFrom:             "Può avere {0} a partire da un peso di {1} ({2}).",
	HowManyEqual:             "Simboli equiprobabili",
	ExampleEquallyLikely:     "n simboli equiprobabili",
	ExampleEquallyLikelyNote: "Le lunghezze differiscono al più di 1. Scegli n sopra la tabella del codice.",

	OptimalFor:     "È ottimo, per esempio, con questi pesi: {0}.",
	OptimalForSome: "Esistono pesi interi con cui è ottimo.",
	UseWeights:     "Usa questi pesi",
	NeverOptimal: "Non è ottimo con nessuna scelta di pesi positivi: lascia inutilizzato il ramo `{0}`, e una " +
		"parola di codice potrebbe essere più corta.",
	NeverOptimalKraft: "Non è ottimo con nessuna scelta di pesi positivi: una somma di Kraft di {0} lascia spazio " +
		"a una parola di codice più corta.",

	OptimaTitle: "Quanti codici ottimi ci sono?",
	OptimaCount: "*I codici prefissi ottimi sono {0},* contando come diversi quelli con cifre diverse. L’algoritmo " +
		"di Huffman può produrne *{1}*.",
	OptimaAllHuffman: "*I codici prefissi ottimi sono {0},* contando come diversi quelli con cifre diverse. " +
		"L’algoritmo di Huffman può produrli tutti.",
	OptimaEndless: "*I codici prefissi ottimi sono infiniti,* perché un simbolo di peso 0 può avere una parola di " +
		"codice lunga a piacere. L’algoritmo di Huffman può produrne *{0}*.",
	OptimaHow: "Il primo fattore conta i modi di distribuire le lunghezze tra pesi uguali. Ciascuno degli altri " +
		"riguarda una lunghezza, dalla più corta: k simboli possono prendere n parole di codice libere in n × (n − " +
		"1) × … × (n − k + 1) modi.",
	LengthsAre:     "Lunghezze {0}",
	ShowTree:       "Mostra l’albero",
	MoreSets:       "Questi sono i primi {0} insiemi di lunghezze su {1}.",
	NotHuffmans:    "Un codice ottimo che l’algoritmo non può produrre",
	SeeWhyNot:      "Scopri perché",
	TooManyToCount: "Il calcolo si fa fino a {0} simboli, e qui sono {1}.",

	RootScale: "Le altezze sono la radice quadrata dello scarto dall’entropia, così si vedono anche gli scarti piccoli.",

	KeptTitle: "Questo codice su un’altra sorgente",
	KeepHow: "Conserva questo codice, poi cambia il testo o i pesi. I nastri mostreranno quanto costa sui nuovi " +
		"dati.",
	KeepCode:       "Conserva questo codice",
	DropKept:       "Scarta il codice conservato",
	KeptCode:       "Il codice conservato",
	KeptCostsMore:  "Il codice conservato richiede *{0}*, cioè {1} più del codice di Huffman di questi dati.",
	KeptCostsSame:  "Il codice conservato richiede *{0}*, quindi è ottimo per questi dati.",
	KeptLacks:      "*Il codice conservato non può scrivere questi dati:* non ha una parola di codice per {0}.",
	KeptUnread:     "Il codice conservato non si può leggere. {0}",
	KeptNotPrefix:  "Il codice conservato deve essere un codice prefisso, con parole di codice di al più {0} cifre.",
	KeptDigits:     "Il codice conservato ha {0} cifre diverse, e non si può confrontare con un codice che ne ha {1}.",
	TooManyToKeep:  "Si può conservare un codice di al più {0} parole, e questo ne ha {1}.",
	NameDivergence: "Di cui divergenza",
	NameWaste:      "Di cui rami inutilizzati",
	DivergenceHow: "K è la somma di Kraft delle parole di codice conservate che questi dati usano. Sono fatte per " +
		"una sorgente che dà a ogni simbolo la quota q = {0}^−ℓ ÷ K, mentre questi dati gli danno p.",
	ExampleWrongSource:     "Il codice dell’inglese sull’italiano",
	ExampleWrongSourceNote: "Il terzo nastro è un codice di Huffman costruito per l’inglese.",
}
