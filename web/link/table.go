package link

import (
	"huffman-playground/core/code"
	"huffman-playground/core/huffman"
	"huffman-playground/core/practice"
	"huffman-playground/core/source"
	"huffman-playground/web/lang"
)

// keys declares every key, in the order in which a link and the options panel have them. Typed
// text comes last, so that a link that is cut off loses the least. The default of oneOf is its
// first choice, and a number's comes after its range.
var keys = []Key{
	{Name: "embed", Role: Layout, field: flag(func(s *State) *bool { return &s.Embed })},
	{Name: "slide", Role: Layout, field: flag(func(s *State) *bool { return &s.Slide })},
	{Name: "present", Role: Layout, field: flag(func(s *State) *bool { return &s.Presenting })},
	{Name: "show", Role: Layout, field: someOf(func(s *State) *Panels { return &s.Show },
		is("input", InputPanel, lang.InputTitle),
		is("totals", TotalsPanel, lang.TotalsTitle),
		is("tree", TreePanel, lang.TreeView),
		is("steps", StepsPanel, lang.StepsTitle),
		is("table", TablePanel, lang.TableTab),
		is("bits", BitsPanel, lang.BitsPanel),
		is("area", AreaPanel, lang.AreaPanel),
	)},
	{Name: "at", Role: Layout, field: number(1, maxNumber, 0, func(s *State) *int { return &s.Showing })},
	{Name: "lang", Role: Look, field: word(lang.All, func(s *State) *lang.Language { return &s.Lang })},
	{
		Name: "theme", Role: Look, Label: lang.ThemeLabel,
		field: oneOf(func(s *State) *string { return &s.Theme },
			is("", "", lang.ThemeSystem),
			is("light", "light", lang.ThemeLight),
			is("dark", "dark", lang.ThemeDark),
		),
	},
	{Name: "view", Role: Place, field: index(Views, func(s *State) *int { return &s.View })},
	{Name: "unfold", Role: Place, field: short(func(s *State) *string { return &s.Unfold })},
	{Name: "sheets", Role: Setting, field: text(func(s *State) *Text { return &s.Sheets })},
	{Name: "sheetformat", Role: Setting, field: word(SheetFormats, func(s *State) *string { return &s.SheetFormat })},
	{
		Name: "unit", Role: Input, Label: lang.UnitLabel, Group: Common,
		applies: func(s Situation) bool { return s.countsText() || s.Tokens },
		field: unit(Value{"token", lang.UnitToken},
			is("char", source.Char, lang.UnitChar),
			is("codepoint", source.CodePoint, lang.UnitCodePoint),
			is("byte", source.Byte, lang.UnitByte),
			is("word", source.Word, lang.UnitWord),
		),
	},
	{
		Name: "arity", Role: Input, Label: lang.ArityLabel, Group: Common, offers: arities,
		field: number(2, code.MaxArity, 0, func(s *State) *int { return &s.Arity }),
	},
	{
		Name: "ties", Role: Convention, Label: lang.TiesLabel, Group: ByBook,
		applies: func(s Situation) bool { return !s.Adaptive },
		field: oneOf(func(s *State) *huffman.Ties { return &s.Ties },
			is("oldest", huffman.Oldest, lang.TiesOldest),
			is("newest", huffman.Newest, lang.TiesNewest),
			is("smallest", huffman.Smallest, lang.TiesSmallest),
			is("largest", huffman.Largest, lang.TiesLargest),
			is("high", huffman.High, lang.TiesHigh),
			is("low", huffman.Low, lang.TiesLow),
		),
	},
	{
		Name: "zero", Role: Convention, Label: lang.ZeroLabel, Group: ByBook,
		applies: func(s Situation) bool { return !s.Adaptive && (!s.OwnDigits || s.Code.Set) },
		field: oneOf(func(s *State) *bool { return &s.HeavierZero },
			is("lighter", false, lang.ZeroLighter),
			is("heavier", true, lang.ZeroHeavier),
		),
	},
	{
		Name: "order", Role: Input, Label: lang.OrderLabel, Group: ByBook,
		applies: func(s Situation) bool { return !s.Adaptive && (s.countsText() || s.Code.Set && s.Text.Value != "") },
		field: oneOf(func(s *State) *bool { return &s.FirstSeen },
			is("sorted", false, lang.OrderSorted),
			is("first", true, lang.OrderFirst),
		),
	},
	{
		Name: "ignore", Role: Input, Label: lang.IgnoreLabel, Group: ByBook, offers: ignorableSets,
		applies: func(s Situation) bool { return s.countsText() || s.Text.Value != "" },
		field:   someOf(func(s *State) *source.Ignore { return &s.Ignore }, ignorable...),
	},
	{
		Name: "eof", Role: Input, Label: lang.EndLabel, Group: ByBook,
		applies: func(s Situation) bool { return !s.Adaptive || s.EOF },
		field: oneOf(func(s *State) *bool { return &s.EOF },
			is("0", false, lang.EndNothing),
			is("1", true, lang.EndEOF),
		),
	},
	{Name: "steer", Role: Convention, field: list(func(s *State) *string { return &s.Steer })},
	{
		Name: "walk", Role: Convention, Label: lang.WalkLabel, Group: ByBook,
		applies: func(s Situation) bool { return s.Code.Flat },
		field: oneOf(func(s *State) *bool { return &s.PostOrder },
			is("pre", false, lang.WalkPre),
			is("post", true, lang.WalkPost),
		),
	},
	{
		Name: "leaf", Role: Convention, Label: lang.LeafLabel, Group: ByBook,
		applies: func(s Situation) bool { return s.Code.Flat },
		field: oneOf(func(s *State) *bool { return &s.ZeroLeaf },
			is("1", false, lang.LeafOne),
			is("0", true, lang.LeafZero),
		),
	},
	{
		Name: "method", Role: Input, Label: lang.CodeTab, Group: Common,
		applies: func(s Situation) bool { return !s.Code.Set && !s.HuffmanOnly },
		field:   methodField,
	},
	{
		Name: "limit", Role: Input, Label: lang.LimitLabel, Group: Common, offers: limits, applies: limitApplies,
		field: number(1, maxNumber, 0, func(s *State) *int { return &s.Limit }),
	},
	{
		Name: "block", Role: Input, Label: lang.BlockLabel, Group: Common,
		applies: func(s Situation) bool { return !s.Code.Set },
		field:   number(1, MaxBlock, 1, func(s *State) *int { return &s.Block }, numbered(1, MaxBlock)...),
	},
	{
		Name: "width", Role: Convention, Label: lang.MethodFixed, Group: Common,
		applies: func(s Situation) bool { return !s.HuffmanOnly && !s.ChecksCode || s.Width != 0 },
		field: number(1, MaxWidth, 0, func(s *State) *int { return &s.Width },
			Value{"", lang.WidthLeast}, Value{"7", lang.WidthASCII}, Value{"8", lang.WidthByte}, Value{"16", lang.WidthUnicode}),
	},
	{
		Name: "predict", Role: Setting, Label: lang.PredictLabel, Group: Common,
		applies: func(s Situation) bool { return s.View == TreeView && !s.Adaptive },
		field: oneOf(func(s *State) *bool { return &s.Predict },
			is("0", false, lang.PredictOff),
			is("1", true, lang.PredictOn),
		),
	},
	{Name: "step", Role: Progress, field: number(0, maxNumber, Last, func(s *State) *int { return &s.Step })},
	{Name: "open", Role: Progress, field: list(func(s *State) *string { return &s.Open })},
	{Name: "flip", Role: Progress, field: number(1, maxNumber, 0, func(s *State) *int { return &s.Flip })},
	{Name: "power", Role: Setting, field: number(0, MaxPower, 2, func(s *State) *int { return &s.Power })},
	{Name: "part", Role: Place, field: number(1, Parts, 1, func(s *State) *int { return &s.Part })},
	{Name: "own", Role: Setting, field: flag(func(s *State) *bool { return &s.Own })},
	{Name: "chain", Role: Progress, field: list(func(s *State) *string { return &s.Chain })},
	{Name: "m", Role: Setting, field: number(1, MaxM, 3, func(s *State) *int { return &s.M })},
	{Name: "seed", Role: Input, field: short(func(s *State) *string { return &s.Seed })},
	{Name: "size", Role: Input, field: number(2, practice.MaxLetters, 0, func(s *State) *int { return &s.Size })},
	{Name: "unique", Role: Input, field: flag(func(s *State) *bool { return &s.Unique })},
	{Name: "kind", Role: Setting, field: word(practice.Kinds(), func(s *State) *practice.Kind { return &s.Kind })},
	{Name: "kinds", Role: Setting, field: someOf(func(s *State) *Kinds { return &s.Kinds }, kindChoices()...)},
	{Name: "level", Role: Setting, field: number(1, practice.Levels, 2, func(s *State) *int { return &s.Level })},
	{Name: "start", Role: Progress, field: list(func(s *State) *string { return &s.Start })},
	{Name: "moves", Role: Progress, field: list(func(s *State) *string { return &s.Moves })},
	{Name: "pick", Role: Progress, field: list(func(s *State) *string { return &s.Picked })},
	{Name: "hint", Role: Progress, field: flag(func(s *State) *bool { return &s.Hint })},
	{Name: "checked", Role: Progress, field: list(func(s *State) *string { return &s.Checked })},
	{Name: "solution", Role: Progress, field: flag(func(s *State) *bool { return &s.Solution })},
	{Name: "answer1", Role: Progress, field: short(func(s *State) *string { return &s.Answers[0] })},
	{Name: "answer2", Role: Progress, field: short(func(s *State) *string { return &s.Answers[1] })},
	{Name: "answer3", Role: Progress, field: short(func(s *State) *string { return &s.Answers[2] })},
	{Name: "answer4", Role: Progress, field: short(func(s *State) *string { return &s.Answers[3] })},
	{Name: "read", Role: Input, field: tableChoices(func(s *State) *string { return &s.Weights.Choices })},
	{Name: "readcode", Role: Input, field: tableChoices(func(s *State) *string { return &s.Code.Choices })},
	{Name: "left", Role: Setting, field: text(func(s *State) *Text { return &s.Left })},
	{Name: "right", Role: Setting, field: text(func(s *State) *Text { return &s.Right })},
	{
		Name: "outputof", Role: Setting, Label: lang.OutputOfLabel,
		field: oneOf(func(s *State) *Format { return &s.OutputOf },
			is("flat", FlatTree, lang.FlatTree),
			is("shape", TreeShape, lang.FlatShape),
			is("leaves", TreeLeaves, lang.FlatLeaves),
			is("array", NodeArray, lang.ArrayTitle),
			is("bits", MessageBits, lang.OutputBits),
			is("hex", MessageBytes, lang.OutputHex),
		),
	},
	{Name: "output", Role: Setting, field: text(func(s *State) *Text { return &s.Output })},
	{Name: "kept", Role: Setting, field: text(func(s *State) *Text { return &s.Kept })},
	{Name: "book", Role: Setting, field: text(func(s *State) *Text { return &s.Book })},
	{Name: "alphabet", Role: Input, field: text(func(s *State) *Text { return &s.Alphabet })},
	{Name: "weights", Role: Input, field: text(func(s *State) *Text { return &s.Weights })},
	{Name: "code", Role: Input, field: text(func(s *State) *Text { return &s.Code })},
	{Name: "lengths", Role: Input, field: textOf(Text{OfLengths: true}, func(s *State) *Text { return &s.Code })},
	{Name: "tree", Role: Input, field: textOf(Text{Flat: true}, func(s *State) *Text { return &s.Code })},
	{Name: "bits", Role: Setting, field: text(func(s *State) *Text { return &s.Bits })},
	{Name: "text", Role: Input, field: text(func(s *State) *Text { return &s.Text })},
	{Name: "talk", Role: Layout, field: talk(func(s *State) *string { return &s.Talk })},
}

var ignorable = []choice[source.Ignore]{
	is("case", source.Case, lang.IgnoreCase),
	is("blanks", source.Blanks, lang.IgnoreBlanks),
	is("punctuation", source.Punctuation, lang.IgnorePunctuation),
}

var (
	methods     = []choice[Method]{is(Huffman.String(), Huffman, lang.MethodHuffman)}
	methodField = oneOf(methodOf, methods...)
)

func methodOf(s *State) *Method { return &s.Method }

// RegisterMethod makes a method a value of the key method. Package model, which has the methods, does so as it starts.
func RegisterMethod(method Method, title lang.Phrase) {
	if method != Huffman {
		methods = append(methods, is(method.String(), method, title))
		*methodField = *oneOf(methodOf, methods...)
	}
}
