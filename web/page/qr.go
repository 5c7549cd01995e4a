package page

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/export"
	"huffman-playground/web/lang"
	"huffman-playground/web/session"
)

// qrButton shows the screen's QR code while presenting, as the key Q does.
func qrButton(e Env) app.UI {
	const icon = "M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h1v1h-1zM12.5 12.5h1v1h-1z"
	return maybe(e.State.Presenting, e.QuietIcon("share", session.QRSection, e.session.ToggleQR, icon, lang.QRKey).
		Class("show-qr").Aria("haspopup", "dialog"))
}

// smallQR is the code under the link. Pressing it fills the window with it.
func (c *shareDialog) smallQR() app.UI {
	code, err := export.NewQRCode(c.share.URL())
	if err != nil {
		return c.Hint(lang.Explain(err))
	}
	return c.Button("share", session.QRSection, func() { c.share.Show(session.QRSection) }).Class("quiet small-qr").
		Body(drawQR(c.Env, code), app.Span().Text(c.T(lang.EnlargeQR)))
}

// largeQR is the code for the back row.
func (c *shareDialog) largeQR() []app.UI {
	if why := c.share.CannotLink(); !why.IsZero() {
		return []app.UI{c.Say(why)}
	}
	url := c.share.URL()
	code, err := export.NewQRCode(url)
	if err != nil {
		return []app.UI{c.Say(lang.Explain(err))}
	}
	return []app.UI{drawQR(c.Env, code), c.Say(when(export.ReachOf(url) == export.OwnNetwork, lang.NetworkAddress.With()))}
}

// drawQR draws black on white in every theme, since not every reader takes the reverse.
func drawQR(e Env, code export.QRCode) app.UI {
	return svg("svg").DataSet("qr", code.Side).Role("img").Aria("label", e.T(lang.QRCode)).
		Attr("viewBox", fmt.Sprintf("0 0 %d %[1]d", code.Side)).Attr("style", fmt.Sprintf("--modules:%d", code.Side)).
		Attr("shape-rendering", "crispEdges").Body(
		svg("rect").Attr("width", code.Side).Attr("height", code.Side).Attr("fill", "#fff"),
		svg("path").Attr("d", code.Path).Attr("fill", "#000"))
}
