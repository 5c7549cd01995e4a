package goapp

import (
	"bytes"
	"maps"
	"os/exec"
	"strings"
	"testing"
)

func TestAPatchAppliesOrIsNamed(t *testing.T) {
	original, err := readGoApp("../../..")
	if err != nil {
		t.Fatal(err)
	}
	patched := maps.Clone(original)
	if err := applyPatches(patched); err != nil {
		t.Fatal(err)
	}
	changed := 0
	for name, content := range original {
		if bytes.Equal(content, patched[name]) {
			continue
		}
		changed++
		for _, later := range [][]byte{nil, append([]byte("// A new line.\n"), content...)} {
			files := maps.Clone(original)
			files[name] = later
			if err := applyPatches(files); err == nil || !strings.Contains(err.Error(), ".patch") {
				t.Errorf("%s has changed, and the build says: %v", name, err)
			}
		}
	}
	if changed == 0 {
		t.Error("the patches change nothing")
	}
}

func TestAppLinksNoImagePackage(t *testing.T) {
	modFile, err := ModFile("../../..")
	if err != nil {
		t.Fatal(err)
	}
	list := exec.Command("go", "list", "-modfile", modFile, "-deps", "./wasm")
	list.Dir, list.Env = "../../..", append(list.Environ(), "GOOS=js", "GOARCH=wasm")
	packages, err := list.CombinedOutput()
	if err != nil || !bytes.Contains(packages, []byte(qrModule)) {
		t.Fatalf("%v: %s", err, packages)
	}
	if bytes.Contains(packages, []byte("\nimage")) {
		t.Error("the app imports an image package")
	}
}
