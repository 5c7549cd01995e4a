package lang

// The codes inside a file: choosing one.
const (
	SeeInside         Phrase = "See the Huffman codes inside"
	InsideDump        Phrase = "This text lists the bytes of compressed data."
	InsidePasted      Phrase = "pasted bytes"
	InsideReadAs      Phrase = "Read as"
	InsideBytes       Phrase = "its bytes"
	InsideCodes       Phrase = "the Huffman codes inside"
	InsideStrip       Phrase = "Where the file’s bits go"
	InsideHeaders     Phrase = "headers"
	InsideTables      Phrase = "code tables"
	InsideCodewords   Phrase = "coded data"
	InsideExtra       Phrase = "extra bits"
	InsideStored      Phrase = "stored data"
	InsideUnread      Phrase = "not read"
	InsideSize        Phrase = "{0} {0|bit|bits} in all"
	InsideFindings    Phrase = "Inside the file"
	InsideEntry       Phrase = "Entry"
	InsideBlock       Phrase = "Block"
	InsideCode        Phrase = "Which code"
	InsideNamed       Phrase = "{0} ({1} {1|byte|bytes})"
	InsideFaulty      Phrase = "{0} (cannot be read whole)"
	InsideFilesCode   Phrase = "File’s code"
	InsideMember      Phrase = "part {0}"
	InsidePicture     Phrase = "picture {0}"
	InsidePixels      Phrase = "{0} ({1} × {2})"
	InsideFixedBlock  Phrase = "{0} of {1}, fixed code"
	InsideOwnBlock    Phrase = "{0} of {1}, own codes"
	InsideStoredBlock Phrase = "{0} of {1}, stored"
	InsideOthers      Phrase = "{0} to {1}…"
	InsideLiterals    Phrase = "bytes and copies"
	InsideDistances   Phrase = "distances of copies"
	InsideLengths     Phrase = "the table’s own code"
	InsideDC          Phrase = "DC: means, {0}"
	InsideAC          Phrase = "AC: detail, {0}"
	InsideBrightness  Phrase = "brightness"
	InsideColour      Phrase = "colour"
	InsideNoScan      Phrase = "never used"
	InsideInScan      Phrase = "{0}, scan {1}"
	InsideNoCodes     Phrase = "No Huffman code was found in this file."
	InsideNothingHere Phrase = "This part of the file has no Huffman code."
)

// The symbols of those codes. A label holds 32 characters.
const (
	InsideEnd         Phrase = "end of block"
	InsideCopy        Phrase = "copy {0} bytes"
	InsideBack        Phrase = "{0} back"
	InsideLength      Phrase = "length {0}"
	InsideSkipOne     Phrase = "skip a symbol"
	InsideSkip        Phrase = "skip {0} symbols"
	InsideRepeat      Phrase = "repeat {0} times"
	InsideInvalid     Phrase = "reserved {0}"
	InsideNoChange    Phrase = "no change"
	InsideChange      Phrase = "{0}-bit change"
	InsideAValue      Phrase = "a {0}-bit value"
	InsideAnValue     Phrase = "an {0}-bit value"
	InsideZerosThen   Phrase = "{0} {0|zero|zeros}, then {1}"
	InsideZeros       Phrase = "16 zeros"
	InsideRestZeros   Phrase = "the rest are zeros"
	InsideZeroSquares Phrase = "zeros for {0} squares"
)

