package figure

import (
	"fmt"
	"slices"
	"strings"
)

// The poster's colours, in the order of posterStyle: paper, ink, muted, lines,
// accent and its wash, a mark and its wash, and a fault.
var posterColours = map[bool][]any{
	false: {paper, ink, muted, grey, blue, paleBlue, amber, paleAmber, red},
	true:  {"#1c1f24", "#e7e9ed", "#a6adb9", "#7d8592", "#8db8f7", "#1d2b42", "#f6bd60", "#42320f", "#ff9d94"},
}

// posterStyle starts with the classes that anything on a poster may use: b is bold,
// q quiet, m monospaced, a in the accent, c centred and e aligned to its end.
const posterStyle = `.p{background:%[1]v;font:13px system-ui,sans-serif;fill:%[2]v}` +
	`.p .b{font-weight:600}.p .q{fill:%[3]v}.p .m{font-family:monospace}.p .a{fill:%[5]v}` +
	`.p .c{text-anchor:middle}.p .e{text-anchor:end}.p path{fill:none;stroke:%[4]v;stroke-linejoin:round}` +
	`.p .rule{stroke-width:.5}.p path.a{fill:none;stroke:%[5]v}.p .mark{stroke:%[2]v}` +
	`.t rect{fill:%[1]v;stroke:%[4]v;stroke-width:1.5}.t .label{font-size:16px}` +
	`.t .symbol rect{fill:%[6]v;stroke:%[5]v}.t .dummy rect,.t .folded rect{stroke-dasharray:3}` +
	`.t .next rect{fill:%[8]v;stroke:%[7]v;stroke-width:3}` +
	`.t .made rect,.t .picked rect{stroke:%[5]v;stroke-width:3}.t .path path{stroke:%[5]v}` +
	`.t .faulty rect{stroke:%[9]v;stroke-dasharray:6 2}`

// PosterStyle returns the CSS of a poster: an SVG image of the class p, which is
// written to be small, since it goes inside a page of notes.
func PosterStyle(dark bool) string { return fmt.Sprintf(posterStyle, posterColours[dark]...) }

// PosterTree returns an upright drawing as a group of a poster.
func PosterTree(d *Drawing) string {
	var out strings.Builder
	text := func(content, attributes string, values ...any) {
		if content != "" {
			fmt.Fprintf(&out, "<text "+attributes+">%s </text>", append(values, Escape(content))...)
		}
	}
	out.WriteString("<g class='t c'>")
	for i := range d.Shapes {
		p := d.Parts(i)
		fmt.Fprintf(&out, "<g class='%s' transform='translate(%s %s)'>", p.Class, p.X, p.Y)
		if p.Edge != "" {
			fmt.Fprintf(&out, "<path d='%s' stroke-width='%s'/>", p.Edge, number(d.Shapes[i].look().edgeWidth))
		}
		fmt.Fprintf(&out, "<rect x='%s' width='%s' height='%s' rx='%s'/>", p.Left, p.Width, p.Height, p.Corner)
		text(p.Digit, "class='m q' x='%s' y='%s'", p.DigitX, p.DigitY)
		text(p.Weight, "y='%s'", p.WeightY)
		text(p.Label, "class='b %s' y='%s'", strings.TrimPrefix(p.LabelClass, "label "), p.LabelY)
		text(p.Caption, "class='m a' y='%s'", p.CaptionY)
		text(p.Number, "class='q' y='%s' font-size='%s'", p.NumberY, number(numberSize))
		out.WriteString("</g>")
	}
	return out.String() + "</g>"
}

// Escape writes a text for XML or HTML.
func Escape(text string) string { return escapeXML(text) }

// Cropped returns the drawing without the height that it keeps for other steps.
func (d *Drawing) Cropped() *Drawing {
	top, bottom := d.Height, 0.0
	for _, s := range d.Shapes {
		below := s.Height()
		if s.Caption() != "" {
			below += captionDrop
		}
		if s.Number != "" {
			top, below = min(top, s.Y+s.numberDrop()-numberSize), max(below, s.numberDrop())
		}
		top, bottom = min(top, s.Y), max(bottom, s.Y+below)
	}
	const edge = 5
	cropped := *d
	cropped.Shapes, cropped.Height = slices.Clone(d.Shapes), bottom-top+2*edge
	for i := range cropped.Shapes {
		cropped.Shapes[i].Y += edge - top
	}
	return &cropped
}
