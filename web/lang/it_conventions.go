package lang

var italianConventions = map[Phrase]string{
	MethodCumulative: "Shannon (cumulativo)",
	HowCumulative: "La costruzione originale di Shannon: si ordinano i simboli per frequenza relativa " +
		"decrescente. Una parola di codice è data dalle prime cifre, in base {2}, della somma delle frequenze relative " +
		"che precedono il suo simbolo: log 1/p cifre, arrotondando per eccesso.",
	UnitToken:         "ciò che sta fra gli spazi",
	TiesSmallest:      "quello col simbolo minore",
	TiesLargest:       "quello col simbolo maggiore",
	TiesHigh:          "l’ultimo in lista (somme in alto)",
	TiesLow:           "l’ultimo in lista (somme in basso)",
	OrderLabel:        "I simboli sono elencati",
	OrderSorted:       "per punto di codice",
	OrderFirst:        "in ordine di comparsa",
	IgnoreLabel:       "Ignora",
	IgnoreCase:        "maiuscole",
	IgnoreBlanks:      "spazi",
	IgnorePunctuation: "punteggiatura",
	EndWithEOF:        "Termina con EOF, un simbolo di peso 1.",
	RuleIgnore:        "Ignora {0}.",
	RuleSteered:       "{0} {0|fusione è scelta|fusioni sono scelte} a mano.",

	flatNoMark: "Il carattere {0} dell’albero è `{1}`, dove serve uno 0 o un 1. Una foglia è il suo " +
		"segno seguito da un solo carattere.",
	flatCutShort: "L’albero si interrompe al carattere {0}: finisce prima che ogni nodo interno abbia " +
		"due figli.",
	flatLeftOver: "L’albero è completo prima del carattere {0}: da `{1}` in poi, il resto avanza. " +
		"Controlla l’ordine, e quale cifra segna una foglia.",
	flatNoChildren: "Il carattere {0} dell’albero, `{1}`, segna un nodo interno, ma in ordine posticipato " +
		"i suoi figli devono precederlo.",
	flatRepeated: "`{1}`, al carattere {0} dell’albero, è già su un’altra foglia.",
	FlatNeedsFull: "Si può linearizzare solo un albero binario in cui ogni nodo interno ha due figli, e " +
		"ogni simbolo è una foglia.",
	FlatNeedsCharacters: "`{0}` non è un solo carattere, quindi non può seguire il suo segno in un albero " +
		"linearizzato.",
	FlatOnlyApart: "`{0}` non è un solo carattere, quindi l’albero è scritto con la forma e le foglie " +
		"separate.",
	MethodTooDeep: "Questo metodo darebbe a `{0}` una parola di codice di {1} cifre, e il limite è {2}.",
	TextHasEOF:    "Il testo ha già il simbolo `EOF`, quindi non può terminare con un altro.",
	EOFInBlocks: "I blocchi di una tabella hanno delle frequenze relative, quindi `EOF` non può aggiungersi " +
		"con peso 1.",
	NoCodewordForEOF: "Il messaggio deve terminare con `EOF`, ma il codice non ha una parola di codice per " +
		"questo simbolo.",
	NoEOFInDigits: "Le cifre finiscono senza la parola di codice di `EOF`, quindi il messaggio potrebbe " +
		"essere incompleto.",
	BlockCutShort: "Il messaggio ha {0} {0|simbolo|simboli}, che non {0|forma|formano} blocchi interi di " +
		"{1}.",
	SteeringEnds: "La fusione scelta a mano per il passo {0} non è adatta a questi pesi. Da lì in poi " +
		"valgono le regole consuete.",
	AdaptiveHasNoEOF: "Un codice adattivo non conosce i simboli in anticipo, quindi `EOF` non può essere uno " +
		"di essi.",

	TooMuchSteering:  "Un link non può contenere altre scelte oltre a queste.",
	BookIsEmpty:      "Incolla ogni simbolo con la sua parola di codice.",
	BookNeedsWeights: "Inserisci prima il testo del libro o i suoi pesi.",
	BookCountDiffers: "Il libro ha {0} {0|parola|parole} di codice, e i dati hanno {1} {1|simbolo|simboli}.",
	NotInBook:        "`{0}` è nei dati, ma il libro non ha una parola di codice per questo simbolo.",
	OnlyInBook:       "Il libro ha una parola di codice per `{0}`, che non è nei dati.",

	ArrayNeedsMerges: "Il vettore elenca le fusioni di un albero di Huffman binario, e questo codice non ne " +
		"ha.",
	BytesNeedBits:    "Solo un codice di 0 e 1 si impacchetta in byte.",
	BytesNeedMessage: "Scrivi un messaggio per vederne i byte.",
	ColumnParent:     "padre",
	ColumnLeft:       "sinistro",
	ColumnRight:      "destro",
	OutputSame:       "*Il tuo output è uguale a quello della pagina.*",
	OutputDiffers:    "*La prima differenza ({0}):* tu hai `{1}`, la pagina ha `{2}`.",
	OutputStops:      "*Il tuo output si ferma troppo presto ({0}):* lì la pagina ha `{1}`.",
	OutputGoesOn: "*Il tuo output è troppo lungo ({0}):* continua con `{1}` dopo la fine di quello della " +
		"pagina.",
	OutputOtherTree: "Anche il tuo è un albero di Huffman, con altre scelte a parità di peso o altre cifre. " +
		"Incollalo in «Come nel mio libro», fra le Opzioni, per trovarne le regole.",
	OutputSameAs: "*Il tuo output è uguale a quello della pagina,* letto come «{0}».",
	OutputPadded: "Termina con {0} {0|zero|zeri} di riempimento.",
	OutputUnread: "*Il tuo output non si può leggere come «{0}»,* quindi non è stato confrontato.",
	OutputReadAs: "È stato letto come i byte `{0}`.",
	NotBytes:     "`{0}` ({1}) non è un byte in esadecimale, decimale o binario, oppure non torna con le righe precedenti.",
	NotABit:      "`{0}` ({1}) non è né 0 né 1.",
	NotASymbol:   "`{0}` ({1}) non è un simbolo dei dati.",
	NotARow:      "`{0}` ({1}) non ha i quattro numeri di un nodo: peso, padre, sinistro e destro.",
	InOutput:     "{0}; nel tuo output, {1}",
	atLine:       "riga {0}, carattere {1}",
	AtCharacter:  "carattere {0}",
	AtMark:       "segno {0}",
	AtLeaf:       "foglia {0}",
	AtBit:        "bit {0}",
	AtByte:       "byte {0}",
	AtCell:       "nodo {0}, colonna «{1}»",
	InCodeword:   "È dentro `{0}`, la parola di codice di `{1}`, che è il simbolo {2} del messaggio.",
	InPadding:    "È nel riempimento, che la pagina fa con degli zeri.",

	ConventionsTitle: "Le convenzioni di quale libro?",
	IgnoreNothing:    "niente",
	EndLabel:         "Un messaggio termina",
	EndNothing:       "col suo ultimo simbolo",
	EndEOF:           "con EOF, di peso 1",
	BookLabel:        "Come nel mio libro: incolla il suo codice",
	BookHint:         "I=0, S=11, M=100, P=101",
	BookUsual:        "*Le convenzioni consuete della pagina danno il codice del tuo libro.*",
	BookByRules:      "*Queste convenzioni danno il codice del tuo libro:*",
	BookByHand: "*È un codice di Huffman, ma nessuna regola fissa di questa pagina lo produce.* La " +
		"pagina può fare le stesse scelte, fusione per fusione.",
	BookByMethod:      "*Questo metodo dà il codice del tuo libro:* {0}.",
	BookReweighed:     "I pesi nella tabella del libro sostituiranno i tuoi dati.",
	BookNoFit:         "*L’algoritmo di Huffman non può dare questo codice,* comunque scelga a parità di peso.",
	TableHasCodewords: "La tabella ha anche delle parole di codice, che non sono quelle di questo albero.",
	BookUse:           "Mostra l’albero del mio libro",
	BookReplay:        "Ripercorri l’albero del mio libro",
	BookCheck:         "Scopri perché",

	StepReplayed:  "Queste fusioni portano al tuo codice, che quindi è un codice di Huffman.",
	StepTies:      "C’era parità di peso con {0}: ogni scelta ha lo stesso costo.",
	DummyShort:    "(fittizia)",
	TakeInstead:   "Fondi invece:",
	TakeAnother:   "Oppure:",
	TakeChoose:    "scegli…",
	SwapChildren:  "Scambia 0 e 1",
	SwapNextOrder: "Riordina le cifre",
	SwapHint:      "Su un nodo interno, ne scambia i figli.",
	Unsteer:       "Torna alle scelte consuete",

	CutZero: "*Passo 0 di {0}:* i simboli sono ordinati per peso decrescente. Ogni passo taglia una " +
		"parte in due, dove le metà hanno i pesi più vicini.",
	CutStep: "*Passo {0} di {1}:* il taglio dà 0 a `{2}` ({3}), e 1 a `{4}` ({5}).",
	CutTie:  "Un taglio dopo `{0}` è altrettanto equilibrato. La pagina prende il primo.",
	CutLast: "Ora ogni simbolo è da solo.",
	ShareZero: "*Passo 0 di {0}:* i simboli sono ordinati per frequenza relativa decrescente. Ognuno ricava " +
		"la sua parola di codice dalla somma delle frequenze relative che lo precedono.",
	ShareLength: "*Passo {0} di {1}:* `{2}` ha p = {3}, e −{4} p = {5}, quindi riceve {6}.",
	ShareDigits: "La somma che lo precede è {0}, che in base {1} è {2}: la sua parola di codice è `{3}`.",

	WorkingTitle:   "I calcoli: entropia, efficienza, riduzione della sorgente",
	ColumnEll:      "lunghezza ℓ",
	ColumnSum:      "somma",
	ColumnBefore:   "somma precedente",
	NameEntropy:    "Entropia",
	NameEfficiency: "Efficienza",
	NameRedundancy: "Ridondanza",
	NameRelative:   "Ridondanza relativa",
	NameVariance:   "Varianza",
	WorkingPerBlock: "Questi valori si riferiscono a un blocco. Per un simbolo, l’entropia è {0} e la " +
		"lunghezza media è {1}.",
	LeastBoth: "Fra tutti gli alberi di Huffman per questi pesi, questo ha *varianza minima e altezza " +
		"minima*.",
	LeastVariance: "Fra tutti gli alberi di Huffman per questi pesi, questo ha *varianza minima*, ma non " +
		"altezza minima.",
	LeastHeight: "Fra tutti gli alberi di Huffman per questi pesi, questo ha *altezza minima*, ma non " +
		"varianza minima.",
	LeastNeither: "Un altro albero di Huffman ha varianza e altezza minori: a parità di peso, prende il " +
		"nodo più vecchio.",
	ReductionTitle: "Riduzione della sorgente",
	ReductionHow: "Ogni colonna è la coda dopo un passo, dal peso maggiore. I pesi in fondo si sommano, " +
		"e una freccia porta la somma al suo posto. Una parola di codice è data dalle cifre che si incontrano " +
		"tornando dall’ultima colonna.",
	ReductionStep:     "passo {0}",
	ReductionTooLarge: "Il diagramma di riduzione della sorgente si disegna fino a {0} foglie.",

	FormatsTitle: "Per un programma: albero linearizzato, vettore, byte",
	WalkLabel:    "I nodi si scrivono",
	WalkPre:      "in ordine anticipato",
	WalkPost:     "in ordine posticipato",
	LeafLabel:    "I segni sono",
	LeafOne:      "1 per foglia, 0 per nodo",
	LeafZero:     "0 per foglia, 1 per nodo",
	FlatTree:     "Albero linearizzato",
	FlatShape:    "Solo la forma",
	FlatLeaves:   "Solo le foglie",
	ArrayTitle:   "Vettore dei nodi",
	ArrayHow: "Prima vengono i simboli, poi le fusioni. I nodi si contano da 1, e 0 significa " +
		"nessuno.",
	OutputBits: "Messaggio in bit",
	OutputHex:  "Messaggio in byte",
	PaddingNote: "{0} bit e {1} {1|zero|zeri} di riempimento fanno {2} byte, in esadecimale. Il primo " +
		"bit è il più significativo.",
	OutputTitle:    "Controlla l’output del tuo programma",
	OutputOfLabel:  "Ha scritto",
	OutputHint:     "Incolla ciò che ha scritto",
	OutputShowTree: "Mostra questo albero",

	FlatForm:      "I nodi si scrivono {0}, con {1}.",
	OutputTheirs:  "L’output del tuo programma",
	SortedCaption: "Simboli per peso decrescente",
	CutNext:       "prossimo taglio",
	ShareNext:     "prossimo a ricevere una parola di codice",
}
