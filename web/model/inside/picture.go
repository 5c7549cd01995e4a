package inside

import (
	"bytes"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/picture"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// MaxPixels is the size of the largest picture whose pixels are counted.
const MaxPixels = 64_000_000

// IsPicture tells from its first 12 bytes whether a file is of a format that browsers
// decode: PNG, JPEG, GIF, BMP, WebP or AVIF.
func IsPicture(head []byte) bool {
	has := func(at int, sign string) bool { return len(head) >= at && bytes.HasPrefix(head[at:], []byte(sign)) }
	return has(0, "\x89PNG") || has(0, "\xff\xd8\xff") || has(0, "GIF87a") || has(0, "GIF89a") ||
		has(0, "BM") && has(6, "\x00\x00\x00\x00") || has(0, "RIFF") && has(8, "WEBP") || has(4, "ftypavif")
}

// A Picture is the counted pixels of a file.
type Picture struct {
	picture.Counts
	Width, Height int
	Thumbnail     string // a data URL
}

// Histogram returns the counts of the grey levels or of the differences, and the value of the first.
func (p *Picture) Histogram(differences bool) (counts []int, first int) {
	if differences {
		return p.Difference[:], 1 - picture.Levels
	}
	return p.Grey[:], 0
}

func (p *Picture) alphabet(differences bool) (a source.Alphabet) {
	counts, first := p.Histogram(differences)
	for i, count := range counts {
		if count > 0 {
			a.Symbols, a.Weights = append(a.Symbols, lang.English.Write(first+i)), append(a.Weights, exact.Int(count))
		}
	}
	return a
}

// Input returns the grey levels or the differences as a link holds them.
func (p *Picture) Input(differences bool) link.State {
	state := link.Default()
	state.Weights = link.Typed(table.WriteWeights(p.alphabet(differences)))
	return state
}

// Sentences say what the symbols are, and compare the two ways to read the picture.
func (p *Picture) Sentences(differences bool) []lang.Message {
	mean := func(differences bool) lang.Rounded {
		weights := p.alphabet(differences).Weights
		lengths := huffman.Build(weights, huffman.Options{}).Depths()[:len(weights)]
		return lang.Rounded{Value: code.Cost(weights, lengths).Over(exact.Sum(weights)), Places: 2}
	}
	about := lang.PictureOfGrey
	if differences {
		about = lang.PictureOfDifferences
	}
	return []lang.Message{about.With(p.Width, p.Height), lang.PictureMeans.With(mean(false), mean(true))}
}
