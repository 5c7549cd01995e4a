package bundle

import (
	"bytes"
	"errors"
	"fmt"
	"html/template"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	esbuild "github.com/evanw/esbuild/pkg/api"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/text"

	"huffman-playground/web/cmd/huffman/notes"
	"huffman-playground/web/lang"
)

// noLesson hides the header's link in the single file, which travels without the lesson.
const noLesson = "#lesson{display:none}"

// lessonPage is what web/site/learn/page.html is filled with.
type lessonPage struct {
	Language      lang.Language
	Others        []lang.Language
	Title         string
	Description   string // the first paragraph
	Icon          template.URL
	Style         template.CSS
	Sections      []section
	Opening, Rest template.HTML // the list of sections goes between them
}

type section struct{ ID, Title string }

// makeLessons returns the lesson in every language and its sample files, by their names, from the folder web/site/learn.
func makeLessons(root, icon string) (map[string][]byte, error) {
	folder := os.DirFS(filepath.Join(root, "web", "site", "learn"))
	shell, shellErr := template.ParseFS(folder, "page.html")
	css, readErr := fs.ReadFile(folder, "style.css")
	style, styleErr := minify(string(css), esbuild.LoaderCSS)
	samples, samplesErr := makeSamples(folder)
	if err := errors.Join(shellErr, readErr, styleErr, samplesErr); err != nil {
		return nil, err
	}
	files := maps.Clone(samples)
	for _, language := range lang.All {
		file := language.LessonFile()
		if _, err := fs.Stat(folder, string(language)+".md"); err != nil {
			language = lang.English // the lesson is not translated yet
		}
		name := string(language) + ".md"
		markdown, err := fs.ReadFile(folder, name)
		if err != nil {
			return nil, fmt.Errorf("web/site/learn: %w", err)
		}
		markdown, err = linkSamples(markdown, samples, language)
		if err != nil {
			return nil, err
		}
		page, err := readLesson(markdown)
		if err != nil {
			return nil, fmt.Errorf("web/site/learn/%s:%w", name, err)
		}
		page.Language, page.Style, page.Icon = language, template.CSS(style), template.URL(iconURL(icon))
		page.Others = slices.DeleteFunc(slices.Clone(lang.All), func(other lang.Language) bool { return other == language })
		var out bytes.Buffer
		if err := shell.Execute(&out, page); err != nil {
			return nil, err
		}
		files[file] = out.Bytes()
	}
	return files, nil
}

// readLesson turns Markdown with huffman blocks into the parts of a page that lies
// beside the playground. Headings are plain text. Their ids go by position, as in
// s6 and s14-2, so that they are the same in every language.
func readLesson(markdown []byte) (lessonPage, error) {
	var page lessonPage
	source, err := notes.Render(markdown, shellFile)
	if err != nil {
		return page, err
	}
	converter := goldmark.New(goldmark.WithExtensions(extension.Table), goldmark.WithRendererOptions(html.WithUnsafe()))
	document := converter.Parser().Parse(text.NewReader(source))
	subsections := 0
	for node := document.FirstChild(); node != nil; node = node.NextSibling() {
		if node.Kind() == ast.KindParagraph && page.Description == "" {
			page.Description = strings.Join(strings.Fields(string(node.Lines().Value(source))), " ")
		}
		heading, is := node.(*ast.Heading)
		if !is {
			continue
		}
		switch title := string(heading.Lines().Value(source)); heading.Level {
		case 1:
			page.Title = title
		case 2:
			id := "s" + strconv.Itoa(len(page.Sections)+1)
			page.Sections, subsections = append(page.Sections, section{id, title}), 0
			heading.SetAttributeString("id", id)
		default:
			subsections++
			heading.SetAttributeString("id", fmt.Sprintf("s%d-%d", len(page.Sections), subsections))
		}
	}
	var out strings.Builder
	err = converter.Renderer().Render(&out, source, document)
	opening, _, _ := strings.Cut(out.String(), "<h2")
	page.Opening, page.Rest = template.HTML(opening), template.HTML(out.String()[len(opening):])
	return page, err
}
