package e2e

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"testing"
	"time"
)

// A Remote is a window of Firefox or WebKit, driven with WebDriver's commands.
// It does less than a [Page], but keys and clicks are as real.
type Remote struct {
	t    testing.TB
	send func(command, map[string]any) (json.RawMessage, error)
}

// A command has a name in Firefox's Marionette protocol, and a route in WebDriver's own.
type command struct{ marionette, method, path string }

var (
	navigateTo     = command{"WebDriver:Navigate", "POST", "/url"}
	executeScript  = command{"WebDriver:ExecuteScript", "POST", "/execute/sync"}
	performActions = command{"WebDriver:PerformActions", "POST", "/actions"}
	switchToFrame  = command{"WebDriver:SwitchToFrame", "POST", "/frame"}
	setWindowRect  = command{"WebDriver:SetWindowRect", "POST", "/window/rect"}
	takeScreenshot = command{"WebDriver:TakeScreenshot", "GET", "/screenshot"}
)

// RemoteDown is WebDriver's code for the down arrow key.
const RemoteDown = "\ue015"

// For returns the same window, for a subtest.
func (r *Remote) For(t testing.TB) *Remote { return &Remote{t, r.send} }

func (r *Remote) do(c command, params map[string]any) json.RawMessage {
	result, err := r.send(c, params)
	check(r.t, err)
	return result
}

// Visit goes to an address.
func (r *Remote) Visit(address string) {
	r.do(navigateTo, map[string]any{"url": address})
}

// Resize sets the size of the window, with the browser's own bars.
func (r *Remote) Resize(width, height int) {
	r.do(setWindowRect, map[string]any{"width": width, "height": height})
}

// EnterFrame sends what follows to a frame of the top page, by its place there.
func (r *Remote) EnterFrame(index int) {
	r.do(switchToFrame, map[string]any{"id": nil})
	r.Want(`(document.querySelectorAll("iframe")[%s].scrollIntoView({block: "nearest"}), true)`, "true", index)
	r.do(switchToFrame, map[string]any{"id": index})
}

// Run runs a script, and returns what that returns. It takes arguments as [Eval] does.
func (r *Remote) Run(script string, args ...any) json.RawMessage {
	return r.do(executeScript, map[string]any{"script": withArguments(script, args...), "args": []any{}})
}

// Want waits until an expression, as a string, has a value.
func (r *Remote) Want(expression, want string, args ...any) {
	expression = withArguments(expression, args...)
	persist(r.t, func() error {
		var got string
		result, err := r.send(executeScript, map[string]any{"script": "return String(" + expression + ")", "args": []any{}})
		if err == nil && (json.Unmarshal(result, &got) != nil || got != want) {
			return fmt.Errorf("%s is %s, want %q", expression, result, want)
		}
		return err
	})
}

// Wait waits until an element exists.
func (r *Remote) Wait(selector string) {
	r.Want(`document.querySelector(%s) !== null`, "true", selector)
}

// WantTotal waits until the total "huffman", "fixed" or "utf8" has an exact value.
func (r *Remote) WantTotal(name, want string) {
	r.Want(`document.querySelector(%s)?.dataset.value`, want, `[data-total="`+name+`"]`)
}

// Click clicks the middle of an element.
func (r *Remote) Click(selector string) {
	r.Wait(selector)
	element := r.Run(`const element = document.querySelector(%s);
		element.scrollIntoView({block: "nearest", inline: "nearest"});
		return element`, selector)
	r.act("pointer", []map[string]any{
		{"type": "pointerMove", "origin": element, "x": 0, "y": 0},
		{"type": "pointerDown", "button": 0}, {"type": "pointerUp", "button": 0},
	})
}

// Type clicks a box and replaces what it holds, one key at a time.
func (r *Remote) Type(selector, text string) {
	r.Click(selector)
	r.Want(`document.activeElement.matches(%s)`, "true", selector)
	r.Run(`document.activeElement.select()`)
	r.Press(text)
}

// Press presses keys wherever the focus is.
func (r *Remote) Press(keys string) {
	var strokes []map[string]any
	for _, key := range keys {
		strokes = append(strokes, map[string]any{"type": "keyDown", "value": string(key)},
			map[string]any{"type": "keyUp", "value": string(key)})
	}
	r.act("key", strokes)
}

func (r *Remote) act(device string, actions []map[string]any) {
	source := map[string]any{"type": device, "id": device, "actions": actions}
	r.do(performActions, map[string]any{"actions": []any{source}})
}

// Screenshot leaves any frame and saves the window as name.png, if $SCREENSHOTS names a folder.
func (r *Remote) Screenshot(name string) {
	keepScreenshot(r.t, name, func() (png []byte) {
		r.do(switchToFrame, map[string]any{"id": nil})
		check(r.t, json.Unmarshal(r.do(takeScreenshot, map[string]any{"full": false}), &png))
		return png
	})
}

// launch runs a program until the test ends, with a home folder of its own.
func launch(t testing.TB, cmd *exec.Cmd) {
	home := scratch(t)
	cmd.Env = append(cmd.Environ(), "HOME="+home, "XDG_CACHE_HOME="+home, "XDG_CONFIG_HOME="+home,
		"XDG_DATA_HOME="+home)
	check(t, cmd.Start())
	t.Cleanup(func() {
		cmd.Process.Signal(os.Interrupt)
		force := time.AfterFunc(patience, func() { cmd.Process.Kill() })
		defer force.Stop()
		cmd.Wait()
	})
}

// scratch is like t.TempDir, but does not fail the test if one of a browser's
// processes writes there a moment after the browser has gone.
func scratch(t testing.TB) string {
	dir, err := os.MkdirTemp("", "huffman-browser")
	check(t, err)
	t.Cleanup(func() { os.RemoveAll(dir) })
	return dir
}
