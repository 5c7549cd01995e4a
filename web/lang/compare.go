package lang

// The comparison.
var (
	CompareVerdict   = Phrase{"No prefix code for these symbols beats Huffman’s *{0}*.", "Nessun codice prefisso per questi simboli batte Huffman: *{0}*."}
	CompareEntropy   = Phrase{"That is {0} {2}, and the entropy is {1}.", "Sono {0} {2}, e l’entropia è {1}."}
	CompareEqual     = Phrase{"Here {0} {1|does|do} as well.", "Qui {1|lo eguaglia|lo eguagliano} {0}."}
	ComparePick      = Phrase{"Pick a row to see that code’s tree and codewords.", "Scegli una riga per vedere l’albero e le parole di quel codice."}
	PerSymbolWord    = Phrase{"per symbol", "per simbolo"}
	PerBlockWord     = Phrase{"per block", "per blocco"}
	EntropyWord      = Phrase{"entropy bound", "limite dell’entropia"}
	ColumnCode       = Phrase{"code", "codice"}
	ColumnMean       = Phrase{"mean length", "lungh. media"}
	ColumnEfficiency = Phrase{"efficiency", "efficienza"}
	ColumnLongest    = Phrase{"longest", "più lunga"}
	ColumnKraft      = Phrase{"Kraft sum", "somma di Kraft"}
	ColumnSymbols    = Phrase{"symbols, in order", "simboli, in ordine"}
	ColumnCountUp    = Phrase{"codewords, counting up", "parole codice, contando"}
)

// MethodNotes say how each code is built, in the order of link.Methods. {0} is
// the fixed length, {1} the limit and {2} the cost over Huffman's.
var MethodNotes = []Phrase{
	{"Built from the bottom, by merging the lightest trees until one is left.", "Si costruisce dal basso, fondendo gli alberi più leggeri finché ne resta uno."},
	{"Every symbol gets {0} {0|digit|digits}, however common it is. That costs {2} more than Huffman.", "Ogni simbolo riceve {0} {0|cifra|cifre}, per quanto sia frequente. Costa {2} più di Huffman."},
	{"A symbol of probability p gets log 1/p digits, rounded up. Rounding leaves branches unused, and costs {2} more than Huffman.", "Un simbolo di probabilità p riceve log 1/p cifre, per eccesso. L’arrotondamento lascia rami inutilizzati, e costa {2} più di Huffman."},
	{"Built from the top: sort the symbols, split them where the halves are closest in weight, and repeat. That costs {2} more than Huffman.", "Si costruisce dall’alto: si ordinano i simboli, si dividono dove le due metà hanno il peso più vicino, e si ripete. Costa {2} più di Huffman."},
	{"Huffman’s lengths, with the codewords handed out by counting: start from zeros, add one for each symbol, and append zeros when the length grows. The lengths alone rebuild the code, so they are all that a ZIP file stores.", "Le lunghezze di Huffman, con le parole codice assegnate contando: si parte da tutti zeri, si aggiunge uno per ogni simbolo e si accodano zeri quando la lunghezza cresce. Le sole lunghezze ricostruiscono il codice, e un file ZIP memorizza solo quelle."},
	{"The cheapest code with no codeword longer than {1}, found by package-merge. The limit costs {2}.", "Il codice meno costoso senza parole più lunghe di {1}, trovato con package-merge. Il limite costa {2}."},
}

// Blocks.
var (
	BlocksTitle   = Phrase{"Blocks: {0} per symbol", "Blocchi: {0} per simbolo"}
	AtATime       = Phrase{"{0} at a time", "{0} alla volta"}
	BlockCount    = Phrase{"{0} {0|codeword|codewords}", "{0} {0|parola|parole}"}
	BlocksTooMany = Phrase{"too many", "troppi"}
	BlocksSkipped = Phrase{"The larger codes are built when you pick them.", "I codici più grandi vengono costruiti quando li scegli."}
	BlocksOfTable = Phrase{"A block’s probability is the product of its symbols’. A codeword wastes less than one digit, and a longer block shares that waste among more symbols.", "La probabilità di un blocco è il prodotto di quelle dei suoi simboli. Una parola codice spreca meno di una cifra, e un blocco più lungo ripartisce lo spreco fra più simboli."}
	BlocksOfText  = Phrase{"These are the text’s own blocks. They can go below the entropy of single symbols, because they learn which symbols go together. The price is a larger code table, which is not counted here.", "Questi sono i blocchi effettivi del testo. Possono scendere sotto l’entropia dei singoli simboli, perché colgono quali simboli vanno insieme. Il prezzo è una tabella più grande, che qui non è contata."}
	EntropyLine   = Phrase{"entropy {0}", "entropia {0}"}
	BlockRate     = Phrase{"{0} in blocks of {1}", "{0} a blocchi di {1}"}
	BlockPlot     = Phrase{"Digits per symbol: {0}. The entropy is {1}.", "Cifre per simbolo: {0}. L’entropia è {1}."}
)

// The gzip file.
var (
	GzipTitle     = Phrase{"A real file", "Un file vero"}
	GzipDownload  = Phrase{"Download as .gz", "Scarica come .gz"}
	GzipNeedsText = Phrase{"A table has nothing to compress. Type a text or open a file, to download it as .gz.", "In una tabella non c’è nulla da comprimere. Scrivi un testo o apri un file, per scaricarlo come .gz."}
	GzipShrinks   = Phrase{"{0} bytes *shrink to {1}*, which is {2} less.", "{0} byte *scendono a {1}*, cioè {2} in meno."}
	GzipGrows     = Phrase{"*This does not shrink:* {0} {0|byte becomes|bytes become} {1}. The message takes {3}, but the file must also carry its wrapper and its code table, which take {2}.", "*Così non si comprime:* {0} byte {0|diventa|diventano} {1}. Il messaggio ne occupa {3}, ma il file deve contenere anche involucro e tabella del codice, che ne occupano {2}."}
	GzipOriginal  = Phrase{"Original", "Originale"}
	GzipPacked    = Phrase{".gz", ".gz"}
	GzipParts     = []Phrase{{"wrapper", "involucro"}, {"code table", "tabella del codice"}, {"message", "messaggio"}, {"end mark", "segno di fine"}, {"padding", "riempimento"}}
	GzipNote      = Phrase{"The file holds a canonical Huffman code for the bytes, limited to 15 bits, and nothing cleverer. Any gunzip opens it: this is the algorithm inside ZIP.", "Il file contiene un codice di Huffman canonico per i byte, limitato a 15 bit, e nient’altro. Qualsiasi gunzip lo apre: è l’algoritmo che sta dentro ZIP."}
)
