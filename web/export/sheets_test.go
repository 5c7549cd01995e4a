package export_test

import (
	"errors"
	"strings"
	"testing"

	"huffman-playground/core/practice"
	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

var everyKind = "&kinds=" + link.KindsOf(practice.Kinds()...).String()

func trySheets(query, format string, key bool) (string, error) {
	state, _ := link.Parse(query)
	f, err := export.Find(export.SheetFormats, format)
	if err != nil {
		return "", err
	}
	return f.Sheets(state, key)
}

func sheets(t *testing.T, query, format string, key bool) string {
	t.Helper()
	document, err := trySheets(query, format, key)
	if err != nil {
		t.Fatal(err)
	}
	return document
}

func TestSheetsThatAreRefused(t *testing.T) {
	for _, c := range []struct {
		query, format string
		want          lang.Phrase
	}{
		{"", "pdf", lang.NoSuchFormat},
		{"sheets=0", "", lang.SheetCount},
		{"sheets=many", "", lang.SheetCount},
		{"sheets=201", "tex", lang.SheetCount},
		{"size=2", "", lang.ExerciseSize},
		{"size=13", "", lang.ExerciseSize},
		{"kind=build", "moodle", lang.QuizIsEmpty},
		{"own=1", "", lang.OwnMissing},
		{"own=1&text=aab", "qti", lang.OwnTooSmall},
		{"sheets=100&kinds=lengths&size=3", "", lang.SheetTooFew},
	} {
		document, err := trySheets(c.query, c.format, false)
		if m, is := errors.AsType[lang.Message](err); !is || m.Phrase != c.want || document != "" {
			t.Errorf("%+v gives %v", c, err)
		}
	}
}

func TestTheQuestionsFileHasNoAnswerAndNoSeed(t *testing.T) {
	for format, giveaways := range map[string]string{
		"html": `|class="codeword"|faulty|#b3261e`, "tex": `|\node[codeword]|draw=treered`,
	} {
		query := "sheets=3&seed=<secret>" + everyKind
		questions, key := sheets(t, query, format, false), sheets(t, query, format, true)
		questions += sheets(t, query+"&"+hostile, format, false)
		for giveaway := range strings.SplitSeq("secret|seed|Answer:|Merge "+giveaways, "|") {
			if strings.Contains(questions, giveaway) || !strings.Contains(key, giveaway) {
				t.Errorf("%s: %q should be in the key, and only there", format, giveaway)
			}
		}
		if strings.Contains(key, "<secret>") || format == "html" && strings.Contains(questions, "<img>") || !strings.Contains(key, "variant 3") || !strings.Contains(questions, "variant 3") {
			t.Errorf("%s: the seed or a symbol became markup, or a page is missing", format)
		}
	}
}

func TestSheetsCompile(t *testing.T) {
	// The second has the default kinds, and so one page for each variant.
	for query, pages := range map[string]string{
		"lang=it&level=3&size=12&seed=%25_$\\{🍕" + everyKind: "", "lang=it&level=3&sheets=2": "(2 pages",
		hostile + "&kinds=build,decode": "", "own=1&kinds=entropy&text=the quick brown fox jumps over the lazy dog, 1234": "",
	} {
		for name, key := range map[string]bool{"questions": false, "key": true} {
			log := mustCompile(t, "pdflatex", name, sheets(t, query, "tex", key))
			if strings.Contains(log, "Overfull") || !strings.Contains(log, pages) {
				t.Errorf("%s of %s:\n%s", name, query, log)
			}
		}
	}
}
