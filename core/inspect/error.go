package inspect

import (
	"errors"
	"strconv"
)

// ErrCancelled says that [Options.Progress] ended the reading.
var ErrCancelled = errors.New("inspect: cancelled")

// A FormatError says that data has the sign of no format, and why it is not raw DEFLATE either.
type FormatError struct{ AsDeflate Error }

func (e FormatError) Error() string { return e.AsDeflate.Error() + ", and the format is not known" }

// A Cause is why reading stopped.
type Cause string

// The causes.
const (
	CutOff      Cause = "the file ends too early"
	EndsEarly   Cause = "the compressed data ends too early"
	Leftover    Cause = "data is left over after the last codeword"
	BadHeader   Cause = "a header is not valid"
	BadBlock    Cause = "a block's header is not valid"
	NoTable     Cause = "a scan uses a table that was not defined"
	BadCodeword Cause = "the bits are no codeword"
	BadSymbol   Cause = "a symbol has no meaning here"
	BadDistance Cause = "a copy starts before the data"
	BadChecksum Cause = "the data does not match its checksum or size"
	Overlap     Cause = "two entries overlap"

	// The rules that a table can break. The comments name the fields of Error that say more.
	TooManyCodewords Cause = "the Kraft sum of a table is over 1"        // Kind, Lengths
	TooFewCodewords  Cause = "the Kraft sum of a table is under 1"       // Kind, Lengths
	TooManySymbols   Cause = "a table lists more symbols than there are" // Kind, Found, Allowed
	RepeatOfNothing  Cause = "a table starts with a repeat"              // Found
	RunPastEnd       Cause = "a run goes past a table's end"             // Found, Allowed
	NoEndOfBlock     Cause = "the end of the block has no codeword"
	TablePastEnd     Cause = "a table goes past its segment's end" // Found, Allowed
	SymbolTwice      Cause = "a table lists a symbol twice"        // Kind, Found

	Encrypted       Cause = "the entry is encrypted"
	UnknownMethod   Cause = "the method is not DEFLATE" // Found
	NeedsDictionary Cause = "the data needs a preset dictionary"
	Arithmetic      Cause = "the picture uses arithmetic coding"
	UnknownProcess  Cause = "the picture is lossless or hierarchical"

	TooLarge       Cause = "too much data comes out"
	TooManyEntries Cause = "too many entries"
	TooManyBlocks  Cause = "too many blocks"
	TooManyTables  Cause = "too many tables"
	TooManySquares Cause = "a progressive picture is too large"
	TooManyScans   Cause = "the progressive scans are too long"

	cancelled Cause = "cancelled"
	traced    Cause = "the trace is long enough"
)

// An Error is a fault in a file, or a limit that it passes.
type Error struct {
	Cause  Cause
	Offset int    // of the byte at which it showed, from 0
	Entry  *Entry // in which it lies, or nil

	Kind           Kind  // of the code whose table is at fault
	Lengths        []int // of that code's codewords, by symbol, with 0 for none
	Found, Allowed int   // the number that the file has, and the most that it may have
}

func (e Error) Error() string {
	return "inspect: byte " + strconv.Itoa(e.Offset) + ": " + string(e.Cause)
}

// endsAllEntries reports whether the fault is a limit that a file's DEFLATE streams share.
func (e *Error) endsAllEntries() bool { return e.Cause == TooLarge || e.Cause == TooManyBlocks }

// in says which entry a fault, which may be nil, lies in.
func (e *Error) in(entry *Entry) *Error {
	if e != nil {
		e.Entry = entry
	}
	return e
}
