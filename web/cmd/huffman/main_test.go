package main

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

func command(stdin string, args ...string) (status int, stdout, stderr string) {
	var out, complaints strings.Builder
	status = run(args, func(string) string { return "" }, strings.NewReader(stdin), &out, &complaints)
	return status, out.String(), complaints.String()
}

func TestEachCommandGivesTheSameOutputEveryTime(t *testing.T) {
	for line, part := range map[string]string{
		"--help":                                   "Usage:",
		"figure text=abracadabra":                  "<svg",
		"figure":                                   ">x<",
		"figure --format tikz text=ab":             `\begin{tikzpicture}`,
		"figure text=ab --format dot":              "digraph",
		"figure --format flat text=abracadabra":    "01a001c1d01b1r",
		"figure --format csv text=aab":             "a,2",
		"figure --format md text=aab":              "| ",
		"figure --format tex text=aab":             "tabular",
		"analyze https://a.edu/#text=aab":          `"total": "3"`,
		"embed --site https://a.edu/h text=a":      `src="https://a.edu/h/embed.js"`,
		"sheet seed=june&sheets=2&sheetformat=tex": `variant 2}`,
		"sheet --count 2 seed=june":                "<!doctype html>",
		"sheet --format moodle seed=june":          "<quiz>",
	} {
		status, out, complaints := command("\ufeffweights: x:1,y:2\r\n", strings.Fields(line)...)
		if _, again, _ := command("weights: x:1,y:2", strings.Fields(line)...); status != 0 || again != out ||
			!strings.Contains(out, part) {
			t.Errorf("%s: status %d, and %s%.300s", line, status, complaints, out)
		}
	}
}

func TestTheExtensionPicksTheFormat(t *testing.T) {
	path := filepath.Join(t.TempDir(), "tree.DOT")
	command("", "figure", "text=ab", "-o", path)
	if content, err := os.ReadFile(path); !strings.Contains(string(content), "digraph") {
		t.Errorf("got %s and %v", content, err)
	}
}

func TestAFaultIsNamedAndNothingIsWritten(t *testing.T) {
	t.Chdir(t.TempDir())
	notes := "# Codes\n\n```huffman\ntext: ab\nsetp: 1\n```\n\n```huffman\nweights: a:-1\n```\n\n```huffman\ntext: a\n"
	if err := os.WriteFile("notes.md", []byte(notes), 0o644); err != nil {
		t.Fatal(err)
	}
	for line, parts := range map[string][]string{
		"render --site https://a.edu notes.md": {`notes.md:5: "setp"`, "notes.md:8: ", "notes.md:12: the block has no closing"},
		"render notes.md":                      {"--site"},
		"figure txet=a":                        {`"txet"`},
		"figure --format gif text=a":           {"“gif”"},
		"figure":                               {"standard input is empty"},
		"sheet --count 0 seed=a":               {"200"},
		"draw":                                 {`"draw"`, "Usage:"},
	} {
		status, out, complaints := command("", strings.Fields(line)...)
		for _, part := range parts {
			if status == 0 || out != "" || !strings.Contains(complaints, part) {
				t.Errorf("%s: status %d, output %q, and no %q in %s", line, status, out, part, complaints)
			}
		}
	}
}

func TestADoubtfulTableStopsEveryOutputUntilAReadingIsChosen(t *testing.T) {
	pandoc := func(name string) string {
		return map[string]string{"PANDOC_VERSION": "3", "HUFFMAN_SITE": "https://a.edu"}[name]
	}
	try := func(line, block string) (int, string, string) {
		stdin := map[string]string{
			"render": "Text.\n\n```huffman\n" + block + "```\n",
			"docx":   `{"meta": {}, "blocks": [{"t": "CodeBlock", "c": [["", ["huffman"], []], ` + strconv.Quote(block) + `]}]}`,
		}[line]
		var out, complaints strings.Builder
		status := run(strings.Fields(line), pandoc, strings.NewReader(cmp.Or(stdin, block)), &out, &complaints)
		return status, out.String(), complaints.String()
	}
	const block = "weights:\n  x 5 1\n  y 3 2\n  z 1 4\n"
	for _, line := range []string{"figure", "figure --format flat", "handout", "embed", "render", "docx"} {
		status, out, complaints := try(line, block)
		readings := regexp.MustCompile(`read=(\S+) reads`).FindAllStringSubmatch(complaints, -1)
		if status != 1 || out != "" || len(readings) < 2 || !strings.Contains(complaints, "x: 5, y: 3") ||
			!strings.Contains(complaints, "x: 1, y: 2") || line == "render" && !strings.Contains(complaints, "<stdin>:3: ") {
			t.Fatalf("%s: status %d, and %s", line, status, complaints)
		}
		outputs := map[string]bool{}
		for _, reading := range readings {
			status, out, complaints := try(line, block+"read: "+reading[1]+"\n")
			if status != 0 || complaints != "" || outputs[out] && line != "figure --format flat" {
				t.Errorf("%s with read=%s: status %d, and %s", line, reading[1], status, complaints)
			}
			outputs[out] = true
		}
	}
	if status, out, complaints := try("analyze", block); status != 0 || !strings.Contains(out, `"doubtful": true`) ||
		!strings.Contains(complaints, "read=") {
		t.Errorf("analyze: status %d, and %s%s", status, complaints, out)
	}
}

func TestDocuments(t *testing.T) {
	for _, c := range []struct {
		args         string
		status       int
		has, hasNone string
	}{
		{"handout text=MISSISSIPPI", 0, "<strong>21 bits</strong>", "Name:"},
		{"handout --blank text=MISSISSIPPI", 0, "<code>MISSISSIPPI</code>", "21 bits"},
		{"handout --format tex text=MISSISSIPPI&lang=it", 0, `\textbf{21 bit}`, "<html"},
		{"handout text=MISSISSIPPI --format md", 0, "**21 bits**", "<html"},
		{"handout --format pdf text=ab", 1, "html, tex, md", "Problem"},
		{"handout weights=a:1,b:-2", 1, "-2", "Problem"},
		{"sheet seed=secret", 0, "variant 1", "secret"},
		{"sheet --key seed=secret", 0, "seed=secret", "note:"},
		{"sheet text=MISSISSIPPI&seed=a", 0, "own=1", "MISSISSIPPI"},
		{"sheet --key text=MISSISSIPPI&seed=a&own=1", 0, "costs 21 bits", "is not used"},
		{"sheet --format qti text=MISSISSIPPI&seed=a&own=1", 0, "imsmanifest.xml", "<html"},
		{"sheet level=1", 1, "such as seed=", "variant"},
		{"sheet --count 3 view=practice&seed=week4&kinds=total,saving", 1, "such as seed=", "variant"},
		{"sheet view=practice&sheets=2&seed=a&kinds=total", 0, "variant 2", "note:"},
	} {
		status, out, complaints := command("", strings.Fields(c.args)...)
		if all := complaints + out; status != c.status || !strings.Contains(all, c.has) || strings.Contains(all, c.hasNone) {
			t.Errorf("%s: status %d\n%.600s", c.args, status, all)
		}
	}
}
