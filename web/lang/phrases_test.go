package lang

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// phrasesIn returns every Phrase literal of a file by its position, including
// those whose type is implied by a slice, an array or a map around them.
func phrasesIn(files *token.FileSet, file *ast.File) map[string]Phrase {
	found := map[string]Phrase{}
	implied := map[*ast.CompositeLit]ast.Expr{}
	ast.Inspect(file, func(node ast.Node) bool {
		literal, is := node.(*ast.CompositeLit)
		if !is {
			return true
		}
		kind := literal.Type
		if kind == nil {
			kind = implied[literal]
		}
		var element ast.Expr
		switch kind := kind.(type) {
		case *ast.ArrayType:
			element = kind.Elt
		case *ast.MapType:
			element = kind.Value
		case *ast.Ident:
			if kind.Name == "Phrase" && len(literal.Elts) > 0 {
				found[files.Position(literal.Pos()).String()] = phraseOf(literal)
			}
		}
		for _, item := range literal.Elts {
			if pair, is := item.(*ast.KeyValueExpr); is {
				item = pair.Value
			}
			if inner, is := item.(*ast.CompositeLit); is {
				implied[inner] = element
			}
		}
		return true
	})
	return found
}

func phraseOf(literal *ast.CompositeLit) Phrase {
	var texts [2]string
	for i, item := range literal.Elts {
		if pair, is := item.(*ast.KeyValueExpr); is {
			i, item = slices.Index([]string{"EN", "IT"}, fmt.Sprint(pair.Key)), pair.Value
		}
		ast.Inspect(item, func(node ast.Node) bool {
			if piece, is := node.(*ast.BasicLit); is {
				text, _ := strconv.Unquote(piece.Value)
				texts[i] += text
			}
			return true
		})
	}
	return Phrase{texts[0], texts[1]}
}

var (
	slot     = regexp.MustCompile(`\{(\d)(\|[^{}|*` + "`" + `]*\|[^{}|*` + "`" + `]*)?\}`)
	styled   = regexp.MustCompile("\\*[^*`]+\\*|`[^*`]+`")
	sentence = regexp.MustCompile(`\pL{2,} \pL{2,} \pL{2,}`)
)

// arguments lists the arguments that a text writes out. Agreement is left
// aside, since the languages need it in different places.
func arguments(text string) []string {
	var used []string
	for _, match := range slot.FindAllStringSubmatch(text, -1) {
		if match[2] == "" {
			used = append(used, match[1])
		}
	}
	slices.Sort(used)
	return slices.Compact(used)
}

func lint(p Phrase) error {
	switch {
	case p.EN == "" || p.IT == "" || p.EN == p.IT && sentence.MatchString(p.EN):
		return errors.New("a translation is missing")
	case !slices.Equal(arguments(p.EN), arguments(p.IT)):
		return errors.New("the languages have different placeholders")
	}
	for _, text := range []string{p.EN, p.IT} {
		if strings.ContainsAny(styled.ReplaceAllString(slot.ReplaceAllString(text, "x"), ""), "*`") {
			return errors.New("a mark is unbalanced")
		}
		if strings.Contains(slot.ReplaceAllString(text, ""), "{") {
			return errors.New("a placeholder is malformed")
		}
	}
	return nil
}

func TestEveryPhraseIsTranslated(t *testing.T) {
	paths, _ := filepath.Glob("*.go")
	files, seen := token.NewFileSet(), map[Phrase]bool{}
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(files, path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for position, p := range phrasesIn(files, file) {
			seen[p] = true
			if err := lint(p); err != nil {
				t.Errorf("%s: %v: %q", position, err, p)
			}
		}
	}
	for _, p := range []Phrase{BadValue, Methods[1], ExampleDante.Notice, tableNotes[1]} {
		if !seen[p] {
			t.Errorf("the search missed %q", p)
		}
	}
}

func TestLintFindsFaults(t *testing.T) {
	for _, p := range []Phrase{
		{EN: "Tree"},
		{"Copy the link", "Copy the link"},
		{"{0} of {1}", "{0} di {0}"},
		{"*strong*", "*forte"},
		{"`a *b` c*", "a"},
		{"{0} {0|bit}", "{0} bit"},
		{"{name}", "{nome}"},
	} {
		if lint(p) == nil {
			t.Errorf("%q passes", p)
		}
	}
}
