package lang

// The code table's columns.
const (
	ColumnSymbol      Phrase = "symbol"
	ColumnCount       Phrase = "count"
	ColumnWeight      Phrase = "weight"
	ColumnProbability Phrase = "probability"
	ColumnShare       Phrase = "share"
	ColumnFixed       Phrase = "fixed"
	ColumnCodeword    Phrase = "codeword"
	ColumnBits        Phrase = "bits"
	ColumnDigits      Phrase = "digits"
	ColumnLength      Phrase = "length"
	ColumnTotal       Phrase = "total"
)

// The totals.
const (
	EntropyFact         Phrase = "entropy: {0}"
	FixedNeeds          Phrase = "Fixed length: {0} {0|symbol needs|symbols need} {1}{0|| each}"
	FixedBlocksNeed     Phrase = "Fixed length: {0} {0|block needs|blocks need} {1}{0|| each}"
	FixedHas            Phrase = "Fixed length: {0} for every symbol"
	HuffmanVaries       Phrase = "Huffman: common symbols are shorter"
	HuffmanSavesNothing Phrase = "Huffman: these weights leave nothing to save"
	Saved               Phrase = "{0} saved,"
	ColumnSaved         Phrase = "saved"
	AreaTitle           Phrase = "The area is the cost"
	AreaHow             Phrase = "Each symbol is a strip, as high as its weight and as wide as its codeword."
	AreaSum             Phrase = "weight × length"
	AreaPanel           Phrase = "Area"
	MeanFact            Phrase = "mean length: {0}"
	Saving              Phrase = "{1} *{0}*, fixed length *{2}*."
	Quoted              Phrase = "“{0}”"
	AreaKey             Phrase = "Frame: a fixed length, *{0}*. Colour: {1}, *{2}*. Dashes: the entropy, *{3}*."
	TheirSum            Phrase = "their sum"
	JustMerged          Phrase = "just merged"
	TotalsTitle         Phrase = "Totals"
	UTF8                Phrase = "UTF-8"
	ASCII               Phrase = "ASCII"
	ASCIIInBytes        Phrase = "ASCII (8 bits)"
	Converted           Phrase = "{0} ({1} digits)"
	PerSymbol           Phrase = "{0} per symbol"
	HuffmanNeeds        Phrase = "Huffman needs"
	HuffmanMean         Phrase = "Huffman’s mean length is"
	HuffmanMeanBlock    Phrase = "Huffman’s mean length per block is"
	LongestFact         Phrase = "longest codeword: {0}"
	VarianceFact        Phrase = "variance: {0}"
	TableNeeds          Phrase = "For the table, Huffman needs"
	ForThisMessage      Phrase = "{0} for this message"
	CopyMessage         Phrase = "Copy it"
	AsDigits            Phrase = "Digits in full"
	AsHex               Phrase = "Hexadecimal"
	HexLeftOver         Phrase = "Bits that do not fill a hexadecimal digit follow as they are."
	SoFar               Phrase = "{0} so far"
	AfterStep           Phrase = "{0}, after step {1} of {2}"
	NoWeights           Phrase = "This is your own code. Type a message to see what it costs."
)

// The construction.
const (
	Two          Phrase = "two"
	Three        Phrase = "three"
	Four         Phrase = "four"
	Five         Phrase = "five"
	LeafName     Phrase = "{0}\u00a0({1})"
	DummyName    Phrase = "a dummy\u00a0(0)"
	QueueCaption Phrase = "Priority queue, lightest first"
	GoNext       Phrase = "next to merge"
	StepZero     Phrase = "*Step 0 of {0}:* every symbol is a leaf in the priority queue, lightest first. The {1} " +
		"that go next are marked."
	StepMerge    Phrase = "*Step {0} of {1}:* the {2} lightest, {3}, merge into {4}."
	StepTie      Phrase = "There was a tie with {0}: that choice gives another tree, at the same cost."
	StepLast     Phrase = "One tree is left, and its paths are the codewords."
	CostAtStart  Phrase = "Each merge adds a digit to every symbol under it, so it costs its weight."
	CostOfOne    Phrase = "Cost so far: *{0}*"
	CostSoFar    Phrase = "Cost so far: {0} = *{1}*"
	CostByMerges Phrase = "Merged weights: {0} = *{1}*"
	CostByDepths Phrase = "Weight × depth: {0} = *{1}*"
	ThisStep     Phrase = "More about this step"
	Pseudocode   Phrase = "Pseudo-code"
	PseudoStart  Phrase = "queue ← a leaf for each symbol"
	PseudoLoop   Phrase = "while the queue has several trees:"
	PseudoTake   Phrase = "take out the {0} lightest"
	PseudoPut    Phrase = "put them back as one, with their sum"
	PseudoRead   Phrase = "read the codewords from the root"
)

