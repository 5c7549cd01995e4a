package lang

var italianInside = map[Phrase]string{
	SeeInside:         "Vedi i codici di Huffman all’interno",
	InsideDump:        "Questo testo elenca i byte di dati compressi.",
	InsidePasted:      "byte incollati",
	InsideReadAs:      "Leggi come",
	InsideBytes:       "i suoi byte",
	InsideCodes:       "i codici di Huffman all’interno",
	InsideStrip:       "Dove vanno i bit del file",
	InsideHeaders:     "intestazioni",
	InsideTables:      "tabelle dei codici",
	InsideCodewords:   "dati codificati",
	InsideExtra:       "bit aggiuntivi",
	InsideStored:      "dati non compressi",
	InsideUnread:      "non letti",
	InsideSize:        "{0} bit in tutto",
	InsideFindings:    "Dentro il file",
	InsideEntry:       "Voce",
	InsideBlock:       "Blocco",
	InsideCode:        "Quale codice",
	InsideNamed:       "{0} ({1} byte)",
	InsideFaulty:      "{0} (non leggibile per intero)",
	InsideFilesCode:   "Codice del file",
	InsideMember:      "parte {0}",
	InsidePicture:     "immagine {0}",
	InsidePixels:      "{0} ({1} × {2})",
	InsideFixedBlock:  "{0} di {1}, codice fisso",
	InsideOwnBlock:    "{0} di {1}, codici propri",
	InsideStoredBlock: "{0} di {1}, non compresso",
	InsideOthers:      "da {0} a {1}…",
	InsideLiterals:    "byte e copie",
	InsideDistances:   "distanze delle copie",
	InsideLengths:     "il codice della tabella",
	InsideDC:          "DC: medie, {0}",
	InsideAC:          "AC: dettagli, {0}",
	InsideBrightness:  "luminosità",
	InsideColour:      "colore",
	InsideNoScan:      "mai usato",
	InsideInScan:      "{0}, scansione {1}",
	InsideNoCodes:     "In questo file non è stato trovato alcun codice di Huffman.",
	InsideNothingHere: "Questa parte del file non ha codici di Huffman.",

	InsideEnd:         "fine del blocco",
	InsideCopy:        "copia {0} byte",
	InsideBack:        "{0} indietro",
	InsideLength:      "lunghezza {0}",
	InsideSkipOne:     "salta un simbolo",
	InsideSkip:        "salta {0} simboli",
	InsideRepeat:      "ripeti {0} volte",
	InsideInvalid:     "riservato {0}",
	InsideNoChange:    "nessuna variazione",
	InsideChange:      "variazione a {0} bit",
	InsideAValue:      "valore a {0} bit",
	InsideAnValue:     "valore a {0} bit",
	InsideZerosThen:   "{0} {0|zero|zeri}, poi {1}",
	InsideZeros:       "16 zeri",
	InsideRestZeros:   "il resto è zero",
	InsideZeroSquares: "zeri per {0} quadrati",

	InsideAboutLiterals: "DEFLATE sostituisce ogni ripetizione con una copia di dati precedenti. " +
		"Questo codice ha i byte che restano, e le lunghezze delle copie.",
	InsideAboutDistances: "Questo codice dice quanti byte indietro inizia ogni copia. I bit " +
		"aggiuntivi indicano la distanza esatta.",
	InsideAboutLengths: "Il blocco elenca le lunghezze delle parole dei suoi altri due codici, e " +
		"accorcia l’elenco con questo codice.",
	InsideAboutDC: "JPEG divide l’immagine in quadrati di 8 × 8. Questo codice dice di quanto la " +
		"media di un quadrato differisce dalla precedente.",
	InsideAboutAC: "JPEG scrive i dettagli di ogni quadrato di 8 × 8 come 63 numeri, per lo più " +
		"zeri. Questo codice dice quanti zeri saltare, e quanti bit ha il numero seguente.",
	InsideAboutBand: "Questa immagine è progressiva: ogni scansione si aggiunge alle precedenti. La scansione {0} " +
		"riguarda {1}.",
	InsideBandMeans: "le medie",
	InsideBandOne:   "il numero {0} dei 63",
	InsideBandMany:  "i numeri da {0} a {1} dei 63",
	InsideBandRough: "{0}, senza {1} bit meno {1|significativo|significativi}",
	InsideBandRefined: "{0}, con un bit in più. Le sue parole descrivono solo i numeri che finora erano zero, e " +
		"ognuno degli altri riceve un bit aggiuntivo",
	InsideOptimal: "Il codice del file occupa *{0} bit*, esattamente quanto quello di Huffman per " +
		"le stesse frequenze.",
	InsideDearer: "Il codice del file occupa *{0} bit*. Quello di Huffman ne occuperebbe *{1}* per " +
		"le stesse frequenze, cioè {2} in meno.",
	InsideForLimit: "{0} bit {0|è|sono} il prezzo del limite di {1} bit per parola imposto dal " +
		"formato. La più lunga di Huffman ne ha {2}.",
	InsideForOnes: "{0} bit {0|è|sono} il prezzo di non usare la parola di soli 1, perché JPEG usa " +
		"gli 1 come riempimento.",
	InsideForStandard: "{0} bit {0|è|sono} il prezzo di una tabella standard, che non è stata " +
		"fatta per questa immagine.",
	InsideForFixed: "{0} bit {0|è|sono} il prezzo del codice fisso di DEFLATE, che non è stato " +
		"fatto per questi dati ma non richiede una tabella.",
	InsideForCut: "{0} bit {0|può|possono} dipendere dal fatto che il codice è stato fatto per " +
		"dati che non si sono potuti leggere.",
	InsideForWriter: "{0} bit {0|dipende|dipendono} dal programma che ha scritto il file: ha " +
		"scelto lunghezze diverse dalle migliori per queste frequenze.",
	InsideLeftOut: "{0} delle sue {1} parole di codice non {0|è mai usata, e manca|sono mai usate, " +
		"e mancano} nell’albero.",
	InsidePartial:    "Le frequenze arrivano solo fin dove si è potuto leggere il file.",
	InsideUnused:     "Il file non usa mai questo codice, che quindi non ha frequenze.",
	InsideNotReached: "Non è stato letto alcun uso di questo codice, che quindi non ha frequenze.",
	InsideEmpty:      "Questo codice non ha parole.",

	InsideTableTitle: "Come è memorizzata la tabella",
	InsideNoTable: "Il file non contiene una tabella: questo codice è stampato nello standard, " +
		"quindi ogni lettore lo conosce.",
	InsideAsLengths: "Il file non contiene le parole di codice, ma solo le loro lunghezze " +
		"nell’ordine dei simboli, con le serie abbreviate. Le parole sono quelle canoniche. Servono *{0} bit*, più " +
		"{1} per il codice in cui è scritto l’elenco.",
	InsideAsThreeBits: "Il file non contiene le parole di codice, ma solo le loro lunghezze, in 3 " +
		"bit ciascuna e in un ordine fisso dei simboli. Servono *{0} bit*.",
	InsideAsCounts: "Il file non contiene le parole di codice, ma solo quante ce ne sono di ogni " +
		"lunghezza, e poi i simboli nell’ordine delle loro parole, un byte ciascuno. Con un byte per il numero della " +
		"tabella, servono *{0} bit*.",
	InsideAsTree: "Un albero memorizzato occuperebbe *{0} bit*: uno per nodo ({1}), e {2} per " +
		"indicare il simbolo di ogni foglia ({3}).",
	InsidePerLength: "lunghe {0} bit",

	InsideBitsTitle: "I bit del file",
	InsideBitsHint: "L’albero decodifica le parole di questo solo codice. Nel file stanno tra " +
		"quelle di altri codici, in grigio, e i bit aggiuntivi, sottolineati.",
	InsideBitsOrder: "I bit aggiuntivi sono scritti a partire dal meno significativo.",
	InsideBitsNone: "Il primo tratto dei bit del file non ha parole di questo codice, quindi le " +
		"cifre qui sopra sono inventate.",
	InsideOutText:    "Ciò che ne esce, con le copie tra parentesi",
	InsideOutNumbers: "Ciò che ne esce",

	PictureGrey:        "i suoi livelli di grigio",
	PictureDifferences: "le differenze tra vicini",
	PictureUse:         "Usa i suoi pixel come simboli",
	PictureThumbnail:   "L’immagine, in grigio",
	PictureHistogram:   "Istogramma da {0} a {1}. Il valore più frequente è {2}.",
	PictureOfGrey: "Ciascuno dei {0} × {1} pixel è un livello di grigio, da 0 per il nero a 255 " +
		"per il bianco.",
	PictureOfDifferences: "Ciascuno dei {0} × {1} pixel è il suo livello di grigio meno quello del " +
		"vicino a sinistra, o sul bordo di quello sopra.",
	PictureMeans: "Il codice di Huffman occupa *{0} bit* per pixel con i livelli di grigio, e " +
		"*{1}* con le differenze.",
	PictureUnreadable: "Il browser non riesce a leggere {0} come immagine. Può essere danneggiata, " +
		"o in un formato che questo browser non ha.",
	PictureTooLarge: "{0} ha {1} × {2} pixel. Il limite è di {3} in tutto, e {4} in larghezza.",

	InsideWrongFormat:  "Questo non è un file gzip, zlib, ZIP, PNG o JPEG. Letto come DEFLATE puro, si ferma al byte {0}: {1}.",
	InsideCheckLengths: "Verifica queste lunghezze",
	InsideTooLong:      "{0} supera il limite di 32 MiB.",
	InsideFault:        "La lettura si è fermata al byte {0}: {1}.",
	InsideFaultIn:      "La lettura di {2} si è fermata al byte {0}: {1}.",
	InsideMoreFaults: "Non si {0|è potuta|sono potute} leggere fino in fondo ancora {0} " +
		"{0|voce|voci}.",
	InsideTooManyListed: "Sono elencati solo i primi {0} codici: il limite è di {1} simboli in " +
		"tutto.",
	faultCutOff:    "il file è troncato",
	faultEndsEarly: "i dati compressi finiscono troppo presto, quindi il file è danneggiato",
	faultLeftover:  "avanzano dati dopo l’ultima parola di codice, quindi il file è danneggiato",
	faultHeader:    "un’intestazione è danneggiata",
	faultBlock:     "l’intestazione di un blocco è danneggiata",
	faultNoTable:   "una scansione usa una tabella che il file non ha",
	faultCodeword:  "lì i bit non sono una parola di codice, quindi il file è danneggiato",
	faultSymbol:    "lì c’è un simbolo impossibile, quindi il file è danneggiato",
	faultDistance:  "una copia inizia prima dei dati, quindi il file è danneggiato",
	faultChecksum: "i dati non corrispondono al loro checksum o alla loro dimensione, quindi il " +
		"file è danneggiato",
	faultOverlap:    "due voci occupano gli stessi byte, quindi il file è danneggiato",
	faultEncrypted:  "è cifrata",
	faultMethod:     "la compressione usa il metodo {0}, e si può leggere solo DEFLATE",
	faultDictionary: "i dati richiedono un dizionario prestabilito, che non è nel file",
	faultArithmetic: "l’immagine usa la codifica aritmetica, e nessun codice di Huffman",
	faultProcess:    "l’immagine è un JPEG senza perdita o gerarchico, che non si può leggere",
	faultTooLarge:   "i dati decompressi superano il limite di {0} MiB",
	faultEntries:    "il limite è di {0} voci",
	faultBlocks:     "il limite è di {0} blocchi",
	faultTables:     "il limite è di {0} tabelle",
	faultSquares:    "il limite per un’immagine progressiva è di {0} quadrati di 8 × 8, in tutti i suoi canali",
	faultScans:      "il limite per le scansioni progressive di un file è di {0} quadrati di 8 × 8 in tutto",

	faultTooMany:    "{0} ha troppe parole per le loro lunghezze. Ne ha {1}, con somma di Kraft {2}, che non deve superare 1",
	faultTooFew:     "{0} ha troppo poche parole per le loro lunghezze. Ne ha {1}, con somma di Kraft {2}, e DEFLATE richiede 1",
	faultSymbols:    "la tabella elenca le lunghezze di {1} simboli, ma {0} ne ha solo {2}",
	faultRepeat:     "l’elenco delle lunghezze inizia con «ripeti {0} volte», e prima non c’è una lunghezza da ripetere",
	faultRun:        "una serie di {0} lunghezze va oltre la fine dell’elenco, che ha posto solo per {1}",
	faultNoEnd:      "il simbolo di fine del blocco, 256, ha lunghezza 0, quindi il blocco non potrebbe mai finire",
	faultSegment:    "una tabella richiede {0} byte, e nel suo segmento ne {1|resta|restano} solo {1}",
	faultTwice:      "{0} elenca due volte il simbolo {1}",
	codeOfLengths:   "il codice delle lunghezze delle parole",
	codeOfLiterals:  "il codice dei byte e delle copie",
	codeOfDistances: "il codice delle distanze",
	codeOfDC:        "un codice DC",
	codeOfAC:        "un codice AC",

	insideTrailer:      "Dopo la fine dei dati compressi, {0} byte a partire dal byte {1} non {0|è letto|sono letti}: {2}.",
	InsideMoreTrailers: "Non {0|è letto|sono letti} ancora {0} {0|tratto simile|tratti simili}.",
	trailerOther:       "dati di tipo sconosciuto",
	trailerPadding:     "solo riempimento",
	trailerVideo:       "un video, come in una foto in movimento",
	trailerSamsung:     "le annotazioni di una fotocamera Samsung",
	trailerArchive:     "un archivio ZIP",
	trailerPNG:         "un’immagine PNG",
	trailerText:        "testo semplice",
}
