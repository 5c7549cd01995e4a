// Package check is the view that judges the user's own code.
package check

import (
	"cmp"
	"strconv"
	"strings"

	"huffman-playground/core/code"
	"huffman-playground/core/huffman"
	"huffman-playground/core/table"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// View is "Check a code".
var View = &view.View{
	Title: lang.CheckView, Show: show, Prepare: prepare, Examples: examples, ChecksCode: true,
	Panels: []view.Panel{
		{Of: link.TotalsPanel, Name: lang.VerdictTitle, Area: view.Lead, Describe: describeAnswer, Needs: view.ThisInput},
		{Of: link.TreePanel, Name: lang.TreeView, Area: view.Main, Describe: describeTree},
		{Of: link.TreePanel, Name: lang.OurTree, Area: view.Main, Describe: describeOurTree, Needs: view.ThisInput},
		{Of: link.StepsPanel, Name: lang.FindingsTitle, Area: view.Side, Describe: describeFindings, Needs: view.ThisInput},
		{Of: link.TablePanel, Name: lang.TableTitle, Area: view.Main, Describe: describeTable},
		{Of: link.AllPanels, Name: lang.ReadingsTitle, Area: view.Below, Describe: describeReadings},
		{Of: link.AllPanels, Name: lang.TheoryTitle, Area: view.Below, Describe: describeFolds},
	},
	Opening: link.State{Weights: link.Typed(model.OpeningWeights), Code: link.Typed(openingCode)},
	Task:    task,
	Heights: map[link.Panels]view.Height{link.StepsPanel: {Wide: 230, Narrow: 370}},
}

// prepare fills the boxes that the link leaves out.
func prepare(state link.State, file *model.File) link.State {
	state.Left = cmp.Or(state.Left, link.Typed("{0, 01}"))
	state.Right = cmp.Or(state.Right, link.Typed("{0, 10}"))
	if !state.Code.Set {
		return withSampleCode(state, file)
	}
	return state
}

// withSampleCode gives the view something to open on: the user's own weights,
// with Huffman's code for them mirrored, as a student's answer might be.
func withSampleCode(state link.State, file *model.File) link.State {
	plain := state
	plain.Code, plain.Method, plain.HeavierZero = link.Text{}, link.Huffman, !state.HeavierZero
	coding, err := model.New(plain, file)
	if err != nil || len(coding.Symbols) == 0 || len(coding.Symbols) > model.MaxCodewords {
		state.Code.Set = true
		return state
	}
	if !state.Weights.Set || state.Block > 1 {
		state.Weights = link.Typed(table.WriteWeights(coding.Alphabet))
	}
	state.Code = link.Typed(table.WriteCodewords(coding.Symbols, coding.Code))
	state.Text, state.Block = link.Text{}, 1
	return state
}

func show(s *view.Screen) {
	view.ExplainUnused(s)
	if s.Coding.Unspelled != nil && s.Coding.OfMessage {
		s.Notices = append(s.Notices, lang.Explain(s.Coding.Unspelled))
	}
	v, scene := verdictOf(s), s.Scene(s.Coding.Tree)
	switch {
	case v.Prefix != nil:
		scene.Trace(v.Prefix.Long)
		scene.Mark(figure.Faulty, v.Prefix.Short)
	case v.Tie != nil:
		markMerge(&scene, v.Tie.Merge)
	case suggests(s) && v.Improvement.Change != huffman.Rebuild:
		markPath(&scene, v.Improvement.From)
		markPath(&scene, v.Improvement.To)
	}
	s.Draw(scene)
}

// markPath marks the node that some digits lead to, if the tree has one there.
func markPath(scene *figure.Scene, path string) {
	node := scene.Tree.Root
	for _, digit := range code.Split(path) {
		node = scene.Tree.Child(node, digit)
		if node == code.None {
			return
		}
	}
	scene.Mark(figure.Next, node)
	scene.Reveal = append(scene.Reveal, node)
}

var verdicts memo.Slot[*model.Coding, *Verdict]

func verdictOf(s *view.Screen) *Verdict {
	return verdicts.Get(s.Cache, s.Coding, func() *Verdict {
		v := Judge(s.Coding)
		v.Compare(s.Coding, s.Of) // which reads only the keys that the coding came of
		return v
	})
}

func task(s *view.Screen) []lang.Message {
	ask := []lang.Message{lang.TaskCheckCode.With()}
	if s.Coding.OfLengths {
		ask[0] = lang.AskLengths.With()
	}
	if s.Coding.Weighted {
		ask = append(ask, lang.TaskCheckCost.With())
	}
	return ask
}

func describeTree(s *view.Screen) report.Part {
	tree := s.Figure()
	if verdictOf(s).Tie != nil {
		tree.Controls = report.Say(lang.YourTree.With())
	}
	return tree
}

// describeTable has the code table where it tells more than the input does, or was asked for.
func describeTable(s *view.Screen) report.Part {
	if s.State.Show == 0 && !s.Coding.OfLengths {
		return nil
	}
	return view.CodeTableOf(s)
}

// replaceCode is an action that puts other codewords for the same symbols in the code's box.
func replaceCode(s *view.Screen, name string, codewords code.Code) report.Action {
	coding, shown := s.Coding, s.State
	return report.Do(name, "", func(state *link.State) {
		*state = state.Only(^link.Progress)
		state.Text, state.Weights, state.Block, state.Seed, state.Steer = shown.Text, shown.Weights, shown.Block, "", ""
		state.Code = link.Typed(table.WriteCodewords(coding.Symbols, codewords))
		if coding.Weighted && !coding.OfMessage && shown.Weights.Value == "" { // they were a column of the code
			state.Weights = link.Typed(table.WriteWeights(coding.Alphabet))
		}
	})
}

const openingCode = "a: 0\nb: 110\nc: 100\nd: 111\ne: 1011\nf: 1010"

var examples = []view.Example{
	{Title: lang.ExampleNotHuffman, Notice: lang.ExampleNotHuffmanNote,
		Link: view.Textbook + "&code=" + openingCode},
	{Title: lang.ExampleHasty, Notice: lang.ExampleHastyNote,
		Link: view.Textbook + "&code=a: 0\nb: 00\nc: 01\nd: 1\ne: 10\nf: 11&bits=0010"},
	{Title: lang.ExampleSuffix, Notice: lang.ExampleSuffixNote, Link: "code={0, 01, 11}"},
	{Title: lang.ExampleNeither, Notice: lang.ExampleNeitherNote, Link: "code={00, 001, 011, 01, 11}"},
	{Title: lang.ExampleWait, Notice: lang.ExampleWaitNote, Link: "code={011, 01, 11}"},
	{Title: lang.ExampleMorse, Notice: lang.ExampleMorseNote, Link: "code=" + morse() + "&bits=-.-. .- -. ."},
	{Title: lang.ExampleASCII, Notice: lang.ExampleASCIINote, Link: "code=" + ascii()},
	{Title: lang.ExampleLengths, Notice: lang.ExampleLengthsNote, Link: "lengths=a: 2\nb: 1\nc: 3\nd: 3"},
}

// morse returns the letters of ITU-R M.1677.
func morse() string {
	rows := strings.Fields(".- -... -.-. -.. . ..-. --. .... .. .--- -.- .-.. -- " +
		"-. --- .--. --.- .-. ... - ..- ...- .-- -..- -.-- --..")
	for i := range rows {
		rows[i] = string(rune('A'+i)) + ": " + rows[i]
	}
	return strings.Join(rows, "\n")
}

// ascii returns the seven-bit codewords of the capital letters.
func ascii() string {
	var rows []string
	for letter := 'A'; letter <= 'Z'; letter++ {
		rows = append(rows, string(letter)+": "+strconv.FormatInt(int64(letter), 2))
	}
	return strings.Join(rows, "\n")
}
