package e2e

import (
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"
)

// folder is where a Host keeps the site. It is not the root, and it has a blank.
const folder = "/courses/info theory/"

// A Host is the least that a static server can be: it compresses nothing, knows
// no wasm, and sends no header for CORS or caching.
type Host struct {
	// URL is the address of the site's folder, with a final slash.
	URL string

	origin   string
	dir      string
	mu       sync.Mutex
	handlers map[string]http.HandlerFunc
	requests map[string]int
	sent     int
}

// NewHost serves a folder on loopback until the test ends.
func NewHost(t testing.TB, dir string) *Host {
	h := &Host{dir: dir, handlers: map[string]http.HandlerFunc{}, requests: map[string]int{}}
	server := httptest.NewServer(http.HandlerFunc(h.route))
	t.Cleanup(server.Close)
	h.origin = server.URL
	h.URL = server.URL + strings.ReplaceAll(folder, " ", "%20")
	return h
}

// Handle takes over the requests for one name. A nil handler gives them back.
func (h *Host) Handle(name string, handler http.HandlerFunc) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.handlers[name] = handler
}

// Hold keeps the requests for a file waiting until release is called.
func (h *Host) Hold(name string) (release func()) {
	released := make(chan struct{})
	h.Handle(name, func(w http.ResponseWriter, r *http.Request) {
		select {
		case <-released:
			h.ServeFile(w, name)
		case <-r.Context().Done():
		}
	})
	return func() { close(released) }
}

// Requests returns how often a name has been asked for.
func (h *Host) Requests(name string) int {
	h.mu.Lock()
	defer h.mu.Unlock()
	return h.requests[name]
}

// Sent returns the total size of the files served.
func (h *Host) Sent() int {
	h.mu.Lock()
	defer h.mu.Unlock()
	return h.sent
}

func (h *Host) route(w http.ResponseWriter, r *http.Request) {
	name, inside := strings.CutPrefix(r.URL.Path, folder)
	if !inside {
		http.NotFound(w, r)
		return
	}
	if name == "" {
		name = "index.html"
	}
	h.mu.Lock()
	h.requests[name]++
	handler := h.handlers[name]
	h.mu.Unlock()
	if handler != nil {
		handler(w, r)
	} else {
		h.ServeFile(w, name)
	}
}

// ServeFile answers with a file of the folder.
func (h *Host) ServeFile(w http.ResponseWriter, name string) {
	content, err := os.ReadFile(filepath.Join(h.dir, filepath.Base(name)))
	if err != nil {
		w.WriteHeader(http.StatusNotFound)
		return
	}
	h.mu.Lock()
	h.sent += len(content)
	h.mu.Unlock()
	kind, known := map[string]string{".html": "text/html", ".js": "text/javascript"}[filepath.Ext(name)]
	if !known {
		kind = "application/octet-stream"
	}
	w.Header().Set("Content-Type", kind)
	w.Header().Set("Content-Length", strconv.Itoa(len(content)))
	w.Write(content)
}

// Elsewhere serves a page with the given body from another site than any
// [NewHost], as a course platform would, and returns its address.
func Elsewhere(t testing.TB, body string) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		io.WriteString(w, `<!doctype html><html lang="en"><title>Course</title><link rel="icon" href="data:,"><body>`+body)
	}))
	t.Cleanup(server.Close)
	return strings.Replace(server.URL, "127.0.0.1", "localhost", 1) + "/"
}
