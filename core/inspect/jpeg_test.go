package inspect_test

import (
	"bytes"
	"fmt"
	"image"
	"image/jpeg"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/inspect"
	made "huffman-playground/core/inspect/inspecttest"
)

func codesOf(f *inspect.File) []*inspect.Code { return f.Entries[0].Blocks[0].Codes }

// squares returns the number of DC codewords, which is one for each square.
func squares(f *inspect.File) (n int) {
	for _, c := range codesOf(f) {
		for _, s := range c.Symbols() {
			if c.Kind == inspect.DC {
				n += s.Count
			}
		}
	}
	return n
}

func counts(c *inspect.Code) map[int]int {
	used := map[int]int{}
	for _, s := range c.Symbols() {
		if s.Count > 0 {
			used[s.Symbol] = s.Count
		}
	}
	return used
}

func ppm(width, height int) []byte {
	file := fmt.Appendf(nil, "P6 %d %d 255\n", width, height)
	for pixel := range slices.Chunk(made.Photo(width, height).Pix, 4) {
		file = append(file, pixel[:3]...)
	}
	return file
}

func TestJPEGsOfGo(t *testing.T) {
	for _, quality := range []int{1, 50, 90, 100} {
		f := readSound(t, made.JPEG(made.Photo(100, 70), quality))
		var got []string
		for _, c := range codesOf(f) {
			got = append(got, fmt.Sprint(c.Kind, c.Channels, c.Standard, c.TableBits/8))
		}
		if want := "dc[Y] true 29,ac[Y] true 179,dc[Cb Cr] true 29,ac[Cb Cr] true 179"; strings.Join(got, ",") != want {
			t.Errorf("got %q", got)
		}
		if squares(f) != 7*5*6 {
			t.Errorf("got %d squares", squares(f))
		}
	}
}

func TestAFlatGreyHasOneValueAndThenNoChange(t *testing.T) {
	black := image.NewGray(image.Rect(0, 0, 24, 8))
	f := readSound(t, made.JPEG(black, 100))
	var got []string
	for _, token := range f.Entries[0].Blocks[0].Trace(codesOf(f)[0]) {
		got = append(got, fmt.Sprintf("%s+%s=%d", token.Codeword, token.Extra, token.Value))
	}
	// The mean is 128 below the middle, and the transform multiplies by 8. The codewords are in tables K.3 and K.5.
	if want := "111111110+01111111111=-1024 1010+=0 00+=0 1010+=0 00+=0 1010+=0"; strings.Join(got, " ") != want {
		t.Errorf("got %q", got)
	}
}

func TestJPEGsOfCjpeg(t *testing.T) {
	for options, want := range map[string]int{ // the squares of 100 by 70 pixels
		"":                                7 * 5 * 6,
		"-optimize":                       7 * 5 * 6,
		"-restart 1":                      7 * 5 * 6,
		"-restart 2B -optimize":           7 * 5 * 6,
		"-quality 2":                      7 * 5 * 6, // extended sequential, for its 16-bit divisors
		"-quality 100 -sample 1x1":        13 * 9 * 3,
		"-sample 2x1":                     7 * 9 * 4,
		"-sample 4x2":                     4 * 5 * 10,
		"-sample 3x2,1x2,1x1 -restart 3B": 5 * 5 * 9,
		"-grayscale -sample 2x2":          13 * 9,
		"-rgb":                            13 * 9 * 3,
		"-optimize -scans /dev/stdin":     13*9 + 2*7*5,
	} {
		t.Run(options, func(t *testing.T) {
			folder := folderWith(t, "photo.ppm", ppm(100, 70))
			f := readSound(t, tool(t, folder, []byte("0;1;2;"), "cjpeg "+options+" photo.ppm"))
			if squares(f) != want {
				t.Errorf("got %d squares, want %d", squares(f), want)
			}
			for _, c := range codesOf(f) {
				optimized := strings.Contains(options, "-optimize")
				if c.Standard == optimized || optimized && len(counts(c)) != len(c.Symbols()) {
					t.Errorf("a table is standard unless it was optimized, and then has the symbols that occur: %v", c.Symbols())
				}
			}
		})
	}
}

