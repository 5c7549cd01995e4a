package figure

import (
	"slices"
	"strings"
)

// SansFonts are the fonts of every SVG image, and monoFonts those of its digits.
const (
	SansFonts = "system-ui,Segoe UI,Helvetica,Arial,sans-serif"
	monoFonts = "Menlo,Consolas,monospace"
)

// A Theme gives the colours of an SVG image.
type Theme bool

// The themes.
const (
	Light Theme = false
	Dark  Theme = true
)

var darkColours = map[colour]string{
	paper: "#1c1f24", ink: "#e7e9ed", muted: "#a6adb9", grey: "#7d8592", blue: "#8db8f7", paleBlue: "#1d2b42",
	amber: "#f6bd60", paleAmber: "#42320f", red: "#ff9d94",
}

func (t Theme) of(c colour) string {
	if t == Dark {
		return darkColours[c]
	}
	return c.String()
}

// Colours returns what a picture needs to match its trees: the colours of its paper,
// its text, its quiet text, its lines and its accent.
func (t Theme) Colours() []any {
	return []any{t.of(paper), t.of(ink), t.of(muted), t.of(grey), t.of(blue)}
}

// SVG returns the drawing as a standalone image.
func SVG(d *Drawing, title string) string {
	var out svgWriter
	left, width, height := number(-d.Width/2), number(d.Width), number(d.Height)
	out.tag("<svg", ">\n", "xmlns", "http://www.w3.org/2000/svg", "width", width, "height", height,
		"viewBox", left+" 0 "+width+" "+height, "role", "img", "font-family", SansFonts)
	out.WriteString("<title>" + Escape(title) + "</title>\n")
	out.tag("<rect", "/>\n", "x", left, "width", width, "height", height, "fill", paper.String())
	return out.String() + SVGGroup(d, Light) + "</svg>\n"
}

// SVGGroup returns an upright drawing as a group of an image. It is styled by attributes,
// which drawing programs and slides read more reliably than CSS.
func SVGGroup(d *Drawing, theme Theme) string {
	var out svgWriter
	out.tag("<g", ">", "text-anchor", "middle", "stroke-linejoin", "round",
		"fill", theme.of(ink), "font-size", number(weightSize))
	for i, s := range d.Shapes {
		p, l := d.Parts(i), s.look()
		textColour := ""
		if l.text != ink {
			textColour = theme.of(l.text)
		}
		out.tag("<g", ">", "class", p.Class, "transform", "translate("+p.X+" "+p.Y+")", "fill", textColour)
		if p.Edge != "" {
			out.tag("<path", "/>\n", "class", "edge", "d", p.Edge,
				"fill", "none", "stroke", theme.of(l.edge), "stroke-width", number(l.edgeWidth))
		}
		dashes := ""
		if l.dashed {
			dashes = "4 3"
		}
		out.tag("<rect", "/>", "x", p.Left, "width", p.Width, "height", p.Height, "rx", p.Corner, "fill", theme.of(l.fill),
			"stroke", theme.of(l.stroke), "stroke-width", number(l.strokeWidth), "stroke-dasharray", dashes)
		out.text(p.Digit, "x", p.DigitX, "y", p.DigitY, "fill", theme.of(l.digit), "font-family", monoFonts, "font-size", "12")
		out.text(p.Weight, "y", p.WeightY)
		out.text(p.Label, "y", p.LabelY, "font-size", number(s.LabelSize()), "font-weight", "600")
		out.text(p.Caption, "class", "codeword", "y", p.CaptionY,
			"fill", theme.of(blue), "font-family", monoFonts, "font-size", number(codewordSize))
		out.text(p.Number, "y", p.NumberY, "fill", theme.of(muted), "font-size", number(numberSize))
		out.WriteString("</g>\n")
	}
	return out.String() + "</g>"
}

type svgWriter struct{ strings.Builder }

// tag writes its start, attributes as names and values in turn, and its end. An attribute without a value is left out.
func (out *svgWriter) tag(start, end string, attributes ...string) {
	out.WriteString(start)
	for pair := range slices.Chunk(attributes, 2) {
		if pair[1] != "" {
			out.WriteString(" " + pair[0] + `="` + Escape(pair[1]) + `"`)
		}
	}
	out.WriteString(end)
}

// text writes a text, unless it is empty. The blank after it keeps it apart from the
// next when the image is searched or copied.
func (out *svgWriter) text(content string, attributes ...string) {
	if content != "" {
		out.tag("<text", ">"+Escape(content)+"</text> ", attributes...)
	}
}

var xmlEntities = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")

// Escape writes a text for XML or HTML. It replaces what XML cannot hold in any form:
// control characters, two non-characters, and bytes that are not UTF-8.
func Escape(text string) string {
	return xmlEntities.Replace(strings.Map(func(r rune) rune {
		if r < ' ' && r != '\n' || r == 0xfffe || r == 0xffff {
			return '\ufffd'
		}
		return r
	}, text))
}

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
