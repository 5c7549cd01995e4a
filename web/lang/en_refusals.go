package lang

// Refusals of a link or of an option.
const (
	OtherVersion Phrase = "This link has the format `v={0}`, and this page knows the format {1}. Some of it may " +
		"be missing."
	BadValue        Phrase = "`{0}={1}` cannot be used: {0} must be {2}."
	ExpectRange     Phrase = "a whole number from {0} to {1}"
	ExpectAtLeast   Phrase = "a whole number, at least {0}"
	ExpectOneOf     Phrase = "one of {0}"
	ExpectSomeOf    Phrase = "a list out of {0}"
	ExpectShort     Phrase = "at most {0} bytes long"
	ExpectNumbers   Phrase = "a list of numbers, such as 4-5,1-2"
	BrokenCharacter Phrase = "The link’s `{0}` has a damaged character, shown as �. The link may have been cut off."
	LinkTooLong     Phrase = "The link’s `z` unpacks to more than the limit of 1 MiB of text."
	LinkUnreadable  Phrase = "The link’s `z` is damaged and cannot be read. Ask for the link again."
	LinkCutOff      Phrase = "The link’s `z` is cut off or damaged. Only its start is shown, so the tree may differ " +
		"from the sender’s."
)

// Refusals of a call to the JavaScript API.
const (
	NeedsOptions Phrase = "The argument must be an object with the keys of a link, such as `text` or `weights`."
	NeedsInput   Phrase = "Give `text`, `weights` or `code`."
	NeedsKey     Phrase = "This call needs `{0}`."
	NeedsPlain   Phrase = "`{0}` must be a string or a number."
	NeedsBytes   Phrase = "The argument must be a Uint8Array."
	NoTree       Phrase = "These options have no tree to draw."
	Unexpected   Phrase = "Something went wrong: {0}"
)

// Refusals of an input.
const (
	TextTooLong Phrase = "This text has {0} bytes, and the limit for typed or linked text is 1 MiB (1,048,576 " +
		"bytes). Open it as a file instead."
	FileTooLong    Phrase = "{0} has {1} bytes, and the limit is 32 MiB (33,554,432 bytes)."
	FileUnreadable Phrase = "{0} could not be read. It may be a folder, or it may have been moved or changed: " +
		"choose it again."
	NotCountedYet  Phrase = "The file has not been counted in this way yet."
	tooManySymbols Phrase = "There are more than {0} distinct symbols, which is the limit. Try smaller symbols or " +
		"blocks."
	symbolTooLong Phrase = "One symbol is longer than the limit of 1 MiB. Try characters or bytes as symbols."
	TooManyBlocks Phrase = "{0} symbols taken {1} at a time make more blocks than the limit of {2}."
	TreeTooDeep   Phrase = "This tree would have codewords of more than {0} digits, which is the limit. Remove " +
		"the zero weights, or break ties by the oldest."
	unknownSymbol   Phrase = "`{0}`, at character {1} of the message, is not in the table."
	NotInBlocks     Phrase = "{0} The message must be made of whole blocks of {1} symbols."
	NoShannonLength Phrase = "`{0}` has weight 0, so it has no Shannon length: log 1/p is infinite."
	FanoIsBinary    Phrase = "Shannon–Fano splits in two, so it applies to binary codes only."
	LimitTooSmall   Phrase = "A limit of {0} {0|digit|digits} leaves room for {1} codewords, and there are {2} " +
		"symbols. The limit must be at least {3}."
	SumNotOne Phrase = "These weights add up to {0}, not 1. The mean length and the entropy divide each " +
		"weight by that sum."
	TooManyCodewords Phrase = "There are {0} codewords, and the limit is {1}."
	CodewordTooLong  Phrase = "The codeword of `{0}` has {1} digits, and the limit is {2}."
	TooManyDigits    Phrase = "The codewords use {0} different digits, and only {1} are allowed."
	InWeights        Phrase = "In the weights: {0}"
	CountsDiffer     Phrase = "There {0|is|are} {0} {0|codeword|codewords} and {1} {1|weight|weights}. Give one " +
		"weight for each codeword, or clear the weights."
	NoCodewordFor   Phrase = "`{0}` has a weight but no codeword. Add one, or clear the weights."
	NoWeightFor     Phrase = "`{0}` has a codeword but no weight. Add one, or clear the weights."
	TooManyToRead   Phrase = "There are {0} digits, and readings are counted for at most {1}."
	WordTooLong     Phrase = "One word has {0} digits, and the limit is {1}."
	TooManyTerms    Phrase = "That would be {0} words, and the limit is {1}."
	wrongDigit      Phrase = "Digit {0} is `{1}`, which this code does not use."
	unusedBranch    Phrase = "At digit {0}, `{1}` takes a branch that leads to no symbol."
	cutShort        Phrase = "The message is cut short at digit {0}: `{1}` is only the start of a codeword."
	TooManyToEncode Phrase = "The encoded message would have {0} digits, and the limit is {1}."
	TooManyKeys     Phrase = "The link has more than {0} keys, and the rest are ignored. In a text, write & as `%26`."
)

// Lengths as an input, and the width of the fixed-length code.
const (
	LengthsLabel    Phrase = "Codeword lengths"
	LengthsPossible Phrase = "*A prefix code with these lengths exists:* their Kraft sum is {0}. The canonical " +
		"one is shown."
	LengthsImpossible Phrase = "*No prefix code has these lengths:* with {1} digits their Kraft sum is {0}, which " +
		"is above 1. No uniquely decodable code has them either."
	LengthsOptimal Phrase = "For these weights they cost {0}, which is optimal."
	LengthsCostly  Phrase = "For these weights they cost {0}, where the best code costs {1}."
	TakenAsLengths Phrase = "The table has lengths and no codewords, so its code is the canonical one for those " +
		"lengths."
	UnusedSymbols      Phrase = "{0} {0|symbol has|symbols have} length 0, and so no codeword."
	UnusedHasWeight    Phrase = "`{0}` has a weight, but its length 0 says that it is never used."
	ExampleLengths     Phrase = "Lengths alone"
	ExampleLengthsNote Phrase = "The Kraft sum is 1, so counting gives the codewords."
	WidthLeast         Phrase = "the shortest"
	WidthASCII         Phrase = "7 (ASCII)"
	WidthByte          Phrase = "8 (a byte)"
	WidthUnicode       Phrase = "16 (Unicode)"
	WidthTooSmall      Phrase = "A fixed length of {0} leaves room for {1} codewords, and there are {2} symbols. It " +
		"must be at least {3}."
)
