package lang

// The verdict on a code.
const (
	VerdictTitle     Phrase = "Verdict"
	VerdictPrefix    Phrase = "*This is a prefix code:* every message can be read back at once."
	VerdictDecodable Phrase = "*This code is uniquely decodable,* though it is not a prefix code."
	VerdictAmbiguous Phrase = "*This code is ambiguous:* `{0}` can be read in two ways."
	VerdictHuffman   Phrase = "*This code is right:* Huffman’s algorithm can produce it."
	VerdictOptimal   Phrase = "*This code is optimal,* though Huffman’s algorithm cannot produce it."
	VerdictWasteful  Phrase = "*This code is not optimal:* it costs {0}, which is {1} more than the best, {2}."
	CostMeansNothing Phrase = "Its cost, {0}, is of no use if messages cannot be read back. The best code that can " +
		"costs {1}."
	OptimalCrossed Phrase = "It costs {0}, as Huffman’s does. But it joins {1}, and elsewhere {2}. Whichever comes " +
		"first leaves a lighter node waiting, and the algorithm never does."
	OptimalNotPrefix Phrase = "It costs {0}, as Huffman’s does. But the algorithm builds only prefix codes."
	ImproveShorten   Phrase = "A node has only one child. Lift {0} to {1}, and save {2}."
	ImproveMove      Phrase = "There is a free place nearer the root. Move {0} to {1}, and save {2}."
	ImproveSwap      Phrase = "Something heavy lies deeper than something light. Swap {0} with {1}, and save {2}."
	ImproveRebuild   Phrase = "Rebuild it with Huffman’s algorithm, and save {2}."
	ApplyChange      Phrase = "Make this change"
	Branch           Phrase = "the branch {0}"
	TheRoot          Phrase = "the root"
	SampleCode       Phrase = "Type or paste your own code over it, to have yours checked."
	SampleIsHuffman  Phrase = "*This is only a sample:* a code that Huffman’s algorithm can produce."
	SampleIsOptimal  Phrase = "*This is only a sample:* a code that is optimal, though Huffman’s algorithm cannot " +
		"produce it."
	SampleIsPrefix  Phrase = "*This is only a sample:* a prefix code."
	SampleCodeTitle Phrase = "A sample code"
	SampleWeights   Phrase = "Sample weights"
	Others          Phrase = "{0} more"
	OurTree         Phrase = "This page’s tree"
	OurTreeIn       Phrase = "This page’s tree with {0} digits"
	YourTree        Phrase = "Your tree"
	OtherDigits     Phrase = "It costs the optimal {0}. It makes the same merges as this page’s tree, and only " +
		"hands out the digits in another way. Both are right."
	OtherTies Phrase = "It costs the optimal {0}. There is a tie between {1}: your tree merges {2}, where " +
		"this page merges {3}. Both are right."
)

// The findings.
const (
	FindingsTitle     Phrase = "Properties"
	TaskCheckCode     Phrase = "Is the code prefix-free? Is it uniquely decodable? What is its Kraft sum?"
	TaskCheckCost     Phrase = "What does such a code cost, and is that optimal?"
	PrefixFree        Phrase = "Prefix-free"
	NotPrefixFree     Phrase = "Not prefix-free"
	NoPrefix          Phrase = "No codeword starts another: all are leaves."
	IsPrefixOf        Phrase = "{0} is the start of {1}, so it sits on an inner node."
	SameCodeword      Phrase = "{0} and {1} have the same codeword."
	SuffixTitle       Phrase = "Reading backwards: suffix-free codes"
	NoSuffix          Phrase = "Your code is suffix-free."
	IsSuffixOf        Phrase = "In your code, {0} is the end of {1}."
	SuffixIsNoFault   Phrase = "That is no fault: a code need not be suffix-free, and most Huffman codes are not."
	Decodable         Phrase = "Uniquely decodable"
	NotDecodable      Phrase = "Not uniquely decodable"
	ShortestAmbiguous Phrase = "A shortest string with two readings is `{0}`:"
	TwoReadings       Phrase = "Two readings"
	TwoMessages       Phrase = "Two messages"
	MustWait          Phrase = "But a decoder may have to wait for the end of the message. These two have the same " +
		"digits until one ends, yet start with different symbols, and their middle can repeat for ever:"
	BoundedDelay  Phrase = "A decoder must look ahead, but only by a bounded number of digits."
	Instantaneous Phrase = "Each symbol is known as soon as its last digit arrives."
	KraftSum      Phrase = "Kraft sum: {0}"
	KraftBelowOne Phrase = "Below 1, with {0} digits: a prefix code with these lengths exists, and has room to " +
		"spare."
	KraftIsOne Phrase = "Exactly 1, with {0} digits: a prefix code with these lengths exists, and has no room " +
		"to spare."
	KraftAboveOne Phrase = "Above 1, with {0} digits: no code with these lengths is uniquely decodable."
)

