package e2e

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"huffman-playground/web/export"
	"huffman-playground/web/link"
)

// scan reads the QR code in a picture of the window, with a reader that is not ours.
func scan(t *testing.T, p *Page, name string) string {
	t.Helper()
	p.Find("[data-qr]").Wait()
	picture := filepath.Join(t.TempDir(), "window.png")
	p.check(os.WriteFile(picture, p.PNG(), 0o644))
	p.Screenshot(name)
	text, err := exec.Command("zbarimg", "--quiet", "--nodbus", "--raw", "-Sdisable", "-Sqrcode.enable", picture).Output()
	if err != nil {
		t.Fatalf("zbarimg reads no code in %s: %v", name, err)
	}
	return strings.TrimSpace(string(text))
}

func TestQRCodeHoldsTheLinkOfTheScreen(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("zbarimg"); err != nil {
		Missing(t, "zbarimg")
	}
	p := NewPage(t, Viewport(1280, 720), Dark)
	site := strings.Replace(p.Host.URL, "127.0.0.1", publicName, 1)
	p.Visit(site + "#text=perch%C3%A9+no&step=2")
	p.Ready()
	p.Act("share", "link")
	shared := p.Find("#shared").Value()
	if got := scan(t, p, "qr-share"); got != shared || !strings.HasPrefix(got, site+"#step=2&text=perch") {
		t.Errorf("the code in Share holds %s, beside %s", got, shared)
	}
	if name, content := p.Find("dialog a[download]").Download(); name != "huffman.html" || string(content) != string(Built(t).Files[name]) {
		t.Errorf("Share offers %s, of %d bytes", name, len(content))
	}
	p.Press(kb.Escape)

	p.Act("present")
	p.Press(kb.PageDown)
	p.Press("q")
	if got, want := scan(t, p, "qr-present"), strings.Replace(shared, "step=2", "step=3", 1); got != want {
		t.Errorf("the code in Present holds %s, want %s", got, want)
	}
	if box := p.Find("[data-qr]").Box(); min(box.Width, box.Height) < 650 {
		t.Errorf("the code has only %v of the window", box)
	}
	p.Press("q")
	p.Find("[data-qr]").Gone()
	p.Find(".slide").Wait()
	p.Press(kb.Escape)

	// The finest code is that of a link at the limit.
	fits, _ := link.Parse("text=a")
	random, tooLong := rand.New(rand.NewPCG(1, 2)), fits
	for len(tooLong.At(site)) <= export.LongestScanned {
		fits = tooLong
		tooLong.Text = link.Typed(fits.Text.Value + string('a'+random.Int32N(26)))
	}
	p.Follow(fits.Fragment())
	p.Act("share", "link")
	if got := scan(t, p, "qr-long"); got != fits.At(site) {
		t.Errorf("the code of a long link holds %s, want %s", got, fits.At(site))
	}
	p.Press(kb.Escape)
	p.Follow(tooLong.Fragment())
	p.Act("share", "link")
	p.Find("dialog").WantText("no QR code")
	p.Find("[data-qr]").WantCount(0)
}
