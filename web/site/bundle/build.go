package bundle

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"

	"github.com/andybalholm/brotli"
	esbuild "github.com/evanw/esbuild/pkg/api"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// Release compiles the app in the repository at root, and assembles the site to publish.
func Release(root string) (Site, error) { return build(root, packTightly) }

// Draft is Release with the app hardly compressed, for previews and tests.
func Draft(root string) (Site, error) { return build(root, packQuickly) }

// build makes the site, with pack to compress the app.
func build(root string, pack packer) (Site, error) {
	sources, err := readSources(root)
	if err != nil {
		return Site{}, err
	}
	app, err := compile(root)
	if err != nil {
		return Site{}, err
	}
	styles, err := minify(sources[appStyles], esbuild.LoaderCSS)
	if err != nil {
		return Site{}, err
	}
	app.wasm = withSection(app.wasm, "styles", []byte(styles))
	app.gzip, app.brotli = pack(app.wasm)
	lessons, err := makeLessons(root, sources["icon.svg"])
	if err != nil {
		return Site{}, err
	}
	return assemble(root, sources, app, lessons)
}

// sources are the hand-written files of the site, by their names in web/site/static.
// Among them are the shell, and the stylesheets joined into three.
type sources map[string]string

const shellFile = "index.html"

// The stylesheets, in the order of the cascade. The opening screen needs the first and
// the last, which are in the page. The others travel inside the app, compressed with it.
const baseStyles, appStyles, layoutStyles = "base styles", "app styles", "layout styles"

func readSources(root string) (sources, error) {
	files, static := sources{}, filepath.Join(root, "web", "site", "static")
	var problems []error
	read := func(name string, path ...string) {
		content, err := os.ReadFile(filepath.Join(path...))
		files[name], problems = files[name]+string(content), append(problems, err)
	}
	read(shellFile, root, shellFile)
	for _, name := range []string{"icon.svg", "notes.html", "resize.js"} {
		read(name, static, name)
	}
	read(baseStyles, static, "style.css")
	read(baseStyles, static, "parts.css")
	ofPage, _ := fs.Glob(os.DirFS(root), "web/page/*.css") // the patterns are well formed
	ofViews, _ := fs.Glob(os.DirFS(root), "web/view/*/*.css")
	for _, path := range append(ofPage, ofViews...) {
		read(appStyles, root, path)
	}
	read(layoutStyles, static, "layouts.css")
	read(layoutStyles, static, "loader.css")
	return files, errors.Join(problems...)
}

func assemble(root string, src sources, app program, lessons map[string][]byte) (Site, error) {
	var problems []error
	// must notes an error for the end, so that each file below takes one line.
	must := func(text string, err error) string {
		problems = append(problems, err)
		return text
	}
	packed, runtime := app.gzip, must(minify(app.runtime, esbuild.LoaderJS))
	asScript := `self.huffmanBase64="` + base64.StdEncoding.EncodeToString(packed) + `"`
	styles := must(minify(src[baseStyles], esbuild.LoaderCSS)) + `</style><style id="app-styles"></style><style>` +
		must(minify(src[layoutStyles], esbuild.LoaderCSS))

	embedFacts := map[string]any{"keys": append(link.Keys(^0), "v"), "languages": lang.All}
	site := Site{Files: map[string][]byte{
		"notes.html":  []byte(src["notes.html"]),
		"resize.js":   []byte(src["resize.js"]),
		"embed.js":    []byte(must(bundleScript(root, "embed.js", "embedBuild", embedFacts))),
		"NOTICES.txt": []byte(app.notices),
		workerFile:    []byte(must(bundleScript(root, "offline/worker.js", "workerBuild", map[string]any{"pages": offlinePages()}))),
	}}
	maps.Copy(site.Files, lessons)
	pagesDigest := sha256.New()
	fmt.Fprint(pagesDigest, src[shellFile], styles) // index.html is still to be made, since it names the loader
	for _, name := range offlinePages() {
		pagesDigest.Write(site.Files[name])
	}
	site.Runtime = site.add("go-%x.js", []byte(runtime))
	site.Wasm = site.add("app-%x.wasm.gz", packed)
	site.Brotli = site.add("app-%x.wasm.br", app.brotli)
	site.Base64 = site.add("app-%x.js", []byte(asScript))
	site.Retry = site.add("retry-%x.js", []byte(must(bundleScript(root, "retry.js", "build", nil))))
	site.Loader = site.add("loader-%x.js", []byte(must(loader(root, loaderFacts{
		Runtime: site.Runtime, Wasm: site.Wasm, Base64: site.Base64, Brotli: site.Brotli, BrotliSize: len(app.brotli),
		PackedSize: len(packed), UnpackedSize: len(app.wasm),
		Digest: fmt.Sprintf("%x", sha256.Sum256(packed)),
		Retry:  site.Retry, Worker: workerFile, Pages: offlinePages(), PagesDigest: fmt.Sprintf("%x", pagesDigest.Sum(nil)),
	}))))
	site.Files["index.html"] = []byte(must(fillShell(src, styles, `<script src="`+site.Loader+`"></script>`,
		`<script async src="`+site.Retry+`"></script>`)))
	site.Files["huffman.html"] = []byte(must(fillShell(src, styles+noLesson,
		inlineScript(must(loader(root, loaderFacts{Inline: true}))),
		inlineNotices(app.notices)+inlineScript(runtime)+inlineScript(asScript))))
	return site, errors.Join(problems...)
}

// A packer compresses the app in the two formats that browsers inflate.
type packer func(wasm []byte) (gzipped, brotlied []byte)

func packTightly(wasm []byte) (gzipped, brotlied []byte) {
	// Brotli's quality 11 would save another 5% of the file, and take twice as long.
	return toGzip(wasm, gzip.BestCompression), toBrotli(wasm, 10)
}

func packQuickly(wasm []byte) (gzipped, brotlied []byte) {
	// Quality 2 is the lowest that keeps the size of window that is asked for.
	return toGzip(wasm, gzip.BestSpeed), toBrotli(wasm, 2)
}

func toGzip(wasm []byte, level int) []byte {
	var out bytes.Buffer
	w, _ := gzip.NewWriterLevel(&out, level) // the level is valid
	w.Write(wasm)                            // a buffer takes all
	w.Close()
	return out.Bytes()
}

func toBrotli(wasm []byte, quality int) []byte {
	var out bytes.Buffer
	// The loader knows a Brotli file by this size of window.
	w := brotli.NewWriterOptions(&out, brotli.WriterOptions{Quality: quality, LGWin: 24})
	w.Write(wasm) // a buffer takes all
	w.Close()
	return out.Bytes()
}
