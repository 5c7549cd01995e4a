package lang

// The Share dialog.
const (
	Share        Phrase = "Share"
	ShareLink    Phrase = "Link"
	ShareEmbed   Phrase = "Embed"
	ShareExport  Phrase = "Export"
	Close        Phrase = "Close"
	Copy         Phrase = "Copy"
	Copied       Phrase = "Copied."
	CopyByHand   Phrase = "Copying is blocked here. The text is selected: copy it yourself."
	LinkHolds    Phrase = "This link holds the input, the options and the step. The page uploads nothing."
	LocalAddress Phrase = "This address is local, and will not work for others. Put the site on a web server, and " +
		"share from there."
	NetworkAddress Phrase = "This address works only on your own network."
	QRCode         Phrase = "QR code of the link"
	QRKey          Phrase = "QR code (Q)"
	EnlargeQR      Phrase = "Fill the screen"
	NoQRLocal      Phrase = "There is no QR code, since a phone cannot reach an address on this computer."
	NoQRLong       Phrase = "There is no QR code: this link has {0} characters, and one of more than {1} is too fine to scan. " +
		"A shorter text, or its table of weights, gives a shorter link."
	SingleFileIs  Phrase = ": the whole playground in one file, which needs no network."
	SharesWeights Phrase = "The link holds the file’s table of weights and not the file. It gives the same tree."
	LongLink      Phrase = "This link has {0} characters, and mail or chat may cut it. For a long text, the Table " +
		"tab gives the same tree with a shorter link."
	PanelsLabel     Phrase = "Panels"
	BitsPanel       Phrase = "Bits"
	HeightLabel     Phrase = "Height"
	Preview         Phrase = "Preview of the embed"
	Download        Phrase = "Download {0}"
	Print           Phrase = "Print the page"
	NothingToExport Phrase = "There is nothing on the screen to export in this format."
	SavingMayFail   Phrase = "If nothing is saved or printed, the page that this one came from forbids it: copy " +
		"from here, or paste the link into a new tab."
	WhereTo       Phrase = "Where is it going?"
	ToWebPage     Phrase = "Web page"
	ToPlatform    Phrase = "Course platform"
	ToSlides      Phrase = "Slides"
	ToNotebook    Phrase = "Notebook"
	ToPaper       Phrase = "Paper"
	WebPageAdvice Phrase = "Paste this into HTML or Markdown. It shows a picture at once and in print, and " +
		"comes to life when it can."
	PlatformAdvice Phrase = "Paste this into the HTML editor of Canvas or Moodle. It has no script for them to " +
		"strip."
	SlidesAdvice Phrase = "Paste this on a reveal.js slide: the clicker steps through it, and then moves on. " +
		"For Beamer, see Export."
	NotebookAdvice Phrase = "Run this in a code cell of Jupyter."
	PaperAdvice    Phrase = "Paste this into LaTeX, with the package tikz. For other programs, Export has SVG " +
		"and PNG."
	ThemeOfHost     Phrase = "as the page"
	TooManyOverlays Phrase = "There are {0} steps, and a slide gets overlays for at most {1}."
	FirefoxRefuses  Phrase = "Firefox does not open a link of more than {0} characters."
)
