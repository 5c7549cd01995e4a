package bundle

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"io/fs"
	"math"
	"math/rand/v2"

	"huffman-playground/core/inspect"
	"huffman-playground/web/lang"
	"huffman-playground/web/model/inside"
)

// makeSamples returns the files that the lesson invites its reader to look inside, by
// their names. The archive holds the lesson's own text.
func makeSamples(lesson fs.FS) (map[string][]byte, error) {
	var archive, lossless, lossy bytes.Buffer
	w := zip.NewWriter(&archive)
	names, _ := fs.Glob(lesson, "*.md")
	for _, name := range names {
		text, readErr := fs.ReadFile(lesson, name)
		entry, createErr := w.Create(name)
		if err := errors.Join(readErr, createErr); err != nil {
			return nil, err
		}
		entry.Write(text) // Close reports a failure
	}
	picture := landscape()
	err := errors.Join(w.Close(), png.Encode(&lossless, picture), jpeg.Encode(&lossy, picture, &jpeg.Options{Quality: 85}))
	return map[string][]byte{"sample.zip": archive.Bytes(), "sample.png": lossless.Bytes(), "sample.jpg": lossy.Bytes()}, err
}

// landscape paints a sun over three hills. Like a photo it has smooth areas, edges and grain.
func landscape() image.Image {
	const width, height = 192, 128
	picture, grain := image.NewRGBA(image.Rect(0, 0, width, height)), rand.New(rand.NewPCG(1952, 0))
	for row := range height {
		for column := range width {
			x, y := float64(column), float64(row)
			r, g, b := 90+1.7*y, 150+0.8*y, 235-0.5*y
			if math.Hypot(x-138, y-36) < 15 {
				r, g, b = 250, 235, 170
			}
			for hill := 1.0; hill <= 3; hill++ {
				if depth := y - (48 + 19*hill + 9*math.Sin(x/(15+6*hill)+2*hill)); depth > 0 {
					r, g, b = 140-32*hill-depth/2, 185-30*hill-depth, 150-36*hill
				}
			}
			noise := 4 * grain.Float64()
			picture.SetRGBA(column, row, color.RGBA{uint8(r + noise), uint8(g + noise), uint8(b + noise), 255})
		}
	}
	return picture
}

// linkSamples turns each link such as (inside:sample.zip) into one that opens the
// playground with the main code of that file.
func linkSamples(markdown []byte, samples map[string][]byte, language lang.Language) ([]byte, error) {
	for name, data := range samples {
		file, err := inspect.Read(data, inspect.Options{})
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		state := inside.First(file).Input(language)
		state.Lang = language
		markdown = bytes.ReplaceAll(markdown, []byte("(inside:"+name+")"), []byte("("+state.At(shellFile)+")"))
	}
	return markdown, nil
}
