package tree

import (
	"slices"
	"strconv"

	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/practice"
	"huffman-playground/core/proof"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// chainPart names the disclosure of the addition chains.
const chainPart = "chain"

// chainSymbols is the most symbols whose addition chain is written out.
const chainSymbols = 32

// otherChain is a link to the textbook's weights, merged in an order that is optimal and not Huffman's.
const otherChain = view.Textbook + "&chain=5-4,2-6,1-3,7-8,0-9"

// ownMerges is the order of merges that the user chose for an addition chain.
type ownMerges struct {
	practice.Attempt
	coding *model.Coding // of the symbols in the chain
	made   [][]int       // the merges of the link that were valid
	picked []int         // for the next one, which a link holds as a last, short group
}

func ownMergesOf(s *view.Screen) *ownMerges {
	coding := s.Coding.Heaviest(chainSymbols, s.Of)
	m := &ownMerges{Attempt: practice.Start(coding.Weights, coding.Arity), coding: coding}
	for _, group := range link.Groups(s.Of.Chain) {
		next, err := m.Merge(group)
		if err != nil {
			if len(group) < m.Arity && !m.Done() {
				m.picked = slices.DeleteFunc(slices.Clone(m.Roots),
					func(root int) bool { return !slices.Contains(group, root) })
			}
			break
		}
		m.Attempt, m.made = next, append(m.made, group)
	}
	return m
}

// ofChain returns the user's merges, and a screen that names the symbols of their chain.
func ofChain(whole *view.Screen) (*view.Screen, *ownMerges) {
	s, m := *whole, ownMergesOf(whole)
	s.Coding = m.coding
	return &s, m
}

// describeChain sets Huffman's addition chain against one that the user makes.
func describeChain(whole *view.Screen) report.Part {
	s, m := ofChain(whole)
	chains := [][]huffman.Term{huffman.Chain(m.coding.Huffman.Tree)}
	said := lang.ChainPrompt.With(s.MergeSize())
	if m.Done() {
		chains = append(chains, huffman.Chain(m.Tree))
		said = chainVerdict(s, chains[1], chains[0])
	}
	sums, symbols := m.Sums(), len(whole.Coding.Symbols)
	return report.Group(
		report.Hint(lang.ChainHow.With()),
		report.If(symbols > chainSymbols, report.Hint(lang.ChainHeaviest.With(chainSymbols, symbols))),
		chainTable(whole, chains),
		report.Said(report.Say(said),
			report.If(len(sums) > 1, report.Say(lang.YourSums.With(s.Sum(sums), s.Brief(exact.Sum(sums)))))),
		terms(s, m), chainButtons(m),
	)
}

// setChain is the action that gives the chain some merges, and numbers that are picked for the next.
func setChain(name, arg string, made [][]int, picked []int) report.Action {
	if len(picked) > 0 {
		made = append(slices.Clip(made), picked)
	}
	return report.Do(name, arg, func(state *link.State) {
		state.Chain = link.WriteGroups(made)
		state.SetUnfolded(chainPart, true, false)
	})
}

func chainButtons(m *ownMerges) report.Part {
	before, started := m.made, len(m.made)+len(m.picked) > 0
	if len(m.picked) == 0 {
		before = before[:max(0, len(before)-1)]
	}
	button := func(action report.Action, label lang.Phrase) report.Part {
		return report.Button{Action: action, Label: label.With(), Look: report.Subtle}
	}
	return report.Buttons(
		button(setChain("undo-term", "", before, nil).If(started), lang.Undo),
		button(setChain("clear-chain", "", nil, nil).If(started), lang.StartAgain),
		button(report.Do("other-chain", "", view.Example{Link: otherChain}.Open), lang.ChainExample),
	)
}

// terms offers the numbers that are left to add. A press adds one to the next merge, or takes it out.
func terms(s *view.Screen, m *ownMerges) report.Part {
	row := report.Buttons()
	for _, node := range proof.LightestFirst(m.Tree, m.Roots) {
		picked := slices.DeleteFunc(slices.Clone(m.picked), func(other int) bool { return other == node })
		on := len(picked) < len(m.picked)
		if !on {
			picked = append(picked, node)
		}
		row.Parts = append(row.Parts, report.Button{Action: setChain("term", strconv.Itoa(node), m.made, picked),
			Label: lang.AsIs.With(s.Nodes(m.Tree, node)), Look: report.Toggle, On: on})
	}
	return report.If(!m.Done(), row)
}

// chainTable writes Huffman's chain and any other, each over its running totals.
func chainTable(s *view.Screen, chains [][]huffman.Term) report.Table {
	rows := [][]string{{"k"}}
	for k := range chains[0] {
		rows[0] = append(rows[0], strconv.Itoa(k+1))
	}
	for i, chain := range chains {
		terms, totals := []string{s.T([]lang.Phrase{lang.MethodHuffman, lang.YourChain}[i])}, []string{s.T(lang.FirstK)}
		for k, term := range chain {
			total := s.Brief(term.Total)
			if excess := term.Total.Sub(chains[0][k].Total); excess.Sign() > 0 {
				total += " (+" + s.Brief(excess) + ")"
			}
			terms, totals = append(terms, s.Brief(term.Value)), append(totals, total)
		}
		rows = append(rows, terms, totals)
	}
	t := report.Matrix(s.T(lang.ChainTitle), rows)
	for i, chain := range chains {
		for k, term := range chain {
			t.Rows[2*i].Cells[k+1].Marked = term.Merged
		}
	}
	return t
}

func chainVerdict(s *view.Screen, own, best []huffman.Term) lang.Message {
	last := len(own) - 1
	excess := own[last].Total.Sub(best[last].Total)
	for k := range own {
		switch {
		case own[k].Total.Equal(best[k].Total):
		case excess.Sign() == 0:
			return lang.ChainAlsoOptimal.With(k+1, s.Amount(s.Coding.Total))
		default:
			return lang.ChainCostly.With(k+1, s.Amount(excess), s.Exactly(s.Coding.Total))
		}
	}
	return lang.ChainSame.With()
}
