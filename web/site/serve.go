package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"net"
	"net/http"
	"strconv"
	"strings"
	"syscall"
	"time"

	"huffman-playground/web/site/bundle"
)

const defaultPort = "8080"

// serve shows a draft of the site from memory. It leaves dist/ alone, which is for publishing.
func serve(port string) error {
	// Listening comes first, so that nobody waits for a build to learn that the port is busy.
	listener, err := listen(port)
	if err != nil {
		return err
	}
	defer listener.Close()
	fmt.Println(building)
	site, err := bundle.Draft(".")
	if err != nil {
		return err
	}
	fmt.Printf("Open http://%s/ in a browser. Ctrl+C stops the server.\n", listener.Addr())
	return http.Serve(listener, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name := cmp.Or(strings.TrimPrefix(r.URL.Path, "/"), "index.html")
		content, found := site.Files[name]
		if !found {
			http.NotFound(w, r)
			return
		}
		w.Header().Set("Cache-Control", "no-cache") // so that the next build shows
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
	}))
}

// listen opens a port that only this computer can reach. Port 0 is any free one.
func listen(port string) (net.Listener, error) {
	if _, err := strconv.ParseUint(port, 10, 16); err != nil {
		return nil, fmt.Errorf("%q is not a port: give a number up to 65535, as in ./build.sh serve 8081", port)
	}
	listener, err := net.Listen("tcp", "127.0.0.1:"+port)
	if errors.Is(err, syscall.EADDRINUSE) {
		return nil, fmt.Errorf("port %s is busy: stop the program that is using it, or let ./build.sh serve 0 pick a free one", port)
	}
	return listener, err
}
