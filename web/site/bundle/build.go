package bundle

import (
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"os"
	"path/filepath"

	"huffman-playground/web/site/squeeze"
)

// Build compiles the app in the repository at root, and assembles its site.
func Build(root string) (Site, error) {
	sources, err := readSources(root)
	if err != nil {
		return Site{}, err
	}
	app, err := compile(root)
	if err != nil {
		return Site{}, err
	}
	return assemble(sources, app)
}

// sources are the hand-written files of the site, by their names in web/static,
// and the shell.
type sources map[string]string

const shellFile = "index.html"

func readSources(root string) (sources, error) {
	paths := map[string]string{shellFile: filepath.Join(root, shellFile)}
	for _, name := range append([]string{"style.css", "loader.css", "icon.svg", "notes.html", "resize.js"}, loaderParts...) {
		paths[name] = filepath.Join(root, "web", "static", name)
	}
	files := sources{}
	for name, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		files[name] = string(content)
	}
	return files, nil
}

func assemble(src sources, app program) (Site, error) {
	packed := squeeze.Gzip(app.wasm)
	carrier := `self.huffmanCarrier="` + base64.StdEncoding.EncodeToString(packed) + `"`

	site := Site{Files: map[string][]byte{
		"notes.html":  []byte(src["notes.html"]),
		"resize.js":   []byte(src["resize.js"]),
		"NOTICES.txt": []byte(app.notices),
	}}
	site.Runtime = site.add("go-%x.js", []byte(app.runtime))
	site.Wasm = site.add("app-%x.wasm.gz", packed)
	site.Carrier = site.add("app-%x.js", []byte(carrier))

	facts := loaderFacts{
		Runtime: site.Runtime, Wasm: site.Wasm, Carrier: site.Carrier,
		PackedSize: len(packed), UnpackedSize: len(app.wasm),
		Digest: fmt.Sprintf("%x", sha256.Sum256(packed)),
	}
	site.Loader = site.add("loader-%x.js", []byte(loader(src, facts)))
	index, err := page(src, `<script src="`+site.Loader+`"></script>`, "")
	if err != nil {
		return Site{}, err
	}
	single, err := page(src,
		inlineScript(loader(src, loaderFacts{Inline: true})),
		inlineNotices(app.notices)+inlineScript(app.runtime)+inlineScript(carrier))
	site.Files["index.html"], site.Files["huffman.html"] = []byte(index), []byte(single)
	return site, err
}
