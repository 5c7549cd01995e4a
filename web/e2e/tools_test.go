package e2e

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"encoding/xml"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp/kb"
)

// These tests follow the recipes of docs/embedding.md, in the real tools.

// A recipe is a folder with the files that a section of the manual gives.
type recipe struct {
	*Page
	dir, commands string
}

var fenced = regexp.MustCompile("(?s)\n```(\\w+)(?: title=\"(.*?)\")?\n(.*?\n)```")

// blockText is the start of a block that has not become a figure.
var blockText = regexp.MustCompile(`weights:\s+a:`)

func readRecipe(t *testing.T, heading string, tools ...string) recipe {
	t.Helper()
	r := recipe{Page: NewPage(t, Dark), dir: t.ArtifactDir()} // only mdBook follows it
	for _, tool := range tools {
		if _, err := exec.LookPath(tool); err != nil {
			Missing(t, tool)
		}
	}
	file, err := os.ReadFile(filepath.Join(Root, "docs", "embedding.md"))
	manual := strings.ReplaceAll(string(file), "https://example.edu/huffman/", r.Host.URL)
	_, section, found := strings.Cut(manual, "\n"+heading+"\n")
	if err != nil || !found {
		t.Fatalf("the manual has no %s: %v", heading, err)
	}
	_, notes, _ := strings.Cut(strings.Split(manual, "````")[1], "\n")
	r.write("notes.md", notes)
	r.write("docs/notes.md", notes)
	r.write("src/notes.md", notes)
	section, _, _ = strings.Cut(section, "\n##")
	for _, block := range fenced.FindAllStringSubmatch(section, -1) {
		if block[1] == "sh" {
			r.commands += block[3]
		} else {
			r.write(block[2], block[3])
		}
	}
	return r
}

func (r recipe) write(name, content string) {
	path := filepath.Join(r.dir, name)
	r.check(os.MkdirAll(filepath.Dir(path), 0o755))
	r.check(os.WriteFile(path, []byte(content), 0o644))
}

// installCommand builds our command, once, and returns its folder.
var installCommand = sync.OnceValues(func() (string, error) {
	bin, _ := filepath.Abs(filepath.Join(Root, ".cache", "command"))
	return bin, exec.Command("go", "build", "-o", bin+"/", Root+"/web/cmd/huffman").Run()
})

// run runs commands in the folder, with ours installed, and returns what they print.
func (r recipe) run(commands string) string {
	r.t.Helper()
	bin, err := installCommand()
	r.check(err)
	shell := exec.Command("sh", "-ec", commands)
	shell.Dir, shell.Env = r.dir, append(os.Environ(), "PATH="+bin+":"+os.Getenv("PATH"))
	output, err := shell.CombinedOutput()
	if err != nil {
		r.t.Fatalf("%s: %v\n%s", commands, err, output)
	}
	return string(output)
}

// serve returns the folder's address. The fonts and scripts that themes take from others are blocked.
func (r recipe) serve() string {
	server := httptest.NewServer(http.FileServer(http.Dir(r.dir)))
	r.t.Cleanup(server.Close)
	Call(r.Page, network.Enable, network.EnableParams{})
	Call(r.Page, network.SetBlockedURLs, network.SetBlockedURLsParams{
		URLPatterns: []*network.BlockPattern{{URLPattern: "https://*:*/*", Block: true}},
	})
	r.Tolerate("ERR_BLOCKED_BY_CLIENT", "404", "hljs is not defined", "/usr/share/javascript/")
	return server.URL + "/"
}

// wantPrinted prints the page, and looks on the paper for the tree's weights.
func (r recipe) wantPrinted() {
	r.t.Helper()
	pdf := Call(r.Page, page.PrintToPDF, page.PrintToPDFParams{PreferCSSPageSize: new(true)}).Data
	r.write("printed.pdf", string(pdf))
	r.wantTreeIn("printed.pdf")
}

func (r recipe) wantTreeIn(pdf string) (text string) {
	r.t.Helper()
	text = r.run("pdftotext " + pdf + " -")
	for _, weight := range []string{"45", "13", "12", "16"} {
		if !regexp.MustCompile(`(^|\s)`+weight+`(\s|$)`).MatchString(text) || blockText.MatchString(text) {
			r.t.Fatalf("%s has no node of weight %s:\n%s", pdf, weight, text)
		}
	}
	return text
}

// wantPictureIn looks for the tree, as well-formed SVG, in a document that is a ZIP file.
func (r recipe) wantPictureIn(document string) {
	r.t.Helper()
	archive, err := zip.OpenReader(filepath.Join(r.dir, document))
	r.check(err)
	defer archive.Close()
	for _, file := range archive.File {
		content, err := fs.ReadFile(archive, file.Name)
		if err == nil && strings.HasSuffix(file.Name, ".svg") && bytes.Contains(content, []byte(">45<")) {
			r.check(xml.Unmarshal(content, new(struct{})))
			return
		}
	}
	r.t.Errorf("%s has no picture of the tree", document)
}

// wantFigureToWorkAndPrint looks at the figure of the manual's notes.
func (r recipe) wantFigureToWorkAndPrint(theme string) {
	r.Until(`!document.querySelector("figure.huffman:not([data-live])") && document.querySelector("iframe")`)
	figure := r.Find("iframe").Frame()
	figure.Ready()
	figure.Find("html").WantAttr("data-theme", theme)
	figure.WantTotal("huffman", "224")
	figure.Until(`document.documentElement.scrollHeight <= innerHeight`)
	r.wantPrinted()
}

