package e2e

// Inputs and selectors that the tests of several features share.
const (
	danteLine   = "nel mezzo del cammin di nostra vita"
	foxLine     = "the quick brown fox jumps over the lazy dog"
	sixLetters  = "weights=a:45,b:13,c:12,d:16,e:9,f:5"
	filePicker  = "input[type=file]"
	symbolCells = ".code-table tbody th"
	codeCells   = ".code-table tbody .coded"
)

// What the bare address shows.
const (
	openingText                = "abracadabra"
	openingTotal, openingFixed = "23", "33"
	openingLeaves              = 5
)

// The arguments of the action "tab".
const (
	textTab = iota
	tableTab
	fileTab
	codeTab
)

// noGliding puts nodes in their places at once, so that a test can aim at them.
var noGliding = Media("prefers-reduced-motion", "reduce")
