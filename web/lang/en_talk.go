package lang

// A talk, and the clicker.
const (
	ShareTalk        Phrase = "Talk"
	TalkIntro        Phrase = "A talk is several screens in one link, which opens in Present."
	AddToTalk        Phrase = "Add this screen to a talk"
	TalkLink         Phrase = "Link to the talk"
	PrintTalk        Phrase = "Print the talk"
	MoveUp           Phrase = "Move up"
	MoveDown         Phrase = "Move down"
	RemoveScreen     Phrase = "Remove from the talk"
	RestoreTalk      Phrase = "Restore the talk of {0} {0|screen|screens}"
	TalkIsFull       Phrase = "A talk has at most {0} screens."
	TalkTooLong      Phrase = "With this screen, the talk would be too long for a link."
	TalkCut          Phrase = "The talk is too long, and stops at screen {0}."
	NothingToPresent Phrase = "This screen has no code to show."
	ExpectScreens    Phrase = "at most {0} screens, one to a line"
	NoSuchScreen     Phrase = "The talk has no screen {0}: its last is {1}."
	InScreen         Phrase = "Screen {0}: {1}"
	NumberedScreen   Phrase = "{0}.\u00a0{1}"
	WithDetail       Phrase = "{0} · {1}"
	StepNumber       Phrase = "from step {0}"
	ClickBack        Phrase = "Back (Page Up)"
	ClickOn          Phrase = "Onward (Page Down)"
)

// Predict, then reveal.
const (
	PredictLabel  Phrase = "Merges"
	PredictOff    Phrase = "Show each"
	PredictOn     Phrase = "Predict first"
	PredictTotal  Phrase = "What will the code cost? The total shows once the tree is whole."
	PredictAsk    Phrase = "*Merge {0} of {1}.* Which {2} trees go next? Pick them, or step on to see."
	PredictAnswer Phrase = "The {0} lightest are {1}. Together they weigh {2}."
	PredictRight  Phrase = "*Right.*"
	PredictTie    Phrase = "*Right:* {0} would do. It is a tie, and this tree takes {1}."
	PredictWrong  Phrase = "*Not quite:* {0} are not the {1} lightest. Try again."
)
