package ui

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/lesson"
	"huffman-playground/web/link"
	"huffman-playground/web/session"
)

func (p page) inputPanel() *element {
	if !p.state.Shows(link.InputPanel) {
		return nil
	}
	tab := p.Tab()
	return el("section.input", attrs{"aria-label", p.t(lang.InputTitle)},
		el("div.bar",
			p.tabs(),
			el("div.menus",
				when(!p.state.Embed, p.fold(session.Examples, lang.Examples)),
				p.fold(session.Options, lang.Options),
			),
		),
		p.examples(),
		keyed(itoa(int(tab)), p.boxes(tab)),
		p.progress(),
		p.fileControls(),
		p.options(),
		el("input.unseen", attrs{"type", "file", "tabindex", "-1", "aria-label", p.t(lang.ChooseFile)}),
	)
}

func (p page) tabs() *element {
	if p.state.View == link.Check {
		return el("h2", p.t(lang.YourCode))
	}
	tab := func(t session.Tab) *element {
		action := does("tab", itoa(int(t)))
		if t == session.FileTab && p.Upload == nil {
			action = does("choose-file")
		}
		return button("", action, pressed(p.Tab() == t), p.t(lang.Tabs[t]))
	}
	return el("div.switch", attrs{"role", "group", "aria-label", p.t(lang.InputKind)},
		tab(session.TextTab), tab(session.TableTab), tab(session.FileTab),
		when(p.state.View == link.Decode || p.Tab() == session.CodeTab, tab(session.CodeTab)),
	)
}

func (p page) boxes(tab session.Tab) *element {
	switch tab {
	case session.FileTab:
		return p.filePreview()
	case session.TableTab:
		return el("div.boxes.pair",
			p.box("weights", "source", lang.WeightsLabel, lang.WeightsHint),
			p.messageBox(),
			when(p.CanRecount(), button(".quiet.aside", does("recount"), p.t(lang.Recount))),
		)
	case session.CodeTab:
		checking := p.state.View == link.Check
		return el("div.boxes.pair",
			p.box("code", "source", lang.CodeLabel, lang.CodeHint),
			when(checking || p.state.Weights.Set, p.box("weights", "weights", lang.OptionalWeights, lang.WeightsHint)),
			when(!checking, p.messageBox()),
		)
	}
	// The mirror lies under the box, and marks the symbol that is lit.
	return el("div.boxes.prose",
		el("div.mirror", attrs{"id", "mirror", "aria-hidden", "true", "dir", "auto"}),
		el("textarea", p.typing("text", "source", lang.TextHint), attrs{"aria-label", p.t(lang.TextLabel), "dir", "auto"},
			when(app.IsServer, p.state.Text.Value)),
	)
}

func (p page) messageBox() *element {
	if p.state.View > link.Decode || !p.state.Shows(link.BitsPanel) {
		return nil
	}
	return p.box("text", "message", lang.MessageLabel, lang.MessageHint)
}

// box is a text area with its name above it.
func (p page) box(field, id string, name, hint lang.Phrase) *element {
	return el("label.box", el("span", p.t(name)), el("textarea", p.typing(field, id, hint), attrs{"dir", when(field == "text", "auto")}))
}

// typing gives a box its attributes. It has no value: the browser owns what is
// in it, which keeps the caret, undo and composition.
func (p page) typing(field, id string, hint lang.Phrase) attrs {
	_, set := p.state.Get(field)
	return attrs{
		"id", id, "data-field", field, "data-unset", when(!set, "1"), "placeholder", p.t(hint),
		"spellcheck", "false", "autocapitalize", "off", "autocomplete", "off", "autocorrect", "off",
	}
}

func (p page) examples() *element {
	if !p.IsOpen(session.Examples) {
		return nil
	}
	var items []*element
	for i, example := range lesson.Examples(p.state.View) {
		items = append(items, el("li", el("a", does("example", itoa(i)), attrs{"href", "#" + example.State(p.state.View).String()},
			el("strong", p.t(example.Title)), el("span", p.t(example.Notice)),
		)))
	}
	return el("ul.examples", attrs{"data-rove", "a", "aria-label", p.t(lang.Examples)}, items)
}
