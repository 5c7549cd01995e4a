package notes

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"huffman-playground/web/api"
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// A node is an element of Pandoc's JSON document.
type node = map[string]any

// Filter is a Pandoc filter for a target format. Blocks become live figures in
// HTML, and what [export.Pandoc] makes of them in anything else. The site is the
// document's huffman-site, or else the one given.
func Filter(document []byte, format, site string) ([]byte, error) {
	var root node
	decoder := json.NewDecoder(bytes.NewReader(document))
	decoder.UseNumber()
	if err := decoder.Decode(&root); err != nil {
		return nil, fmt.Errorf("the input is not Pandoc's JSON: %w", err)
	}
	meta, is := root["meta"].(node)
	if !is {
		return nil, errors.New("the input is not Pandoc's JSON: it has no meta")
	}
	f := filter{format: format, site: cmp.Or(plainText(meta["huffman-site"]), site)}
	f.language = lang.Prefer([]string{plainText(meta["lang"])})
	f.walk(root["blocks"])
	if f.problems != nil {
		return nil, errors.Join(f.problems...)
	}
	if f.blocks > 0 && f.isTeX() {
		loadTikZ(meta)
	}
	return json.Marshal(root)
}

// loadTikZ has the document's preamble load TikZ.
func loadTikZ(meta node) {
	add := func(name, tex string) {
		all := []any{node{"t": "MetaInlines", "c": []any{node{"t": "RawInline", "c": []any{"latex", tex}}}}}
		if theirs, has := meta[name].(node); has && theirs["t"] == "MetaList" {
			all = append(all, list(theirs["c"])...)
		} else if has {
			all = append(all, theirs)
		}
		meta[name] = node{"t": "MetaList", "c": all}
	}
	add("header-includes", `\usepackage{tikz}`)
	// An author's -H replaces header-includes, and a filter cannot tell. Pandoc's templates
	// also have \PassOptionsToPackage{unicode,OPTIONS}{hyperref}, which this cuts in two.
	add("hyperrefoptions", `}{hyperref}\ifdefined\AddToHook\AddToHook{begindocument/before}{\usepackage{tikz}}\fi`+
		`\PassOptionsToPackage{`)
}

type filter struct {
	format, site string
	language     lang.Language
	blocks       int
	problems     []error
}

func (f *filter) isTeX() bool {
	return f.format == "latex" || f.format == "beamer" || f.format == "pdf"
}

func (f *filter) walk(value any) {
	element, _ := value.(node)
	parts := list(value)
	if element != nil {
		parts = []any{element["c"]}
	}
	// A code block holds [[id, classes, attributes], text].
	if c := list(element["c"]); element["t"] == "CodeBlock" && len(c) == 2 && len(list(c[0])) == 3 &&
		slices.Contains(list(list(c[0])[1]), any("huffman")) {
		id, _ := list(c[0])[0].(string)
		text, _ := c[1].(string)
		maps.Copy(element, f.replace(id, text))
		return
	}
	for _, part := range parts {
		f.walk(part)
	}
}

// replace returns what takes a block's place, and notes what is wrong with it.
func (f *filter) replace(id, block string) (figure node) {
	f.blocks++
	first, _, _ := strings.Cut(block, "\n")
	place := fmt.Sprintf("block %d, which starts %.40q", f.blocks, first) // Pandoc tells a filter of no files or lines
	state, err := ReadBlock(block)
	if err == nil {
		figure, err = f.figure(state)
	} else {
		err = fmt.Errorf("line %w", err)
	}
	if err != nil {
		f.problems = append(f.problems, fmt.Errorf("%s: %w", place, err))
	}
	if id != "" {
		return node{"t": "Div", "c": []any{[]any{id, []any{}, []any{}}, []any{figure}}}
	}
	return figure
}

func (f *filter) figure(state link.State) (node, error) {
	if f.language != lang.English {
		state.Lang = cmp.Or(state.Lang, f.language)
	}
	if slices.Contains(strings.Fields("html html4 html5 chunkedhtml revealjs slidy slideous dzslides s5"), f.format) {
		if f.site == "" {
			return nil, errors.New("live figures need the playground's address: give pandoc -M huffman-site=URL")
		}
		snippet, err := api.Embed(state, f.site)
		return node{"t": "RawBlock", "c": []any{"html", snippet}}, err
	}
	state.Embed = true // so that paper has the panels that the live figure has
	s, err := api.Screen(state)
	if err != nil {
		return nil, err
	}
	return export.Pandoc(s, f.format)
}

func list(value any) []any {
	items, _ := value.([]any)
	return items
}

// plainText returns the words of a value of the document's metadata.
func plainText(value any) (text string) {
	switch value := value.(type) {
	case string:
		return value
	case node:
		if c := list(value["c"]); value["t"] == "Link" && len(c) == 3 { // a bare address may have become one
			return plainText(c[1])
		}
		return plainText(value["c"])
	}
	for _, part := range list(value) {
		text += plainText(part)
	}
	return text
}
