package export

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	qr "github.com/piglig/go-qr"

	"huffman-playground/web/lang"
)

// A Reach says from where an address can be opened.
type Reach int

// The reaches.
const (
	ThisComputer Reach = iota
	OwnNetwork
	Anywhere
)

// ReachOf expects an address as a browser writes it.
func ReachOf(url string) Reach {
	scheme, rest, _ := strings.Cut(strings.ToLower(url), "://")
	if scheme != "http" && scheme != "https" {
		return ThisComputer // file:, and also blob:, data: and about:
	}
	if end := strings.IndexAny(rest, "/?#"); end >= 0 {
		rest = rest[:end]
	}
	host := rest[strings.LastIndexByte(rest, '@')+1:]
	if inside, is := strings.CutPrefix(host, "["); is {
		inside, _, _ = strings.Cut(inside, "]")
		return reachOfIPv6(inside)
	}
	host, _, _ = strings.Cut(host, ":")
	host = strings.TrimSuffix(host, ".")
	parts := strings.Split(host, ".")
	switch last := parts[len(parts)-1]; {
	case len(parts) == 4 && strings.Trim(host, "0123456789.") == "":
		first, _ := strconv.Atoi(parts[0])
		second, _ := strconv.Atoi(parts[1])
		return reachOfIPv4(first, second)
	case last == "localhost" || host == "localhost.localdomain":
		return ThisComputer
	case len(parts) == 1 || slices.Contains([]string{"local", "internal", "lan", "arpa"}, last):
		return OwnNetwork
	}
	return Anywhere
}

// reachOfIPv4 goes by an address's first two bytes.
func reachOfIPv4(a, b int) Reach {
	switch {
	case a == 0 || a == 127:
		return ThisComputer
	case a == 10, a == 172 && b>>4 == 1, a == 192 && b == 168, // the private ranges
		a == 169 && b == 254, a == 100 && b>>6 == 1: // link-local, and carrier-grade NAT
		return OwnNetwork
	}
	return Anywhere
}

// reachOfIPv6 goes by an address's first group. All the global ones are in 2000::/3.
func reachOfIPv6(address string) Reach {
	group, _, _ := strings.Cut(address, ":")
	first, _ := strconv.ParseUint(group, 16, 16)
	switch {
	case first == 0: // as in ::1
		return ThisComputer
	case first>>13 != 1:
		return OwnNetwork
	}
	return Anywhere
}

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
