package lang

// Adaptive codes: their names, options and examples.
const (
	MethodFGK         Phrase = "Adaptive (FGK)"
	MethodVitter      Phrase = "Adaptive (Vitter)"
	Static            Phrase = "Static"
	UseStatic         Phrase = "Use the static Huffman code"
	AlphabetLabel     Phrase = "Alphabet that both sides know, in order"
	AlphabetHint      Phrase = "None: new symbols go as UTF-8"
	AdaptiveTreeTitle Phrase = "{0}: the tree at symbol {1} of {2}"
	ExampleFGK        Phrase = "Adaptive: aardvark"
	ExampleFGKNote    Phrase = "FGK grows the tree as it sends: 38 bits, and no table."
	ExampleVitter     Phrase = "Adaptive: Vitter’s method"
	ExampleVitterNote Phrase = "Nodes slide to keep the tree shallow: depth 4, where FGK has 5."
)

// The steps of an adaptive code.
const (
	AdaptiveStart Phrase = "*Both sides start with the same tree:* one leaf, {0}, called NYT. It stands for " +
		"every symbol “not yet transmitted”."
	SymbolOf  Phrase = "*Symbol {0} of {1}.*"
	SendFirst Phrase = "`{0}` is new. NYT is the root, so its path is empty: send only the spelling {2}, " +
		"`{1}`."
	SendNew    Phrase = "`{0}` is new. Send the path to NYT, `{3}`, and then the spelling {2}, `{1}`."
	SendKnown  Phrase = "`{0}` has a leaf already. Send its path, `{1}`."
	ReadFirst  Phrase = "The root is NYT, so a spelling comes first: {2}, `{1}` is `{0}`."
	ReadNew    Phrase = "`{3}` leads to NYT, so a spelling follows: {2}, `{1}` is `{0}`."
	ReadKnown  Phrase = "`{1}` leads to a leaf. Write `{0}`."
	InUTF8     Phrase = "in UTF-8"
	AsByte     Phrase = "as a byte"
	InAlphabet Phrase = "in the alphabet of {0}"
	NYTSplits  Phrase = "*NYT splits.* {0} becomes an inner node, with the new NYT, {1}, on 0 and a leaf " +
		"for `{2}`, {3}, on 1."
	SwapNodes Phrase = "*A swap:* {0} has come up from {3}, and {1} down from {4}. The first is about to " +
		"grow, so it takes the highest number among the nodes of its weight, {2}. That keeps the weights in " +
		"order."
	SwapLeaves Phrase = "*A swap:* {0} has come up from {3}, and {1} down from {4}. The first is about to " +
		"grow, so it takes the highest number among the leaves of its weight, {2}. That keeps the weights in " +
		"order."
	SlideLeaf Phrase = "*A slide:* {0} has come up from {1}, past {2} inner {2|node|nodes} of weight {3}. " +
		"It is about to weigh {4}, so it needs a higher number. Its new parent grows after it."
	SlideInner Phrase = "*A slide:* {0} has come up from {1}, past {2} {2|leaf|leaves} of weight {3}. It is " +
		"about to weigh {3} too, and at equal weight inner nodes go above leaves. Its former parent grows after " +
		"it."
	WeightsRise         Phrase = "*{1|A weight rises|Weights rise} by 1:* {0}."
	RisesTo             Phrase = "{0} to {1}"
	SiblingWaits        Phrase = "NYT’s sibling goes last, so that it never passes its own parent."
	AdaptiveEnd         Phrase = "The message is over, and both sides have this tree."
	MovedUp             Phrase = "moved up"
	MadeWay             Phrase = "made way"
	SentSoFar           Phrase = "Bits sent: {0} of {1}"
	SpellingsUnderlined Phrase = "The spelling of a new symbol is underlined."
	SentHint            Phrase = "Pick a symbol to go to its step."
	BitsTapeTitle       Phrase = "Bits, cut into codewords"
	FlipBitHint         Phrase = "Click a bit to flip it, and see how far the damage spreads."
	BitIsFlipped        Phrase = "*Bit {0} is flipped:* the receiver reads `{1}` in its place."
	FlipMisleads        Phrase = "*Bit {0} is flipped.* It spares the {1} {1|symbol|symbols} before it. From there " +
		"the receiver’s tree can differ from the sender’s, so the damage may never end."
	NodesTitle      Phrase = "Nodes by number"
	SiblingProperty Phrase = "The sibling property: siblings have neighbouring numbers, and a higher number " +
		"never has a lower weight."
	HalfUpdated Phrase = "At this step the update is still under way."
)

