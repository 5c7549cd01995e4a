package inspect_test

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"compress/gzip"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/gz"
	"huffman-playground/core/inspect"
	made "huffman-playground/core/inspect/inspecttest"
)

const gzipHeader = "\x1f\x8b\x08\x00\x00\x00\x00\x00\x00\xff"

func zlibOf(data []byte, level int) []byte {
	var file bytes.Buffer
	w, _ := zlib.NewWriterLevel(&file, level)
	w.Write(data)
	w.Close()
	return file.Bytes()
}

// packed turns bits, in the order in which they are read, into a DEFLATE stream.
func packed(bits string) []byte {
	bits = strings.ReplaceAll(bits, " ", "")
	stream := make([]byte, (len(bits)+7)/8)
	for i := range bits {
		stream[i/8] |= (bits[i] - '0') << (i % 8)
	}
	return stream
}

func contents() [][]byte {
	return [][]byte{
		nil, []byte("a"), []byte("abracadabra"), made.Text(3000), make([]byte, 300_000),
		slices.Concat(made.Text(150_000), made.Noise(140_000), made.Text(70_000)),
	}
}

func TestOutputIsWhatGoCompressed(t *testing.T) {
	for _, data := range contents() {
		for _, level := range []int{flate.HuffmanOnly, 0, 1, 4, 6, 9} {
			for _, file := range [][]byte{made.Gzip(data, level), zlibOf(data, level)} {
				f := readSound(t, file)
				output := data
				if f.Entries[0].Size != len(data) {
					t.Fatalf("%s at level %d changed %d bytes", f.Format, level, len(data))
				}
				for _, block := range f.Entries[0].Blocks {
					if !bytes.Equal(block.Head, output[:min(block.Size, inspect.HeadSize)]) {
						t.Fatalf("a block starts with %q", block.Head)
					}
					output = output[block.Size:]
				}
			}
		}
	}
}

func TestOutputIsWhatGzipAndZopfliCompressed(t *testing.T) {
	for _, line := range []string{"gzip -c -1 data", "gzip -c -9 data", "gzip -c --rsyncable data",
		"zopfli -c --i1 data", "zopfli -c --i1 --zlib data"} {
		t.Run(line, func(t *testing.T) {
			for _, data := range contents() {
				if line[0] == 'z' {
					data = data[:min(len(data), 20_000)] // zopfli is slow
				}
				folder := folderWith(t, "data", data)
				if readSound(t, tool(t, folder, nil, line)).Entries[0].Size != len(data) {
					t.Errorf("%d bytes changed", len(data))
				}
			}
		})
	}
}

func TestOurOwnGzipHasTheSizesThatItsWriterPlanned(t *testing.T) {
	text := made.Text(5000)
	file, sizes := gz.Compress(text)
	f := readSound(t, file)
	const blockHeader = 3
	want := inspect.Bits{sizes.Wrapper + sizes.Padding + blockHeader, sizes.Table - blockHeader, sizes.Message + sizes.EndMark}
	if f.Bits != want {
		t.Errorf("got %v, want %v", f.Bits, want)
	}
	for _, s := range f.Entries[0].Blocks[0].Codes[1].Symbols() {
		if s.Symbol != inspect.EndOfBlock && s.Count != bytes.Count(text, []byte{byte(s.Symbol)}) {
			t.Errorf("%+v has the wrong count", s)
		}
	}
}

func TestTheTraceIsTheRealBitsAndSpellsTheHead(t *testing.T) {
	output := made.Text(200_000)
	file := made.Gzip(output, 6)
	f := readSound(t, file)
	var bits []byte
	for _, b := range file[len(gzipHeader):] {
		for i := range 8 {
			bits = append(bits, '0'+b>>i&1)
		}
	}
	start, done := 0, 0
	for _, block := range f.Entries[0].Blocks[:2] {
		table, data := block.Trace(block.Codes[0]), block.Trace(block.Codes[1])
		text, length, spelt := slices.Clone(output[:done]), 0, ""
		for _, token := range slices.Concat(table, data) {
			spelt += token.Codeword + token.Extra
			switch {
			case token.Code.Kind == inspect.Lengths:
			case token.Code.Kind == inspect.Distances:
				for range length {
					text = append(text, text[len(text)-token.Value])
				}
			case token.Symbol < inspect.EndOfBlock:
				text = append(text, byte(token.Value))
			default:
				length = token.Value
			}
		}
		text = text[done:]
		if len(text) < 250 || !bytes.HasPrefix(block.Head, text) {
			t.Errorf("the trace spells %q", text)
		}
		if !bytes.HasPrefix(bits[start+3+5+5+block.Codes[0].TableBits:], []byte(spelt)) {
			t.Errorf("the trace's bits are not those of the block at bit %d", start)
		}
		start, done = start+block.Bits.Total(), done+block.Size
	}
}

