package page

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/report"
	"huffman-playground/web/report/figure"
)

func diagram(d report.Diagram) app.UI {
	number := func(x float64) string { return strconv.FormatFloat(x, 'f', 1, 64) }
	through := func(points []figure.Point) (path string) {
		for i, p := range points {
			path += When(i == 0, "M") + number(p.X) + " " + number(p.Y) + " "
		}
		return path
	}
	var shapes []app.UI
	for _, area := range d.Areas {
		shapes = append(shapes, SVG("path").Class("area").DataSet("s", symbolAttr(area.Symbol)).Attr("d", through(area.Points)+"z"))
	}
	for _, line := range d.Lines {
		shapes = append(shapes, SVG("path").Class(When(line.Marked, "marked"), When(line.Dashed, "dashed")).
			Attr("d", through(line.Points)+through(line.Head())))
	}
	for _, l := range d.Labels {
		shapes = append(shapes, SVG("text").Class(When(l.Marked, "marked"), When(l.Kind == report.Codewords, "digits")).
			Attr("text-anchor", string(l.Align)).Attr("x", number(l.At.X)).Attr("y", number(l.At.Y+4.5)).Text(l.Text))
	}
	return Scroller(d.Title, SVG("svg").Class("diagram").Role("img").Aria("label", d.Title).
		Attr("style", "--w:"+number(d.Width)+"px").Attr("viewBox", "0 0 "+number(d.Width)+" "+number(d.Height)).
		Body(shapes...))
}
