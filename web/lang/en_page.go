package lang

// The frame of the page.
const (
	TreeView         Phrase = "Tree"
	DecodeView       Phrase = "Decode"
	CompareView      Phrase = "Compare"
	CheckView        Phrase = "Check a code"
	WhyView          Phrase = "Why it works"
	PracticeView     Phrase = "Practice"
	ViewsLabel       Phrase = "Views"
	Lesson           Phrase = "Lesson"
	EmbedTitle       Phrase = "Huffman coding, interactive figure"
	Reset            Phrase = "Reset"
	OpenInPlayground Phrase = "Open in the playground"
	PreviousPage     Phrase = "Previous page"
	NextPage         Phrase = "Next page"
	PageOf           Phrase = "{0}–{1} of {2}"
	OutOfDate        Phrase = "*The results shown are out of date:* they belong to the last input that could be read."
	TextTab          Phrase = "Text"
	TableTab         Phrase = "Table"
	FileTab          Phrase = "File"
	CodeTab          Phrase = "Code"
	and              Phrase = "{0} and {1}"
)

// The input panel.
const (
	InputTitle      Phrase = "Input"
	InputKind       Phrase = "Kind of input"
	Examples        Phrase = "Examples"
	Options         Phrase = "Options"
	YourCode        Phrase = "Your code"
	TextLabel       Phrase = "Text to encode"
	TextHint        Phrase = "Type or paste any text, or drop a file"
	WeightsLabel    Phrase = "Symbols and weights"
	OptionalWeights Phrase = "Weights (optional)"
	WeightsHint     Phrase = "a: 45\nb: 0.13\nc: 1/3"
	CodeLabel       Phrase = "Codewords"
	CodeHint        Phrase = "a: 0\nb: 10\nc: 11"
	MessageLabel    Phrase = "Message to encode"
	MessageHint     Phrase = "Optional"
	Recount         Phrase = "Start again from the text’s counts"
	InviteText      Phrase = "Type a few words, and watch their tree grow. Or pick one of the examples."
	InviteTable     Phrase = "Give each symbol a weight, such as `a: 45`, or paste a table from " +
		"anywhere."
	InviteFile Phrase = "This file is empty. Choose another, or drop one on the page."
	InviteCode Phrase = "Type some codewords, such as `0, 10, 11`, with or without their symbols."
	OneSymbol  Phrase = "With one symbol there is nothing to tell apart. It gets the codeword `0`, though the " +
		"length of the message alone would do."
	WhyDummies Phrase = "{0} {0|dummy|dummies} of weight 0, drawn faintly, {0|lets|let} every merge take {1} " +
		"trees: the number of leaves less one, {2}, must be a multiple of {3}. Otherwise a short codeword would go " +
		"unused."
)

// The options.
const (
	UnitLabel     Phrase = "Symbols are"
	UnitChar      Phrase = "characters"
	UnitCodePoint Phrase = "code points"
	UnitByte      Phrase = "bytes"
	UnitWord      Phrase = "words"
	ArityLabel    Phrase = "Digits"
	Binary        Phrase = "2 (binary)"
	Ternary       Phrase = "3 (ternary)"
	AsUsed        Phrase = "as many as used"
	TiesLabel     Phrase = "In a tie, take"
	TiesOldest    Phrase = "the oldest node"
	TiesNewest    Phrase = "the newest node"
	ZeroLabel     Phrase = "0 goes to"
	ZeroLighter   Phrase = "the lighter child"
	ZeroHeavier   Phrase = "the heavier child"
	BlockLabel    Phrase = "Symbols per block"
	LimitLabel    Phrase = "Longest codeword allowed"
	ThemeLabel    Phrase = "Theme"
	ThemeSystem   Phrase = "as the system"
	ThemeLight    Phrase = "light"
	ThemeDark     Phrase = "dark"
)

