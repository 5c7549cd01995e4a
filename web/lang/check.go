package lang

// The verdict on a code.
var (
	VerdictTitle     = Phrase{"Verdict", "Esito"}
	VerdictPrefix    = Phrase{"*This is a prefix code:* every message can be read back at once.", "*Questo è un codice prefisso:* ogni messaggio si rilegge subito."}
	VerdictDecodable = Phrase{"*This code is uniquely decodable,* though it is not a prefix code.", "*Questo codice è univocamente decodificabile,* anche se non è un codice prefisso."}
	VerdictAmbiguous = Phrase{"*This code is ambiguous:* `{0}` can be read in two ways.", "*Questo codice è ambiguo:* `{0}` si può leggere in due modi."}
	VerdictHuffman   = Phrase{"*This code is right:* Huffman’s algorithm can produce it.", "*Questo codice è corretto:* l’algoritmo di Huffman può produrlo."}
	VerdictOptimal   = Phrase{"*This code is optimal,* though Huffman’s algorithm cannot produce it.", "*Questo codice è ottimo,* anche se l’algoritmo di Huffman non può produrlo."}
	VerdictWasteful  = Phrase{"*This code is not optimal:* it costs {0}, which is {1} more than the best, {2}.", "*Questo codice non è ottimo:* costa {0}, cioè {1} più del minimo, {2}."}
	AddWeights       = Phrase{"Add weights to learn whether it is optimal.", "Aggiungi i pesi per sapere se è ottimo."}
	CostMeansNothing = Phrase{"Its cost, {0}, is of no use if messages cannot be read back. The best code that can costs {1}.", "Il suo costo, {0}, non serve a nulla se i messaggi non si rileggono. Il miglior codice decodificabile costa {1}."}
	OptimalCrossed   = Phrase{"It costs {0}, as Huffman’s does. But it joins {1}, and elsewhere {2}. Whichever comes first leaves a lighter node waiting, and the algorithm never does.", "Costa {0}, come quello di Huffman. Ma unisce {1}, e altrove {2}. Qualunque fusione venga prima lascia in attesa un nodo più leggero, e l’algoritmo non lo fa mai."}
	OptimalNotGreedy = Phrase{"It costs {0}, as Huffman’s does. But somewhere its tree joins nodes that were not the lightest, however ties are broken.", "Costa {0}, come quello di Huffman. Ma in qualche punto il suo albero unisce nodi che non erano i più leggeri, comunque si risolvano i pareggi."}
	OptimalNotPrefix = Phrase{"It costs {0}, as Huffman’s does. But the algorithm builds only prefix codes.", "Costa {0}, come quello di Huffman. Ma l’algoritmo costruisce solo codici prefissi."}
	ImproveShorten   = Phrase{"A node has only one child. Lift {0} to {1}, and save {2}.", "Un nodo ha un solo figlio. Porta {0} al posto di {1}, e risparmi {2}."}
	ImproveMove      = Phrase{"There is a free place nearer the root. Move {0} to {1}, and save {2}.", "C’è un posto libero più vicino alla radice. Sposta {0} in {1}, e risparmi {2}."}
	ImproveSwap      = Phrase{"Something heavy lies deeper than something light. Swap {0} with {1}, and save {2}.", "Qualcosa di pesante sta più in basso di qualcosa di leggero. Scambia {0} con {1}, e risparmi {2}."}
	ImproveRebuild   = Phrase{"Rebuild it with Huffman’s algorithm, and save {2}.", "Ricostruiscilo con l’algoritmo di Huffman, e risparmi {2}."}
	ApplyChange      = Phrase{"Make this change", "Applica la modifica"}
	Branch           = Phrase{"the branch {0}", "il ramo {0}"}
	TheRoot          = Phrase{"the root", "la radice"}
)

// Likenesses say why a right tree may differ from the answer, in the order of lesson.Likeness.
var Likenesses = []Phrase{
	{"It costs the optimal {0}, and it is the very code that this page builds. An answer that differs only breaks ties or hands out digits in another way.", "Ha il costo ottimo di {0}, ed è proprio il codice che costruisce questa pagina. Una soluzione diversa risolve solo i pareggi o assegna le cifre in un altro modo."},
	{"It costs the optimal {0}. It makes the same merges as this page’s tree, and only hands out the digits in another way. Both are right.", "Ha il costo ottimo di {0}. Fa le stesse fusioni dell’albero di questa pagina, e assegna solo le cifre in un altro modo. Sono giusti entrambi."},
	{"It costs the optimal {0}. Its tree differs from this page’s because it makes another choice where weights tie. Both are right.", "Ha il costo ottimo di {0}. Il suo albero è diverso da quello di questa pagina perché fa un’altra scelta fra pesi uguali. Sono giusti entrambi."},
}

