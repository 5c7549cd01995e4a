// Site builds the playground, and serves or packages it. Run it through
// build.sh, or with go run where there is no sh, from the top of the repository:
//
//	site build
//	site serve [port]
//	site package
package main

import (
	"errors"
	"fmt"
	"os"

	"huffman-playground/web/site/bundle"
)

const (
	distDir = "dist"
	zipFile = "huffman-playground.zip"

	building = "Building the playground…"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(args []string) error {
	switch {
	case len(args) == 1 && args[0] == "build":
		return build()
	case len(args) == 1 && args[0] == "package":
		return pack()
	case len(args) == 1 && args[0] == "serve":
		return serve(defaultPort)
	case len(args) == 2 && args[0] == "serve":
		return serve(args[1])
	}
	return errors.New("usage: ./build.sh [serve [port] | package]")
}

// assemble makes the site to publish, or a draft if $QUICK asks for one.
func assemble() (bundle.Site, error) {
	fmt.Println(building)
	if os.Getenv("QUICK") != "" {
		return bundle.Draft(".")
	}
	return bundle.Release(".")
}

func build() error {
	site, err := assemble()
	if err != nil {
		return err
	}
	// Names carry hashes, so the files of earlier builds would pile up.
	if err := os.RemoveAll(distDir); err != nil {
		return err
	}
	if err := site.Write(distDir); err != nil {
		return err
	}
	fmt.Printf("Wrote %s/. A first visit downloads %.2f MB.\n", distDir, float64(site.FirstVisit())/1e6)
	return nil
}

func pack() error {
	site, err := assemble()
	if err != nil {
		return err
	}
	archive, err := site.Zip()
	if err != nil {
		return err
	}
	if err := os.WriteFile(zipFile, archive, 0o644); err != nil {
		return err
	}
	fmt.Printf("Wrote %s (%.1f MB).\n", zipFile, float64(len(archive))/1e6)
	return nil
}
