package gz_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"huffman-playground/core/code"
	"huffman-playground/core/exact"
	"huffman-playground/core/gz"
	"huffman-playground/core/huffman"
	"huffman-playground/core/internal/check"
	"huffman-playground/core/source"
)

// withCounts returns shuffled data in which the byte b occurs counts[b] times.
func withCounts(counts []int) []byte {
	var data []byte
	for b, count := range counts {
		data = append(data, bytes.Repeat([]byte{byte(b)}, count)...)
	}
	rand.New(rand.NewPCG(1, 2)).Shuffle(len(data), func(i, j int) { data[i], data[j] = data[j], data[i] })
	return data
}

// fibonacci returns the counts that make the deepest tree, with the end mark.
func fibonacci(n int) []int {
	counts := []int{1, 2}
	for i := 2; i < n; i++ {
		counts = append(counts, counts[i-1]+counts[i-2])
	}
	return counts
}

func inputs() map[string][]byte {
	deep := withCounts(fibonacci(25))
	return map[string][]byte{
		"empty":                   nil,
		"one byte":                {'a'},
		"the byte 0":              make([]byte, 1000),
		"the byte 255":            bytes.Repeat([]byte{255}, 70000),
		"text":                    []byte("nel mezzo del cammin di nostra vita"),
		"all 256 values":          withCounts(slices.Repeat([]int{1}, 256)),
		"255 equal lengths":       withCounts(slices.Repeat([]int{1}, 255)),
		"every other value":       withCounts(slices.Repeat([]int{3, 0}, 128)),
		"a deep tree":             deep,
		"long codewords together": slices.Sorted(slices.Values(deep)),
		"a deep and wide tree":    withCounts(append(fibonacci(27), slices.Repeat([]int{1}, 229)...)),
	}
}

func gunzip(t check.Failer, file []byte) []byte {
	t.Helper()
	r, err := gzip.NewReader(bytes.NewReader(file))
	if err != nil {
		t.Fatalf("header: %v", err)
	}
	data, err := io.ReadAll(r)
	if err != nil {
		t.Fatalf("body: %v", err)
	}
	return data
}

func restoresAndAddsUp(t check.Failer, data []byte) {
	t.Helper()
	file, s := gz.Compress(data)
	if !bytes.Equal(gunzip(t, file), data) {
		t.Fatalf("the data came back changed")
	}
	if s.Wrapper+s.Table+s.Message+s.EndMark+s.Padding != 8*len(file) || s.Bytes() != len(file) || s.Wrapper != 8*18 || s.Padding > 7 {
		t.Fatalf("%+v for a file of %d bytes", s, len(file))
	}
}

func TestGoRestoresEveryInput(t *testing.T) {
	for name, data := range inputs() {
		t.Run(name, func(t *testing.T) { restoresAndAddsUp(t, data) })
	}
}

func TestTheSystemRestoresEveryInput(t *testing.T) {
	if _, err := exec.LookPath("gzip"); err != nil {
		t.Skip(err)
	}
	for name, data := range inputs() {
		file, _ := gz.Compress(data)
		command := exec.Command("gzip", "-d")
		command.Stdin = bytes.NewReader(file)
		if got, err := command.Output(); err != nil || !bytes.Equal(got, data) {
			t.Errorf("%s: got %d bytes of %d, %v", name, len(got), len(data), err)
		}
	}
}

// Runs of equal counts make every kind of item in the table of lengths.
func TestAnyTableOfLengths(t *testing.T) {
	check.Property(t, 500, func(t *rapid.T) {
		var counts []int
		for len(counts) < 256 {
			count := rapid.SampledFrom([]int{0, 0, 1, 2, 5, 17, 100}).Draw(t, "count")
			run := rapid.SampledFrom([]int{1, 2, 3, 4, 6, 7, 8, 10, 11, 138, 139}).Draw(t, "run")
			counts = append(counts, slices.Repeat([]int{count}, run)...)
		}
		restoresAndAddsUp(t, withCounts(counts[:256]))
	})
}

func TestTheCodeIsTheBestThatFits(t *testing.T) {
	counts := append(fibonacci(16), 1) // the last is the end mark's
	if depth := code.Longest(huffman.Build(exact.Ints(counts...), huffman.Options{}).Depths()); depth <= gz.MaxLength {
		t.Fatalf("a tree of depth %d does not need the limit", depth)
	}
	_, s := gz.Compress(withCounts(counts[:16]))
	check.Equal(t, "message and end mark", exact.Int(s.Message+s.EndMark), check.Optimum(counts, 2, gz.MaxLength))
}

func TestPiecesMakeTheSameFile(t *testing.T) {
	check.Property(t, 300, func(t *rapid.T) {
		pieces := rapid.SliceOf(rapid.SliceOf(rapid.Byte())).Draw(t, "pieces")
		var counts source.Histogram
		for _, piece := range pieces {
			counts.Add(piece)
		}
		w := gz.NewWriter(gz.NewPlan(&counts))
		var got, buffer []byte
		for _, piece := range pieces {
			buffer, _ = w.Append(buffer[:0], piece)
			got = append(got, buffer...)
		}
		got, _ = w.Finish(got)
		if want, _ := gz.Compress(slices.Concat(pieces...)); !bytes.Equal(got, want) {
			t.Fatalf("the files differ")
		}
	})
}

func TestAWriterRefusesOtherBytesThanItsPlans(t *testing.T) {
	const planned = "aaaaabbc"
	others := []string{
		"", planned + "a", "aaaaabb",
		"bbbbbb",   // too few bytes, but the plan's number of bits
		"aaaabbbc", // the plan's number of bytes, but too many bits
	}
	for i := range planned {
		others = append(others, planned[:i]+"?"+planned[i+1:])
	}
	var counts source.Histogram
	counts.Add([]byte(planned))
	for _, data := range others {
		w := gz.NewWriter(gz.NewPlan(&counts))
		_, early := w.Append(nil, []byte(data))
		if strings.Contains(data, "?") && early != gz.ErrChanged {
			t.Errorf("%q: Append gave %v", data, early)
		}
		if _, err := w.Finish(nil); err != gz.ErrChanged {
			t.Errorf("%q: Finish gave %v", data, err)
		}
	}
}
