package lang

// Files.
const (
	ChooseFile     Phrase = "Choose a file"
	AnotherFile    Phrase = "Another file…"
	DropHere       Phrase = "Drop the file to open it. It stays in your browser."
	FileStart      Phrase = "The start of the file"
	EncodingLabel  Phrase = "Encoding"
	Automatic      Phrase = "automatic"
	ChooseEncoding Phrase = "Choose…"
	ReadAsTable    Phrase = "Read as a table"
	ReadAsText     Phrase = "Read as text"
	ReadAsBytes    Phrase = "Read as bytes"
	ReadInEncoding Phrase = "Read as {0}"
	ReadingFile    Phrase = "Reading {0}"
	PackingFile    Phrase = "Compressing {0}"
	Cancel         Phrase = "Cancel"
	RawBytes       Phrase = "Plain bytes"
	ForFileStart   Phrase = "For the file’s first {0} symbols only: {1}"
)

// How a file was read, or why it was not.
const (
	ReadTable       Phrase = "{0} was read as a table."
	ReadBinary      Phrase = "{0} is not read as text, so its bytes are the symbols."
	ReadSpreadsheet Phrase = "{0} is a spreadsheet, so its bytes are the symbols, and not its cells. To use the cells, " +
		"paste them in the Table tab, or save them as CSV and open that."
	ReadDocument Phrase = "{0} is a document, so its bytes are the symbols, and not its words. To use its text, paste " +
		"that in the Text tab. The cells of a table can be pasted in the Table tab, or saved as CSV."
	LineEndsRead  Phrase = "Each line end of {0} counts as one ↵."
	NotInEncoding Phrase = "{0} is not valid {1}: line {2} has bytes that mean nothing in it. Choose the file’s " +
		"encoding, or read it as bytes."
	MaybeWindows1252 Phrase = "{0} A CSV from Excel is often Windows-1252."
	FileHasZeros     Phrase = "{0} has zero bytes, so it is not plain text in {1}. Read it as bytes or, if it is text " +
		"in UTF-16, choose that encoding."
	TableFileTooLong Phrase = "{0} has {1} bytes, and a table may have 1 MiB (1,048,576 bytes). Remove rows or columns, " +
		"or read it as text to count its characters."
)

// A file in a link.
const (
	NoWeightsToLink Phrase = "A link cannot hold a file, only its table of weights, and this file has none yet. Share it " +
		"once its tree shows."
	WeightsTooLongToLink Phrase = "A link cannot hold a file, and this one’s table of weights is past a link’s limit of 1 MiB. " +
		"Choose shorter symbols, or export the table."
	SharesFileStart Phrase = "The link holds only the start of the file, which is the part that is sent here."
)

// The history of the input, and what a link cannot hold of it.
const (
	UndoInput        Phrase = "Undo"
	RedoInput        Phrase = "Redo"
	FileGone         Phrase = "The input here was the file {0}. No file outlives a reload: choose it again."
	TextIsTable      Phrase = "This looks like a table, but it is being coded as a text."
	ReadingFirst     Phrase = "Before you share this table, say how to read it."
	SharesStaticCode Phrase = "An adaptive code needs the file itself, which a link cannot hold. This link opens " +
		"Huffman’s static tree for the file’s counts instead."
)
