package report

import (
	"strconv"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// This file has what a reader can do to a report. Only the page offers it.

func (Button) isPart()   {}
func (Field) isPart()    {}
func (Timeline) isPart() {}
func (Guide) isPart()    {}
func (Tool) isPart()     {}

// An Action is what a press does. The zero Action is none.
type Action struct {
	// Name and Arg tell it from the others of its panel: for the page, for the browser
	// when the focus must find its control again, and for tests.
	Name, Arg string
	// Run changes the state, or says why it cannot. It is nil while the control is disabled.
	Run func(*link.State) error
	// Anytime is set if it holds whatever the input. Any other action is disabled
	// while the input is refused, since it was worked out for the last good one.
	Anytime bool
}

// Do makes an action that cannot fail.
func Do(name, arg string, change func(*link.State)) Action {
	return Action{Name: name, Arg: arg, Run: func(state *link.State) error {
		change(state)
		return nil
	}}
}

// If returns the action, disabled unless a condition holds.
func (a Action) If(condition bool) Action {
	if !condition {
		a.Run = nil
	}
	return a
}

// A Look is the way in which a button is drawn.
type Look string

// The looks. A button of the last three is on or off.
const (
	Ordinary Look = ""
	Primary  Look = "primary" // the thing to do next
	Subtle   Look = "quiet"
	Toggle   Look = "toggle"
	Tick     Look = "check"
	Radio    Look = "radio"
)

// A Button runs an action.
type Button struct {
	Action
	Label lang.Message
	Look  Look
	On    bool
}

// Buttons sets controls in a row.
func Buttons(controls ...Part) Section { return Styled("buttons", controls...) }

// Switch sets toggles side by side, of which one is on.
func Switch(name lang.Phrase, toggles ...Part) Section {
	return Section{Class: "switch", Name: name.With(), Parts: toggles}
}

// A Form is the kind of a field.
type Form int

// The forms.
const (
	OneLine Form = iota
	Lines
	Slider
	Menu
	ToCopy // a text that cannot be edited, with a button that copies it
)

// A Field takes a value from the reader.
type Field struct {
	Name  string // a link key, if it edits one
	Form  Form
	Label lang.Message
	Value string
	Edit  func(state *link.State, value string) error
	// Instead is what a picture or a document has in its place. It may be nil.
	Instead Part

	ID          string      // of its element, if that is not its name
	Hint        lang.Phrase // shows while it is empty
	Digits      bool        // it takes digits or codewords, in a fixed-width font
	Sample      bool        // the value is the page's own, and nothing that the reader gave
	Invalid     bool
	DescribedBy string // the ID of a part that says more about it
	Enter       Action // for the Enter key, in OneLine
	Least, Most int    // of a Slider
	Options     []Option
}

// An Option is a line of a Menu.
type Option struct{ Value, Name string }

// Numbered lists a range of numbers for a Menu.
func Numbered(from, to int) (options []Option) {
	for n := from; n <= to; n++ {
		options = append(options, Option{Value: strconv.Itoa(n), Name: strconv.Itoa(n)})
	}
	return options
}

// A Timeline moves through the screen's steps, and says what the present one did.
type Timeline struct {
	Sentences []lang.Message
	Quiet     bool // the page leaves them out until the reader takes a step
}

// A Guide only tells how to work the page, or how to read its colours.
type Guide struct{ Part Part }

// A Tool is a control that needs more than the link's state, such as a file or the
// student's scores. The page has a component for each.
type Tool string

// The tools of the views.
const (
	SaveGzip     Tool = "gzip"          // downloads the input, compressed
	Kinds        Tool = "kinds"         // the kinds of exam question to tick, each with the student's score
	Tally        Tool = "tally"         // the score over all kinds
	NextExercise Tool = "next-exercise" // draws an exam question
	DueExercise  Tool = "due-exercise"  // the same, when that is the thing to do next
)
