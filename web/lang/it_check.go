package lang

var italianCheck = map[Phrase]string{
	CheckTheReading: "*Prima controlla come è stata letta la tabella:* potrebbe voler dire altro.",
	AsItWasRead:     "Così com’è letta ora:",

	VerdictTitle:     "Esito",
	VerdictPrefix:    "*Questo è un codice prefisso:* ogni messaggio si decodifica man mano che arriva.",
	VerdictDecodable: "*Questo codice è univocamente decodificabile,* anche se non è un codice prefisso.",
	VerdictAmbiguous: "*Questo codice è ambiguo:* `{0}` si può leggere in due modi.",
	VerdictHuffman:   "*Questo codice è corretto:* l’algoritmo di Huffman può produrlo.",
	VerdictOptimal:   "*Questo codice è ottimo,* anche se l’algoritmo di Huffman non può produrlo.",
	VerdictWasteful:  "*Questo codice non è ottimo:* costa {0}, cioè {1} più del minimo, {2}.",
	CostMeansNothing: "Il suo costo, {0}, non serve a nulla se i messaggi non si possono decodificare. Il miglior " +
		"codice univocamente decodificabile costa {1}.",
	OptimalCrossed: "Costa {0}, come quello di Huffman. Ma fonde {1}, e altrove {2}. Qualunque fusione venga prima " +
		"lascia in attesa un nodo più leggero, e l’algoritmo non lo fa mai.",
	OptimalNotPrefix: "Costa {0}, come quello di Huffman. Ma l’algoritmo costruisce solo codici prefissi.",
	ImproveShorten:   "Un nodo ha un solo figlio. Fai salire {0} dove ora c’è {1}, e risparmi {2}.",
	ImproveMove:      "C’è un posto libero più vicino alla radice: {1}. Sposta lì {0}, e risparmi {2}.",
	ImproveSwap: "Qualcosa di pesante sta più in basso di qualcosa di leggero. Scambia {0} con {1}, e risparmi " +
		"{2}.",
	ImproveRebuild:  "Ricostruiscilo con l’algoritmo di Huffman, e risparmi {2}.",
	ApplyChange:     "Applica la modifica",
	Branch:          "il ramo {0}",
	TheRoot:         "la radice",
	SampleCode:      "Scrivi o incolla il tuo codice al suo posto, per verificarlo.",
	SampleIsHuffman: "*Questo è solo un esempio:* un codice che l’algoritmo di Huffman può produrre.",
	SampleIsOptimal: "*Questo è solo un esempio:* un codice ottimo, che però l’algoritmo di Huffman non può " +
		"produrre.",
	SampleIsPrefix:  "*Questo è solo un esempio:* un codice prefisso.",
	SampleCodeTitle: "Un codice di esempio",
	SampleWeights:   "Pesi di esempio",
	Others:          "{0} {0|altro|altri}",
	OurTree:         "L’albero di questa pagina",
	OurTreeIn:       "L’albero di questa pagina con {0} cifre",
	YourTree:        "Il tuo albero",
	OtherDigits: "Ha il costo ottimo di {0}. Fa le stesse fusioni dell’albero di questa pagina, e assegna solo " +
		"le cifre in un altro modo. Sono giusti entrambi.",
	OtherTies: "Ha il costo ottimo di {0}. C’è parità di peso fra {1}: il tuo albero fonde {2}, " +
		"mentre questa pagina fonde {3}. Sono giusti entrambi.",

	FindingsTitle: "Proprietà",
	TaskCheckCode: "È un codice prefisso? È univocamente decodificabile? Quanto vale la sua somma di Kraft?",
	TaskCheckCost: "Quanto costa un codice così, ed è ottimo?",
	PrefixFree:    "Codice prefisso",
	NotPrefixFree: "Non è un codice prefisso",
	NoPrefix:      "Nessuna parola di codice è l’inizio di un’altra: sono tutte foglie.",
	IsPrefixOf:    "{0} è l’inizio di {1}, quindi sta su un nodo interno.",
	SameCodeword:  "{0} e {1} hanno la stessa parola di codice.",
	SuffixTitle:   "Decodificare all’indietro: i codici suffisso",
	NoSuffix:      "Il tuo è un codice suffisso.",
	IsSuffixOf:    "Nel tuo codice, {0} è la fine di {1}.",
	SuffixIsNoFault: "Non è un difetto: non occorre che un codice sia suffisso, e la maggior parte dei codici di " +
		"Huffman non lo è.",
	Decodable:         "Univocamente decodificabile",
	NotDecodable:      "Non univocamente decodificabile",
	ShortestAmbiguous: "Una sequenza di lunghezza minima con due letture è `{0}`:",
	TwoReadings:       "Due letture",
	TwoMessages:       "Due messaggi",
	MustWait: "Ma il decodificatore può dover aspettare la fine del messaggio. Questi due hanno le stesse cifre fino " +
		"al termine del più corto, eppure iniziano con simboli diversi, e la parte centrale può ripetersi a piacere:",
	BoundedDelay:  "Il decodificatore deve guardare avanti, ma solo di un numero limitato di cifre.",
	Instantaneous: "Ogni simbolo è noto appena arriva la sua ultima cifra.",
	KraftSum:      "Somma di Kraft: {0}",
	KraftBelowOne: "Minore di 1, con {0} cifre: esiste un codice prefisso con queste lunghezze, e avanza spazio.",
	KraftIsOne: "Esattamente 1, con {0} cifre: esiste un codice prefisso con queste lunghezze, e non avanza " +
		"spazio.",
	KraftAboveOne: "Maggiore di 1, con {0} cifre: nessun codice con queste lunghezze è univocamente " +
		"decodificabile.",

	ReadingsTitle: "Leggi delle cifre",
	ReadingsHint:  "Scrivi delle cifre per elencarne le letture",
	NoReading:     "*Nessuna lettura:* queste cifre non sono una sequenza di parole di codice.",
	ReadingCount:  "*{0} {0|lettura|letture}.*",
	FirstReadings: "Eccone {0}:",
	TheoryTitle:   "Approfondimenti",
	RoundsTitle:   "Il test di Sardinas–Patterson, passo per passo",
	RoundsHow: "Il passo 1 elenca ciò che resta quando una parola di codice è l’inizio di un’altra. Ogni passo " +
		"seguente elenca ciò che resta quando un resto è l’inizio di una parola di codice, o viceversa. Sono elencati " +
		"solo i resti nuovi.",
	Round: "Passo {0}",
	RoundsEndWell: "Non resta nulla di nuovo, e nessun resto era una parola di codice: il codice è univocamente " +
		"decodificabile.",
	RoundsEndBadly: "Il resto evidenziato è una parola di codice, o è vuoto, quindi due letture finiscono insieme: il " +
		"codice è ambiguo.",
	ProductsTitle: "Prodotti e potenze",
	MonoidTitle:   "Le parole e la loro lunghezza",
	MonoidHow: "Chiamiamo S l’insieme delle cifre: qui {0}. Tutte le parole su S, compresa la parola vuota " +
		"ε, formano {1}. La concatenazione è associativa ed ε non cambia nulla, quindi {1} è un monoide. È il " +
		"*monoide libero* su S, perché ogni parola si scompone in cifre in un solo modo.",
	LengthIsLog: "La lunghezza trasforma la concatenazione in una somma, come il logaritmo fa con il " +
		"prodotto: *|pq| = |p| + |q|*, e |ε| = 0 come log 1 = 0. Con le tue p = `{0}` e q = `{1}`, la parola pq " +
		"= `{2}` ha lunghezza {3} + {4} = {5}.",
	MonoidOfCode: "Un codice è univocamente decodificabile quando le sue parole sono altrettanto libere: " +
		"nessuna sequenza si ottiene da esse in due modi.",
	ProductHow: "Il prodotto concatena ogni parola del primo insieme con ogni parola del secondo. Un codice è " +
		"univocamente decodificabile se e solo se nessuna parola si ottiene due volte, in una stessa potenza o in " +
		"due diverse.",
	FirstSet:    "Primo insieme di parole",
	SecondSet:   "Secondo insieme di parole",
	SetHint:     "0, 01",
	NoWordTwice: "{0} {0|parola|parole}, e nessuna si ottiene due volte.",
	WordsTwice:  "{0} {0|parola|parole}. Quelle evidenziate si ottengono in più modi.",
	AndMore:     "e ancora {0}",

	OptimalUnused: "Costa {0}, come quello di Huffman. Ma il suo albero lascia {1} " +
		"{1|ramo inutilizzato|rami inutilizzati}, mentre l’algoritmo ne lascia {2}. Lo spreco non costa nulla solo " +
		"perché ricade su simboli di peso 0.",
	UnusedIsZero: "{0} Un ramo inutilizzato conta come un nodo di peso 0.",
	OurVeryCode: "Ha il costo ottimo di {0}, ed è proprio il codice che costruisce questa pagina. Le " +
		"altre risposte dell’algoritmo differiscono solo nelle scelte a parità di peso o nell’assegnazione " +
		"delle cifre.",

	NaiveTitle: "Il test del prefisso, coppia per coppia",
	PairsHow: "Il test ingenuo chiede, per ogni coppia di parole di codice: quella della riga è " +
		"l’inizio di quella della colonna?",
	StartsHeading: "è inizio di",
	PairYes:       "sì",
	PairNo:        "no",
	PairsFirst:    "La tabella mostra le prime {0} parole di codice. I numeri qui sotto le riguardano tutte.",
	PairsCount:    "Sono n(n − 1) = {0} × {1} = *{2} coppie*, un numero che cresce come n².",
	PairsClear:    "Nessuna risponde sì, quindi è un codice prefisso.",
	PairsClash:    "{0} {0|risponde|rispondono} sì, quindi non è un codice prefisso.",
	PairsSorted: "Ordinare è più rapido. In ordine lessicografico una parola di codice precede immediatamente quelle " +
		"che iniziano con essa, quindi basta confrontare le vicine: {0} {0|coppia|coppie}.",

	PowerOfL:  "Il tuo codice L alla potenza",
	PowerZero: "L⁰ contiene solo la parola vuota ε. Ogni potenza è il prodotto della precedente per L.",
	StarLabel: "Tutte le sue potenze, fino alla lunghezza",
	StarHow:   "{0} riunisce tutte le potenze da L⁰ in poi, e L⁺ quelle da L¹ in poi.",
	StarTooLarge: "Con questa lunghezza le parole sono più di {0}, o le letture sono troppe da contare. " +
		"Scegline una minore.",
	TwinTitle: "Un codice prefisso con le stesse lunghezze",
	TwinHow: "Rinunciare alla regola del prefisso non fa guadagnare nulla. Ogni codice univocamente decodificabile " +
		"ha somma di Kraft al più 1, e per lunghezze così esiste sempre un codice prefisso: si parte dalla più corta " +
		"e si dà a ciascuna la prima parola di codice libera.",
	TwinItself: "Il tuo è già un codice prefisso. Provane uno che non lo è, come `0, 01, 11`.",
	TwinNone: "La tua somma di Kraft è {0}, maggiore di 1. Nessun codice con queste lunghezze è univocamente " +
		"decodificabile, con o senza la regola del prefisso.",
	TwinSame:     "Ogni messaggio è lungo quanto nel tuo codice, e si decodifica senza guardare avanti.",
	TwinMends:    "Il tuo codice è ambiguo, ma non per colpa delle lunghezze: le ha anche questo.",
	ColumnYours:  "il tuo codice",
	ColumnPrefix: "codice prefisso",
	UseTwin:      "Usa il codice prefisso",
	ProveOwn:     "Applica la dimostrazione a questo codice",
}