// The codes.
const (
	MethodHuffman   Phrase = "Huffman"
	MethodFixed     Phrase = "Fixed length"
	MethodShannon   Phrase = "Shannon"
	MethodFano      Phrase = "Shannon–Fano"
	MethodCanonical Phrase = "Canonical Huffman"
	MethodLimited   Phrase = "Length-limited"
)

// Amounts.
const (
	Bits      Phrase = "{0} {0|bit|bits}"
	Digits    Phrase = "{0} {0|digit|digits}"
	Bytes     Phrase = "{0} {0|byte|bytes}"
	Symbols   Phrase = "{0} {0|symbol|symbols}"
	TreeTitle Phrase = "Code tree with {0} {0|symbol|symbols}"
)

// The timeline.
const (
	StepsTitle   Phrase = "Steps"
	FirstStep    Phrase = "First step"
	StepBack     Phrase = "Step back"
	Play         Phrase = "Play"
	WatchItBuilt Phrase = "Watch it being built"
	Pause        Phrase = "Pause"
	NextStep     Phrase = "Next step"
	LastStep     Phrase = "Last step"
	StepLabel    Phrase = "Step"
	StepOf       Phrase = "{0} of {1}"
	Speed        Phrase = "Speed: {0}"
)

// The examples.
const (
	ExampleTextbook          Phrase = "The textbook’s six letters"
	ExampleTextbookNote      Phrase = "224 bits against 300: the common letter gets a single bit."
	ExampleOtherCounts       Phrase = "Six letters, other weights"
	ExampleOtherCountsNote   Phrase = "The weights change and the code stays the same."
	ExampleProbabilities     Phrase = "Six letters as probabilities"
	ExampleProbabilitiesNote Phrase = "The cost becomes a mean length: 2.24 bits."
	ExampleDante             Phrase = "Dante’s first line"
	ExampleDanteNote         Phrase = "Similar weights leave little to gain: 132 bits against 140."
	ExampleEqual             Phrase = "Equal weights"
	ExampleEqualNote         Phrase = "No gain: Huffman’s code has a fixed length."
	ExampleFibonacci         Phrase = "Fibonacci weights"
	ExampleFibonacciNote     Phrase = "The deepest tree that eight symbols can have."
	ExamplePowers            Phrase = "Powers of two"
	ExamplePowersNote        Phrase = "The mean length meets the entropy exactly."
	ExampleTie               Phrase = "A tie that changes the shape"
	ExampleTieNote           Phrase = "Switch the tie rule in Options: another tree, the same 22 bits."
	ExampleTernary           Phrase = "A ternary code"
	ExampleTernaryNote       Phrase = "Six symbols need a dummy, so that every merge takes three."
	ExampleEmoji             Phrase = "Emoji"
	ExampleEmojiNote         Phrase = "A flag or a cook is one symbol, however many bytes it takes."
	ExampleShannon           Phrase = "Shannon wastes bits"
	ExampleShannonNote       Phrase = "Its lengths are 10 and 1, where Huffman’s are 1 and 1."
	ExampleFano              Phrase = "Shannon–Fano loses"
	ExampleFanoNote          Phrase = "Splitting from the top costs 89 bits against 87."
	ExampleLimit             Phrase = "A length limit"
	ExampleLimitNote         Phrase = "Codewords of four bits instead of seven, for a slightly larger total."
	ExampleBlocks            Phrase = "A biased coin in blocks"
	ExampleBlocksNote        Phrase = "Only blocks get below one bit per symbol."
	ExampleNotHuffman        Phrase = "Optimal, yet not Huffman’s"
	ExampleNotHuffmanNote    Phrase = "It costs 224 bits, and no greedy run builds it."
	ExampleHasty             Phrase = "The hasty code"
	ExampleHastyNote         Phrase = "Shorter than Huffman’s, and impossible to read back."
	ExampleSuffix            Phrase = "A suffix code"
	ExampleSuffixNote        Phrase = "0, 01, 11: not prefix-free, but easy to read backwards."
	ExampleNeither           Phrase = "Neither prefix nor suffix"
	ExampleNeitherNote       Phrase = "00, 001, 011, 01, 11 is uniquely decodable all the same."
	ExampleWait              Phrase = "Wait for the end"
	ExampleWaitNote          Phrase = "With 011, 01, 11 the first symbol is known only when the 1s end."
	ExampleMorse             Phrase = "Morse without gaps"
	ExampleMorseNote         Phrase = "CANE can also be read as NNEGE."
	ExampleASCII             Phrase = "ASCII capitals"
	ExampleASCIINote         Phrase = "A fixed length makes a prefix code, with room to spare."
)

