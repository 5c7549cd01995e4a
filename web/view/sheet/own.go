package sheet

import (
	"slices"
	"strconv"

	"huffman-playground/core/exact"
	"huffman-playground/core/practice"
	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/exercise"
)

// An ownTable is the input of an exam with own=1, dealt to its variants.
type ownTable struct {
	model.Source
	request link.State
	deals   [][]exact.Number // of the weights; the variants take them in turn
	suited  link.Kinds       // the kinds that use it
	notices []lang.Message
}

var (
	// givingCode are the kinds that give a code to use.
	givingCode = link.KindsOf(practice.Encode, practice.Decode)
	// askingCode are those that Huffman's binary code would answer.
	askingCode = link.KindsOf(practice.Build, practice.Total, practice.Average, practice.Saving, practice.Entropy,
		practice.IsHuffman, practice.WrongMerge)
)

// readOwn reads a request's input. Without own=1 it returns a table that suits no kind.
func readOwn(request link.State, count int) (*ownTable, error) {
	if !request.Own {
		return &ownTable{}, nil
	} else if !model.HasInput(request, nil) {
		return nil, lang.OwnMissing.With()
	}
	s, err := model.ReadSource(request, nil)
	if err != nil {
		return nil, err
	}
	if err := exercise.CheckOwn(s); err != nil {
		return nil, err
	}
	t := &ownTable{Source: s, request: request, notices: slices.Clone(s.Notices)}
	spec := exercise.SpecOf(request)
	for _, spec.Kind = range request.Kinds.List() {
		if why := exercise.Unsuited(spec, s); why.IsZero() {
			t.suited |= link.KindsOf(spec.Kind)
		} else {
			t.notices = append(t.notices, why)
		}
	}
	t.deals = practice.Deals(request.Seed+" deals", s.Weights, count)
	if len(t.deals) < count && t.suited != 0 {
		t.notices = append(t.notices, lang.OwnFewDeals.With(len(t.deals)))
	}
	if t.hidesCode() {
		t.notices = append(t.notices, lang.OwnOtherCode.With())
	}
	return t, nil
}

// hidesCode reports whether a code that one question gives must not be Huffman's, which another asks about.
func (t *ownTable) hidesCode() bool { return t.suited&givingCode != 0 && t.suited&askingCode != 0 }

// exercises returns a kind's exercise for each variant. No two have the same code and message.
func (t *ownTable) exercises(spec practice.Spec, count int) (all []*exercise.Exercise, _ error) {
	seen := map[string]bool{}
	for drawn := 0; len(all) < count; drawn++ {
		seed := t.request.Seed + " sheet " + strconv.Itoa(drawn)
		p, err := practice.OwnProblem(seed, spec, source.Alphabet{Symbols: t.Symbols, Weights: t.deals[len(all)%len(t.deals)]})
		if err != nil {
			return nil, lang.Explain(err)
		}
		if p.Message != nil && t.hidesCode() {
			p.Code = practice.AnyPrefixCode(seed+" code", p.Size)
		}
		// Even three symbols have more codes and messages than there can be variants.
		if id := fingerprint(p); p.Message == nil || !seen[id] {
			all, seen[id] = append(all, exercise.NewOwn(p, t.Source, t.request)), true
		}
	}
	return all, nil
}

// shortened returns a request that gives the same exam, with the counts of its text in place of the text.
func (t *ownTable) shortened(request link.State) link.State {
	if t.Counted {
		seed := request.Seed
		request = request.Only(^link.Input)
		request.Seed, request.EOF, request.Weights = seed, t.HasEnd, link.Typed(table.WriteWeights(t.Alphabet))
	}
	return model.AsRead(request)
}