func TestGzipMembersAndTheirNames(t *testing.T) {
	var file bytes.Buffer
	for _, name := range []string{"perché.txt", "two"} {
		w := gzip.NewWriter(&file)
		w.Name, w.Comment, w.Extra = name, "a comment", []byte("ab\x01\x00c")
		w.Write([]byte(name))
		w.Close()
	}
	f := readSound(t, file.Bytes())
	if len(f.Entries) != 2 || f.Entries[0].Name != "perché.txt" || string(output(f)) != "perché.txttwo" {
		t.Errorf("got %q from %+v", output(f), f.Entries)
	}
}

func TestFaultsInAStream(t *testing.T) {
	const fixed, dynamic, a = "1 10 ", "1 01 00000 00000 0000 ", "10010001 "
	for _, c := range []struct {
		bits   string
		cause  inspect.Cause
		offset int
	}{
		{"1 11", inspect.BadBlock, 0},
		{"1 00 00000" + strings.Repeat("0", 32), inspect.BadBlock, 5},
		{fixed + a + "11000110", inspect.BadSymbol, 1},        // 286
		{fixed + a + "0000001 11110", inspect.BadSymbol, 2},   // distance 30
		{fixed + a + "0000001 00001", inspect.BadDistance, 2}, // 2 back, after one byte
		{dynamic + "000 000 000 100 1", inspect.BadCodeword, 3},
	} {
		wantFault(t, slices.Concat([]byte(gzipHeader), packed(c.bits), make([]byte, 8)), c.cause, len(gzipHeader)+c.offset)
	}
	file := made.Gzip(made.Text(300_000), 6)
	wantFault(t, changed(file, 2, 7), inspect.UnknownMethod, 2)
	wantFault(t, changed(file, len(file)-8, 0, 0), inspect.BadChecksum, len(file)-8)
	wantFault(t, []byte("\x78\x20 with a dictionary"), inspect.NeedsDictionary, 1)
	blocks := wantFault(t, file[:len(file)*2/3], inspect.CutOff, len(file)*2/3).Entries[0].Blocks
	if last := blocks[len(blocks)-1].Codes; blocks[0].Codes[1].Partial || last[0].Partial || !last[1].Partial || !last[1].Used() {
		t.Error("a cut should keep every code, and mark those whose counting it ended")
	}
}

func TestZIPsOfGoAndOfInfoZIP(t *testing.T) {
	text, noise := made.Text(100_000), made.Noise(2000)
	check := func(t *testing.T, file []byte) {
		archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
		if err != nil {
			t.Fatal(err)
		}
		f := readSound(t, file)
		for i, entry := range archive.File {
			if f.Entries[i].Name != entry.Name || f.Entries[i].Size != int(entry.UncompressedSize64) {
				t.Errorf("%q is read as %+v", entry.Name, f.Entries[i])
			}
		}
		if len(f.Entries) != len(archive.File) {
			t.Error("the entries are not those of archive/zip")
		}
	}
	check(t, made.ZIP())
	check(t, made.ZIP(made.Entry{Name: "folder/"}, made.Entry{Name: "<b>è</b>", Data: text}, made.Entry{Name: "empty"},
		made.Entry{Name: "inner.zip", Data: made.ZIP(made.Entry{Name: "x", Data: noise}), Stored: true}))

	folder := t.TempDir()
	os.Mkdir(filepath.Join(folder, "in"), 0o755)
	os.WriteFile(filepath.Join(folder, "in", "text"), text, 0o644)
	os.WriteFile(filepath.Join(folder, "in", "noise"), noise, 0o644)
	zipped := func(t *testing.T, options string) []byte {
		out := filepath.Join(t.TempDir(), "out.zip")
		tool(t, folder, []byte("a comment\n"), "zip -q "+options+" "+out+" in in/text in/noise")
		file, _ := os.ReadFile(out)
		return file
	}
	for _, options := range []string{"-0", "-1", "-9", "-fd", "-fz", "-z", "-X"} {
		t.Run(options, func(t *testing.T) { check(t, zipped(t, options)) })
	}
	t.Run("a pipe", func(t *testing.T) { check(t, tool(t, folder, text, "zip -q - -")) })
	for options, cause := range map[string]inspect.Cause{"-P secret": inspect.Encrypted, "-Z bzip2": inspect.UnknownMethod} {
		t.Run(options, func(t *testing.T) {
			f := read(t, zipped(t, options))
			if len(f.Faults) == 0 || f.Faults[0].Cause != cause || f.Faults[0].Entry.Name != "in/text" || len(f.Entries) != 3 {
				t.Errorf("got %v", f.Faults)
			}
		})
	}
}

