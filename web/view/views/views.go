// Package views lists the page's views.
package views

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/model/memo"
	"huffman-playground/web/view"
	"huffman-playground/web/view/adaptive"
	"huffman-playground/web/view/check"
	"huffman-playground/web/view/compare"
	"huffman-playground/web/view/decode"
	"huffman-playground/web/view/practice"
	"huffman-playground/web/view/tree"
	"huffman-playground/web/view/why"
)

// All has each view under its number in a link.
var All = &view.List{
	link.TreeView:     tree.View.Complete(adaptive.Sender),
	link.DecodeView:   decode.View.Complete(adaptive.Receiver),
	link.CompareView:  compare.View.Complete(adaptive.Comparison),
	link.CheckView:    check.View.Complete(nil),
	link.WhyView:      why.View.Complete(nil),
	link.PracticeView: practice.View.Complete(nil),
}

// Screen returns what a state shows in its view. The file may be nil.
func Screen(state link.State, file *model.File, language lang.Language) *view.Screen {
	return view.NewScreen(All[state.View], state, file, language, new(memo.Cache))
}
