package bundle

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/bluekeyes/go-gitdiff/gitdiff"

	"huffman-playground/web/site/goapp"
)

// goApp is the module that package goapp has the patches for.
const goApp = "github.com/maxence-charriere/go-app/v10"

// patchedModFile writes, in dir, a go.mod that swaps go-app for its patched copy, and
// returns its path.
func patchedModFile(root, dir string) (string, error) {
	patched, err := patchedGoApp(root)
	if err != nil {
		return "", err
	}
	for name, ending := range map[string]string{"go.mod": "\nreplace " + goApp + " => " + patched + "\n", "go.sum": ""} {
		content, err := os.ReadFile(filepath.Join(root, name))
		if err != nil {
			return "", err
		}
		if err := os.WriteFile(filepath.Join(dir, name), append(content, ending...), 0o644); err != nil {
			return "", err
		}
	}
	return filepath.Join(dir, "go.mod"), nil
}

// patchedGoApp makes the copy unless it is there, and returns its path from root.
// The path ends up in the wasm, so it must be the same on every machine.
func patchedGoApp(root string) (string, error) {
	files, err := readGoApp(root)
	if err != nil {
		return "", err
	}
	if err := applyPatches(files, goapp.Patches); err != nil {
		return "", err
	}
	digest := sha256.Sum256(fmt.Appendf(nil, "%s", files)) // fmt sorts the names
	patched := fmt.Sprintf("./.cache/go-app-%x", digest[:4])
	target := filepath.Join(root, patched)
	if _, err := os.Stat(target); err == nil {
		return patched, nil
	}
	return patched, writeAtOnce(target, files)
}

// readGoApp returns the files of go-app that the app is compiled from, by their paths in its module.
func readGoApp(root string) (map[string][]byte, error) {
	dir, err := goWasm(root, "list", "-f", "{{.Module.Dir}}", goApp+"/pkg/app")
	if err != nil {
		return nil, err
	}
	module, files := os.DirFS(dir), map[string][]byte{}
	for _, pattern := range []string{"go.mod", "pkg/app/*.go", "pkg/errors/*.go"} {
		names, _ := fs.Glob(module, pattern) // the pattern is well formed
		for _, name := range names {
			if strings.HasSuffix(name, "_test.go") {
				continue
			}
			if files[name], err = fs.ReadFile(module, name); err != nil {
				return nil, err
			}
		}
	}
	return files, nil
}

// applyPatches changes files by each patch in turn, and fails unless every line of it matches.
func applyPatches(files map[string][]byte, patches fs.FS) error {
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
