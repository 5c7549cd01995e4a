package gz_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"

	"huffman-playground/core/gz"
)

// A short text grows, because the wrapper and the table outweigh the saving.
func ExampleCompress() {
	file, sizes := gz.Compress([]byte("abracadabra"))
	fmt.Printf("%d bytes, in bits: %+v\n", len(file), sizes)

	r, _ := gzip.NewReader(bytes.NewReader(file))
	io.Copy(os.Stdout, r)
	// Output:
	// 37 bytes, in bits: {Wrapper:144 Table:120 Message:25 EndMark:3 Padding:4}
	// abracadabra
}
