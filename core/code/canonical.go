package code

import "slices"

// Canonical returns the prefix code that RFC 1951, section 3.2.2, derives from
// lengths alone, for any arity. A length of 0 marks an unused symbol, which gets "".
// The Kraft sum of the others must be at most 1.
//
// Shorter codewords come first, and symbols of one length keep their order.
// Each codeword is the one before it plus one, padded with zeros.
func Canonical(lengths []int, arity int) Code {
	return leftToRight(Order(len(lengths), func(a, b int) int { return lengths[a] - lengths[b] }), lengths, arity)
}

// leftToRight gives each symbol, in order, the leftmost free leaf at its depth.
func leftToRight(order, lengths []int, arity int) Code {
	c := make(Code, len(lengths))
	var word []byte
	for _, symbol := range order {
		if len(word) > 0 && !increment(word, arity) {
			panic("code: no prefix code has these lengths")
		}
		for len(word) < lengths[symbol] {
			word = append(word, '0')
		}
		word = word[:lengths[symbol]]
		c[symbol] = string(word)
	}
	return c
}

// increment adds one to a number written in base arity, and reports whether the sum fits.
func increment(word []byte, arity int) bool {
	for i, digit := range slices.Backward(word) {
		switch digit {
		case Digits[arity-1]:
			word[i] = '0'
			continue
		case '9':
			word[i] = 'a'
		default:
			word[i]++
		}
		return true
	}
	return false
}

// FixedLength returns the least k >= 1 with arity^k >= symbols.
func FixedLength(symbols, arity int) int {
	k := 1
	for last := symbols - 1; last >= arity; last /= arity {
		k++
	}
	return k
}

// Fixed returns the shortest fixed-length code: symbol i gets the number i.
func Fixed(symbols, arity int) Code {
	return Canonical(slices.Repeat([]int{FixedLength(symbols, arity)}, symbols), arity)
}
