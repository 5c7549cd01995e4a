package sheet

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
)

func ownExam(t *testing.T, query string) *Exam {
	t.Helper()
	state, _ := link.Parse("own=1&seed=s&" + query)
	exam, err := New(state)
	if err != nil {
		t.Fatal(err)
	}
	return exam
}

func (x *Exam) facts() (lines []string) {
	for _, variant := range x.variants {
		for _, e := range variant {
			lines = append(lines, facts(e))
		}
	}
	return lines
}

func TestVariantsDealTheSameWeights(t *testing.T) {
	exam := ownExam(t, "text=MISSISSIPPI&sheets=200&level=1&kinds=build,decode,total")
	tables, messages := map[string]int{}, map[string]bool{}
	for number, variant := range exam.variants {
		build, decode, total := variant[0], variant[1], variant[2]
		table := fmt.Sprint(build.Symbols, build.Weights)
		if number == 0 && table != "[I M P S] [4 1 2 4]" || number < 12 && tables[table] > 0 ||
			fmt.Sprint(exact.Sorted(build.Weights)) != "[1 2 4 4]" || fmt.Sprint(total.Symbols, total.Weights) != table {
			t.Errorf("variant %d has %s and %v", number+1, table, total.Weights)
		}
		tables[table]++
		messages[fingerprint(decode.Problem)] = true
	}
	if len(tables) != 12 || len(messages) != 200 {
		t.Errorf("there are %d tables and %d messages", len(tables), len(messages))
	}
	if few := ownExam(t, "text=MISSISSIPPI&sheets=3&level=1&kinds=build,decode,total").facts(); !slices.Equal(few, exam.facts()[:9]) {
		t.Error("the variants depend on their number")
	}
}

// Exams that people have set depend on this digest. Never update it.
func TestSeedsKeepTheirSheetsOnATable(t *testing.T) {
	lines := slices.Concat(ownExam(t, "text=abracadabra&sheets=40"+everyKind).facts(), ownExam(t, "text=abracadabra&sheets=4&kinds=decode").facts())
	if got := digest(lines); got != "18c145b5350b" {
		t.Errorf("the digest is %s", got)
	}
}

func TestAGivenCodeDoesNotAnswerAnotherQuestion(t *testing.T) {
	for kinds, want := range map[string]int{"decode": 20, "decode,ternary": 20, "decode,average": 0} {
		huffmans := 0
		for _, variant := range ownExam(t, "weights=a:40,b:21,c:11,d:6,e:4,f:2,g:1&sheets=20&kinds="+kinds).variants {
			if huffman.CanProduce(variant[0].Code, variant[0].Weights, 2) {
				huffmans++
			}
		}
		if huffmans != want {
			t.Errorf("%s gives Huffman's code in %d variants of 20", kinds, huffmans)
		}
	}
}

func TestTheKeysLinkGivesTheExamAgain(t *testing.T) {
	for _, input := range []string{
		"text=Nel mezzo, del cammin&ignore=case&order=first&eof=1&ties=smallest&zero=heavier", "text=to be or not to be&unit=word",
		"weights=x:1/3,y:2/3&block=2", "text=città&unit=byte",
	} {
		exam := ownExam(t, input+"&sheets=3"+everyKind)
		if again := ownExam(t, exam.request.String()+"&sheets=3"); !slices.Equal(again.facts(), exam.facts()) || exam.request.Text.Set {
			t.Errorf("%s gives another exam than %s", exam.request, input)
		}
	}
}

func TestWhatTheLecturerIsTold(t *testing.T) {
	for query, want := range map[string][]lang.Phrase{
		"text=abracadabra&kinds=build,total&sheets=30":  nil,
		"text=abracadabra&kinds=build,total&sheets=31":  {lang.OwnFewDeals},
		"text=abracadabra&kinds=build,encode,lengths":   {lang.OwnNoWeights, lang.OwnOtherCode},
		"weights=a:0.5,b:0.3,c:0.1&kinds=total,average": {lang.SumNotOne, lang.OwnNeedsCounts},
		"weights=a:1,b:1,c:1&kinds=merge&sheets=2":      {lang.OwnTooAlike},
	} {
		var got []lang.Phrase
		state, _ := link.Parse("own=1&" + query)
		notices, err := Check(state)
		for _, notice := range notices {
			got = append(got, notice.Phrase)
		}
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s gives %v, %v", query, notices, err)
		}
	}
}

func TestASymbolThatAPlatformWouldMisreadGetsAStandIn(t *testing.T) {
	for query, want := range map[string]string{
		"text=abracadabra": "a b c d r", "text=Aa 2~*è": "_ 3 2 A 4 5 è", "weights=to:2,To:1,o.k.:4": "to 2 3",
	} {
		exam := ownExam(t, query+"&kinds=decode")
		e := exam.variants[0][0]
		names, standIns := typedNames(e.Coding)
		if strings.Join(names, " ") != want || slices.Equal(names, e.Symbols) != (standIns == nil) {
			t.Errorf("%s has the names %q and says %v", query, names, standIns)
		}
		var message []string
		for _, symbol := range e.Message {
			message = append(message, names[symbol])
		}
		if answers := exam.quizQuestion(e).Blanks[0].Answers; !slices.Contains(answers, report.Answer{Text: strings.Join(message, " "), Right: true}) {
			t.Errorf("%s has the answers %v for %v", query, answers, message)
		}
	}
}
