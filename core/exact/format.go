package exact

import "strconv"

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
