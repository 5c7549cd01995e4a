package lang

// The conventions of other courses.
const (
	MethodCumulative Phrase = "Shannon (cumulative)"
	HowCumulative    Phrase = "Shannon’s own construction: sort the symbols by falling probability. A " +
		"codeword is the first digits, in base {2}, of the sum of the probabilities before its symbol: log 1/p of " +
		"them, rounded up."
	UnitToken         Phrase = "what is between blanks"
	TiesSmallest      Phrase = "the one with the smallest symbol"
	TiesLargest       Phrase = "the one with the largest symbol"
	TiesHigh          Phrase = "the last listed (sums go high)"
	TiesLow           Phrase = "the last listed (sums go low)"
	OrderLabel        Phrase = "Symbols are listed"
	OrderSorted       Phrase = "by code point"
	OrderFirst        Phrase = "as they first appear"
	IgnoreLabel       Phrase = "Ignore"
	IgnoreCase        Phrase = "case"
	IgnoreBlanks      Phrase = "blanks"
	IgnorePunctuation Phrase = "punctuation"
	EndWithEOF        Phrase = "End with EOF, a symbol of weight 1."
	RuleIgnore        Phrase = "Ignore {0}."
	RuleSteered       Phrase = "{0} {0|merge is|merges are} chosen by hand."
)

// What goes wrong with them.
const (
	flatNoMark Phrase = "Character {0} of the tree is `{1}`, where a 0 or a 1 must be. A leaf is its " +
		"mark and then one character."
	flatCutShort Phrase = "The tree is cut short at character {0}: it ends before every inner node has " +
		"two children."
	flatLeftOver Phrase = "The tree is complete before character {0}: from `{1}` on, the rest is left " +
		"over. Check the order, and which digit marks a leaf."
	flatNoChildren Phrase = "Character {0} of the tree, `{1}`, marks an inner node, but in post-order its " +
		"children must come before it."
	flatRepeated  Phrase = "`{1}`, at character {0} of the tree, is already on another leaf."
	FlatNeedsFull Phrase = "Only a binary tree in which every inner node has two children, and every " +
		"symbol is a leaf, can be flattened."
	FlatNeedsCharacters Phrase = "`{0}` is not one character, so it cannot follow its mark in a flattened tree."
	FlatOnlyApart       Phrase = "`{0}` is not one character, so the tree is written with its shape and its " +
		"leaves apart."
	MethodTooDeep Phrase = "This method would give `{0}` a codeword of {1} digits, and the limit is {2}."
	TextHasEOF    Phrase = "The text has the symbol `EOF` already, so another cannot end it."
	EOFInBlocks   Phrase = "The blocks of a table have probabilities, so `EOF` cannot join them with " +
		"weight 1."
	NoCodewordForEOF Phrase = "The message is to end with `EOF`, but the code has no codeword for it."
	NoEOFInDigits    Phrase = "The digits end without the codeword of `EOF`, so the message may be cut short."
	BlockCutShort    Phrase = "The message has {0} {0|symbol|symbols}, which do not make whole blocks of {1}."
	SteeringEnds     Phrase = "The merge chosen by hand for step {0} does not fit these weights. From there " +
		"on, the usual rules apply."
	AdaptiveHasNoEOF Phrase = "An adaptive code does not know its symbols beforehand, so `EOF` cannot be one " +
		"of them."
)

// Steering, and matching a book.
const (
	TooMuchSteering  Phrase = "A link cannot hold more choices than these."
	BookIsEmpty      Phrase = "Paste each symbol with its codeword."
	BookNeedsWeights Phrase = "Give the book’s text or its weights first."
	BookCountDiffers Phrase = "The book has {0} {0|codeword|codewords}, and the input {1} {1|symbol|symbols}."
	NotInBook        Phrase = "`{0}` is in the input, but the book has no codeword for it."
	OnlyInBook       Phrase = "The book has a codeword for `{0}`, which is not in the input."
)

