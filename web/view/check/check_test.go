package check

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/modeltest"
)

func judged(t *testing.T, query string) *Verdict {
	coding := modeltest.Open(t, query)
	v := Judge(coding)
	v.Compare(coding, modeltest.Parse(t, query))
	return v
}

func TestVerdictSaysHowACodeDiffers(t *testing.T) {
	const tied = "weights=a:1,b:1,c:2,d:2&code="
	for own, want := range map[string]Likeness{
		"a:100,b:101,c:11,d:0": OtherTies,
		"a:00,b:01,c:10,d:11":  SameCode,
		"a:01,b:00,c:10,d:11":  OtherDigits,
		"a:000,b:001,c:1,d:01": OtherTies,
	} {
		if v := judged(t, tied+own); !v.Huffman || v.Likeness != want {
			t.Errorf("%s: Huffman's is %v, and its likeness %v", own, v.Huffman, v.Likeness)
		}
	}
	const textbook = "weights=a:45,b:13,c:12,d:16,e:9,f:5&code="
	if v := judged(t, textbook+"a:0,b:101,c:100,d:111,e:1101,f:1100"); !v.Huffman || v.Likeness != SameCode {
		t.Errorf("the page's own code is not recognised: %+v", v)
	}
	if got := fmt.Sprint(Judge(modeltest.Open(t, textbook+"a:0,b:110,c:100,d:111,e:1011,f:1010")).Crossing); got != "[[12 14] [13 16]]" {
		t.Errorf("the crossing is %s", got)
	}
}

func TestTieIsNamedWithBothMerges(t *testing.T) {
	const query = "weights=a:1,b:1,c:2,d:2&code=a:100,b:101,c:11,d:0"
	coding, tie := modeltest.Open(t, query), judged(t, query).Tie
	if tie.Step != 2 || fmt.Sprint(tie.Equal) != "[2 3 4]" || coding.Tree.Path(tie.Merge) != "1" {
		t.Errorf("got %+v", tie)
	}
}

// Whatever ties a Huffman code breaks otherwise, the tie that is named is a real one.
func TestEveryNamedTieIsReal(t *testing.T) {
	r, named := rand.New(rand.NewPCG(3, 4)), 0
	for range 2000 {
		arity, alphabet := 2+r.IntN(2), source.Alphabet{}
		for i := range 3 + r.IntN(6) {
			alphabet.Symbols = append(alphabet.Symbols, string(rune('a'+i)))
			alphabet.Weights = append(alphabet.Weights, exact.Int(min(i, 1)*r.IntN(4)+1-min(i, 1)))
		}
		theirs := huffman.Build(alphabet.Weights, huffman.Options{Arity: arity, Ties: huffman.Newest}).Code()
		query := fmt.Sprintf("arity=%d&weights=%s&code=%s",
			arity, table.WriteWeights(alphabet), table.WriteCodewords(alphabet.Symbols, theirs))
		if v := judged(t, query); v.Tie != nil {
			coding, ours, tie := modeltest.Open(t, query), v.Ours, v.Tie
			untaken := slices.ContainsFunc(tie.Equal, func(node int) bool { return !slices.Contains(ours.Taken(tie.Step), node) })
			if named++; !untaken || shape(coding.Tree, tie.Merge) == shape(ours.Tree, ours.Made(tie.Step)) {
				t.Fatalf("%v as %v: %+v", alphabet, theirs, tie)
			}
		}
	}
	if named < 100 {
		t.Errorf("only %d ties were named", named)
	}
}

// In whatever order the user lists the codewords, "this page's tree" is the one that Tree shows,
// and so is the tree that the sample is compared with.
func TestPagesTreeIsThatOfTheTreeView(t *testing.T) {
	r, letters := rand.New(rand.NewPCG(19, 3)), []rune("mississippi river")
	for range 600 {
		text := make([]rune, 2+r.IntN(20))
		for i := range text {
			text[i] = letters[r.IntN(len(letters))]
		}
		state := modeltest.Parse(t, fmt.Sprintf("arity=%d&ties=%s&zero=%s&text=%s", 2+r.IntN(2),
			link.Ties[r.IntN(len(link.Ties))], link.Zeros[r.IntN(len(link.Zeros))], string(text)))
		tree, _ := model.New(state, nil)
		if r.IntN(2) == 0 {
			state.Weights, state.Text = link.Typed(table.WriteWeights(tree.Alphabet)), link.Text{}
		}
		var symbols, codewords []string
		for _, i := range r.Perm(len(tree.Symbols)) {
			symbols, codewords = append(symbols, tree.Symbols[i]), append(codewords, tree.Code[i])
		}
		sample := prepare(state, nil)
		state.Code = link.Typed(table.WriteCodewords(symbols, codewords))
		for _, checked := range []link.State{state, sample} {
			coding, err := model.New(checked, nil)
			if err != nil {
				t.Fatalf("%s: %v", checked, err)
			}
			v := Judge(coding)
			v.Compare(coding, checked)
			for i, codeword := range v.Ours.Code() {
				if want := tree.Code[slices.Index(tree.Symbols, coding.Symbols[i])]; codeword != want {
					t.Fatalf("%s: %q is %s, and %s in Tree", checked, coding.Symbols[i], codeword, want)
				}
			}
			if !v.Huffman || v.Tie != nil || checked == state && v.Likeness != SameCode {
				t.Fatalf("%s: the page's own merges are not recognised: %+v", checked, v)
			}
		}
	}
}
