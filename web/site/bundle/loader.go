package bundle

import (
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"

	esbuild "github.com/evanw/esbuild/pkg/api"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// loaderFacts is the constant `build` of web/site/static/loader/globals.d.ts.
type loaderFacts struct {
	Runtime      string                              `json:"runtime"`
	Wasm         string                              `json:"wasm"`
	Base64       string                              `json:"base64"`
	Brotli       string                              `json:"brotli"`
	BrotliSize   int                                 `json:"brotliSize"`
	Retry        string                              `json:"retry"`
	Worker       string                              `json:"worker"`
	Pages        []string                            `json:"pages"`
	PagesDigest  string                              `json:"pagesDigest"` // gives the loader a new name when a page changes, and so renews the offline copy
	Inline       bool                                `json:"inline"`
	PackedSize   int                                 `json:"packedSize"`
	UnpackedSize int                                 `json:"unpackedSize"`
	Digest       string                              `json:"digest"`
	LinkKeys     []string                            `json:"linkKeys"`
	Sentences    map[lang.Language]map[string]string `json:"sentences"`
}

// loader bundles the modules of web/site/static/loader into one script, which leaves no global names.
func loader(root string, facts loaderFacts) (string, error) {
	sentences := map[string]lang.Phrase{
		"progress":    lang.LoaderProgress,
		"stalled":     lang.LoaderStalled,
		"failed":      lang.LoaderFailed,
		"unsupported": lang.LoaderUnsupported,
		"crashed":     lang.LoaderCrashed,
		"retry":       lang.LoaderRetry,
		"reload":      lang.LoaderReload,
	}
	facts.Sentences = map[lang.Language]map[string]string{}
	for _, language := range lang.All {
		facts.Sentences[language] = map[string]string{}
		for name, phrase := range sentences {
			facts.Sentences[language][name] = phrase.In(language)
		}
	}
	facts.LinkKeys = append(link.Keys(^0), "v", "z")
	return bundleScript(root, "loader/start.js", "build", facts)
}

// bundleScript returns a script of web/site/static with all that it imports, minified.
// The name constant in it stands for some facts, as JSON.
func bundleScript(root, name, constant string, facts any) (string, error) {
	encoded, _ := json.Marshal(facts) // strings and numbers always encode
	static, err := filepath.Abs(filepath.Join(root, "web", "site", "static"))
	if err != nil {
		return "", err
	}
	result := esbuild.Build(esbuild.BuildOptions{
		AbsWorkingDir: static, EntryPoints: []string{name}, Define: map[string]string{constant: string(encoded)},
		Bundle: true, Format: esbuild.FormatIIFE, Banner: map[string]string{"js": `"use strict";`},
		Target: esbuild.ES2020, MinifyWhitespace: true, MinifyIdentifiers: true, MinifySyntax: true,
	})
	if len(result.Errors) > 0 {
		return "", errors.New(esbuild.FormatMessages(result.Errors, esbuild.FormatMessagesOptions{})[0])
	}
	return string(result.OutputFiles[0].Contents), nil
}

// workerFile keeps its name from release to release, as a service worker must. It
// says whose it is, since the folder may have another site's files too.
const workerFile = "huffman-worker.js"

// offlinePages returns the files of the offline copy that have no hash in their names.
func offlinePages() []string {
	pages := []string{shellFile, "embed.js"}
	for _, language := range lang.All {
		pages = append(pages, language.LessonFile())
	}
	return pages
}

// minify shrinks a script or a stylesheet, since the first paint waits for both.
// The result is ASCII, and so safe from a host that declares another encoding.
func minify(source string, kind esbuild.Loader) (string, error) {
	result := esbuild.Transform(source, esbuild.TransformOptions{
		Loader: kind, Target: esbuild.ES2020, MinifyWhitespace: true, MinifyIdentifiers: true, MinifySyntax: true,
	})
	if len(result.Errors) > 0 {
		return "", fmt.Errorf("%s, in: %.80s", result.Errors[0].Text, result.Errors[0].Location.LineText)
	}
	return string(result.Code), nil
}
