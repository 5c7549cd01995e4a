package adaptive

import (
	"huffman-playground/web/lang"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// describeReceived takes the digits, and says what they decode to.
func describeReceived(s *view.Screen) report.Part {
	run := s.Coding.Adaptive
	return s.DigitsBox(func() string { return run.Typed },
		s.Readout(stepOf(s).Sent, run.Len(), symbolAt(s)), s.Flipped(flipNotice(s)), fault(s))
}

// symbolAt gives each symbol of the message by its place.
func symbolAt(s *view.Screen) func(place int) int {
	run := s.Coding.Adaptive
	return func(place int) int { return run.Index(run.Message[place]) }
}

// flipNotice says how the bits that are read differ from those in the box, if they do.
func flipNotice(s *view.Screen) lang.Message {
	run := s.Coding.Adaptive
	if run.Flipped == 0 {
		return lang.Message{}
	}
	return lang.BitIsFlipped.With(run.Flipped, run.Received[run.Flipped-1])
}

// fault says why the receiver stopped early, if it did.
func fault(s *view.Screen) report.Part {
	run := s.Coding.Adaptive
	return report.If(!run.Fault.IsZero(), report.In(report.Warning, run.Fault, lang.DecodedBefore.With(run.Len())))
}
