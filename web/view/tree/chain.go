package tree

import (
	"slices"
	"strconv"

	"huffman-playground/core/exact"
	"huffman-playground/core/huffman"
	"huffman-playground/core/practice"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// chainPart names the disclosure of the addition chains.
const chainPart = "chain"

// chainSymbols is the most symbols whose addition chain is written out.
const chainSymbols = 32

// otherChain is a link to the textbook's weights, merged in an order that is optimal and not Huffman's.
const otherChain = view.Textbook + "&chain=5-4,2-6,1-3,7-8,0-9"

// describeChain sets Huffman's addition chain against one that the user makes.
func describeChain(whole *view.Screen) report.Part {
	s := new(*whole) // which names the symbols of the chain
	s.Coding = whole.Coding.Heaviest(chainSymbols, s.Of)
	game, own := chainGame(s)
	chains := [][]huffman.Term{huffman.Chain(s.Coding.Huffman.Tree)}
	said := lang.ChainPrompt.With(view.MergeSize(s))
	if own.Done() {
		chains = append(chains, huffman.Chain(own.Tree))
		said = chainVerdict(s, chains[1], chains[0])
	}
	terms := report.Buttons()
	for _, node := range own.Tree.LightestFirst(own.Roots) {
		pick := report.Do("term", strconv.Itoa(node), func(state *link.State) { game.Pick(state, node) })
		terms.Parts = append(terms.Parts, report.Button{Action: pick,
			Label: lang.AsIs.With(s.Nodes(own.Tree, node)), Look: report.Toggle, On: slices.Contains(game.Picked, node)})
	}
	undo, restart := game.TakeBackButtons()
	example := report.Button{Action: report.Do("other-chain", "", view.Example{Link: otherChain}.Open),
		Label: lang.ChainExample.With(), Look: report.Subtle}
	sums, symbols := own.Sums(), len(whole.Coding.Symbols)
	return report.Group(
		report.Hint(lang.ChainHow.With()),
		report.If(symbols > chainSymbols, report.Hint(lang.ChainHeaviest.With(chainSymbols, symbols))),
		chainTable(s, chains),
		report.Said(report.Say(said),
			report.If(len(sums) > 1, report.Say(lang.YourSums.With(s.Sum(sums), s.Brief(exact.Sum(sums)))))),
		report.If(!own.Done(), terms), report.Buttons(undo, restart, example),
	)
}

// chainGame returns the user's own merges. A link holds the numbers picked for the next as a last, short group.
func chainGame(s *view.Screen) (view.Game, practice.Attempt) {
	groups := link.Groups(s.Of.Chain)
	game, own := view.Merging(s.Coding, groups)
	if rest := groups[len(game.Moves):]; len(rest) > 0 && len(rest[0]) < game.Size && !own.Done() {
		game.Picked = slices.DeleteFunc(slices.Clone(own.Roots), func(root int) bool { return !slices.Contains(rest[0], root) })
	}
	game.Save = func(state *link.State, moves [][]int, picked []int) {
		if len(picked) > 0 {
			moves = append(slices.Clip(moves), picked)
		}
		state.Chain = link.WriteGroups(moves)
		state.SetUnfolded(chainPart, true, false)
	}
	return game, own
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
