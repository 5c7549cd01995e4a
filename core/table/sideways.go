package table

import (
	"slices"
	"strings"
)

const (
	// maxSideways is the most lines that a table is taken to have when it lies sideways.
	maxSideways = 12
	// maxTurnedCells bounds the grid that a person gets by turning a table.
	maxTurnedCells = 1 << 20
)

// sideways returns the grids that have a column for each symbol: one for each line that could be their first.
func (y layout) sideways(lines []line) (grids []*grid) {
	chosen := y.choices.Direction == Sideways || lines[0].listed
	if len(lines) > maxColumns || len(lines)*widest(lines) > maxTurnedCells {
		return nil
	}
	for start, top := range lines[:min(len(lines), maxHeadings)] {
		block, first := lines[start:], top.cells[0]
		for len(block) > 2 && !top.listed && y.endsSideways(block[len(block)-1], top) {
			block = block[:len(block)-1]
		}
		height := y.blockHeight(block)
		isTitle := len(top.cells) < 2 || strings.HasSuffix(top.raw, " =") && len(top.cells) == 2 ||
			(mentions(first.text, titleWords) || isCaption(top)) && len(block) > 2
		mustTurn := chosen && (height > 1 || top.listed || grids == nil && y.bareLine(top, nil) == nil)
		if !isTitle && (mustTurn || y.mayTurn(block, height)) {
			g := &grid{rows: skipped(lines[:start], AsHeading), width: height, sideways: true, tables: 1}
			for _, part := range chunks(block, height) {
				y.turn(g, part)
			}
			g.rows = append(g.rows, skipped(lines[start+len(block):], AsRemark)...)
			if chosen || len(g.used()) > 1 {
				grids = append(grids, g)
			}
		}
		// The table cannot start below a line that is plainly a part of it.
		isRow := (chosen || isPlainSymbol(first)) && y.anyValue(top.cells[1:]) && len(top.cells) >= widest(block)
		isLoneCell := len(top.cells) == 1 && (isOneChar(first.text) && start > 0 || y.isNumeric(first))
		if top.listed || isLoneCell || !isTitle && (isRow || y.allValues(top.cells)) {
			break
		}
	}
	return grids
}

// mayTurn reports lines that could lie sideways: they are few, are no pairs, and start with no header.
func (y layout) mayTurn(block []line, height int) bool {
	return height > 1 && height <= maxSideways && !y.isKnownHeader(block[0]) && count(block[0].cells, isBareValueName) < 2 &&
		all(block, func(l line) bool { return l.separator != bound })
}

// endsSideways reports a line under a sideways table that is none of its own: a remark, or a label with
// nothing filled in.
func (y layout) endsSideways(l, top line) bool {
	values := count(l.cells, y.isNumeric)
	return len(l.cells) == 1 && values == 0 || len(top.cells) > 3 && values < 2 && len(l.cells) < len(top.cells)-1 ||
		values < 2 && (l.separator != top.separator || namesStatistic(l.label()))
}

// blockHeight returns the number of lines in each block of a sideways table. There are several blocks if it
// is too long for its page and goes on below.
func (y layout) blockHeight(lines []line) int {
	isSymbols := func(l line) bool {
		return !y.allValues(l.cells[min(1, len(l.cells)-1):]) && !y.holdsValue(l.cells[0]) && all(l.cells[1:], isPlainSymbol)
	}
	height := 1 + slices.IndexFunc(lines[1:], isSymbols)
	for i, l := range lines {
		if _, values := y.cutLabel(l); height < 2 || len(lines)%height != 0 || len(lines[0].cells) < 3 ||
			isSymbols(l) != (i%height == 0) || i%height > 0 && !y.allValues(values) {
			return len(lines)
		}
	}
	return height
}

// isLabel reports a cell that names a line of values: "count", "p(x)".
func isLabel(c cell) bool {
	return namesValues(c) || strings.HasSuffix(c.text, ")") && len(c.text) > 3 && !looksNumeric(c.text)
}

// cutLabel parts a line of values from its label, which may be several words or none.
func (y layout) cutLabel(l line) (label cell, values []cell) {
	n := 0
	for n < len(l.cells)-1 && (n == 0 || l.separator == ' ') && !isSlip(l.cells[n].text) &&
		(y.isWord(l.cells[n]) || isLabel(l.cells[n])) || n == 0 && l.listed {
		n++
	}
	return cell{text: join(l.cells[:n], " ")}, l.cells[n:]
}

// turn adds to g a row of the labels of some lines, and a row for each of their columns.
func (y layout) turn(g *grid, lines []line) {
	model, first := y.modelLine(lines), lines[0].number
	_, values := y.cutLabel(model)
	labels := line{number: first, skip: AsHeading, heads: true}
	var rows []line
	for i, l := range lines {
		size, fits := y.labelSize(l, i == 0, len(values), len(model.cells)-len(values))
		if !fits && (i == 0 || len(lines) == 2) && g.err == nil {
			g.err = Error{Problem: UnevenLines, Line: max(model.number, l.number), Earlier: first}
		}
		labels.cells = append(labels.cells, cell{text: join(l.cells[:size], " ")})
		for row, c := range l.cells[size:] {
			if row == len(rows) {
				rows = append(rows, line{number: first})
			}
			c.line = max(c.line, int32(l.number))
			missing := make([]cell, i-len(rows[row].cells)) // from the shorter lines above
			rows[row].cells = append(append(rows[row].cells, missing...), c)
		}
	}
	labels.raw = join(labels.cells, " ")
	if labels.text() != "" {
		g.rows, g.header = append(g.rows, labels), labels.cells
	}
	g.rows = append(g.rows, rows...)
}

// modelLine returns the line of values that tells how many symbols there are.
func (y layout) modelLine(lines []line) line {
	isNamed := func(l line) bool { return mentions(l.cells[0].text, y.kind.words()) }
	if at := slices.IndexFunc(lines[1:], isNamed); at >= 0 {
		return lines[1+at]
	} else if len(lines) == 1 || !y.anyValue(lines[1].cells) && y.anyValue(lines[0].cells) {
		return lines[0]
	}
	return lines[1]
}

// labelSize returns how many of a line's first cells are its label, and whether that leaves one
// for each of n symbols. The model line has a label of the usual size.
func (y layout) labelSize(l line, isTop bool, n, usual int) (size int, fits bool) {
	extra := len(l.cells) - n
	own, values := y.cutLabel(l)
	switch {
	case l.listed:
		return 1, extra == 1
	case extra == usual+1 && (namesTotal(l.last().text) || !isTop && len(values) > n):
		return usual, isTop // this line has a total, and the model has none
	case extra == 0 && !isTop && isLabel(own) && y.allValues(values): // a value is missing
	case extra >= 0:
		label := join(l.cells[:extra], " ")
		// "source symbol" is a label, but in "symbol a" the a lacks its value.
		named := isKnownWord(label) && !isPlainSymbol(l.cell(extra-1)) || extra == 2 && isFormula(l.cells[1].text) && len(l.cells[1].text) > 1
		if extra <= usual || named && (extra == 1 || l.separator == ' ') || !isTop && !y.anyValue(l.cells[:extra]) {
			return extra, true
		}
	}
	if isTop {
		return min(usual, len(l.cells)), false
	}
	return len(l.cells) - len(values), false
}
