package lang

import (
	"errors"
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

// declared returns the phrases that the English files declare, by their names.
func declared(t *testing.T) map[string]Phrase {
	names, _ := filepath.Glob("en_*.go")
	var declarations []ast.Decl
	for _, name := range names {
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		declarations = append(declarations, file.Decls...)
	}
	phrases := map[string]Phrase{}
	for _, declaration := range declarations {
		if group := declaration.(*ast.GenDecl); group.Tok == token.CONST {
			for _, spec := range group.Specs {
				ast.Inspect(spec, func(node ast.Node) bool {
					if piece, is := node.(*ast.BasicLit); is {
						text, _ := strconv.Unquote(piece.Value)
						phrases[spec.(*ast.ValueSpec).Names[0].Name] += Phrase(text)
					}
					return true
				})
			}
		}
	}
	return phrases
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

func lint(english, translated string) error {
	switch {
	case english == "" || translated == "" || english == translated && sentence.MatchString(english):
		return errors.New("a translation is missing")
	case !slices.Equal(arguments(english), arguments(translated)):
		return errors.New("the languages have different placeholders")
	}
	for _, text := range []string{english, translated} {
		if strings.ContainsAny(styled.ReplaceAllString(slot.ReplaceAllString(text, "x"), ""), "*`") {
			return errors.New("a mark is unbalanced")
		}
		if strings.Contains(slot.ReplaceAllString(text, ""), "{") {
			return errors.New("a placeholder is malformed")
		}
	}
	return nil
}

func TestEveryLanguageIsCompleteAndKeepsThePlaceholders(t *testing.T) {
	phrases := declared(t)
	for name, want := range map[string]Phrase{"BadValue": BadValue, "MustWait": MustWait, "maybeTotal": maybeTotal} {
		if phrases[name] != want {
			t.Errorf("the search missed %s", name)
		}
	}
	for _, language := range All {
		own := language.translation()
		if own.name == "" || own.point == "" || own.point == own.thousands {
			t.Errorf("%s has no name, or no marks for numbers", language)
		}
		if language == English {
			continue
		}
		for name, phrase := range phrases {
			if err := lint(string(phrase), own.phrases[phrase]); err != nil {
				t.Errorf("%s in %s: %v: %q", name, language, err, own.phrases[phrase])
			}
		}
		if len(own.phrases) != len(phrases) {
			t.Errorf("%s has %d phrases, and English %d", language, len(own.phrases), len(phrases))
		}
	}
}

func TestLintFindsFaults(t *testing.T) {
	for _, p := range [][2]string{
		{"Tree", ""},
		{"Copy the link", "Copy the link"},
		{"{0} of {1}", "{0} di {0}"},
		{"*strong*", "*forte"},
		{"`a *b` c*", "a"},
		{"{0} {0|bit}", "{0} bit"},
		{"{name}", "{nome}"},
	} {
		if lint(p[0], p[1]) == nil {
			t.Errorf("%q passes", p)
		}
	}
}

func TestSentencesFollowTheGlossary(t *testing.T) {
	shunned := map[Language]*regexp.Regexp{
		English: regexp.MustCompile(`(?i)average|frequenc|code[ -]word`),
		Italian: regexp.MustCompile(`(?i)conteggi|parol[ae] codice|probabilit`),
	}
	for name, phrase := range declared(t) {
		for language, words := range shunned {
			if word := words.FindString(phrase.In(language)); word != "" {
				t.Errorf("%s has %q in %s: see docs/contributing/glossary.md", name, word, language)
			}
		}
	}
}
