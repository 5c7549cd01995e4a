package course

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-playground/core/code"
	"huffman-playground/core/source"
	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
	"huffman-playground/web/link"
)

// This file reads the marks and leaves of a tree as programs print them.

// An item is a mark, a symbol or a number, with its offset in the text that was pasted.
type item struct {
	text string
	at   int
}

func textsOf(items []item) []string {
	texts := make([]string, len(items))
	for i, it := range items {
		texts[i] = it.text
	}
	return texts
}

// wordsOf returns the parts of a text, from an offset on, between separators.
func wordsOf(typed string, at int, separates func(rune) bool) (words []item) {
	for word := range strings.FieldsFuncSeq(typed[at:], separates) {
		at += strings.Index(typed[at:], word)
		words = append(words, item{word, at})
		at += len(word)
	}
	return words
}

func charactersOf(items ...item) (characters []item) {
	for _, it := range items {
		for character := range source.Split(it.text, source.Char) {
			characters = append(characters, item{character, it.at})
			it.at += len(character)
		}
	}
	return characters
}

func isBlank(it item) bool { return strings.TrimSpace(it.text) == "" }

// afterLabel returns where a text starts, after a byte-order mark and a label such as "Tree: ".
func afterLabel(typed string) int {
	text := strings.TrimPrefix(typed, "\ufeff")
	rest := strings.TrimLeftFunc(text, func(r rune) bool { return unicode.IsLetter(r) || r == ' ' || r == '_' })
	if len(text)-len(rest) >= 3 && len(rest) > 2 && strings.Contains(":=", rest[:1]) && isBlank(item{text: rest[1:2]}) {
		return len(typed) - len(rest) + 2
	}
	return len(typed) - len(text)
}

// cuttings returns the ways to cut a text into marks and leaves, the likeliest first. The page's
// own signs for blanks, such as ␣, stand for those unless they are among the symbols.
func cuttings(typed string, symbols []string) (ways [][]item) {
	start := afterLabel(typed)
	if items, is := listItems(typed, start); is {
		ways = append(ways, items, slices.DeleteFunc(slices.Clone(items), isBlank), withLeavesApart(items))
	}
	whole := charactersOf(item{typed[start:], start})
	characters := whole
	for len(characters) > 0 && strings.Trim(characters[len(characters)-1].text, "\r\n") == "" {
		characters = characters[:len(characters)-1] // a last line break is seldom a leaf
	}
	ways = append(ways, characters, whole, slices.DeleteFunc(slices.Clone(characters), isBlank))
	if spaced, is := everySecond(characters); is {
		ways = append(ways, spaced)
	}
	ways = append(ways, wordsOf(typed, start, unicode.IsSpace),
		wordsOf(typed, start, func(r rune) bool { return unicode.IsSpace(r) || r == ',' }))
	signs := map[string]string{"␣": " ", "↵": "\n", "⇥": "\t", "␍": "\r"}
	for _, symbol := range symbols {
		delete(signs, symbol)
	}
	for _, way := range ways {
		for i, it := range way {
			if blank, is := signs[it.text]; is {
				way[i].text = blank
			}
		}
	}
	return ways
}

// withLeavesApart puts a blank after each item of a second list, whose symbols may have several characters.
func withLeavesApart(items []item) (apart []item) {
	second := false
	for _, it := range items {
		apart = append(apart, it)
		if second {
			apart = append(apart, item{" ", it.at})
		}
		second = second || it.text == "\n"
	}
	return apart
}

// everySecond returns the characters of a text that has a blank after each, where a blank may be one of them too.
func everySecond(characters []item) (kept []item, is bool) {
	for i, character := range characters {
		if i%2 == 0 {
			kept = append(kept, character)
		} else if !isBlank(character) {
			return nil, false
		}
	}
	return kept, true
}

