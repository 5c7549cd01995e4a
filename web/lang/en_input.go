package lang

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
