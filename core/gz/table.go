package gz

// A canonical code is described by its lengths alone. DEFLATE shortens that
// list by writing runs as one item, and then Huffman-codes the items with a
// second, small code (RFC 1951, section 3.2.7).

// Items 0 to 15 are lengths. These three are runs.
const (
	repeatLast = 16 // the last length, 3 to 6 more times
	fewZeros   = 17 // 3 to 10 zeros
	manyZeros  = 18 // 11 to 138 zeros

	maxItemLength = 7
)

// ItemOrder lists the items from the most to the least likely to be used.
func ItemOrder() []int {
	return []int{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15}
}

// An item is a length or a run of them. How far a run exceeds its least
// length is its extra, which is written in extraBits.
type item struct{ symbol, extra, extraBits int }

// describe returns the header of a block with the given codewords.
func describe(codewords []field) []field {
	lengths := make([]int, len(codewords), len(codewords)+1)
	for symbol, codeword := range codewords {
		lengths[symbol] = int(codeword.length)
	}
	lengths = append(lengths, 1) // a block must have one distance code, used or not
	items, itemOrder := itemsOf(lengths), ItemOrder()

	counts := make([]int, len(itemOrder))
	for _, it := range items {
		counts[it.symbol]++
	}
	itemCode := prefixCode(counts, maxItemLength)
	listed := len(itemOrder)
	for itemCode[itemOrder[listed-1]].length == 0 {
		listed--
	}

	fields := []field{
		{1, 1},                  // this is the last block,
		{2, 2},                  // and it brings its own code,
		{0, 5},                  // of 257 symbols
		{0, 5},                  // and 1 distance
		{uint32(listed - 4), 4}, // with this many lengths for the items' code
	}
	for _, symbol := range itemOrder[:listed] {
		fields = append(fields, field{itemCode[symbol].length, 3})
	}
	for _, it := range items {
		fields = append(fields, itemCode[it.symbol], field{uint32(it.extra), uint32(it.extraBits)})
	}
	return fields
}

// itemsOf returns the lengths of a code as a block's header lists them.
func itemsOf(lengths []int) []item {
	var items []item
	for at := 0; at < len(lengths); {
		length, n := lengths[at], 1
		for at+n < len(lengths) && lengths[at+n] == length {
			n++
		}
		switch {
		case length == 0 && n >= 11:
			n = min(n, 138)
			items = append(items, item{manyZeros, n - 11, 7})
		case length == 0 && n >= 3:
			items = append(items, item{fewZeros, n - 3, 3})
		case n >= 3 && at > 0 && lengths[at-1] == length:
			n = min(n, 6)
			items = append(items, item{repeatLast, n - 3, 2})
		default:
			n = 1
			items = append(items, item{symbol: length})
		}
		at += n
	}
	return items
}
