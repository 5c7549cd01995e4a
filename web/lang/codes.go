package lang

// Methods are the names of the codes, in the order of link.Methods.
var Methods = []Phrase{
	{"Huffman", "Huffman"},
	{"Fixed length", "Lunghezza fissa"},
	{"Shannon", "Shannon"},
	{"Shannon–Fano", "Shannon–Fano"},
	{"Canonical Huffman", "Huffman canonico"},
	{"Length-limited", "Lunghezza limitata"},
}

// The code table's columns.
var (
	ColumnSymbol      = Phrase{"symbol", "simbolo"}
	ColumnCount       = Phrase{"count", "conteggio"}
	ColumnWeight      = Phrase{"weight", "peso"}
	ColumnProbability = Phrase{"probability", "probabilità"}
	ColumnShare       = Phrase{"share", "quota"}
	ColumnFixed       = Phrase{"fixed", "fissa"}
	ColumnCodeword    = Phrase{"codeword", "parola codice"}
	ColumnBits        = Phrase{"bits", "bit"}
	ColumnDigits      = Phrase{"digits", "cifre"}
	ColumnLength      = Phrase{"length", "lunghezza"}
	ColumnTotal       = Phrase{"total", "totale"}
)

// Amounts.
var (
	Bits    = Phrase{"{0} {0|bit|bits}", "{0} bit"}
	Digits  = Phrase{"{0} {0|digit|digits}", "{0} {0|cifra|cifre}"}
	Bytes   = Phrase{"{0} {0|byte|bytes}", "{0} byte"}
	Symbols = Phrase{"{0} {0|symbol|symbols}", "{0} {0|simbolo|simboli}"}
)

// TreeTitle names a figure for those who cannot see it.
var TreeTitle = Phrase{"Code tree with {0} {0|symbol|symbols}", "Albero del codice con {0} {0|simbolo|simboli}"}
