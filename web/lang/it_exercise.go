package lang

var italianExercise = map[Phrase]string{
	KindBuild:     "Costruire l’albero",
	KindEncode:    "Codificare",
	KindDecode:    "Decodificare",
	KindTotal:     "Lunghezza totale",
	KindAverage:   "Lunghezza media",
	KindSaving:    "Risparmio di bit",
	KindPrefix:    "Codice prefisso o no",
	KindDecodable: "Decodificabile o no",
	KindLengths:   "Lunghezze possibili",
	KindHuffman:   "Di Huffman o no",
	KindMerge:     "La fusione sbagliata",
	KindTernary:   "Codice ternario",
	KindEntropy:   "Entropia ed efficienza",
	LevelLabel:    "Livello",
	LevelEasy:     "Facile",
	LevelStandard: "Medio",
	LevelHard:     "Difficile",
	ExerciseSize:  "Una domanda d’esame ha da {0} a {1} simboli, ma `size` ne chiede {2}.",

	TaskCounts:        "I simboli di un messaggio hanno queste frequenze.",
	TaskProbabilities: "Una sorgente emette i suoi simboli con queste frequenze relative.",
	TaskWeights:       "Una sorgente emette i suoi simboli in proporzione a questi pesi.",
	TaskPrefixCode:    "È dato un codice prefisso binario.",
	TaskCode:          "È dato un codice binario.",
	TaskTree:          "La figura mostra l’albero di un codice prefisso binario.",
	TaskLengths:       "Ogni simbolo deve avere una parola di codice di questa lunghezza.",
	TaskCountsAndCode: "Sono dati i pesi di alcuni simboli e un codice binario.",
	TaskMerges: "Uno studente ha costruito questo albero creando, nell’ordine, i nodi {0}. Una delle " +
		"fusioni viola la regola di Huffman.",
	TreeInWords: "Albero di un codice. Dalla radice, ogni cifra porta a ciò che la segue: {0}",
	DigitOrder:  "I rami sotto ogni nodo dell’albero hanno, nell’ordine, le cifre da 0 in su.",

	AskBuild:   "Costruisci un albero di Huffman binario e scrivi la parola di codice di ogni simbolo.",
	AskDummies: "Quante foglie fittizie di peso 0 servono qui per un codice di Huffman ternario?",
	AskTernary: "Costruisci un albero di Huffman ternario e scrivi la parola di codice di ogni simbolo con " +
		"le cifre 0, 1 e 2.",
	AskHuffmanTotal: "Quanti bit occupa il messaggio con un codice di Huffman binario?",
	AskAverage: "Qual è la lunghezza media di un codice di Huffman binario, in bit per simbolo? Indica " +
		"almeno due cifre decimali.",
	AskFixedBits:   "Quanti bit occupa il messaggio con il più corto codice binario a lunghezza fissa?",
	AskFixedLength: "Quanti bit occupa ogni simbolo con il più corto codice binario a lunghezza fissa?",
	AskSaving: "Quale percentuale fa risparmiare un codice di Huffman binario rispetto al più corto " +
		"codice a lunghezza fissa? Indica almeno una cifra decimale.",
	AskEntropy: "Qual è l’entropia, in bit per simbolo? Indica almeno due cifre decimali.",
	AskEfficiency: "Qual è l’efficienza di un codice di Huffman binario, cioè l’entropia divisa per la lunghezza " +
		"media, in percentuale? Indica almeno una cifra decimale.",
	AskPrefixFree: "È un codice prefisso (istantaneo)?",
	AskDecodable:  "Questo codice è univocamente decodificabile?",
	AskLengths:    "Esiste un codice prefisso binario con queste lunghezze?",
	AskIsHuffman: "L’algoritmo di Huffman può dare questo codice, scegliendo liberamente le cifre e, a " +
		"parità di peso, gli alberi?",
	AskWrongMerge: "Quale nodo è nato dalla fusione sbagliata?",

	AnswerYes:   "Sì",
	AnswerNo:    "No",
	AnswerIs:    "Risposta: *{0}*",
	AnswerWrong: "✗ {0}",
	AsIs:        "{0}",
	AsCode:      "`{0}`",
	InBrackets:  "({0})",
	AsPercent:   "{0}%",
	Roughly:     "circa {0}",
	Product:     "{0}×{1}",

	UnreadNumber: "Questo non si legge come un solo numero. Scrivilo come `12`, `2,5` o `5/2`, con i calcoli già " +
		"svolti.",
	UnreadTwoNumbers: "Questo non si legge come un solo numero: le sue parti non hanno lo stesso valore.",
	UnreadChoice:     "Questa risposta non è tra quelle proposte.",
	UnreadDigit:      "Non si riesce a leggere: le cifre del codice vanno da 0 a {1}, e «{0}» non è tra queste.",
	UnreadSymbol:     "Non si riesce a leggere: «{0}» non è uno dei simboli.",
	UnreadNoCodeword: "Manca la parola di codice di {0}. Scrivine una per ogni simbolo, come `a=01 b=110`.",
	UnreadExtraCodeword: "La parola di codice `{0}` è di troppo. Scrivine una per ogni simbolo, come `a=01 " +
		"b=110`.",

	SlipUnknown: "Non è ancora giusto.",
	SlipAboveOptimum: "È più dell’ottimo. Ogni fusione ha preso i due alberi più leggeri, contando " +
		"anche quelli già fusi?",
	SlipBelowOptimum: "Nessun codice prefisso è così corto. Hai contato ogni simbolo, con tutta la " +
		"sua profondità?",
	SlipRounding: "Ci sei quasi, ma controlla l’ultima cifra: arrotonda ad almeno {0} {0|cifra " +
		"decimale|cifre decimali}.",
	SlipShort:     "Fin qui è giusto, ma finisce troppo presto.",
	SlipLong:      "L’inizio è giusto, ma prosegue oltre la fine.",
	SlipAtSymbol:  "L’errore è al simbolo {0}.",
	SlipBackwards: "Sembra che tu abbia letto le parole di codice dalla foglia alla radice.",
	SlipSwapped:   "Hai scambiato 0 e 1, che in questo codice sono già assegnati.",
	SlipSumOfWeights: "Questa è la somma dei pesi, come se ogni parola di codice avesse una sola " +
		"cifra.",
	SlipSumOfLengths: "Così ogni parola di codice conta una volta, e non tutte le volte che compare.",
	SlipFixedLength:  "Questo è il valore del codice a lunghezza fissa.",
	SlipNoRoot:       "A ogni parola di codice manca una cifra: hai tralasciato l’ultima fusione?",
	SlipLeavesToo:    "Ogni parola di codice ha una cifra di troppo: conta gli archi, non i nodi.",
	SlipOneCodeword:  "Questa è la lunghezza di una parola di codice, non dell’intero messaggio.",
	SlipFixedShort:   "Parole di codice così corte non bastano per tutti i simboli.",
	SlipFixedLong:    "Per questi simboli bastano parole di codice più corte.",
	SlipPlainMean: "Questa è la media semplice delle lunghezze, ma i simboli frequenti pesano di " +
		"più.",
	SlipNotDivided:       "Questo è il totale, ma la domanda chiede i bit per simbolo.",
	SlipDividedBySymbols: "Hai diviso per il numero di simboli distinti, e non per il peso totale.",
	SlipEntropy:          "Questa è l’entropia, che è solo un limite inferiore.",
	SlipMeanLength:       "Questa è la lunghezza media del codice di Huffman. L’entropia non dipende da un codice.",
	SlipLogBase:          "Hai usato un’altra base: per i bit servono i logaritmi in base 2.",
	SlipSign:             "I logaritmi sono negativi, quindi la somma va cambiata di segno.",
	SlipEquallyLikely:    "Questa sarebbe l’entropia se i simboli fossero tutti equiprobabili.",
	SlipUpsideDown:       "Hai diviso la lunghezza media per l’entropia. L’efficienza è al più del 100%.",
	SlipWhatIsWasted:     "Questa è la parte sprecata. L’efficienza è quella che resta.",
	SlipFixedEfficiency:  "Questa è l’efficienza del codice a lunghezza fissa.",
	SlipSpareDummy: "Le parole di codice dei simboli sono giuste, ma nell’albero non c’è posto per tante foglie " +
		"fittizie.",
	SlipDummyCodeword: "Le parole di codice dei simboli sono giuste, ma quella della foglia fittizia deve essere " +
		"l’unico ramo che resta libero.",
	SlipWhatIsLeft: "Questa è la parte che resta, non quella risparmiata.",
	SlipWrongBase:  "Hai diviso per il totale di Huffman, e non per quello a lunghezza fissa.",
	SlipBitsSaved:  "Questo è il risparmio in bit, ma la domanda chiede una percentuale.",
	SlipDummies:    "Così l’ultima fusione troverebbe solo due alberi.",
	SlipMultipleOfThree: "Non occorre che il numero di foglie sia multiplo di 3: ogni fusione rimette anche un " +
		"albero in coda.",
	SlipNotPrefix: "La parola di codice di {0} è l’inizio di quella di {1}, quindi non sono " +
		"entrambe foglie.",
	SlipNoDummy:     "La radice ha solo due rami: la foglia fittizia va nella prima fusione, non nell’ultima.",
	SlipSpareDigit:  "Un nodo del tuo albero ha un solo ramo, quindi una cifra è sprecata.",
	SlipHeavyIsDeep: "{0} è più frequente di {1}, eppure ha la parola di codice più lunga.",
	SlipNotTheStart: "Due parole di codice possono iniziare allo stesso modo, o essere una la fine " +
		"dell’altra. Conta solo una parola intera all’inizio di un’altra.",
	SlipMissedPrefix:            "Ti è sfuggita una coppia: le due parole di codice possono non essere vicine nella tabella.",
	SlipNotPrefixIsNotAmbiguous: "Un codice non prefisso può essere comunque univocamente decodificabile.",
	SlipMissedReading: "Non basta che le parole di codice siano diverse: due messaggi diversi non " +
		"devono mai dare gli stessi bit.",
	SlipNoRoom: "Le sequenze di ogni lunghezza possono bastare, ma una parola di codice corta esclude tutte quelle che " +
		"iniziano con essa.",
	SlipRoomToSpare: "Un codice prefisso non usa per forza tutti i rami: la somma di Kraft può essere minore di 1.",
	SlipExactlyFull: "Ricontrolla la somma, e ricorda che può valere esattamente 1.",
	SlipOtherDigits: "Può essere diverso dal tuo codice: a parità di peso ogni scelta va bene, e " +
		"in ogni nodo 0 e 1 si possono scambiare.",
	SlipOptimalIsNotGreedy: "Il codice è ottimo, ma non tutti i codici ottimi nascono dalle fusioni di " +
		"Huffman.",
	SlipPrefixIsNotHuffman: "Non basta un codice prefisso con l’albero pieno: ogni fusione deve prendere " +
		"i due più leggeri.",
	SlipGreedyMerge: "Quella fusione ha preso {0}, e in quel momento non restava un albero più " +
		"leggero.",

	HintIs: "Suggerimento: {0}",
	HintBuild: "fondi i due alberi più leggeri, rimetti in coda la somma e ripeti. Poi leggi ogni cammino " +
		"dalla radice.",
	HintTernary: "aggiungi prima le foglie fittizie, poi fondi sempre i tre alberi più leggeri.",
	HintDummies: "ogni fusione prende tre alberi e ne rimette uno, e alla fine ne deve restare uno.",
	HintEncode:  "scrivi una dopo l’altra le parole di codice. In un albero, leggi dalla radice in giù.",
	HintDecode:  "leggi le cifre finché non formano una parola di codice, poi ricomincia.",
	HintTotal:   "somma peso × profondità su tutte le foglie dell’albero.",
	HintFixed: "trova il minimo numero di cifre che dà {0} parole di codice diverse, e moltiplica per il " +
		"peso totale.",
	HintFixedLength: "trova il minimo numero di cifre che dà {0} parole di codice diverse.",
	HintAverage:     "costruisci l’albero, somma peso × profondità sulle foglie e dividi per il peso totale.",
	HintSaving:      "sottrai il totale di Huffman da quello a lunghezza fissa, e dividi per quest’ultimo.",
	HintEntropy:     "somma −p log p su tutte le frequenze relative p, con i logaritmi in base 2.",
	HintEfficiency:  "costruisci l’albero, calcola la lunghezza media e dividi l’entropia per questa.",
	HintPrefixFree:  "prendi le parole di codice dalla più corta, e cerca ciascuna all’inizio delle altre.",
	HintDecodable: "dove una parola di codice è l’inizio di un’altra, segui il resto. Può mai essere una parola " +
		"di codice?",
	HintLengths: "somma 1/2 per ogni lunghezza 1, 1/4 per ogni lunghezza 2, e così via. Confronta la somma " +
		"con 1.",
	HintIsHuffman:  "disegna l’albero del codice con i pesi, e controlla le fusioni dalla più leggera in su.",
	HintWrongMerge: "parti dalle foglie, ed elenca gli alberi che restano prima di ogni fusione.",
	HintNextMerge:  "Per la prossima fusione, guarda solo le radici degli alberi come sono ora: prendi {0}.",
	HintAfterSlip:  "Con Annulla torni a prima di quella fusione. Se la tieni, la prossima deve prendere {0}.",

	WorkQueue:     "In ordine, i pesi sono {0}.",
	WorkMerge:     "Fondi {0} = {1}: restano {2}.",
	WorkLastMerge: "Fondi {0} = {1}, che è la radice.",
	WorkOtherCodes: "Leggi ogni parola di codice dalla radice in giù. Il codice costa {0}. È giusta anche ogni " +
		"altra scelta a parità di peso, o delle cifre sotto un nodo.",
	WorkNoDummy: "Ogni fusione lascia due alberi in meno, quindi le foglie devono essere in numero " +
		"dispari. {0} è già dispari.",
	WorkOneDummy: "Ogni fusione lascia due alberi in meno, quindi le foglie devono essere in numero " +
		"dispari. {0} è pari, quindi ne va aggiunta una.",
	WorkEncode:       "Scrivi le parole di codice una dopo l’altra:",
	WorkDecode:       "Spezza la sequenza dove finisce ogni parola di codice:",
	WorkDepths:       "Ogni parola di codice è lunga quanto la profondità della sua foglia:",
	WorkCost:         "Somma peso × lunghezza: {0} = {1}.",
	WorkFixed:        "Per {0} simboli la lunghezza è di {1}, e {2} × {3} = {4}.",
	WorkFixedLength:  "Per {0} simboli servono {1} ciascuno.",
	WorkMean:         "Dividi per il peso totale: {0} / {1} fa {2}.",
	WorkSaving:       "Il risparmio è ({0} − {1}) / {0}, cioè {2}%.",
	WorkEntropyTerms: "Calcola −p log p per ogni frequenza relativa p, con i logaritmi in base 2:",
	WorkEntropyOfWeights: "La frequenza relativa p di un simbolo è il suo peso diviso per {0}. Con i " +
		"logaritmi in base 2:",
	EntropyTermRow: "−p log p",
	WorkEntropySum: "L’entropia è la loro somma, {0}.",
	WorkEfficiency: "Dividi l’entropia per la lunghezza media: {0} / {1} fa {2}%.",
	WorkPrefixFree: "Nessuna parola di codice è l’inizio di un’altra: nell’albero del codice ogni simbolo è una " +
		"foglia.",
	WorkPrefix: "La parola di codice di {0}, `{1}`, è l’inizio di quella di {2}, `{3}`.",
	WorkRounds: "Applica il test di Sardinas–Patterson. Il passo 1 elenca i resti che si ottengono quando una parola " +
		"di codice è l’inizio di un’altra. Ogni passo seguente elenca i nuovi resti che si ottengono quando un resto " +
		"del passo precedente è l’inizio di una parola di codice, o viceversa.",
	WorkRound: "Passo {0}: `{1}`",
	WorkAmbiguous: "Un resto è una parola di codice, quindi il codice è ambiguo: `{0}` si legge sia come `{1}` " +
		"sia come `{2}`.",
	WorkKraft:      "La somma di Kraft è {0} = {1}.",
	WorkKraftAbove: "È maggiore di 1, quindi nessun codice prefisso ha queste lunghezze.",
	WorkKraftFits:  "È al più 1, quindi un tale codice esiste. Per esempio:",
	WorkReadMerges: "L’albero del codice ha queste fusioni, dalla più leggera in su:",
	WorkSum:        "{0} = {1}",
	WorkAllGreedy:  "In quest’ordine, ognuna prende due alberi di peso minimo tra quelli che restano.",
	WorkCrossing: "L’albero contiene sia la fusione {0} sia la fusione {1}. Quella che viene prima salta " +
		"comunque un albero più leggero.",
	WorkDearer:      "Questo albero costa {0} bit, quello di Huffman {1}.",
	WorkGreedyMerge: "{0} = {1} prende i due più leggeri.",
	WorkWrongMerge:  "{0} = {1} non prende i due più leggeri, che sono {2}.",

	AskAboutOwn:      "Domande sul mio testo o sui miei pesi",
	BackToOwn:        "Torna ai tuoi dati",
	OwnCodewordsHint: "simbolo=parola …",
	OwnMissing:       "Per le domande sui tuoi dati serve un testo o una tabella di pesi, che qui manca.",
	OwnDoubtful: "La tua tabella si può leggere in più modi, quindi una risposta potrebbe essere sbagliata. Torna alla " +
		"tabella e scegli come leggerla.",
	OwnTooSmall:    "Per le domande sui tuoi dati servono almeno {0} simboli diversi, ma ne hai {1}.",
	OwnTooLarge:    "Le domande sui tuoi dati possono avere al massimo {0} simboli diversi, ma ne hai {1}.",
	OwnZeroWeight:  "Il peso di {0} è 0, e non tutti i libri gli danno una parola di codice. Toglilo, o dagli un peso.",
	OwnNoWeights:   "«{0}» riguarda un codice senza pesi, quindi non usa i tuoi dati.",
	OwnNeedsCounts: "«{0}» richiede frequenze intere, quindi non usa i tuoi dati. «{1}» può usarli.",
	OwnTooAlike:    "«{0}» richiede una fusione chiaramente sbagliata. I tuoi pesi sono troppo simili, quindi non li usa.",
}
