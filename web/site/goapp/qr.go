package goapp

const qrModule = "github.com/piglig/go-qr"

// qrCopy returns the path from root of a copy of the QR library with only the files
// that make a matrix. The others would link a PNG decoder and a table of kanji.
func qrCopy(root string) (string, error) {
	files, err := readModule(root, qrModule, "go.mod", "internal/reedsolomon/*.go", "bit_buffer.go", "builder.go",
		"encode.go", "error.go", "layout.go", "mask.go", "qr_code.go", "qr_segment.go", "template.go", "util.go")
	if err != nil {
		return "", err
	}
	return cache(root, "go-qr", files)
}