// The check of a program’s output.
const (
	ArrayNeedsMerges Phrase = "The array lists the merges of a binary Huffman tree, and this code has none."
	BytesNeedBits    Phrase = "Only a code of 0 and 1 is packed into bytes."
	BytesNeedMessage Phrase = "Type a message to see its bytes."
	ColumnParent     Phrase = "parent"
	ColumnLeft       Phrase = "left"
	ColumnRight      Phrase = "right"
	OutputSame       Phrase = "*Your output is the same as the page’s.*"
	OutputDiffers    Phrase = "*The first difference is at {0}:* you have `{1}`, and the page has `{2}`."
	OutputStops      Phrase = "*Your output stops before {0},* where the page has `{1}`."
	OutputGoesOn     Phrase = "*Your output is too long:* at {0} it goes on with `{1}`, after the page’s has " +
		"ended."
	OutputOtherTree Phrase = "Yours is a Huffman tree too, with other ties or digits. Paste it into “Match " +
		"my book”, under Options, to find its rules."
	OutputSameAs Phrase = "*Your output is the same as the page’s,* read as “{0}”."
	OutputPadded Phrase = "It ends with {0} {0|zero|zeros} of padding."
	OutputUnread Phrase = "*Your output can’t be read as “{0}”,* so it was not compared."
	OutputReadAs Phrase = "It was read as the bytes `{0}`."
	NotBytes     Phrase = "`{0}` ({1}) is not a byte in hexadecimal, decimal or binary, or does not follow from the lines before it."
	NotABit      Phrase = "`{0}` ({1}) is neither 0 nor 1."
	NotASymbol   Phrase = "`{0}` ({1}) is not a symbol of the input."
	NotARow      Phrase = "`{0}` ({1}) does not have the four numbers of a node: weight, parent, left and right."
	InOutput     Phrase = "{0} ({1} of your output)"
	atLine       Phrase = "line {0}, character {1}"
	AtCharacter  Phrase = "character {0}"
	AtMark       Phrase = "mark {0}"
	AtLeaf       Phrase = "leaf {0}"
	AtBit        Phrase = "bit {0}"
	AtByte       Phrase = "byte {0}"
	AtCell       Phrase = "node {0}, column “{1}”"
	InCodeword   Phrase = "That is in `{0}`, the codeword of `{1}`, which is symbol {2} of the message."
	InPadding    Phrase = "That is in the padding, which the page fills with zeros."
)

// The options on which books differ.
const (
	ConventionsTitle Phrase = "Which book’s conventions?"
	IgnoreNothing    Phrase = "nothing"
	EndLabel         Phrase = "A message ends"
	EndNothing       Phrase = "with its last symbol"
	EndEOF           Phrase = "with EOF, of weight 1"
	BookLabel        Phrase = "Match my book: paste its codewords"
	BookHint         Phrase = "I=0, S=11, M=100, P=101"
	BookUsual        Phrase = "*The page’s usual conventions give your book’s code.*"
	BookByRules      Phrase = "*These conventions give your book’s code:*"
	BookByHand       Phrase = "*It is a Huffman code, but no fixed rule here gives it.* The page can make " +
		"the same choices, merge by merge."
	BookByMethod      Phrase = "*This method gives your book’s code:* {0}."
	BookReweighed     Phrase = "The weights in the book’s table will replace your input."
	BookNoFit         Phrase = "*Huffman’s algorithm cannot give this code,* however it breaks ties."
	TableHasCodewords Phrase = "The table has codewords too, and they are not those of this tree."
	BookUse           Phrase = "Show my book’s tree"
	BookReplay        Phrase = "Replay my book’s tree"
	BookCheck         Phrase = "See why"
)

// The steps of any Huffman tree, and the choices in them.
const (
	StepReplayed  Phrase = "These merges lead to your code, so it is one of Huffman’s."
	StepTies      Phrase = "There was a tie with {0}: each choice costs the same."
	DummyShort    Phrase = "(dummy)"
	TakeInstead   Phrase = "Merge instead:"
	TakeAnother   Phrase = "Or:"
	TakeChoose    Phrase = "choose…"
	SwapChildren  Phrase = "Swap 0 and 1"
	SwapNextOrder Phrase = "Reorder the digits"
	SwapHint      Phrase = "On a merged node, it swaps the children."
	Unsteer       Phrase = "Back to the usual choices"
)

