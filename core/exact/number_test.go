package exact_test

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/exact"
	"huffman-playground/core/internal/check"
)

// nearEdge draws an integer near a size at which a Number changes its form.
func nearEdge(t *rapid.T) *big.Int {
	n := new(big.Int).Lsh(big.NewInt(1), rapid.SampledFrom([]uint{0, 3, 30, 31, 32, 61, 62, 63, 64, 200}).Draw(t, "bits"))
	return n.Add(n, big.NewInt(rapid.Int64Range(-3, 3).Draw(t, "off")))
}

func rational(t *rapid.T) *big.Rat {
	r := new(big.Rat).SetInt(nearEdge(t))
	if den := nearEdge(t); den.Sign() != 0 && rapid.Bool().Draw(t, "fraction") {
		r.Quo(r, new(big.Rat).SetInt(den))
	}
	if rapid.Bool().Draw(t, "negative") {
		r.Neg(r)
	}
	return r
}

func TestArithmeticAgreesWithBigRat(t *testing.T) {
	check.Property(t, 10000, func(t *rapid.T) {
		x, y := rational(t), rational(t)
		a, b := exact.FromRat(x), exact.FromRat(y)
		same := func(what string, got exact.Number, want *big.Rat) {
			if got.Rat().Cmp(want) != 0 || got.Sign() != want.Sign() || got.IsInt() != want.IsInt() ||
				got.Fraction() != want.RatString() || got.Cmp(a) != want.Cmp(x) {
				t.Fatalf("%v %s %v = %v, want %v", x, what, y, got, want)
			}
		}
		sum := new(big.Rat).Add(x, y)
		same("+", a.Add(b), sum)
		same("+, doubled,", exact.Sum([]exact.Number{a.Add(b), a.Add(b)}), new(big.Rat).Add(sum, sum))
		same("-", a.Sub(b), new(big.Rat).Sub(x, y))
		same("×", a.Mul(b), new(big.Rat).Mul(x, y))
		if y.Sign() != 0 {
			quotient := new(big.Rat).Quo(x, y)
			same("/", a.Div(b), quotient)
			if want, _ := quotient.Float64(); math.Abs(a.Over(b)-want) > 1e-14*math.Abs(want) {
				t.Fatalf("%v over %v = %v, want %v", x, y, a.Over(b), want)
			}
		}
		if a.Cmp(b) != x.Cmp(y) {
			t.Fatalf("Cmp(%v, %v) = %d", x, y, a.Cmp(b))
		}
		if back, ok := new(big.Rat).SetString(a.String()); !ok || back.Cmp(x) != 0 {
			t.Fatalf("%v is written %s", x, a)
		}
	})
}

func TestEdges(t *testing.T) {
	for _, c := range []struct {
		got  exact.Number
		want string
	}{
		{exact.Number{}, "0"},
		{exact.Int(int64(math.MinInt64)).Times(-1), "9223372036854775808"},
		{exact.Int(int64(math.MaxInt64)).Add(exact.Int(1)), "9223372036854775808"},
		{exact.Int(2).Pow(-10), "0.0009765625"},
		{exact.Int(-3).Pow(-3), "-1/27"},
		{exact.Int(7).Pow(0), "1"},
		{exact.Int(2).Pow(70), "1180591620717411303424"},
	} {
		if c.got.String() != c.want {
			t.Errorf("got %v, want %s", c.got, c.want)
		}
	}
}

func TestOverBeyondTheRangeOfFloats(t *testing.T) {
	for _, exponent := range []int{-400, -324, -320, 308, 400} {
		unit := exact.Int(10).Pow(exponent)
		if got := unit.Over(unit.Times(7)); math.Abs(got-1.0/7) > 1e-15 {
			t.Errorf("1e%d over 7e%[1]d = %v", exponent, got)
		}
	}
	if got := exact.Int(1).Over(exact.Number{}); got != 0 {
		t.Errorf("1 over 0 = %v, want 0", got)
	}
}