// The code table and the message.
const (
	TableTitle    Phrase = "Code table"
	FindSymbol    Phrase = "Find a symbol"
	NothingFound  Phrase = "No symbol matches."
	MessageTitle  Phrase = "Encoded message"
	OnlyFileStart Phrase = "Only the start of the file is shown. The totals count all of it."
)

// The queue as a heap.
const (
	HeapTitle Phrase = "The queue as a binary heap"
	HeapHow   Phrase = "A heap keeps the queue in an array, drawn here as a tree: place i is over places " +
		"2i and 2i + 1. No entry is heavier than those under it, so the lightest is on top. Taking it out, or " +
		"putting a sum in, repairs just one path."
	HeapMore    Phrase = "{0} more {0|entry lies|entries lie} below these."
	HeapAtStart Phrase = "*Before the first merge:* arranging the leaves as a heap took {0} " +
		"{0|comparison|comparisons}."
	HeapAfter Phrase = "*After merge {0},* which took {1} {1|comparison|comparisons}: {2} so far."
	HeapTotal Phrase = "For n = {0} leaves, the whole construction takes *{1} " +
		"{1|comparison|comparisons}*, which is {2} × n log₂ n."
	HeapWord     Phrase = "Binary heap"
	NLogN        Phrase = "n log₂ n"
	UnsortedList Phrase = "Unsorted list"
	HeapGrowth   Phrase = "A path of the heap has about log₂ n places, so its count grows as n log n. " +
		"Searching an unsorted list for each lightest tree grows as n², which only a small n can afford."
)

// Addition chains.
const (
	ChainTitle Phrase = "Addition chains"
	ChainHow   Phrase = "Write the weights and all the merged sums (underlined) in rising order: that is " +
		"an addition chain. Any order of merges gives one. For every k, Huffman’s has the least sum of its " +
		"first k terms."
	ChainHeaviest    Phrase = "These chains use the {0} heaviest of the {1} symbols."
	YourChain        Phrase = "Your chain"
	FirstK           Phrase = "sum of the first k"
	ChainPrompt      Phrase = "Make a chain of your own: pick {0} numbers to add, until one is left."
	ChainSame        Phrase = "*Your chain has the same terms as Huffman’s,* so it is optimal."
	ChainAlsoOptimal Phrase = "*Another chain, and optimal too:* its sum exceeds Huffman’s at " +
		"k\u00a0=\u00a0{0}, but they end equal. Both codes cost {1}."
	ChainCostly Phrase = "*Your chain is not optimal:* its sum exceeds Huffman’s at k\u00a0=\u00a0{0}, and " +
		"its code costs {1} more than {2}."
	ChainExample Phrase = "Example: two optimal chains"
)

// What the tree needs said for some inputs.
const (
	PseudoStartDummies Phrase = "queue ← a leaf for each symbol and dummy"
	SpareDigits        Phrase = "There are fewer symbols than the {1} digits, so each gets a single digit. {0} " +
		"{0|dummy|dummies} of weight 0, drawn faintly, {0|takes the branch that is|take the branches that are} " +
		"left."
	CheapButAmbiguous Phrase = "Your code costs less than Huffman’s only because it is ambiguous. “Check a code” " +
		"shows digits with two readings."
)

// The rows of the code table, when each is several symbols.
const DistinctBlocks Phrase = "{0} {0|block|different blocks}"

// The figure.
const (
	ZoomLabel      Phrase = "Zoom"
	Fit            Phrase = "Fit"
	ZoomIn         Phrase = "Zoom in"
	ZoomOut        Phrase = "Zoom out"
	FoldAgain      Phrase = "Fold again"
	TreeKeys       Phrase = "Arrow keys walk the tree. Enter picks or opens a node."
	NodeInner      Phrase = "node"
	NodeDummy      Phrase = "dummy leaf"
	NodeFolded     Phrase = "folded subtree of {0} {0|symbol|symbols}"
	NodeRest       Phrase = "{0} more {0|tree|trees} in the queue"
	NodePath       Phrase = "path"
	Space          Phrase = "space"
	LineEnd        Phrase = "line end"
	Tab            Phrase = "tab"
	CarriageReturn Phrase = "carriage return"
)

// What leads into the figure, and away from it.
const (
	FurtherTheory Phrase = "Further theory"
)
