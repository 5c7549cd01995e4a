package e2e

import "fmt"

// This file has all that the harness knows of the app: its hooks and its link.

// Button returns the selector of the control for an action, with an argument if one is given.
func Button(action string, arg ...any) string {
	selector := `[data-do="` + action + `"]`
	for _, value := range arg {
		selector += fmt.Sprintf(`[data-arg="%v"]`, value)
	}
	return selector
}

// Field returns the selector of a form control. Most are named after link keys.
func Field(name string) string { return `[data-field="` + name + `"]` }

// Open loads the site afresh at a link, and waits for the app.
func (p *Page) Open(fragment string) {
	address := p.Host.URL
	if fragment != "" {
		address += "#" + fragment
	}
	p.Visit(address)
	p.Ready()
}

// Reload loads the current address again, and waits for the app.
func (p *Page) Reload() {
	p.Loads(func() { p.Run(`setTimeout(() => location.reload())`) })
	p.Ready()
}

// Ready waits until the app is live.
func (p *Page) Ready() {
	p.Find("html[data-ready]").Wait()
	p.Settle()
}

// Follow edits the fragment of a live page, as a reader could in the address bar.
func (p *Page) Follow(fragment string) {
	p.Run(`(async (fragment) => {
		const go = (hash) => new Promise((done) => {
			addEventListener("hashchange", () => done(), {once: true});
			location.hash = hash;
		});
		if (new URL(fragment, location).hash === location.hash) await go("#elsewhere");
		await go(fragment);
	})(%s)`, "#"+fragment)
	p.Settle()
}

// Act clicks the control for an action.
func (p *Page) Act(action string, arg ...any) { p.Find(Button(action, arg...)).Click() }

// WantKey waits until a key of the address has a value. An absent key has the value "".
func (p *Page) WantKey(name, want string) {
	wantEqual(p, withArguments(`new URLSearchParams(location.hash.slice(1)).get(%s)`, name), want)
}

// WantTotal waits until the total "huffman", "fixed" or "utf8" has an exact value.
func (p *Page) WantTotal(name, want string) {
	p.Find(`[data-total="`+name+`"]`).WantAttr("data-value", want)
}

// WantNotice waits until the page's notices contain part.
func (p *Page) WantNotice(part string) { p.Find(".messages [role=status]").WantText(part) }

// WantRefusal waits until the page's refusal contains every part.
func (p *Page) WantRefusal(parts ...string) {
	for _, part := range parts {
		p.Find(refusal).WantText(part)
	}
}

// WantNoRefusal waits until the page refuses nothing.
func (p *Page) WantNoRefusal() { p.Find(refusal).WantTexts() }

const refusal = "main [role=alert]"
