package figure

import (
	"fmt"
	"strings"
)

const dotOpening = `digraph tree {
  graph [ordering=out, nodesep=0.25, ranksep=0.2, pad=0.15];
  node [fontname="Helvetica", fontsize=13, shape=box, width=0.44, height=0.44, margin="0.1,0.07"];
  edge [fontname="Courier", fontsize=12, dir=none];
`

// DOT returns the drawing as a Graphviz graph. Graphviz lays it out anew, with
// the trees and each node's children in their order.
func DOT(d *Drawing) string {
	var out strings.Builder
	out.WriteString(dotOpening)
	for _, root := range d.Roots {
		d.writeDOT(&out, root)
	}
	if len(d.Roots) > 1 {
		// Graphviz keeps only children in order, so a forest hangs from a hidden root.
		out.WriteString("  forest [shape=point, width=0, height=0, style=invis];\n")
		for _, root := range d.Roots {
			fmt.Fprintf(&out, "  forest -> n%d [style=invis];\n", root)
		}
	}
	out.WriteString("}\n")
	return out.String()
}

func (d *Drawing) writeDOT(out *strings.Builder, at int) {
	s := d.Shapes[at]
	l := s.look()
	form := `style="filled,rounded"`
	switch {
	case s.Kind == Inner && len(s.Weight) <= 3 && s.Number == "":
		form = "style=filled, shape=circle, fixedsize=true"
	case s.Kind == Inner:
		form = "style=filled, shape=ellipse, margin=0.02"
	case l.dashed:
		form = `style="filled,rounded,dashed"`
	}
	fmt.Fprintf(out, "  n%d [label=%s, %s, color=%q, fillcolor=%q, fontcolor=%q, penwidth=%s];\n",
		at, dotLabel(s), form, l.stroke, l.fill, l.text, number(l.strokeWidth))
	for _, child := range s.Children {
		d.writeDOT(out, child)
		l := d.Shapes[child].look()
		fmt.Fprintf(out, "  n%d -> n%d [label=< %s >, color=%q, fontcolor=%q, penwidth=%s];\n",
			at, child, escapeDOT(d.Shapes[child].Digit), l.edge, l.digit, number(l.edgeWidth))
	}
}

// dotLabel stacks a shape's label, weight, codeword and number.
func dotLabel(s Shape) string {
	if s.Label == "" {
		return `"` + strings.TrimSuffix(escapeDOT(s.Weight)+`\n`+s.Number, `\n`) + `"`
	}
	rows := []string{`<font point-size="` + number(s.LabelSize()) + `"><b>` + escapeDOT(s.Label) + "</b></font>"}
	if s.Weight != "" {
		rows = append(rows, escapeDOT(s.Weight))
	}
	if caption := s.Caption(); caption != "" {
		c := blue
		if l := s.look(); l.fill == blue {
			c = l.text
		}
		rows = append(rows, `<font face="Courier" color="`+c.String()+`">`+escapeDOT(caption)+"</font>")
	}
	if s.Number != "" {
		rows = append(rows, s.Number)
	}
	return `<<table border="0" cellspacing="0" cellpadding="1"><tr><td>` + strings.Join(rows, "</td></tr><tr><td>") +
		"</td></tr></table>>"
}

// Graphviz gives a backslash a meaning in every label, as in \N, and its reader
// of HTML labels stumbles on a lone closing bracket.
var dotEscapes = strings.NewReplacer(`\`, `\\`, "]", "&#93;")

func escapeDOT(text string) string { return dotEscapes.Replace(Escape(text)) }
