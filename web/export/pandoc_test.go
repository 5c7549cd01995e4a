package export_test

import (
	"bytes"
	"encoding/json"
	"os/exec"
	"strings"
	"testing"

	"huffman-playground/web/export"
)

// everyPart are figures that between them have each kind of part.
var everyPart = []string{
	"embed=1&text=«a»%25_[b]&show=input,totals,tree,steps,table,bits",
	"embed=1&view=compare&arity=3&text=mississippi&show=totals,steps,bits",
	"embed=1&view=check&weights=a:4,b:2,c:2,d:1,e:1&code=a:00,b:01,c:10,d:110,e:111",
	"slide=1&method=fgk&text=aab&show=totals,tree,steps,bits&lang=it",
}

// throughPandoc converts a document of those figures, as they are written for a format.
func throughPandoc(t *testing.T, format string, arguments ...string) string {
	t.Helper()
	run := func(input []byte, arguments ...string) []byte {
		pandoc := exec.Command("pandoc", arguments...)
		pandoc.Stdin, pandoc.Stderr = bytes.NewReader(input), t.Output()
		output, err := pandoc.Output()
		if err != nil {
			t.Fatal(err)
		}
		return output
	}
	var document map[string]any
	if err := json.Unmarshal(run(nil, "-t", "json"), &document); err != nil {
		t.Fatal(err)
	}
	var blocks []any
	for _, query := range everyPart {
		block, err := export.Pandoc(openLink(t, query), format)
		if err != nil {
			t.Fatal(err)
		}
		blocks = append(blocks, block, map[string]any{"t": "HorizontalRule"})
	}
	document["blocks"] = blocks
	input, _ := json.Marshal(document)
	return string(run(input, append([]string{"-f", "json"}, arguments...)...))
}

func TestPandocReadsEveryPart(t *testing.T) {
	needs(t, "pandoc")
	text := throughPandoc(t, "docx", "-t", "html", "--wrap=none")
	for _, want := range []string{"<table", "<img", "Huffman needs <strong>24 bits</strong>", `alt="Fixed length: 22 · Shannon: `, `colspan="5"`, "<code>«a»%_[b]</code>"} {
		if !strings.Contains(text, want) {
			t.Errorf("%s is missing", want)
		}
	}
}

func TestPandocsLaTeXCompilesAndFitsASlide(t *testing.T) {
	needs(t, "pandoc")
	for _, format := range []string{"latex", "beamer"} {
		source := throughPandoc(t, format, "-s", "-t", format, "-V", `header-includes=\usepackage{tikz}`)
		if log := mustCompile(t, "pdflatex", format, source); strings.Contains(log, `Overfull \vbox`) {
			t.Errorf("%s:\n%s", format, log)
		}
	}
}
