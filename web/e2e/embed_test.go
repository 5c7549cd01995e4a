package e2e

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// embedded returns a long page on another site, and the sandboxed embed in it.
// The page keeps the messages that it gets in window.heard.
func embedded(t *testing.T, fragment string, options ...Option) (host, embed *Page) {
	t.Helper()
	host = NewPage(t, options...)
	host.Visit(Elsewhere(t, fmt.Sprintf(`<input id="notes">
		<script>notes.focus(); heard = []; onmessage = (e) => heard.push(e.data)</script>
		<iframe sandbox="allow-scripts" width="700" height="500" style="border: 0" src="%s#embed=1&%s"></iframe>
		<div style="height: 3000px"></div>`, host.Host.URL, fragment)))
	embed = host.Find("iframe").Frame()
	embed.Ready()
	return host, embed
}

func TestEmbedLeavesItsHostAloneAndResets(t *testing.T) {
	t.Parallel()
	Quick(t)
	host, embed := embedded(t, "text=abracadabra")
	embed.Find("header, nav").WantCount(0)
	host.Until(`document.activeElement.id === "notes" && scrollY === 0`)
	width := embed.Find("#tree").Box().Width
	embed.Find("#frame").Wheel(200)
	host.Until(`scrollY > 0`)
	if now := embed.Find("#tree").Box().Width; now != width {
		t.Errorf("the wheel took the tree's width from %v to %v", width, now)
	}

	entries := Eval[int](host, `history.length`)
	embed.Find("#source").Paste("hello")
	embed.Find("#playground").WantAttr("href", host.Host.URL+"#text=hello")
	embed.Act("tab", tableTab)
	embed.Act("step", "back")
	embed.WantTotal("huffman", "10")
	host.Until(`history.length === %s`, entries)
	embed.Act("reset")
	embed.Find("#source").WantValue("abracadabra")
	wantStep(embed, 4)
}

func TestEmbedFitsItsFrameAndTalksToItsHost(t *testing.T) {
	t.Parallel()
	host, embed := embedded(t, "")
	for input, language := range map[string]string{"text=" + foxLine: "it", "text=abracadabra": "it", sixLetters: "en"} {
		embed.Follow("embed=1&lang=" + language + "&" + input)
		embed.Find("html").WantAttr("lang", language)
		embed.Until(`document.documentElement.scrollHeight <= 500`)
	}
	for _, width := range []int{700, 360} {
		host.Run(`document.querySelector("iframe").width = %s`, width)
		embed.Until(`innerWidth === %s && document.documentElement.scrollWidth <= innerWidth`, width)
		height := Eval[int](embed, `Math.ceil(document.body.getBoundingClientRect().height)`)
		host.Until(`heard.findLast((m) => m.subject === "lti.frameResize")?.height === %s`, height)
		host.Until(`heard.findLast((m) => m.context === "h5p" && m.action === "resize")?.scrollHeight === %s`, height)
	}

	// It pauses when its slide is left.
	embed.Follow("embed=1&step=0&text=" + foxLine)
	embed.Act("play")
	host.Run(`for (const message of [null, 1n, {}, "slide:start"]) frames[0].postMessage(message, "*")`)
	embed.Settle()
	embed.Find(Button("play")).WantAttr("aria-label", "Pause")
	host.Run(`frames[0].postMessage("slide:stop", "*")`)
	embed.Find(Button("play")).WantAttr("aria-label", "Play")
	embed.Find(Button("step", "next") + ":not([aria-disabled])").Wait()
}

func TestEmbedOffersTextWhereCopyingIsForbidden(t *testing.T) {
	t.Parallel()
	_, embed := embedded(t, "text=abracadabra", Before(`document.execCommand = () => false`))
	embed.Tolerate("Clipboard", "clipboard")
	embed.Act("share", "link")
	embed.Act("share", "export")
	embed.Find("dialog").WantText("forbids")
	embed.Act("copy")
	embed.Find("dialog [role=status]").WantText("blocked")
	embed.Until(`document.activeElement === shared && shared.value.slice(shared.selectionStart, shared.selectionEnd).includes("</svg>")`)
	embed.Press(kb.Escape)
	embed.Find("dialog").Gone()
}

func TestShowPicksThePanels(t *testing.T) {
	t.Parallel()
	panels := map[string]string{"input": "#source", "totals": ".totals", "tree": "#tree", "steps": ".transport", "table": ".code-table", "bits": ".stream"}
	p := Open(t, "embed=1")
	for shown := range panels {
		p.Follow("embed=1&text=abc&show=" + shown)
		for name, selector := range panels {
			if visible := p.Find(selector).Visible(); visible != (name == shown) {
				t.Errorf("with show=%s, %s is visible: %t", shown, name, visible)
			}
		}
	}
}
