package lang

var italianFigure = map[Phrase]string{
	ZoomLabel:      "Zoom",
	FurtherTheory:  "Altra teoria",
	Fit:            "Adatta",
	ZoomIn:         "Ingrandisci",
	ZoomOut:        "Riduci",
	FoldAgain:      "Richiudi",
	TreeKeys:       "Le frecce percorrono l’albero. Invio sceglie o apre un nodo.",
	NodeInner:      "nodo",
	NodeDummy:      "foglia fittizia",
	NodeFolded:     "sottoalbero chiuso di {0} {0|simbolo|simboli}",
	NodeRest:       "ancora {0} {0|albero|alberi} in coda",
	NodePath:       "cammino",
	Space:          "spazio",
	LineEnd:        "a capo",
	Tab:            "tabulazione",
	CarriageReturn: "ritorno carrello",
}
