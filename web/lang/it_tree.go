package lang

var italianTree = map[Phrase]string{
	ColumnSymbol:      "simbolo",
	ColumnCount:       "frequenza",
	ColumnWeight:      "peso",
	ColumnProbability: "freq. relativa",
	ColumnShare:       "quota",
	ColumnFixed:       "fissa",
	ColumnCodeword:    "parola di codice",
	ColumnBits:        "bit",
	ColumnDigits:      "cifre",
	ColumnLength:      "lunghezza",
	ColumnTotal:       "totale",

	TotalsTitle:      "Totali",
	FixedShort:       "Fissa",
	UTF8:             "UTF-8",
	ASCII:            "ASCII",
	ASCIIInBytes:     "ASCII (8 bit)",
	Converted:        "{0} ({1} cifre)",
	PerSymbol:        "{0} per simbolo",
	Saving:           "{1} *{0}*, {2}.",
	SavingTwice:      "{1} *{0}*: {2}, {3} in meno di {4}.",
	HuffmanNeeds:     "Huffman usa",
	HuffmanMean:      "La lunghezza media di Huffman è",
	HuffmanMeanBlock: "La lunghezza media per blocco è",
	UnderFixed:       "{0} in meno della lunghezza fissa",
	SameAsFixed:      "quanto la lunghezza fissa",
	EntropyFact:      "entropia: {0} per simbolo",
	LongestFact:      "lunghezza massima: {0}",
	VarianceFact:     "varianza: {0}",
	HuffmansAverage:  "lunghezza media di Huffman: {0}*{1}*",
	AverageFact:      "lunghezza media: {0}*{1}*",
	TableNeeds:       "Per la tabella, Huffman usa",
	ForThisMessage:   "{0} per questo messaggio",
	CopyMessage:      "Copialo",
	AsDigits:         "Tutte le cifre",
	AsHex:            "Esadecimale",
	HexLeftOver:      "I bit che non riempiono una cifra esadecimale seguono così come sono.",
	SoFar:            "{0} finora",
	AfterStep:        "{0}, dopo il passo {1} di {2}",
	NoWeights:        "Questo è il tuo codice. Scrivi un messaggio per vedere quanto costa.",

	Two:          "due",
	Three:        "tre",
	Four:         "quattro",
	Five:         "cinque",
	LeafName:     "{0}\u00a0({1})",
	DummyName:    "una foglia fittizia\u00a0(0)",
	QueueCaption: "Coda con priorità, dal più leggero",
	JustMerged:   "appena fuso",
	GoNext:       "prossimi da fondere",
	StepZero: "*Passo 0 di {0}:* ogni simbolo è una foglia nella coda con priorità, dal più leggero. I prossimi " +
		"{1} sono evidenziati.",
	StepMerge:    "*Passo {0} di {1}:* i {2} più leggeri, {3}, si fondono in {4}.",
	StepTie:      "A parità di peso si poteva prendere {0}: quella scelta dà un altro albero, con lo stesso costo.",
	StepLast:     "Resta un solo albero, e i suoi cammini sono le parole di codice.",
	CostAtStart:  "Ogni fusione aggiunge una cifra a ogni simbolo sottostante, quindi costa il proprio peso.",
	CostOfOne:    "Costo finora: *{0}*",
	CostSoFar:    "Costo finora: {0} = *{1}*",
	CostByMerges: "Pesi delle fusioni: {0} = *{1}*",
	CostByDepths: "Peso × profondità: {0} = *{1}*",
	ThisStep:     "Altro su questo passo",
	Pseudocode:   "Pseudocodice",
	PseudoStart:  "coda ← una foglia per ogni simbolo",
	PseudoLoop:   "finché la coda ha più di un albero:",
	PseudoTake:   "estrai i {0} più leggeri",
	PseudoPut:    "reinseriscili uniti, con la loro somma",
	PseudoRead:   "leggi le parole di codice dalla radice",

	TableTitle:   "Tabella del codice",
	FindSymbol:   "Cerca un simbolo",
	NothingFound: "Nessun simbolo corrisponde.",
	MessageTitle: "Messaggio codificato",
	NoMessage: "Scrivi un messaggio accanto alla tabella, per vederlo nel codice a lunghezza variabile e in " +
		"quello a lunghezza fissa.",
	OnlyFileStart: "È mostrato solo l’inizio del file. I totali riguardano il file intero.",

	HeapTitle: "La coda come heap binario",
	HeapHow: "Uno heap tiene la coda in un vettore, qui disegnato come albero: la posizione i sta sopra le posizioni " +
		"2i e 2i + 1. Nessun elemento pesa più di quelli sottostanti, quindi il più leggero è in cima. Per estrarlo, " +
		"o per inserire una somma, basta risistemare un solo cammino.",
	HeapMore:    "Più in basso {0|c’è|ci sono} ancora {0} {0|elemento|elementi}.",
	HeapAtStart: "*All’inizio:* disporre le foglie a heap ha richiesto {0} {0|confronto|confronti}.",
	HeapAfter:   "*Dopo la fusione {0},* che ha richiesto {1} {1|confronto|confronti}: finora {2}.",
	HeapTotal: "Con n = {0} foglie, l’intera costruzione richiede *{1} {1|confronto|confronti}*, " +
		"cioè {2} × n log₂ n.",
	HeapWord:     "Heap binario",
	NLogN:        "n log₂ n",
	UnsortedList: "Lista non ordinata",
	HeapGrowth: "Un cammino dello heap ha circa log₂ n posizioni, quindi i confronti crescono come n " +
		"log n. Cercando ogni volta il minimo in una lista non ordinata crescono come n², accettabile solo per " +
		"n piccolo.",

	ChainTitle: "Catene di addizioni",
	ChainHow: "Scrivi in ordine crescente i pesi e tutte le somme delle fusioni (sottolineate): è " +
		"una catena di addizioni. Ogni ordine delle fusioni ne dà una. Per ogni k, quella di Huffman ha la " +
		"minima somma dei primi k termini.",
	ChainHeaviest: "Queste catene usano {0} simboli su {1}, i più pesanti.",
	YourChain:     "La tua catena",
	FirstK:        "somma dei primi k",
	ChainPrompt:   "Costruisci una tua catena: scegli {0} numeri da sommare, finché non ne resta uno.",
	ChainSame:     "*La tua catena ha gli stessi termini di quella di Huffman,* quindi è ottima.",
	ChainAlsoOptimal: "*Un’altra catena, anch’essa ottima:* per k\u00a0=\u00a0{0} supera quella di Huffman, " +
		"ma poi recupera. Entrambi i codici costano {1}.",
	ChainCostly: "*La tua catena non è ottima:* per k\u00a0=\u00a0{0} supera quella di Huffman, e il suo codice " +
		"costa {1} più dell’ottimo, {2}.",
	ChainExample: "Esempio: due catene ottime",

	PseudoStartDummies: "coda ← le foglie, anche quelle fittizie",
	SpareDigits: "I simboli sono meno delle {1} cifre, quindi ognuno ne riceve una sola. {0} {0|foglia " +
		"fittizia|foglie fittizie} di peso 0, in tratteggio, {0|occupa il ramo che avanza|occupano i rami che " +
		"avanzano}.",
	CheapButAmbiguous: "Il tuo codice costa meno di quello di Huffman solo perché è ambiguo. «Verifica un " +
		"codice» mostra una sequenza con due letture.",

	DistinctBlocks: "{0} {0|blocco|blocchi distinti}",
}