// listItems returns the items of a list as a language prints it, such as [0, 1, 'a'] or {a, b},
// or what is inside a quoted string. A second list follows the first after a line break.
func listItems(typed string, start int) (items []item, is bool) {
	end := len(strings.TrimRightFunc(typed, unicode.IsSpace))
	at := len(typed) - len(strings.TrimLeftFunc(typed[start:], unicode.IsSpace))
	if at >= end {
		return nil, false
	}
	if quoted, next, is := unquote(typed[:end], at); is && next == end {
		return quoted, true
	}
	closing := map[byte]byte{'[': ']', '{': '}', '(': ')'}[typed[at]]
	if closing == 0 || end-at < 2 || typed[end-1] != closing {
		return nil, false
	}
	opening := typed[at : at+1]
	for at++; at < end-1; {
		rest := typed[at : end-1]
		quoted, next, isQuoted := unquote(typed[:end-1], at)
		nextList := strings.TrimLeft(rest[1:], " \r\n")
		switch listed := strings.HasSuffix(typed[:at], ", ") || typed[at-1:at] == opening; {
		case isQuoted:
			items, at = append(items, item{strings.Join(textsOf(quoted), ""), at + 1}), next
		case rest[0] == closing && strings.HasPrefix(nextList, opening):
			items, at = append(items, item{"\n", at}), end-len(nextList)
		case listed && (len(rest) == 1 || strings.HasPrefix(rest[1:], ", ")): // Java does not quote a blank or a comma
			items, at = append(items, item{rest[:1], at}), at+1
		case strings.IndexByte(", \t\r\n", rest[0]) >= 0:
			at++
		default:
			length := len(rest)
			if next := strings.IndexAny(rest[1:], ", \t\r\n"+string(closing)); next >= 0 {
				length = 1 + next
			}
			items, at = append(items, item{rest[:length], at}), at+length
		}
	}
	return items, true
}

// unquote returns the characters of the quoted string at an offset, if one is there, and where it ends.
func unquote(typed string, at int) (characters []item, end int, is bool) {
	quote := typed[at]
	if quote != '\'' && quote != '"' {
		return nil, 0, false
	}
	for at++; at < len(typed); {
		if typed[at] == quote {
			return characters, at + 1, true
		}
		r, _, rest, err := strconv.UnquoteChar(typed[at:], quote)
		if err != nil {
			break
		}
		characters, at = append(characters, item{string(r), at}), len(typed)-len(rest)
	}
	return nil, 0, false
}

// A pastedTree is a flattened tree that has been read.
type pastedTree struct {
	tree    code.Tree
	symbols []string
	text    string // without the program's notation
	offsets []int  // of each byte of text, in what was pasted
}

// flatForms returns a state with each order and marking of a flattened tree, its own first.
func flatForms(state link.State) (forms []link.State) {
	for _, postOrder := range []bool{state.PostOrder, !state.PostOrder} {
		for _, zeroLeaf := range []bool{state.ZeroLeaf, !state.ZeroLeaf} {
			form := state
			form.PostOrder, form.ZeroLeaf = postOrder, zeroLeaf
			forms = append(forms, form)
		}
	}
	return forms
}

// readPastedTree reads a flattened tree in any notation, and prefers a reading whose leaves are
// among some symbols. If there is none at all, the error is of the one that got furthest.
func readPastedTree(typed string, form code.Flat, symbols []string) (pastedTree, error) {
	var trees []pastedTree
	var furthest code.FlatError
	var tried []string
	for _, items := range cuttings(typed, symbols) {
		p := pastedTree{text: strings.Join(textsOf(items), "")}
		if slices.Contains(tried, p.text) {
			continue
		}
		tried = append(tried, p.text)
		for _, it := range items {
			for i := range len(it.text) {
				p.offsets = append(p.offsets, min(it.at+i, len(typed)))
			}
		}
		var err error
		p.tree, p.symbols, err = form.Read(p.text)
		if fault, failed := err.(code.FlatError); failed {
			fault.Position = source.Length(typed[:p.offsetOf(fault.Position)], source.Char) + 1
			if fault.Position > furthest.Position {
				furthest = fault
			}
		} else {
			trees = append(trees, p)
		}
	}
	if trees == nil {
		return pastedTree{}, lang.Explain(furthest)
	}
	known := source.Index(symbols)
	return trees[max(0, slices.IndexFunc(trees, func(p pastedTree) bool {
		return !slices.ContainsFunc(p.symbols, func(symbol string) bool { _, has := known[symbol]; return !has })
	}))], nil
}

