package lang

// Views are the names of the views, in the order of link.Views.
var Views = []Phrase{
	{"Tree", "Albero"}, {"Decode", "Decodifica"}, {"Compare", "Confronta"},
	{"Check a code", "Verifica un codice"}, {"Why it works", "Perché funziona"}, {"Practice", "Esercitati"},
}

// The frame of the page.
var (
	ViewsLabel       = Phrase{"Views", "Viste"}
	EmbedTitle       = Phrase{"Huffman coding, interactive figure", "Codifica di Huffman, figura interattiva"}
	Reset            = Phrase{"Reset", "Ripristina"}
	OpenInPlayground = Phrase{"Open in the playground", "Apri nel playground"}
	PreviousPage     = Phrase{"Previous page", "Pagina precedente"}
	NextPage         = Phrase{"Next page", "Pagina successiva"}
	PageOf           = Phrase{"{0}–{1} of {2}", "{0}–{1} di {2}"}
	OutOfDate        = Phrase{"*The results shown are out of date:* they belong to the last input that could be read.", "*I risultati mostrati non sono aggiornati:* si riferiscono all’ultimo input leggibile."}
)

// Tabs are the kinds of input, in the order of session.Tab.
var Tabs = []Phrase{{"Text", "Testo"}, {"Table", "Tabella"}, {"File", "File"}, {"Code", "Codice"}}

// The input panel.
var (
	InputTitle      = Phrase{"Input", "Dati"}
	InputKind       = Phrase{"Kind of input", "Tipo di dati"}
	Examples        = Phrase{"Examples", "Esempi"}
	Options         = Phrase{"Options", "Opzioni"}
	YourCode        = Phrase{"Your code", "Il tuo codice"}
	TextLabel       = Phrase{"Text to encode", "Testo da codificare"}
	TextHint        = Phrase{"Type or paste any text, or drop a file", "Scrivi o incolla un testo, o trascina un file"}
	WeightsLabel    = Phrase{"Symbols and weights", "Simboli e pesi"}
	OptionalWeights = Phrase{"Weights (optional)", "Pesi (facoltativi)"}
	WeightsHint     = Phrase{"a: 45\nb: 0.13\nc: 1/3", "a: 45\nb: 0,13\nc: 1/3"}
	CodeLabel       = Phrase{"Codewords", "Parole codice"}
	CodeHint        = Phrase{"a: 0\nb: 10\nc: 11", "a: 0\nb: 10\nc: 11"}
	MessageLabel    = Phrase{"Message to encode", "Messaggio da codificare"}
	MessageHint     = Phrase{"Optional", "Facoltativo"}
	Recount         = Phrase{"Start again from the text’s counts", "Riparti dai conteggi del testo"}
	InviteText      = Phrase{"Type a few words, and watch their tree grow. Or pick one of the examples.", "Scrivi qualche parola e guarda crescere il suo albero. Oppure scegli un esempio."}
	InviteTable     = Phrase{"Give each symbol a count or a probability, such as `a: 45`, or paste a table from anywhere.", "Dai a ogni simbolo un conteggio o una probabilità, come `a: 45`, oppure incolla una tabella qualsiasi."}
	InviteFile      = Phrase{"This file is empty. Choose another, or drop one on the page.", "Questo file è vuoto. Scegline un altro, o trascinane uno sulla pagina."}
	InviteCode      = Phrase{"Type some codewords, such as `0, 10, 11`, with or without their symbols.", "Scrivi delle parole codice, come `0, 10, 11`, con o senza i loro simboli."}
	OneSymbol       = Phrase{"With one symbol there is nothing to tell apart. It gets the codeword `0`, though the length of the message alone would do.", "Con un solo simbolo non c’è nulla da distinguere. Riceve la parola codice `0`, ma basterebbe la lunghezza del messaggio."}
	WhyDummies      = Phrase{"{0} {0|dummy|dummies} of weight 0, drawn faintly, {0|lets|let} every merge take {1} trees: the number of leaves less one, {2}, must be a multiple of {3}. Otherwise a short codeword would go unused.", "{0} {0|foglia fittizia|foglie fittizie} di peso 0, in tratteggio, {0|permette|permettono} a ogni fusione di prendere {1} alberi: il numero di foglie meno uno, {2}, deve essere multiplo di {3}. Altrimenti una parola codice corta resterebbe inutilizzata."}
)

