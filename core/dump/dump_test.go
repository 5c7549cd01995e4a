package dump

import (
	"bytes"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// samples are short and odd, long with every byte, full of repeated lines, and like the notation around them.
func samples() [][]byte {
	every := make([]byte, 256)
	for i, b := range rand.New(rand.NewPCG(1, 2)).Perm(len(every)) {
		every[i] = byte(b)
	}
	return [][]byte{
		[]byte("n\x8a\xdc"), every, slices.Concat(every[:16], make([]byte, 80), every[:5]), []byte(` b'00  |ab| \ " >x<` + "\xfe"),
	}
}

const printfInC = `#include <stdio.h>
int main(int argc, char **argv) { for (int c; (c = getchar()) != EOF;) printf(argv[2], argv[1][0] == 's' ? (signed char)c : c); }`

func TestWhatProgramsPrintIsReadBack(t *testing.T) {
	for _, program := range []string{"sh", "xxd", "hexdump", "od", "python3", "gcc"} {
		if _, err := exec.LookPath(program); err != nil && os.Getenv("CI") == "" {
			t.Skipf("needs %s", program)
		}
	}
	dir := t.TempDir()
	run := func(command string, input []byte) string {
		cmd := exec.Command("sh", "-c", command)
		cmd.Dir, cmd.Stdin, cmd.Env = dir, bytes.NewReader(input), append(os.Environ(), "LC_ALL=C")
		out, err := cmd.Output()
		if err != nil {
			t.Fatalf("%s: %v", command, err)
		}
		return string(out)
	}
	run("gcc -x c -o printf -", []byte(printfInC))
	const python = `python3 -S -c 'import sys, array, pprint; b = sys.stdin.buffer.read()
for form in b, bytearray(b), list(b), tuple(b), array.array("b", b), b.hex(), b.hex(":"), [hex(x) for x in b], [bin(x) for x in b], [f"{x:08b}" for x in b], pprint.pformat(b, width=30):
    print(form, end="\n\n")'`
	for _, data := range samples() {
		if err := os.WriteFile(filepath.Join(dir, "out.bin"), data, 0o600); err != nil {
			t.Fatal(err)
		}
		likeliest := strings.Split(strings.TrimSpace(run(python, data)), "\n\n")
		for _, command := range []string{
			"xxd", "xxd -a", "xxd -u -g1", "xxd -g4", "xxd -g8", "xxd -e", "xxd -e -a", "xxd -e -g2", "xxd -e -g8 -u", "xxd -e -g16", "xxd -e -c8",
			"xxd -p", "xxd -b", "xxd -i", "xxd -i out.bin", "hexdump", "hexdump -C", "hexdump -x",
			"od", "od -x", "od -tx1", "od -Ax -tx1z", "od -v -An -tx1", "od -tu1", "od -Ad -td1", "od -b", "od -c", "hexdump -c",
			`./printf u '%02x '`, `./printf u '%02X'`, `./printf u '0x%x, '`, `./printf u '\x%02x'`, `./printf s '%d '`, "./printf u '%u\n'",
		} {
			likeliest = append(likeliest, run(command, data))
		}
		for _, printed := range likeliest {
			if readings, err := Read(printed); err != nil || !bytes.Equal(readings[0].Bytes, data) {
				t.Errorf("%.300s\nis not read as %.20x: %v", printed, data, err)
			}
		}
		// These are other bytes too, when they are read as plain hexadecimal.
		for _, command := range []string{`./printf s '%02x '`, `./printf s '%02x'`, "od -v -An", "od -v -An -x"} {
			printed := run(command, data)
			readings, err := Read(printed)
			if !slices.ContainsFunc(readings, func(r Reading) bool { return bytes.Equal(r.Bytes, data) }) {
				t.Errorf("%.300s\nhas no reading as %.20x: %v", printed, data, err)
			}
		}
	}
}

// A reading in the other order would let a wrong output pass, so it is offered only where nothing tells.
func TestTheOrderOfXXDsGroups(t *testing.T) {
	for text, want := range map[string][]string{
		"00000000: 64636261       65                    abcde":    {"abcde"},
		"00000000: 61626364 65                          abcde":    {"abcde"},
		"00000000: 84838281       85                    .....":    {"\x81\x82\x83\x84\x85"},
		"00000000: 81828384 85                          .....":    {"\x81\x82\x83\x84\x85"},
		"00000000:     8281                             ..":       {"\x81\x82"},
		"00000000: 8182 8384                                ....": {"\x81\x82\x83\x84"},
		"00000000: 84838281                             ....":     {"\x81\x82\x83\x84", "\x84\x83\x82\x81"},
		"00000000: 64636261": {"abcd", "dcba"},
	} {
		readings, err := Read(text)
		if !slices.EqualFunc(readings, want, func(r Reading, data string) bool { return string(r.Bytes) == data }) {
			t.Errorf("%q: %v, %v, want %q", text, readings, err, want)
		}
	}
}

func TestLabelsAreLeftOut(t *testing.T) {
	for text, offsets := range map[string][]int{
		"Encoded: 6e 8a": {9, 12}, "data = b'n\\x8a'": {9, 10}, "<Buffer 6e 8a>": {8, 11}, "Uint8Array(2) [ 110, 138 ]": {16, 21},
		"[]byte{0x6e, 0x8a}": {7, 13}, "\ufeff6E-8A\r\n": {3, 6}, "[110 138]": {1, 5},
	} {
		if readings, err := Read(text); err != nil || string(readings[0].Bytes) != "n\x8a" || !slices.Equal(readings[0].At, offsets) {
			t.Errorf("%q: %v, %v", text, readings, err)
		}
	}
}

func TestAnErrorNamesThePlace(t *testing.T) {
	for text, want := range map[string]Error{
		"6e 8a zz":                        {6, "zz"},
		"6e8ad":                           {0, "6e8ad"},
		"[110, 138, 256]":                 {11, "256"},
		`b'n\x8`:                          {3, `\x8`},
		"[]":                              {0, "[]"},
		"00000000: 6e8a\n00000010: dc":    {15, "00000010"},
		"0000000 6e 8a\n*\n7fffffff dc\n": {16, "7fffffff"},
	} {
		if readings, err := Read(text); err != want {
			t.Errorf("%q: %v, %v", text, readings, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, text := range []string{"x = {0x6e, -3}", `(b'n\x8a' b"'")`, "0000000 8a6e 00dc\n*\n0000023", "00000000: 6e8a  n.", "00000000:     8a6e  n.", "0000000   n  \\0\n0000002"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		readings, err := Read(text)
		if fault, failed := err.(Error); failed == (readings != nil) || !strings.HasPrefix(text[fault.At:], fault.Text) {
			t.Fatalf("%q: %v, %v", text, readings, err)
		}
		for _, r := range readings {
			if len(r.At) != len(r.Bytes) || slices.ContainsFunc(r.At, func(at int) bool { return at >= len(text) }) {
				t.Fatalf("%q: %v", text, r)
			}
		}
	})
}
