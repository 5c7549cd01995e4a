package export_test

import (
	"strings"
	"testing"

	"huffman-playground/web/export"
	"huffman-playground/web/lang"
)

func TestOnlyAnAddressThatAPhoneMayReachGetsAQRCode(t *testing.T) {
	for want, urls := range map[export.Reach]string{
		export.ThisComputer: `file:///home/me/huffman.html about:srcdoc blob:https://example.org/1 http://localhost:8080/#text=a.org
			HTTP://LOCALHOST./ http://app.localhost http://localhost.localdomain http://me@127.0.0.1:80 http://127.8.0.1
			http://0.0.0.0:8000 http://[::1]:8080/ http://[::]/ http://[::ffff:7f00:1]/`,
		export.OwnNetwork: `http://laptop:8000 http://laptop.local/ http://10.1.2.3 http://172.16.0.1 http://172.31.0.1
			http://192.168.1.5?a http://169.254.0.7 http://100.64.0.1 http://[fd00::1]/ http://[fe80::1]/`,
		export.Anywhere: `https://example.org https://example.org/localhost https://example.org#text=a@localhost
			https://localhost.example.org https://localhost@example.org https://10.example.org http://172.32.0.1
			http://172.15.0.1 http://203.0.113.7:8080 http://[2001:db8::1]/`,
	} {
		for _, url := range strings.Fields(urls) {
			if got := export.ReachOf(url); got != want {
				t.Errorf("ReachOf(%q) is %d, want %d", url, got, want)
			}
			if _, err := export.NewQRCode(url); (err != nil) != (want == export.ThisComputer) {
				t.Errorf("the code of %s: %v", url, err)
			}
		}
	}
}

func TestLongestLinkFillsTheLargestQRCode(t *testing.T) {
	url := "https://example.org/#text="
	url += strings.Repeat("a", export.LongestScanned-len(url))
	if code, err := export.NewQRCode(url); err != nil || code.Side != 4+97+4 {
		t.Errorf("got a side of %d, and %v", code.Side, err)
	}
	_, err := export.NewQRCode(url + "a")
	if err == nil || !strings.Contains(lang.Explain(err).In(lang.English), "859 characters") {
		t.Errorf("one byte more gives %v", err)
	}
}
