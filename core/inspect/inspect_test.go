package inspect_test

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/inspect"
	made "huffman-playground/core/inspect/inspecttest"
)

// read reads a file, and checks what must hold whether it is sound or not.
func read(t testing.TB, data []byte) *inspect.File {
	t.Helper()
	f, err := inspect.Read(data, inspect.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if f.Bits.Total() != 8*len(data) || slices.Min(f.Bits[:]) < 0 {
		t.Fatalf("the parts %v are not those of %d bits", f.Bits, 8*len(data))
	}
	for _, fault := range f.Faults {
		if fault.Offset < 0 || fault.Offset > len(data) {
			t.Fatalf("%v lies outside %d bytes", fault, len(data))
		}
	}
	for _, entry := range f.Entries {
		for _, block := range entry.Blocks[:min(len(entry.Blocks), 20)] {
			checkBlock(t, block, len(f.Faults) == 0)
		}
	}
	return f
}

// checkBlock works a block's parts out again from its codes and their counts.
func checkBlock(t testing.TB, block *inspect.Block, sound bool) {
	t.Helper()
	var want inspect.Bits
	for _, c := range block.Codes {
		var codewords []string
		bySymbol := map[int]string{}
		want[inspect.Tables] += c.TableBits
		for _, s := range c.Symbols() {
			codewords, bySymbol[s.Symbol] = append(codewords, s.Codeword), s.Codeword
			_, extra, _ := c.Kind.Range(s.Symbol)
			if c.Kind == inspect.DC || c.Kind == inspect.AC {
				extra = s.Symbol % 16
			}
			if c.Kind == inspect.AC && inspect.EndsSquares(s.Symbol) {
				extra = s.Symbol / 16
			}
			if c.Kind != inspect.Lengths {
				want[inspect.Codewords] += s.Count * len(s.Codeword)
				want[inspect.Extra] += s.Count * extra
			}
		}
		slices.Sort(codewords) // so that a prefix stands just before a word that it starts
		for i := 1; i < len(codewords); i++ {
			if strings.HasPrefix(codewords[i], codewords[i-1]) {
				t.Fatalf("%v is no prefix code", codewords)
			}
		}
		for _, token := range block.Trace(c) {
			if token.Code == c && token.Codeword != bySymbol[token.Symbol] {
				t.Fatalf("the trace has %+v, and the table %q", token, bySymbol[token.Symbol])
			}
		}
	}
	if block.Type == inspect.Progressive { // the bits that refine a coefficient have no symbol
		want[inspect.Extra] = max(want[inspect.Extra], block.Bits[inspect.Extra])
	}
	for _, part := range []inspect.Part{inspect.Tables, inspect.Codewords, inspect.Extra} {
		if sound && block.Bits[part] != want[part] {
			t.Fatalf("part %d has %d bits, and the codes say %d", part, block.Bits[part], want[part])
		}
	}
}

// readSound reads a file that must have no fault, and no bit that is not accounted for.
// What comes out of it then matches the checksum and the size that its writer gave.
func readSound(t testing.TB, data []byte) *inspect.File {
	t.Helper()
	f := read(t, data)
	if len(f.Faults) > 0 || f.Bits[inspect.Unread] != 0 {
		t.Fatalf("faults %v, and %d bits unread", f.Faults, f.Bits[inspect.Unread])
	}
	return f
}

func wantFault(t *testing.T, data []byte, cause inspect.Cause, offset int) *inspect.File {
	t.Helper()
	f := read(t, data)
	if len(f.Faults) != 1 || f.Faults[0].Cause != cause || f.Faults[0].Offset != offset {
		t.Fatalf("got %v, want at byte %d: %s", f.Faults, offset, cause)
	}
	return f
}

// tool returns what a command line writes. Outside CI, a missing program skips the test.
func tool(t testing.TB, folder string, input []byte, line string) []byte {
	t.Helper()
	words := strings.Fields(line)
	if _, err := exec.LookPath(words[0]); err != nil && os.Getenv("CI") == "" {
		t.Skip("needs", words[0])
	}
	command := exec.Command(words[0], words[1:]...)
	command.Dir, command.Stdin = folder, bytes.NewReader(input)
	output, err := command.Output()
	if err != nil {
		t.Fatal(line, err)
	}
	return output
}

func changed(data []byte, at int, to ...byte) []byte {
	data = bytes.Clone(data)
	copy(data[at:], to)
	return data
}

func samples() map[inspect.Format][]byte {
	text := made.Text(inspect.HeadSize)
	return map[inspect.Format][]byte{
		inspect.Gzip: made.Gzip(text, 6),
		inspect.Zlib: zlibOf(text, 6),
		inspect.ZIP:  made.ZIP(made.Entry{Name: "a", Data: text}, made.Entry{Name: "b", Data: text[:40], Stored: true}),
		inspect.PNG:  made.PNG(made.Photo(12, 12), 0),
		inspect.JPEG: made.JPEG(made.Photo(24, 20), 80),
	}
}

func TestEveryCutIsReportedAsOne(t *testing.T) {
	for format, data := range samples() {
		if f := readSound(t, data); f.Format != format {
			t.Errorf("%s was read as %s", format, f.Format)
		}
		for size := 8; size < len(data); size++ {
			wantFault(t, data[:size], inspect.CutOff, size)
		}
	}
}

// output returns the heads of a file's blocks, which are all that comes out of a small one.
func output(f *inspect.File) (data []byte) {
	for _, entry := range f.Entries {
		for _, block := range entry.Blocks {
			data = append(data, block.Head...)
		}
	}
	return data
}

func TestAChangedByteNeverGivesOtherOutputInSilence(t *testing.T) {
	for format, data := range samples() {
		want := output(read(t, data))
		for at := 8; at < len(data); at++ {
			if f := read(t, changed(data, at, data[at]^0x14)); len(f.Faults) == 0 && !bytes.Equal(output(f), want) {
				t.Errorf("%s: a change of byte %d was not noticed", format, at)
			}
		}
	}
}

func TestOtherFilesAreRefused(t *testing.T) {
	for _, data := range []string{"", "P", "plain text", "GIF89a", "%PDF-1.7", "BZh9"} {
		if _, err := inspect.Read([]byte(data), inspect.Options{}); !errors.As(err, new(inspect.FormatError)) {
			t.Errorf("%q gives %v", data, err)
		}
	}
}

func TestProgressIsFrequentAndCanCancel(t *testing.T) {
	text, photo := made.Text(1<<20), made.Photo(600, 600)
	for _, data := range [][]byte{
		made.Gzip(text, 1), made.PNG(photo, 0), made.JPEG(photo, 95),
		made.ZIP(made.Entry{Name: "a", Data: text}, made.Entry{Name: "b", Data: text}),
	} {
		last, calls := 0, 0
		inspect.Read(data, inspect.Options{Progress: func(done int) bool {
			if done < last || done > last+100_000 {
				t.Errorf("%s: progress goes from %d to %d", inspect.Sniff(data), last, done)
			}
			last, calls = done, calls+1
			return true
		}})
		if last < len(data)*9/10 {
			t.Errorf("%s: progress ends at %d of %d", inspect.Sniff(data), last, len(data))
		}
		for _, allowed := range []int{0, calls / 2} {
			left := allowed
			_, err := inspect.Read(data, inspect.Options{Progress: func(int) bool { left--; return left >= 0 }})
			if err != inspect.ErrCancelled || left != -1 {
				t.Errorf("%s: cancelling gives %v, after %d more calls", inspect.Sniff(data), err, -1-left)
			}
		}
	}
}

func TestWhatFollowsTheEndIsNamed(t *testing.T) {
	files := samples()
	for tail, want := range map[string]inspect.Content{
		"\x00\x00\x00": inspect.Padding, "a note\n": inspect.Text, "\x01\x02": inspect.OtherData,
		"\x00\x00\x00\x18ftypmp42 \xff\xd8\xff\xe0\x00\x04 by chance": inspect.Video,
		"\x00\x00\x01\x0aImage_UTC_Data SEFH\x00SEFT":                 inspect.SamsungData,
		string(files[inspect.ZIP]):                                    inspect.Archive, string(files[inspect.PNG]): inspect.PNGPicture,
	} {
		for _, format := range []inspect.Format{inspect.JPEG, inspect.PNG, inspect.Gzip, inspect.Zlib} {
			f := read(t, slices.Concat(files[format], []byte(tail)))
			if len(f.Faults) > 0 || f.Bits[inspect.Unread] != 8*len(tail) ||
				!slices.Equal(f.Trailers, []inspect.Trailer{{Offset: len(files[format]), Size: len(tail), Content: want}}) {
				t.Errorf("%.20q after %s gives %v and %v", tail, format, f.Faults, f.Trailers)
			}
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, data := range samples() {
		f.Add(data)
	}
	f.Add(animation(2))
	f.Add(withUnicodePath("a?", "aж"))
	f.Add(made.Deflate(made.Text(99), 6))
	f.Fuzz(func(t *testing.T, data []byte) {
		if _, err := inspect.Read(data, inspect.Options{}); err == nil {
			read(t, data)
		}
	})
}

func folderWith(t *testing.T, name string, data []byte) string {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, name), data, 0o644); err != nil {
		t.Fatal(err)
	}
	return folder
}
