package lang

// The kinds and levels of exam questions.
const (
	KindBuild     Phrase = "Build the tree"
	KindEncode    Phrase = "Encode a message"
	KindDecode    Phrase = "Decode a message"
	KindTotal     Phrase = "Total length"
	KindAverage   Phrase = "Mean length"
	KindSaving    Phrase = "Saving on fixed length"
	KindPrefix    Phrase = "Prefix-free or not"
	KindDecodable Phrase = "Decodable or not"
	KindLengths   Phrase = "Possible lengths"
	KindHuffman   Phrase = "Huffman code or not"
	KindMerge     Phrase = "The wrong merge"
	KindTernary   Phrase = "Ternary code"
	KindEntropy   Phrase = "Entropy and efficiency"
	LevelLabel    Phrase = "Level"
	LevelEasy     Phrase = "Easy"
	LevelStandard Phrase = "Standard"
	LevelHard     Phrase = "Hard"
	ExerciseSize  Phrase = "An exam question has from {0} to {1} symbols, and `size` asks for {2}."
)

// What an exam question gives.
const (
	TaskCounts        Phrase = "The symbols of a message occur this many times."
	TaskProbabilities Phrase = "A source sends its symbols with these probabilities."
	TaskWeights       Phrase = "A source sends its symbols in proportion to these weights."
	TaskPrefixCode    Phrase = "Here is a binary prefix code."
	TaskCode          Phrase = "Here is a binary code."
	TaskTree          Phrase = "The figure shows the tree of a binary prefix code."
	TaskLengths       Phrase = "Each symbol is to have a codeword of this length."
	TaskCountsAndCode Phrase = "Here are the weights of some symbols, and a binary code for them."
	TaskMerges        Phrase = "A student built this tree, making the nodes {0} in that order. One of the merges " +
		"breaks Huffman’s rule."
	TreeInWords Phrase = "A code tree. From the root, each digit leads to what follows it: {0}"
	DigitOrder  Phrase = "The branches under each node of the tree have the digits from 0 up, in order."
)

// What it asks.
const (
	AskBuild   Phrase = "Build a binary Huffman tree, and give each symbol’s codeword."
	AskDummies Phrase = "How many dummy symbols of weight 0 does a ternary Huffman code need here?"
	AskTernary Phrase = "Build a ternary Huffman tree, and give each symbol’s codeword in the digits 0, 1 and " +
		"2."
	AskHuffmanTotal Phrase = "How many bits does the message take in a binary Huffman code?"
	AskAverage      Phrase = "What is the mean length of a binary Huffman code, in bits per symbol? Give at " +
		"least two decimal places."
	AskFixedBits   Phrase = "How many bits does the message take in the shortest fixed-length binary code?"
	AskFixedLength Phrase = "How many bits does each symbol take in the shortest fixed-length binary code?"
	AskSaving      Phrase = "What percentage does a binary Huffman code save on the shortest fixed-length code? " +
		"Give at least one decimal place."
	AskEntropy    Phrase = "What is the entropy, in bits per symbol? Give at least two decimal places."
	AskEfficiency Phrase = "What is the efficiency of a binary Huffman code: the entropy over the mean length, " +
		"as a percentage? Give at least one decimal place."
	AskPrefixFree Phrase = "Is this code prefix-free?"
	AskDecodable  Phrase = "Is this code uniquely decodable?"
	AskLengths    Phrase = "Is there a binary prefix code with these lengths?"
	AskIsHuffman  Phrase = "Could Huffman’s algorithm give this code, with ties and digits chosen freely?"
	AskWrongMerge Phrase = "Which node did the wrong merge make?"
)

// Answers, and the pieces that they are written with.
const (
	AnswerYes   Phrase = "Yes"
	AnswerNo    Phrase = "No"
	AnswerIs    Phrase = "Answer: *{0}*"
	AnswerWrong Phrase = "✗ {0}"
	AsIs        Phrase = "{0}"
	AsCode      Phrase = "`{0}`"
	InBrackets  Phrase = "({0})"
	AsPercent   Phrase = "{0}%"
	Roughly     Phrase = "about {0}"
	Product     Phrase = "{0}×{1}"
)

