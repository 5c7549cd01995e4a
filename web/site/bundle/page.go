package bundle

import (
	"fmt"
	"html"
	"net/url"
	"strings"

	"huffman-playground/web/lang"
)

// fillShell fills in the shell. The loader comes first, to start the download and to
// run before the first paint. Tail comes after everything that the first paint needs.
func fillShell(src sources, styles, loaderTag, tail string) (string, error) {
	head := loaderTag + "\n" +
		`<link rel="icon" href="` + iconURL(src["icon.svg"]) + "\">\n" +
		"<style>\n" + styles + "</style>"
	// go-app replaces the first element of the body. The loader swaps in a template
	// for another language, once the <noscript> shows that they are all complete.
	body := prerender(lang.English) + "\n"
	for _, language := range lang.All {
		if language != lang.English {
			body += `<template lang="` + string(language) + `">` + prerender(language) + "</template>\n"
		}
	}
	body += `<div id="loader-missing" class="loader-alert" role="alert"><div>` + inEveryLanguage(lang.LoaderFailed) +
		`</div><button>` + inEveryLanguage(lang.LoaderRetry) + "</button></div>\n" +
		`<noscript><p id="loader-noscript">` + inEveryLanguage(lang.LoaderNoScript) + "</p></noscript>" + tail

	filled, err := fill(src[shellFile], "head", head)
	if err != nil {
		return "", err
	}
	return fill(filled, "body", body)
}

func iconURL(svg string) string {
	return "data:image/svg+xml," + url.PathEscape(strings.TrimSpace(svg))
}

// fill replaces everything from <!-- name: … --> to <!-- /name -->.
func fill(shell, name, content string) (string, error) {
	before, rest, _ := strings.Cut(shell, "<!-- "+name+":")
	_, after, found := strings.Cut(rest, "<!-- /"+name+" -->")
	if !found {
		return "", fmt.Errorf("%s has no place marked for the %s", shellFile, name)
	}
	return before + content + after, nil
}

// inEveryLanguage is for what the page says without the loader, which chooses the language.
func inEveryLanguage(phrase lang.Phrase) (spans string) {
	for _, language := range lang.All {
		spans += fmt.Sprintf(`<span lang="%s">%s</span> `, language, html.EscapeString(phrase.In(language)))
	}
	return spans
}

func inlineScript(script string) string {
	return "<script>" + strings.ReplaceAll(script, "</script", `<\/script`) + "</script>"
}

// inlineNotices keeps the licences in a file that travels alone.
func inlineNotices(notices string) string {
	return "\n<template id=\"notices\">\n" + html.EscapeString(notices) + "</template>\n"
}
