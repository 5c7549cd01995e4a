package course

import (
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/dump"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// A Verdict says how a program's output compares with the page's.
type Verdict struct {
	Same      bool
	Unread    bool // the output could not be read, and so was not compared
	OtherTree bool // the output is a flattened tree, and not the page's
	Sentences []lang.Message
}

// maxGuessed is the most bytes of a pasted text that are tried in every format. Any tree that the page can take as a code is shorter.
const maxGuessed = 64 * model.MaxCodewords

// CheckOutput reads the state's Output, and then names its first difference from what the coding gives.
// Output that is right in another format than the chosen one is said to be so.
func CheckOutput(l *model.Coding, state link.State) (Verdict, error) {
	if len(state.Output.Value) > link.MaxText {
		return Verdict{}, lang.TextTooLong.With(len(state.Output.Value))
	}
	formats := link.OptionOf("outputof")
	v, err := checkOutput(l, state)
	for _, format := range formats.Values {
		other := state
		if v.Same || len(state.Output.Value) > maxGuessed || other.Set(formats.Name, format.Name) != nil || other == state {
			continue
		}
		if as, _ := checkOutput(l, other); as.Same {
			as.Sentences[0] = lang.OutputSameAs.With(format.Words)
			return as, nil
		}
	}
	if v.Unread {
		v.Sentences = slices.Insert(v.Sentences, 0, lang.OutputUnread.With(formats.Chosen(state).Words))
	}
	return v, err
}

func checkOutput(l *model.Coding, state link.State) (Verdict, error) {
	switch state.OutputOf {
	case link.NodeArray:
		return checkArray(l, state.Output.Value)
	case link.MessageBits, link.MessageBytes:
		return checkMessage(l, state.Output.Value, state.OutputOf)
	}
	return checkTree(l, state)
}

func same(more ...lang.Message) Verdict {
	return Verdict{Same: true, Sentences: append([]lang.Message{lang.OutputSame.With()}, more...)}
}

func unread(err error) Verdict {
	return Verdict{Unread: true, Sentences: []lang.Message{lang.Explain(err)}}
}

// compare words the first difference between what was read from a text and what is wanted.
// The function names a place in the list, to which the place in the text is added.
func compare(typed string, got []item, want []string, name func(at int) lang.Message) Verdict {
	at := code.FirstDifference(textsOf(got), want)
	if at == code.None {
		return same()
	}
	say := func(sentence lang.Message) Verdict { return Verdict{Sentences: []lang.Message{sentence}} }
	if at == len(got) {
		return say(lang.OutputStops.With(name(at), label.Visible(want[at])))
	}
	place := lang.Position(typed, got[at].at)
	if name != nil {
		place = lang.InOutput.With(name(at), place)
	}
	if at == len(want) {
		return say(lang.OutputGoesOn.With(place, label.Visible(got[at].text)))
	}
	return say(lang.OutputDiffers.With(place, label.Visible(got[at].text), label.Visible(want[at])))
}

func nth(name lang.Phrase) func(at int) lang.Message {
	return func(at int) lang.Message { return name.With(at + 1) }
}

// checkTree checks a flattened tree, its shape or its leaves. A whole tree that is right in another order or marking is said to be so.
func checkTree(l *model.Coding, state link.State) (Verdict, error) {
	if _, err := l.Flatten(state); err != nil {
		return Verdict{}, err
	}
	typed := state.Output.Value
	want, _ := state.Flat().Write(l.Tree, l.Symbols)
	switch state.OutputOf {
	case link.TreeShape:
		marks, err := readBits(typed)
		if err != nil {
			return unread(err), nil
		}
		return compare(typed, marks, strings.Split(want.Shape, ""), nth(lang.AtMark)), nil
	case link.TreeLeaves:
		leaves, err := readLeaves(typed, l.Symbols)
		if err != nil {
			return unread(err), nil
		}
		var symbols []string
		for _, symbol := range want.Leaves {
			symbols = append(symbols, l.Symbols[symbol])
		}
		return compare(typed, leaves, symbols, nth(lang.AtLeaf)), nil
	}
	v := checkFlat(l, typed, state.Flat())
	for _, other := range flatForms(state)[1:] {
		if v.Unread && len(typed) <= maxGuessed && checkFlat(l, typed, other.Flat()).Same {
			return same(lang.FlatForm.With(link.OptionOf("walk").Chosen(other).Words, link.OptionOf("leaf").Chosen(other).Words)), nil
		}
	}
	return v, nil
}

func checkFlat(l *model.Coding, typed string, form code.Flat) Verdict {
	theirs, err := readPastedTree(typed, form, l.Symbols)
	if err != nil {
		return unread(err)
	} else if len(theirs.symbols) == 0 {
		return unread(lang.NotABit.With(lang.Excerpt(typed), lang.Position(typed, 0)))
	}
	want, _ := flatItems(form, l.Tree, l.Symbols)
	// Neither of two whole trees is the start of the other, so each difference has a place in the text.
	v := compare(typed, theirs.items(form), textsOf(want), nil)
	v.OtherTree = !v.Same && len(theirs.symbols) <= model.MaxCodewords
	if !v.OtherTree || !l.Weighted || len(theirs.symbols) != len(l.Symbols) {
		return v
	}
	c, index := make(code.Code, len(l.Symbols)), source.Index(l.Symbols)
	for i, codeword := range theirs.tree.Code() {
		if symbol, has := index[theirs.symbols[i]]; has {
			c[symbol] = codeword
		}
	}
	if !slices.Contains(c, "") && huffman.CanProduce(c, l.Weights, 2) {
		v.Sentences = append(v.Sentences, lang.OutputOtherTree.With())
	}
	return v
}

// A messageVerdict is the verdict on one reading of an encoded message.
type messageVerdict struct {
	Verdict
	agreed int // the bits before the first difference
}

// checkMessage reads the output as bits and as bytes, in the chosen format first. Another
// reading is taken only if it is right, or agrees with the message for more whole bytes.
func checkMessage(l *model.Coding, typed string, format link.Format) (Verdict, error) {
	message, err := Bits(l)
	if err != nil {
		return Verdict{}, err
	}
	var verdicts []messageVerdict
	readings, notBytes := dump.Read(typed)
	for _, reading := range readings {
		v := compareBytes(typed, reading, message)
		if !v.Same && len(readings) > 1 {
			v.Sentences = append(v.Sentences, lang.OutputReadAs.With(lang.Excerpt(hexOf(reading.Bytes[:min(len(reading.Bytes), 16)]))))
		}
		verdicts = append(verdicts, v)
	}
	got, notBits := readBits(typed)
	switch {
	case notBits == nil && format == link.MessageBits:
		verdicts = slices.Insert(verdicts, 0, compareBits(typed, got, message))
	case notBits == nil:
		verdicts = append(verdicts, compareBits(typed, got, message))
	case strings.Join(l.SplitDigits(typed), "") == message: // the page's own hexadecimal, with bits left over
		return same(), nil
	case notBytes != nil && format == link.MessageBits:
		return unread(notBits), nil
	case notBytes != nil:
		return unread(lang.ExplainDump(typed, notBytes)), nil
	}
	best := verdicts[0]
	for _, v := range verdicts[1:] {
		if !best.Same && (v.Same || v.agreed/8 > best.agreed/8) {
			best = v
		}
	}
	if !best.Same && best.agreed < (len(message)+7)/8*8 {
		best.Sentences = slices.Insert(best.Sentences, 1, whereIs(l, best.agreed))
	}
	return best.Verdict, nil
}

// compareBits takes the message with or without the zeros that fill its last byte.
func compareBits(typed string, got []item, message string) messageVerdict {
	padding := 0
	if len(got) > len(message) {
		padding = min(len(got)-len(message), (8-len(message)%8)%8)
	}
	want := strings.Split(message+strings.Repeat("0", padding), "")
	v := compare(typed, got, want, nth(lang.AtBit))
	if v.Same && padding > 0 {
		v = same(lang.OutputPadded.With(padding))
	}
	return messageVerdict{v, code.FirstDifference(textsOf(got), want)}
}

// compareBytes writes the bytes that differ as the program does: in decimal, in binary or else in hexadecimal.
func compareBytes(typed string, reading dump.Reading, message string) messageVerdict {
	packed, _ := code.Pack(message)
	at := code.FirstDifference(reading.Bytes, packed)
	if at == code.None {
		return messageVerdict{Verdict: same()}
	}
	write := func(b byte) string {
		switch {
		case reading.Base == 10 && strings.Contains(typed, "-"):
			return strconv.Itoa(int(int8(b)))
		case reading.Base == 10:
			return strconv.Itoa(int(b))
		case reading.Base == 2:
			return strconv.FormatUint(1<<8|uint64(b), 2)[1:]
		}
		return hexOf([]byte{b})
	}
	var got []item
	var want []string
	agreed := 8 * at
	if at < len(reading.Bytes) {
		got = []item{{write(reading.Bytes[at]), reading.At[at]}}
	}
	if at < len(packed) {
		want = []string{write(packed[at])}
	}
	if got != nil && want != nil {
		agreed += bits.LeadingZeros8(reading.Bytes[at] ^ packed[at])
	}
	v := compare(typed, got, want, func(int) lang.Message { return lang.AtByte.With(at + 1) })
	return messageVerdict{v, agreed}
}

// whereIs says which codeword holds a bit of the encoded message, counted from 0.
func whereIs(l *model.Coding, bit int) lang.Message {
	message, _, _ := l.Spell(0, len(l.Message)+1)
	for i, symbol := range message {
		bit -= l.Lengths[symbol]
		if bit < 0 {
			return lang.InCodeword.With(l.Code[symbol], l.Labels.Inline(symbol), i+1)
		}
	}
	return lang.InPadding.With()
}

var arrayColumns = []lang.Phrase{lang.ColumnWeight, lang.ColumnParent, lang.ColumnLeft, lang.ColumnRight}

func isNone(word string) bool { return slices.Contains([]string{"None", "null", "NULL", "nil"}, word) }

// readArray takes the last four numbers of each row, so that a node's number and symbol may come first.
// A row is a line, or an item of a list. Lines before the first row are headings.
func readArray(typed string) (cells []item, err error) {
	rowEnds := "\n"
	if start := strings.TrimSpace(typed[afterLabel(typed):]); len(start) > 1 && start[0] == '[' && strings.Contains("[({\n", start[1:2]) {
		rowEnds = ")]}"
	}
	for _, row := range wordsOf(typed, 0, func(r rune) bool { return strings.ContainsRune(rowEnds, r) }) {
		words := wordsOf(typed[:row.at+len(row.text)], row.at, func(r rune) bool { return strings.ContainsRune(" \t\r\n,;:=|()[]{}\ufeff", r) })
		numbers := slices.DeleteFunc(words, func(word item) bool {
			return !isNone(word.text) && (strings.Trim(word.text, "0123456789.-+/eE") != "" || !strings.ContainsAny(word.text, "0123456789"))
		})
		if len(numbers) >= len(arrayColumns) {
			cells = append(cells, numbers[len(numbers)-len(arrayColumns):]...)
		} else if len(numbers) > 0 && cells != nil {
			return nil, lang.NotARow.With(lang.Excerpt(strings.TrimSpace(row.text)), lang.Position(typed, row.at))
		}
	}
	if cells == nil {
		first, _, _ := strings.Cut(typed, "\n")
		return nil, lang.NotARow.With(lang.Excerpt(first), lang.Position(typed, 0))
	}
	return cells, nil
}

// checkArray counts nodes from 1 with 0 for none, or from 0 with -1 or a null for none.
func checkArray(l *model.Coding, typed string) (Verdict, error) {
	cells, err := Array(l)
	if err != nil {
		return Verdict{}, err
	}
	got, err := readArray(typed)
	if err != nil {
		return unread(err), nil
	}
	first, none := 1, "0"
	if at := slices.IndexFunc(got, func(it item) bool { return it.text == "-1" || isNone(it.text) }); at >= 0 {
		none = got[at].text
		if slices.ContainsFunc(got[at:], func(it item) bool { return it.text == "0" }) { // the first node is some node's child
			first = 0
		}
	}
	var want []string
	for _, cell := range cells {
		weight := cell.Weight.String()
		if at := len(want); at < len(got) && isWritten(cell.Weight, got[at].text) {
			weight = got[at].text
		}
		want = append(want, weight)
		for _, node := range []int{cell.Parent, cell.Left, cell.Right} {
			if node == 0 {
				want = append(want, none)
			} else {
				want = append(want, strconv.Itoa(node-1+first))
			}
		}
	}
	return compare(typed, got, want, func(at int) lang.Message {
		return lang.AtCell.With(at/len(arrayColumns)+first, arrayColumns[at%len(arrayColumns)])
	}), nil
}

// isWritten reports whether a text is a number: exactly if that is whole, and else to the six decimals that C prints.
func isWritten(n exact.Number, text string) bool {
	value, err := strconv.ParseFloat(text, 64)
	off := math.Abs(value - n.Float())
	return text == n.Fraction() || err == nil && (off == 0 || strings.Contains(text, ".") && off <= 1e-6*max(1, value))
}