// What such a code is for, and how good it is.
const (
	InsideAboutLiterals Phrase = "DEFLATE replaces each repeat by a copy of earlier data. This code has " +
		"the bytes that are left, and the lengths of the copies."
	InsideAboutDistances Phrase = "This code says how many bytes back each copy starts. Extra bits pick " +
		"the exact distance."
	InsideAboutLengths Phrase = "The block lists the codeword lengths of its other two codes, and shortens " +
		"that list with this code."
	InsideAboutDC Phrase = "JPEG cuts the picture into squares of 8 × 8. This code says how much a " +
		"square’s mean differs from the one before."
	InsideAboutAC Phrase = "JPEG writes the detail in each square of 8 × 8 as 63 numbers, mostly zeros. " +
		"This code says how many zeros to skip, and how many bits the next number has."
	InsideAboutBand   Phrase = "This picture is progressive: each scan adds to the ones before. Scan {0} has {1}."
	InsideBandMeans   Phrase = "the means"
	InsideBandOne     Phrase = "number {0} of the 63"
	InsideBandMany    Phrase = "numbers {0} to {1} of the 63"
	InsideBandRough   Phrase = "{0}, without the lowest {1} {1|bit|bits}"
	InsideBandRefined Phrase = "one more bit of {0}. Its codewords speak only of numbers that were zero so far, " +
		"and each of the others takes an extra bit"
	InsideOptimal Phrase = "The file’s code takes *{0} {0|bit|bits}*, exactly what Huffman’s own would " +
		"take for the same counts."
	InsideDearer Phrase = "The file’s code takes *{0} bits*. Huffman’s own would take *{1}* for the same " +
		"counts, which is {2} less."
	InsideForLimit Phrase = "{0} {0|bit is|bits are} the price of the format’s limit of {1} bits to a " +
		"codeword. Huffman’s longest has {2}."
	InsideForOnes Phrase = "{0} {0|bit is|bits are} the price of leaving the word of all ones unused, " +
		"since JPEG pads with ones."
	InsideForStandard Phrase = "{0} {0|bit is|bits are} the price of a standard table, which was not made " +
		"for this picture."
	InsideForFixed Phrase = "{0} {0|bit is|bits are} the price of DEFLATE’s fixed code, which was not made " +
		"for this data but needs no table."
	InsideForCut Phrase = "{0} {0|bit|bits} may be because the code was made for data that could not be " +
		"read."
	InsideForWriter Phrase = "{0} {0|bit is|bits are} down to the program that wrote the file: it chose " +
		"other lengths than the best for these counts."
	InsideLeftOut    Phrase = "{0} of its {1} codewords {0|is|are} never used, and left out of the tree."
	InsidePartial    Phrase = "The counts go only as far as the file could be read."
	InsideUnused     Phrase = "The file never uses this code, so it has no counts."
	InsideNotReached Phrase = "No use of this code was read, so it has no counts."
	InsideEmpty      Phrase = "This code has no codewords."
)

// How such a code is stored.
const (
	InsideTableTitle Phrase = "How the table is stored"
	InsideNoTable    Phrase = "The file holds no table: this code is printed in the standard, so every reader " +
		"knows it."
	InsideAsLengths Phrase = "The file holds no codewords, only their lengths in the order of the symbols, " +
		"with runs shortened. The codewords are the canonical ones. That takes *{0} bits*, and {1} more for the code " +
		"that the list is written in."
	InsideAsThreeBits Phrase = "The file holds no codewords, only their lengths, in 3 bits each and in a " +
		"fixed order of the symbols. That takes *{0} bits*."
	InsideAsCounts Phrase = "The file holds no codewords, only how many there are of each length, and then " +
		"the symbols in the order of their codewords, a byte each. With a byte for the table’s number, that takes " +
		"*{0} bits*."
	InsideAsTree Phrase = "A stored tree would take *{0} bits*: one for each of {1} {1|node|nodes}, and " +
		"{2} to name each of {3} {3|leaf|leaves}."
	InsidePerLength Phrase = "{0} {0|bit|bits} long"
)

// The real bits of a block.
const (
	InsideBitsTitle Phrase = "The file’s own bits"
	InsideBitsHint  Phrase = "The tree decodes the codewords of this one code. In the file they stand " +
		"between those of other codes, in grey, and extra bits, underlined."
	InsideBitsOrder Phrase = "Extra bits are written lowest bit first."
	InsideBitsNone  Phrase = "The first stretch of the file’s bits has no codeword of this code, so the " +
		"digits above are made up."
	InsideOutText    Phrase = "What comes out, with copies in brackets"
	InsideOutNumbers Phrase = "What comes out"
)

// A picture as a source.
const (
	PictureGrey        Phrase = "its grey levels"
	PictureDifferences Phrase = "differences between neighbours"
	PictureUse         Phrase = "Use its pixels as symbols"
	PictureThumbnail   Phrase = "The picture, in grey"
	PictureHistogram   Phrase = "Histogram from {0} to {1}. The commonest value is {2}."
	PictureOfGrey      Phrase = "Each of the {0} × {1} pixels is a grey level, from 0 for black to 255 for " +
		"white."
	PictureOfDifferences Phrase = "Each of the {0} × {1} pixels is its grey level minus that of its left " +
		"neighbour, or at the edge of the one above."
	PictureMeans Phrase = "Huffman’s code takes *{0} bits* a pixel for the grey levels, and *{1}* for the " +
		"differences."
	PictureUnreadable Phrase = "The browser cannot read {0} as a picture. It may be damaged, or of a " +
		"format that this browser lacks."
	PictureTooLarge Phrase = "{0} has {1} × {2} pixels. The limit is {3} in all, and {4} across."
)

