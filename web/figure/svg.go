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
	left, width, height := number(-d.Width/2), number(d.Width), number(d.Height)
	document := newElement("svg", []string{
		"xmlns", "http://www.w3.org/2000/svg", "width", width, "height", height, "viewBox", left + " 0 " + width + " " + height,
		"role", "img", "font-family", sansFonts, "text-anchor", "middle",
	}, "",
		newElement("title", nil, title),
		newElement("rect", []string{"x", left, "width", width, "height", height, "fill", paper.String()}, ""),
	)
	for i, group := range Elements(d, newElement, func(int) []string { return nil }) {
		document.children = append(document.children, group.styled(d.Shapes[i].look()))
	}
	var out strings.Builder
	out.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	document.write(&out, "")
	return out.String()
}

type element struct {
	tag        string
	attributes []string // names and values in turn
	text       string
	children   []element
}

func newElement(tag string, attributes []string, text string, children ...element) element {
	return element{tag, attributes, text, children}
}

func (e element) attribute(name string) string {
	for pair := range slices.Chunk(e.attributes, 2) {
		if pair[0] == name {
			return pair[1]
		}
	}
	return ""
}

// styled returns the element with a look, and without the empty parts that the
// page keeps for a later step.
func (e element) styled(l look) element {
	styled := newElement(e.tag, slices.Concat(e.attributes, l.attributes(e.attribute("class"))), e.text)
	for _, child := range e.children {
		if empty := child.tag == "text" && child.text == "" || child.tag == "path" && child.attribute("d") == ""; !empty {
			styled.children = append(styled.children, child.styled(l))
		}
	}
	return styled
}

// attributes returns the presentation of the part of a shape that has a class.
func (l look) attributes(class string) []string {
	switch class {
	case "edge":
		return []string{"fill", "none", "stroke", l.edge.String(), "stroke-width", number(l.edgeWidth)}
	case "digit":
		return []string{"fill", l.digit.String(), "font-family", monoFonts, "font-size", "12"}
	case "box":
		box := []string{"fill", l.fill.String(), "stroke", l.stroke.String(), "stroke-width", number(l.strokeWidth)}
		if l.dashed {
			box = append(box, "stroke-dasharray", "4 3")
		}
		return box
	case "weight":
		return []string{"fill", l.text.String(), "font-size", number(weightSize)}
	case "label":
		return []string{"fill", l.text.String(), "font-size", number(labelSize), "font-weight", "600"}
	case "label name":
		return []string{"fill", l.text.String(), "font-size", number(weightSize), "font-weight", "600"}
	case "codeword":
		return []string{"fill", blue.String(), "font-family", monoFonts, "font-size", number(codewordSize)}
	}
	return nil
}

func (e element) write(out *strings.Builder, indent string) {
	out.WriteString(indent + "<" + e.tag)
	for pair := range slices.Chunk(e.attributes, 2) {
		out.WriteString(" " + pair[0] + `="` + escapeXML(pair[1]) + `"`)
	}
	switch {
	case len(e.children) > 0:
		out.WriteString(">\n")
		for _, child := range e.children {
			child.write(out, indent+" ")
		}
		out.WriteString(indent + "</" + e.tag + ">\n")
	case e.text != "":
		out.WriteString(">" + escapeXML(e.text) + "</" + e.tag + ">\n")
	default:
		out.WriteString("/>\n")
	}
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
