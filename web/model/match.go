package model

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-playground/core/code"
	"huffman-playground/core/huffman"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
)

// A Fit is how a book's code comes about.
type Fit int

const (
	// ByConventions is a code that Huffman's algorithm gives under some conventions.
	ByConventions Fit = iota + 1
	// ByHand is a Huffman code that no conventions give.
	ByHand
	// ByMethod is the code of another method.
	ByMethod
	// NoFit is any other code.
	NoFit
)

// A Match is the way to a book's code.
type Match struct {
	Fit       Fit
	State     link.State // shows the book's code. For NoFit, it has that as the user's own.
	Coding    *Coding    // of that state
	Reweighed bool       // the input had other symbols, so the state has the weights in the book's table
}

// MatchBook looks for the conventions under which an input has the code in its state's Book:
// a table of codewords, or a flattened tree. Of several, it takes those that change the least.
func MatchBook(state link.State, file *File) (m Match, err error) {
	if len(state.Book.Value) > link.MaxText {
		return m, lang.TextTooLong.With(len(state.Book.Value))
	}
	var refusal error
	flat := asFlatTree(state.Book.Value)
	for form := range 4 { // the state's own first
		try := state
		try.PostOrder, try.ZeroLeaf = state.PostOrder != (form&1 != 0), state.ZeroLeaf != (form&2 != 0)
		if tree, symbols, err := try.Flat().Read(flat); err == nil && 1 < len(symbols) && len(symbols) <= MaxCodewords {
			if m, err = matchCode(try, file, table.Codewords{Symbols: symbols, Code: tree.Code(), Named: true}); err == nil {
				return m, nil
			}
			refusal = cmp.Or(refusal, err)
		}
	}
	r := table.Read(state.Book.Value, table.OfCodewords, table.Choices{})
	if r.Err != nil {
		return m, cmp.Or(refusal, error(lang.ExplainTable(r.Err)))
	}
	book := table.Codewords{Symbols: r.Symbols, Code: r.Code, Named: r.Named}
	if m, err = matchCode(state, file, book); err == nil {
		return m, nil
	} else if r.Weights == nil || file != nil {
		return m, cmp.Or(refusal, err)
	}
	state = state.Only(^link.Input)
	state.Weights = link.Typed(table.WriteWeights(source.Alphabet{Symbols: r.Symbols, Weights: r.Weights}))
	m, err = matchCode(state, nil, book)
	m.Reweighed = true
	return m, err
}

// asFlatTree takes the notation off a shape and its leaves that are written as two lists.
func asFlatTree(book string) string {
	if shape, leaves, _ := strings.Cut(strings.TrimSpace(book), "\n"); listItems(shape) != shape {
		return listItems(shape) + "\n" + listItems(leaves)
	}
	return book
}

// matchCode matches one reading of the book.
func matchCode(state link.State, file *File, book table.Codewords) (Match, error) {
	if err := checkBook(book); err != nil {
		return Match{}, err
	}
	if state.Code.Set {
		own, err := New(state, nil)
		if err != nil {
			return Match{}, err
		} else if !own.Weighted {
			return Match{}, lang.BookNeedsWeights.With()
		}
		state = own.weightsAlone(state)
	}
	search := bookSearch{file: file, chosen: state.Method, codewords: map[string]string{}}
	state.Method, state.Steer = link.Huffman, ""
	if arity := max(2, len(book.Code.Digits())); arity != max(2, state.Arity) {
		state.Arity = arity
	}
	state, symbols, err := fitSymbols(state, file, book)
	if err != nil {
		return Match{}, err
	}
	for i, codeword := range inUsualDigits(book.Code) {
		search.codewords[symbols[i]] = codeword
	}
	return search.run(state)
}

// checkBook holds the book's code to the limits of the user's own.
func checkBook(book table.Codewords) error {
	tooLong := slices.IndexFunc(book.Code, func(codeword string) bool { return code.Length(codeword) > MaxOwnCodeword })
	switch digits := len(book.Code.Digits()); {
	case len(book.Code) == 0:
		return lang.BookIsEmpty.With()
	case len(book.Code) > MaxCodewords:
		return lang.TooManyCodewords.With(len(book.Code), MaxCodewords)
	case tooLong >= 0:
		return lang.CodewordTooLong.With(label.Visible(book.Symbols[tooLong]), code.Length(book.Code[tooLong]), MaxOwnCodeword)
	case digits > code.MaxArity:
		return lang.TooManyDigits.With(digits, code.MaxArity)
	}
	return nil
}

// inUsualDigits writes a code in the digits 0, 1, ..., for a book that has L and R, or starts at 1.
func inUsualDigits(c code.Code) code.Code {
	digits, usual := c.Digits(), make(code.Code, len(c))
	for i, codeword := range c {
		for _, digit := range code.Split(codeword) {
			usual[i] += string(code.Digits[slices.Index(digits, digit)])
		}
	}
	return usual
}

// fitSymbols finds a way to read the input that gives the book's symbols. It returns those as the input has them.
func fitSymbols(state link.State, file *File, book table.Codewords) (link.State, []string, error) {
	tries := []link.State{state}
	if !state.Weights.Set {
		for ignore := range source.Ignore(1) << len(link.IgnoreNames) {
			other := state
			other.Ignore = ignore
			tries = append(tries, other)
		}
	}
	for _, other := range slices.Clone(tries) {
		other.EOF = !other.EOF
		tries = append(tries, other)
	}
	var refusal error
	for _, try := range tries {
		s, err := ReadWeights(try, file)
		var symbols []string
		if err == nil {
			symbols, err = pairSymbols(s, book)
		}
		if err == nil {
			return try, symbols, nil
		} else if refusal == nil {
			refusal = err
		}
	}
	return state, nil, refusal
}

