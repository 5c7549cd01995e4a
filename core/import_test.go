// Package core_test tests that another module can import core.
package core_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// guide is the page, from the top of the repository, that shows how to import core.
const guide = "README.md"

var guideSection = regexp.MustCompile("(?s)\n## Using the Go library\n.*?```sh\n(.*?)```.*?```go\n(.*?)```")

func TestAnotherModuleImportsCore(t *testing.T) {
	if testing.Short() {
		t.Skip("builds a module")
	}
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	root, err := filepath.Abs("..")
	must(err)
	page, err := os.ReadFile(filepath.Join(root, guide))
	must(err)
	blocks := guideSection.FindSubmatch(page)
	if blocks == nil {
		t.Fatalf("%s has no section that matches %q", guide, guideSection)
	}

	// The guide's module is in a folder beside the clone.
	module := filepath.Join(t.TempDir(), "demo")
	must(os.Mkdir(module, 0o755))
	must(os.Symlink(root, filepath.Join(module, "..", "huffman-playground")))
	must(os.WriteFile(filepath.Join(module, "main.go"), blocks[2], 0o644))
	var messages strings.Builder
	shell := exec.Command("sh", "-ec", string(blocks[1]))
	shell.Dir, shell.Stderr = module, &messages
	shell.Env = append(shell.Environ(), "GOPROXY=off", "GOSUMDB=off", "GOWORK=off", "GOFLAGS=")
	output, err := shell.Output()
	if want := "[0 101 100 111 1101 1100] 224\n"; err != nil || string(output) != want {
		t.Fatalf("got %q and %v, want %q\n%s", output, err, want, &messages)
	}
}
