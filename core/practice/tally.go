package practice

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

// A Score is how a student has done at one kind of problem.
type Score struct {
	Right, Tried int
	Missed       bool // the last one was
}

// A Tally is a student's scores. Its zero value is empty.
type Tally struct {
	Scores map[Kind]Score
	recent []string // stand for the last problems counted
}

// remembered is how many problems a tally knows again, and does not count twice.
const remembered = 20

// With returns the tally after a first try at a problem, which id names. A
// later try at a recent problem changes nothing.
func (t Tally) With(kind Kind, id string, right bool) Tally {
	mark := strconv.FormatUint(uint64(*newGenerator(id)), 36)
	if slices.Contains(t.recent, mark) {
		return t
	}
	score := t.Scores[kind]
	score.Tried++
	score.Missed = !right
	if right {
		score.Right++
	}
	scores := map[Kind]Score{}
	maps.Copy(scores, t.Scores)
	scores[kind] = score
	return Tally{scores, append([]string{mark}, t.recent[:min(len(t.recent), remembered-1)]...)}
}

// Sum returns the score over all kinds.
func (t Tally) Sum() (all Score) {
	for _, score := range t.Scores {
		all = Score{all.Right + score.Right, all.Tried + score.Tried, all.Missed || score.Missed}
	}
	return all
}

// Next returns the kind to try after last, out of some kinds, or out of all for
// none. A kind that was missed comes back after one other, until it is got right.
// Otherwise the least tried comes first, and equals take turns.
func (t Tally) Next(last Kind, kinds []Kind) Kind {
	if len(kinds) == 0 {
		kinds = Kinds()
	}
	if at := slices.Index(kinds, last); at >= 0 && len(kinds) > 1 {
		kinds = slices.Concat(kinds[at+1:], kinds[:at])
	}
	if at := slices.IndexFunc(kinds, func(kind Kind) bool { return t.Scores[kind].Missed }); at >= 0 {
		return kinds[at]
	}
	return slices.MinFunc(kinds, func(a, b Kind) int { return t.Scores[a].Tried - t.Scores[b].Tried })
}

// String writes the tally for [ParseTally]: a line such as "encode 2 3 missed"
// for each kind, and a line for the recent problems. An empty tally is "".
func (t Tally) String() (text string) {
	for _, kind := range Kinds() {
		if score := t.Scores[kind]; score.Tried > 0 {
			text += string(kind) + " " + strconv.Itoa(score.Right) + " " + strconv.Itoa(score.Tried)
			if score.Missed {
				text += " missed"
			}
			text += "\n"
		}
	}
	if len(t.recent) > 0 {
		text += "recent " + strings.Join(t.recent, " ")
	}
	return text
}

// ParseTally reads what [Tally.String] wrote, and skips any line that it cannot.
func ParseTally(text string) Tally {
	const most = 1 << 24 // keeps sums far from overflow
	t := Tally{Scores: map[Kind]Score{}}
	for line := range strings.Lines(text) {
		switch fields := strings.Fields(line); {
		case len(fields) > 1 && fields[0] == "recent":
			t.recent = fields[1:min(len(fields), 1+remembered)]
		case len(fields) > 2 && slices.Contains(Kinds(), Kind(fields[0])):
			right, err := strconv.Atoi(fields[1])
			tried, _ := strconv.Atoi(fields[2])
			if err == nil && 0 <= right && right <= tried && 0 < tried && tried < most {
				t.Scores[Kind(fields[0])] = Score{right, tried, len(fields) > 3}
			}
		}
	}
	return t
}
