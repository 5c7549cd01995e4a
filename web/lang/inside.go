package lang

import (
	"cmp"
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
	phrase, table := causes[fault.Cause], codeNames[fault.Kind]
	switch fault.Cause {
	case inspect.TooManyCodewords, inspect.TooFewCodewords:
		lengths := slices.DeleteFunc(slices.Clone(fault.Lengths), func(length int) bool { return length == 0 })
		return phrase.With(table, len(lengths), code.Kraft(lengths, 2).Fraction())
	case inspect.TooManySymbols, inspect.SymbolTwice:
		return phrase.With(table, fault.Found, fault.Allowed)
	case inspect.UnknownMethod:
		if name := zipMethods[fault.Found]; name != "" {
			return phrase.With(English.Write(fault.Found) + " (" + name + ")")
		}
	}
	return phrase.With(cmp.Or(limits[fault.Cause], fault.Found), fault.Allowed)
}

var causes = map[inspect.Cause]Phrase{
	inspect.CutOff:      faultCutOff,
	inspect.EndsEarly:   faultEndsEarly,
	inspect.Leftover:    faultLeftover,
	inspect.BadHeader:   faultHeader,
	inspect.BadBlock:    faultBlock,
	inspect.NoTable:     faultNoTable,
	inspect.BadCodeword: faultCodeword,
	inspect.BadSymbol:   faultSymbol,
	inspect.BadDistance: faultDistance,
	inspect.BadChecksum: faultChecksum,
	inspect.Overlap:     faultOverlap,

	inspect.TooManyCodewords: faultTooMany,
	inspect.TooFewCodewords:  faultTooFew,
	inspect.TooManySymbols:   faultSymbols,
	inspect.RepeatOfNothing:  faultRepeat,
	inspect.RunPastEnd:       faultRun,
	inspect.NoEndOfBlock:     faultNoEnd,
	inspect.TablePastEnd:     faultSegment,
	inspect.SymbolTwice:      faultTwice,

	inspect.Encrypted:       faultEncrypted,
	inspect.UnknownMethod:   faultMethod,
	inspect.NeedsDictionary: faultDictionary,
	inspect.Arithmetic:      faultArithmetic,
	inspect.UnknownProcess:  faultProcess,

	inspect.TooLarge:       faultTooLarge,
	inspect.TooManyEntries: faultEntries,
	inspect.TooManyBlocks:  faultBlocks,
	inspect.TooManyTables:  faultTables,
	inspect.TooManySquares: faultSquares,
	inspect.TooManyScans:   faultScans,
}

var limits = map[inspect.Cause]int{
	inspect.TooLarge:       inspect.MaxInflated >> 20,
	inspect.TooManyEntries: inspect.MaxEntries,
	inspect.TooManyBlocks:  inspect.MaxBlocks,
	inspect.TooManyTables:  inspect.MaxTables,
	inspect.TooManySquares: inspect.MaxSquares,
	inspect.TooManyScans:   inspect.MaxScanned,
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
