package table

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A page is a text without what comes along with a pasted table and says nothing:
// fences, quoting, bold type, comments, rules and the marks of a list.
type page struct {
	kind   Kind
	text   string     // its lines keep their numbers
	lines  []textLine // those that say something
	asides []line     // comments, and the prose under the table

	prefixed bool // its lines were quoted, or were those of a comment
}

type textLine struct {
	span
	number   int
	afterGap bool // the line above is empty
}

var (
	lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u0085", "\n", "\u2028", "\n", "\u2029", "\n")
	// boxes redraws in ASCII the frame that a terminal puts round a table.
	boxes = strings.NewReplacer("│", "|", "┃", "|", "─", "-", "━", "-", "═", "-", "┼", "+", "┬", "+", "┴", "+", "├", "+",
		"┤", "+", "┌", "+", "┐", "+", "└", "+", "┘", "+", "╞", "+", "╪", "+", "╡", "+")
	wideMarks    = map[string]string{"，": ", ", "、": ", ", "；": "; ", "：": ": ", "＝": "=", "（": "(", "）": ")", "。": "."}
	wideBrackets = map[string]string{"｛": "{", "｝": "}", "［": "[", "］": "]", "【": "[", "】": "]"}
)

// unwrap takes the wrappers off a text, once, before any form is tried.
func unwrap(text string, kind Kind) page {
	p := page{kind: kind}
	text = strings.TrimRight(lineEnds.Replace(strings.TrimPrefix(text, "\ufeff")), "\x1a\x00")
	if strings.Contains(text, "─") && strings.ContainsAny(text, "┼┬╪") {
		text = boxes.Replace(text)
	}
	if pairs, found := strings.CutPrefix(text, "map["); found { // as Go prints a map
		text = strings.TrimSuffix(strings.TrimRight(pairs, " \n"), "]")
	}
	if strings.HasPrefix(text, "[1] ") { // as R prints a vector, each line starting with its place
		text = strings.Join(except(strings.Fields(text), func(word string) bool { return word[0] == '[' }), " ")
	}
	if strings.Count(text, "P(X") > 1 {
		text = strings.NewReplacer("P(X=", "P(", "P(X = ", "P(").Replace(text)
	}
	text, p.prefixed = withoutPrefix(withoutWideMarks(withoutWideBrackets(text)))
	if strings.ContainsAny(text, "`>*$\\") {
		text = withoutMarkup(strings.Split(text, "\n"), isTabular(text))
	}
	p.text, p.asides = withoutComments(text)
	spans, number := newSpan(p.text, false).split('\n'), 1
	p.lines = make([]textLine, 0, len(spans))
	for i, s := range spans {
		if !isDecoration(s.mask, kind) {
			p.lines = append(p.lines, textLine{s, number, i > 0 && spans[i-1].mask == ""})
		}
		number += 1 + strings.Count(s.text, "\n")
	}
	p.dropProse()
	dropListMarks(p.lines)
	return p
}

// dropProse sets aside the sentences under a table, such as "Entropy: 1.74 bits". A table that is itself
// written in sentences keeps them.
func (p *page) dropProse() {
	end := len(p.lines)
	for at := end - 1; at > 0; at-- {
		s := p.lines[at].trim(" \t,;")
		if name, _, equated := strings.Cut(s.mask, " = "); isProse(s) {
			end = at
		} else if !equated || !isCapital(name) || !strings.Contains(name, " ") { // one more result, if prose is above it
			break
		}
	}
	if end == len(p.lines) || !some(p.lines[:end], func(l textLine) bool { return hasDigit(l.text) && !isProse(l.span) }) {
		return
	}
	for _, l := range p.lines[end:] {
		p.asides = append(p.asides, aside(l.number, l.text))
	}
	p.text = strings.Join(strings.SplitN(p.text, "\n", p.lines[end].number)[:p.lines[end].number-1], "\n")
	p.lines = p.lines[:end]
}

