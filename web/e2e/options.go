package e2e

import (
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// An Option describes the reader's device or browser.
type Option func(*Page)

// Set applies options to a page that is already open.
func (p *Page) Set(options ...Option) {
	for _, option := range options {
		option(p)
	}
}

// Viewport sets the size of the window.
func Viewport(width, height int64) Option {
	return func(p *Page) { Do(p, chromedp.EmulateViewport(width, height)) }
}

// Phone is a touch screen of the given size.
func Phone(width, height int64) Option {
	return func(p *Page) {
		Do(p, chromedp.EmulateViewport(width, height, chromedp.EmulateMobile, chromedp.EmulateTouch))
	}
}

// The colour schemes of the system.
var (
	Light = Media("prefers-color-scheme", "light")
	Dark  = Media("prefers-color-scheme", "dark")
)

// Media sets a media feature, such as "prefers-reduced-motion" to "reduce".
// The feature "type" takes "print" or "screen".
func Media(feature, value string) Option {
	return func(p *Page) {
		p.media[feature] = value
		params := emulation.SetEmulatedMediaParams{Media: p.media["type"]}
		for name, value := range p.media {
			params.Features = append(params.Features, &emulation.MediaFeature{Name: name, Value: value})
		}
		Call(p, emulation.SetEmulatedMedia, params)
	}
}

// Language sets the browser's languages, such as "de,it-IT,en".
func Language(tags string) Option {
	return func(p *Page) {
		Call(p, emulation.SetUserAgentOverride, emulation.SetUserAgentOverrideParams{
			UserAgent: Eval[string](p, "navigator.userAgent"), AcceptLanguage: tags,
		})
	}
}

// Before runs a script in every new document, frames included, ahead of its own.
func Before(script string) Option {
	return func(p *Page) {
		Call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
	}
}

// ServiceWorkers gives the browser its service workers.
func ServiceWorkers(p *Page) {
	Call(p, page.RemoveScriptToEvaluateOnNewDocument, page.RemoveScriptToEvaluateOnNewDocumentParams{Identifier: p.noWorkers})
}

// NoScript turns JavaScript off. A test can still read the page, but not act on it.
func NoScript(p *Page) {
	Call(p, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
}
