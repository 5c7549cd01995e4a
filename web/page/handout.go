package page

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/export"
	"huffman-playground/web/lang"
)

// handout is the section of Share that makes a document of the problem on the screen.
// Nothing is written until a button asks for it.
func (c *shareDialog) handout() []app.UI {
	share := c.share
	form := func(hook string, name lang.Phrase, blank bool) app.UI {
		choose := when(blank || !c.Screen.HidesCode, func() { share.Blank = blank })
		return c.Button("handout", hook, choose).Aria("pressed", share.BlankHandout() == blank).Text(c.T(name))
	}
	var formats []app.UI
	for i, f := range export.HandoutFormats {
		formats = append(formats, c.Button("handout-format", f.Key, func() { share.HandoutFormat = i }).
			Aria("pressed", share.HandoutFormat == i).Text(f.Name))
	}
	refusal := nothing()
	if share.Refusal != nil {
		refusal = c.Refuse(lang.Explain(share.Refusal))
	}
	printable := share.HandoutFormat == 0
	return []app.UI{
		c.Say(lang.HandoutIntro.With()),
		c.Hint(when(c.Screen.HidesCode, lang.HandoutOwed.With())),
		div("formats",
			namedGroup("switch", c.T(lang.ShareHandout), form("filled", lang.WorkedSolution, false), form("blank", lang.HandoutBlank, true)),
			namedGroup("switch", c.T(lang.SheetFormatLabel), formats...)),
		div("buttons",
			maybe(printable, c.Button("print-handout", "", c.openHandout).Class("primary").Text(c.T(lang.SheetOpen))),
			c.Button("download-handout", "", c.saveHandout).Class(when(!printable, "primary")).
				Text(c.T(lang.Download, export.HandoutFormats[share.HandoutFormat].File))),
		refusal,
		c.Hint(when(c.Place.Confined, lang.SavingMayFail.With())),
	}
}

func (c *shareDialog) saveHandout() {
	if document, ok := c.share.WriteHandout(); ok {
		format := export.HandoutFormats[c.share.HandoutFormat]
		c.Browser.Save(format.File, format.Type, document)
	}
}

func (c *shareDialog) openHandout() {
	if document, ok := c.share.WriteHandout(); ok {
		c.Browser.OpenPage(document)
	}
}
