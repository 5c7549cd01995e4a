package session

import (
	"bytes"
	"math/bits"
	"strings"
	"unicode/utf16"

	"huffman-playground/core/source"
	"huffman-playground/core/table"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
)

// looksLikeTable reports whether a file should open as a table, by its name and
// its first bytes.
func looksLikeTable(u *Upload, head []byte) bool {
	name, whole := strings.ToLower(strings.TrimSuffix(u.Name, "\u2069")), len(head) == u.Size
	switch extension := name[strings.LastIndexByte(name, '.')+1:]; {
	case !u.CanBeTable():
		return false
	case extension == "csv" || extension == "tsv" || extension == "json" && !whole:
		return true
	}
	text := string(head)
	if u.Sniffed == source.UTF16LE || u.Sniffed == source.UTF16BE {
		units := make([]uint16, len(head)/2)
		for i := range units {
			if units[i] = uint16(head[2*i]) | uint16(head[2*i+1])<<8; u.Sniffed == source.UTF16BE {
				units[i] = bits.ReverseBytes16(units[i])
			}
		}
		text = string(utf16.Decode(units))
	}
	if !whole {
		text = text[:strings.LastIndexByte(text, '\n')+1]
	}
	_, is := table.Detect(strings.ToValidUTF8(text, "\uFFFD"))
	return is
}

// takeTable puts the text of a job's file in the box that it would have been pasted into.
func takeTable(e *Editor, job *Job) {
	text := string(new(source.LineEnds).Rewrite(bytes.TrimPrefix(job.table, []byte("\ufeff"))))
	box := link.Typed(text)
	kind, _ := table.Detect(text)
	if kind == table.OfWeights && e.Screen.View.ChecksCode {
		if r := model.CodeTable(box); r.Code != nil && r.Weights != nil {
			kind = table.OfCodewords
		}
	}
	if box.OfLengths = kind == table.OfLengths; kind == table.OfWeights {
		e.Show(link.State{Weights: box})
	} else if e.Show(link.State{Code: box}); e.Screen.View.BuildsCode {
		e.State.View = link.CheckView // this view would ignore the code
	}
	e.File = File{Upload: job.File.Upload, Chosen: job.File.Chosen, Table: box, TableDamaged: job.damaged}
	e.Kept[BeforeCheck] = link.State{}
}