func TestAFaultInAZIPKeepsTheOtherEntries(t *testing.T) {
	text := made.Text(2000)
	file := made.ZIP(made.Entry{Name: "caf\x82", Data: text}, made.Entry{Name: "b", Data: text})
	const data = 30 + len("caf\x82")
	directory := bytes.Index(file, []byte("PK\x01\x02"))
	for _, f := range []*inspect.File{
		wantFault(t, changed(file, data, 7), inspect.BadBlock, data),
		wantFault(t, changed(file, directory+8, 9), inspect.Encrypted, data),
		wantFault(t, changed(file, directory+10, 14), inspect.UnknownMethod, 8),
		wantFault(t, changed(file, directory+16, 0, 0), inspect.BadChecksum, data),
		wantFault(t, changed(file, directory, 'X'), inspect.BadHeader, directory),
		wantFault(t, file[:directory], inspect.CutOff, directory),
	} {
		if len(f.Entries) != 2 || f.Entries[0].Name != "café" || f.Entries[1].Size != len(text) {
			t.Errorf("after %v, the entries are %+v", f.Faults, f.Entries)
		}
	}
	wantFault(t, changed(made.ZIP(made.Entry{Name: "a", Data: text, Stored: true}), 99, 0), inspect.BadChecksum, 30+len("a"))
	second := bytes.LastIndex(file, []byte("PK\x01\x02"))
	wantFault(t, changed(file, second+42, 0, 0), inspect.Overlap, 0)
}

func TestPNGsHoweverTheirStreamIsCut(t *testing.T) {
	const width, height = 150, 100
	for _, level := range []png.CompressionLevel{png.NoCompression, png.BestSpeed, png.DefaultCompression, png.BestCompression} {
		file := made.PNG(made.Photo(width, height), level)
		const afterHeader = 8 + 25
		var stream []byte
		for rest := file[afterHeader:]; string(rest[4:8]) == "IDAT"; {
			size := binary.BigEndian.Uint32(rest)
			stream, rest = append(stream, rest[8:8+size]...), rest[12+size:]
		}
		cut := func(stream []byte) []byte {
			out := slices.Clone(file[:afterHeader])
			for _, b := range stream {
				out = append(out, chunk("IDAT", []byte{b})...)
			}
			return append(out, file[len(file)-12:]...)
		}
		for _, file := range [][]byte{file, cut(stream)} {
			if readSound(t, file).Entries[0].Size != height*(1+3*width) {
				t.Errorf("level %d gives other pixels", level)
			}
		}
		wantFault(t, cut(changed(stream, 2, 7)), inspect.BadBlock, afterHeader+2*13+8)
	}
}

func TestABombStopsAtTheLimitInLittleMemory(t *testing.T) {
	member := made.Gzip(make([]byte, 1<<20), 9)
	bomb := bytes.Repeat(member, 4096)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f, _ := inspect.Read(bomb, inspect.Options{})
	runtime.ReadMemStats(&after)
	if len(f.Faults) != 1 || f.Faults[0].Cause != inspect.TooLarge || f.Faults[0].Offset/len(member) != inspect.MaxInflated>>20 {
		t.Errorf("got %v", f.Faults)
	}
	if used := after.TotalAlloc - before.TotalAlloc; used > 2<<20 {
		t.Errorf("it took %d bytes", used)
	}
}

