package squeeze

const (
	// headerBits is about what it takes to describe a block's code.
	headerBits = 800
	// cuts is the number of places at which a cut is tried.
	cuts = 16
)

// split cuts a block wherever two codes do better than one.
func split(b block) []block {
	best, least := 0, b.estimate()
	for i := 1; i < cuts; i++ {
		at := len(b) * i / cuts
		if bits := b[:at].estimate() + b[at:].estimate(); bits < least {
			best, least = at, bits
		}
	}
	if best == 0 {
		return []block{b}
	}
	return append(split(b[:best]), split(b[best:])...)
}

// estimate returns a block's size in bits, less the extra bits, which no cut changes.
func (b block) estimate() int {
	c, bits := b.count(), headerBits
	for _, alphabet := range [][]int{c.literal[:], c.distance[:]} {
		for symbol, price := range prices(alphabet) {
			bits += int(price * float32(alphabet[symbol]))
		}
	}
	return bits
}
