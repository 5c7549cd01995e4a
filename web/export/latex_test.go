package export_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"huffman-playground/web/lang/label"
)

// needs skips a test that lacks a program, except in CI. Other programs are slow, so -short skips it too.
func needs(t *testing.T, program string) {
	t.Helper()
	if _, err := exec.LookPath(program); testing.Short() || err != nil && os.Getenv("CI") == "" {
		t.Skip(program + " is not installed, or not wanted")
	}
}

// compile runs a TeX engine. Under go test -artifacts, its files are kept to be looked at.
func compile(t *testing.T, engine, name, source string) (log string, err error) {
	t.Helper()
	needs(t, engine)
	if err := os.WriteFile(filepath.Join(t.ArtifactDir(), name+".tex"), []byte(source), 0o644); err != nil {
		t.Fatal(err)
	}
	command := exec.Command(engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name+".tex")
	command.Dir = t.ArtifactDir()
	output, err := command.CombinedOutput()
	return string(output), err
}

func mustCompile(t *testing.T, engine, name, source string) string {
	t.Helper()
	log, err := compile(t, engine, name, source)
	if err != nil {
		t.Fatalf("%s %s: %v\n%s", engine, name, err, log)
	}
	return log
}

func article(body string) string {
	return "\\documentclass{article}\n\\begin{document}\n" + body + "\n\\end{document}\n"
}

func needsLuaLaTeX(symbol string) bool {
	return strings.HasPrefix(label.TeXDocument("", label.TeX(symbol)), "% !TeX program = lualatex")
}

func TestPDFLaTeXSetsAllThatIsLeftToIt(t *testing.T) {
	if needsLuaLaTeX("«»‹›„‚§¶©®£€¥ªº¹²³½µ¬•†→≤≥≠ðþąęșțĉαΩ") {
		t.Error("punctuation or a Latin or Greek letter needs lualatex")
	}
	var symbols []string
	for _, symbol := range awkward {
		if !needsLuaLaTeX(label.Visible(symbol)) {
			symbols = append(symbols, symbol)
		}
	}
	body := as("tex", openSymbols(t, symbols)) + "\n" + as("tex", openLink(t, `code=a:"%25_"%0Ab:"$"%0Ac:--.`))
	for r := range rune(0x2700) {
		if !needsLuaLaTeX(string(r)) {
			body += label.TeX(string(r)) + " "
		}
	}
	// The second is as it would be without Latin Modern: LaTeX falls back on its own fonts.
	log := mustCompile(t, "pdflatex", "table", article(body+strings.ReplaceAll(body, "{lmr}", "{none}")))
	if strings.Contains(log, `Overfull \vbox`) {
		t.Error(log)
	}
}

func TestOtherScriptsAreSetOrStopLaTeX(t *testing.T) {
	needs(t, "pdftotext")
	cyrillic := openLink(t, "embed=1&text=жужжать")
	for _, format := range []string{"tikz", "beamer", "tex", "latex"} {
		if source := as(format, cyrillic); !strings.Contains(source, "ж") || strings.Contains(source, "U+0436") ||
			!strings.Contains(source, "lualatex") {
			t.Errorf("%s lacks the letter, or does not name its engine:\n%s", format, source)
		}
	}
	mustCompile(t, "lualatex", "whole", as("latex", cyrillic))
	text, err := exec.Command("pdftotext", filepath.Join(t.ArtifactDir(), "whole.pdf"), "-").Output()
	if !strings.Contains(string(text), "жужжать") {
		t.Errorf("the PDF has %q (%v)", text, err)
	}
	for _, c := range []struct{ engine, source, cause string }{
		{"pdflatex", as("latex", cyrillic), "LuaTeX is required"},
		{"pdflatex", article(as("tex", cyrillic)), "Unicode character"},
		{"lualatex", article(as("tex", cyrillic)), "Missing character"}, // the fonts of this document lack the letters
	} {
		if log, err := compile(t, c.engine, "stopped", c.source); err == nil || !strings.Contains(log, c.cause) {
			t.Errorf("%s does not stop with %q:\n%s", c.engine, c.cause, log)
		}
	}
}