// isProse reports a sentence, or a result such as "Entropy: 1.74 bits".
func isProse(s span) bool {
	fields := wordsOf(s.mask[:min(len(s.mask), sampleSize)])
	switch {
	case len(fields) < 2 || strings.ContainsAny(s.mask, "\t|&;{}[]"+string(blot)),
		isMorse(fields[len(fields)-1]) && !hasDigit(s.mask),
		count(fields, looksNumeric) > 2+len(fields)/3 && strings.Count(s.mask, " + ") < 2: // many numbers, and no sum
		return false
	case namesStatistic(strings.Join(fields[:min(3, len(fields))], " ")) && !looksNumeric(fields[0]):
		return len(fields) > 2 && count(fields, hasWord) > 1 && (isCapital(s.mask) || !isPlainSymbol(cell{text: fields[0]}))
	}
	words := count(fields, func(word string) bool { return len(word) > 1 && !hasDigit(word) && !isMorse(word) })
	label, rest, labelled := strings.Cut(s.mask, ": ")
	if words < 3 || looksNumeric(fields[1]) || labelled && isKnownWord(label) && len(label) < 12 {
		return false
	}
	isSentence := isCapital(s.mask) && endsWithAny(s.mask, ".:?!")
	return isSentence || labelled && isCapital(label) && digitRun(rest) == 0 && !strings.ContainsAny(rest, ":=")
}

// withoutPrefix drops the mark that starts the lines of a quotation, or every line of a comment.
func withoutPrefix(text string) (bare string, found bool) {
	for _, mark := range []string{">", "//", "#", "*", "%"} {
		if !strings.Contains(text, mark) {
			continue
		}
		lines, written, marked := strings.Split(text, "\n"), 0, 0
		for i, l := range lines {
			rest, cut := strings.CutPrefix(strings.TrimLeft(l, " "), mark)
			if cut && (rest == "" || startsWithAny(rest, " |") || mark == "//") {
				lines[i], marked = strings.TrimPrefix(rest, " "), marked+1
			}
			if strings.TrimSpace(l) != "" {
				written++
			}
		}
		if marked > 1 && (marked == written || mark == ">" && 2*marked >= written) ||
			mark == ">" && marked == written && len(strings.Fields(text)) > 2 {
			return strings.Join(lines, "\n"), true
		}
	}
	return text, false
}

// withoutMarkup drops fences, a program's prompts, bold type and the marks of mathematics.
func withoutMarkup(lines []string, tabular bool) string {
	written := count(lines, func(l string) bool { return strings.TrimSpace(l) != "" })
	for i, l := range lines {
		if strings.Contains(l, "> ") && l[0] == '>' && (strings.Contains(l, "<- ") || strings.Contains(l, " = [")) {
			l = strings.TrimLeft(l, "> ")
		}
		if name, fenced := strings.CutPrefix(strings.TrimSpace(l), "```"); fenced && !strings.Contains(name, "`") {
			l = ""
		}
		lines[i] = withoutPairs(withoutBackticks(l, written == 1), "**", func(inner string) string { return inner })
		if !tabular {
			lines[i] = withoutMath(lines[i])
		}
	}
	return strings.Join(lines, "\n")
}

// withoutBackticks drops the backticks round each pair of a line, or round a whole text. Others quote a cell.
func withoutBackticks(l string, alone bool) string {
	parts := strings.Split(l, "`")
	whole := alone && len(parts) == 3 && parts[0]+parts[2] == ""
	for i := 1; i < len(parts); i += 2 {
		if inner := parts[i]; len(parts)%2 == 0 || !hasDigit(inner) || strings.ContainsAny(parts[i-1], `"'`) ||
			!whole && newSpan(inner, false).pairs(OfWeights) == nil && (len(strings.Fields(inner)) != 2 || isDigit(inner[0])) {
			return l
		}
	}
	return strings.Join(parts, "")
}

