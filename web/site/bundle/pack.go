package bundle

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/andybalholm/brotli"
)

// Release compiles the app in the repository at root, and assembles the site to
// publish. Compressing it is slow, unless the app is the same as last time.
func Release(root string) (Site, error) {
	cache := filepath.Join(root, ".cache", fmt.Sprintf("app-quality-%d.wasm.br", releaseQuality))
	return build(root, func(wasm []byte) (gzipped, brotlied []byte) {
		return toGzip(wasm, gzip.BestCompression), cachedBrotli(cache, wasm)
	})
}

// Draft is Release with the app hardly compressed, for previews and tests.
func Draft(root string) (Site, error) { return build(root, packQuickly) }

// A packer compresses the app in the two formats that browsers inflate.
type packer func(wasm []byte) (gzipped, brotlied []byte)

func packQuickly(wasm []byte) (gzipped, brotlied []byte) {
	return toGzip(wasm, gzip.BestSpeed), toBrotli(wasm, quickQuality)
}

// Brotli's quality 11 would save another 5% of the file, and take twice as long as 10.
// Quality 2 is the lowest that keeps the size of window that is asked for.
const quickQuality, releaseQuality = 2, 10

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

// cachedBrotli returns the file at path if it inflates to wasm, so that a stale
// or damaged one is never used. Otherwise it compresses wasm and leaves it there.
func cachedBrotli(path string, wasm []byte) []byte {
	if packed, err := os.ReadFile(path); err == nil {
		if inflated, err := fromBrotli(packed); err == nil && bytes.Equal(inflated, wasm) {
			return packed
		}
	}
	packed := toBrotli(wasm, releaseQuality)
	os.WriteFile(path, packed, 0o644) // a failure only makes the next build slow
	return packed
}

func fromBrotli(packed []byte) ([]byte, error) {
	return io.ReadAll(brotli.NewReader(bytes.NewReader(packed)))
}
