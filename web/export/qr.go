package export

import (
	"fmt"
	"strings"

	qr "github.com/piglig/go-qr"

	"huffman-playground/web/lang"
)

// LongestScanned is the most bytes that get a QR code. They fill one of 97 modules a
// side. The format goes on to 2,953 bytes, in modules too small to read across a room.
const LongestScanned = 858

// quietZone is the blank margin that the format asks for, in modules.
const quietZone = 4

// A QRCode is a square of modules, with its quiet zone.
type QRCode struct {
	Side int
	Path string // the dark modules, for an SVG path
}

// NewQRCode returns the code of a link, or says why one would be of no use.
func NewQRCode(url string) (QRCode, error) {
	if ReachOf(url) == ThisComputer {
		return QRCode{}, lang.NoQRLocal.With()
	}
	if len(url) > LongestScanned {
		return QRCode{}, lang.NoQRLong.With(len(url), LongestScanned)
	}
	// A screen has no scratches to correct, and the lowest level gives the largest modules.
	matrix, err := qr.EncodeBinary([]byte(url), qr.Low)
	if err != nil {
		return QRCode{}, err
	}
	var path strings.Builder
	for y := range matrix.Size() {
		for x := range matrix.Size() {
			if matrix.Module(x, y) {
				fmt.Fprintf(&path, "M%d %dh1v1h-1z", quietZone+x, quietZone+y)
			}
		}
	}
	return QRCode{Side: matrix.Size() + 2*quietZone, Path: path.String()}, nil
}
