package table

import (
	"slices"
	"strings"
)

// cutLaTeX cuts a tabular or an array, with or without its \begin and \end. It
// returns nil for a text of another kind.
func cutLaTeX(p page) []line {
	if !isTabular(p.text) {
		return nil
	}
	lines := []line{}
	var pending []string // a row may take several lines of the text
	start := 0
	endRow := func() {
		if l := latexRow(strings.Join(pending, " "), start); !all(l.cells, cell.isEmpty) {
			lines = append(lines, l)
		}
		pending = nil
	}
	_, begun := cutBegin(p.text)
	inside := !begun
	for i, source := range strings.Split(p.text, "\n") {
		if at := indexUnescaped(source, '%'); at >= 0 && (at == 0 || !isDigit(source[at-1])) {
			source = source[:at]
		}
		if rest, found := cutBegin(source); found {
			source, inside = rest, true
		}
		if !inside || strings.Contains(source, `\caption`) {
			lines = append(lines, latexAside(source, i+1)...)
			continue
		}
		source, _, ended := strings.Cut(source, `\end{`)
		for j, part := range strings.Split(source, `\\`) {
			if j > 0 {
				endRow()
			}
			if _, rest, closed := strings.Cut(part, "]"); j > 0 && closed && part[0] == '[' {
				part = rest // \\[2pt]
			}
			if pending == nil {
				start = i + 1
			}
			if plainLaTeX(part) != "" {
				pending = append(pending, part)
			}
		}
		if ended {
			endRow()
			inside = false
		}
	}
	endRow()
	return lines
}

// latexAside returns the text of a line outside a table, if it has any. The numbers in a caption are its own.
func latexAside(source string, number int) []line {
	l := aside(number, plainLaTeX(source))
	l.explained = strings.Contains(source, `\caption`)
	if l.raw == "" {
		return nil
	}
	return []line{l}
}

// isTabular reports a text that begins a table, or whose first line with an & also ends a row with \\.
func isTabular(text string) bool {
	if _, begun := cutBegin(text); begun {
		return true
	}
	_, after, found := strings.Cut(text, "&")
	rest, _, _ := strings.Cut(after, "\n")
	_, end, ended := strings.Cut(rest, `\\`)
	if !found || !ended {
		return false
	}
	nextRow := strings.HasPrefix(rest, " ") && strings.Contains(end, " & ")
	return nextRow || plainLaTeX(end) == "" && !strings.ContainsAny(rest, "\"\t")
}

// cutBegin returns what follows the start of a table and its list of columns.
func cutBegin(source string) (rest string, found bool) {
	for _, name := range [...]string{"tabular", "array", "longtable", "tabularx", "tabular*"} {
		if _, rest, found := strings.Cut(source, `\begin{`+name+"}"); found {
			if name == "tabularx" || name == "tabular*" {
				_, rest = argument(rest) // the width
			}
			_, rest = argument(withoutOption(rest))
			return rest, true
		}
	}
	if before, rest, found := strings.Cut(source, "matrix}"); found && strings.Contains(before, `\begin{`) {
		return rest, true
	}
	return "", false
}

func latexRow(source string, number int) line {
	l := line{number: number, separator: '&'}
	source = strings.ReplaceAll(source, " &= ", " & ") + " &" // equations are aligned at their =
	for at := indexUnescaped(source, '&'); at >= 0; at = indexUnescaped(source, '&') {
		part := source[:at]
		source = source[at+1:]
		l.cells = append(l.cells, newSpan(plainLaTeX(part), false).cell(false))
		if _, rest, found := strings.Cut(part, `\multicolumn`); found {
			span, _ := argument(rest)
			l.cells = append(l.cells, make([]cell, min(max(1, wholeNumber(span)), maxColumns)-1)...)
		}
	}
	for len(l.cells) > 1 && l.last().isEmpty() {
		l.cells = l.cells[:len(l.cells)-1]
	}
	l.raw = join(l.cells, " & ")
	return l
}

func indexUnescaped(source string, c byte) int {
	for at := 0; at < len(source); at++ {
		if source[at] == c {
			return at
		} else if source[at] == '\\' {
			at++
		}
	}
	return -1
}

// withoutOption drops an argument in square or round brackets.
func withoutOption(source string) string {
	if at := strings.IndexAny(source[:min(len(source), 40)], "])"); at > 0 && startsWithAny(source, "[(") {
		return source[at+1:]
	}
	return source
}

// argument parts a command's next argument, a group in braces or one character, from the rest.
func argument(source string) (inner, rest string) {
	source = strings.TrimLeft(source, " ")
	if !strings.HasPrefix(source, "{") {
		return source[:min(1, len(source))], source[min(1, len(source)):]
	}
	depth := 0
	for at := 0; at < len(source); at++ {
		switch source[at] {
		case '\\':
			at++
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return source[1:at], source[at+1:]
			}
		}
	}
	return source[1:], ""
}