func TestTheManualsRecipesGiveFiguresThatWorkAndPrint(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ heading, tool, page string }{
		{"MkDocs", "mkdocs", "site/notes/"},
		{"Material for MkDocs", "mkdocs", "site/notes/"},
		{"Pandoc", "pandoc", "notes.html"},
		{"Quarto", "quarto", "notes.html"},
		{"mdBook", "mdbook", "book/notes.html"},
		{"Sphinx", "sphinx-build", "_build/"},
		{"Jupyter", "jupyter-nbconvert", "notes.html"},
	} {
		t.Run(c.heading, func(t *testing.T) {
			t.Parallel()
			r := readRecipe(t, "### "+c.heading, c.tool, "pdftotext", "pdflatex")
			if cell, err := os.ReadFile(filepath.Join(r.dir, "cell")); err == nil {
				source, _ := json.Marshal(string(cell))
				r.write("notes.ipynb", `{"nbformat": 4, "nbformat_minor": 4, "metadata": {}, "cells": [{"cell_type": "code",
					"metadata": {}, "execution_count": null, "outputs": [], "source": `+string(source)+`}]}`)
			}
			r.run(r.commands)
			if c.tool == "pandoc" {
				r.wantTreeIn("notes.pdf")
				r.wantPictureIn("notes.docx")
				r.wantPictureIn("notes.epub")
			}
			r.Visit(r.serve() + c.page)
			r.wantFigureToWorkAndPrint(map[bool]string{false: "light", true: "dark"}[c.tool == "mdbook"])
		})
	}
}

func TestTheManualsCommandsRun(t *testing.T) {
	t.Parallel()
	r := readRecipe(t, "## The command")
	output := r.run(r.commands + "cat tree.svg rendered.md exam.tex key.tex")
	for _, part := range []string{`"total"`, `<figure class="huffman"`, "</svg>", "# Prefix codes", `\end{document}`, "Answer key"} {
		if !strings.Contains(output, part) {
			t.Errorf("nothing has %s", part)
		}
	}
}

func TestBeamerHasAnOverlayForEachMerge(t *testing.T) {
	t.Parallel()
	r := readRecipe(t, "### Beamer", "pdflatex", "pdftotext", "pandoc")
	r.write("header.tex", authorsHeader)
	r.write("talk.md", "# \\course\n\n```huffman\nweights: a:45,b:13,c:12,d:16,e:9,f:5\nslide: 1\n```\n"+
		"# Tree\n\n```huffman\ntext: #1 50%_{\n```\n")
	log := r.run(r.commands + "pandoc --filter huffman -H header.tex -t beamer talk.md -o talk.tex; pdflatex talk.tex")
	if strings.Contains(log, "Overfull") {
		t.Errorf("a tree is larger than its slide:\n%s", log)
	}
	if !strings.Contains(r.wantTreeIn("talk.pdf"), "Information theory") {
		t.Error("the author's header is lost")
	}
	for pdf, want := range map[string]int{"slides.pdf": 6, "talk.pdf": 7} {
		if pages := strings.Count(r.wantTreeIn(pdf), "\f"); pages != want {
			t.Errorf("%s has %d pages, want %d", pdf, pages, want)
		}
	}
}

func TestAClickerStepsTheMergesAndThenTheDeck(t *testing.T) {
	t.Parallel()
	r := readRecipe(t, "### reveal.js", "pdftotext")
	reveal, _ := filepath.Abs(filepath.Join(Root, ".ci", "node_modules", "reveal.js"))
	if _, err := os.Stat(reveal); err != nil {
		Missing(t, "reveal.js: run npm install --prefix .ci")
	}
	r.check(os.Symlink(reveal, filepath.Join(r.dir, "reveal.js")))
	deck := r.serve() + "slides.html"
	r.Visit(deck)
	r.Find("figure.huffman[data-live]").Wait()
	figure := r.Find("iframe").Frame()
	press := func(key string, step, slide int) {
		t.Helper()
		r.Press(key)
		wantStep(figure, step)
		r.Until(`Reveal.getIndices().h === %s`, slide)
	}
	press(kb.PageDown, 1, 0)
	press(" ", 2, 0)
	r.Screenshot("slide")
	figure.Find(Button("step", "next")).Focus()
	press(kb.ArrowRight, 3, 0)
	press(kb.PageUp, 2, 0)
	press(" ", 3, 0)
	press(kb.PageDown, 4, 0)
	press(kb.PageDown, 5, 0)
	press(kb.PageDown, 5, 0) // the totals
	press(kb.PageDown, 5, 1)
	press(kb.PageUp, 5, 0) // the slide is as it was left
	press(kb.PageUp, 5, 0)
	press(kb.ArrowLeft, 4, 0)
	press(kb.PageDown, 5, 0)
	press(kb.PageDown, 5, 0)
	press(kb.PageDown, 5, 1)

	r.Visit(deck + "?print-pdf")
	r.Find(".pdf-page figure.huffman[data-ready]").Wait()
	r.wantPrinted()
}
