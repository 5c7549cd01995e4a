// Package proof has the moves of the proof that Huffman's code is optimal,
// as experiments on a code: prune, exchange and contract.
package proof

import "huffman-playground/core/exact"

func orBinary(arity []int) int {
	if len(arity) == 0 {
		return 2
	}
	return arity[0]
}

// Pigeonholes returns the number of messages of m bits, and the number of
// shorter strings that they could be given: 1 + 2 + ... + 2^(m-1).
func Pigeonholes(m int) (messages, shorter exact.Number) {
	messages = exact.Int(2).Pow(m)
	return messages, messages.Sub(exact.Int(1))
}
