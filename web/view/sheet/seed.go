package sheet

import (
	"encoding/binary"
	"hash/fnv"
	"math/rand/v2"
	"strings"
)

// A drawn seed is five groups of four characters, such as "k7qm-3xwd-9fte-2hab-c45n".
// Four groups are random, and the last is a check on them. The check tells a drawn
// seed from any that a person has made up, whose problems must stay as they are.
const (
	seedLetters  = "0123456789abcdefghjkmnpqrstvwxyz" // none can be taken for another on paper
	groupLength  = 4
	randomGroups = 4
)

// NewSeed draws a seed that cannot be guessed: Go's generator is ChaCha8, with a key from the system.
func NewSeed() string {
	var seed string
	for range randomGroups {
		seed += spell(binary.BigEndian.AppendUint32(nil, rand.Uint32())) + "-"
	}
	return seed + check(seed)
}

func isDrawn(seed string) bool {
	const random = randomGroups * (groupLength + 1)
	return len(seed) == random+groupLength && strings.Count(seed, "-") == randomGroups &&
		seed[random:] == check(seed[:random])
}

func check(text string) string {
	hash := fnv.New32a()
	hash.Write([]byte(text))
	return spell(hash.Sum(nil))
}

func spell(bytes []byte) (text string) {
	for _, b := range bytes {
		text += string(seedLetters[int(b)%len(seedLetters)])
	}
	return text
}
