package e2e

import (
	"testing"

	"huffman-playground/web/lang"
)

// plantBug gives a test the function crash. It makes the running Go program
// panic, by waking it for an event that is no event.
const plantBug = `Object.defineProperty(window, "Go", {configurable: true, set(Go) {
	Object.defineProperty(window, "Go", {value: class extends Go {
		run(instance) {
			window.crash = () => {
				this._pendingEvent = {id: "none"};
				this._resume();
			};
			return super.run(instance);
		}
	}});
}})`

func TestCrashOffersAReloadThatKeepsTheInput(t *testing.T) {
	t.Parallel()
	const text = "a+b & 100% #1\nè"
	p := Open(t, "theme=dark&z=K0mtKLFNTCpKTE5MAVEA", Before(plantBug))
	p.Tolerate("panic:", "Go program has already exited")
	p.Run(`crash()`)
	p.Find("#loader-alert[role=alert]").WantText(lang.LoaderCrashed.In(lang.English))
	// The dead app cannot write this into the link.
	p.Find("#source").Paste(text)
	p.Loads(func() { p.Find("#loader-alert button").Click() })
	p.Ready()
	p.Find("#source").WantValue(text)
	p.Find("html").WantAttr("data-theme", "dark")
	p.Find("#loader-alert").Gone()
}
