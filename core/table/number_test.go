package table_test

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/exact"
	"huffman-playground/core/internal/check"
	"huffman-playground/core/table"
)

// A notation prints a number with so many decimals.
type notation struct {
	verb      string // of printf, which Python's format and a spreadsheet's TEXT agree with
	percent   bool
	thousands string // between groups of three digits
	comma     bool   // the decimal mark is a comma
	edit      [2]string
}

var notations = []notation{
	{verb: "%.*f"}, {verb: "%#.*f"}, {verb: "%+.*f"}, {verb: "%012.*f"}, {verb: "%.*e"}, {verb: "%#.*e"}, {verb: "%+.*E"},
	{verb: "%.*g"}, {verb: "%#.*g"}, {verb: "%.*G"}, {verb: "%.*x"}, // the last is C's %a
	{verb: "%.*e", edit: [2]string{"e-0", "e-00"}}, // Microsoft's C
	{verb: "%.*E", edit: [2]string{"E+0", "E"}},    // Java
	{verb: "%.*e", edit: [2]string{"e", "*10^"}},
	{verb: "%.*f", percent: true}, {verb: "%.*f", percent: true, comma: true},
	{verb: "%.*f", thousands: ","}, {verb: "%.*f", thousands: "_"}, {verb: "%.*f", thousands: "'"},
	{verb: "%.*f", comma: true}, {verb: "%.*E", comma: true},
	{verb: "%.*f", comma: true, thousands: "."}, {verb: "%.*f", comma: true, thousands: "\u202f"},
}

// print returns a number as it is printed, and the exact value of that.
func (n notation) print(x float64, decimals int) (string, exact.Number) {
	text := fmt.Sprintf(n.verb, decimals, x)
	value, _ := new(big.Rat).SetString(text)
	if n.thousands != "" {
		for at := strings.Index(text+".", ".") - 3; at > 0; at -= 3 {
			text = text[:at] + "#" + text[at:]
		}
	}
	if n.comma {
		text = strings.Replace(text, ".", ",", 1)
	}
	text = strings.Replace(strings.ReplaceAll(text, "#", n.thousands), n.edit[0], n.edit[1], 1)
	if n.percent {
		return text + "%", exact.FromRat(value).Div(exact.Int(100))
	}
	return text, exact.FromRat(value)
}

// hasTwoMeanings reports a number such as 1,234.
func hasTwoMeanings(text string) bool {
	whole, rest, _ := strings.Cut(strings.ReplaceAll(strings.TrimPrefix(text, "+"), ",", "."), ".")
	return len(whole) <= 3 && whole[0] != '0' && len(rest) == 3 && strings.Trim(rest, "0123456789") == ""
}

// However a program prints its weights, they are read exactly. Only a number such as 1,234 may
// bring a refusal that offers the right reading, or a notice.
func TestPrintedNumbersAreReadExactly(t *testing.T) {
	check.Property(t, cases(3000), func(t *rapid.T) {
		n, decimals := rapid.SampledFrom(notations).Draw(t, "notation"), rapid.SampledFrom([]int{3, 3, 0, 1, 2, 4, 6, 17}).Draw(t, "decimals")
		layouts := []string{"%s\t%s\n", "%s;%s\n", "%s: %s\n", "%s %s\n", "%s,\"%s\"\n", "%s = %s; ", "%s:%s, "}
		if !n.comma && n.thousands != "," {
			layouts = append(layouts, "%s,%s\n")
		}
		layout, text, ambiguous := rapid.SampledFrom(layouts).Draw(t, "layout"), "", false
		var want []exact.Number
		for _, symbol := range []string{"a", "b", "c"} {
			x := float64(rapid.IntRange(2, 99999).Draw(t, "digits")) * rapid.SampledFrom([]float64{1e-7, 1e-4, 1e-3, 1, 1e3}).Draw(t, "scale")
			printed, value := n.print(x, decimals)
			text, want, ambiguous = text+fmt.Sprintf(layout, symbol, printed), append(want, value), ambiguous || hasTwoMeanings(printed)
		}
		isRight := func(r table.Reading) bool { return slices.EqualFunc(r.Weights, want, exact.Number.Equal) }
		r := table.Read(text, table.OfWeights, table.Choices{})
		offered := slices.ContainsFunc(r.Candidates, func(c table.Candidate) bool { return isRight(table.Read(text, table.OfWeights, c.Choices)) })
		noticed := slices.Contains(assumptions(r.Notes), table.DecimalPoint)
		if exact.Sum(want).Sign() > 0 && !isRight(r) && !(ambiguous && (offered || noticed)) {
			t.Fatalf("%q reads as %v, %v, want %v", text, r.Weights, r.Err, want)
		}
	})
}
