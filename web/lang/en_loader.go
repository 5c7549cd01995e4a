package lang

// What the page says while the app is not running. The build hands these to
// the loader, which shows them as they are: they take no arguments or marks.
const (
	LoaderProgress    Phrase = "Loading the playground…"
	LoaderStalled     Phrase = "The download is very slow, or has stopped. You can wait, or try again."
	LoaderFailed      Phrase = "The playground could not be downloaded. Check your connection."
	LoaderUnsupported Phrase = "The playground needs a recent browser with WebAssembly turned on."
	LoaderCrashed     Phrase = "The playground has stopped because of an error. Reloading keeps what you typed."
	LoaderRetry       Phrase = "Try again"
	LoaderReload      Phrase = "Reload"
	LoaderNoScript    Phrase = "JavaScript is off, so this is a fixed example. Turn it on to try your own text or to " +
		"open a link."
)

// What Share says where the site's other files are out of reach.
const (
	EmbedNeedsHost Phrase = "This page is a file on your computer, and other pages cannot show it. Put it on a web " +
		"server and share from there, or take a picture from Export."
	BareFrameAdvice Phrase = "Paste this into HTML or Markdown. The frame shows a picture until it comes to life."
)
