package lang

import (
	"slices"

	"huffman-playground/core/code"
	"huffman-playground/core/inspect"
)

// ExplainFault words a fault in a compressed file. The name is that of its entry, or "".
func ExplainFault(fault inspect.Error, name string) Message {
	if name == "" {
		return InsideFault.With(fault.Offset, causeOf(fault))
	}
	return InsideFaultIn.With(fault.Offset, causeOf(fault), name)
}

// ExplainFormat words the refusal of data that is of no known format.
func ExplainFormat(err inspect.FormatError) Message {
	return InsideWrongFormat.With(err.AsDeflate.Offset, causeOf(err.AsDeflate))
}

func causeOf(fault inspect.Error) Message {
	table := codeNames[fault.Kind]
	lengths := slices.DeleteFunc(slices.Clone(fault.Lengths), func(length int) bool { return length == 0 })
	kraft := code.Kraft(lengths, 2).Fraction()
	method := English.Write(fault.Found)
	if name := zipMethods[fault.Found]; name != "" {
		method += " (" + name + ")"
	}
	return map[inspect.Cause]Message{
		inspect.CutOff:      faultCutOff.With(),
		inspect.EndsEarly:   faultEndsEarly.With(),
		inspect.Leftover:    faultLeftover.With(),
		inspect.BadHeader:   faultHeader.With(),
		inspect.BadBlock:    faultBlock.With(),
		inspect.NoTable:     faultNoTable.With(),
		inspect.BadCodeword: faultCodeword.With(),
		inspect.BadSymbol:   faultSymbol.With(),
		inspect.BadDistance: faultDistance.With(),
		inspect.BadChecksum: faultChecksum.With(),
		inspect.Overlap:     faultOverlap.With(),

		inspect.TooManyCodewords: faultTooMany.With(table, len(lengths), kraft),
		inspect.TooFewCodewords:  faultTooFew.With(table, len(lengths), kraft),
		inspect.TooManySymbols:   faultSymbols.With(table, fault.Found, fault.Allowed),
		inspect.RepeatOfNothing:  faultRepeat.With(fault.Found),
		inspect.RunPastEnd:       faultRun.With(fault.Found, fault.Allowed),
		inspect.NoEndOfBlock:     faultNoEnd.With(),
		inspect.TablePastEnd:     faultSegment.With(fault.Found, fault.Allowed),
		inspect.SymbolTwice:      faultTwice.With(table, fault.Found),

		inspect.Encrypted:       faultEncrypted.With(),
		inspect.UnknownMethod:   faultMethod.With(method),
		inspect.NeedsDictionary: faultDictionary.With(),
		inspect.Arithmetic:      faultArithmetic.With(),
		inspect.UnknownProcess:  faultProcess.With(),

		inspect.TooLarge:       faultTooLarge.With(inspect.MaxInflated >> 20),
		inspect.TooManyEntries: faultEntries.With(inspect.MaxEntries),
		inspect.TooManyBlocks:  faultBlocks.With(inspect.MaxBlocks),
		inspect.TooManyTables:  faultTables.With(inspect.MaxTables),
		inspect.TooManySquares: faultSquares.With(inspect.MaxSquares),
		inspect.TooManyScans:   faultScans.With(inspect.MaxScanned),
	}[fault.Cause]
}

var codeNames = map[inspect.Kind]Phrase{
	inspect.Lengths: codeOfLengths, inspect.Literals: codeOfLiterals, inspect.Distances: codeOfDistances,
	inspect.DC: codeOfDC, inspect.AC: codeOfAC,
}

// zipMethods names the methods that archivers offer beside DEFLATE.
var zipMethods = map[int]string{9: "Deflate64", 12: "bzip2", 14: "LZMA", 93: "Zstandard", 95: "XZ", 98: "PPMd"}

// ExplainTrailer says what follows the end of a picture or a stream.
func ExplainTrailer(t inspect.Trailer) Message {
	return insideTrailer.With(t.Size, t.Offset, [...]Phrase{
		inspect.OtherData: trailerOther, inspect.Padding: trailerPadding, inspect.Video: trailerVideo,
		inspect.SamsungData: trailerSamsung, inspect.Archive: trailerArchive, inspect.PNGPicture: trailerPNG,
		inspect.Text: trailerText,
	}[t.Content])
}
