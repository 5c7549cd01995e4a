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
	"slices"
	"strings"

	"huffman-playground/web/api"
	"huffman-playground/web/cmd/huffman/notes"
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// A request is the command line, once it is understood.
type request struct {
	argument             string // a link or a file, or "-"
	output, format, site string
	count                string // "" for the link's
	blank, key           bool
	stdin                io.Reader
	stderr               io.Writer
}

var commands = map[string]func(request) (string, error){
	"figure": onLink(figure), "analyze": onLink(analyze), "embed": onLink(embed), "sheet": onLink(sheets), "handout": onLink(handout),
	"render": render, "inspect": inspect, "quarto": quarto,
}

// onLink gives a command the state of its link.
func onLink(command func(request, link.State) (string, error)) func(request) (string, error) {
	return func(r request) (string, error) {
		state, err := r.state()
		if err != nil {
			return "", err
		}
		return command(r, state)
	}
}

// note says what the page would say of the input.
func (r request) note(language lang.Language, notices ...lang.Message) {
	for _, notice := range notices {
		if !notice.IsZero() {
			fmt.Fprintln(r.stderr, "huffman: note:", notice.In(language))
		}
	}
}

// state reads the link, or else a block from standard input.
func (r request) state() (link.State, error) {
	if r.argument != "-" {
		return notes.ReadLink(r.argument)
	}
	block, err := io.ReadAll(r.stdin)
	if err != nil {
		return link.State{}, err
	}
	block = bytes.TrimPrefix(block, []byte("\ufeff"))
	if len(bytes.TrimSpace(block)) == 0 {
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

// formatName returns the format that was asked for, by name or else by the output's extension, or "".
func (r request) formatName() string {
	return cmp.Or(r.format, strings.ToLower(strings.TrimPrefix(filepath.Ext(r.output), ".")))
}

func (r request) needSite() error {
	if r.site == "" {
		return errors.New("give the playground's address with --site URL")
	}
	return nil
}

func figure(r request, state link.State) (string, error) {
	flat := &export.Format{Key: "flat"}
	format, err := export.Find(append(slices.Clip(export.Formats), flat), r.formatName())
	if err != nil {
		return "", err
	}
	s, err := api.Screen(state)
	if err != nil {
		return "", err
	}
	r.note(state.Lang, s.Coding.Notices...)
	if format != flat {
		return format.Write(s), format.Check(s)
	}
	flattened, err := s.Whole.Flatten(s.State)
	r.note(state.Lang, flattened.Notice)
	return flattened.Whole, err // with no line break after it, since one could be a symbol
}

func handout(r request, state link.State) (string, error) {
	return api.Handout(state, r.formatName(), r.blank)
}

func analyze(r request, state link.State) (string, error) {
	result := api.Calls["analyze"](state.Pairs())
	if refusal, refused := result["error"].(string); refused {
		return "", errors.New(refusal)
	}
	state, _ = state.Shown() // the call has refused any problem
	if doubt := api.CheckTables(state); doubt != nil {
		fmt.Fprintln(r.stderr, "huffman: warning:", doubt)
	}
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(result)
	return out.String(), err
}

func embed(r request, state link.State) (string, error) {
	if err := r.needSite(); err != nil {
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
	rendered, err := notes.Render(body, r.site)
	if marked {
		rendered = append([]byte("\ufeff"), rendered...)
	}
	return string(rendered), inFile(r.argument, err)
}

func sheets(r request, state link.State) (string, error) {
	byExtension := map[string]string{"xml": export.Moodle.Key, "zip": export.Canvas.Key}
	format := cmp.Or(byExtension[r.formatName()], r.formatName())
	document, notices, err := api.Sheets(state, r.count, format, r.key)
	r.note(state.Lang, notices...)
	return document, err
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

// inspect lists the Huffman codes inside a file, or inside standard input.
func inspect(r request) (string, error) {
	input, name := r.stdin, "Standard input"
	if r.argument != "-" {
		file, err := os.Open(r.argument)
		if err != nil {
			return "", err
		}
		defer file.Close()
		if info, err := file.Stat(); err == nil && info.Size() > model.MaxFile {
			return "", lang.FileTooLong.With(r.argument, int(info.Size()))
		}
		input, name = file, r.argument
	}
	data, err := io.ReadAll(io.LimitReader(input, model.MaxFile+1))
	if err != nil {
		return "", err
	} else if len(data) > model.MaxFile {
		return "", lang.InsideTooLong.With(name)
	}
	return api.Inspect(data)
}

func filter(r request) (string, error) {
	document, err := io.ReadAll(r.stdin)
	if err != nil {
		return "", err
	}
	filtered, err := notes.Filter(document, r.format, r.site)
	return string(filtered), err
}