// The findings.
var (
	FindingsTitle     = Phrase{"Properties", "Proprietà"}
	PrefixFree        = Phrase{"Prefix-free", "Codice prefisso"}
	NotPrefixFree     = Phrase{"Not prefix-free", "Non è un codice prefisso"}
	NoPrefix          = Phrase{"No codeword starts another: all are leaves.", "Nessuna parola codice è l’inizio di un’altra: sono tutte foglie."}
	IsPrefixOf        = Phrase{"{0} is the start of {1}, so it sits on an inner node.", "{0} è l’inizio di {1}, quindi sta su un nodo interno."}
	SameCodeword      = Phrase{"{0} and {1} have the same codeword.", "{0} e {1} hanno la stessa parola codice."}
	SuffixFree        = Phrase{"Suffix-free", "Codice suffisso"}
	NotSuffixFree     = Phrase{"Not suffix-free", "Non è un codice suffisso"}
	NoSuffix          = Phrase{"No codeword ends another, so it can be read backwards.", "Nessuna parola codice è la fine di un’altra, quindi si può leggere all’indietro."}
	IsSuffixOf        = Phrase{"{0} is the end of {1}. That matters only for reading backwards.", "{0} è la fine di {1}. Conta solo per leggere all’indietro."}
	Decodable         = Phrase{"Uniquely decodable", "Univocamente decodificabile"}
	NotDecodable      = Phrase{"Not uniquely decodable", "Non univocamente decodificabile"}
	ShortestAmbiguous = Phrase{"A shortest string with two readings is `{0}`:", "Una sequenza minima con due letture è `{0}`:"}
	TwoReadings       = Phrase{"Two readings", "Due letture"}
	TwoMessages       = Phrase{"Two messages", "Due messaggi"}
	MustWait          = Phrase{"But a decoder may have to wait for the end of the message. These two have the same digits until one ends, yet start with different symbols, and their middle can repeat for ever:", "Ma il decodificatore può dover aspettare la fine del messaggio. Questi due hanno le stesse cifre finché uno finisce, eppure iniziano con simboli diversi, e la parte centrale può ripetersi a piacere:"}
	BoundedDelay      = Phrase{"A decoder must look ahead, but only by a bounded number of digits.", "Il decodificatore deve guardare avanti, ma solo di un numero limitato di cifre."}
	Instantaneous     = Phrase{"Each symbol is known as soon as its last digit arrives.", "Ogni simbolo è noto appena arriva la sua ultima cifra."}
	KraftSum          = Phrase{"Kraft sum: {0}", "Somma di Kraft: {0}"}
	// KraftMeans says what a sum below, at and above 1 implies.
	KraftMeans = []Phrase{
		{"Below 1, with {0} digits: a prefix code with these lengths exists, and has room to spare.", "Minore di 1, con {0} cifre: esiste un codice prefisso con queste lunghezze, e avanza spazio."},
		{"Exactly 1, with {0} digits: a prefix code with these lengths exists, and has no room to spare.", "Esattamente 1, con {0} cifre: esiste un codice prefisso con queste lunghezze, e non avanza spazio."},
		{"Above 1, with {0} digits: no code with these lengths is uniquely decodable.", "Maggiore di 1, con {0} cifre: nessun codice con queste lunghezze è univocamente decodificabile."},
	}
)

// Readings, rounds and products.
var (
	ReadingsTitle  = Phrase{"Read some digits", "Leggi delle cifre"}
	ReadingsHint   = Phrase{"Type digits to list their readings", "Scrivi delle cifre per elencarne le letture"}
	NoReading      = Phrase{"*No reading:* these digits are not a string of codewords.", "*Nessuna lettura:* queste cifre non sono una sequenza di parole codice."}
	ReadingCount   = Phrase{"*{0} {0|reading|readings}.*", "*{0} {0|lettura|letture}.*"}
	FirstReadings  = Phrase{"Here are {0} of them:", "Eccone {0}:"}
	TheoryTitle    = Phrase{"In depth", "Approfondimenti"}
	RoundsTitle    = Phrase{"The Sardinas–Patterson test, round by round", "Il test di Sardinas–Patterson, passo per passo"}
	RoundsHow      = Phrase{"Round 1 lists what is left over when one codeword starts another. Each later round lists what is left when a leftover starts a codeword, or a codeword starts a leftover. Only new leftovers are listed.", "Il passo 1 elenca ciò che resta quando una parola codice è l’inizio di un’altra. Ogni passo seguente elenca ciò che resta quando un resto è l’inizio di una parola codice, o viceversa. Sono elencati solo i resti nuovi."}
	Round          = Phrase{"Round {0}", "Passo {0}"}
	RoundsEndWell  = Phrase{"Nothing new is left, and no leftover was a codeword: the code is uniquely decodable.", "Non resta nulla di nuovo, e nessun resto era una parola codice: il codice è univocamente decodificabile."}
	RoundsEndBadly = Phrase{"The marked leftover is a codeword, or empty, so two readings end together: the code is ambiguous.", "Il resto evidenziato è una parola codice, o è vuoto, quindi due letture finiscono insieme: il codice è ambiguo."}
	ProductsTitle  = Phrase{"Products and powers", "Prodotti e potenze"}
	ProductHow     = Phrase{"A product joins each word of the first set to each word of the second. A code is uniquely decodable exactly when no word arises twice, in one power or in two.", "Il prodotto concatena ogni parola del primo insieme con ogni parola del secondo. Un codice è univocamente decodificabile se e solo se nessuna parola si ottiene due volte, in una stessa potenza o in due diverse."}
	FirstSet       = Phrase{"First set of words", "Primo insieme di parole"}
	SecondSet      = Phrase{"Second set of words", "Secondo insieme di parole"}
	SetHint        = Phrase{"0, 01", "0, 01"}
	PowerLabel     = Phrase{"Your code to the power", "Il tuo codice alla potenza"}
	NoWordTwice    = Phrase{"{0} {0|word|words}, and none arises twice.", "{0} {0|parola|parole}, e nessuna si ottiene due volte."}
	WordsTwice     = Phrase{"{0} {0|word|words}. Those marked arise in more than one way.", "{0} {0|parola|parole}. Quelle evidenziate si ottengono in più modi."}
	AndMore        = Phrase{"and {0} more", "e ancora {0}"}
)
