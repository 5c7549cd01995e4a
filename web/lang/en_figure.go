package lang

// The figure.
const (
	ZoomLabel      Phrase = "Zoom"
	Fit            Phrase = "Fit"
	ZoomIn         Phrase = "Zoom in"
	ZoomOut        Phrase = "Zoom out"
	FoldAgain      Phrase = "Fold again"
	TreeKeys       Phrase = "Arrow keys walk the tree. Enter picks or opens a node."
	NodeInner      Phrase = "node"
	NodeDummy      Phrase = "dummy leaf"
	NodeFolded     Phrase = "folded subtree of {0} {0|symbol|symbols}"
	NodeRest       Phrase = "{0} more {0|tree|trees} in the queue"
	NodePath       Phrase = "path"
	Space          Phrase = "space"
	LineEnd        Phrase = "line end"
	Tab            Phrase = "tab"
	CarriageReturn Phrase = "carriage return"
)

// What leads into the figure, and away from it.
const (
	FurtherTheory Phrase = "Further theory"
)
