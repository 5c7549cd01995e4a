package export

import (
	"strconv"
	"strings"
)

var htmlEntities = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\n", " ", "\r", " ")

// IFrame returns the HTML that embeds an address. It has no script, which course
// platforms would strip, and data-external keeps Pandoc from inlining the page.
func IFrame(url, title string, height int) string {
	return `<iframe src="` + htmlEntities.Replace(url) + `" title="` + htmlEntities.Replace(title) +
		`" width="100%" height="` + strconv.Itoa(height) +
		`" loading="lazy" allow="clipboard-write" data-external="1" style="border:0"></iframe>`
}

// Jupyter returns the Python that embeds an address in a notebook.
func Jupyter(url string, height int) string {
	// IPython puts the address into an attribute as it is. Go's escapes are Python's too.
	quoted := strconv.Quote(strings.ReplaceAll(url, `"`, "%22"))
	return "from IPython.display import IFrame\nIFrame(" + quoted + `, width="100%", height=` + strconv.Itoa(height) + ")"
}