func TestLimitsOnBlocksAndEntries(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes a large file to reach a limit")
	}
	blocks := append([]byte(gzipHeader), bytes.Repeat([]byte("\x00\x00\x00\xff\xff"), inspect.MaxBlocks+1)...)
	wantFault(t, blocks, inspect.TooManyBlocks, len(blocks)-5)
	member := made.Gzip(nil, 0)
	wantFault(t, bytes.Repeat(member, inspect.MaxEntries+1), inspect.TooManyEntries, inspect.MaxEntries*len(member))
	f := read(t, made.ZIP(slices.Repeat([]made.Entry{{Name: "a", Stored: true}}, inspect.MaxEntries+1)...))
	if len(f.Faults) != 1 || f.Faults[0].Cause != inspect.TooManyEntries || len(f.Entries) != inspect.MaxEntries {
		t.Errorf("got %d entries and %v", len(f.Entries), f.Faults)
	}
}

func TestABrokenTableNamesItsRule(t *testing.T) {
	// After the sizes, 3 bits give the lengths of 16, 17, 18, 0 and so on up to 1, which is the eighteenth.
	const dynamic = "1 01 00000 00000 0000 "
	onesAndSkips := "1 01 00000 00000 0111 000 000 100" + strings.Repeat(" 000", 14) + " 100 " // 1 is 0, and 18 is 1
	const skip138 = "1 1111111 "
	for _, c := range []struct {
		bits    string
		cause   inspect.Cause
		offset  int
		numbers string
	}{
		{"1 01 11111 00000 0000", inspect.TooManySymbols, 2, "literals 288 286 []"},
		{"1 01 00000 01111 0000", inspect.TooManySymbols, 2, "distances 31 30 []"},
		{dynamic + "100 100 100 000", inspect.TooManyCodewords, 3, "lengths 0 0 [1 1 1]"},
		{dynamic + "010 010 010 000", inspect.TooFewCodewords, 3, "lengths 0 0 [2 2 2]"},
		{dynamic + "000 000 000 000", inspect.TooFewCodewords, 3, "lengths 0 0 []"},
		{dynamic + "100 100 000 000 0 10", inspect.RepeatOfNothing, 4, " 4 0 []"},
		{onesAndSkips + skip138 + skip138, inspect.RunPastEnd, 10, " 138 120 []"},
		{onesAndSkips + "0 0" + skip138 + "1 1101011", inspect.NoEndOfBlock, 11, " 0 0 []"},                      // skips 118
		{onesAndSkips + "0 0" + skip138 + "1 1001011 0 0", inspect.TooManyCodewords, 11, "literals 0 0 [1 1 1]"}, // 116
	} {
		file := slices.Concat([]byte(gzipHeader), packed(c.bits), make([]byte, 8))
		fault := wantFault(t, file, c.cause, len(gzipHeader)+c.offset).Faults[0]
		lengths := slices.DeleteFunc(fault.Lengths, func(length int) bool { return length == 0 })
		if got := fmt.Sprintf("%s %d %d %v", fault.Kind, fault.Found, fault.Allowed, lengths); got != c.numbers {
			t.Errorf("%s: got %q, want %q", c.cause, got, c.numbers)
		}
	}
}

func TestARawStreamMustEndWithTheInput(t *testing.T) {
	stream := made.Deflate([]byte("abracadabra"), 9)
	if f := readSound(t, stream); f.Format != inspect.Deflate || string(output(f)) != "abracadabra" {
		t.Errorf("got %s with %q", f.Format, output(f))
	}
	for cause, data := range map[inspect.Cause][]byte{
		inspect.Leftover: append(slices.Clip(stream), 0), inspect.CutOff: stream[:len(stream)-1],
	} {
		var refusal inspect.FormatError
		if _, err := inspect.Read(data, inspect.Options{}); !errors.As(err, &refusal) || refusal.AsDeflate.Cause != cause {
			t.Errorf("got %v, want %s", err, cause)
		}
	}
}

