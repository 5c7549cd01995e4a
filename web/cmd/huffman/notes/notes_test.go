package notes_test

import (
	"bytes"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"huffman-playground/web/cmd/huffman/notes"
	"huffman-playground/web/link"
)

const site = "https://example.edu/huffman/"

// snippetOf returns what a document of one block becomes.
func snippetOf(block string) (string, error) {
	out, err := notes.Render([]byte("```huffman\n"+block+"\n```\n"), site)
	return strings.TrimSuffix(string(out), "\n"), err
}

func TestReadBlock(t *testing.T) {
	for block, want := range map[string]string{
		"text: a: b":                            "text=a: b",
		"\n\nweights:\n  a: 1\n  b: 2\nstep: 1": "weights=a: 1%0Ab: 2&step=1",
		"text: |\r\n\tone\r\n\r\n\t two\r\n":    "text=one%0A%0A two",
		"text: a\r  b\rstep: 1\r":               "text=a%0Ab&step=1",
		site + "#text=a%26b":                    "text=a%26b",
		"weights=a:1,b:2&arity=3":               "weights=a:1,b:2&arity=3",
	} {
		state, _ := link.Parse("", want)
		if got, err := notes.ReadBlock(block); err != nil || got != state {
			t.Errorf("%q: got %s and %v, want %s", block, got, err, state)
		}
	}
}

func TestRenderReplacesOnlyOurBlocks(t *testing.T) {
	snippet, _ := snippetOf("text: abc")
	for markdown, want := range map[string]string{
		"a\n\n```huffman\ntext: abc\n```\n\nb":                                           "a\n\n@\n\nb",
		"~~~ {.huffman}\r\ntext: abc\r\n~~~\r\nb":                                        "@\r\n\r\nb",
		"a\r\r```huffman\rtext: abc\r```\rb\r":                                           "a\r\r@\r\rb\r",
		"```{#fig .huffman}\ntext: abc\n```\n":                                           `<div id="fig">@</div>` + "\n",
		"``` huffman { #a.b title=\"c #d\" }\ntext: abc\n```":                            `<div id="a.b">@</div>` + "\n",
		"```{ .wide .huffman }\ntext: abc\n```\n":                                        "@\n",
		"```{huffman}\ntext: abc\n```\n":                                                 "@\n",
		"```go title=\"x .huffman\"\ntext: abc\n```\n":                                   "```go title=\"x .huffman\"\ntext: abc\n```\n",
		"!!! note\n    ```huffman\n    text: abc\n    ```\n    b\n":                      "!!! note\n    @\n\n    b\n",
		"???+ tip \"T\"\n\n\ta\n\n\t=== \"U\"\n\t\t```huffman\n\t\ttext: abc\n\t\t```\n": "???+ tip \"T\"\n\n\ta\n\n\t=== \"U\"\n\t\t@\n",
		"!!! note\n\n    a\n\nb\n\n    ```huffman\n    c\n    ```\n":                     "!!! note\n\n    a\n\nb\n\n    ```huffman\n    c\n    ```\n",
		"- ```huffman\n  text: abc\n  ```\n  b":                                          "- @\n\n  b",
		"> ```huffman\n> text: abc\n> ```\n> b":                                          "> @\n>\n> b",
		"````md\n```huffman\ntext: abc\n```\n````":                                       "````md\n```huffman\ntext: abc\n```\n````",
	} {
		got, err := notes.Render([]byte(markdown), site)
		if short := strings.ReplaceAll(string(got), snippet, "@"); err != nil || short != want {
			t.Errorf("%q: got %q and %v, want %q", markdown, short, err, want)
		}
	}
}

func TestUsersTextStaysTextInASnippet(t *testing.T) {
	snippet, err := snippetOf(`weights: "</figure><script>":1, "{{x}}*_":2`)
	if err != nil || strings.Count(snippet, "<") != 9 || strings.Contains(snippet, "{{") || strings.Contains(snippet, "\n") {
		t.Errorf("got %s and %v", snippet, err)
	}
}

func TestASnippetCarriesTheTableAsItWasRead(t *testing.T) {
	pasted, err := snippetOf("weights: |\n  | symbol | count |\n  |---|---|\n  | a | 45 |\n  | b | 13 |")
	if err != nil || !strings.Contains(pasted, `href="`+site+`#weights=a:45%0Ab:13"`) {
		t.Errorf("got %.300s and %v", pasted, err)
	}
}

// manyBlocks returns notes with so many figures.
func manyBlocks(count int) []byte {
	return []byte(strings.Repeat("Some words.\n\n```huffman\ntext: abracadabra\n```\n\n", count))
}

func TestRenderCopiesInLineWithItsInput(t *testing.T) {
	perBlock := func(count int) float64 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		notes.Render(manyBlocks(count), site)
		runtime.ReadMemStats(&after)
		return float64(after.TotalAlloc-before.TotalAlloc) / float64(count)
	}
	if few, many := perBlock(50), perBlock(300); many > 1.3*few {
		t.Errorf("a block takes %.0f bytes among 50, and %.0f among 300", few, many)
	}
}

func BenchmarkRender(b *testing.B) {
	for _, count := range []int{200, 2000} {
		b.Run(strconv.Itoa(count), func(b *testing.B) {
			for b.Loop() {
				notes.Render(manyBlocks(count), site)
			}
			b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*count), "µs/block")
		})
	}
}

func FuzzRender(f *testing.F) {
	for _, seed := range []string{"!!! a\n\t```huffman\n\ttext: a\n\t```", "> ~~~{#a .huffman}\r> text=a\r> ~~~\r", "=== \"a\""} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, markdown []byte) {
		out, err := notes.Render(markdown, site)
		if err == nil && !bytes.Contains(out, []byte("<figure")) && !bytes.Equal(out, markdown) {
			t.Errorf("with no figure, it became %q", out)
		}
	})
}

func FuzzReadBlock(f *testing.F) {
	for _, seed := range []string{"text: a\n b\nstep: 1", "#text=a", "weights: |\n\ta:1\n", "a:", " \n", "text:\x80"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, block string) {
		state, err := notes.ReadBlock(block)
		if err != nil {
			if line := err.(notes.LineError).Line; line < 1 || line > 1+strings.Count(block, "\n") {
				t.Errorf("the fault is at line %d", line)
			}
		} else if again, err := notes.ReadLink(state.At(site)); err != nil || again.String() != state.String() {
			t.Errorf("its link %s reads as %s, with %v", state, again, err)
		}
	})
}