// An adaptive code against the static one.
const (
	AdaptiveWins    Phrase = "{0} sends *{1}*, {2} fewer than static Huffman with its table."
	AdaptiveLoses   Phrase = "{0} sends *{1}*, {2} more than static Huffman with its table."
	AdaptiveTies    Phrase = "{0} sends *{1}*, as does static Huffman with its table."
	StaticWithTable Phrase = "Static, with table"
	SpeltOut        Phrase = "Uncompressed"
	ColumnTelling   Phrase = "spellings or table"
	WhyCountTable   Phrase = "The static codewords take {0}, but nobody can read them without the table, which " +
		"takes {1} more. An adaptive code sends no table, and goes through the message only once."
	HowTableIsCounted Phrase = "The table is counted as the tree’s shape, one bit for each node ({0}), and the " +
		"spelling of its {1} {1|symbol|symbols} ({2} bits), which the adaptive codes send too. No row counts a mark " +
		"for the end."
)

// What an adaptive code cannot do, and what it makes of an input.
const (
	NoOneCode Phrase = "An adaptive code changes after every symbol, so it has no one table of " +
		"codewords."
	AdaptiveNeedsMessage Phrase = "An adaptive code learns its weights from a message, symbol by symbol, so a table " +
		"alone gives it nothing to send. Type a message."
	AdaptiveIsBinary Phrase = "FGK and Vitter’s method keep siblings in pairs, so they need 2 digits and not " +
		"{0}. Change that in Options."
	AdaptiveNeedsSingles Phrase = "An adaptive code spells out each new symbol, and the receiver could not tell " +
		"where a word or a block ends. In Options, choose characters or bytes, one per block."
	AlphabetTooSmall Phrase = "The alphabet needs at least two symbols. Add another in Options, or clear it."
	AlphabetRepeats  Phrase = "The alphabet has `{0}` again at place {1}. Write each symbol once, with nothing " +
		"between them."
	AlphabetHasRange Phrase = "Each character of the alphabet is one symbol, so `{0}` is not read as a range."
	WriteOutRange    Phrase = "Use the range {0}"
	AlphabetHasBlank Phrase = "The alphabet has a blank or a line break, `{0}`. It counts as a symbol, which can " +
		"change the bits of the others."
	RemoveBlank   Phrase = "Remove {0} from the alphabet"
	NotInAlphabet Phrase = "`{0}`, symbol {1} of the message, is not in the alphabet. Add it in Options, or " +
		"clear the alphabet."
	TooManyToAdapt Phrase = "The message has more than {0} distinct symbols, which is the limit for an " +
		"adaptive code. Try bytes as symbols."
	EndsInsideSymbol Phrase = "The message is cut short at bit {0}, in the middle of a path or a spelling."
	SpellingNotUTF8  Phrase = "The spelling that ends at bit {0} is no character in UTF-8. Check the bits, the " +
		"method and the alphabet."
	SpeltAgain Phrase = "The bits up to {0} spell `{1}` as new, but it has a leaf already. Check the bits, " +
		"the method and the alphabet."
	WeightsUnused Phrase = "An adaptive code starts with no weights, so it sends the message’s characters " +
		"and ignores the table."
	OnlyFirstSymbols    Phrase = "Only the first {0} symbols are sent here, and every number counts those alone."
	SplitIntoCodePoints Phrase = "Some characters here are made of several code points. Each of those is a symbol, " +
		"since a receiver could not tell where such a character ends."
)
