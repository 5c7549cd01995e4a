package model

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
)

// A Cell of the array is a node as a program stores it. Nodes count from 1, and 0 is none.
type Cell struct {
	Weight              exact.Number
	Parent, Left, Right int
}

// Array returns the nodes of a binary construction: the symbols, and then the merges in turn.
func (l *Coding) Array() ([]Cell, error) {
	if !l.Stepped() || l.Arity != 2 {
		return nil, lang.ArrayNeedsMerges.With()
	}
	cells := make([]Cell, l.Huffman.Made(l.Huffman.Merges)+1)
	for i := range cells {
		n := l.Huffman.Nodes[i]
		cells[i].Weight = n.Weight
		if n.Parent < len(cells) { // a lone symbol's root is no merge
			cells[i].Parent = n.Parent + 1
		}
		if len(n.Children) == 2 {
			cells[i].Left, cells[i].Right = n.Children[0]+1, n.Children[1]+1
		}
	}
	return cells, nil
}

// Bits returns the whole encoded message, if there is one and the code is binary.
func (l *Coding) Bits() (string, error) {
	switch _, length, err := l.Spell(0, 0); {
	case err != nil:
		return "", err
	case !l.IsBinary():
		return "", lang.BytesNeedBits.With()
	case length == 0 || l.Partial:
		return "", lang.BytesNeedMessage.With()
	}
	return l.Encode()
}

// A Verdict says how a program's output compares with the page's.
type Verdict struct {
	Same      bool
	OtherTree bool // the output is a flattened tree, and not the page's
	Sentences []lang.Message
}

// CheckOutput compares the state's Output with what the coding gives, and names the first difference.
func (l *Coding) CheckOutput(state link.State) (Verdict, error) {
	typed := strings.TrimPrefix(state.Output.Value, "\ufeff")
	if len(typed) > link.MaxText {
		return Verdict{}, lang.TextTooLong.With(len(typed))
	}
	switch form := link.Outputs[state.OutputOf]; form {
	case "array":
		return l.checkArray(typed)
	case "bits", "hex":
		return l.checkMessage(typed, form == "hex")
	default:
		return l.checkTree(state, strings.TrimRight(typed, "\r\n"), form)
	}
}

// compare words the first difference of two lists. The function names a place in them.
func compare(got, want []string, place func(at int) lang.Message) (v Verdict, at int) {
	say := func(phrase lang.Phrase, args ...any) Verdict {
		return Verdict{Sentences: []lang.Message{phrase.With(append([]any{place(at)}, args...)...)}}
	}
	switch at = code.FirstDifference(got, want); at {
	case code.None:
		return Verdict{Same: true, Sentences: []lang.Message{lang.OutputSame.With()}}, at
	case len(got):
		return say(lang.OutputStops, label.Visible(want[at])), at
	case len(want):
		return say(lang.OutputGoesOn, label.Visible(got[at])), at
	}
	return say(lang.OutputDiffers, label.Visible(got[at]), label.Visible(want[at])), at
}

func nth(name lang.Phrase) func(at int) lang.Message {
	return func(at int) lang.Message { return name.With(at + 1) }
}

func characters(text string) []string { return slices.Collect(source.Split(text, source.Char)) }

// listItems returns the items of a list as a language prints it, such as [1, 0] or {'a', 'b'}, run
// together. Any other text stays as it is.
func listItems(typed string) string {
	list := strings.TrimSpace(typed)
	if len(list) < 2 || !slices.Contains([]string{"[]", "{}", "()"}, list[:1]+list[len(list)-1:]) {
		return typed
	}
	var items strings.Builder
	for rest := list[1 : len(list)-1]; rest != ""; {
		end := 0
		if rest[0] == '\'' || rest[0] == '"' {
			end = strings.Index(rest[min(2, len(rest)):], rest[:1]) + 2
		}
		if end > 1 {
			items.WriteString(rest[1:end])
			rest = rest[end+1:]
			continue
		}
		if rest[0] != ',' && rest[0] != ' ' {
			items.WriteByte(rest[0])
		}
		rest = rest[1:]
	}
	return items.String()
}

func withoutBlanks(text string) string { return source.Blanks.Clean(text) }

func (l *Coding) checkTree(state link.State, typed, form string) (Verdict, error) {
	want, err := l.Flatten(state)
	if err != nil {
		return Verdict{}, err
	}
	var v Verdict
	switch form {
	case "shape":
		v, _ = compare(characters(withoutBlanks(listItems(typed))), characters(want.Shape), nth(lang.AtMark))
	case "leaves":
		got, leaves := characters(listItems(typed)), characters(want.Leaves)
		if !want.Notice.IsZero() {
			got, leaves = strings.Fields(typed), strings.Fields(want.Leaves)
		} else if !slices.Contains(l.Symbols, " ") {
			got = characters(withoutBlanks(listItems(typed)))
		}
		v, _ = compare(got, leaves, nth(lang.AtLeaf))
	default:
		v = l.checkFlat(state, typed, want)
	}
	return v, nil
}

