package export

import (
	"fmt"

	"huffman-playground/web/link"
	"huffman-playground/web/report/figure"
	"huffman-playground/web/view"
)

// Heights returns how many pixels an embed needs in a column of notes, and on a
// phone. They are estimates from above: the app fills the room that it is given.
func Heights(s *view.Screen) (wide, narrow int) {
	add := func(panels link.Panels, w, n int) {
		if h, has := s.View.Heights[panels]; has && s.Variant == nil {
			w, n = h.Wide, h.Narrow
		}
		if s.Shows(panels) {
			wide, narrow = wide+w, narrow+n
		}
	}
	rows := 0
	if s.Coding != nil {
		rows = min(len(s.Coding.Symbols), 32)
	}
	add(link.AllPanels, 32, 56)
	add(link.InputPanel|link.TotalsPanel, 128, 0) // side by side
	add(link.InputPanel, 0, 130)
	add(link.TotalsPanel, 0, 145)
	if d := s.Drawing; d != nil {
		const room = 248 // as in the stylesheet
		upright := max(room, int(d.Height*figure.LeastScale))
		onPhone := upright
		if turned := d.InColumn(); turned.Sideways {
			onPhone = int(turned.Height) + 14
		}
		add(link.TreePanel, upright+8, onPhone+48)
	}
	if s.Variant != nil {
		add(link.StepsPanel, 175, 225)
	} else {
		add(link.StepsPanel, 104, 170)
	}
	add(link.TablePanel, 130+28*rows, 150+28*rows)
	add(link.BitsPanel, 230, 310)
	add(link.AreaPanel, 370, 410)
	return wide, narrow
}

// heightRule is the CSS height that goes from one of two heights to the other, as a
// width passes that of the stylesheet's phone layout. Inline styles have no @media.
func heightRule(wide, narrow int, width string) string {
	return fmt.Sprintf("height:clamp(%dpx,(%dpx - %s)*999,%dpx)", wide, figure.NarrowColumn+1, width, max(wide, narrow))
}