// Notices on what an experiment or an exercise leaves out.
const (
	OnlyHeaviest Phrase = "This view uses the {0} heaviest of the {1} symbols."
)

// What the terms mean, in one sentence each. They are shown without styles.
const (
	MeansCodeword Phrase = "A codeword is the string of digits that stands for one symbol: the path to it from " +
		"the root of the tree."
	MeansWeight Phrase = "A symbol’s weight says how often it occurs, as a count or a probability, and a tree " +
		"weighs as much as its leaves together."
	MeansEntropy Phrase = "The entropy, the sum of p × log(1/p) over the probabilities p of what is coded, is a " +
		"floor: no uniquely decodable code for it has a smaller mean length."
	MeansVariance Phrase = "The variance says how uneven the codewords’ lengths are: it is the weighted mean of " +
		"their squared distances from the mean length."
	MeansEfficiency Phrase = "Efficiency is the entropy divided by the mean length, and the redundancy is how far " +
		"the mean length lies above the entropy."
	MeansKraft Phrase = "The Kraft sum adds up 1/2ⁿ for each codeword of length n (1/3ⁿ with three digits, and so " +
		"on), and is at most 1 exactly when a prefix code with those lengths exists."
	MeansPrefixFree Phrase = "A code is prefix-free if no codeword is the start of another, so each symbol is " +
		"known as soon as its last digit is read."
	MeansSuffixFree Phrase = "A code is suffix-free if no codeword is the end of another, so a message can be " +
		"decoded from its last digit backwards."
	MeansDecodable Phrase = "A code is uniquely decodable if two different messages never give the same digits."
	MeansDummy     Phrase = "A dummy is an extra leaf of weight 0 that stands for no symbol, added so that every " +
		"merge takes as many trees as there are digits."
	MeansNYT Phrase = "NYT, “not yet transmitted”, is the leaf of weight 0 that stands for every symbol not seen " +
		"so far: its path announces that a new symbol is spelt out next."

	DummyWord Phrase = "dummy" // as it is in PseudoStartDummies
	WhatIsNYT Phrase = "What is NYT?"
)

// What the page says while the app is not running. The build hands these to
// the loader, which shows them as they are: they take no arguments or marks.
const (
	LoaderProgress    Phrase = "Loading the playground…"
	LoaderStalled     Phrase = "The download is very slow, or has stopped. You can wait, or try again."
	LoaderFailed      Phrase = "The playground could not be downloaded. Check your connection."
	LoaderUnsupported Phrase = "The playground needs a recent browser with WebAssembly turned on."
	LoaderCrashed     Phrase = "The playground has stopped because of an error. Reloading keeps what you typed."
	LoaderRetry       Phrase = "Try again"
	LoaderReload      Phrase = "Reload"
	LoaderNoScript    Phrase = "JavaScript is off, so this is a fixed example. Turn it on to try your own text or to " +
		"open a link."
)

// What Share says where the site's other files are out of reach.
const (
	EmbedNeedsHost Phrase = "This page is a file on your computer, and other pages cannot show it. Put it on a web " +
		"server and share from there, or take a picture from Export."
	BareFrameAdvice Phrase = "Paste this into HTML or Markdown. The frame shows a picture until it comes to life."
)