func (l *Coding) checkFlat(state link.State, typed string, want Flattened) Verdict {
	state.Code = link.Text{Value: state.Output.Value, Set: true, Flat: true}
	theirs, err := readCode(state)
	if err != nil {
		v, _ := compare(characters(typed), characters(want.Whole), nth(lang.AtCharacter))
		if !v.Same {
			v.Sentences = append(v.Sentences, lang.Explain(err))
		}
		return v
	}
	c, index := make(code.Code, len(l.Symbols)), source.Index(theirs.Symbols)
	for i, symbol := range l.Symbols {
		if at, has := index[symbol]; has && len(index) == len(c) {
			c[i] = theirs.Code[at]
		}
	}
	if slices.Equal(c, inUsualDigits(l.Code)) { // whatever its blanks, and with or without a last mark
		typed = want.Whole
	} else if plain := withoutBlanks(typed); !slices.Contains(l.Symbols, " ") && want.Notice.IsZero() && plain != typed {
		typed = plain
	}
	v, _ := compare(characters(typed), characters(want.Whole), nth(lang.AtCharacter))
	v.OtherTree = !v.Same && len(theirs.Symbols) > 0
	if !v.Same && l.Weighted && !slices.Contains(c, "") && huffman.CanProduce(c, l.Weights, 2) {
		v.Sentences = append(v.Sentences, lang.OutputOtherTree.With())
	}
	return v
}

func (l *Coding) checkMessage(typed string, inHex bool) (Verdict, error) {
	bits, err := l.Bits()
	if err != nil {
		return Verdict{}, err
	}
	got, want, name := l.SplitDigits(listItems(typed)), code.Split(bits), lang.AtBit
	if inHex {
		hex, _ := PaddedHex(bits)
		got, want, name = hexBytes(typed), strings.Fields(hex), lang.AtByte
	}
	v, at := compare(got, want, nth(name))
	if v.Same || at == len(want) {
		return v, nil
	}
	if inHex {
		at *= 8
		if at/8 < len(got) {
			theirs, _ := strconv.ParseUint(got[at/8], 16, 8)
			ours, _ := strconv.ParseUint(want[at/8], 16, 8)
			at += 8 - len(strconv.FormatUint(theirs^ours, 2)) // the first bit of the byte that differs
		}
	}
	v.Sentences = append(v.Sentences, l.whereIs(at))
	return v, nil
}

// whereIs says which codeword holds a bit of the encoded message, counted from 0.
func (l *Coding) whereIs(bit int) lang.Message {
	message, _, _ := l.Spell(0, len(l.Message)+1)
	for i, symbol := range message {
		if bit -= l.Lengths[symbol]; bit < 0 {
			return lang.InCodeword.With(l.Code[symbol], l.Labels.Inline(symbol), i+1)
		}
	}
	return lang.InPadding.With()
}

// hexBytes cuts hexadecimal into bytes, as programs print it: 5a0c, 0x5A 0xc, or \x5a\x0c.
func hexBytes(typed string) (bytes []string) {
	typed = strings.NewReplacer("0x", " ", `\x`, " ").Replace(strings.ToLower(typed))
	for _, group := range strings.FieldsFunc(typed, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsPunct(r) }) {
		if len(group) == 1 {
			group = "0" + group
		}
		bytes = slices.AppendSeq(bytes, source.Blocks(group, source.CodePoint, 2))
	}
	return bytes
}

// checkArray takes the last four numbers of each line, so that a node's number and symbol may come first.
// Where -1 stands for none, nodes count from 0.
func (l *Coding) checkArray(typed string) (Verdict, error) {
	cells, err := l.Array()
	if err != nil {
		return Verdict{}, err
	}
	columns := []lang.Phrase{lang.ColumnWeight, lang.ColumnParent, lang.ColumnLeft, lang.ColumnRight}
	var got, want []string
	for line := range strings.Lines(typed) {
		fields := strings.FieldsFunc(line, func(r rune) bool { return !strings.ContainsRune("0123456789.-/", r) })
		if len(fields) >= len(columns) {
			got = append(got, fields[len(fields)-len(columns):]...)
		}
	}
	first := 1
	if slices.Contains(got, "-1") {
		first = 0
	}
	for _, cell := range cells {
		weight := cell.Weight.String()
		if at := len(want); at < len(got) && isWritten(cell.Weight, got[at]) {
			weight = got[at]
		}
		want = append(want, weight)
		for _, node := range []int{cell.Parent, cell.Left, cell.Right} {
			want = append(want, strconv.Itoa(node-1+first))
		}
	}
	v, _ := compare(got, want, func(at int) lang.Message {
		return lang.AtCell.With(at/len(columns)+first, columns[at%len(columns)])
	})
	return v, nil
}

// isWritten reports whether a text is a number, to the nine digits that a program's floats keep.
func isWritten(n exact.Number, text string) bool {
	value, err := strconv.ParseFloat(text, 64)
	off := value - n.Float()
	return text == n.Fraction() || err == nil && !n.IsInt() && max(off, -off) <= 1e-9*value || err == nil && off == 0
}
