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
	SheetMoodleNote    Phrase = "Import it into a question bank as Moodle XML. Questions that ask for a whole code " +
		"are left out, since they have many right answers."
	SheetOpen       Phrase = "Open to print"
	SheetSeeHandout Phrase = "They draw their own problems, so *your input is not used:* to print that, see “{0}”."
	SheetQuestions  Phrase = "Questions, for the students"
	SheetAnswers    Phrase = "Answer key, for you"
	SheetQuiz       Phrase = "Questions with their answers, for you"
	SheetKeyTitle   Phrase = "Answer key"
	SheetLinkNote   Phrase = "The seed, the key and the link below all give the answers, so keep them from your " +
		"students. Save the key or the link now: the questions alone cannot give the same exam again."
	SheetNoSeed Phrase = "An exam needs a seed that students cannot guess. Add one such as `seed={0}`, and use " +
		"the same for the key."
	SheetPracticeSeed Phrase = "This is a link to Practice, so students may know its seed. For an exam, leave out " +
		"`view=practice` and use a seed of its own, such as `seed={0}`."
	SheetNewSeed     Phrase = "New seed"
	SheetEmptySeed   Phrase = "*Without a seed, anybody can print this key.*"
	SheetInputUnused Phrase = "Exam sheets draw their own problems, so your input is not used. For a sheet of your " +
		"own problem, make a handout, in Share or with `huffman handout`."
	SheetCount    Phrase = "The number of variants must be a whole number from 1 to {0}."
	SheetNoMoodle Phrase = "Moodle needs questions with one right answer, and building a tree has many. Add " +
		"another kind."
	SheetTooFew Phrase = "Only {0} different questions of the kind “{1}” were found with {2} symbols at " +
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
	MoodleNumber      Phrase = "Write the number alone, without a unit."
	MoodleDecimal     Phrase = "Write the number alone, with a point or a comma, and without a unit or a percent sign."
	MoodleCategory    Phrase = "Seed “{0}”, level {1}, {2}, {3}"
	MoodleUsualSize   Phrase = "usual size"
	MoodleSize        Phrase = "size {0}"
	MoodleWithTies    Phrase = "with ties"
	MoodleWithoutTies Phrase = "without ties"
	MoodleText        Phrase = "Write the answer without blanks."
)