// pairSymbols returns the source's symbol for each of the book's. Letters may differ
// in case, and the book may have a name of its own for a blank or for the end, such as SP or #.
func pairSymbols(s Source, book table.Codewords) ([]string, error) {
	if !book.Named || !s.Named {
		if len(book.Code) != len(s.Symbols) {
			return nil, lang.BookCountDiffers.With(len(book.Code), len(s.Symbols))
		}
		return s.Symbols, nil
	}
	unpaired, paired := source.Index(s.Symbols), make([]string, len(book.Symbols))
	var unknown []int
	for i, symbol := range book.Symbols {
		names := []string{symbol, strings.ToLower(symbol), strings.ToUpper(symbol)}
		at := slices.IndexFunc(names, func(name string) bool { _, has := unpaired[name]; return has })
		if at < 0 || at > 0 && slices.Contains(book.Symbols, names[at]) {
			unknown = append(unknown, i)
			continue
		}
		paired[i] = names[at]
		delete(unpaired, names[at])
	}
	for _, symbol := range s.Symbols {
		if _, left := unpaired[symbol]; !left {
			continue
		}
		unseen := strings.TrimSpace(symbol) == "" || s.HasEnd && symbol == link.EndSymbol
		if !unseen || len(unknown) != 1 || isLetterOrDigit(book.Symbols[unknown[0]]) {
			return nil, lang.NotInBook.With(label.Visible(symbol))
		}
		paired[unknown[0]], unknown = symbol, nil
	}
	if unknown != nil {
		return nil, lang.OnlyInBook.With(label.Visible(book.Symbols[unknown[0]]))
	}
	return paired, nil
}

func isLetterOrDigit(symbol string) bool {
	r, size := utf8.DecodeRuneInString(symbol)
	return size == len(symbol) && (unicode.IsLetter(r) || unicode.IsDigit(r))
}

// A bookSearch tries conventions on an input whose symbols are the book's.
type bookSearch struct {
	file      *File
	chosen    link.Method // on the screen
	codewords map[string]string
}

func (b bookSearch) codeOf(s Source) code.Code {
	c := make(code.Code, len(s.Symbols))
	for i, symbol := range s.Symbols {
		c[i] = b.codewords[symbol]
	}
	return c
}

func (b bookSearch) match(fit Fit, state link.State) (Match, error) {
	l, err := New(state, b.file)
	return Match{Fit: fit, State: state, Coding: l}, err
}

func (b bookSearch) run(state link.State) (Match, error) {
	arity := max(2, state.Arity)
	orders := []link.State{state}
	if !state.Weights.Set {
		orders = append(orders, state)
		orders[1].FirstSeen = !state.FirstSeen
	}
	if slices.Contains(otherMethods, b.chosen) { // a code of Fano's is often one of Huffman's too
		if m, found := b.byMethod(orders, b.chosen); found {
			return m, nil
		}
	}
	var byHand *link.State
	for _, ordered := range orders {
		s, err := ReadWeights(ordered, b.file)
		if err != nil {
			continue
		}
		c := b.codeOf(s)
		replayed, possible := huffman.Replay(c, s.Weights, code.Split(code.Digits[:arity]))
		if !possible {
			break
		}
		for _, try := range tiesAndDigits(ordered) {
			conventions := s.conventions(try, arity)
			if built := huffman.Build(s.Weights, conventions); slices.Equal(built.Code(), c) {
				return b.match(ByConventions, try)
			}
			fits := try.SetChoices(conventions.Choices(replayed)) == nil
			if fits && (byHand == nil || len(try.Choices()) < len(byHand.Choices())) {
				byHand = &try
			}
		}
	}
	if byHand != nil {
		return b.match(ByHand, *byHand)
	} else if m, found := b.byMethod(orders, otherMethods...); found {
		return m, nil
	}
	return b.asOwnCode(state)
}

var otherMethods = []link.Method{link.Fano, link.Cumulative, link.Canonical, link.Shannon, link.Fixed, link.Limited}

// byMethod finds the first of some methods that gives the book's code in one of some states.
func (b bookSearch) byMethod(states []link.State, methods ...link.Method) (Match, bool) {
	for _, method := range methods {
		for _, try := range states {
			try.Method = method
			if m, err := b.match(ByMethod, try); err == nil && slices.Equal(m.Coding.Code, b.codeOf(m.Coding.Source)) {
				return m, true
			}
		}
	}
	return Match{}, false
}

// tiesAndDigits returns the state under each rule for ties and for digits, its own first.
func tiesAndDigits(state link.State) []link.State {
	all := []link.State{state}
	rules := []huffman.Ties{huffman.Oldest, huffman.Newest, huffman.Smallest, huffman.Largest, huffman.High, huffman.Low}
	if state.Weights.Set { // a book that gives a table is more likely to work down its column
		rules = slices.Concat(rules[:2], rules[4:], rules[2:4])
	}
	for _, ties := range rules {
		for _, heavier := range []bool{false, true} {
			state.Ties, state.HeavierZero = ties, heavier
			all = append(all, state)
		}
	}
	return all
}

// asOwnCode gives the input the book's code as the user's own.
func (b bookSearch) asOwnCode(state link.State) (Match, error) {
	s, err := ReadWeights(state, b.file)
	if err != nil {
		return Match{}, err
	}
	if !state.Weights.Set || state.Block > 1 {
		state.Weights = link.Typed(table.WriteWeights(s.Alphabet))
	}
	state.Code, state.Block = link.Typed(table.WriteCodewords(s.Symbols, b.codeOf(s))), 1
	m, err := b.match(NoFit, state)
	if err == nil && m.Coding.Replay().Replayed { // it takes more choices than a link holds
		m.Fit = ByHand
	}
	return m, err
}