func chunk(kind string, data []byte) []byte {
	body := append([]byte(kind), data...)
	return binary.BigEndian.AppendUint32(append(binary.BigEndian.AppendUint32(nil, uint32(len(data))), body...), crc32.ChecksumIEEE(body))
}

const pngSign = "\x89PNG\r\n\x1a\n"

// animation returns a PNG file whose frame n holds the text "frame n", the later ones in two chunks.
func animation(frames int) []byte {
	file := slices.Concat([]byte(pngSign), chunk("fcTL", nil), chunk("IDAT", zlibOf([]byte("frame 1"), 6)))
	for n := 2; n <= frames; n++ {
		stream, number := zlibOf(fmt.Append(nil, "frame ", n), 6), make([]byte, 4)
		file = slices.Concat(file, chunk("fcTL", nil),
			chunk("fdAT", slices.Concat(number, stream[:5])), chunk("fdAT", slices.Concat(number, stream[5:])))
	}
	return append(file, chunk("IEND", nil)...)
}

func TestEachFrameOfAnAnimationIsAnEntry(t *testing.T) {
	file := animation(3)
	if f := readSound(t, file); len(f.Entries) != 3 || string(output(f)) != "frame 1frame 2frame 3" {
		t.Errorf("got %q in %d entries", output(f), len(f.Entries))
	}
	for size := len(pngSign); size < len(file); size++ {
		wantFault(t, file[:size], inspect.CutOff, size)
	}
	frame := slices.Concat(chunk("fcTL", nil), chunk("IDAT", zlibOf(nil, 0)))
	many := append([]byte(pngSign), bytes.Repeat(frame, inspect.MaxEntries+1)...)
	wantFault(t, many, inspect.TooManyEntries, len(many)-len(frame)+len(chunk("fcTL", nil)))
}

func TestApplesPNGHasNoZlibWrapper(t *testing.T) {
	file := slices.Concat([]byte(pngSign), chunk("CgBI", []byte("\x50\x00\x20\x06")),
		chunk("IDAT", made.Deflate([]byte("pixels"), 6)), chunk("IEND", nil))
	if got := output(readSound(t, file)); string(got) != "pixels" {
		t.Errorf("got %q", got)
	}
}

// withUnicodePath returns an archive with the entry "a?", and a field that gives the path of a name.
func withUnicodePath(name, path string) []byte {
	field := binary.LittleEndian.AppendUint32([]byte{0x75, 0x70, byte(5 + len(path)), 0, 1}, crc32.ChecksumIEEE([]byte(name)))
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	archive.CreateHeader(&zip.FileHeader{Name: "a?", Extra: append(field, path...)})
	archive.Close()
	return file.Bytes()
}

func TestAUnicodePathNamesItsEntry(t *testing.T) {
	for _, c := range [][3]string{{"a?", "aж", "aж"}, {"an older name", "aж", "a?"}, {"a?", "a\xff", "a?"}} {
		if got := readSound(t, withUnicodePath(c[0], c[1])).Entries[0].Name; got != c[2] {
			t.Errorf("%q gives %q", c, got)
		}
	}
}

// FuzzDeflate holds the reader to compress/flate: the same streams pass, and the checksum of the output is the same.
func FuzzDeflate(f *testing.F) {
	for _, level := range []int{flate.HuffmanOnly, 0, 9} {
		for _, size := range []int{0, 20, 400} {
			f.Add(made.Deflate(made.Text(size), level))
		}
	}
	f.Fuzz(func(t *testing.T, stream []byte) {
		rest := bytes.NewReader(stream)
		want, theirs := io.ReadAll(flate.NewReader(rest))
		_, ours := inspect.Read(stream, inspect.Options{})
		if inspect.Sniff(stream) == "" && (ours == nil) != (theirs == nil && rest.Len() == 0) {
			t.Fatalf("got %v, and compress/flate %v with %d bytes left", ours, theirs, rest.Len())
		}
		if theirs == nil {
			file := slices.Concat([]byte(gzipHeader), stream[:len(stream)-rest.Len()])
			file = binary.LittleEndian.AppendUint32(file, crc32.ChecksumIEEE(want))
			readSound(t, binary.LittleEndian.AppendUint32(file, uint32(len(want))))
		}
	})
}
