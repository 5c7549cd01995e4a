// Package report describes what a view shows, as data. The page, the pictures and
// the documents are all writers of it. It knows no format, and every number in it
// is already written out.
package report

import (
	"slices"
	"strings"

	"huffman-playground/web/lang"
)

// A Report is a figure or a document.
type Report struct {
	Title    string
	Language lang.Language
	Parts    []Part
}

// A Part is one of this package's types. A nil Part stands for nothing.
type Part interface{ isPart() }

func (Section) isPart()    {}
func (Disclosure) isPart() {}
func (Beside) isPart()     {}
func (Paged) isPart()      {}
func (Paragraph) isPart()  {}
func (Readout) isPart()    {}
func (Facts) isPart()      {}
func (Room) isPart()       {}

// If returns a part if the condition holds, and otherwise nil.
func If(condition bool, part Part) Part {
	if condition {
		return part
	}
	return nil
}

// Find returns the parts of one type, from any depth of sections and columns.
func Find[T Part](parts ...Part) (found []T) {
	for _, part := range parts {
		if one, is := part.(T); is {
			found = append(found, one)
		}
		switch part := part.(type) {
		case Section:
			found = append(found, Find[T](part.Parts...)...)
		case Beside:
			found = append(found, Find[T](part...)...)
		}
	}
	return found
}

// A Section is parts that belong together, under a heading unless Title is zero.
type Section struct {
	Title lang.Message
	Parts []Part
	Given bool // it belongs to the problem, so a blank handout keeps it

	// The rest matters to the page alone.
	Term     Term         // a word of the title
	Controls Part         // stand beside the title
	Name     lang.Message // makes it a group for screen readers
	Class    string
	ID       string
	Live     bool // a screen reader says it whenever it changes
}

// Group makes a section with no heading.
func Group(parts ...Part) Section { return Section{Parts: parts} }

// Styled makes a section that the page's stylesheet knows by a class.
func Styled(class string, parts ...Part) Section { return Section{Class: class, Parts: parts} }

// Titled makes a section under a heading.
func Titled(title lang.Message, parts ...Part) Section { return Section{Title: title, Parts: parts} }

// Given makes a section of what a student is handed. It must hold no answer.
func Given(parts ...Part) Section { return Section{Parts: parts, Given: true} }

// Said makes a section that a screen reader says whenever it changes.
func Said(parts ...Part) Section { return Section{Parts: parts, Class: "said", Live: true} }

// A Disclosure is a section that the reader unfolds. Nothing in it is worked out
// while it is folded, and a picture or a document has it only if it is Open.
type Disclosure struct {
	Name    string // in a link, and its class on the page
	Title   lang.Phrase
	Open    bool
	Usual   bool // whether it is open when a link does not say
	Content func() Part
}

// Beside is parts that stand side by side, as far as there is room.
type Beside []Part

// Paged is a long list, such as the rows of a table, under a heading. The page
// shows a few items at a time, and works out no others.
type Paged struct {
	Name         string // by which the page remembers where the reader has turned to
	Title        lang.Message
	Term         Term // a word of the title
	Length, Size int  // of the list, and of one page
	Focus        int  // the item whose page shows first
	// Items describes the items from first up to end.
	Items func(first, end int) Part
	// Most is how many items a document has, from those around Focus. For 0 it has them all.
	Most int
	// Search narrows the list to what the reader looks for. It is nil for a list with no search box.
	Search func(text string) Paged
}

// Around describes the stretch of so many items that has the focus in it.
func (p Paged) Around(size int) Section {
	first := max(0, min(p.Focus, p.Length-1)) / size * size
	return Titled(p.Title, p.Items(first, min(p.Length, first+size)))
}

// A Voice is the weight that a paragraph is given.
type Voice int

// The voices.
const (
	Plain   Voice = iota
	Lead          // the answer that a view opens with
	Quiet         // a hint or an aside
	Warning       // a notice or a refusal
)

// A Paragraph is sentences in one voice.
type Paragraph struct {
	Voice     Voice
	Sentences []lang.Message

	// The rest matters to the page alone.
	Term    Term // a word of its sentences
	Current bool // it is the line that the present step is at
	Class   string
	ID      string
}

// In makes a paragraph of those sentences that are not zero.
func In(voice Voice, sentences ...lang.Message) Paragraph {
	return Paragraph{Voice: voice, Sentences: slices.DeleteFunc(slices.Clone(sentences), lang.Message.IsZero)}
}

// Say makes a plain paragraph.
func Say(sentences ...lang.Message) Paragraph { return In(Plain, sentences...) }

// Hint makes a quiet paragraph.
func Hint(sentences ...lang.Message) Paragraph { return In(Quiet, sentences...) }

// Formula makes the paragraph of a calculation: a name, and then sides that are equal. The last is the result.
func Formula(name lang.Message, sides ...string) Paragraph {
	last := len(sides) - 1
	formula := Say(lang.Equation.With(name, strings.Join(sides[:last], " = "), sides[last]))
	formula.Class = "formula"
	return formula
}

// WithID gives the paragraph an ID on the page.
func (p Paragraph) WithID(id string) Paragraph {
	p.ID = id
	return p
}

// Spans writes the paragraph in a language, with a blank between its sentences.
func (p Paragraph) Spans(language lang.Language) (spans []lang.Span) {
	for i, sentence := range p.Sentences {
		if i > 0 {
			spans = append(spans, lang.Span{Text: " "})
		}
		spans = append(spans, sentence.Spans(language)...)
	}
	return spans
}

// A Readout is what a decoder has written so far.
type Readout struct {
	Text  string
	Ahead string // is still to come. The page keeps its room, so that nothing moves from step to step.
}

// A Term is a word that the page explains on demand. The zero Term is none.
type Term struct {
	Name    string // the only one of its kind on the page
	Meaning lang.Phrase
	Word    lang.Phrase // as it stands in the text; "" for the text's start, up to any colon
}

// Facts are short statements in a line, such as "variance: 1.36".
type Facts []Fact

// A Fact is one of [Facts].
type Fact struct {
	Total        // if it is one
	Class string // on the page
	Text  lang.Message
	Term  Term
}

// Room is blank space to work in, so many millimetres high.
type Room int
