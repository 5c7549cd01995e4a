package lang

// Building a tree by hand.
const (
	PracticeStart Phrase = "*Build the tree yourself:* pick {0} trees to merge."
	PracticeHow   Phrase = "Click their top nodes, or use the arrow keys and Enter. In a tie, any choice is right."
	MoveRight     Phrase = "*Right:* {0} were the {1} lightest."
	PickNext      Phrase = "{0} trees are left. Pick the next ones."
	MoveWrong     Phrase = "*Not the lightest:* you merged {0}, and the {1} lightest were {2}."
	CarryOn       Phrase = "Every merge adds a digit to all that is under it, so heavy trees should wait. Undo, or " +
		"carry on and see what it costs."
	DoneGreedy    Phrase = "*Done: this is a Huffman tree,* and it costs the optimal {0}."
	DoneLucky     Phrase = "*Not greedy, and still optimal:* your tree costs {0}."
	DoneLuckyMore Phrase = "A marked merge did not take the lightest trees, but every symbol ended at a depth that " +
		"costs no more. Only the greedy rule guarantees that."
	DoneCostly     Phrase = "*Your tree costs {0},* which is {1} more than the optimal {2}."
	DoneCostlyMore Phrase = "The marked merges did not take the lightest trees. Huffman’s sums are {0} = {1}."
	Hint           Phrase = "Hint"
	YourSums       Phrase = "Your sums: {0} = *{1}*"
	SeedNote       Phrase = "Exercise {0}. Everyone with this link gets the same one."
)

// The questions.
const (
	QuestionsTitle   Phrase = "Questions on your tree"
	AskEncode        Phrase = "Encode `{0}`"
	AskDecode        Phrase = "Decode `{0}`"
	AskTotal         Phrase = "What does your code cost in all, in {0}?"
	AskFixedTotal    Phrase = "And the shortest fixed-length code, in {0}?"
	AnswerRight      Phrase = "✓ Right"
	AnswerUnfinished Phrase = "Keep going…"
)

// Practice: the finished tree, the controls and the tally.
const (
	BuiltGreedy     Phrase = "*Done: this is a Huffman tree.*"
	BuiltLucky      Phrase = "*Not greedy, and still optimal.*"
	BuiltCostly     Phrase = "*Your tree costs more than Huffman’s.*"
	BuiltCostlyMore Phrase = "The marked merges did not take the lightest trees."
	NowTheQuestions Phrase = "Now try the questions on it."
	NowTheCodewords Phrase = "Now read off its codewords, and write them as your answer."
	AllRight        Phrase = "All four answers are right. “Next exercise” has the questions that exams ask."
	NextExercise    Phrase = "Next exercise"
	CheckAnswer     Phrase = "Check"
	WorkedSolution  Phrase = "Worked solution"
	YourAnswer      Phrase = "Your answer"
	YourMerges      Phrase = "Your merges"
	TheQuestion     Phrase = "The question"
	CodewordsHint   Phrase = "a=… b=… c=…"
	ChooseExercise  Phrase = "Choose an exercise"
	TopicTrees      Phrase = "Building trees"
	TopicMessages   Phrase = "Using a code"
	TopicCosts      Phrase = "What a code costs"
	TopicCodes      Phrase = "Judging a code"
	AllKinds        Phrase = "Start with every kind in turn"
	StartTicked     Phrase = "Start with the ticked kinds"
	OwnInput        Phrase = "Use your input"
	TallyIs         Phrase = "{0} of {1} right first time"
	ScoreIs         Phrase = "{0}/{1}"
	ScoreMissed     Phrase = "to revise, {0}/{1}"
	ProgressNote    Phrase = "A kind that you miss comes back until you get it right. Scores stay on this device, " +
		"if the browser allows it."
	ClearProgress Phrase = "Clear progress"
)