func TestOtherTablesLeaveTheCountsAlone(t *testing.T) {
	file := made.JPEG(made.Photo(208, 128), 85) // whole units: jpegtran makes up its own squares past the edge
	standard := readSound(t, file)
	optimized := readSound(t, tool(t, "", file, "jpegtran -optimize"))
	for i, c := range codesOf(standard) {
		if got, want := fmt.Sprint(counts(codesOf(optimized)[i])), fmt.Sprint(counts(c)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// values returns the number of AC coefficients that are not zero. One codeword brings each, in whichever scan.
func values(f *inspect.File) (n int) {
	for _, c := range codesOf(f) {
		for symbol, count := range counts(c) {
			if c.Kind == inspect.AC && symbol%16 > 0 {
				n += count
			}
		}
	}
	return n
}

func TestProgressiveJPEGsOfJpegtran(t *testing.T) {
	const ownScans = "0:0 0 0 2; 1 2:0 0 0 0; 0:0 0 2 1; 0:0 0 1 0; 0:1 1 0 3; 0:2 63 0 3; 0:1 63 3 2; 0:1 9 2 1; " +
		"0:10 63 2 1; 0:1 63 1 0; 1:1 62 0 0; 1:63 63 0 0; 2:1 63 0 0;"
	folder := folderWith(t, "scans", []byte(ownScans))
	for _, source := range []string{"", "-quality 5", "-quality 100 -sample 1x1", "-sample 2x1", "-sample 4x2", "-sample 3x2,1x2,1x1", "-grayscale"} {
		file := tool(t, "", ppm(203, 131), "cjpeg "+source)
		for _, options := range []string{"-progressive", "-progressive -restart 1", "-progressive -restart 5B", "-scans scans"} {
			if source == "-grayscale" && options == "-scans scans" {
				continue
			}
			f := readSound(t, tool(t, folder, file, "jpegtran "+options))
			if want := values(readSound(t, file)); f.Entries[0].Blocks[0].Type != inspect.Progressive || values(f) != want {
				t.Errorf("%s %s: got %d values, want %d", source, options, values(f), want)
			}
			for _, c := range codesOf(f) {
				if len(counts(c)) != len(c.Symbols()) {
					t.Errorf("%s %s: scan %d leaves a symbol unused: %v", source, options, c.Scan, c.Symbols())
				}
			}
		}
	}
}

func TestAProgressiveTraceIsTheStartOfItsScan(t *testing.T) {
	file := tool(t, "", ppm(100, 70), "cjpeg -progressive")
	f, scans := readSound(t, file), bytes.Split(file, []byte("\xff\xda"))
	for _, c := range codesOf(f) {
		var bits, spelt string
		for _, b := range bytes.ReplaceAll(scans[c.Scan][scans[c.Scan][1]:], []byte("\xff\x00"), []byte("\xff")) {
			bits += fmt.Sprintf("%08b", b)
		}
		for _, token := range f.Entries[0].Blocks[0].Trace(c) {
			spelt += token.Codeword + token.Extra
		}
		if spelt == "" || !strings.HasPrefix(bits, spelt) {
			t.Errorf("scan %d is traced as %s", c.Scan, spelt)
		}
	}
}

func TestADamagedProgressiveJPEGStillAddsUp(t *testing.T) {
	file := tool(t, "", ppm(30, 20), "cjpeg -progressive -restart 1")
	for at := 8; at < len(file); at++ {
		wantFault(t, file[:at], inspect.CutOff, at)
		read(t, changed(file, at, file[at]^1<<(at%8)))
	}
}

// blank returns the start of a progressive picture in grey, and a scan of its AC coefficients
// in which each two bytes end 32,767 squares.
func blank(side int) (start, scan []byte) {
	start = slices.Concat([]byte("\xff\xd8\xff\xc2\x00\x0b\x08"), bytes.Repeat([]byte{byte(side >> 8), byte(side)}, 2),
		[]byte("\x01\x01\x11\x00\xff\xc4\x00\x14\x10\x00\x01"), make([]byte, 14), []byte{0xe0})
	runs := (side/8*side/8 + 32766) / 32767
	return start, append([]byte("\xff\xda\x00\x08\x01\x01\x00\x01\x3f\x00"), bytes.Repeat([]byte("\x3f\xff\x00"), runs)...)
}

func TestLimitsOnProgressivePictures(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes a large file to reach a limit")
	}
	start, scan := blank(20_000)
	wantFault(t, slices.Concat(start, scan), inspect.TooManySquares, 2)
	start, scan = blank(16_000)
	const allowed = inspect.MaxScanned / (2000 * 2000)
	wantFault(t, slices.Concat(start, bytes.Repeat(scan, 1000)), inspect.TooManyScans, len(start)+allowed*len(scan))
}

func TestEachPictureIsAnEntry(t *testing.T) {
	first, second := made.JPEG(made.Photo(40, 40), 80), made.JPEG(made.Photo(16, 8), 50)
	file := slices.Concat(first, make([]byte, 5), second, first)
	f := read(t, file)
	if len(f.Faults) > 0 || len(f.Entries) != 3 || f.Bits[inspect.Unread] != 8*5 || len(f.Trailers) != 1 {
		t.Fatalf("got %d entries, %v and %v", len(f.Entries), f.Faults, f.Trailers)
	}
	if e := f.Entries[1]; e.Width != 16 || e.Height != 8 || e.Bits != readSound(t, second).Entries[0].Bits {
		t.Errorf("the second is %+v", e)
	}
	if f := wantFault(t, file[:len(file)-9], inspect.CutOff, len(file)-9); f.Faults[0].Entry != f.Entries[2] {
		t.Error("the cut is not in the third picture")
	}
	const allowed = inspect.MaxTables / 4
	wantFault(t, bytes.Repeat(second, allowed+1), inspect.TooManyTables, allowed*len(second)+bytes.Index(second, []byte("\xff\xc4"))+4)
}

func TestJPEGsAsCamerasWriteThem(t *testing.T) {
	file := made.JPEG(made.Photo(40, 40), 80)
	tables, scan := bytes.Index(file, []byte("\xff\xc4")), bytes.Index(file, []byte("\xff\xda"))
	height := bytes.Index(file, []byte("\xff\xc0")) + 5
	thumbnail, end := made.JPEG(made.Photo(8, 8), 50), len(file)-2
	exif := append([]byte{0xff, 0xe1, byte((len(thumbnail) + 2) >> 8), byte(len(thumbnail) + 2)}, thumbnail...)
	want := readSound(t, file)
	for name, file := range map[string][]byte{
		"a thumbnail":     slices.Concat(file[:2], exif, file[2:]),
		"no tables":       slices.Concat(file[:tables], file[scan:]),
		"fill":            slices.Concat(file[:scan], []byte("\xff\xff"), file[scan:end], []byte("\x00\x00\xff"), file[end:]),
		"the height last": slices.Concat(changed(file, height, 0, 0)[:end], []byte("\xff\xdc\x00\x04\x00\x28"), file[end:]),
	} {
		f := read(t, file)
		if len(f.Faults) > 0 || len(codesOf(f)) != 4 || f.Bits[inspect.Codewords] != want.Bits[inspect.Codewords] {
			t.Errorf("%s: got %d codes, %v and %v", name, len(codesOf(f)), f.Faults, f.Bits)
		}
	}
}

func TestFaultsInAJPEG(t *testing.T) {
	file := made.JPEG(made.Photo(40, 40), 80)
	frame, tables := bytes.Index(file, []byte("\xff\xc0")), bytes.Index(file, []byte("\xff\xc4"))
	scan, end := bytes.Index(file, []byte("\xff\xda")), len(file)-2
	wantFault(t, changed(file, frame+1, 0xc9), inspect.Arithmetic, frame)
	wantFault(t, changed(file, frame+1, 0xc3), inspect.UnknownProcess, frame)
	wantFault(t, changed(file, frame+11, 0x50), inspect.BadHeader, frame)
	wantFault(t, changed(file, tables+5, 1, 3, 2), inspect.TooManyCodewords, tables+4)
	wantFault(t, changed(file, tables+21, 7), inspect.SymbolTwice, tables+4)
	wantFault(t, changed(file, tables+19, 255, 255), inspect.TablePastEnd, tables+4)
	wantFault(t, changed(file, scan+6, 0x22), inspect.NoTable, scan)
	wantFault(t, changed(file, scan+14, 0xff, 0, 0xff, 0), inspect.BadCodeword, scan+14)
	wantFault(t, slices.Concat(file[:end-40], file[end:]), inspect.EndsEarly, end-40)
	if f := read(t, slices.Concat(file[:end], []byte("more"), file[end:])); len(f.Faults) != 1 || f.Faults[0].Cause != inspect.Leftover {
		t.Errorf("got %v", f.Faults)
	}
	if ac := codesOf(wantFault(t, file[:end-40], inspect.CutOff, end-40))[1]; !ac.Partial || !ac.Used() {
		t.Error("a cut should keep the counts so far, and mark them")
	}
	many := slices.Concat(file[:2], bytes.Repeat(file[tables:scan], inspect.MaxTables/4+1))
	wantFault(t, many, inspect.TooManyTables, len(many)-(scan-tables)+4)
}

// FuzzJPEG also checks that what passes here as a whole picture has as many squares as its size needs.
func FuzzJPEG(f *testing.F) {
	f.Add(made.JPEG(made.Photo(20, 20), 30)[3:])
	f.Add(made.JPEG(image.NewGray(image.Rect(0, 0, 9, 9)), 90)[3:])
	start, scan := blank(64)
	f.Add(slices.Concat(start, scan, []byte("\xff\xd9"), start, scan)[3:])
	if _, err := exec.LookPath("cjpeg"); err == nil {
		f.Add(tool(f, "", ppm(20, 20), "cjpeg -progressive -restart 2B")[3:])
	}
	f.Fuzz(func(t *testing.T, rest []byte) {
		data := append([]byte("\xff\xd8\xff"), rest...)
		file := read(t, data)
		size, err := jpeg.DecodeConfig(bytes.NewReader(data))
		if err == nil && len(file.Faults) == 0 && file.Entries[0].Blocks[0].Type == inspect.Sequential &&
			4*64*squares(file) < size.Width*size.Height {
			t.Fatalf("%d squares for %d by %d pixels", squares(file), size.Width, size.Height)
		}
	})
}