// withoutWideBrackets rewrites in ASCII a literal that is typed in full width, such as p＝｛a：45，b：13｝.
// Each of its marks is syntax, unless it is in quotes or stands before a colon as a symbol does.
func withoutWideBrackets(text string) string {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(text, " \t\n;；.。"))
	if !strings.ContainsRune("｝］】）", last) {
		return text
	}
	open := strings.IndexAny(text, "｛［【（")
	before := text[:max(0, open)]
	name := strings.TrimSpace(before[strings.LastIndexByte(before, '\n')+1:])
	isNamed := strings.TrimRight(name, "=＝:：") != name && digitRun(name) == 0
	if open < 0 || name != "" && !isNamed || !strings.ContainsFunc(text[open:], unicode.IsDigit) {
		return text
	}
	var b strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if isQuote(r) {
			if inner, _, closed := strings.Cut(text[size:min(len(text), maxValue)], closers[r]); closed {
				size += len(inner) + len(closers[r])
			}
		}
		piece := text[:size]
		text = text[size:]
		if strings.IndexAny(text[:min(len(text), utf8.UTFMax)], ":=：＝") != 0 || r == '）' {
			piece = cmp.Or(wideBrackets[piece], wideMarks[piece], piece)
		}
		b.WriteString(piece)
	}
	return b.String()
}

// withoutWideMarks rewrites in ASCII the punctuation of Chinese and Japanese. A mark may be a symbol, or the
// end of one, so it must part a number from its neighbour, or the items of a line that has no numbers.
func withoutWideMarks(text string) string {
	if !strings.ContainsAny(text, "，、；＝（") {
		return text
	}
	lines := strings.Split(text, "\n")
	for i, l := range lines {
		chars, mask := strings.Split(l, ""), newSpan(l, false).mask
		before, at, isList := ' ', 0, !strings.ContainsAny(mask, decimalDigits+"\t,;|")
		for j, char := range chars {
			at += len(char)
			next, _ := utf8.DecodeRuneInString(l[at:])
			parts := isList || unicode.IsDigit(before) || strings.ContainsRune(")%％", before) || unicode.IsDigit(next)
			if mark := wideMarks[char]; mark != "" && parts && mask[at-1] != blot && !isGap(before) && !strings.ContainsRune("\t,;:|=", next) {
				chars[j] = mark
			}
			before, _ = utf8.DecodeLastRuneInString(chars[j])
		}
		lines[i] = strings.Join(chars, "")
	}
	return strings.Join(lines, "\n")
}

