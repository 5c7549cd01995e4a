package inspect_test

import (
	"bytes"
	"compress/flate"
	"image/jpeg"
	"io"
	"testing"
	"time"

	"huffman-playground/core/inspect"
	made "huffman-playground/core/inspect/inspecttest"
)

// BenchmarkProgressive reports the memory that a photo of 24 megapixels takes, without subsampling.
func BenchmarkProgressive(b *testing.B) {
	file := tool(b, "", ppm(6000, 4000), "cjpeg -quality 92 -sample 1x1 -progressive")
	b.ReportAllocs()
	for b.Loop() {
		readSound(b, file)
	}
	b.ReportMetric(float64(len(file))/1e6, "MB")
}

// BenchmarkRead reports Read's time as a multiple of the standard library's, on files of
// about 5 MB. The two take turns, so a busy machine slows both. Read also verifies the
// checksum, which compress/flate does not; image/jpeg also works out the pixels.
func BenchmarkRead(b *testing.B) {
	inflate := func(file []byte) { io.Copy(io.Discard, flate.NewReader(bytes.NewReader(file[len(gzipHeader):]))) }
	for _, c := range []struct {
		name     string
		file     func() []byte
		standard func([]byte)
	}{
		{"text", func() []byte { return made.Gzip(made.Text(14<<20), 6) }, inflate},
		{"literals", func() []byte { return made.Gzip(made.Text(9<<20), flate.HuffmanOnly) }, inflate},
		{"photo", func() []byte { return made.JPEG(made.Photo(4000, 3000), 92) },
			func(file []byte) { jpeg.Decode(bytes.NewReader(file)) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			file := c.file()
			var ours, theirs time.Duration
			for b.Loop() {
				start := time.Now()
				if f, err := inspect.Read(file, inspect.Options{}); err != nil || len(f.Faults) > 0 {
					b.Fatal("the file was not read to its end")
				}
				between := time.Now()
				c.standard(file)
				ours, theirs = ours+between.Sub(start), theirs+time.Since(between)
			}
			b.ReportMetric(float64(len(file))/1e6, "MB")
			b.ReportMetric(float64(ours)/float64(theirs), "×standard")
		})
	}
}
