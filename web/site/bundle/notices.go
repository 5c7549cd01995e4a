package bundle

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// notices returns the licences of Go and of every module linked into the app.
func notices(root, goroot string) (string, error) {
	listing, err := goWasm(root, "list", "-deps", "-f",
		"{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}", appPackage)
	if err != nil {
		return "", err
	}
	// Some distributions move Go's licence out of GOROOT. Its vendored packages have the same one.
	goNotice, err := notice("Go: the runtime, the standard library and wasm_exec.js",
		goroot, filepath.Join(goroot, "src", "vendor", "golang.org", "x", "net"))
	if err != nil {
		return "", err
	}
	text := "Huffman Playground includes the following software.\n" + goNotice
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(listing, "\n"))) {
		module, dir, ok := strings.Cut(line, "\t")
		if !ok {
			continue
		}
		moduleNotice, err := notice(module, dir)
		if err != nil {
			return "", err
		}
		text += moduleNotice
	}
	return text, nil
}

var licenceFile = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)(\.txt|\.md)?$`)

// notice returns, under a heading, the licence files of the first folder that has any.
func notice(heading string, dirs ...string) (string, error) {
	for _, dir := range dirs {
		entries, _ := os.ReadDir(dir) // a missing folder has no licence
		text := ""
		for _, entry := range entries {
			if !licenceFile.MatchString(entry.Name()) {
				continue
			}
			content, err := os.ReadFile(filepath.Join(dir, entry.Name()))
			if err != nil {
				return "", err
			}
			text += "\n" + string(content)
		}
		if text != "" {
			return "\n\n" + heading + "\n" + strings.Repeat("=", len(heading)) + "\n" + text, nil
		}
	}
	return "", fmt.Errorf("no licence found for %s in %s", heading, dirs[0])
}
