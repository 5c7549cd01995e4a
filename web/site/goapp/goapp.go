// Package goapp holds our changes to go-app: the patches of this folder, each of
// which starts with its reason, and the packages below, which the patches call.
//
// The app, and all that build.sh compiles, uses a patched copy in .cache/. A plain
// go command uses go-app as it is published. That will do for the huffman command
// and for vet, but a page built on it would have go-app's router in its way.
//
// A patch must match line for line, or the build stops and names it. To write or
// renew one, commit a copy of go-app to a scratch repository, change it, and run
// git diff.
package goapp

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"

	"github.com/bluekeyes/go-gitdiff/gitdiff"
)

const module = "github.com/maxence-charriere/go-app/v10"

// patches are unified diffs, to be applied in the order of their names.
//
//go:embed *.patch
var patches embed.FS

// ModFile returns the path, from the top of the repository at root, of a go.mod
// that swaps go-app and the QR library for our copies. It is for the go command's -modfile flag.
func ModFile(root string) (string, error) {
	patched, err := patchedCopy(root)
	if err != nil {
		return "", err
	}
	qr, qrErr := qrCopy(root)
	mod, modErr := os.ReadFile(filepath.Join(root, "go.mod"))
	sum, sumErr := os.ReadFile(filepath.Join(root, "go.sum"))
	if err := errors.Join(qrErr, modErr, sumErr); err != nil {
		return "", err
	}
	mod = fmt.Appendf(mod, "\nreplace %s => %s\nreplace %s => %s\n", module, patched, qrModule, qr)
	dir, err := cache(root, "modfile", map[string][]byte{"go.mod": mod, "go.sum": sum})
	return path.Join(dir, "go.mod"), err
}

// patchedCopy returns the path of the copy from root.
func patchedCopy(root string) (string, error) {
	files, err := readGoApp(root)
	if err != nil {
		return "", err
	}
	if err := applyPatches(files); err != nil {
		return "", err
	}
	return cache(root, "go-app", files)
}

// readGoApp returns the files of go-app that we compile, by their paths in its module.
func readGoApp(root string) (map[string][]byte, error) {
	return readModule(root, module+"/pkg/app", "go.mod", "pkg/app/*.go", "pkg/errors/*.go")
}

// readModule returns the files that match some patterns, less the tests, in the module that has a package.
func readModule(root, pkg string, patterns ...string) (map[string][]byte, error) {
	list := exec.Command("go", "list", "-f", "{{.Module.Dir}}", pkg)
	list.Dir, list.Stderr = root, os.Stderr
	dir, err := list.Output()
	if err != nil {
		return nil, fmt.Errorf("finding %s: %w", pkg, err)
	}
	folder, files := os.DirFS(strings.TrimSpace(string(dir))), map[string][]byte{}
	for _, pattern := range patterns {
		names, _ := fs.Glob(folder, pattern) // the pattern is well formed
		for _, name := range names {
			if strings.HasSuffix(name, "_test.go") {
				continue
			}
			files[name], err = fs.ReadFile(folder, name)
			if err != nil {
				return nil, err
			}
		}
	}
	return files, nil
}

// applyPatches changes files by each patch in turn, and fails unless every line of it matches.
func applyPatches(files map[string][]byte) error {
	names, _ := fs.Glob(patches, "*.patch") // the pattern is well formed
	for _, name := range names {
		patch, err := fs.ReadFile(patches, name)
		if err == nil {
			err = applyPatch(files, patch)
		}
		if err != nil {
			return fmt.Errorf("web/site/goapp/%s does not apply to this go-app: %w", name, err)
		}
	}
	return nil
}

func applyPatch(files map[string][]byte, patch []byte) error {
	changes, _, err := gitdiff.Parse(bytes.NewReader(patch))
	if err != nil {
		return err
	} else if len(changes) == 0 {
		return errors.New("it changes nothing")
	}
	for _, change := range changes {
		var changed bytes.Buffer
		if err := gitdiff.Apply(&changed, bytes.NewReader(files[change.OldName]), change); err != nil {
			return fmt.Errorf("%s: %w", change.OldName, err)
		}
		files[change.NewName] = changed.Bytes()
	}
	return nil
}

// cache keeps files in a folder of .cache/ that is named after their content, and returns its
// path from root. The path ends up in the wasm, so it must be the same on every machine.
func cache(root, name string, files map[string][]byte) (string, error) {
	digest := sha256.Sum256(fmt.Appendf(nil, "%s", files)) // fmt sorts the names
	dir := fmt.Sprintf("./.cache/%s-%x", name, digest[:4])
	if _, err := os.Stat(filepath.Join(root, dir)); err == nil {
		return dir, nil
	}
	return dir, writeAtOnce(filepath.Join(root, dir), files)
}

// writeAtOnce makes a folder appear whole, since two builds may run together.
func writeAtOnce(target string, files map[string][]byte) error {
	if err := os.MkdirAll(filepath.Dir(target), 0o755); err != nil {
		return err
	}
	draft, err := os.MkdirTemp(filepath.Dir(target), "draft")
	if err != nil {
		return err
	}
	defer os.RemoveAll(draft)
	for name, content := range files {
		path := filepath.Join(draft, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, content, 0o644); err != nil {
			return err
		}
	}
	if err := os.Rename(draft, target); err != nil {
		if _, missing := os.Stat(target); missing != nil {
			return err
		}
	}
	return nil // it is there, by this build or by the other
}
