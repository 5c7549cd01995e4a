package lang

// Decoding.
const (
	DigitsLabel      Phrase = "Digits to decode"
	DigitsHint       Phrase = "Type or paste digits, or hexadecimal as 0x5a. Blanks and commas are ignored."
	UseMessage       Phrase = "Use the encoded message"
	BitsAfterHex     Phrase = "`{0}` is read as bits. If it is hexadecimal too, write `0x{0}`."
	Decoded          Phrase = "Decoded:"
	TaskDecodeDigits Phrase = "Decode the digits."
	DecodedBefore    Phrase = "Before that, {0} {0|symbol was|symbols were} decoded."
	DecodeStart      Phrase = "*Start at the root,* with {0} to read. Each says which edge to follow."
	DecodeDown       Phrase = "*Digit {0} of {1}:* follow `{2}` down. `{3}` is not a codeword yet."
	DecodeLeaf       Phrase = "*Digit {0} of {1}:* `{2}` reaches a leaf. Write `{3}`, and go back to the root."
	DecodeEnd        Phrase = "*Digit {0} of {1}:* `{2}` reaches the leaf `{3}`. That makes {4} {4|symbol|symbols}, " +
		"with no digit left over."
	DecodeEOF Phrase = "*Digit {0} of {1}:* `{2}` is `EOF`, so the decoder stops. That makes {3} {3|symbol|symbols}, " +
		"with {4} {4|digit|digits} left unread."
	TapeTitle      Phrase = "Digits, cut into codewords"
	FlipDigit      Phrase = "{0}: flip digit {1}"
	DigitIsFlipped Phrase = "*Digit {0} is flipped:* the decoder reads `{1}` in its place."
	FlipBack       Phrase = "Undo the flip"
	FlipHint       Phrase = "Click a digit to flip it, and see how far the damage spreads."
	DamageEnds     Phrase = "*Flipping digit {0}* turns {1} {1|symbol|symbols} into {2} {2|other|others}. After digit " +
		"{3} the decoder is back in step."
)

// Decoding a fixed length, and what a flipped digit does.
const (
	FixedPassTitle Phrase = "A fixed length decodes in one pass"
	FixedPassHow   Phrase = "Here is the decoded message in a fixed-length code, which needs no tree. Cut it " +
		"into groups of {0}, and read each as a number in base {1}: that is {2}."
	NumberIsPlace     Phrase = "the place of its symbol in the list of symbols, counting from 0"
	NumberIsCodePoint Phrase = "the number of its character in Unicode, whose first 128 are ASCII"
	FixedPassStart    Phrase = "Only the first {0} symbols are shown."
	FixedPassCount    Phrase = "One pass over *{0}* takes {1} {1|look-up|look-ups}, and every cut is known in " +
		"advance. The tree above reads the same symbols in one pass too, of {2} {2|step|steps}, and finds each " +
		"cut on reaching a leaf."
	FlipUnread Phrase = "*Flipping digit {0}* changes nothing: the decoder has already stopped at digit " +
		"{1}."
	FlipMends       Phrase = "*Flipping digit {0}* removes the fault: the digits now decode to the end."
	FlipStillFaulty Phrase = "*With digit {0} flipped,* the digits are still not a whole message."
	FlipStops       Phrase = "*Flipping digit {0}* leads to an unused branch at digit {1}, and the decoder stops there."
	FlipCutsShort   Phrase = "*Flipping digit {0}* leaves the last codeword unfinished: the decoder never gets back in " +
		"step."
	FlipInPadding      Phrase = "*Flipping digit {0}* changes nothing: it is padding, after the `EOF` at digit {1}."
	FlipHidesEOF       Phrase = "*Flipping digit {0}* makes the decoder miss the `EOF` at digit {1}."
	FlipMakesEOF       Phrase = "*Flipping digit {0}* makes the decoder read `EOF` at digit {1}, and stop there."
	SymbolsChanged     Phrase = "The message loses {0} {0|symbol|symbols}, and gains {1} {1|other|others}."
	SymbolsLost        Phrase = "The message loses {0} {0|symbol|symbols}."
	SymbolsAdded       Phrase = "The message gains {0} {0|symbol|symbols}."
	CannotDecodeAtOnce Phrase = "This is not a prefix code: `{0}` is the start of `{1}`, so a decoder that does " +
		"not look ahead cannot tell where to stop. “Check a code” lists the readings of any digits."
	CannotDecodeTwins Phrase = "This is not a prefix code: `{0}` and `{1}` share the codeword `{2}`, so no " +
		"decoder can tell them apart."
)