// An answer that cannot be read.
const (
	UnreadNumber Phrase = "This cannot be read as one number. Write it like 12, 2.5 or 5/2, with any sum " +
		"worked out."
	UnreadTwoNumbers    Phrase = "This cannot be read as one number: its parts do not come to the same value."
	UnreadChoice        Phrase = "This answer is not one of the choices."
	UnreadDigit         Phrase = "This cannot be read: the code’s digits go from 0 to {1}, and “{0}” is not one."
	UnreadSymbol        Phrase = "This cannot be read: “{0}” is not one of the symbols."
	UnreadNoCodeword    Phrase = "There is no codeword for {0} yet. Give one for each symbol, like `a=01 b=110`."
	UnreadExtraCodeword Phrase = "The codeword `{0}` is one too many. Give one for each symbol, like `a=01 b=110`."
)

// The likely slip behind a wrong answer.
const (
	SlipUnknown      Phrase = "Not right yet."
	SlipAboveOptimum Phrase = "That is more than the optimum. Did each merge take the two lightest " +
		"trees, merged ones included?"
	SlipBelowOptimum Phrase = "No prefix code is that short. Is every symbol counted, at its full " +
		"depth?"
	SlipRounding Phrase = "Close, but check the last digit: round to {0} decimal {0|place|places} " +
		"or more."
	SlipShort        Phrase = "It is right so far, but it stops too soon."
	SlipLong         Phrase = "It starts right, but goes on past the end."
	SlipAtSymbol     Phrase = "It goes wrong at symbol {0}."
	SlipBackwards    Phrase = "You seem to have read the codewords from the leaf up to the root."
	SlipSwapped      Phrase = "You have swapped 0 and 1, and this code has already fixed them."
	SlipSumOfWeights Phrase = "That is the sum of the weights, as if each codeword had one digit."
	SlipSumOfLengths Phrase = "That counts each codeword once, and not as often as it occurs."
	SlipFixedLength  Phrase = "That is what the fixed-length code takes."
	SlipNoRoot       Phrase = "Every codeword is one digit short: did you leave out the last merge?"
	SlipLeavesToo    Phrase = "Every codeword is one digit too long: count edges, not nodes."
	SlipOneCodeword  Phrase = "That is the length of one codeword, not of the whole message."
	SlipFixedShort   Phrase = "With codewords that short, there are not enough to go round."
	SlipFixedLong    Phrase = "Shorter codewords are enough for these symbols."
	SlipPlainMean    Phrase = "That is the plain mean of the lengths, but frequent symbols count for " +
		"more."
	SlipNotDivided       Phrase = "That is the total, and the question asks for bits per symbol."
	SlipDividedBySymbols Phrase = "You divided by the number of different symbols, and not by the total " +
		"weight."
	SlipEntropy         Phrase = "That is the entropy, which is only a lower bound."
	SlipMeanLength      Phrase = "That is the mean length of Huffman’s code. The entropy needs no code."
	SlipLogBase         Phrase = "That comes from another base: bits need logarithms to base 2."
	SlipSign            Phrase = "The logarithms are negative, so the sum takes a minus sign."
	SlipEquallyLikely   Phrase = "That would be the entropy if all the symbols were equally likely."
	SlipUpsideDown      Phrase = "You divided the mean length by the entropy. An efficiency is at most 100%."
	SlipWhatIsWasted    Phrase = "That is the share that is wasted. The efficiency is the rest."
	SlipFixedEfficiency Phrase = "That is the efficiency of the fixed-length code."
	SlipSpareDummy      Phrase = "The symbols’ codewords are right, but the tree has no place for that many dummies."
	SlipDummyCodeword   Phrase = "The symbols’ codewords are right, but the dummy’s must be the one branch that " +
		"they leave free."
	SlipWhatIsLeft      Phrase = "That is the share that is left, not the share that is saved."
	SlipWrongBase       Phrase = "You divided by Huffman’s total, and not by the fixed-length one."
	SlipBitsSaved       Phrase = "That is the saving in bits, and the question asks for a percentage."
	SlipDummies         Phrase = "With that many, the last merge would find only two trees."
	SlipMultipleOfThree Phrase = "The leaves need not be a multiple of 3: each merge also puts a tree " +
		"back."
	SlipNotPrefix Phrase = "The codeword of {0} is the start of that of {1}, so they are not both " +
		"leaves."
	SlipNoDummy Phrase = "The root has only two branches: the dummy belongs in the first merge, " +
		"not the last."
	SlipSpareDigit  Phrase = "A node of your tree has only one branch, so a digit is wasted."
	SlipHeavyIsDeep Phrase = "{0} is more frequent than {1}, and yet it has the longer codeword."
	SlipNotTheStart Phrase = "Codewords may begin alike, or end one another. Only a whole codeword at " +
		"the start of another counts."
	SlipMissedPrefix Phrase = "You have missed a pair: the two need not be next to each other in the " +
		"table."
	SlipNotPrefixIsNotAmbiguous Phrase = "A code that is not prefix-free can still be uniquely decodable."
	SlipMissedReading           Phrase = "Different codewords are not enough: two different messages must never " +
		"give the same bits."
	SlipNoRoom Phrase = "There may be enough strings of each length, but a short codeword rules " +
		"out all that start with it."
	SlipRoomToSpare Phrase = "A prefix code need not use every branch: the Kraft sum may be below 1."
	SlipExactlyFull Phrase = "Check your sum, and remember that exactly 1 is allowed."
	SlipOtherDigits Phrase = "It may differ from your code: ties can go either way, and so can 0 and 1 " +
		"at every node."
	SlipOptimalIsNotGreedy Phrase = "The code is optimal, but not every optimal code comes from Huffman’s " +
		"merges."
	SlipPrefixIsNotHuffman Phrase = "A prefix code with a full tree is not enough: every merge must take the " +
		"two lightest."
	SlipGreedyMerge Phrase = "That merge took {0}, and no lighter tree was left at the time."
)

