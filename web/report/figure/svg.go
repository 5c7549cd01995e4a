package figure

import (
	"slices"
	"strings"
)

const (
	sansFonts = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif"
	monoFonts = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace"
)

// SVG returns the drawing as a standalone document. It is styled by attributes,
// which drawing programs and slides read more reliably than CSS.
func SVG(d *Drawing, title string) string {
	var out svgWriter
	left, width, height := number(-d.Width/2), number(d.Width), number(d.Height)
	out.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	out.tag("<svg", ">", "xmlns", "http://www.w3.org/2000/svg", "width", width, "height", height,
		"viewBox", left+" 0 "+width+" "+height, "role", "img", "font-family", sansFonts, "text-anchor", "middle")
	out.tag(" <title", ">"+escapeXML(title)+"</title>")
	out.tag(" <rect", "/>", "x", left, "width", width, "height", height, "fill", paper.String())
	for i, s := range d.Shapes {
		out.shape(d.Parts(i), s.look(), number(s.LabelSize()))
	}
	return out.String() + "</svg>\n"
}

type svgWriter struct{ strings.Builder }

// tag writes a line: its start, attributes as names and values in turn, and its end.
// An attribute without a value is left out.
func (out *svgWriter) tag(start, end string, attributes ...string) {
	out.WriteString(start)
	for pair := range slices.Chunk(attributes, 2) {
		if pair[1] != "" {
			out.WriteString(" " + pair[0] + `="` + escapeXML(pair[1]) + `"`)
		}
	}
	out.WriteString(end + "\n")
}

func (out *svgWriter) shape(p Parts, l look, labelSize string) {
	text := func(indent, content string, attributes ...string) {
		if content != "" {
			out.tag(indent+"<text", ">"+escapeXML(content)+"</text>", attributes...)
		}
	}
	out.tag(" <g", ">", "class", p.Class, "transform", "translate("+p.X+" "+p.Y+")")
	if p.Edge != "" {
		out.tag("  <path", "/>", "class", "edge", "d", p.Edge,
			"fill", "none", "stroke-linejoin", "round", "stroke", l.edge.String(), "stroke-width", number(l.edgeWidth))
	}
	text("  ", p.Digit, "class", "digit", "x", p.DigitX, "y", p.DigitY,
		"fill", l.digit.String(), "font-family", monoFonts, "font-size", "12")
	box := []string{"class", "box", "x", p.Left, "width", p.Width, "height", p.Height, "rx", p.Corner,
		"fill", l.fill.String(), "stroke", l.stroke.String(), "stroke-width", number(l.strokeWidth)}
	if l.dashed {
		box = append(box, "stroke-dasharray", "4 3")
	}
	out.WriteString("  <g>\n")
	out.tag("   <rect", "/>", box...)
	text("   ", p.Weight, "class", "weight", "x", p.WeightX, "y", p.WeightY,
		"fill", l.text.String(), "font-size", number(weightSize))
	text("   ", p.Label, "class", p.LabelClass, "x", p.LabelX, "y", p.LabelY,
		"fill", l.text.String(), "font-size", labelSize, "font-weight", "600")
	text("   ", p.Caption, "class", "codeword", "x", p.CaptionX, "y", p.CaptionY,
		"fill", blue.String(), "font-family", monoFonts, "font-size", number(codewordSize))
	text("   ", p.Number, "class", "number", "x", p.NumberX, "y", p.NumberY,
		"fill", muted.String(), "font-size", number(numberSize))
	out.WriteString("  </g>\n </g>\n")
}

var xmlEntities = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")

// escapeXML also replaces what XML cannot hold in any form: control characters,
// two non-characters, and bytes that are not UTF-8.
func escapeXML(text string) string {
	return xmlEntities.Replace(strings.Map(func(r rune) rune {
		if r < ' ' || r == 0xfffe || r == 0xffff {
			return '\ufffd'
		}
		return r
	}, text))
}
