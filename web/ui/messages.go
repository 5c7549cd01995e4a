package ui

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
)

// messages shows refusals, and then notices. The status region is always
// there, or a screen reader would miss its first notice.
func (p page) messages() *element {
	var refusals, notices []*element
	for _, problem := range p.Problems {
		refusals = append(refusals, p.say("", lang.Explain(problem)))
	}
	if refusal := p.Refusal(); !refusal.IsZero() {
		refusals = append(refusals, p.say("", refusal, when(p.shown.Stale && p.lesson != nil, lang.OutOfDate.With())))
	}
	for _, notice := range p.notices() {
		if !notice.IsZero() {
			notices = append(notices, p.say("", notice))
		}
	}
	return el("div.messages",
		when(refusals != nil, el("div.refusal", attrs{"role", "alert"}, refusals)),
		el("div.notices", attrs{"role", "status"}, notices),
	)
}

func (p page) notices() []lang.Message {
	notices := []lang.Message{p.Remark.With(), p.fileNotice()}
	l := p.lesson
	if l == nil || p.shown.Stale {
		return notices
	}
	notices = append(notices, l.Notices...)
	if view := p.state.View; view == link.Tree || view == link.Decode || view == link.Practice {
		if dummies := l.Huffman.Dummies; dummies > 0 && l.Stepped() {
			notices = append(notices, lang.WhyDummies.With(dummies, l.Arity, len(l.Symbols)+dummies-1, l.Arity-1))
		}
	}
	if len(l.Symbols) == 1 && !l.Own {
		notices = append(notices, lang.OneSymbol.With())
	}
	return notices
}
