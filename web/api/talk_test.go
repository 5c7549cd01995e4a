package api_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestACallAnswersForATalksScreenAndAHandoutForAllOfIt(t *testing.T) {
	const talk = "talk=text=aab\nweights=a:1,b:2,c:4"
	if first, second := callWith("analyze", talk), callWith("analyze", talk+"&at=2"); first["total"] != "3" || second["total"] != "10" {
		t.Errorf("the screens give %v and %v", first, second)
	}
	if handout := fmt.Sprint(callWith("handout", talk)["handout"]); strings.Count(handout, `<div class="page`) != 2 {
		t.Errorf("the handout is %s", handout)
	}
	for call, options := range map[string]string{"svg": talk + "&at=3", "handout": talk + "\nweights=x 5 1%0Ay 3 2%0Az 1 4"} {
		if refusal := fmt.Sprint(callWith(call, options)["error"]); !strings.Contains(refusal, "creen 3") {
			t.Errorf("%s is refused with %s", options, refusal)
		}
	}
}
