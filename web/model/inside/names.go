package inside

import (
	"fmt"
	"slices"
	"strings"

	"huffman-playground/core/inspect"
	"huffman-playground/web/lang"
)

// PartNames are the names of the parts of a file.
var PartNames = [len(inspect.Bits{})]lang.Phrase{
	inspect.Headers: lang.InsideHeaders, inspect.Tables: lang.InsideTables, inspect.Codewords: lang.InsideCodewords,
	inspect.Extra: lang.InsideExtra, inspect.Stored: lang.InsideStored, inspect.Unread: lang.InsideUnread,
}

// Name says in plain words what a symbol of one of the block's codes stands for. No two
// symbols of a code have the same name.
func (c Choice) Name(kind inspect.Kind, symbol int, l lang.Language) string {
	if kind == inspect.DC || kind == inspect.AC {
		return c.coefficientName(kind, symbol).In(l)
	}
	least, extraBits, valid := kind.Range(symbol)
	most := least + 1<<extraBits - 1
	if kind == inspect.Literals && extraBits > 0 {
		most = min(most, 257) // 258 has a symbol of its own
	}
	if !valid {
		return lang.InsideInvalid.With(symbol).In(l)
	}
	return c.deflateName(kind, symbol, span(least, most, l), l)
}

func span(least, most int, l lang.Language) string {
	if least == most {
		return l.Write(least)
	}
	return l.Write(least) + "–" + l.Write(most)
}

// deflateName names a symbol, given its value or its range of values.
func (c Choice) deflateName(kind inspect.Kind, symbol int, value string, l lang.Language) string {
	phrase := lang.InsideSkip
	switch {
	case kind == inspect.Distances:
		phrase = lang.InsideBack
	case kind == inspect.Literals && symbol < inspect.EndOfBlock:
		return c.byteName(byte(symbol))
	case kind == inspect.Literals && symbol == inspect.EndOfBlock:
		phrase = lang.InsideEnd
	case kind == inspect.Literals:
		phrase = lang.InsideCopy
	case symbol == 0:
		phrase = lang.InsideSkipOne
	case symbol < inspect.RepeatLast:
		phrase, value = lang.InsideLength, l.Write(symbol)
	case symbol == inspect.RepeatLast:
		phrase = lang.InsideRepeat
	}
	return phrase.With(value).In(l)
}

// byteName is the character of a byte, if it has one. The bytes of a PNG are not text.
func (c Choice) byteName(b byte) string {
	if c.File.Format != inspect.PNG && (' ' <= b && b <= '~' || b == '\n' || b == '\r' || b == '\t') {
		return string(rune(b))
	}
	return fmt.Sprintf("0x%02X", b)
}

func (c Choice) coefficientName(kind inspect.Kind, symbol int) lang.Message {
	zeros, size := symbol>>4, symbol&15
	value := lang.InsideAValue.With(size)
	if size == 8 || size == 11 {
		value = lang.InsideAnValue.With(size)
	}
	switch {
	case kind == inspect.DC && symbol == 0:
		return lang.InsideNoChange.With()
	case kind == inspect.DC:
		return lang.InsideChange.With(symbol)
	case symbol == inspect.RestAreZeros:
		return lang.InsideRestZeros.With()
	case symbol == inspect.SixteenZeros:
		return lang.InsideZeros.With()
	case size == 0 && c.Block.Type == inspect.Progressive:
		return lang.InsideZeroSquares.With(fmt.Sprintf("%d–%d", 1<<zeros, 2<<zeros-1))
	case size == 0:
		return lang.InsideInvalid.With(symbol)
	case zeros == 0:
		return value
	}
	return lang.InsideZerosThen.With(zeros, value)
}

// CodeName names one of the block's codes.
func (c Choice) CodeName(code *inspect.Code) lang.Message {
	switch code.Kind {
	case inspect.Lengths:
		return lang.InsideLengths.With()
	case inspect.Literals:
		return lang.InsideLiterals.With()
	case inspect.Distances:
		return lang.InsideDistances.With()
	}
	var channels any = strings.Join(code.Channels, " ")
	switch channels {
	case "":
		channels = lang.InsideNoScan
	case "Y":
		channels = lang.InsideBrightness
	case "Cb Cr":
		channels = lang.InsideColour
	}
	name := lang.InsideDC.With(channels)
	if code.Kind == inspect.AC {
		name = lang.InsideAC.With(channels)
	}
	if code.Scan > 0 && slices.ContainsFunc(c.Block.Codes, func(other *inspect.Code) bool { return other.Scan > 1 }) {
		return lang.InsideInScan.With(name, code.Scan)
	}
	return name
}

// bandName says what a progressive scan holds of each square.
func bandName(b inspect.Band) lang.Message {
	name := lang.InsideBandMany.With(b.First, b.Last)
	if b.Last == 0 {
		name = lang.InsideBandMeans.With()
	} else if b.First == b.Last {
		name = lang.InsideBandOne.With(b.First)
	}
	switch {
	case b.Refines:
		return lang.InsideBandRefined.With(name)
	case b.LeftOut > 0:
		return lang.InsideBandRough.With(name, b.LeftOut)
	}
	return name
}

// EntryTitle names one of the file's entries, with its size.
func (c Choice) EntryTitle(i int) lang.Message {
	entry := c.File.Entries[i]
	var name any = EntryName(entry)
	if c.File.Format == inspect.JPEG || c.File.Format == inspect.PNG {
		name = lang.InsidePicture.With(i + 1)
	} else if entry.Name == "" {
		name = lang.InsideMember.With(i + 1)
	}
	if slices.ContainsFunc(c.File.Faults, func(fault inspect.Error) bool { return fault.Entry == entry }) {
		return lang.InsideFaulty.With(name) // what came out of it is not its size
	}
	if c.File.Format == inspect.JPEG {
		return lang.InsidePixels.With(name, entry.Width, entry.Height)
	}
	return lang.InsideNamed.With(name, entry.Size)
}

// BlockName names one of the entry's DEFLATE blocks.
func (c Choice) BlockName(i int) lang.Message {
	phrases := [...]lang.Phrase{
		inspect.StoredBlock: lang.InsideStoredBlock, inspect.FixedBlock: lang.InsideFixedBlock,
		inspect.DynamicBlock: lang.InsideOwnBlock,
	}
	return phrases[c.Entry.Blocks[i].Type].With(i+1, len(c.Entry.Blocks))
}

// About says what the chosen code is for.
func (c Choice) About() lang.Message {
	return map[inspect.Kind]lang.Phrase{
		inspect.Lengths: lang.InsideAboutLengths, inspect.Literals: lang.InsideAboutLiterals,
		inspect.Distances: lang.InsideAboutDistances, inspect.DC: lang.InsideAboutDC, inspect.AC: lang.InsideAboutAC,
	}[c.Code.Kind].With()
}
