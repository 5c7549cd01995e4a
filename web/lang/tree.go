package lang

// The totals.
var (
	TotalsTitle      = Phrase{"Totals", "Totali"}
	FixedShort       = Phrase{"Fixed", "Fissa"}
	UTF8             = Phrase{"UTF-8", "UTF-8"}
	ASCII            = Phrase{"ASCII", "ASCII"}
	FileItself       = Phrase{"File", "File"}
	Converted        = Phrase{"{0} ({1} digits)", "{0} ({1} cifre)"}
	PerSymbol        = Phrase{"{0} per symbol", "{0} per simbolo"}
	Saving           = Phrase{"{1} *{0}*, {2}.", "{1} *{0}*, {2}."}
	SavingTwice      = Phrase{"{1} *{0}*: {2}, {3} less than {4}.", "{1} *{0}*: {2}, {3} in meno di {4}."}
	HuffmanNeeds     = Phrase{"Huffman needs", "Huffman usa"}
	HuffmanMean      = Phrase{"Huffman’s mean length is", "La lunghezza media di Huffman è"}
	HuffmanMeanBlock = Phrase{"Huffman’s mean length per block is", "La lunghezza media per blocco è"}
	UnderFixed       = Phrase{"{0} less than a fixed length", "{0} in meno della lunghezza fissa"}
	SameAsFixed      = Phrase{"the same as a fixed length", "quanto la lunghezza fissa"}
	EntropyFact      = Phrase{"entropy bound: {0} per symbol", "entropia: {0} per simbolo"}
	LongestFact      = Phrase{"longest codeword: {0}", "parola più lunga: {0}"}
	VarianceFact     = Phrase{"variance: {0}", "varianza: {0}"}
	NoWeights        = Phrase{"This is your own code. Type a message to see what it costs.", "Questo è il tuo codice. Scrivi un messaggio per vedere quanto costa."}
)

// The figure.
var (
	FigureTitle = Phrase{"Tree", "Albero"}
	ZoomLabel   = Phrase{"Zoom", "Zoom"}
	Fit         = Phrase{"Fit", "Adatta"}
	ZoomIn      = Phrase{"Zoom in", "Ingrandisci"}
	ZoomOut     = Phrase{"Zoom out", "Riduci"}
	FoldAgain   = Phrase{"Fold again", "Richiudi"}
	TreeKeys    = Phrase{"Arrow keys walk the tree. Enter picks or opens a node.", "Le frecce percorrono l’albero. Invio sceglie o apre un nodo."}
	NodeInner   = Phrase{"node", "nodo"}
	NodeDummy   = Phrase{"dummy leaf", "foglia fittizia"}
	NodeFolded  = Phrase{"folded subtree of {0} {0|symbol|symbols}", "sottoalbero chiuso di {0} {0|simbolo|simboli}"}
	NodeRest    = Phrase{"{0} more {0|tree|trees} in the queue", "ancora {0} {0|albero|alberi} in coda"}
	NodePath    = Phrase{"path", "cammino"}
	// Blanks names the labels that a screen reader would not.
	Blanks = map[string]Phrase{"␣": {"space", "spazio"}, "↵": {"line end", "a capo"}, "⇥": {"tab", "tabulazione"}, "␍": {"carriage return", "ritorno carrello"}}
)

// The timeline.
var (
	StepsTitle = Phrase{"Steps", "Passi"}
	FirstStep  = Phrase{"First step", "Primo passo"}
	StepBack   = Phrase{"Step back", "Passo indietro"}
	Play       = Phrase{"Play", "Avvia"}
	Pause      = Phrase{"Pause", "Pausa"}
	NextStep   = Phrase{"Next step", "Passo avanti"}
	LastStep   = Phrase{"Last step", "Ultimo passo"}
	StepLabel  = Phrase{"Step", "Passo"}
	StepOf     = Phrase{"{0} of {1}", "{0} di {1}"}
	Speed      = Phrase{"Speed: {0}", "Velocità: {0}"}
)

