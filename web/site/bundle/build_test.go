package bundle

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	esbuild "github.com/evanw/esbuild/pkg/api"
)

// siteOf assembles the real sources around a made-up program.
func siteOf(t *testing.T, app program) Site {
	t.Helper()
	src, err := readSources("../../..")
	if err != nil {
		t.Fatal(err)
	}
	app.gzip, app.brotli = packQuickly(app.wasm)
	site, err := assemble("../../..", src, app, nil)
	if err != nil {
		t.Fatal(err)
	}
	return site
}

func TestNamesChangeWithTheAppAndOnlyWithIt(t *testing.T) {
	one, same, other := siteOf(t, program{wasm: []byte("one")}), siteOf(t, program{wasm: []byte("one")}), siteOf(t, program{wasm: []byte("other")})
	for name, content := range one.Files {
		if string(same.Files[name]) != string(content) {
			t.Errorf("%s differs between two builds of one app", name)
		}
	}
	for _, name := range []string{one.Wasm, one.Base64, one.Loader} {
		if other.Files[name] != nil {
			t.Errorf("%s is also the name in another app's site", name)
		}
	}
}

func TestIndexStartsWithTheLoaderAndOpensWithTheApp(t *testing.T) {
	site := siteOf(t, program{})
	index := string(site.Files["index.html"])
	if strings.Count(index, "<script") != 2 || !strings.Contains(index, `<script async src="`+site.Retry+`"></script>`) {
		t.Error("the page has an inline script, or waits for another than the loader")
	}
	if at := strings.Index(index, `<script src="`+site.Loader+`"></script>`); at < 0 || at > 1024 {
		t.Errorf("the loader is at byte %d", at)
	}
	if !regexp.MustCompile(`<body>\s*<div [^>]*id="app"`).MatchString(index) {
		t.Error("#app is not the first element of the body")
	}
	if trees := strings.Count(index, `data-leaf="0"`); trees != 2 {
		t.Errorf("the page has %d trees, want an upright and a sideways one for all languages", trees)
	}
	if shell, _ := os.ReadFile("../../../index.html"); !bytes.Contains(shell, []byte("./build.sh serve")) || strings.Contains(index, "build.sh") {
		t.Error("the shell does not say how to build, or the built page still does")
	}
}

// The first paint waits for all of it.
func TestIndexIsWithinItsBudget(t *testing.T) {
	if size := len(toGzip(siteOf(t, program{}).Files["index.html"], gzip.DefaultCompression)); size > 40_000 {
		t.Errorf("index.html is %d bytes gzipped, over 40 kB", size)
	}
}

func TestZipHoldsEveryFileInOneFolder(t *testing.T) {
	site := siteOf(t, program{})
	archive, err := site.Zip()
	if err != nil {
		t.Fatal(err)
	}
	files, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range site.Files {
		if got, err := fs.ReadFile(files, "huffman-playground/"+name); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s differs: %v", name, err)
		}
	}
}

func TestInlinedFilesCannotEndTheirElement(t *testing.T) {
	single := string(siteOf(t, program{runtime: `"</script>"`, notices: "</template><b>"}).Files["huffman.html"])
	if opened, closed := strings.Count(single, "<script"), strings.Count(single, "</script"); opened != closed {
		t.Errorf("%d scripts are opened and %d closed", opened, closed)
	}
	if strings.Contains(single, "</template><b>") {
		t.Error("the notices are not escaped")
	}
}

func TestEveryPageDescribesItselfForThePreviewOfALink(t *testing.T) {
	site := siteOf(t, program{})
	lessons, err := makeLessons("../../..", "")
	if err != nil {
		t.Fatal(err)
	}
	maps.Copy(site.Files, lessons)
	for name, want := range map[string][3]string{
		"index.html":    {"website", "Huffman Playground", "Type a text"},
		"huffman.html":  {"website", "Huffman Playground", "Type a text"},
		"learn.html":    {"article", "Huffman coding", "This tree writes"},
		"learn.it.html": {"article", "La codifica di Huffman", "Questo albero scrive"},
	} {
		for i, property := range []string{"type", "title", "description"} {
			if !regexp.MustCompile(`<meta property="og:` + property + `"[^>]* content="` + want[i]).Match(site.Files[name]) {
				t.Errorf("%s has no og:%s that starts with %q", name, property, want[i])
			}
		}
	}
}

func TestFill(t *testing.T) {
	const shell = "a<!-- head: note -->b<!-- /head -->c"
	if got, err := fill(shell, "head", "X"); got != "aXc" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := fill(shell, "body", "X"); err == nil {
		t.Error("a shell without the mark was accepted")
	}
}

func TestMinifyDropsCommentsAndNothingElse(t *testing.T) {
	const source = "/**\n * Doc.\n */\n\n  // Why.\n  a = 'http://x/*y*/'; // after\n  /* cast */ b\n"
	if got, err := minify(source, esbuild.LoaderJS); got != `a="http://x/*y*/",b;`+"\n" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := minify("a = (", esbuild.LoaderJS); err == nil {
		t.Error("a broken script was accepted")
	}
}

func TestNoticeNeedsALicence(t *testing.T) {
	bare, licensed := t.TempDir(), t.TempDir()
	if err := os.WriteFile(filepath.Join(licensed, "LICENSE.md"), []byte("Share alike."), 0o644); err != nil {
		t.Fatal(err)
	}
	if got, err := notice("m v1", bare, licensed); got != "\n\nm v1\n====\n\nShare alike." || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := notice("m v1", bare); err == nil {
		t.Error("a module without a licence was accepted")
	}
}
