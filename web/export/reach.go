package export

import (
	"slices"
	"strconv"
	"strings"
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