// Hints.
const (
	HintIs    Phrase = "Hint: {0}"
	HintBuild Phrase = "merge the two lightest trees, put their sum back, and repeat. Then read each path " +
		"from the root."
	HintTernary Phrase = "add the dummies first, and then always merge the three lightest trees."
	HintDummies Phrase = "each merge takes three trees and puts one back, and one must be left at the end."
	HintEncode  Phrase = "write each symbol’s codeword in turn. In a tree, read from the root down."
	HintDecode  Phrase = "read digits until they make a codeword, and then start again."
	HintTotal   Phrase = "add up weight × depth over the leaves of the tree."
	HintFixed   Phrase = "find the fewest digits that give {0} different codewords, and multiply by the total " +
		"weight."
	HintFixedLength Phrase = "find the fewest digits that give {0} different codewords."
	HintAverage     Phrase = "build the tree, add up weight × depth over its leaves, and divide by the total " +
		"weight."
	HintSaving Phrase = "take Huffman’s total from the fixed-length total, and divide by the fixed-length " +
		"total."
	HintEntropy    Phrase = "add up −p log p over the probabilities p, with logarithms to base 2."
	HintEfficiency Phrase = "build the tree, work out its mean length, and divide the entropy by it."
	HintPrefixFree Phrase = "take the codewords from the shortest, and look for each at the start of the others."
	HintDecodable  Phrase = "where one codeword starts another, follow what is left over. Can it ever be a " +
		"codeword?"
	HintLengths Phrase = "add up 1/2 for each length of 1, 1/4 for each of 2, and so on. Compare the sum with " +
		"1."
	HintIsHuffman  Phrase = "draw the code’s tree with its weights, and check its merges from the lightest up."
	HintWrongMerge Phrase = "start from the leaves, and list the trees that are left before each merge."
	HintNextMerge  Phrase = "For the next merge, look only at the top of each tree as it is now: take {0}."
	HintAfterSlip  Phrase = "Undo takes that merge back. If you keep it, the next merge should take {0}."
)