// The construction.
var (
	Counts       = []Phrase{{"two", "due"}, {"three", "tre"}, {"four", "quattro"}, {"five", "cinque"}}
	LeafName     = Phrase{"{0}\u00a0({1})", "{0}\u00a0({1})"}
	DummyName    = Phrase{"a dummy\u00a0(0)", "una foglia fittizia\u00a0(0)"}
	QueueCaption = Phrase{"Priority queue, lightest first", "Coda con priorità, dal più leggero"}
	JustMerged   = Phrase{"just merged", "appena fuso"}
	GoNext       = Phrase{"next to merge", "prossimi da fondere"}
	StepZero     = Phrase{"*Step 0 of {0}:* every symbol is a leaf in the priority queue, lightest first. The {1} that go next are marked.", "*Passo 0 di {0}:* ogni simbolo è una foglia nella coda con priorità, dal più leggero. I prossimi {1} sono evidenziati."}
	StepMerge    = Phrase{"*Step {0} of {1}:* the {2} lightest, {3}, merge into {4}.", "*Passo {0} di {1}:* i {2} più leggeri, {3}, si fondono in {4}."}
	StepTie      = Phrase{"There was a tie with {0}: that choice gives another tree, at the same cost.", "C’era un pareggio con {0}: quella scelta dà un altro albero, con lo stesso costo."}
	StepLast     = Phrase{"One tree is left, and its paths are the codewords.", "Resta un solo albero, e i suoi cammini sono le parole codice."}
	CostAtStart  = Phrase{"Each merge adds a digit to every symbol under it, so it costs its weight.", "Ogni fusione aggiunge una cifra a ogni simbolo sottostante, quindi costa il proprio peso."}
	CostOfOne    = Phrase{"Cost so far: *{0}*", "Costo finora: *{0}*"}
	CostSoFar    = Phrase{"Cost so far: {0} = *{1}*", "Costo finora: {0} = *{1}*"}
	CostByMerges = Phrase{"Merged weights: {0} = *{1}*", "Pesi delle fusioni: {0} = *{1}*"}
	CostByDepths = Phrase{"Weight × depth: {0} = *{1}*", "Peso × profondità: {0} = *{1}*"}
	Pseudocode   = Phrase{"Pseudo-code", "Pseudocodice"}

	PseudocodeLines = []Phrase{
		{"queue ← a leaf for each symbol", "coda ← una foglia per ogni simbolo"},
		{"while the queue has several trees:", "finché la coda ha più alberi:"},
		{"take out the {0} lightest", "estrai i {0} più leggeri"},
		{"put them back as one, with their sum", "reinseriscili uniti, con la loro somma"},
		{"read the codewords from the root", "leggi le parole codice dalla radice"},
	}
)

// The code table and the message.
var (
	TableTitle    = Phrase{"Code table", "Tabella del codice"}
	FindSymbol    = Phrase{"Find a symbol", "Cerca un simbolo"}
	NothingFound  = Phrase{"No symbol matches.", "Nessun simbolo corrisponde."}
	MessageTitle  = Phrase{"Encoded message", "Messaggio codificato"}
	NoMessage     = Phrase{"Type a message beside the table, to see it in the variable-length and the fixed-length code.", "Scrivi un messaggio accanto alla tabella, per vederlo nel codice a lunghezza variabile e in quello a lunghezza fissa."}
	OnlyFileStart = Phrase{"Only the start of the file is shown. The totals count all of it.", "È mostrato solo l’inizio del file. I totali lo contano tutto."}
)

// Decoding.
var (
	DigitsLabel   = Phrase{"Digits to decode", "Cifre da decodificare"}
	DigitsHint    = Phrase{"Type or paste digits. Blanks are ignored.", "Scrivi o incolla delle cifre. Gli spazi sono ignorati."}
	UseMessage    = Phrase{"Use the encoded message", "Usa il messaggio codificato"}
	Decoded       = Phrase{"Decoded:", "Decodificato:"}
	DecodedBefore = Phrase{"Before that, {0} {0|symbol was|symbols were} decoded.", "Fin lì, {0} {0|simbolo decodificato|simboli decodificati}."}
	DecodeStart   = Phrase{"*Start at the root,* with {0} {0|digit|digits} to read. Each digit says which edge to follow.", "*Si parte dalla radice,* con {0} {0|cifra|cifre} da leggere. Ogni cifra dice quale arco seguire."}
	DecodeDown    = Phrase{"*Digit {0} of {1}:* follow `{2}` down. `{3}` is not a codeword yet.", "*Cifra {0} di {1}:* scendi lungo `{2}`. `{3}` non è ancora una parola codice."}
	DecodeLeaf    = Phrase{"*Digit {0} of {1}:* `{2}` reaches a leaf. Write `{3}`, and go back to the root.", "*Cifra {0} di {1}:* `{2}` arriva a una foglia. Scrivi `{3}` e torna alla radice."}
	DecodeEnd     = Phrase{"*Digit {0} of {1}:* `{2}` reaches the leaf `{3}`. That makes {4} {4|symbol|symbols}, with no digit left over.", "*Cifra {0} di {1}:* `{2}` arriva alla foglia `{3}`. In tutto {4} {4|simbolo|simboli}, senza cifre di troppo."}
	TapeTitle     = Phrase{"Digits, cut into codewords", "Le cifre, divise in parole codice"}
	FlipDigit     = Phrase{"{0}: flip digit {1}", "{0}: inverti la cifra {1}"}
	FlipHint      = Phrase{"Click a digit to flip it, and see how far the damage spreads.", "Fai clic su una cifra per invertirla, e guarda fin dove arriva il danno."}
	DamageEnds    = Phrase{"*Flipping digit {0}* turns {1} {1|symbol|symbols} into {2} {2|other|others}. After digit {3} the decoder is back in step.", "*Invertire la cifra {0}* trasforma {1} {1|simbolo|simboli} in {2} {2|diverso|diversi}. Dopo la cifra {3} il decodificatore torna in sincronia."}
	DamageLasts   = Phrase{"*Flipping digit {0}* turns the last {1} {1|symbol|symbols} into {2} {2|other|others}. The decoder never gets back in step.", "*Invertire la cifra {0}* trasforma {1} {1|simbolo finale|simboli finali} in {2} {2|diverso|diversi}. Il decodificatore non torna più in sincronia."}
)
