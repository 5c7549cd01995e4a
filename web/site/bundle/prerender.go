package bundle

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
	"golang.org/x/net/html"

	"huffman-playground/web/lang"
	"huffman-playground/web/page"
	"huffman-playground/web/session"
	"huffman-playground/web/view/views"
)

// prerender returns the opening screen as HTML. go-app does not escape
// attributes, so this is never for a user's text.
func prerender(language lang.Language) string {
	s := session.New(views.All, session.Place{Language: language})
	root := render(s)
	addInputs(root, language)
	if language == lang.English {
		addSidewaysTree(root, s)
	} else {
		emptyTree(root)
	}
	var out strings.Builder
	html.Render(&out, root)
	return out.String()
}

// render returns the element of a session's page.
func render(s *session.Session) *html.Node {
	markup := app.HTMLString(page.New(s, page.NoBrowser{}))
	document, _ := html.Parse(strings.NewReader(markup)) // a string is always read to its end
	root := document.FirstChild.LastChild.FirstChild     // inside <html> and <body>
	mend(root, "\n")
	return root
}

// mend undoes what go-app's HTML has and its live page has not. Line is the
// line break and the indentation that go-app wrote before the element.
func mend(element *html.Node, line string) {
	for i, a := range element.Attr {
		if value, err := strconv.Unquote(`"` + a.Val + `"`); err == nil { // go-app quotes as Go does
			element.Attr[i].Val = value
		}
		if a.Val == "" && strings.HasPrefix(a.Key, "aria-") { // and writes "true" as a bare name
			element.Attr[i].Val = "true"
		}
	}
	// It writes attributes in any order, and a build must be repeatable.
	slices.SortFunc(element.Attr, func(a, b html.Attribute) int { return strings.Compare(a.Key, b.Key) })
	for child := range element.ChildNodes() {
		if child.Type == html.TextNode {
			child.Data = strings.NewReplacer(line+"  ", "", line, "", "\n", "").Replace(child.Data)
		}
		if element.Data == "style" { // go-app escapes its text, which no parser takes back
			child.Data = html.UnescapeString(child.Data)
		}
		mend(child, line+"  ")
	}
}

// addSidewaysTree puts the tree as a phone shows it in a template, after the upright one on
// a session's page. The loader swaps it in if the window is narrower than its data-under.
func addSidewaysTree(page *html.Node, s *session.Session) {
	under := session.TurnsUnder(s.Editor.Screen.Drawing)
	s.Viewport.Width = under - 1
	sideways := byID(render(s), "frame")
	sideways.Parent.RemoveChild(sideways)
	template := &html.Node{Type: html.ElementNode, Data: "template",
		Attr: []html.Attribute{{Key: "data-under", Val: strconv.Itoa(int(under))}}}
	template.AppendChild(sideways)
	upright := byID(page, "frame")
	upright.Parent.InsertBefore(template, upright.NextSibling)
}

// addInputs puts the input panel in a template for each key that a link may fill it
// from. The loader swaps one in, and writes the link's value into its box.
func addInputs(page *html.Node, language lang.Language) {
	for _, key := range []string{"tree", "lengths", "code", "weights", "text"} { // the first that a link has is its input
		box := byID(render(session.New(views.All, session.Place{Language: language}, key+"=")), "source")
		panel := box
		for panel.Data != "section" {
			panel = panel.Parent
		}
		panel.Parent.RemoveChild(panel)
		// The app takes over what is typed in this box alone, so a message's box must wait for it.
		for label := box.Parent; label.Data == "label" && label.NextSibling != nil; {
			label.Parent.RemoveChild(label.NextSibling)
		}
		template := &html.Node{Type: html.ElementNode, Data: "template", Attr: []html.Attribute{{Key: "data-key", Val: key}}}
		template.AppendChild(panel)
		page.AppendChild(template)
	}
}

// emptyTree takes the nodes out of a page's tree. They are most of the page, and the
// same in every language, so the loader puts in those of the English one.
func emptyTree(page *html.Node) {
	for tree := byID(page, "tree"); tree.FirstChild != nil; {
		tree.RemoveChild(tree.FirstChild)
	}
}

func byID(page *html.Node, id string) *html.Node {
	for node := range page.Descendants() {
		for _, a := range node.Attr {
			if a.Key == "id" && a.Val == id {
				return node
			}
		}
	}
	panic("the opening screen has no #" + id)
}
