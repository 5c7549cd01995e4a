package lang

var italianLoader = map[Phrase]string{
	LoaderProgress:    "Caricamento del playground…",
	LoaderStalled:     "Il download è molto lento, o si è fermato. Puoi aspettare, oppure riprovare.",
	LoaderFailed:      "Non è stato possibile scaricare il playground. Controlla la connessione.",
	LoaderUnsupported: "Il playground richiede un browser recente con WebAssembly attivo.",
	LoaderCrashed:     "Il playground si è fermato per un errore. Ricaricando non perdi ciò che hai scritto.",
	LoaderRetry:       "Riprova",
	LoaderReload:      "Ricarica",
	LoaderNoScript: "JavaScript è disattivato, quindi questo è un esempio fisso. Attivalo per provare un tuo " +
		"testo o aprire un link.",
	EmbedNeedsHost: "Questa pagina è un file sul tuo computer, e altre pagine non possono mostrarla. Mettila su un " +
		"server web e condividi da lì, oppure prendi un’immagine da Esporta.",
	BareFrameAdvice: "Incolla questo in HTML o Markdown. Il riquadro mostra un’immagine finché non prende vita.",
}
