//go:build !js

package ui

import (
	"regexp"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/session"
)

// Prerender returns the opening screen as HTML.
func Prerender(language lang.Language) string {
	// go-app writes attributes in any order, and a build must be repeatable.
	return attributeList.ReplaceAllStringFunc(HTML(session.New(session.Place{Language: language})), func(list string) string {
		return strings.Join(slices.Sorted(slices.Values(attribute.FindAllString(list, -1))), "") + ">"
	})
}

// HTML returns a session's page as HTML. go-app does not escape attributes, so
// this is for the opening screen and for tests, never for a user's text.
func HTML(s *session.Session) string {
	html := indentation.ReplaceAllString(app.HTMLString(Page(s)), "")
	html = bareTrue.ReplaceAllString(html, `$1="true"$2`)
	html = bareTrue.ReplaceAllString(html, `$1="true"$2`) // neighbours share a space
	return strings.NewReplacer(keptSpace, " ", "</input>", "").Replace(html)
}

var (
	indentation   = regexp.MustCompile(`\n *`)
	attribute     = regexp.MustCompile(` [\w-]+(="[^"]*")?`)
	attributeList = regexp.MustCompile(`(` + attribute.String() + `)+>`)
	bareTrue      = regexp.MustCompile(`( aria-[a-z]+)([ >])`)
)
