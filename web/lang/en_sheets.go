package lang

// Exam sheets, in Share.
const (
	ShareSheets        Phrase = "Exam sheets"
	SheetIntro         Phrase = "Numbered variants of equal difficulty, and an answer key with the working."
	SheetKinds         Phrase = "Kinds of question"
	SheetCountLabel    Phrase = "Variants"
	SheetSizeLabel     Phrase = "Number of symbols"
	SheetUsualSize     Phrase = "As the level has ({0})"
	SheetTiesLabel     Phrase = "Ties in the queue"
	SheetTiesAlways    Phrase = "In every variant"
	SheetTiesNever     Phrase = "In no variant"
	SheetLanguageLabel Phrase = "Language"
	SheetSeedLabel     Phrase = "Seed"
	SheetFormatLabel   Phrase = "Format"
	SheetOpen          Phrase = "Open to print"
	SheetQuestions     Phrase = "Questions, for the students"
	SheetAnswers       Phrase = "Answer key, for you"
	SheetQuiz          Phrase = "Questions with their answers, for you"
	SheetKeyTitle      Phrase = "Answer key"
	SheetLinkNote      Phrase = "The seed, the key and the link below all give the answers, so keep them from your " +
		"students. Save the key or the link now: the questions alone cannot give the same exam again."
	SheetNoSeed Phrase = "An exam needs a seed that students cannot guess. Add one such as `seed={0}`, and use " +
		"the same for the key."
	SheetPracticeSeed Phrase = "This is a link to Practice, so students may know its seed. For an exam, leave out " +
		"`view=practice` and use a seed of its own, such as `seed={0}`."
	SheetNewSeed   Phrase = "New seed"
	SheetEmptySeed Phrase = "*Without a seed, anybody can print this key.*"
	SheetCount     Phrase = "The number of variants must be a whole number from 1 to {0}."
	SheetTooFew    Phrase = "Only {0} different questions of the kind “{1}” were found with {2} symbols at " +
		"this level. Ask for fewer variants, or for more symbols."
)

// On the sheets.
const (
	SheetVariant      Phrase = "Huffman codes: variant {0}"
	SheetNumber       Phrase = "variant {0}"
	SheetName         Phrase = "Name and student number:"
	SheetKey          Phrase = "Answer key: variant {0}"
	SheetAgain        Phrase = "Keep this from students, since it gives the key again: `{0}`"
	SheetExercise     Phrase = "{0}. {1} (variant {2})"
	SheetQuestion     Phrase = "{0}. {1}"
	SheetPageOf       Phrase = "{0}, page {1} of {2}"
	SheetPart         Phrase = "({0}) {1}"
	MoodleCategory    Phrase = "Seed “{0}”, level {1}, {2}, {3}"
	MoodleUsualSize   Phrase = "usual size"
	MoodleSize        Phrase = "size {0}"
	MoodleWithTies    Phrase = "with ties"
	MoodleWithoutTies Phrase = "without ties"
)

// Sheets on the user's own input.
const (
	SheetInputUnused Phrase = "Exam sheets draw their own problems, so your input is not used. Add `own=1` to ask about it."
	SheetOwnIntro    Phrase = "Variant 1 has your table. The others deal its weights to other symbols: their codes and " +
		"messages differ, but totals, mean lengths and entropy are the same."
	OwnFewDeals  Phrase = "Your weights can be dealt in only {0} {0|way|ways}, so some variants have the same table."
	OwnOtherCode Phrase = "Messages use another prefix code for your symbols, since Huffman’s would give away the " +
		"other answers."
)

// Quizzes for a course platform.
const (
	MoodleImport  Phrase = "Import it into a question bank as Moodle XML, and draw one random question from each category."
	CanvasImport  Phrase = "Import it into a course as a “QTI .zip file”. The quiz draws one variant of each question."
	QuizLeavesOut Phrase = "Questions that ask for a whole code are left out, since they have many right answers."
	QuizIsEmpty   Phrase = "A course platform needs questions with one right answer, and building a tree has many. Add " +
		"another kind."
	QuizTitle   Phrase = "Huffman codes"
	QuizOwnName Phrase = "Seed “{0}”, level {1}, table {2}"
	QuizNumber  Phrase = "Write the number alone, without a unit."
	QuizDecimal Phrase = "Write the number alone, with a point or a comma and at most {0} decimal places, and without a " +
		"unit or a percent sign."
	QuizText    Phrase = "Write the answer without blanks."
	QuizWords   Phrase = "Write the symbols with one blank between them."
	QuizStandIn Phrase = "Write `{0}` for `{1}`."
)