var (
	// latexSigns are pairs of a command and the character that it sets.
	latexSigns = strings.Fields(`textvisiblespace ␣ sqcup ␣ epsilon ε varepsilon ε lambda λ cdot · bullet • times × ell ℓ
		alpha α beta β gamma γ delta δ sigma σ Sigma ∑ sum ∑ textbackslash \ ldots … dots …
		mapsto → to → rightarrow → longrightarrow → Rightarrow → colon :`)
	// latexStyles only change the look of what follows.
	latexStyles = strings.Fields(`hline toprule midrule bottomrule centering bf it tt rm em bfseries ttfamily small
		displaystyle left right text textbf textit texttt textrm textsf textsc emph mathrm mathbf mathtt mathit
		mathsf mbox num caption`)
	// latexLayouts take an argument that is not shown.
	latexLayouts = strings.Fields(`begin end cline cmidrule label hspace vspace rowcolor cellcolor
		color textcolor phantom`)
)

// maxFraction is the longest fraction that is read, in bytes. It bounds their nesting.
const maxFraction = 4 * MaxDigits

// plainLaTeX returns the text that some LaTeX sets, with \frac{1}{2} as 1/2. An unknown
// command stays as it is, so that a number with one in it is refused.
func plainLaTeX(source string) string {
	var b strings.Builder
	for source != "" {
		c := source[0]
		source = source[1:]
		switch {
		case c == '^' && strings.HasPrefix(source, "{"):
			var exponent string
			exponent, source = argument(source)
			if !madeOf("+- "+decimalDigits, exponent) {
				exponent = "(" + exponent + ")"
			}
			b.WriteString("^" + exponent)
		case c == '~':
			b.WriteByte(' ')
		case c == '$' || c == '{' || c == '}':
		case c == '\\' && source != "":
			var text string
			text, source = latexCommand(source)
			before := b.String()[max(0, b.Len()-2):]
			if strings.Contains(text, "/") && hasDigit(before) && !strings.ContainsAny(before, "+-&") {
				text = "(" + text + ")" // 1\frac{1}{2} must not become 11/2
			}
			b.WriteString(text)
		default:
			b.WriteByte(c)
		}
	}
	return strings.TrimSpace(b.String())
}

// latexCommand returns the text of the command whose backslash has just been read, and the rest.
func latexCommand(source string) (text, rest string) {
	rest = strings.TrimLeftFunc(source, isASCIILetter)
	name := source[:len(source)-len(rest)]
	switch sign := slices.Index(latexSigns, name); {
	case name == "" && startsWithAny(source, ",!()[]"):
		return "", source[1:]
	case name == "" && startsWithAny(source, ";: "), strings.HasSuffix(name, "quad"):
		return " ", source[max(1, len(name)):]
	case name == "":
		return source[:1], source[1:]
	case sign >= 0:
		return latexSigns[sign+1], rest
	case strings.HasSuffix(name, "frac"):
		top, rest := argument(rest)
		bottom, rest := argument(rest)
		if len(top)+len(bottom) > maxFraction {
			return `\` + name, rest
		}
		text = latexOperand(top) + "/" + latexOperand(bottom)
		if strings.HasPrefix(rest, "^") || digitRun(rest) > 0 {
			text = "(" + text + ")"
		}
		return text, rest
	case name == "multicolumn" || name == "multirow":
		_, rest = argument(rest)
		_, rest = argument(rest)
		return "", rest
	case slices.Contains(latexLayouts, name):
		_, rest = argument(withoutOption(rest))
		return "", withoutOption(rest)
	case slices.Contains(latexStyles, name):
		return "", rest
	}
	return `\` + name, rest
}

// latexOperand returns the top or the bottom of a fraction, in brackets if it has parts of its own.
func latexOperand(source string) string {
	text := plainLaTeX(source)
	if strings.ContainsAny(strings.ReplaceAll(text, "^-", ""), "+-/") {
		return "(" + text + ")"
	}
	return text
}

// withoutMath rewrites the mathematics in a line of other text as plain text.
func withoutMath(text string) string {
	// Between a value and the next symbol, \\ parts two pairs.
	marked, at := []byte(text), 0
	for before := range strings.SplitAfterSeq(newSpan(text, false).mask, `\\`) {
		at += len(before)
		value, next := strings.TrimRight(before, ` }%\`), strings.TrimLeft(text[at:min(len(text), at+maxValue)], ` \`)
		if stem(value) != value && next != "" && isASCIILetter(rune(next[0])) {
			copy(marked[at-2:], "; ")
		}
	}
	text = string(marked)
	switch bare := strings.TrimSpace(text); {
	case bare == "$$" || bare == `\[` || bare == `\]`:
		return ""
	case strings.Contains(text, `\(`) && strings.Contains(text, `\)`), strings.HasPrefix(bare, `\[`), strings.HasPrefix(bare, `\begin{`), strings.HasPrefix(bare, `\end{`),
		!strings.Contains(text, "$") && strings.Contains(text, `\{`) && strings.Contains(text, `\}`):
		return plainLaTeX(text)
	}
	return withoutPairs(withoutPairs(text, "$$", plainLaTeX), "$", plainLaTeX)
}
