package squeeze

// maxDepth bounds the search at each position.
const maxDepth = 96

// findMatches returns, for each position of data[from:to], its matches with
// earlier bytes, each longer and farther away than the one before.
//
// The earlier positions that start with the same bytes form a binary search
// tree, sorted by the bytes that follow, with newer positions above older ones.
// The walk that makes a position the new root passes all its best matches.
func findMatches(data []byte, from, to int) [][]token {
	start := max(0, from-window)
	data, from = data[start:to], from-start

	const hashBits = 16
	// Links hold a position plus one, and 0 for none.
	roots := make([]int32, 1<<hashBits)
	children := make([][2]int32, len(data))
	matches := make([][]token, len(data))
	var found []token
	for at := 0; at+minMatch <= len(data); at++ {
		here := data[at:min(at+maxMatch, len(data))]
		hash := (uint32(here[0]) | uint32(here[1])<<8 | uint32(here[2])<<16) * 0x9e3779b1 >> (32 - hashBits)
		link := roots[hash]
		roots[hash] = int32(at + 1)

		if cap(found)-len(found) < maxDepth {
			found = make([]token, 0, 1<<16) // one allocation serves many positions
		}
		first, longest := len(found), minMatch-1
		// Where the next smaller and the next larger position will hang, and
		// how many bytes the last of each kind had in common with this one.
		hooks, common := [2]*int32{&children[at][0], &children[at][1]}, [2]int{}
		for range maxDepth {
			earlier := int(link) - 1
			if link == 0 || at-earlier > window {
				break
			}
			length := min(common[0], common[1])
			for length < len(here) && data[earlier+length] == here[length] {
				length++
			}
			if length > longest {
				longest, found = length, append(found, token{uint16(length), uint16(at - earlier)})
			}
			if length == len(here) { // its equal, which it replaces
				*hooks[0], *hooks[1] = children[earlier][0], children[earlier][1]
				break
			}
			side := 0
			if data[earlier+length] > here[length] {
				side = 1
			}
			*hooks[side], common[side] = link, length
			hooks[side] = &children[earlier][1-side]
			link, *hooks[side] = *hooks[side], 0
		}
		matches[at] = found[first:]
	}
	return matches[from:]
}
