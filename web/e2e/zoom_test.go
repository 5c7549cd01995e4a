package e2e

import (
	"math"
	"testing"
)

func TestTreeZoomsPansAndFits(t *testing.T) {
	t.Parallel()
	p := Open(t, "text="+foxLine)
	width := p.Find("#tree").Box().Width
	p.Act("zoom-by", 1)
	p.Act("zoom-by", 1)
	p.Act("zoom-by", 1)
	p.Act("zoom-by", -1)
	before := p.Find("#tree").Box()
	if math.Abs(before.Width/width-1.25*1.25) > 0.02 {
		t.Errorf("two steps of zoom took the width from %v to %v", width, before.Width)
	}
	p.Find("#frame").Drag(-60, 0)
	if moved := p.Find("#tree").Box().X - before.X; math.Abs(moved+60) > 1 {
		t.Errorf("a drag of -60 moved the tree by %v", moved)
	}
	p.Act("fit")
	if tree, frame := p.Find("#tree").Box(), p.Find("#frame").Box(); tree.Width > frame.Width || tree.Height > frame.Height {
		t.Errorf("the fitted tree is %v in a frame of %v", tree, frame)
	}
}

func TestSwitchShowsTheFixedCodeAsATree(t *testing.T) {
	t.Parallel()
	p := Open(t, sixLetters)
	p.Act("set", "method=fixed")
	p.Find("[data-leaf] .codeword").WantTexts("000", "001", "010", "011", "100", "101")
	p.WantKey("method", "fixed")
	p.WantTotal("huffman", "224")
	p.Act("set", "method=huffman")
	p.Find(codeCells).WantTexts("0", "101", "100", "111", "1101", "1100")
}
