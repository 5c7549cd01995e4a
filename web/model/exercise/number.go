package exercise

import (
	"slices"
	"strings"

	"huffman-playground/core/exact"
	"huffman-playground/web/lang"
)

// A target is the number that a question asks for.
type target struct {
	value   exact.Number
	places  int  // it may be rounded to this many decimal places or more; 0 if it must be exact
	percent bool // it is a percentage, which may also be given as a share of 1
	optimum bool // it is the least that a code can cost
	slips   []slip
	also    []exact.Number // are right too: the value, as it comes out of earlier answers that were rounded
}

// A slip is the number that a common mistake leads to.
type slip struct {
	value exact.Number
	why   lang.Phrase
}

// question makes the question whose answer is the target.
func (t target) question(ask, hint, answer lang.Message, working ...Step) Question {
	return Question{
		Ask: ask, Hint: hint, Form: Number, Key: t.rounded().String(), Answer: answer, Working: working,
		Value: t.value, Places: t.places, also: t.also, mark: t.mark,
	}
}

func halfUnit(places int) exact.Number { return exact.Int(10).Pow(-places).Div(exact.Int(2)) }

// rounded returns the value to the places that are asked for.
func (t target) rounded() exact.Number {
	if t.places == 0 {
		return t.value
	}
	return decimal(t.value.Rat().FloatString(t.places))
}

// written returns the rounded value, with a sign if that is not all of it.
func (t target) written() any {
	if t.rounded().Equal(t.value) {
		return t.value
	}
	return lang.Roughly.With(lang.Rounded{Value: t.rounded().Float(), Places: t.places})
}

// gives reports whether a reading is a value, to the places that are asked for.
func (t target) gives(readings []exact.Number, value exact.Number) bool {
	return slices.ContainsFunc(readings, func(n exact.Number) bool { return roundsTo(value, n, t.places) })
}

func (t target) isRight(readings []exact.Number) bool {
	return t.gives(readings, t.value) ||
		slices.ContainsFunc(t.also, func(value exact.Number) bool { return t.gives(readings, value) })
}

// readings returns what a side can stand for. A percentage may be given as a share of 1.
func (t target) readings(s side) []exact.Number {
	readings := slices.Clone(s.values)
	if t.percent && !s.percent {
		for _, share := range s.values {
			readings = append(readings, share.Times(100))
		}
	}
	return readings
}

// agrees reports whether a side says the same as the result. It may not be a
// second try: beside a right result, every other plain number must be right too.
func (t target) agrees(s side, result []exact.Number) bool {
	readings, right := t.readings(s), t.isRight(result)
	if right && (t.isRight(readings) || !s.worked) {
		return t.isRight(readings)
	}
	return slices.ContainsFunc(readings, func(n exact.Number) bool { return t.gives(result, n) })
}

func (t target) mark(answer string, language lang.Language) Mark {
	sides := readSides(answer, language)
	if !t.percent && slices.ContainsFunc(sides, func(s side) bool { return s.percent }) {
		return unreadable(lang.UnreadNumber)
	}
	// The result is the last side that is no sum, unless a fraction there only explains a decimal before it.
	var readings []exact.Number
	bare := false
	for _, s := range sides {
		if s.isResult && (!s.worked || !bare) {
			readings, bare = t.readings(s), !s.worked
		}
	}
	if readings != nil && slices.ContainsFunc(sides, func(s side) bool { return !t.agrees(s, readings) }) {
		return unreadable(lang.UnreadTwoNumbers)
	}
	if t.isRight(readings) {
		return Mark{Grade: Right}
	}
	for _, s := range t.slips {
		if t.gives(readings, s.value) {
			return wrong(s.why)
		}
	}
	near := func(n exact.Number) bool { return within(n, t.value, halfUnit(t.places-1)) }
	typed := strings.ReplaceAll(strings.TrimSpace(answer), ",", ".")
	switch {
	case t.places > 0 && slices.ContainsFunc(readings, near):
		return wrong(lang.SlipRounding, t.places)
	case strings.HasPrefix(t.value.String(), typed), strings.HasPrefix(t.value.Fraction(), typed):
		return Mark{Unfinished, lang.SlipUnknown.With()}
	case readings == nil:
		return unreadable(lang.UnreadNumber)
	case t.optimum && readings[0].Cmp(t.value) > 0:
		return wrong(lang.SlipAboveOptimum)
	case t.optimum:
		return wrong(lang.SlipBelowOptimum)
	}
	return wrong(lang.SlipUnknown)
}

// roundsTo reports whether typed is a value, or the value rounded to as many
// places as typed has. It must be right to the least places, and for 0 exactly.
// With more places than that, it may also be cut off.
func roundsTo(value, typed exact.Number, least int) bool {
	text := typed.String()
	if least == 0 || strings.Contains(text, "/") {
		return value.Equal(typed)
	}
	_, decimals, _ := strings.Cut(text, ".")
	const most = 8 // past these, a calculator's digits are noise
	half := halfUnit(min(max(least, len(decimals)), most))
	dropped := value.Sub(typed)
	cutOff := len(decimals) > least && dropped.Sign() >= 0 && dropped.Cmp(half.Times(2)) < 0
	return cutOff || within(value, typed, half)
}

func within(a, b, distance exact.Number) bool {
	off := a.Sub(b)
	return off.Times(off.Sign()).Cmp(distance) <= 0
}

// Spellings lists the right answers to a question with Places, as decimals with a
// point and at most some places. The key comes first.
func (q Question) Spellings(most int) (spellings []string) {
	var values []exact.Number
	for places := q.Places; places <= most; places++ {
		for _, value := range append([]exact.Number{q.Value}, q.also...) {
			rounded := decimal(value.Rat().FloatString(places))
			cutOff := decimal(value.Sub(halfUnit(places)).Rat().FloatString(places))
			for _, n := range []exact.Number{rounded, cutOff} {
				if !slices.ContainsFunc(values, n.Equal) && q.Mark(n.String(), lang.English).Grade == Right {
					values = append(values, n)
				}
			}
		}
	}
	for _, n := range values {
		for places := range most + 1 {
			// Zeros at the end may be written or left out.
			if text := n.Rat().FloatString((q.Places + places) % (most + 1)); decimal(text).Equal(n) {
				spellings = append(spellings, text)
			}
		}
	}
	return spellings
}
