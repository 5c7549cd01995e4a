package model

import (
	"cmp"
	"slices"

	"huffman-playground/core/adaptive"
	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// A Method is a way to build a code. The link, the menus, Compare and Match my book all follow from its entry in [Methods].
type Method struct {
	Name         link.Method
	Title, Short lang.Phrase // Short is for a button, and is Title unless it is given
	Steps        Steps

	Compared bool // it has a row in Compare
	Optimal  bool // it always costs what Huffman's code does
	HasLimit bool // it follows the option limit
	Recipe   bool // its lengths are shown as a recipe for its codewords
	Adaptive bool // it changes its code after every symbol, by Rule
	Rule     adaptive.Method

	lengths   func(*Coding) ([]int, error)
	codewords func(*Coding) (code.Code, error) // nil if they come from Merges, or are the canonical ones for the lengths

	// how says how the code is built: {0} is the fixed length, {1} the limit and {2} the number of digits.
	how lang.Phrase
	// detail, if there is one, takes that sentence and returns what [Coding.About] does.
	detail func(l *Coding, how lang.Message) (sentences []lang.Message, priced bool)
}

// Steps is the kind of step by which a method is shown.
type Steps int

// The kinds of step.
const (
	NoSteps Steps = iota
	Merges        // the lightest trees are joined
	Cuts          // a sorted list is cut in two
	Shares        // a symbol takes its codeword from the sum of the probabilities before it
)

// Methods lists every method, in the order of Compare's rows.
var Methods = []Method{
	{
		Name: link.Fixed, Title: lang.MethodFixed, how: lang.HowFixed, Compared: true,
		lengths: fixedLengths, codewords: fixedCode,
	},
	{
		Name: "shannon", Title: lang.MethodShannon, how: lang.HowShannon, Compared: true,
		lengths: shannonLengths, detail: aboutShannon,
	},
	{
		Name: "cumulative", Title: lang.MethodCumulative, how: lang.HowCumulative, Steps: Shares,
		lengths:   shannonLengths,
		codewords: func(l *Coding) (code.Code, error) { return code.Cumulative(l.Weights, l.Arity) },
	},
	{
		Name: "fano", Title: lang.MethodFano, how: lang.HowFano, Steps: Cuts, Compared: true,
		lengths:   fanoLengths,
		codewords: func(l *Coding) (code.Code, error) { return code.Fano(l.Weights), nil },
	},
	{
		Name: link.Huffman, Title: lang.MethodHuffman, how: lang.AboutHuffman, Steps: Merges, Compared: true, Optimal: true,
		lengths: huffmanLengths,
	},
	{
		Name: "canonical", Title: lang.MethodCanonical, how: lang.AboutCanonical, Compared: true, Optimal: true, Recipe: true,
		lengths: huffmanLengths,
	},
	{
		Name: "limited", Title: lang.MethodLimited, how: lang.HowLimited, Compared: true, HasLimit: true,
		lengths: limitedLengths, detail: aboutLimit,
	},
	{Name: "fgk", Title: lang.MethodFGK, Short: "FGK", Adaptive: true, Rule: adaptive.FGK, lengths: noOneCode},
	{Name: "vitter", Title: lang.MethodVitter, Short: "Vitter", Adaptive: true, Rule: adaptive.Vitter, lengths: noOneCode},
}

func init() {
	for i, m := range Methods {
		Methods[i].Short = cmp.Or(m.Short, m.Title)
		link.RegisterMethod(m.Name, m.Title)
	}
}

// MethodOf returns a method's entry. A link takes no name that has none, so it panics for one.
func MethodOf(name link.Method) Method {
	for _, m := range Methods {
		if m.Name == name {
			return m
		}
	}
	panic("model: no entry for the method " + name.String())
}

// LengthsBy returns the lengths of a method's codewords, or why it has none for this input.
func (l *Coding) LengthsBy(method link.Method) ([]int, error) {
	m := MethodOf(method)
	lengths, err := m.lengths(l)
	if longest := code.Longest(lengths); longest > MaxCodeword {
		return nil, lang.MethodTooDeep.With(l.Labels.Inline(slices.Index(lengths, longest)), longest, MaxCodeword)
	}
	return lengths, err
}

// Build returns the code that a method gives.
func (l *Coding) Build(method link.Method) (Built, error) {
	m := MethodOf(method)
	if len(l.Symbols) == 0 || m.Steps == Merges { // the tree's nodes keep the numbers that the steps gave them
		return built(l.Huffman.Code(), l.Huffman.Tree, l.Weights), nil
	}
	lengths, err := l.LengthsBy(method)
	if err != nil {
		return Built{}, err
	}
	if m.codewords == nil {
		return l.Measure(code.Canonical(lengths, l.Arity)), nil
	}
	c, err := m.codewords(l)
	if err != nil {
		return Built{}, err
	}
	return l.Measure(c), nil
}

// About says how the chosen code is built, and reports whether it is worth adding what that costs beside Huffman's.
func (l *Coding) About() (sentences []lang.Message, priced bool) {
	m := MethodOf(l.Method)
	how := m.how.With(l.Amount(l.FixedLength()), l.Limit, l.Arity)
	if m.detail != nil {
		return m.detail(l, how)
	}
	return []lang.Message{how}, !m.Optimal
}

func huffmanLengths(l *Coding) ([]int, error) { return l.HuffmanLengths(), nil }

func noOneCode(*Coding) ([]int, error) { return nil, lang.NoOneCode.With() }

func fixedLengths(l *Coding) ([]int, error) {
	return slices.Repeat([]int{l.FixedLength()}, len(l.Symbols)), nil
}

func fixedCode(l *Coding) (code.Code, error) {
	fixed := make(code.Code, len(l.Symbols))
	for symbol := range fixed {
		fixed[symbol] = l.FixedCodeword(symbol)
	}
	return fixed, nil
}

func fanoLengths(l *Coding) ([]int, error) {
	if l.Arity != 2 {
		return nil, lang.FanoIsBinary.With()
	}
	return code.Fano(l.Weights).Lengths(), nil
}

func shannonLengths(l *Coding) ([]int, error) {
	lengths, err := code.ShannonLengths(l.Weights, l.Arity)
	if zero, is := err.(code.ZeroWeightError); is {
		return nil, lang.NoShannonLength.With(l.Labels.Inline(zero.Symbol))
	}
	return lengths, err
}

func aboutShannon(l *Coding, how lang.Message) ([]lang.Message, bool) {
	rounding := lang.ShannonRounds.With()
	if len(l.Symbols) == 1 {
		rounding = lang.ShannonAlone.With()
	} else if code.Kraft(l.Lengths, l.Arity).Equal(exact.Int(1)) {
		rounding = lang.ShannonExact.With(l.Arity)
	}
	return []lang.Message{how, rounding}, true
}

func limitedLengths(l *Coding) ([]int, error) {
	lengths, err := huffman.LimitedLengths(l.Weights, l.Arity, min(l.Limit, MaxCodeword))
	if short, is := err.(huffman.LimitError); is {
		return nil, lang.LimitTooSmall.With(short.Limit, exact.Int(l.Arity).Pow(short.Limit), len(l.Symbols), short.Least)
	}
	return lengths, err
}

func aboutLimit(l *Coding, how lang.Message) ([]lang.Message, bool) {
	switch {
	case code.Longest(l.HuffmanLengths()) > l.Limit:
		return []lang.Message{how}, true
	case slices.Equal(l.Lengths, l.HuffmanLengths()):
		how.Phrase = lang.LimitIsLoose
	default: // the limited code ignores the option for ties
		how.Phrase = lang.LimitBreaksTies
	}
	return []lang.Message{how}, false
}
