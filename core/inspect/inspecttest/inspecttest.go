// Package inspecttest makes files for tests and benchmarks, with Go's own writers.
// The same arguments always give the same content.
package inspecttest

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"math"
	"math/rand/v2"
)

// Text returns made-up words, some much more common than others.
func Text(size int) []byte {
	const letters = "eeeeeetttttaaaaoooiiinnnssshhrrdlcumwfgypbvk"
	random := rand.New(rand.NewPCG(1, uint64(size)))
	words := make([][]byte, 5000)
	for i := range words {
		for range 2 + random.IntN(7) {
			words[i] = append(words[i], letters[random.IntN(len(letters))])
		}
	}
	rank := rand.NewZipf(random, 1.1, 2, uint64(len(words)-1))
	var text []byte
	for len(text) < size {
		text = append(append(text, words[rank.Uint64()]...), "         ,\n"[random.IntN(11)])
	}
	return text[:size]
}

// Noise returns bytes that cannot be compressed.
func Noise(size int) []byte {
	noise := make([]byte, size)
	rand.NewChaCha8([32]byte{}).Read(noise)
	return noise
}

// Photo returns smooth colours with a camera's grain.
func Photo(width, height int) *image.RGBA {
	photo, random := image.NewRGBA(image.Rect(0, 0, width, height)), rand.New(rand.NewPCG(2, 3))
	for y := range height {
		for x := range width {
			grain := 24 * random.Float64()
			wave := func(period float64) uint8 { return uint8(115 + 100*math.Sin(float64(x+y/2)/period) + grain) }
			photo.SetRGBA(x, y, color.RGBA{wave(40), wave(47), wave(61), 255})
		}
	}
	return photo
}

// JPEG returns a picture as a JPEG file, which has the standard tables.
func JPEG(picture image.Image, quality int) []byte {
	var file bytes.Buffer
	jpeg.Encode(&file, picture, &jpeg.Options{Quality: quality})
	return file.Bytes()
}

// PNG returns a picture as a PNG file.
func PNG(picture image.Image, level png.CompressionLevel) []byte {
	var file bytes.Buffer
	(&png.Encoder{CompressionLevel: level}).Encode(&file, picture)
	return file.Bytes()
}

// Gzip returns data as a gzip file.
func Gzip(data []byte, level int) []byte {
	var file bytes.Buffer
	w, _ := gzip.NewWriterLevel(&file, level)
	w.Write(data)
	w.Close()
	return file.Bytes()
}

// Deflate returns data as a DEFLATE stream with no wrapper.
func Deflate(data []byte, level int) []byte {
	file := Gzip(data, level)
	return file[10 : len(file)-8]
}

// An Entry is a file for [ZIP].
type Entry struct {
	Name   string
	Data   []byte
	Stored bool
}

// ZIP returns an archive, in which each entry's sizes follow its data.
func ZIP(entries ...Entry) []byte {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, e := range entries {
		header := &zip.FileHeader{Name: e.Name, Method: zip.Deflate}
		if e.Stored {
			header.Method = zip.Store
		}
		w, _ := archive.CreateHeader(header)
		w.Write(e.Data)
	}
	archive.Close()
	return file.Bytes()
}
