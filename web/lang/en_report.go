package lang

// What a picture or a document says where the page has a box or a control.
const (
	Captioned     Phrase = "{0}: {1}"
	CaptionedCode Phrase = "*{0}:* `{1}`"
	Equation      Phrase = "{0}: {1} = *{2}*"
	DecodedAs     Phrase = "Decoded: *{0}*"
	TotalHeldBack Phrase = "What will the code cost?"
)

// Handouts.
const (
	ShareHandout     Phrase = "Handout"
	HandoutIntro     Phrase = "The problem on the screen as a document: with its worked solution, or with room to work."
	HandoutOwed      Phrase = "This question is still open, so the handout is blank. Answer it, or show its worked solution, to print that too."
	HandoutStillOpen Phrase = "This question is still open. Ask for the blank form, or add `solution=1` to the link " +
		"for the worked solution."
	HandoutBlank     Phrase = "Blank form"
	HandoutNoProblem Phrase = "A handout needs a text or a table with at least one symbol."
	SolutionTitle    Phrase = "Huffman coding: a worked solution"
	ProblemTitle     Phrase = "Huffman coding: a problem"
	HandoutName      Phrase = "Name:"
	ProblemHeading   Phrase = "Problem"
	StepsHeading     Phrase = "Step by step"
	TreeHeading      Phrase = "The tree"
	VersusFixed      Phrase = "Comparison with a fixed length"
	TaskHuffman      Phrase = "Build Huffman’s tree, merge by merge, and read off the codewords."
	TaskMethod       Phrase = "Build the code by this method, and draw its tree: *{0}*."
	TaskLimit        Phrase = "No codeword may be longer than {0}."
	TaskOwn          Phrase = "Draw the tree of this code."
	TaskEncode       Phrase = "Encode the message."
	TaskCompare      Phrase = "Compare the cost with that of a fixed-length code."
	TaskDigits       Phrase = "The code has {0} digits."
	HandoutTooLong   Phrase = "An adaptive code depends on the whole message, and this one is too long for a handout. " +
		"Use a shorter text."
	TaskBlock     Phrase = "Symbols are coded in blocks of {0}."
	TaskWidth     Phrase = "The fixed-length code has codewords of length {0}."
	TaskEndsAtEOF Phrase = "The message ends at `EOF`."
	TaskAdaptive  Phrase = "The code is adaptive ({0}). A new symbol is sent as the path to NYT and then its " +
		"spelling, and NYT then splits into NYT on 0 and the symbol on 1."
	TaskSpellUTF8    Phrase = "A symbol is spelt as its bytes in UTF-8, of 8 bits each."
	TaskSpellByte    Phrase = "A symbol is a byte, and is spelt as its 8 bits."
	TaskSpellByPlace Phrase = "Its k-th symbol is spelt as the number k − 1 in {0} bits if k ≤ {1}, and otherwise as k " +
		"− {2} in {3} bits."
	TaskConvention Phrase = "{0} {1}."
	TooManyToDraw  Phrase = "There are {0} steps, too many to draw one by one."
	TooManyToTell  Phrase = "The first {0} are listed."
)

// Presenting, and the export of all that the screen shows.
const (
	Present       Phrase = "Present"
	EndPresenting Phrase = "Back to the page (Escape)"
	WholeFigure   Phrase = "Whole screen"
	ExportPreview Phrase = "Preview of the picture"
)

// What the command and the API refuse.
const (
	NoSuchFormat  Phrase = "There is no format “{0}”. Choose one of: {1}."
	ChooseReading Phrase = "Say how to read the table, with one of these:"
	ReadingGives  Phrase = "`{0}={1}` reads it as {2}"
)
