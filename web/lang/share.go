package lang

// The Share dialog.
var (
	Share           = Phrase{"Share", "Condividi"}
	ShareSections   = []Phrase{{"Link", "Link"}, {"Embed", "Incorpora"}, {"Export", "Esporta"}}
	Close           = Phrase{"Close", "Chiudi"}
	Copy            = Phrase{"Copy", "Copia"}
	Copied          = Phrase{"Copied.", "Copiato."}
	CopyByHand      = Phrase{"Copying is blocked here. The text is selected: copy it yourself.", "Qui la copia è bloccata. Il testo è selezionato: copialo tu."}
	LinkHolds       = Phrase{"This link holds the input, the options and the step. Nothing is stored anywhere else.", "Questo link contiene i dati, le opzioni e il passo. Nulla viene salvato altrove."}
	LocalAddress    = Phrase{"This address is local, and will not work for others. Put the site on a web server, and share from there.", "Questo indirizzo è locale, e per gli altri non funzionerà. Pubblica il sito su un server web, e condividi da lì."}
	SharesWeights   = Phrase{"The link holds the file’s table of weights and not the file. It gives the same tree.", "Il link contiene la tabella dei pesi del file, non il file. L’albero è lo stesso."}
	LongLink        = Phrase{"This link has {0} characters, and mail or chat may cut it. For a long text, the Table tab gives the same tree with a shorter link.", "Questo link ha {0} caratteri, e posta o chat potrebbero troncarlo. Per un testo lungo, la scheda Tabella dà lo stesso albero con un link più corto."}
	PanelsLabel     = Phrase{"Panels", "Pannelli"}
	Panels          = []Phrase{{"Input", "Dati"}, {"Totals", "Totali"}, {"Tree", "Albero"}, {"Steps", "Passi"}, {"Table", "Tabella"}, {"Bits", "Bit"}}
	HeightLabel     = Phrase{"Height", "Altezza"}
	Preview         = Phrase{"Preview of the embed", "Anteprima della figura incorporata"}
	Download        = Phrase{"Download {0}", "Scarica {0}"}
	Print           = Phrase{"Print the page", "Stampa la pagina"}
	NothingToExport = Phrase{"There is nothing on the screen to export in this format.", "Sullo schermo non c’è nulla da esportare in questo formato."}
	SavingMayFail   = Phrase{"If nothing is saved, the page around this one forbids it: copy from here, or open the link in its own tab.", "Se non viene salvato nulla, la pagina che contiene questa lo vieta: copia da qui, oppure apri il link in una scheda a sé."}
)
