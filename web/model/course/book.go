package course

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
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
	State     link.State     // shows the book's code. For NoFit, it has that as the user's own.
	Coding    *model.Coding  // of that state
	Reweighed bool           // the book's table has weights that the input has not, and the state has the book's
	Doubts    []lang.Message // on how that table was read
}

// MatchBook looks for the conventions under which an input has the code in its state's Book: a table of
// codewords, or a flattened tree. Of several, it takes those that change the least. Weights in the table
// go before the input's.
func MatchBook(state link.State, file *model.File) (Match, error) {
	if len(state.Book.Value) > link.MaxText {
		return Match{}, lang.TextTooLong.With(len(state.Book.Value))
	}
	var refusal error
	for _, try := range flatForms(state) {
		if len(state.Book.Value) > maxGuessed {
			break
		}
		flat, err := readPastedTree(state.Book.Value, try.Flat(), nil)
		if err == nil && 1 < len(flat.symbols) && len(flat.symbols) <= model.MaxCodewords {
			m, err := matchCode(try, file, table.Reading{Symbols: flat.symbols, Code: flat.tree.Code(), Named: true})
			if err == nil {
				return m, nil
			}
			refusal = cmp.Or(refusal, err)
		}
	}
	r := table.Read(state.Book.Value, table.OfCodewords, table.Choices{})
	if r.Err != nil {
		return Match{}, cmp.Or(refusal, error(lang.ExplainTable(r.Err)))
	}
	m, err := matchCode(state, file, r)
	if err != nil && r.Weights != nil {
		state = state.Only(^link.Input)
		state.Weights = link.Typed(table.WriteWeights(source.Alphabet{Symbols: r.Symbols, Weights: r.Weights}))
		m, err = matchCode(state, nil, r)
		m.Reweighed = true
	}
	if err != nil {
		return Match{}, cmp.Or(refusal, err)
	}
	if r.Doubtful {
		m.Doubts = lang.ExplainNotes(r.Notes)
	}
	return m, nil
}

// MatchTable is [MatchBook] for a table of weights that has a column of codewords too. It finds
// nothing if there is no such column, or if the state shows those codewords already.
func MatchTable(state link.State) (m Match, found bool) {
	if state.Code.Set || state.Block > 1 || model.IsAdaptive(state) || model.CheckSizes(state) != nil {
		return Match{}, false
	}
	if weights := model.WeightsTable(state.Weights); len(weights.Roles) < 3 || len(weights.Symbols) > model.MaxCodewords {
		return Match{}, false
	}
	r := table.Read(state.Weights.Value, table.OfCodewords, table.Choices{})
	if r.Err != nil || r.Weights == nil || model.CheckCode(r, 0) != nil || !slices.Equal(inUsualDigits(r.Code), r.Code) {
		return Match{}, false
	}
	if _, clashes := r.Code.PrefixClash(); clashes { // the column is likelier to hold some other numbers
		return Match{}, false
	}
	m, err := matchCode(state, nil, r)
	if err != nil {
		return Match{}, false
	}
	shown, err := model.New(state, nil)
	return m, err != nil || !slices.Equal(shown.Code, m.Coding.Code)
}

// Says returns what was found, and the conventions that it takes.
func (m Match) Says() (verdict lang.Message, rules []lang.Message) {
	if m.State.Arity > 2 {
		rules = append(rules, lang.TaskDigits.With(m.State.Arity))
	}
	rules = append(rules, m.Coding.Rules(m.State, false)...)
	switch {
	case m.Fit == NoFit:
		return lang.BookNoFit.With(), nil
	case m.Fit == ByMethod:
		return lang.BookByMethod.With(model.MethodOf(m.State.Method).Title), rules
	case m.Fit == ByHand:
		return lang.BookByHand.With(), rules
	case rules == nil:
		return lang.BookUsual.With(), nil
	}
	return lang.BookByRules.With(), rules
}

// Offer names the button that calls [Match.Apply].
func (m Match) Offer() lang.Phrase {
	switch m.Fit {
	case NoFit:
		return lang.BookCheck
	case ByHand:
		return lang.BookReplay
	}
	return lang.BookUse
}

// Apply returns a state that shows the book's code. One that is no Huffman code goes to Check, which says why.
func (m Match) Apply(state link.State) link.State {
	state = state.With(link.Input|link.Convention, m.State).Only(^link.Progress)
	state.Book = link.Text{}
	switch m.Fit {
	case NoFit:
		state.View = link.CheckView
	case ByHand:
		state.View = link.TreeView
	}
	return state
}

