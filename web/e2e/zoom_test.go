package e2e

import (
	"math"
	"testing"
)

func TestTreeZoomsPansAndFits(t *testing.T) {
	t.Parallel()
	p := Open(t, "text="+foxLine)
	width := p.Box("#tree").Width
	p.Act("zoom-by", 1)
	p.Act("zoom-by", 1)
	p.Act("zoom-by", 1)
	p.Act("zoom-by", -1)
	before := p.Box("#tree")
	if math.Abs(before.Width/width-1.25*1.25) > 0.02 {
		t.Errorf("two steps of zoom took the width from %v to %v", width, before.Width)
	}
	p.Drag("#frame", -60, 0)
	if moved := p.Box("#tree").X - before.X; math.Abs(moved+60) > 1 {
		t.Errorf("a drag of -60 moved the tree by %v", moved)
	}
	p.Act("fit")
	if tree, frame := p.Box("#tree"), p.Box("#frame"); tree.Width > frame.Width || tree.Height > frame.Height {
		t.Errorf("the fitted tree is %v in a frame of %v", tree, frame)
	}
}

func TestWideTreeStaysInsideItsFrame(t *testing.T) {
	t.Parallel()
	p := Open(t, "text="+foxLine, Phone(820, 740))
	p.Until(`frame.scrollWidth > frame.clientWidth && frame.scrollLeft > 0`)
	p.Set(Phone(360, 740))
	p.Until(`frame.scrollWidth === frame.clientWidth`)
}

func TestSwitchShowsTheFixedCodeAsATree(t *testing.T) {
	t.Parallel()
	p := Open(t, sixLetters)
	p.Act("set", "method=fixed")
	p.WantTexts("[data-leaf] .codeword", "000", "001", "010", "011", "100", "101")
	p.WantKey("method", "fixed")
	p.WantTotal("huffman", "224")
	p.Act("set", "method=huffman")
	p.WantTexts(codeCells, "0", "101", "100", "111", "1101", "1100")
}
