package lang

// What the page says while the app is not running. The build hands these to
// the loader, which shows them as they are: they take no arguments or marks.
var (
	LoaderProgress = Phrase{"Loading the playground…", "Caricamento del playground…"}
	LoaderFailed   = Phrase{
		"The playground could not be downloaded. Check your connection.",
		"Non è stato possibile scaricare il playground. Controlla la connessione.",
	}
	LoaderUnsupported = Phrase{
		"The playground needs a recent browser with WebAssembly turned on.",
		"Il playground richiede un browser recente con WebAssembly attivo.",
	}
	LoaderCrashed = Phrase{
		"The playground has stopped because of an error. Reloading keeps what you typed.",
		"Il playground si è fermato per un errore. Ricaricando non perdi ciò che hai scritto.",
	}
	LoaderRetry    = Phrase{"Try again", "Riprova"}
	LoaderReload   = Phrase{"Reload", "Ricarica"}
	LoaderNoScript = Phrase{
		"JavaScript is off, so this is a fixed example. Turn it on to try your own text or to open a link.",
		"JavaScript è disattivato, quindi questo è un esempio fisso. Attivalo per provare un tuo testo o aprire un link.",
	}
)
