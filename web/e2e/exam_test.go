package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"huffman-playground/core/practice"
	"huffman-playground/web/link"
	"huffman-playground/web/model/exercise"
)

// examStates has the indices in pageStates of the states that this file adds.
var examStates []int

func init() {
	for _, state := range [][3]string{
		{"view=practice&moves=4-5,1-2,3-6,7-8,0-9&answer2=z&solution=1", "", ".bench .solution"},
		{"view=practice&kind=build&moves=0-1&hint=1&answer1=a&checked=1", "", ".drill .unread"},
		{"view=practice&kind=huffman&size=12&solution=1", "", ".drill:has(.choices) .solution"},
		{"view=practice&kind=merge&level=3", "[data-do=choose] [data-arg=scores]", ".scores"},
		{"embed=1&view=practice&kind=decode&answer1=a&checked=1", "", ".embed .drill .wrong"},
		{"size=2", "[data-do=share] [data-arg=sheets] [data-do=download-sheets]", ".share-sheets .refusal"},
	} {
		examStates = append(examStates, len(pageStates))
		pageStates = append(pageStates, pageState{state[0], state[1], state[2]})
	}
}

func TestExamStatesAreAccessibleAndFitAPhone(t *testing.T) {
	t.Parallel()
	p := Open(t, "", Phone(320, 640), Language("it"))
	for _, at := range examStates {
		state := pageStates[at]
		p.Follow(state.link)
		for selector := range strings.FieldsSeq(state.clicks) {
			p.Click(selector)
		}
		p.Wait(state.shows)
		audit(t, p, state.link)
		p.Until(`document.documentElement.scrollWidth <= 320`)
	}
}

// answer gives the key's answers to the exam question of a link.
func answer(t *testing.T, p *Page, fragment string) {
	t.Helper()
	state, _ := link.Parse(fragment)
	problem, err := exercise.Draw(state.Seed, exercise.SpecOf(state))
	if err != nil {
		t.Fatal(err)
	}
	e, _ := exercise.New(problem)
	for i, q := range e.Questions {
		if q.Form == exercise.OneOf {
			p.Act("choose", q.Key)
		} else {
			p.Paste([]string{"#answer1", "#answer2"}[i], q.Key)
			p.Press(kb.Enter)
		}
	}
	p.WantCount(".questions .right", len(e.Questions))
}

func TestEveryKindOfExamQuestion(t *testing.T) {
	t.Parallel()
	p := Open(t, "", Viewport(1280, 800))
	for _, kind := range practice.Kinds() {
		fragment := "view=practice&level=3&seed=e2e&kind=" + string(kind)
		p.Follow(fragment)
		p.WantText("#task-title", string(exercise.Title(kind)))
		p.Until(`[...document.querySelectorAll(".codeword")].every((e) => !e.textContent)`)
		answer(t, p, fragment)
		p.Until(`document.querySelector(".drill .questions").getBoundingClientRect().bottom < innerHeight`)
	}
	p.WantText("#tally", "13 of 13")
}

func TestMarksAreOnTheFirstScreen(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=practice&moves=4-5,1-2,3-6,7-8,0-9&answer1=0&answer2=a&answer3=224+000&answer4=200",
		Viewport(1280, 800))
	p.WantCount(".questions .wrong", 4)
	p.Until(`document.querySelector(".questions").getBoundingClientRect().bottom < innerHeight`)
	p.Paste("#answer3", "224 + 1000")
	p.WantText(".unread", "cannot be read")

	p.Follow("view=practice&text=to+be+or+not+to+be&moves=3-5,1-2,6-7,4-8,0-9,10-11")
	p.Paste("#answer2", "e n ␣ o")
	p.Wait(".right #answer2")
}

func TestAMissComesBackAndProgressStays(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=practice&kind=total&seed=1&weights=x:1,y:2")
	p.Type("#answer1", "1")
	p.Act("check")
	p.WantText(".wrong", "Hint:")
	p.Act("next-exercise")
	p.WantText("#task-title", "Mean length")
	p.Reload()
	p.WantText("#tally", "0 of 1")
	p.Act("next-exercise")
	p.WantText("#task-title", "Total length")

	p.Act("level", 1)
	p.WantCount(".given [role=row]", 1+4)
	p.Act("fold", "scores")
	p.Act("kind", "lengths")
	p.Act("next-exercise")
	p.WantText("#task-title", "Possible lengths")

	p.Act("fold", "scores")
	p.WantText(".scores .missed", "Total length")
	p.Act("clear-progress")
	p.Until(`localStorage.length === 0`)

	p.Act("view", "tree")
	p.WantValue("#source", "x:1,y:2")
	p.Act("view", "practice")
	p.Act("own-input")
	p.WantValue("#source", "x:1,y:2")

	p.Act("next-exercise")
	p.Drop("main", "a.txt", []byte("abracadabra"))
	p.Wait(".boxes.file")
}

func TestExamQuestionInASandbox(t *testing.T) {
	t.Parallel()
	const fragment = "view=practice&kind=total&seed=1"
	_, embed := embedded(t, fragment)
	answer(t, embed, fragment)
	embed.WantText("#tally", "1 of 1")
}

func TestAKindIsFoundInTheMenuOnAPhone(t *testing.T) {
	t.Parallel()
	// Scores as the first release stored them.
	const stored = `localStorage["huffman-playground.practice.v1"] ??= "encode 2 3 missed\ntotal 1 1\nrecent 1x2 3y4"`
	p := Open(t, "view=practice", Phone(375, 667), Before(stored))
	p.WantText("#tally", "3 of 4")
	p.WantText(Button("fold", "scores"), "Choose an exercise")
	p.Until(`document.querySelector("#tally").getBoundingClientRect().bottom < innerHeight / 3`)
	p.Act("fold", "scores")
	p.WantCount(".topic button", len(practice.Kinds()))
	p.WantText(Button("kind", "encode"), "to revise, 2/3")
	p.WantText(Button("kind", "entropy"), "Entropy and efficiency not tried")
	p.Until(`document.documentElement.scrollWidth <= 375`)

	p.Act("kind", "huffman")
	p.Gone(".scores")
	p.WantText("#task-title", "Huffman code or not")
	p.Until(`(({top, bottom}) => top > 0 && bottom < innerHeight)(document.querySelector(".task").getBoundingClientRect())`)
	p.Act("next-exercise")
	p.WantText("#task-title", "Huffman code or not")
	p.Act("fold", "scores")
	p.Click(".scores > .bar [data-do=kind]")
	p.Act("next-exercise")
	p.WantText("#task-title", "Encode a message") // which was missed
}

func TestAnswersAreReadAsPeopleWriteThem(t *testing.T) {
	t.Parallel()
	p := Open(t, "view=practice&kind=ternary&size=6&seed=1&lang=it")
	p.Paste("#answer1", "una foglia fittizia")
	p.Press(kb.Enter)
	p.Wait(".right #answer1")

	p.Follow("view=practice&moves=4-5,1-2,3-6,7-8,0-9")
	p.Paste("#answer4", "100 × 3 = 300 bits")
	p.Wait(".right #answer4")
	p.Paste("#answer3", "225 = 224")
	p.WantText(".unread", "do not come to the same value")
}