// withoutPairs replaces what stands between two marks, and the marks. It leaves those that are
// symbols, as in "$ 5", or operators, as in 2**-3.
func withoutPairs(text, mark string, replace func(inner string) string) string {
	if strings.Count(text, mark) < 2 {
		return text
	}
	var b strings.Builder
	for s := newSpan(text, false); ; {
		before, rest, _ := strings.Cut(s.mask, mark)
		inner, after, closed := strings.Cut(rest, mark)
		formula := strings.Contains(inner, `\`) || strings.Contains(inner, " = ")
		attached := digitRun(after) > 0 || isNamePart(rune(lastByte(before)))
		loose := startsWithAny(inner, " \t,;:=|") || endsWithAny(inner, " \t,;|")
		if !closed || inner == "" || attached || loose && !formula {
			return b.String() + s.text
		}
		start := len(before) + len(mark)
		b.WriteString(s.text[:len(before)] + replace(s.text[start:start+len(inner)]))
		s = s.from(len(s.mask) - len(after))
	}
}

// withoutComments blanks out comments, and returns them. Outside a program, # and // may well be symbols or
// head a column, so they count only after a number and before a word.
func withoutComments(text string) (bare string, comments []line) {
	if !strings.ContainsAny(text, "#%/") {
		return text, nil
	}
	program := isProgram(text)
	mask, out := newSpan(text, program).mask, []byte(text)
	number, before := 1, byte('\n') // before is the last character that is not a blank
	for at := 0; at < len(mask); at++ {
		if size := commentLength(mask[at:], before, program); size > 0 && (program || mask[at-1] == ' ') {
			comment := aside(number, text[at:at+size])
			comment.comment, comment.trailing = true, before != '\n'
			comments = append(comments, comment)
			for end := at + size; at < end; at++ {
				if out[at] == '\n' {
					number++
				} else {
					out[at] = ' '
				}
			}
			at--
		} else if text[at] == '\n' {
			number, before = number+1, '\n'
		} else if mask[at] != ' ' && mask[at] != '\t' {
			before = mask[at]
		}
	}
	return string(out), comments
}

// isProgram reports a text that opens a list as programs do, and closes one.
func isProgram(text string) bool {
	has := func(mark string) bool { return strings.Contains(text, mark) }
	opens := startsWithAny(text, "{[") && !startsWithAny(text[1:], " \t,;") ||
		some([]string{"= {", "= [", "= (", "={", "=[", " {\n", " [\n", " c(", "]{", "([", "({", ");\n", ": {"}, has)
	return opens && strings.ContainsAny(text, ")]}")
}

// commentLength returns the length of the comment that a text starts with, or 0.
func commentLength(text string, before byte, program bool) int {
	if text[0] != '#' && text[0] != '%' && !strings.HasPrefix(text, "//") && !strings.HasPrefix(text, "/*") {
		return 0
	}
	next := strings.TrimLeft(text[1:min(len(text), 8)], "/ ")
	switch word := len(next) - len(strings.TrimLeftFunc(next, isASCIILetter)); {
	case !program && (!isDigit(before) || word < 3 || text[0] == '%'):
		return 0
	case strings.HasPrefix(text, "/*"):
		if end := strings.Index(text[:min(len(text), maxComment)], "*/"); end > 0 {
			return end + 2
		}
		return 0
	case text[0] != '/' && (startsWithAny(next, ",;|\t:=]})") ||
		strings.IndexByte("\n;,[{])}", before) < 0 && (text[0] == '%' || word < 2)):
		return 0 // a symbol, or a percentage
	}
	comment, _, _ := strings.Cut(text, "\n")
	return len(comment)
}

// maxComment is how far the end of a comment is sought, which keeps the search linear.
const maxComment = 4096

// isDecoration reports an empty row, a rule, or Excel's "sep=;". A few dashes may be Morse code.
func isDecoration(mask string, kind Kind) bool {
	if strings.Trim(mask, " \t,;|") == "" || len(mask) == 5 && strings.HasPrefix(mask, "sep=") {
		return true
	} else if !madeOf(" \t-|+:=_─", mask) {
		return false
	}
	framed := strings.ContainsAny(mask, "|+") && strings.Count(mask, "-") > 1
	long := strings.Contains(mask, "------") || strings.Contains(mask, "====") || len(mask) > 7 && !strings.ContainsAny(mask, " \t")
	return framed || long || kind != OfCodewords && strings.Contains(mask, "--")
}

// dropListMarks drops the bullets or numbers from lines such as "- a 45" and
// "1. a 45". A bullet on only one line may be a symbol, unless a pair follows.
func dropListMarks(lines []textLine) {
	counts := map[string]int{}
	for _, l := range lines {
		if mark, _ := l.cutListMark(); mark != "" {
			counts[mark]++
		}
	}
	for i := 0; i < len(lines) && len(counts) > 0; i++ {
		if mark, rest := lines[i].cutListMark(); mark != "" &&
			(counts[mark] > 1 && (len(rest.fields()) > 1 || rest.bracketPairs() != nil) || rest.boundPairs() != nil) {
			lines[i].span = rest
		}
	}
}

// cutListMark returns the mark that starts a line, without its number if it
// has one, and the rest of the line.
func (s span) cutListMark() (mark string, rest span) {
	if strings.IndexByte(s.mask, ' ') < 0 {
		return "", s
	}
	s = s.trim(" \t")
	word, after, _ := strings.Cut(s.mask, " ")
	marks := "-*•–+"
	mark = word[digitRun(word):]
	if mark != word {
		marks = ".)"
	}
	after = strings.TrimLeft(after, " ")
	if after == "" || !strings.Contains(marks, mark) || !isOneChar(mark) || binderAt(after, 0) > 0 {
		return "", s
	}
	return mark, s.from(len(s.mask) - len(after))
}
