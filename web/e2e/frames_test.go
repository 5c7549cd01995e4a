package e2e

import (
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"testing"
)

func TestSandboxedFramesDownloadTheAppOnce(t *testing.T) {
	t.Parallel()
	// A frame that hears nothing for answerPatience downloads the app itself. That
	// wait is stretched in all but the first, so that a slow machine cannot fail this.
	p := NewPage(t, Before(`{
		const set = setTimeout;
		window.setTimeout = (f, ms, ...rest) => set(f, ms === 400 && name !== "first" ? 30000 : ms, ...rest);
	}`))
	frames := strings.Repeat(sandboxed(p.Host.URL), 2)
	p.Visit(Elsewhere(t, strings.Replace(frames, "<iframe", `<iframe name="first"`, 1)))
	p.Find("iframe:first-of-type").Frame().Ready()
	p.Find("iframe:last-of-type").Frame().Ready()
	// One more comes late, and ahead of the others on the page.
	p.Run(`document.body.insertAdjacentHTML("afterbegin", %s)`, sandboxed(p.Host.URL))
	wantLive(t, p.Find("iframe").Frame())
	// The host sends no header for CORS, so only the script can reach them.
	if wasm, script := p.Host.Requests(Built(t).Wasm), p.Host.Requests(Built(t).Base64); wasm != 0 || script != 1 {
		t.Errorf("%d requests for the wasm and %d for the base64 script, want 0 and 1", wasm, script)
	}
}

func TestSandboxedFrameRefusesOtherBytesFromASibling(t *testing.T) {
	t.Parallel()
	p, dist := NewPage(t), Built(t)
	sibling := fmt.Sprintf(`<iframe srcdoc="<script>onmessage = ({data, source}) => {
		source.postMessage({...data, says: 'here', bytes: new Uint8Array(%d)}, '*');
		parent.answered = true;
	}</script>"></iframe>`, len(dist.Files[dist.Wasm]))
	p.Visit(Elsewhere(t, sibling))
	p.Until(`frames[0].onmessage`)
	p.Run(`document.body.insertAdjacentHTML("beforeend", %s)`, sandboxed(p.Host.URL))
	p.Until(`window.answered`)
	wantLive(t, p.Find("iframe[sandbox]").Frame())
}

func TestResizeScriptFitsTheFrameThatAsks(t *testing.T) {
	t.Parallel()
	p := NewPage(t)
	p.Visit(Elsewhere(t, `<script src="`+p.Host.URL+`resize.js"></script>
		<iframe id="quiet" height="100" srcdoc=""></iframe>
		<iframe id="asking" height="100" srcdoc="" style="box-sizing: border-box; border: 3px solid"></iframe>`))
	asking := p.Find("#asking").Frame()
	asking.Run(`for (const height of [320.5, -1, "tall"]) parent.postMessage({subject: "lti.frameResize", height}, "*");
		parent.postMessage(null, "*")`)
	asking.Until(`innerHeight === 321`)
	if got := Eval[int](p.Find("#quiet").Frame(), `innerHeight`); got != 100 {
		t.Errorf("the other frame is now %d high", got)
	}
}

func TestSampleNotesDownloadTheAppOnceAndFitTheirFramesWithoutTheScript(t *testing.T) {
	t.Parallel()
	p := NewPage(t)
	p.Host.Handle("resize.js", func(http.ResponseWriter, *http.Request) {})
	p.Visit(p.Host.URL + "notes.html")
	for i := 1; i <= 3; i++ {
		frame := p.Find(fmt.Sprintf("figure:nth-of-type(%d) iframe", i)).Frame()
		frame.Ready()
		frame.Find("svg#tree").Wait()
		frame.WantNoRefusal()
		room, most := Eval[float64](frame, `innerHeight`), 0.0
		for _, step := range slices.Concat([]string{"first"}, slices.Repeat([]string{"next"}, 9)) {
			frame.Run(`document.querySelector(%s).click()`, "[data-do=step][data-arg="+step+"]")
			most = max(most, frame.Find("body").Box().Height)
		}
		t.Logf("figure %d needs %.0f px of %.0f", i, most, room)
		// Fonts differ, so there may be a few lines to spare.
		if most > room || most < room-60 {
			t.Errorf("the height of figure %d does not fit its tallest step", i)
		}
	}
	if got := p.Host.Requests(Built(t).Wasm); got != 1 {
		t.Errorf("the app was asked for %d times", got)
	}
}

func TestFrameOutlivesTheOneItBorrowsFrom(t *testing.T) {
	t.Parallel()
	p, dist := NewPage(t), Built(t)
	release := p.Host.Hold(dist.Wasm)
	p.Host.Handle("host.html", func(w http.ResponseWriter, _ *http.Request) {
		io.WriteString(w, `<!doctype html><link rel="icon" href="data:,"><iframe id="lender" src="index.html"></iframe>`)
	})
	p.Visit(p.Host.URL + "host.html")
	p.Find("#lender").Frame().Find("#loader-progress").Wait()
	p.Run(`document.body.insertAdjacentHTML("beforeend", '<iframe id="borrower" width="700" height="500" src="index.html#embed=1&text=abracadabra"></iframe>')`)
	borrower := p.Find("#borrower").Frame()
	borrower.Find("#loader-progress").Wait()
	p.Run(`document.querySelector("#lender").remove()`)
	release()
	wantLive(t, borrower)
}
