package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"huffman-playground/web/api"
	"huffman-playground/web/cmd/huffman/notes"
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/sheet"
)

// A request is the command line, once it is understood.
type request struct {
	argument             string // a link or a file, or "-"
	output, format, site string
	count                int
	blank                bool
	counted              bool // --count was given, and overrides the link
	stdin                io.Reader
	stderr               io.Writer
}

var commands = map[string]func(request) (string, error){
	"figure": figure, "analyze": analyze, "embed": embed, "render": render, "sheet": sheets,
	"inspect": inspect, "quarto": quarto, "handout": handout,
}

// state reads the link, or else a block from standard input, and warns of a doubtful table.
func (r request) state() (link.State, error) {
	state, err := r.readState()
	if err == nil {
		for _, doubt := range notes.Doubts(state) {
			r.warn(doubt)
		}
	}
	return state, err
}

func (r request) warn(what any) { fmt.Fprintln(r.stderr, "huffman: warning:", what) }

// note says what the page would say of the input, unless a warning has said it.
func (r request) note(state link.State, notices []lang.Message) {
	warned := strings.Join(notes.Doubts(state), " ")
	for _, notice := range notices {
		if sentence := notice.In(state.Lang); !strings.Contains(warned, sentence) {
			fmt.Fprintln(r.stderr, "huffman: note:", sentence)
		}
	}
}

func (r request) readState() (link.State, error) {
	if r.argument != "-" {
		return notes.ReadLink(r.argument)
	}
	block, err := io.ReadAll(r.stdin)
	if err != nil {
		return link.State{}, err
	}
	if block = bytes.TrimPrefix(block, []byte("\ufeff")); len(bytes.TrimSpace(block)) == 0 {
		return link.State{}, errors.New("no link was given, and standard input is empty")
	}
	state, err := notes.ReadBlock(string(block))
	return state, inFile("-", err)
}

// inFile puts a file's name before the line of each fault.
func inFile(name string, err error) error {
	if name == "-" {
		name = "<stdin>"
	}
	switch err := err.(type) {
	case notes.LineError:
		return fmt.Errorf("%s:%w", name, err)
	case interface{ Unwrap() []error }:
		var all []error
		for _, each := range err.Unwrap() {
			all = append(all, inFile(name, each))
		}
		return errors.Join(all...)
	}
	return err
}

// formatOr returns the format that was asked for: by name, or else by the output's extension.
func (r request) formatOr(usual string) string {
	return cmp.Or(r.format, strings.ToLower(strings.TrimPrefix(filepath.Ext(r.output), ".")), usual)
}

func (r request) needSite() error {
	if r.site == "" {
		return errors.New("give the playground's address with --site URL")
	}
	return nil
}

func figure(r request) (string, error) {
	name := r.formatOr("svg")
	format := export.FormatOf(name)
	if format == nil && name != "flat" {
		return "", fmt.Errorf("%q is not a format: use svg, tikz, beamer, dot, flat, csv, md, tex, picture, markdown or latex", name)
	}
	state, err := r.state()
	if err != nil {
		return "", err
	}
	s, err := api.Screen(state)
	if err != nil {
		return "", err
	}
	r.note(state, s.Coding.Notices)
	if format != nil {
		return format.Write(s), format.Check(s)
	}
	flat, err := s.Whole.Flatten(s.State)
	if !flat.Notice.IsZero() {
		r.note(state, []lang.Message{flat.Notice})
	}
	return flat.Whole, err // with no line break after it, since one could be a symbol
}

func analyze(r request) (string, error) {
	state, err := r.state()
	if err != nil {
		return "", err
	}
	result := api.Calls["analyze"](state.Pairs())
	if refusal, refused := result["error"].(string); refused {
		return "", errors.New(refusal)
	}
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err = encoder.Encode(result)
	return out.String(), err
}

func embed(r request) (string, error) {
	state, err := r.state()
	if err = cmp.Or(err, r.needSite()); err != nil {
		return "", err
	}
	snippet, err := api.Embed(state, r.site)
	return snippet + "\n", err
}

func render(r request) (string, error) {
	read := func() ([]byte, error) { return os.ReadFile(r.argument) }
	if err := r.needSite(); err != nil {
		return "", err
	} else if r.argument == "-" {
		read = func() ([]byte, error) { return io.ReadAll(r.stdin) }
	}
	markdown, err := read()
	if err != nil {
		return "", err
	}
	body, marked := bytes.CutPrefix(markdown, []byte("\ufeff"))
	rendered, doubts, err := notes.Render(body, r.site)
	for _, doubt := range doubts {
		r.warn(inFile(r.argument, doubt))
	}
	if marked {
		rendered = append([]byte("\ufeff"), rendered...)
	}
	return string(rendered), inFile(r.argument, err)
}

func sheets(r request) (string, error) {
	state, err := r.state()
	if err != nil {
		return "", err
	}
	if !r.counted {
		r.count = sheet.Count(state)
	}
	format := r.formatOr("") // or else the link's
	if format == "xml" {     // the extension of Moodle's files
		format = "moodle"
	}
	r.note(state, sheet.Notices(state))
	return sheet.Write(state, r.count, format)
}

// quarto returns a Lua filter that calls this command. Quarto looks for a filter
// in the project alone, and not on PATH.
func quarto(r request) (string, error) {
	return fmt.Sprintf(`-- Turns huffman blocks into figures. It needs the command huffman on PATH.
function Pandoc(doc)
  doc.meta["huffman-site"] = doc.meta["huffman-site"] or %q
  return pandoc.utils.run_json_filter(doc, "huffman")
end
`, r.site), r.needSite()
}

func filter(r request) (string, error) {
	document, err := io.ReadAll(r.stdin)
	if err != nil {
		return "", err
	}
	filtered, doubts, err := notes.Filter(document, r.format, r.site)
	for _, doubt := range doubts {
		r.warn(doubt)
	}
	return string(filtered), err
}
