package bundle

import (
	"bytes"
	"compress/gzip"

	"github.com/andybalholm/brotli"
)

// Release compiles the app in the repository at root, and assembles the site to publish.
func Release(root string) (Site, error) { return build(root, packTightly) }

// Draft is Release with the app hardly compressed, for previews and tests.
func Draft(root string) (Site, error) { return build(root, packQuickly) }

// A packer compresses the app in the two formats that browsers inflate.
type packer func(wasm []byte) (gzipped, brotlied []byte)

func packTightly(wasm []byte) (gzipped, brotlied []byte) {
	// Brotli's quality 11 would save another 5% of the file, and take twice as long.
	return toGzip(wasm, gzip.BestCompression), toBrotli(wasm, 10)
}

func packQuickly(wasm []byte) (gzipped, brotlied []byte) {
	// Quality 2 is the lowest that keeps the size of window that is asked for.
	return toGzip(wasm, gzip.BestSpeed), toBrotli(wasm, 2)
}

func toGzip(wasm []byte, level int) []byte {
	var out bytes.Buffer
	w, _ := gzip.NewWriterLevel(&out, level) // the level is valid
	w.Write(wasm)                            // a buffer takes all
	w.Close()
	return out.Bytes()
}

func toBrotli(wasm []byte, quality int) []byte {
	var out bytes.Buffer
	// The loader knows a Brotli file by this size of window.
	w := brotli.NewWriterOptions(&out, brotli.WriterOptions{Quality: quality, LGWin: 24})
	w.Write(wasm) // a buffer takes all
	w.Close()
	return out.Bytes()
}