// The options. Each list is in the order of its values in package link.
var (
	UnitLabel   = Phrase{"Symbols are", "I simboli sono"}
	Units       = []Phrase{{"characters", "caratteri"}, {"code points", "punti di codice"}, {"bytes", "byte"}, {"words", "parole"}}
	ArityLabel  = Phrase{"Digits", "Cifre"}
	Arities     = []Phrase{{"2 (binary)", "2 (binario)"}, {"3 (ternary)", "3 (ternario)"}}
	AsUsed      = Phrase{"as many as used", "quelle usate"}
	TiesLabel   = Phrase{"In a tie, take", "A parità, prendi"}
	Ties        = []Phrase{{"the oldest node", "il nodo più vecchio"}, {"the newest node", "il nodo più recente"}}
	ZeroLabel   = Phrase{"0 goes to", "Lo 0 va al"}
	Zeros       = []Phrase{{"the lighter child", "figlio più leggero"}, {"the heavier child", "figlio più pesante"}}
	MethodLabel = Phrase{"Code", "Codice"}
	BlockLabel  = Phrase{"Symbols per block", "Simboli per blocco"}
	LimitLabel  = Phrase{"Longest codeword allowed", "Lunghezza massima ammessa"}
	ThemeLabel  = Phrase{"Theme", "Tema"}
	Themes      = []Phrase{{"as the system", "come il sistema"}, {"light", "chiaro"}, {"dark", "scuro"}}
)

// Files.
var (
	ChooseFile    = Phrase{"Choose a file", "Scegli un file"}
	AnotherFile   = Phrase{"Another file…", "Un altro file…"}
	DropHere      = Phrase{"Drop the file to open it. It stays in your browser.", "Rilascia il file per aprirlo. Resta nel tuo browser."}
	FileStart     = Phrase{"The start of the file", "L’inizio del file"}
	EncodingLabel = Phrase{"Encoding", "Codifica"}
	Automatic     = Phrase{"automatic", "automatica"}
	ReadAsTable   = Phrase{"Read as a table", "Leggi come tabella"}
	ReadAsText    = Phrase{"Read as text", "Leggi come testo"}
	ReadTable     = Phrase{"{0} was read as a table of weights, in {1}.{2}", "{0} è stato letto come tabella di pesi, in {1}.{2}"}
	ReadBinary    = Phrase{"{0} is not text, so its bytes are the symbols.", "{0} non è un testo, quindi i simboli sono i suoi byte."}
	ReadBytes     = Phrase{"The bytes of {0} are taken exactly as they are.", "I byte di {0} sono presi esattamente come sono."}
	ReadText      = Phrase{"{0} was read as {1} text{2}.{3}", "{0} è stato letto come testo {1}{2}.{3}"}
	LineEndsRead  = Phrase{", with each line end as one ↵", ", con ogni fine riga come un solo ↵"}
	BytesDamaged  = Phrase{" Some bytes mean nothing in that encoding, and count as �.", " Alcuni byte non hanno senso in quella codifica, e contano come �."}
	EncodingGuess = Phrase{" That is a guess: if letters look wrong, choose another encoding.", " È un’ipotesi: se le lettere sembrano sbagliate, scegli un’altra codifica."}
	ReadingFile   = Phrase{"Reading {0}", "Lettura di {0}"}
	PackingFile   = Phrase{"Compressing {0}", "Compressione di {0}"}
	Cancel        = Phrase{"Cancel", "Annulla"}
)
