package lang

// The comparison.
const (
	CompareVerdict Phrase = "No prefix code for these symbols beats Huffman’s *{0}*."
	CompareEntropy Phrase = "That is {0} {2}, and the entropy is {1}."
	CompareEqual   Phrase = "Here {0} {1|does|do} as well."
	ComparePick    Phrase = "Pick a row to see that code’s tree and codewords."
	TaskEveryCode  Phrase = "Work out what a fixed length, Shannon’s code, Fano’s and Huffman’s each cost, and set " +
		"them against the entropy."
	PerSymbolWord    Phrase = "per symbol"
	PerBlockWord     Phrase = "per block"
	EntropyWord      Phrase = "entropy bound"
	ColumnCode       Phrase = "code"
	ColumnMean       Phrase = "mean length"
	ColumnEfficiency Phrase = "efficiency"
	ColumnLongest    Phrase = "longest"
	ColumnKraft      Phrase = "Kraft sum"
	Measure          Phrase = "{0}: *{1}*"
	ColumnSymbols    Phrase = "symbols, in order"
	ColumnCountUp    Phrase = "codewords, counting up"
	AboutHuffman     Phrase = "Built from the bottom, by merging the lightest trees until one is left."
	AboutCanonical   Phrase = "Huffman’s lengths, with the codewords handed out by counting: start from zeros, add " +
		"one for each symbol, and append zeros when the length grows. The lengths alone rebuild the code, so they " +
		"are all that a ZIP file stores."
)

// Blocks.
const (
	BlocksTitle   Phrase = "Blocks: {0} per symbol"
	BlockChoice   Phrase = "*{0} at a time* {1}"
	BlockCount    Phrase = "{0} {0|codeword|codewords}"
	BlocksTooMany Phrase = "too many"
	BlocksSkipped Phrase = "The larger codes are built when you pick them."
	EntropyLine   Phrase = "entropy {0}"
	BlockRate     Phrase = "{0} in blocks of {1}"
	BlockPlot     Phrase = "Mean length per symbol: {0}. The entropy is {1}."
)

// The gzip file.
const (
	GzipDownload  Phrase = "Download as .gz"
	GzipNeedsText Phrase = "A table has nothing to compress. Type a text or open a file, to download it as .gz."
	GzipShrinks   Phrase = "{0} bytes *shrink to {1}*, which is {2} less."
	GzipOriginal  Phrase = "Original"
	GzipPacked    Phrase = ".gz"
	GzipWrapper   Phrase = "wrapper"
	GzipTable     Phrase = "code table"
	GzipMessage   Phrase = "message"
	GzipEndMark   Phrase = "end mark"
	GzipPadding   Phrase = "padding"
	GzipNote      Phrase = "The file holds a canonical Huffman code for the bytes, limited to 15 bits, and nothing " +
		"cleverer. Any gunzip opens it: ZIP uses such a code too, after it has shortened repeats."
)

// The parts of the comparison, and how each code is built.
const (
	CodeFold      Phrase = "The chosen code’s codewords"
	ChosenCode    Phrase = "The chosen code"
	BlocksFold    Phrase = "Coding several symbols at a time"
	GzipFold      Phrase = "Compressing a real file"
	CostsMore     Phrase = "Here that costs {0} more than Huffman."
	CostsNoMore   Phrase = "Here that costs no more than Huffman."
	HowFixed      Phrase = "Every symbol gets {0}, whatever its weight."
	HowShannon    Phrase = "A symbol of probability p gets the length log 1/p, in base {2} and rounded up."
	ShannonRounds Phrase = "The rounding leaves branches unused."
	ShannonExact  Phrase = "Every probability is a power of 1/{0}, so nothing is rounded and every branch is " +
		"used."
	ShannonAlone Phrase = "For a lone symbol that is 0, but a codeword cannot be empty."
	HowFano      Phrase = "Built from the top: sort the symbols, split them where the halves are closest in " +
		"weight, and repeat."
	HowLimited   Phrase = "The cheapest code with no codeword longer than {1}, found by package-merge."
	LimitIsLoose Phrase = "None of Huffman’s codewords is longer than {1}, so its lengths stay and the " +
		"limit costs nothing."
	LimitBreaksTies Phrase = "None of Huffman’s codewords is longer than {1}, so the limit costs nothing. Some " +
		"lengths still differ from Huffman’s, because this method breaks ties in its own way."
	GzipDoesNotShrink Phrase = "*This does not shrink:* {0} {0|byte becomes|bytes become} {1}. The message takes " +
		"{3}, and the file’s wrapper, code table and end mark take {2} more."
)

// What the plot of the blocks shows.
const (
	BlocksProduct    Phrase = "Symbols are taken as independent: a block’s probability is their product."
	BlocksShareWaste Phrase = "The mean length is at most {0} over the entropy, and a block of k symbols shares " +
		"that waste: at most 1/k for each."
	BlocksNoWaste Phrase = "Single symbols already meet the entropy, so blocks have nothing to gain."
	BlocksRise    Phrase = "*The line rises from {0} to {1}.* Only the bound of 1/k has to fall. Lengths are " +
		"whole numbers, and they happen to fit the probabilities better at {0} than at {1}."
	BlocksTableGrows Phrase = "The price is the table, which grows from {0} codewords to {1} at {2} symbols a " +
		"block. It takes room but need not be sent: the other side can rebuild it from the {0} weights."
	TextBlocks Phrase = "These are the blocks that occur in your input, and only they get codewords."
	BlocksDive Phrase = "*The line goes below the entropy,* which binds only codes for single symbols: " +
		"blocks learn which symbols go together. In blocks of {0}, the input is {1} {1|block|blocks}, of {2} " +
		"{2|kind|kinds}. The code’s table spells out each kind, so part of the input has moved into the table."
	TextBlocksRise Phrase = "*The line rises from {0} to {1}.* Each size cuts the input in other places, and " +
		"a longer block need not suit it better."
	BlocksBest     Phrase = "With its table, the cheapest of these is *{0} at a time*: {1}."
	PlainIsShorter Phrase = "The input with no code is shorter still, at {0} bits: 8 for each byte."
	TableEstimate  Phrase = "The table is counted in a simple format: 8 bits for each byte of each kind of " +
		"block, and 1 for each node of the tree."
	TableInDigits Phrase = "Those bits are converted to digits in base {0}."
)
