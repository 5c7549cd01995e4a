package session

import "huffman-playground/core/code"

// FindSymbol narrows the code table, lights the best match, and reveals its path.
func (v *Viewport) FindSymbol(text string) {
	v.Find, v.Pinned, v.pages["table"] = text, code.None, 0
	if found := v.editor.Screen.FindSymbols(text); text != "" && len(found) > 0 {
		v.Pin(found[0])
	}
}