// matchCode matches one reading of the book.
func matchCode(state link.State, file *model.File, book table.Reading) (Match, error) {
	if len(book.Code) == 0 {
		return Match{}, lang.BookIsEmpty.With()
	} else if err := model.CheckCode(book, 0); err != nil {
		return Match{}, err
	}
	if state.Code.Set {
		own, err := model.New(state, nil)
		if err != nil {
			return Match{}, err
		} else if !own.Weighted {
			return Match{}, lang.BookNeedsWeights.With()
		}
		state = weightsAlone(own, state)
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
func fitSymbols(state link.State, file *model.File, book table.Reading) (link.State, []string, error) {
	tries := []link.State{state}
	if !state.Weights.Set {
		for ignore := range source.Ignore(1) << len(link.OptionOf("ignore").Values) {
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
		s, err := model.ReadWeights(try, file)
		var symbols []string
		if err == nil {
			symbols, err = pairSymbols(s, book)
		}
		if err == nil && !hasWeights(s, symbols, book.Weights) {
			err = errOtherWeights
		}
		if err == nil {
			return try, symbols, nil
		}
		refusal = cmp.Or(refusal, err)
	}
	return state, nil, refusal
}

// errOtherWeights is never shown: the book's weights then replace the input.
var errOtherWeights = errors.New("model: the book has other weights")

// hasWeights reports whether some symbols of a source have the book's weights, if the book has any.
func hasWeights(s model.Source, symbols []string, weights []exact.Number) bool {
	index := source.Index(s.Symbols)
	for i, weight := range weights {
		if !weight.Equal(s.Weights[index[symbols[i]]]) {
			return false
		}
	}
	return true
}

// pairSymbols returns the source's symbol for each of the book's. Letters may differ
// in case, and the book may have a name of its own for a blank or for the end, such as SP or #.
func pairSymbols(s model.Source, book table.Reading) ([]string, error) {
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
	file      *model.File
	chosen    link.Method // on the screen
	codewords map[string]string
}

func (b bookSearch) codeOf(s model.Source) code.Code {
	c := make(code.Code, len(s.Symbols))
	for i, symbol := range s.Symbols {
		c[i] = b.codewords[symbol]
	}
	return c
}

func (b bookSearch) match(fit Fit, state link.State) (Match, error) {
	l, err := model.New(state, b.file)
	return Match{Fit: fit, State: state, Coding: l}, err
}

func (b bookSearch) run(state link.State) (Match, error) {
	arity := max(2, state.Arity)
	orders := []link.State{state}
	if !state.Weights.Set {
		orders = append(orders, state)
		orders[1].FirstSeen = !state.FirstSeen
	}
	if chosen := model.MethodOf(b.chosen); chosen.Name != link.Huffman { // a code of Fano's is often one of Huffman's too
		if m, found := b.byMethod(orders, chosen); found {
			return m, nil
		}
	}
	var byHand *link.State
	for _, ordered := range orders {
		s, err := model.ReadWeights(ordered, b.file)
		if err != nil {
			continue
		}
		c := b.codeOf(s)
		replayed, possible := huffman.Replay(c, s.Weights, code.Split(code.Digits[:arity]))
		if !possible {
			break
		}
		for _, try := range tiesAndDigits(ordered) {
			conventions := s.TreeOptions(try, arity)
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
	} else if m, found := b.byMethod(orders, model.Methods...); found {
		return m, nil
	}
	return b.asOwnCode(state)
}

// byMethod finds the first of some methods that gives the book's code in one of some states.
func (b bookSearch) byMethod(states []link.State, methods ...model.Method) (Match, bool) {
	for _, method := range methods {
		for _, try := range states {
			try.Method = method.Name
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
	s, err := model.ReadWeights(state, b.file)
	if err != nil {
		return Match{}, err
	}
	if !state.Weights.Set || state.Block > 1 {
		state.Weights = s.Table()
	}
	state.Code, state.Block = link.Typed(table.WriteCodewords(s.Symbols, b.codeOf(s))), 1
	m, err := b.match(NoFit, state)
	if err == nil && m.Coding.Replay().Replayed { // it takes more choices than a link holds
		m.Fit = ByHand
	}
	return m, err
}
