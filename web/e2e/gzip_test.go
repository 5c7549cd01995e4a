package e2e

import (
	"bytes"
	"compress/gzip"
	"io"
	"os/exec"
	"strconv"
	"testing"
)

// wantRestored unpacks a file with Go's reader, and with the system's gzip.
func wantRestored(t *testing.T, packed, want []byte) {
	t.Helper()
	reader, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		t.Fatal(err)
	}
	if got, err := io.ReadAll(reader); err != nil || !bytes.Equal(got, want) {
		t.Errorf("Go's reader restores %.40q, want %.40q: %v", got, want, err)
	}
	if _, err := exec.LookPath("gzip"); err != nil {
		Missing(t, "gzip")
	}
	gunzip := exec.Command("gzip", "-d")
	gunzip.Stdin = bytes.NewReader(packed)
	if got, err := gunzip.Output(); err != nil || !bytes.Equal(got, want) {
		t.Errorf("gzip -d restores %.40q, want %.40q: %v", got, want, err)
	}
}

// wantDownload saves the .gz, and holds it to the original and to the sizes on the page.
func wantDownload(t *testing.T, p *Page, wantName string, original []byte) {
	t.Helper()
	p.Find(`[data-total="original"]`).WantAttr("data-value", strconv.Itoa(len(original)))
	name, packed := p.Find(Button("gzip")).Download()
	if name != wantName {
		t.Errorf("the file is called %q, want %q", name, wantName)
	}
	p.Find(`[data-total="packed"]`).WantAttr("data-value", strconv.Itoa(len(packed)))
	wantRestored(t, packed, original)
}

func TestTextAndFileDownloadAsGzip(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=compare&text=perché", slowDisk)
	p.Act("fold", "gzip")
	p.Find(".gzip").WantText("does not shrink")
	wantDownload(t, p, "message.txt.gz", []byte("perché"))

	content := append([]byte("\ufeff"), bytes.Repeat([]byte("abracadabra\r\n"), 30_000)...) // its bytes are not its text
	p.Find(filePicker).Upload("long.txt", content)
	p.Find(`[data-total="original"]`).WantAttr("data-value", strconv.Itoa(len(content)))
	p.Run(`reads = 0`)
	p.Act("gzip")
	p.Find(".gzip progress").Wait()
	p.Act("cancel")
	p.Find(".gzip progress").Gone()
	p.Run(`resume()`)
	wantDownload(t, p, "long.txt.gz", content)
}
