package lang

// The proof.
const (
	ProofVerdict Phrase = "*Huffman’s code is optimal:* no prefix code for these weights costs less than its " +
		"*{0}*."
	ProofPartsLabel Phrase = "Experiments"
	NumberedPart    Phrase = "*{0}* {1}"
	ThisExperiment  Phrase = "This experiment"
	PrunePart       Phrase = "No waste"
	ExchangePart    Phrase = "Exchange"
	ContractPart    Phrase = "Contraction"
	CountPart       Phrase = "The limit"
	PruneLine       Phrase = "Any tree can lose its waste, at no extra cost."
	ExchangeLine    Phrase = "Swaps put the {0} lightest together, at no extra cost."
	ContractLine    Phrase = "Merging them leaves the same problem, smaller. Repeat."
	PruneClaim      Phrase = "A node with one child is waste"
	ContractClaim   Phrase = "Merging them leaves a smaller problem"
	CountClaim      Phrase = "No code shortens every message"
	PruneReason     Phrase = "The bit below such a node tells nothing, since there is no choice to make. Remove " +
		"the node, and every codeword under it loses a bit."
	ExchangeReason Phrase = "Swap two leaves, and the cost changes by their difference in weight times their " +
		"difference in depth. So swapping a leaf with a deeper, heavier one never costs more."
	CountReason Phrase = "Different messages need different encodings, or they could not be read back. Count the " +
		"messages of m bits, and the strings that are shorter."
	PruneTask    Phrase = "Remove the waste from this tree. What does it cost then?"
	ExchangeTask Phrase = "Swap leaves until the {0} lightest are siblings at the bottom. What does the tree cost " +
		"then?"
	ContractTask Phrase = "Contract the lightest siblings until one leaf is left, and give the cost after each step."
	CountTask    Phrase = "Count the messages of {1} {1|bit|bits} and the shorter strings. Can a code shorten every " +
		"message?"
	NeedsTwoSymbols Phrase = "This needs at least two symbols. Add another."
	NextPart        Phrase = "Next: {0}"
	CostNow         Phrase = "This tree costs *{0}*. Huffman’s costs {1}."
	OfHeaviest      Phrase = "{0} for the {1} heaviest symbols"
	Undo            Phrase = "Undo move"
	StartAgain      Phrase = "Start again"
	PrunePrompt     Phrase = "Pick a marked node to remove it."
	PruneButton     Phrase = "Remove a node"
	Pruned          Phrase = "The cost fell by the node’s weight, {0}: from {1} to {2}."
	PruneDone       Phrase = "Every inner node now has two children. Some optimal tree is always like that."
	ExchangePrompt  Phrase = "Pick two leaves to swap them. Bring {0} to the bottom."
	ExchangeButton  Phrase = "Swap for me"
	Exchanged       Phrase = "After the swap, `{0}` is at depth {4} and `{1}` at depth {5}. The cost changed by " +
		"({2} − {3}) × ({4} − {5}) = *{6}*, from {7} to {8}."
	ExchangeDone Phrase = "Now {0} are siblings at the bottom. Any tree can be brought to this at no extra cost, " +
		"even an optimal one: the first merge is safe."
	Conclusion Phrase = "*So Huffman’s code is optimal.* Every merge took the lightest, so this is a Huffman tree, " +
		"and it costs {0} = {1}. Any tree can be turned into one like this at no extra cost, so none is cheaper."
	MessageLength Phrase = "m = *{0}*"
	PairsTitle    Phrase = "Messages and shorter strings"
	ColumnMessage Phrase = "message of m bits"
	ColumnShorter Phrase = "shorter string"
	NoneLeft      Phrase = "none left"
	EmptyString   Phrase = "ε is the empty string."
)

// The proof on the user's own code and digits.
const (
	UseOwnCode   Phrase = "Use my own tree"
	UseOwnDigits Phrase = "Experiment with {0} digits"
	ProofInBits  Phrase = "The proof is shown for bits. With {0} digits it must allow for dummies: “Experiment " +
		"with {0} digits” shows how."
	ProofUnweighted  Phrase = "Your code has no weights, so every symbol weighs 1."
	ProofNeedsPrefix Phrase = "Your code is not a prefix code, so the experiments use other trees for its " +
		"symbols."
	ProofTreeTooLarge Phrase = "The experiments take a tree of at most {0} symbols and {1} nodes. Yours is " +
		"larger, so they use other trees."
	StartsTight  Phrase = "This is your tree with its waste removed, as in the first experiment."
	DummiesCount Phrase = "The {0|dummy counts|dummies count} among the lightest: {0} {0|leaf|leaves} of " +
		"weight 0."
	SomeDummies Phrase = "{0} {0|dummy|dummies}"
	SlackClaim  Phrase = "Unused branches belong together, at the bottom"
	SlackReason Phrase = "A node with one child can be removed. Any other node with an unused branch can " +
		"take a leaf from the bottom, whose codeword gets no longer. What stays unused ends up in one family, " +
		"at the bottom."
	SlackPrompt Phrase = "Pick a marked node, to remove it or to fill its unused branch."
	SlackButton Phrase = "Mend a node"
	SlackDone   Phrase = "Every inner node now has {0} children. For this many symbols, some optimal tree " +
		"is always like that."
	SlackDoneDummies Phrase = "With {1} {1|dummy|dummies} of weight 0 in one family at the bottom, every inner " +
		"node has {0} children. Some optimal tree is always like that."
	Adopted       Phrase = "{0} went from depth {1} to depth {2}, which saves {3}."
	PrunedNothing Phrase = "That node weighed 0, so the cost stays the same."
)

