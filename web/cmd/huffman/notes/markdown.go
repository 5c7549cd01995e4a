package notes

import (
	"bytes"
	"regexp"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// A fence is a huffman block in Markdown.
type fence struct {
	start, end int    // from its opening mark to past its closing line
	line       int    // of its opening mark, from 1
	id, body   string // the id is that of {#id .huffman}
	margin     string // what keeps a line in the block's list, quotation or admonition
	closed     bool
}

// findFences returns the huffman blocks of Markdown whose lines end in LF or CRLF.
func findFences(markdown []byte) (fences []fence) {
	reader := goldmark.DefaultParser()
	reader.AddOptions(parser.WithBlockParsers(util.Prioritized(admonitionParser{}, 50)))
	line, counted := 1, 0
	ast.Walk(reader.Parse(text.NewReader(markdown)), func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		block, is := n.(*ast.FencedCodeBlock)
		if !is || !entering || block.Info == nil {
			return ast.WalkContinue, nil
		}
		id, ours := readInfo(string(block.Info.Segment.Value(markdown)))
		if !ours {
			return ast.WalkContinue, nil
		}
		info, body := block.Info.Segment.Start, block.Lines()
		start := len(bytes.TrimRight(bytes.TrimRight(markdown[:info], " \t"), "`~"))
		mark, last := strings.TrimSpace(string(markdown[start:info])), lineEnd(markdown, info)
		if body.Len() > 0 {
			last = body.At(body.Len() - 1).Stop
		}
		line, counted = line+bytes.Count(markdown[counted:start], []byte("\n")), start
		f := fence{start: start, end: lineEnd(markdown, last), line: line, id: id, body: string(body.Value(markdown))}
		f.margin, _, f.closed = strings.Cut(string(markdown[last:f.end]), mark)
		fences = append(fences, f)
		return ast.WalkContinue, nil
	})
	return fences
}

// lineEnd returns the place after the line that goes on at from.
func lineEnd(text []byte, from int) int {
	line, _, _ := bytes.Cut(text[from:], []byte("\n"))
	return min(from+len(line)+1, len(text))
}

// infoWord is a word or an attribute after a fence's mark, as in {#id .huffman title="a b"}.
var infoWord = regexp.MustCompile(`(?:"[^"]*"|[^\s{},])+`)

// readInfo reports whether a fence has huffman as its language or among its classes.
func readInfo(info string) (id string, ours bool) {
	for i, word := range infoWord.FindAllString(info, -1) {
		ours = ours || word == ".huffman" || i == 0 && word == "huffman"
		if name, is := strings.CutPrefix(word, "#"); is {
			id = name
		}
	}
	return id, ours
}

// An admonitionParser reads MkDocs's boxes and tabs, whose indented content
// CommonMark would take for code.
type admonitionParser struct{}

var admonitionHead = regexp.MustCompile(`^ {0,3}(!!!|\?\?\?\+?|===[!+]*) *[\w"]`)

func (admonitionParser) Trigger() []byte { return []byte("!?=") }

func (admonitionParser) Open(_ ast.Node, reader text.Reader, _ parser.Context) (ast.Node, parser.State) {
	if line, _ := reader.PeekLine(); !admonitionHead.Match(line) {
		return nil, parser.NoChildren
	}
	reader.AdvanceToEOL()
	return ast.NewBlockquote(), parser.HasChildren // any container will do
}

func (admonitionParser) Continue(_ ast.Node, reader text.Reader, _ parser.Context) parser.State {
	line, _ := reader.PeekLine()
	if util.IsBlank(line) {
		reader.AdvanceToEOL()
		return parser.Continue | parser.HasChildren
	}
	at, padding := util.IndentPosition(line, reader.LineOffset(), 4)
	if at < 0 {
		return parser.Close
	}
	reader.AdvanceAndSetPadding(at, padding)
	return parser.Continue | parser.HasChildren
}

func (admonitionParser) Close(ast.Node, text.Reader, parser.Context) {}
func (admonitionParser) CanInterruptParagraph() bool                 { return true }
func (admonitionParser) CanAcceptIndentedLine() bool                 { return false }
