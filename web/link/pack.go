package link

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"io"
	"strings"
	"sync"

	"huffman-playground/web/lang"
)

const (
	// packFrom is the length from which a link is worth less for being readable
	// than for being short.
	packFrom = 400
	// maxUnpacked lets through a text of MaxText with every byte escaped.
	maxUnpacked = 3*MaxText + 1<<16
)

// writers keeps compressors for reuse, by level: each takes a megabyte to make.
var writers [flate.BestCompression + 1]sync.Pool

// pack writes a query string as the value of z.
func pack(query string) string {
	level := flate.BestCompression
	if len(query) > 1<<15 {
		level = flate.BestSpeed // the address follows the typing, and must not hold it up
	}
	var packed bytes.Buffer
	w, _ := writers[level].Get().(*flate.Writer)
	if w == nil {
		w, _ = flate.NewWriter(nil, level) // fails only for a bad level
	}
	defer writers[level].Put(w)
	w.Reset(&packed)
	io.WriteString(w, query)
	w.Close()
	// A DEFLATE stream that is closed after its data ends in 0xff 0xff, which can
	// be a final "_" or "-" in base64url. Chat drops those, so a zero byte follows.
	return base64.RawURLEncoding.EncodeToString(append(packed.Bytes(), 0))
}

// unpack returns the query string in a value of z. If the value is damaged, it
// returns an error together with whatever came before the damage.
func unpack(z string) (string, error) {
	z = strings.Join(strings.Fields(z), "") // e-mail folds long lines
	if end := strings.IndexFunc(z, notBase64); end >= 0 {
		z = z[:end]
	}
	if len(z)%4 == 1 {
		z = z[:len(z)-1]
	}
	packed := base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(z))
	query, err := io.ReadAll(io.LimitReader(flate.NewReader(packed), maxUnpacked+1))
	switch {
	case len(query) > maxUnpacked:
		return "", lang.LinkTooLong.With()
	case err != nil && len(query) == 0:
		return "", lang.LinkUnreadable.With()
	case err != nil:
		return string(query), lang.LinkCutOff.With()
	}
	return string(query), nil
}

func notBase64(r rune) bool {
	return !('a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' || r == '-' || r == '_')
}