// The steps of Fano’s and of Shannon’s method.
const (
	CutZero Phrase = "*Step 0 of {0}:* the symbols are sorted by falling weight. Each step cuts a " +
		"part in two, where the halves are closest in weight."
	CutStep   Phrase = "*Step {0} of {1}:* the cut gives 0 to `{2}` ({3}), and 1 to `{4}` ({5})."
	CutTie    Phrase = "A cut after `{0}` is as even. The page takes the first."
	CutLast   Phrase = "Every symbol now stands alone."
	ShareZero Phrase = "*Step 0 of {0}:* the symbols are sorted by falling probability. Each takes " +
		"its codeword from the sum of the probabilities before it."
	ShareLength Phrase = "*Step {0} of {1}:* `{2}` has p = {3}, and −{4} p = {5}, so it gets {6}."
	ShareDigits Phrase = "The sum before it is {0}, which in base {1} is {2}: its codeword is `{3}`."
)

// The working of an information-theory course.
const (
	WorkingTitle    Phrase = "The working: entropy, efficiency, source reduction"
	ColumnEll       Phrase = "length ℓ"
	ColumnSum       Phrase = "sum"
	ColumnBefore    Phrase = "sum before"
	NameEntropy     Phrase = "Entropy"
	NameEfficiency  Phrase = "Efficiency"
	NameRedundancy  Phrase = "Redundancy"
	NameRelative    Phrase = "Relative redundancy"
	NameVariance    Phrase = "Variance"
	WorkingPerBlock Phrase = "These figures are for a block. For one symbol, the entropy is {0} and the " +
		"mean length is {1}."
	LeastBoth Phrase = "Of all the Huffman trees for these weights, this one has *the least variance " +
		"and the least height*."
	LeastVariance Phrase = "Of all the Huffman trees for these weights, this one has *the least " +
		"variance*, but not the least height."
	LeastHeight Phrase = "Of all the Huffman trees for these weights, this one has *the least height*, " +
		"but not the least variance."
	LeastNeither Phrase = "Another Huffman tree has less variance and less height: in a tie, it takes " +
		"the oldest node."
	ReductionTitle Phrase = "Source reduction"
	ReductionHow   Phrase = "Each column is the queue after a step, heaviest first. The weights at its " +
		"foot are added, and an arrow takes their sum to its place. A codeword is the digits on the way back from " +
		"the last column."
	ReductionStep     Phrase = "step {0}"
	ReductionTooLarge Phrase = "The source-reduction diagram is drawn for up to {0} leaves."
)

// The formats of a programming assignment.
const (
	FormatsTitle Phrase = "For a program: flattened tree, array, bytes"
	WalkLabel    Phrase = "Nodes are written"
	WalkPre      Phrase = "in pre-order"
	WalkPost     Phrase = "in post-order"
	LeafLabel    Phrase = "The marks are"
	LeafOne      Phrase = "1 for a leaf, 0 for a node"
	LeafZero     Phrase = "0 for a leaf, 1 for a node"
	FlatTree     Phrase = "Flattened tree"
	FlatShape    Phrase = "Shape alone"
	FlatLeaves   Phrase = "Leaves alone"
	ArrayTitle   Phrase = "Array of nodes"
	ArrayHow     Phrase = "The symbols come first, then the merges. Nodes count from 1, and 0 is none."
	OutputBits   Phrase = "Message in bits"
	OutputHex    Phrase = "Message in bytes"
	PaddingNote  Phrase = "{0} {0|bit|bits} and {1} {1|zero|zeros} of padding make {2} {2|byte|bytes}, " +
		"in hexadecimal. The first bit is the highest."
	OutputTitle    Phrase = "Check your program’s output"
	OutputOfLabel  Phrase = "It wrote"
	OutputHint     Phrase = "Paste what it wrote"
	OutputShowTree Phrase = "Show this tree"
)

// The same in a document.
const (
	FlatForm      Phrase = "Nodes are written {0}, with {1}."
	OutputTheirs  Phrase = "Your program’s output"
	SortedCaption Phrase = "Symbols by falling weight"
	CutNext       Phrase = "next to cut"
	ShareNext     Phrase = "next to get a codeword"
)
