package model

import (
	"slices"
	"strings"
	"unicode/utf8"

	"huffman-playground/core/adaptive"
	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
)

// IsAdaptive reports whether a state asks for an adaptive code. The user's own
// code goes before any method.
func IsAdaptive(state link.State) bool { return MethodOf(state.Method).Adaptive && !state.Code.Set }

// Adaptive is a message as an adaptive code sends it. The rest of its [Coding]
// has the message's counts, and the static code that Huffman's algorithm gives them.
type Adaptive struct {
	*adaptive.Run
	Agreement
	Message []rune
	Static  Cost // of the static code, with its table
	Plain   int  // the bits of the message with every symbol spelt out

	OfFileStart bool // Message is only the start of a file, so no number here is the whole file's

	Reception // zero unless the coding comes from Receive

	symbols []string
}

// A Cost is the bits of a message in two parts.
type Cost struct {
	Codewords int
	Symbols   int // what tells the receiver the symbols: a table, or their spellings
}

// Total returns all the bits.
func (c Cost) Total() int { return c.Codewords + c.Symbols }

// An Agreement is what the sender and the receiver know beforehand.
type Agreement struct {
	Spelling adaptive.Spelling
	Size     int // of the alphabet, or 0 without one
	unit     source.Unit
	doubt    AlphabetDoubt
}

// agree reads the options of an adaptive code, and refuses those that it cannot follow.
func agree(state link.State) (Agreement, error) {
	a := Agreement{Spelling: adaptive.UTF8{}, unit: source.CodePoint}
	switch err := CheckSizes(state); {
	case err != nil:
		return a, err
	case state.Arity > 2:
		return a, lang.AdaptiveIsBinary.With(state.Arity)
	case state.Unit == source.Word || state.Reading().Tokens || state.Block > 1:
		return a, lang.AdaptiveNeedsSingles.With()
	case state.EOF:
		return a, lang.AdaptiveHasNoEOF.With()
	case state.Unit == source.Byte:
		a.Spelling, a.unit = adaptive.Bytes{}, source.Byte
	}
	a.doubt = DoubtAlphabet(state.Alphabet.Value, state.Text.Value)
	symbols := a.split(state.Alphabet.Value)
	a.Size = len(symbols)
	if a.Size == 0 {
		return a, nil
	} else if a.Size == 1 {
		return a, lang.AlphabetTooSmall.With()
	}
	var err error
	a.Spelling, err = adaptive.NewAlphabet(symbols)
	if err != nil {
		twice := err.(adaptive.SymbolError) // the size was checked
		if strings.Count(a.doubt.Instead, a.join(twice.Symbol)) < 2 && !a.doubt.Why.IsZero() {
			return a, a.doubt.Why
		}
		return a, lang.AlphabetRepeats.With(a.visible(twice.Symbol), twice.Position)
	}
	return a, nil
}

// split returns the code points of a text, or its bytes.
func (a Agreement) split(text string) []rune {
	if a.unit != source.Byte {
		return []rune(text)
	}
	symbols := make([]rune, len(text))
	for i := range symbols {
		symbols[i] = rune(text[i])
	}
	return symbols
}

// join is the inverse of split.
func (a Agreement) join(symbols ...rune) string {
	if a.unit != source.Byte {
		return string(symbols)
	}
	bytes := make([]byte, len(symbols))
	for i, symbol := range symbols {
		bytes[i] = byte(symbol)
	}
	return string(bytes)
}

func (a Agreement) visible(symbol rune) string { return label.Visible(a.join(symbol)) }

func (a Agreement) explain(err error) lang.Message {
	if unknown, is := err.(adaptive.SymbolError); is {
		if strings.Contains(a.doubt.Instead, a.join(unknown.Symbol)) {
			return a.doubt.Why
		}
		return lang.NotInAlphabet.With(a.visible(unknown.Symbol), unknown.Position)
	} else if err == adaptive.ErrTooManySymbols {
		return lang.TooManyToAdapt.With(adaptive.MaxSymbols)
	}
	return lang.Explain(err)
}