// The working.
const (
	WorkQueue      Phrase = "In order, the weights are {0}."
	WorkMerge      Phrase = "Merge {0} = {1}, which leaves {2}."
	WorkLastMerge  Phrase = "Merge {0} = {1}, which is the root."
	WorkOtherCodes Phrase = "Read each codeword from the root down. The code costs {0}. Any other choice among " +
		"ties, or of the digits under a node, is right too."
	WorkNoDummy Phrase = "Each merge leaves two trees fewer, so the number of leaves must be odd. {0} is odd " +
		"already."
	WorkOneDummy Phrase = "Each merge leaves two trees fewer, so the number of leaves must be odd. {0} is even, " +
		"so add one."
	WorkEncode           Phrase = "Write the codewords one after another:"
	WorkDecode           Phrase = "Cut the digits wherever a codeword ends:"
	WorkDepths           Phrase = "A codeword is as long as its leaf is deep:"
	WorkCost             Phrase = "Add up weight × length: {0} = {1}."
	WorkFixed            Phrase = "{0} symbols need {1} each, and {2} × {3} = {4}."
	WorkFixedLength      Phrase = "{0} symbols need {1} each."
	WorkMean             Phrase = "Divide by the total weight: {0} / {1} is {2}."
	WorkSaving           Phrase = "The saving is ({0} − {1}) / {0}, which is {2}%."
	WorkEntropyTerms     Phrase = "Work out −p log p for each probability p, with logarithms to base 2:"
	WorkEntropyOfWeights Phrase = "A symbol’s probability p is its weight over {0}. With logarithms to base 2:"
	EntropyTermRow       Phrase = "−p log p"
	WorkEntropySum       Phrase = "The entropy is their sum, {0}."
	WorkEfficiency       Phrase = "Divide the entropy by the mean length: {0} / {1} is {2}%."
	WorkPrefixFree       Phrase = "No codeword is the start of another: in the code’s tree, every symbol is a leaf."
	WorkPrefix           Phrase = "The codeword of {0}, `{1}`, is the start of that of {2}, `{3}`."
	WorkRounds           Phrase = "Use the Sardinas–Patterson test. Round 1 has what is left over where one codeword " +
		"starts another. Each later round has the new leftovers where one of the round before starts a codeword, " +
		"or a codeword starts it."
	WorkRound     Phrase = "Round {0}: `{1}`"
	WorkAmbiguous Phrase = "A leftover is a codeword, so the code is ambiguous: `{0}` reads both as `{1}` and as " +
		"`{2}`."
	WorkKraft      Phrase = "The Kraft sum is {0} = {1}."
	WorkKraftAbove Phrase = "It is above 1, so no prefix code has these lengths."
	WorkKraftFits  Phrase = "It is at most 1, so there is such a code. For example:"
	WorkReadMerges Phrase = "The code’s tree has these merges, from the lightest up:"
	WorkSum        Phrase = "{0} = {1}"
	WorkAllGreedy  Phrase = "In this order, each takes two lightest trees of those that are left."
	WorkCrossing   Phrase = "The tree has both the merges {0} and {1}. Whichever comes first passes over a " +
		"lighter tree."
	WorkDearer      Phrase = "This tree costs {0} bits, and Huffman’s costs {1}."
	WorkGreedyMerge Phrase = "{0} = {1} takes the two lightest."
	WorkWrongMerge  Phrase = "{0} = {1} does not take the two lightest, which are {2}."
)

// Questions on the user's own input.
const (
	AskAboutOwn      Phrase = "Ask about my own text or weights"
	BackToOwn        Phrase = "Back to your input"
	OwnCodewordsHint Phrase = "symbol=codeword …"
	OwnMissing       Phrase = "Questions on your own input need a text or a table of weights, and there is none."
	OwnDoubtful      Phrase = "Your table can be read in more than one way, so an answer could be wrong. Go back to the table, " +
		"and choose its reading."
	OwnTooSmall   Phrase = "Questions on your own input need at least {0} different symbols, and it has {1}."
	OwnTooLarge   Phrase = "Questions on your own input can have at most {0} different symbols, and it has {1}."
	OwnZeroWeight Phrase = "The weight of {0} is 0, and books differ on whether it gets a codeword. Remove it, or give it " +
		"a weight."
	OwnNoWeights   Phrase = "“{0}” is about a code without weights, so it does not use your input."
	OwnNeedsCounts Phrase = "“{0}” needs whole counts, so it does not use your input. “{1}” can use it."
	OwnTooAlike    Phrase = "“{0}” needs a merge that is clearly wrong. Your weights are too alike for that, so it does " +
		"not use them."
)
