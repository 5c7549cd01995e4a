package bundle

import (
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"

	esbuild "github.com/evanw/esbuild/pkg/api"
)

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

	site := Site{Files: map[string][]byte{
		"notes.html":  []byte(src["notes.html"]),
		"resize.js":   []byte(src["resize.js"]),
		"embed.js":    []byte(must(embedScript(root))),
		"NOTICES.txt": []byte(app.notices),
		workerFile:    []byte(must(workerScript(root))),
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
	site.Retry = site.add("retry-%x.js", []byte(must(bundleScript(root, "retry.js", nil))))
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