// Send returns the coding of a state's message, by its adaptive method.
func Send(state link.State, file *File) (*Coding, error) {
	a, err := agree(state)
	if err != nil {
		return nil, err
	}
	message, notices, err := a.messageOf(state, file)
	if err != nil {
		return nil, err
	}
	l, err := a.coding(state, message, notices)
	if err == nil {
		l.Adaptive.OfFileStart = file != nil && file.Cut
	}
	return l, err
}

// messageOf returns the text of a state or a file, with notices on how it was taken.
func (a Agreement) messageOf(state link.State, file *File) (message []rune, notices []lang.Message, err error) {
	text := state.Text.Value
	switch {
	case state.Weights.Set && text == "":
		return nil, nil, lang.AdaptiveNeedsMessage.With()
	case state.Weights.Set:
		notices = append(notices, lang.WeightsUnused.With())
	case file != nil && file.Err != nil:
		return nil, nil, file.Err
	case file != nil:
		text = file.Head
	}
	text = state.Ignore.Clean(text)
	message = a.split(text)
	if file != nil && file.Cut {
		notices = append(notices, lang.OnlyFirstSymbols.With(len(message)))
	}
	if state.Unit == source.Char && !label.IsASCII(text) && source.Length(text, source.Char) != len(message) {
		notices = append(notices, lang.SplitIntoCodePoints.With())
	}
	return message, notices, nil
}

func (a Agreement) coding(state link.State, message []rune, notices []lang.Message) (*Coding, error) {
	run, err := adaptive.Encode(MethodOf(state.Method).Rule, a.Spelling, message)
	if err != nil {
		return nil, a.explain(err)
	}
	l, err := a.count(a.join(message...))
	if err != nil {
		return nil, err
	}
	sent := &Adaptive{Run: run, Agreement: a, Message: message, symbols: l.Symbols}
	sent.Static.Codewords = int(l.Total.Float())
	// A table is the tree's shape, at one bit for each node, and each leaf's spelling.
	sent.Static.Symbols = max(0, 2*len(l.Symbols)-1) + run.Spelt
	for i, count := range l.Weights {
		sent.Plain += int(count.Float()) * len(a.Spelling.Spell(sent.Rune(i)))
	}
	if !a.doubt.Why.IsZero() {
		notices = append(notices, a.doubt.Why)
	}
	l.Method, l.Notices, l.Adaptive = state.Method, notices, sent
	return l, nil
}

// count returns the static coding of a text. It is marked as Own, since nothing
// that is said of a code that the page builds holds for an adaptive one.
func (a Agreement) count(text string) (*Coding, error) {
	state := link.Default()
	state.Text, state.Unit = link.Typed(text), a.unit
	l, err := New(state, nil)
	if err == nil {
		l.Own = true
	}
	return l, err
}

// CostBy returns what the message costs by an adaptive method.
func (l *Coding) CostBy(method link.Method) Cost {
	run := l.Adaptive.Run
	if method != l.Method {
		run, _ = adaptive.Encode(MethodOf(method).Rule, l.Adaptive.Spelling, l.Adaptive.Message) // it was sent once
	}
	return Cost{len(run.Digits) - run.Spelt, run.Spelt}
}

// Rune returns a symbol of the coding as package adaptive has it.
func (a *Adaptive) Rune(symbol int) rune {
	if a.unit == source.Byte {
		return rune(a.symbols[symbol][0])
	}
	r, _ := utf8.DecodeRuneInString(a.symbols[symbol])
	return r
}

// Index is the inverse of Rune.
func (a *Adaptive) Index(symbol rune) int {
	index, _ := slices.BinarySearch(a.symbols, a.join(symbol))
	return index
}

// RootNumber returns the number of the root. For an alphabet of m symbols it is
// the textbook's 2m - 1, unless NYT would then fall below 1.
func (a *Adaptive) RootNumber() int { return max(2*a.Size-1, a.Final.Len()) }
