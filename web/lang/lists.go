package lang

// The names of the values of link keys, in the order that package link has them.
var (
	Methods = []Phrase{
		MethodHuffman, MethodFixed, MethodShannon, MethodFano, MethodCanonical, MethodLimited, MethodFGK, MethodVitter,
		MethodCumulative,
	}
	Units     = []Phrase{UnitChar, UnitCodePoint, UnitByte, UnitWord, UnitToken}
	Ties      = []Phrase{TiesOldest, TiesNewest, TiesSmallest, TiesLargest, TiesHigh, TiesLow}
	Orders    = []Phrase{OrderSorted, OrderFirst}
	Ignorable = []Phrase{IgnoreCase, IgnoreBlanks, IgnorePunctuation}
	Walks     = []Phrase{WalkPre, WalkPost}
	LeafMarks = []Phrase{LeafOne, LeafZero}
	Outputs   = []Phrase{FlatTree, FlatShape, FlatLeaves, ArrayTitle, OutputBits, OutputHex}
	Zeros     = []Phrase{ZeroLighter, ZeroHeavier}
	Panels    = []Phrase{InputTitle, TotalsTitle, TreeView, StepsTitle, TableTab, BitsPanel, AreaPanel}
)