// Readings, rounds and products.
const (
	ReadingsTitle Phrase = "Read some digits"
	ReadingsHint  Phrase = "Type digits to list their readings"
	NoReading     Phrase = "*No reading:* these digits are not a string of codewords."
	ReadingCount  Phrase = "*{0} {0|reading|readings}.*"
	FirstReadings Phrase = "Here are {0} of them:"
	TheoryTitle   Phrase = "In depth"
	RoundsTitle   Phrase = "The Sardinas–Patterson test, round by round"
	RoundsHow     Phrase = "Round 1 lists what is left over when one codeword starts another. Each later round " +
		"lists what is left when a leftover starts a codeword, or a codeword starts a leftover. Only new leftovers " +
		"are listed."
	Round          Phrase = "Round {0}"
	RoundsEndWell  Phrase = "Nothing new is left, and no leftover was a codeword: the code is uniquely decodable."
	RoundsEndBadly Phrase = "The marked leftover is a codeword, or empty, so two readings end together: the code is " +
		"ambiguous."
	ProductsTitle Phrase = "Products and powers"
	MonoidTitle   Phrase = "Words and their lengths"
	MonoidHow     Phrase = "Call the set of digits S: here {0}. All the words over S, with the empty word ε, " +
		"make {1}. Joining words is associative and ε changes nothing, so {1} is a monoid. It is the *free " +
		"monoid* on S, because each word is made of digits in just one way."
	LengthIsLog Phrase = "Length turns joining into adding, as a logarithm turns a product into a sum: *|pq| " +
		"= |p| + |q|*, and |ε| = 0 as log 1 = 0. With your p = `{0}` and q = `{1}`, the word pq = `{2}` has " +
		"length {3} + {4} = {5}."
	MonoidOfCode Phrase = "A code is uniquely decodable when its codewords are just as free: no word is made " +
		"of them in two ways."
	ProductHow Phrase = "A product joins each word of the first set to each word of the second. A code is " +
		"uniquely decodable exactly when no word arises twice, in one power or in two."
	FirstSet    Phrase = "First set of words"
	SecondSet   Phrase = "Second set of words"
	SetHint     Phrase = "0, 01"
	NoWordTwice Phrase = "{0} {0|word|words}, and none arises twice."
	WordsTwice  Phrase = "{0} {0|word|words}. Those marked arise in more than one way."
	AndMore     Phrase = "and {0} more"
)

// Reasons in the verdict on a code.
const (
	OptimalUnused Phrase = "It costs {0}, as Huffman’s does. But its tree leaves {1} {1|branch|branches} " +
		"unused, where the algorithm leaves {2}. The waste is free only because it falls on symbols of weight " +
		"0."
	UnusedIsZero Phrase = "{0} An unused branch counts as a node of weight 0."
	OurVeryCode  Phrase = "It costs the optimal {0}, and it is the very code that this page builds. The " +
		"algorithm’s other answers only break ties or hand out digits in another way."
)

// The plain prefix test.
const (
	NaiveTitle Phrase = "The prefix test, pair by pair"
	PairsHow   Phrase = "The plain test asks of every two codewords: is this row’s the start of that " +
		"column’s?"
	StartsHeading Phrase = "starts"
	PairYes       Phrase = "yes"
	PairNo        Phrase = "no"
	PairsFirst    Phrase = "The table shows the first {0} codewords. The numbers below are for all of them."
	PairsCount    Phrase = "That is n(n − 1) = {0} × {1} = *{2} pairs*, a number that grows as n²."
	PairsClear    Phrase = "None says yes, so this is a prefix code."
	PairsClash    Phrase = "{0} of them {0|says|say} yes, so this is not a prefix code."
	PairsSorted   Phrase = "Sorting is quicker. In dictionary order a codeword comes just before those that " +
		"start with it, so only neighbours need a test: {0} {0|pair|pairs}."
)

// Powers of a code, and the prefix code with its lengths.
const (
	PowerOfL     Phrase = "Your code L to the power"
	PowerZero    Phrase = "L⁰ holds only the empty word ε. Each power is the one before it times L."
	StarLabel    Phrase = "All its powers, up to the length"
	StarHow      Phrase = "{0} gathers every power from L⁰ on, and L⁺ those from L¹ on."
	StarTooLarge Phrase = "At this length there are more than {0} words, or too many readings to count. " +
		"Choose a shorter one."
	TwinTitle Phrase = "A prefix code with the same lengths"
	TwinHow   Phrase = "Giving up the prefix rule gains nothing. Every uniquely decodable code has a " +
		"Kraft sum of at most 1, and for any such lengths there is a prefix code: take them from the shortest, " +
		"and give each the first codeword that is free."
	TwinItself Phrase = "Yours is a prefix code already. Try one that is not, such as `0, 01, 11`."
	TwinNone   Phrase = "Your Kraft sum is {0}, above 1. No code with these lengths can be decoded, with " +
		"the prefix rule or without."
	TwinSame Phrase = "Every message is just as long as in your code, and it can be read without " +
		"looking ahead."
	TwinMends    Phrase = "Your code is ambiguous, but its lengths are not to blame: this one has them too."
	ColumnYours  Phrase = "your code"
	ColumnPrefix Phrase = "prefix code"
	UseTwin      Phrase = "Use the prefix code"
	ProveOwn     Phrase = "Run the proof on this code"
)

// In place of a verdict, while a table may have been misread.
const (
	CheckTheReading Phrase = "*First check how your table was read:* it may mean something else."
	AsItWasRead     Phrase = "As it is read now:"
)
