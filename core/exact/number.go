// Package exact provides the numbers that weights and costs are made of.
//
// Floats will not do: in binary floating point 0.01 + 0.06 is less than 0.07,
// which turns a tie into an order and changes the tree.
package exact

import (
	"cmp"
	"math"
	"math/big"
	"strconv"
)

// A Number is a rational number of any size. It is immutable, and its zero
// value is 0. Compare Numbers with [Number.Cmp], not with ==.
type Number struct {
	// Nearly every weight is small, and is kept as num/den in lowest terms so
	// that arithmetic does not allocate. A whole number has den == 0.
	num, den int64
	// large, when set, is the value instead.
	large *big.Rat
}

const (
	// Two numbers below addable can be added in an int64.
	addable = 1 << 62
	// Two numbers below multipliable have a product below addable.
	multipliable = 1 << 31
)

// Int returns the whole number n.
func Int[N int | int64](n N) Number {
	if v := int64(n); -addable < v && v < addable {
		return Number{num: v}
	}
	return Number{large: new(big.Rat).SetInt64(int64(n))}
}

// Ints returns a Number for each of ns.
func Ints(ns ...int) []Number {
	numbers := make([]Number, len(ns))
	for i, n := range ns {
		numbers[i] = Int(n)
	}
	return numbers
}

// FromRat returns the value of r, which the caller must not change afterwards.
func FromRat(r *big.Rat) Number {
	if r.Num().BitLen() > 62 || r.Denom().BitLen() > 62 {
		return Number{large: r}
	}
	return fraction(r.Num().Int64(), r.Denom().Int64())
}

// fraction returns num/den, for den > 0, in lowest terms.
func fraction(num, den int64) Number {
	gcd := den
	for rest := max(num, -num) % den; rest != 0; {
		gcd, rest = rest, gcd%rest
	}
	if den == gcd {
		return Int(num / gcd)
	}
	return Number{num: num / gcd, den: den / gcd}
}

// Rat returns a as a big.Rat, which the caller must not change.
func (a Number) Rat() *big.Rat {
	if a.large != nil {
		return a.large
	}
	return big.NewRat(a.num, a.denominator())
}

func (a Number) denominator() int64 { return max(a.den, 1) }

func (a Number) isSmallInt() bool { return a.large == nil && a.den == 0 }

func (a Number) isTiny() bool {
	return a.large == nil && -multipliable < a.num && a.num < multipliable && a.den < multipliable
}

// Add returns a + b.
func (a Number) Add(b Number) Number {
	switch {
	case a.isSmallInt() && b.isSmallInt():
		return Int(a.num + b.num)
	case a.isTiny() && b.isTiny():
		return fraction(a.num*b.denominator()+b.num*a.denominator(), a.denominator()*b.denominator())
	}
	return FromRat(new(big.Rat).Add(a.Rat(), b.Rat()))
}

// Sub returns a - b.
func (a Number) Sub(b Number) Number { return a.Add(b.Times(-1)) }

// Mul returns a × b.
func (a Number) Mul(b Number) Number {
	if a.isTiny() && b.isTiny() {
		return fraction(a.num*b.num, a.denominator()*b.denominator())
	}
	return FromRat(new(big.Rat).Mul(a.Rat(), b.Rat()))
}

// Times returns a × n.
func (a Number) Times(n int) Number { return a.Mul(Int(n)) }

// Div returns a / b. It panics if b is 0.
func (a Number) Div(b Number) Number {
	return FromRat(new(big.Rat).Quo(a.Rat(), b.Rat()))
}

// Pow returns a to the power n, which may be negative. It panics if that divides by 0.
func (a Number) Pow(n int) Number {
	exponent := new(big.Int).Abs(big.NewInt(int64(n)))
	num := new(big.Int).Exp(a.Rat().Num(), exponent, nil)
	den := new(big.Int).Exp(a.Rat().Denom(), exponent, nil)
	if n < 0 {
		num, den = den, num
	}
	return FromRat(new(big.Rat).SetFrac(num, den))
}

// Cmp returns -1, 0 or +1 as a is less than, equal to or greater than b.
func (a Number) Cmp(b Number) int {
	switch {
	case a.large == nil && b.large == nil && a.den == b.den:
		return cmp.Compare(a.num, b.num)
	case a.isTiny() && b.isTiny():
		return cmp.Compare(a.num*b.denominator(), b.num*a.denominator())
	}
	return a.Rat().Cmp(b.Rat())
}

// Equal reports whether a and b have the same value.
func (a Number) Equal(b Number) bool { return a.Cmp(b) == 0 }

// Sign returns -1, 0 or +1 as a is negative, zero or positive.
func (a Number) Sign() int {
	if a.large != nil {
		return a.large.Sign()
	}
	return cmp.Compare(a.num, 0)
}

// IsInt reports whether a is a whole number.
func (a Number) IsInt() bool { return a.isSmallInt() || a.large != nil && a.large.IsInt() }

// Float returns a float64 near a.
func (a Number) Float() float64 {
	if a.large == nil {
		return float64(a.num) / float64(a.denominator())
	}
	f, _ := a.large.Float64()
	return f
}

// Over returns a/b as a float64, or 0 if b is 0.
func (a Number) Over(b Number) float64 {
	if a.Sign() == 0 || b.Sign() == 0 {
		return 0
	}
	if x, y := a.Float(), b.Float(); isPrecise(x) && isPrecise(y) {
		return x / y
	}
	return a.Div(b).Float()
}

// isPrecise reports whether f is in the range where a float64 has all its digits.
func isPrecise(f float64) bool { return math.Abs(f) >= 0x1p-1022 && !math.IsInf(f, 0) }

// Sum returns the sum of numbers.
func Sum(numbers []Number) Number {
	var sum Number
	for _, n := range numbers {
		sum = sum.Add(n)
	}
	return sum
}

// String writes a exactly: as a whole number or a decimal where one ends
// ("224", "2.24"), and as a fraction otherwise ("1/3").
func (a Number) String() string {
	if a.isSmallInt() {
		return strconv.FormatInt(a.num, 10)
	}
	r := a.Rat()
	if places, ends := r.FloatPrec(); ends {
		return r.FloatString(places)
	}
	return r.RatString()
}

// Fraction writes a as a whole number or a fraction in lowest terms.
func (a Number) Fraction() string { return a.Rat().RatString() }
