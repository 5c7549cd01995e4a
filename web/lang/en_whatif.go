package lang

// Dragging a weight.
const (
	WeightOf     Phrase = "weight of {0}"
	RangeBetween Phrase = "These lengths stay optimal while *{0}* weighs *from {1} to {2}*: {3} to {4} of the " +
		"total."
	RangeFrom                Phrase = "These lengths stay optimal while *{0}* weighs *{1} or more*: at least {2} of the total."
	RangeAt                  Phrase = "These lengths are optimal only if *{0}* weighs *exactly {1}*: {2} of the total."
	RangeAll                 Phrase = "These lengths stay optimal whatever *{0}* weighs."
	RangeNone                Phrase = "No weight of *{0}* makes these lengths optimal."
	OneDigitFrom             Phrase = "It can have {0} from a weight of {1} ({2})."
	HowManyEqual             Phrase = "Equally likely symbols"
	ExampleEquallyLikely     Phrase = "n equally likely symbols"
	ExampleEquallyLikelyNote Phrase = "The lengths differ by at most 1. Choose n over the code table."
)

// From a code to its weights.
const (
	OptimalFor     Phrase = "It is optimal for these weights, among others: {0}."
	OptimalForSome Phrase = "There are whole weights for which it is optimal."
	UseWeights     Phrase = "Use these weights"
	NeverOptimal   Phrase = "No positive weights make it optimal: it leaves the branch `{0}` unused, and a codeword " +
		"could be shorter."
	NeverOptimalKraft Phrase = "No positive weights make it optimal: a Kraft sum of {0} leaves room for a shorter " +
		"codeword."
)

// Counting the optimal codes.
const (
	OptimaTitle Phrase = "How many optimal codes?"
	OptimaCount Phrase = "*{0} prefix codes are optimal,* counting other digits as another code. Huffman’s " +
		"algorithm can produce *{1}* of them."
	OptimaAllHuffman Phrase = "*{0} prefix codes are optimal,* counting other digits as another code. Huffman’s " +
		"algorithm can produce them all."
	OptimaEndless Phrase = "*Infinitely many prefix codes are optimal,* since a symbol of weight 0 can have a " +
		"codeword as long as you like. Huffman’s algorithm can produce *{0}* of them."
	OptimaHow Phrase = "The first factor counts the ways to share the lengths among equal weights. Each of the " +
		"others is for one length, from the shortest: k symbols can take n free codewords in n × (n − 1) × … × (n " +
		"− k + 1) ways."
	LengthsAre     Phrase = "Lengths {0}"
	ShowTree       Phrase = "Show its tree"
	MoreSets       Phrase = "These are the first {0} of {1} sets of lengths."
	NotHuffmans    Phrase = "An optimal code that the algorithm cannot produce"
	SeeWhyNot      Phrase = "See why not"
	TooManyToCount Phrase = "This is worked out for up to {0} symbols, and the input has {1}."
)

// RootScale explains the plot of a table’s blocks.
const RootScale Phrase = "Heights are the square root of the gap to the entropy, so that small gaps show."

// A code on the wrong source.
const (
	KeptTitle Phrase = "This code on another source"
	KeepHow   Phrase = "Keep this code, and then change the text or the weights. The ribbons will show what it costs " +
		"there."
	KeepCode       Phrase = "Keep this code"
	DropKept       Phrase = "Drop the kept code"
	KeptCode       Phrase = "The kept code"
	KeptCostsMore  Phrase = "The kept code needs *{0}*, which is {1} more than this input’s own Huffman code."
	KeptCostsSame  Phrase = "The kept code needs *{0}*, so it is optimal for this input."
	KeptLacks      Phrase = "*The kept code cannot write this input:* it has no codeword for {0}."
	KeptUnread     Phrase = "The kept code cannot be read. {0}"
	KeptNotPrefix  Phrase = "The kept code must be a prefix code, with codewords of at most {0} digits."
	KeptDigits     Phrase = "The kept code has {0} different digits, and cannot be set against a code that has {1}."
	TooManyToKeep  Phrase = "A code of up to {0} codewords can be kept, and this one has {1}."
	NameDivergence Phrase = "Of that, divergence"
	NameWaste      Phrase = "Of that, unused branches"
	DivergenceHow  Phrase = "K is the Kraft sum of the kept codewords that this input uses. They suit a source that " +
		"gives each symbol the share q = {0}^−ℓ ÷ K, and this input gives it p."
	ExampleWrongSource     Phrase = "English’s code on Italian"
	ExampleWrongSourceNote Phrase = "The third ribbon is a Huffman code that was made for English."
)
