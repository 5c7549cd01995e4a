package bundle

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"huffman-playground/web/site/goapp"
)

// appPackage is the main package of the app, from the top of the repository.
const appPackage = "./wasm"

// A program is what the Go toolchain contributes to the site.
type program struct {
	wasm         []byte
	gzip, brotli []byte // of the wasm
	runtime      string // wasm_exec.js, which must come from the same toolchain
	notices      string
}

func compile(root string) (program, error) {
	modFile, err := goapp.ModFile(root)
	if err != nil {
		return program{}, err
	}
	output := filepath.Join(".cache", "app.wasm") // Go does not link it again while it is up to date
	flags := append(inlining(), "-modfile", modFile, "-o", output, "-ldflags=-s -w",
		"-trimpath", "-buildvcs=false") // so that the hash changes only when the app does
	if _, err := goWasm(root, slices.Concat([]string{"build"}, flags, []string{appPackage})...); err != nil {
		return program{}, err
	}
	wasm, err := os.ReadFile(filepath.Join(root, output))
	if err != nil {
		return program{}, err
	}
	if smaller, err := shrink(wasm); err == nil {
		wasm = smaller
	} else { // a later Go must still build the site
		fmt.Fprintf(os.Stderr, "The app is larger than it need be: %v.\n", err)
	}
	goroot, err := goWasm(root, "env", "GOROOT")
	if err != nil {
		return program{}, err
	}
	runtime, err := os.ReadFile(filepath.Join(goroot, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return program{}, err
	}
	notices, err := notices(root, goroot)
	return program{wasm: wasm, runtime: string(runtime), notices: notices}, err
}

// busy are the packages that the page spends its time in: Go's own machinery,
// and what loops over a whole file.
var busy = []string{
	"runtime", "internal/runtime/...", "internal/abi", "internal/bytealg", "internal/chacha8rand", "syscall/js",
	"math/bits", "unicode/utf8", "encoding/binary", "compress/flate", "github.com/clipperhouse/uax29/...",
	"./core/source", "./core/exact", "./core/gz", "./core/inspect",
}

// inlining returns the flags that let the compiler inline in the busy packages
// alone. Elsewhere it adds size and no speed that a visitor feels.
func inlining() []string {
	flags := []string{"-gcflags=all=-l"}
	for _, pattern := range busy {
		flags = append(flags, "-gcflags="+pattern+"=")
	}
	return flags
}

// goWasm runs the go command with the browser as its target, and returns what it prints.
func goWasm(root string, args ...string) (string, error) {
	var complaints strings.Builder
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Stderr = root, &complaints
	cmd.Env = append(cmd.Environ(), "GOOS=js", "GOARCH=wasm")
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, complaints.String())
	}
	return strings.TrimSpace(string(output)), nil
}
