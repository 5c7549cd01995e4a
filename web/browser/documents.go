//go:build js

package browser

// Save hands a text to the browser as a download.
func (s *sharing) Save(name, mediaType, content string) {
	save(name, blob(mediaType, arrayOf([]byte(content))))
}

// OpenPage shows a page of HTML in a new tab, or saves it where tabs are
// forbidden. Its address lasts as long as this page, so that it can be reloaded.
func (s *sharing) OpenPage(content string) {
	file := blob("text/html", arrayOf([]byte(content)))
	if !window.try("open", window.get("URL").call("createObjectURL", file)).exists() {
		save("huffman.html", file)
	}
}

func blob(mediaType string, parts ...any) value {
	list := construct("Array")
	list.call("push", parts...)
	return construct("Blob", list, object{"type": mediaType})
}

// save hands a Blob to the browser as a download.
func save(name string, content value) {
	urls := window.get("URL")
	url := urls.call("createObjectURL", content)
	anchor := document.call("createElement", "a")
	anchor.set("href", url)
	anchor.set("download", name)
	anchor.call("click")
	const longEnough = 60000
	window.call("setTimeout", urls.get("revokeObjectURL").call("bind", urls, url), longEnough)
}
