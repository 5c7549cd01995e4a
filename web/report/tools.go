package report

// The tools of the views.
const (
	SaveGzip     ToolKind = "gzip"          // downloads the input, compressed
	Kinds        ToolKind = "kinds"         // the kinds of exam question to tick, each with the student's score
	Tally        ToolKind = "tally"         // the score over all kinds
	NextExercise ToolKind = "next-exercise" // draws an exam question
	DueExercise  ToolKind = "due-exercise"  // the same, when that is the thing to do next
)