// offsetOf returns where a character of the tree's text, counted from 1, was pasted.
func (p pastedTree) offsetOf(position int) int {
	at := 0
	for character := range source.Split(p.text, source.Char) {
		position--
		if position == 0 {
			return p.offsets[at]
		}
		at += len(character)
	}
	return 0
}

// items returns the tree's marks and leaves in the order of a flattened tree, each where it was pasted.
func (p pastedTree) items(form code.Flat) []item {
	flat, _ := form.Write(p.tree, p.symbols)
	items, isLeaf := flatItems(form, p.tree, p.symbols)
	// A shape that stands apart comes before all the leaves.
	rest, startsWithShape := strings.CutPrefix(strings.TrimLeftFunc(p.text, unicode.IsSpace), flat.Shape)
	next, _ := utf8.DecodeRuneInString(rest)
	apart := startsWithShape && unicode.IsSpace(next) && len(rest) > 1
	nextMark, nextLeaf := 0, len(p.text)-len(rest)+1
	for i := range items {
		from := &nextMark
		if apart && isLeaf[i] {
			from = &nextLeaf
		}
		if skip := strings.Index(p.text[*from:], items[i].text); skip >= 0 {
			items[i].at = p.offsets[*from+skip]
			*from += skip + len(items[i].text)
		}
	}
	return items
}

// flatItems returns a tree's marks, with each leaf's symbol after its mark, and says which are the symbols.
func flatItems(form code.Flat, tree code.Tree, symbols []string) (items []item, isLeaf []bool) {
	flat, _ := form.Write(tree, symbols)
	nodes, _ := form.Walk(tree)
	for i, node := range nodes {
		items, isLeaf = append(items, item{text: flat.Shape[i : i+1]}), append(isLeaf, false)
		if tree.IsSymbol(node) {
			items, isLeaf = append(items, item{text: symbols[node]}), append(isLeaf, true)
		}
	}
	return items, isLeaf
}

// readBits returns the digits 0 and 1 of a text, among blanks and punctuation.
func readBits(typed string) ([]item, error) {
	start := afterLabel(typed)
	if strings.HasPrefix(typed[start:], "bitarray(") {
		start += len("bitarray(")
	}
	var bits []item
	for _, word := range wordsOf(typed, start, func(r rune) bool {
		return unicode.IsSpace(r) || strings.ContainsRune(`·⋅∙|,;/[]{}()'"_`, r)
	}) {
		if rest, has := strings.CutPrefix(word.text, "0b"); has && rest != "" && bits == nil {
			word = item{rest, word.at + len("0b")}
		}
		for _, bit := range charactersOf(word) {
			if bit.text != "0" && bit.text != "1" {
				return nil, lang.NotABit.With(label.Visible(bit.text), lang.Position(typed, bit.at))
			}
			bits = append(bits, bit)
		}
	}
	if bits == nil {
		return nil, lang.NotABit.With(lang.Excerpt(typed), lang.Position(typed, 0))
	}
	return bits, nil
}

// readLeaves returns the leaves of a text, in the first way to cut it that gives none but some symbols.
func readLeaves(typed string, symbols []string) ([]item, error) {
	known, stranger := source.Index(symbols), item{typed, 0}
	for _, items := range cuttings(typed, symbols) {
		at := slices.IndexFunc(items, func(it item) bool { _, has := known[it.text]; return !has })
		if at < 0 && len(items) > 0 {
			return items, nil
		} else if at >= 0 && items[at].at >= stranger.at {
			stranger = items[at]
		}
	}
	return nil, lang.NotASymbol.With(label.Visible(stranger.text), lang.Position(typed, stranger.at))
}
