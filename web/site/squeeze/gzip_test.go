package squeeze

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"math/rand/v2"
	"testing"
)

func wantRoundTrip(t *testing.T, data []byte) {
	t.Helper()
	r, err := gzip.NewReader(bytes.NewReader(Gzip(data)))
	if err != nil {
		t.Fatal(err)
	}
	if got, err := io.ReadAll(r); err != nil || !bytes.Equal(got, data) {
		t.Errorf("%d bytes came back as %d others, with error %v", len(data), len(got), err)
	}
}

func noise(size int) []byte {
	data := make([]byte, size)
	rand.NewChaCha8([32]byte{}).Read(data)
	return data
}

func table(rows int) (text []byte) {
	for i := range rows {
		text = fmt.Appendf(text, "row %d has the square %d and the remainder %x\n", i, i*i, i*i%977)
	}
	return text
}

func TestRoundTrip(t *testing.T) {
	for name, data := range map[string][]byte{
		"exactly one segment":         bytes.Repeat([]byte{0}, segmentSize),
		"a byte into the next":        noise(segmentSize + 1),
		"matches at the window's end": bytes.Repeat(noise(window), 3),
		"matches just out of reach":   bytes.Repeat(noise(window+1), 3),
		"text around noise":           bytes.Join([][]byte{table(9000), table(9000)}, noise(50_000)),
	} {
		t.Run(name, func(t *testing.T) { wantRoundTrip(t, data) })
	}
}

func FuzzRoundTrip(f *testing.F) {
	for _, seed := range []string{"", "a", "ab", "aaaa", "abracadabra, abracadabra", string(table(40))} {
		f.Add([]byte(seed))
	}
	f.Fuzz(wantRoundTrip)
}

func TestBeatsTheStandardLibrary(t *testing.T) {
	data := table(5000)
	var standard bytes.Buffer
	w, _ := gzip.NewWriterLevel(&standard, gzip.BestCompression)
	w.Write(data)
	w.Close()
	if got := len(Gzip(data)); got >= standard.Len() {
		t.Errorf("%d bytes, against %d from compress/gzip", got, standard.Len())
	}
}
