package gz_test

import (
	"bytes"
	"compress/flate"
	"compress/gzip"
	"io"
	"testing"

	klauspost "github.com/klauspost/compress/gzip"

	"huffman-playground/core/gz"
)

// Each writes a whole gzip file, checksum included, without matches. The two
// libraries reuse their writer and their buffer, which is their best case.
func BenchmarkCompress(b *testing.B) {
	counts := make([]int, 96) // about 4 MB, as skewed as the letters of a book
	for rank := range counts {
		counts[rank] = 800_000 / (rank + 1)
	}
	data := withCounts(counts)

	type writer interface {
		io.WriteCloser
		Reset(io.Writer)
	}
	with := func(w writer, err error) func() []byte {
		if err != nil {
			b.Fatal(err)
		}
		var file bytes.Buffer
		return func() []byte {
			file.Reset()
			w.Reset(&file)
			w.Write(data) // a failure shows when the file is read back
			w.Close()
			return file.Bytes()
		}
	}
	for _, c := range []struct {
		name     string
		compress func() []byte
	}{
		{"ours", func() []byte { file, _ := gz.Compress(data); return file }},
		{"stdlib", with(gzip.NewWriterLevel(nil, flate.HuffmanOnly))},
		{"klauspost", with(klauspost.NewWriterLevel(nil, klauspost.HuffmanOnly))},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			var file []byte
			for b.Loop() {
				file = c.compress()
			}
			if !bytes.Equal(gunzip(b, file), data) {
				b.Fatal("the data came back changed")
			}
			b.ReportMetric(float64(len(file)), "bytes")
		})
	}
}
