package report

import (
	"cmp"

	"huffman-playground/web/lang"
	"huffman-playground/web/lang/label"
)

// Shown returns what a picture or a document has of some parts. Controls go, and so does
// whatever is empty or folded. What remains is of the kinds that can be printed.
func Shown(parts []Part) []Part {
	return shown(parts, func(list Paged) int { return cmp.Or(list.Most, list.Length, 1) })
}

// AsOnScreen is [Shown] for a picture that stands in for the page, and so has one page of each long list.
func AsOnScreen(parts []Part) []Part {
	return shown(parts, func(list Paged) int { return list.Size })
}

func shown(parts []Part, items func(Paged) int) (all []Part) {
	for _, part := range parts {
		part = printable(part, items)
		has := part != nil
		switch p := part.(type) {
		case Section:
			p.Parts = shown(p.Parts, items)
			part, has = p, p.Parts != nil
		case Beside:
			p = shown(p, items)
			part, has = p, p != nil
		case Paragraph:
			has = len(p.Sentences) > 0
		case Facts:
			has = len(p) > 0
		case Table:
			has = len(p.Columns) > 0
		case Bars:
			has = len(p.Bars) > 0
		case Digits:
			has = len(p.Words) > 0
		case Tree:
			has = p.Drawing != nil
		}
		if has {
			all = append(all, part)
		}
	}
	return all
}

// printable turns a part that only the page can draw into what stands for it on paper.
func printable(part Part, items func(Paged) int) Part {
	switch p := part.(type) {
	case Button, Guide, Tool:
		return nil
	case Field:
		return Group(p.Instead)
	case Timeline:
		return Say(p.Sentences...)
	case Chart:
		return Group(p.Bars, p.Table)
	case Ribbons:
		return p.Diagram()
	case Paged:
		return p.Around(items(p))
	case Readout:
		return If(p.Text != "", In(Lead, lang.DecodedAs.With(label.Isolate(p.Text))))
	case Disclosure:
		if !p.Open {
			return nil
		}
		return Titled(p.Title.With(), p.Content())
	}
	return part
}
