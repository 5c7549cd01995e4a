package practice

import (
	"testing"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model/exercise"
	"huffman-playground/web/model/modeltest"
)

const solved = modeltest.Textbook + "&moves=4-5,1-2,3-6,7-8,0-9"

func TestReplayMakesValidMoves(t *testing.T) {
	const query = modeltest.Textbook + "&moves=4-5,4-1,1-2"
	e := Replay(modeltest.Open(t, query), modeltest.Parse(t, query), lang.English)
	if link.WriteGroups(e.Played) != "4-5" || e.Done() || e.Code != nil {
		t.Errorf("played %v, with the code %v", e.Played, e.Code)
	}
}

func TestRightAnswersAreMarkedRight(t *testing.T) {
	l, state := modeltest.Open(t, solved), modeltest.Parse(t, solved)
	e := Replay(l, state, lang.English)
	if e.Marks[AskTotal].Grade != exercise.Unanswered || !e.Greedy() {
		t.Fatalf("unanswered: %+v", e)
	}
	// Released links hold these answers, so the word and the digits that are asked for never change.
	state.Answers = [4]string{"1100 111 1101", "bcfe", "224", "300 bits"}
	for i, q := range Replay(l, state, lang.English).Marks {
		if q.Grade != exercise.Right {
			t.Errorf("%q gets %+v", state.Answers[i], q)
		}
	}
}
