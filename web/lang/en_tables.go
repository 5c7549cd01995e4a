package lang

// Refusals of a table, and notes on it. In these, {0} is the line, {1} the text at fault and {2} a number.
const (
	badWeight      Phrase = "Line {0}: `{1}` is not a weight. Write a number such as 45, 0.45, 45% or 1/3."
	negativeWeight Phrase = "Line {0}: the weight `{1}` is negative."
	longWeight     Phrase = "Line {0}: the weight `{1}` has more than {2} digits, which is the limit."
	bigDenominator Phrase = "Line {0}: with `{1}`, the common denominator of the weights passes the limit of {2} " +
		"digits."
	allZero         Phrase = "From line {0} on, every weight is 0. At least one must be more."
	noRows          Phrase = "Line {0}: `{1}` is a header with no rows under it. Add a row for each symbol."
	missingWeight   Phrase = "Line {0}: `{1}` has no weight."
	missingCodeword Phrase = "Line {0}: `{1}` has no codeword."
	missingSymbol   Phrase = "Line {0}: `{1}` has no symbol. To use a blank or a comma as a symbol, put it in quotes."
	repeatedSymbol  Phrase = "Line {0}: the symbol `{1}` is already on line {2}."
	extraCell       Phrase = "Line {0} has more cells than the others: `{1}`. Remove the extra one, or put a symbol " +
		"with a separator in quotes."
	unevenLines     Phrase = "Line {0} does not have as many cells as the line of symbols."
	ambiguousNumber Phrase = "Line {0}: `{1}` can be read with a decimal mark or with a thousands mark. Leave out a " +
		"thousands mark, or add a 0 after the decimals."
	ambiguousComma Phrase = "Line {0}: the comma in `{1}` can be a decimal mark or a separator. Use a decimal " +
		"point, or put a blank after a separating comma."
	tooManyRows   Phrase = "Line {0}: the table has more than {2} symbols, which is the limit."
	emptyCodeword Phrase = "Line {0}: `{1}` is the empty word. It is the start of every codeword, so a code " +
		"with it is neither prefix-free nor uniquely decodable."
	onlyLengths   Phrase = "Line {0}: numbers such as `{1}` look like lengths, and not like codewords."
	missingLength Phrase = "Line {0}: `{1}` has no length."
	badLength     Phrase = "Line {0}: `{1}` is not a length. Write a whole number up to {2}."
	allUnused     Phrase = "From line {0} on, every length is 0, so no symbol is used."
	totalOfWords  Phrase = "Line {0}: `{1}` is left out, as the sum of the others. Put it in quotes if it is a symbol."
	maybeTotal    Phrase = "Line {0}: `{1}` is taken as a symbol, though its weight is the sum of the others. " +
		"Leave its row out if it is a total."
	maybeCount Phrase = "Line {0}: `{1}` is taken as a weight, though it is the number of the others. Leave " +
		"its row out if it counts them."
	maybeLengths Phrase = "Numbers such as `{1}` on line {0} are taken as codewords. If they are lengths, say " +
		"so under the box."
	wrongLength Phrase = "Line {0}: `{1}` is not the length of the codeword beside it. The codeword is used " +
		"as it is written."
	morseMarks    Phrase = "Line {0}: the dots and dashes of `{1}` are taken as the same signs as those above."
	otherReading  Phrase = "The table can be read in more than one way."
	skippedNumber Phrase = "Line {0}: `{1}` is left out, though it may belong to the table."
	oddSymbol     Phrase = "Line {0}: `{1}` is taken as a symbol, though it may be something else."
	oddCodeword   Phrase = "Line {0}: `{1}` is taken as a codeword, though it has a character that does not go with the others. " +
		"Look for a slip, such as O for 0 or l for 1."
	otherKind     Phrase = "Line {0}: the column with `{1}` is used, though it seems to hold values of another kind."
	oneSymbol     Phrase = "Line {0}: `{1}` is the only symbol that was found, though the text has more numbers."
	ExpectChoices Phrase = "a list of choices, such as sideways,c2:weight"
	decimalPoint  Phrase = "Line {0}: the mark in `{1}` is read as a decimal mark. If it marks thousands, leave it " +
		"out."
)

// How a table was read.
const (
	Understood      Phrase = "{0} {0|symbol|symbols} with {1}"
	Weights         Phrase = "weights"
	Codewords       Phrase = "codewords"
	Lengths         Phrase = "lengths"
	ReadSideways    Phrase = "read sideways"
	SideBySide      Phrase = "from {0} tables side by side"
	RowsSkipped     Phrase = "{0} {0|row|rows} skipped"
	SeeGrid         Phrase = "See how it was read"
	GridTitle       Phrase = "The table as it was read"
	Line            Phrase = "line"
	Ignored         Phrase = "ignored"
	ColumnRole      Phrase = "What column {0} holds"
	UseRow          Phrase = "{0}: use this row"
	SkippedHeading  Phrase = "heading"
	SkippedCount    Phrase = "how many"
	SkippedRemark   Phrase = "remark"
	SkippedByChoice Phrase = "left out"
	TurnTable       Phrase = "Turn the table"
	TheseAreLengths Phrase = "These are lengths"
	UndoChoices     Phrase = "Undo my choices"
	WhichReading    Phrase = "Which reading is right?"
	IsItRight       Phrase = "Is this reading right? If not, change it below or in the box."
	ShownReading    Phrase = "{0} {0|symbol|symbols}, as shown now"
	NamedInOrder    Phrase = "named in order"
	ColumnsIgnored  Phrase = "{0} {0|column|columns} ignored"
	ReadItAs        Phrase = "Read it as {0}"
	ZeroWeight      Phrase = "`{0}` has weight 0. It still gets a codeword, which can make the others longer: " +
		"remove it if it never occurs."
	ZeroWeights Phrase = "{1} symbols, such as `{0}`, have weight 0. They still get codewords, which can make " +
		"the others longer: remove those that never occur."
	NotInMessage      Phrase = "`{0}` is not in the message. It still has a codeword, so the optimum here leaves room for it."
	TwoSetsOfWeights  Phrase = "The table of codewords has other weights. Those in the box of weights are used."
	SeparatorsSkipped Phrase = "{0} {0|blank or comma|blanks or commas} in the message {0|is|are} not in the table, " +
		"and {0|is|are} not encoded."
	SampleInstead Phrase = "{0} So these digits are those of a made-up message."
	SampleIsStart Phrase = "These digits are those of the first {0} symbols of the message."
)
