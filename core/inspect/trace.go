package inspect

import "slices"

// A Token is a codeword as it stands in the file, with the extra bits that follow it.
type Token struct {
	Code     *Code
	Symbol   int
	Codeword string
	Extra    string // in the file's order: the lowest bit first in DEFLATE, and the highest in JPEG
	// Value is what the two say together: a byte, a copy's length or distance, how
	// many codeword lengths an item of a table stands for, a coefficient, or how many
	// squares a symbol of a progressive scan ends.
	Value   int
	Channel string // for JPEG
	Square  int    // for JPEG: which of the scan's, from 1
}

// Trace returns the first tokens of the stretch in which one of the block's codes is
// used, those of other codes included. For a code of Lengths, that is the whole table.
// For DEFLATE's other codes, what the tokens put out is the start of Head.
func (b *Block) Trace(c *Code) []Token {
	if b.stream == nil {
		return c.tokens
	}
	return b.retrace(c.Kind == Lengths)
}

// trace notes a token, and stops the reading when the block's Head would not hold more output.
func (z *inflater) trace(t Token) {
	if t.Code.Kind == Literals && z.window.pending()+t.size() > HeadSize {
		z.fail(Error{Cause: traced})
	} else {
		z.tokens = append(z.tokens, t)
	}
}

// size returns how many bytes a token of a Literals code puts out.
func (t Token) size() int {
	switch {
	case t.Symbol < EndOfBlock:
		return 1
	case t.Symbol == EndOfBlock:
		return 0
	}
	return t.Value
}

// retrace reads the start of a block again, for the tokens of its table or of its data.
// Codewords do not depend on earlier output, so zeros stand in for it.
func (b *Block) retrace(table bool) []Token {
	z := &inflater{stream: b.stream, at: b.start, tracing: true}
	z.window = window{buffer: make([]byte, maxDistance, maxDistance+HeadSize), flushed: maxDistance, pass: func([]byte) {}}
	z.readBlock()
	var tokens []Token
	size := 0
	for _, t := range z.tokens {
		if t.Code.Kind == Literals {
			size += t.size()
			if size > len(b.Head) { // the first reading met a fault here
				break
			}
		}
		if (t.Code.Kind == Lengths) == table {
			t.Code = b.Codes[slices.Index(z.block.Codes, t.Code)]
			tokens = append(tokens, t)
		}
	}
	return tokens
}
