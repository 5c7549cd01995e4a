//go:build unix

package main

import (
	"archive/zip"
	"bufio"
	"io"
	"io/fs"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const root = "../.."

// machine returns the environment of a computer that has the POSIX tools that
// build.sh uses, and the given shell scripts for its other programs. Its user is
// not root unless they say so.
func machine(t *testing.T, programs map[string]string) []string {
	t.Helper()
	bin := t.TempDir()
	for _, tool := range []string{"cat", "dirname", "sed", "ln"} {
		path, err := exec.LookPath(tool)
		if err == nil {
			err = os.Symlink(path, filepath.Join(bin, tool))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if programs["id"] == "" {
		programs["id"] = "echo 1000"
	}
	for name, script := range programs {
		if err := os.WriteFile(filepath.Join(bin, name), []byte("#!/bin/sh\n"+script+"\n"), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	return []string{"PATH=" + bin}
}

func script(dir string, env []string, args ...string) *exec.Cmd {
	cmd := exec.Command("/bin/sh", append([]string{filepath.Join(dir, "build.sh")}, args...)...)
	cmd.Env = env
	return cmd
}

func TestScriptMessages(t *testing.T) {
	const newGo = `if [ "$1" = version ]; then echo go version go1.99.0 any; else echo "ran go $* with [$CHROME]"; fi`
	type programs = map[string]string
	macChrome, _ := filepath.Glob("/Applications/*Chrom*.app")
	for _, c := range []struct {
		name, command string
		programs      programs
		env           []string
		ok            bool
		want          string
	}{
		{"unknown command", "deploy", programs{}, nil, false, "Usage: ./build.sh"},
		{"no Go", "serve", programs{}, nil, false, "Go is not installed"},
		{"old Go", "serve", programs{"go": "echo go version go1.19.8 any"}, nil, false, "This is Go 1.19, and the playground needs Go 1.26"},
		{"old Go that cannot fetch a new one", "build",
			programs{"go": `[ "$GOTOOLCHAIN" = local ] && echo go version go1.22.1 any`}, nil, false, "This is Go 1.22"},
		{"browser on PATH", "test", programs{"go": newGo, "google-chrome": ""}, nil, true, "./... with [google-chrome]"},
		{"stub of a browser", "test", programs{"go": newGo, "chromium-browser": "exit 1", "chrome": ""}, nil, true, "with [chrome]"},
		{"headless shell beside Chromium", "test", programs{"go": newGo, "chromium-headless-shell": "", "chromium": ""}, nil, true, "with [chromium]"},
		{"patched go-app", "test", programs{"go": newGo, "chromium": ""}, nil, true, "-modfile ran go run"},
		{"browser in CHROME", "test", programs{"go": newGo, "chromium": "", "other": ""}, []string{"CHROME=other"}, true, "with [other]"},
		{"wrong CHROME", "test", programs{"go": newGo}, []string{"CHROME=/nowhere"}, false, "/nowhere, which is not a program"},
		{"no browser", "test", programs{"go": newGo, "apt-get": "exit 9"}, nil, true, "THE BROWSER TESTS DID NOT RUN"},
		{"no browser in CI", "test", programs{"go": newGo}, []string{"CI=true"}, false, "NO BROWSER"},
		{"no browser as root", "test",
			programs{"go": newGo, "id": "echo 0", "apt-get": `[ "$1" = update ] || ln -s "$PATH/id" "$PATH/chromium"`}, nil, true, "with [chromium]"},
		{"no browser as root, offline", "test", programs{"go": newGo, "id": "echo 0", "apt-get": "exit 100"}, nil, true, "DID NOT RUN"},
		{"failing tests", "test", programs{"go": newGo + `; [ "$1" != test ]`, "chromium": ""}, nil, false, "ran go test"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if macChrome != nil && strings.HasPrefix(c.name, "no browser") {
				t.Skip("build.sh would find the browser in /Applications")
			}
			output, err := script(root, append(machine(t, c.programs), c.env...), c.command).CombinedOutput()
			if (err == nil) != c.ok || !strings.Contains(string(output), c.want) {
				t.Errorf("ended with %v, want success %v and %q in:\n%s", err, c.ok, c.want, output)
			}
		})
	}
}

func TestScriptRunsAsGitForWindowsChecksItOut(t *testing.T) {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("needs Git")
	}
	dir := t.TempDir()
	shell := exec.Command("sh", "-ec", `cp build.sh .gitattributes "$0"; cd "$0"; git init -q; git add .; rm build.sh
		git -c core.autocrlf=true checkout build.sh; sh build.sh help`, dir)
	shell.Dir, shell.Env = root, []string{"PATH=" + os.Getenv("PATH")}
	if output, err := shell.CombinedOutput(); err != nil || !strings.Contains(string(output), "Usage:") {
		t.Errorf("%v: %s", err, output)
	}
}

// checkout returns a copy of the sources, so that tests leave the real dist/ alone.
func checkout(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	cp := exec.Command("cp", "-R", "build.sh", "go.mod", "go.sum", "index.html", "core", "wasm", "web", dir)
	cp.Dir = root
	if output, err := cp.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	return dir
}

func TestScriptInAFreshCheckout(t *testing.T) {
	if testing.Short() {
		t.Skip("slow")
	}
	dir := checkout(t)

	t.Run("serve", func(t *testing.T) {
		address := startServer(t, dir)
		response, err := http.Get("http://" + address + "/")
		if err != nil {
			t.Fatal(err)
		}
		defer response.Body.Close()
		if page, _ := io.ReadAll(response.Body); !strings.Contains(string(page), `id="app"`) {
			t.Errorf("the page is not the app: %.200s", page)
		}

		if _, err := os.Stat(filepath.Join(dir, distDir)); err == nil {
			t.Error("a draft was left in dist/, where it would be published")
		}

		_, port, _ := net.SplitHostPort(address)
		for port, want := range map[string]string{port: "port " + port + " is busy", "http": `"http" is not a port`} {
			output, err := script(dir, nil, "serve", port).CombinedOutput()
			if err == nil || !strings.HasPrefix(string(output), want) || strings.Count(string(output), "\n") != 1 {
				t.Errorf("ended with %v, want one line with %q:\n%s", err, want, output)
			}
		}
	})

	t.Run("package", func(t *testing.T) {
		t.Setenv("QUICK", "1")
		if output, err := script(dir, nil, "package").CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, output)
		}
		archive, err := zip.OpenReader(filepath.Join(dir, zipFile))
		if err != nil {
			t.Fatal(err)
		}
		defer archive.Close()
		for _, name := range []string{
			"index.html", "huffman.html", "learn.html", "learn.it.html", "embed.js", "notes.html", "resize.js", "NOTICES.txt",
		} {
			if _, err := fs.Stat(archive, "huffman-playground/"+name); err != nil {
				t.Error(err)
			}
		}
	})
}

// startServer serves on a free port until the test ends, and returns the address that is printed.
func startServer(t *testing.T, dir string) string {
	t.Helper()
	server := script(dir, nil, "serve", "0")
	server.Stderr = os.Stderr
	output, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		server.Process.Kill()
		server.Wait()
	})
	address := regexp.MustCompile(`http://(127\.0\.0\.1:\d+)/`)
	for lines := bufio.NewScanner(output); lines.Scan(); {
		if match := address.FindStringSubmatch(lines.Text()); match != nil {
			return match[1]
		}
	}
	t.Fatal("no address on loopback was printed")
	return ""
}