// Exchange and contraction.
const (
	BottomClaim  Phrase = "The {0} lightest can be siblings at the bottom"
	GreedyChoice Phrase = "This is the *greedy choice* property: the merge that looks best now is part of some " +
		"optimal tree."
	ExchangeBeside   Phrase = "Pick two leaves to swap them. Put {0} beside {1}, at the bottom."
	ExchangeNeedless Phrase = "No swap is needed: {0} are siblings at the bottom already, and no leaf is " +
		"lighter. Swap any two leaves to see what it costs."
	SiblingsReason Phrase = "Take any tree in which the {0} lightest are siblings, and put one leaf with their " +
		"total weight in place of their parent. Each comes up one level, so the cost falls by just that weight, " +
		"whatever the rest is like. So the best such tree comes from the best smaller tree."
	OptimalSubstructure Phrase = "This is *optimal substructure:* an optimal tree holds an optimal tree for the " +
		"smaller problem."
	SiblingsStart Phrase = "*This tree costs {0}.* Step forward to contract it, from its lightest leaves on."
	AllSymbols    Phrase = "all"
	SwappedFirst  Phrase = "The lightest are not siblings yet, so first swap {0}. The cost does not rise: it goes " +
		"*from {1} to {2}.*"
	SiblingsJoined Phrase = "The siblings {0} become one leaf of weight {1}. The old cost is the new cost " +
		"plus their weights: *{2} = {3}.*"
	SiblingsNotLightest Phrase = "They were not the lightest. The sum holds for any siblings, but only the " +
		"lightest are sure to be siblings in some optimal tree."
	ContractedAnyhow Phrase = "The merges add up to the tree’s cost: {0} = {1}. Not every step took the lightest, so " +
		"this does not prove it optimal. Huffman’s costs {2}."
	SiblingsTitle Phrase = "Contract any siblings"
	SiblingsHow   Phrase = "Leaves can be contracted only if they are siblings: otherwise they have no " +
		"parent in common to take their place."
	SplitTitle Phrase = "Backwards: split a leaf"
	SplitHow   Phrase = "Split a leaf into siblings that share its weight, and the cost rises by just that " +
		"weight. If the tree was optimal and the new leaves are the lightest, the larger tree is optimal too. So " +
		"Huffman’s tree grows back from one leaf, and is optimal all the way."
	SplitNext     Phrase = "Splitting the leaf of weight {0} into {1} gives a cost of *{2} + {0} = {3}*."
	SplitWhole    Phrase = "The tree is whole: each symbol has a leaf of its own."
	SplitButton   Phrase = "Split the leaf"
	SplitFromRoot Phrase = "Start from one leaf"
)

// What no code can do.
const (
	TooFewStrings Phrase = "There are *{1}* messages of {0} {0|bit|bits}, and the shorter strings number " +
		"only {2} = *{3}*. At least one message is always left over."
	LengthenTitle Phrase = "To shorten one message, lengthen another"
	LengthenProof Phrase = "Suppose that a code for all strings of bits shortens one message of {0} " +
		"{0|bit|bits}, and lengthens none. The messages shorter than that, {1} with the empty one, stay " +
		"shorter. With the newcomer, *{2}* messages need strings under {0} {0|bit|bits}, and there {1|is|are} " +
		"only *{1}*. Two would share one, so some message must grow."
	TradeBoth Phrase = "Huffman’s code makes that trade. Against a fixed length of {0}, it shortens " +
		"`{1}` to {2} and lengthens `{3}` to {4}."
	TradeSpare Phrase = "Here Huffman’s code shortens `{1}` from {0} to {2}, and lengthens nothing. That " +
		"is possible because it does not code all strings: only {3} of the {4} groups of {0} stand for a " +
		"symbol."
	TradeNone Phrase = "Here Huffman’s code makes no such trade: none of its codewords is shorter than " +
		"the fixed length."
)
