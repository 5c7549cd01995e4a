package source

import "bytes"

// LineEnds rewrites CRLF and CR as LF in a text that arrives in pieces, so that
// a file gives the same code whichever system saved it.
type LineEnds struct {
	Changed bool // whether there was any to rewrite
	afterCR bool
}

// Rewrite rewrites the next piece in place, and returns it.
func (l *LineEnds) Rewrite(piece []byte) []byte {
	done := piece[:0]
	for len(piece) > 0 {
		if l.afterCR && piece[0] == '\n' {
			piece = piece[1:]
		}
		var line []byte
		line, piece, l.afterCR = bytes.Cut(piece, []byte{'\r'})
		if done = append(done, line...); l.afterCR {
			done, l.Changed = append(done, '\n'), true
		}
	}
	return done
}