// Faults in a file.
const (
	InsideWrongFormat   Phrase = "This is not a gzip, zlib, ZIP, PNG or JPEG file. As raw DEFLATE it fails at byte {0}: {1}."
	InsideCheckLengths  Phrase = "Check these lengths"
	InsideTooLong       Phrase = "{0} is longer than the limit of 32 MiB."
	InsideFault         Phrase = "Reading stopped at byte {0}: {1}."
	InsideFaultIn       Phrase = "Reading {2} stopped at byte {0}: {1}."
	InsideMoreFaults    Phrase = "{0} more {0|entry|entries} could not be read to the end."
	InsideTooManyListed Phrase = "Only the first {0} codes are listed: the limit is {1} symbols in all."
	faultCutOff         Phrase = "the file is cut off"
	faultEndsEarly      Phrase = "the compressed data ends too early, so the file is damaged"
	faultLeftover       Phrase = "data is left over after the last codeword, so the file is damaged"
	faultHeader         Phrase = "a header is damaged"
	faultBlock          Phrase = "a block’s header is damaged"
	faultNoTable        Phrase = "a scan uses a table that the file does not have"
	faultCodeword       Phrase = "the bits there are no codeword, so the file is damaged"
	faultSymbol         Phrase = "the symbol there is impossible, so the file is damaged"
	faultDistance       Phrase = "a copy starts before the data does, so the file is damaged"
	faultChecksum       Phrase = "the data does not match its checksum or its size, so the file is damaged"
	faultOverlap        Phrase = "two entries claim the same bytes, so the file is damaged"
	faultEncrypted      Phrase = "it is encrypted"
	faultMethod         Phrase = "it is compressed by method {0}, and only DEFLATE can be read"
	faultDictionary     Phrase = "the data needs a preset dictionary, which is not in the file"
	faultArithmetic     Phrase = "the picture uses arithmetic coding, and no Huffman code"
	faultProcess        Phrase = "the picture is a lossless or hierarchical JPEG, which cannot be read"
	faultTooLarge       Phrase = "it inflates to more than the limit of {0} MiB"
	faultEntries        Phrase = "the limit is {0} entries"
	faultBlocks         Phrase = "the limit is {0} blocks"
	faultTables         Phrase = "the limit is {0} tables"
	faultSquares        Phrase = "the limit for a progressive picture is {0} squares of 8 × 8, in all its channels"
	faultScans          Phrase = "the limit for a file’s progressive scans is {0} squares of 8 × 8 in all"
)

// The rules that a table can break.
const (
	faultTooMany    Phrase = "{0} has too many codewords for their lengths. It has {1}, with a Kraft sum of {2}, which must not be over 1"
	faultTooFew     Phrase = "{0} has too few codewords for their lengths. It has {1}, with a Kraft sum of {2}, and DEFLATE requires 1"
	faultSymbols    Phrase = "the table gives lengths to {1} symbols of {0}, which has only {2}"
	faultRepeat     Phrase = "the list of lengths starts with “repeat {0} times”, and there is no length before it to repeat"
	faultRun        Phrase = "a run of {0} lengths goes past the end of the list, which has room for {1} more"
	faultNoEnd      Phrase = "the end-of-block symbol, 256, has length 0, so the block could never end"
	faultSegment    Phrase = "a table needs {0} bytes, and its segment has only {1} left"
	faultTwice      Phrase = "{0} lists symbol {1} twice"
	codeOfLengths   Phrase = "the code of codeword lengths"
	codeOfLiterals  Phrase = "the code of bytes and copies"
	codeOfDistances Phrase = "the code of distances"
	codeOfDC        Phrase = "a DC code"
	codeOfAC        Phrase = "an AC code"
)

// What follows the end of a picture or a stream.
const (
	insideTrailer      Phrase = "After the end of the compressed data, {0} {0|byte|bytes} from byte {1} {0|is|are} not read: {2}."
	InsideMoreTrailers Phrase = "{0} more such {0|stretch is|stretches are} not read."
	trailerOther       Phrase = "data of an unknown kind"
	trailerPadding     Phrase = "only padding"
	trailerVideo       Phrase = "a video, as in a motion photo"
	trailerSamsung     Phrase = "the notes of a Samsung camera"
	trailerArchive     Phrase = "a ZIP archive"
	trailerPNG         Phrase = "a PNG picture"
	trailerText        Phrase = "plain text"
)
