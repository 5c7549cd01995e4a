package api_test

import (
	"fmt"
	"strings"
	"testing"

	"huffman-playground/web/api"
)

// callWith calls a function with options that are written as in a link, but not escaped.
func callWith(name, options string) map[string]any {
	var pairs [][2]string
	for pair := range strings.SplitSeq(options, "&") {
		key, value, _ := strings.Cut(pair, "=")
		pairs = append(pairs, [2]string{key, value})
	}
	return api.Calls[name](pairs)
}

func TestSheetGivesTheQuestionsOrTheKey(t *testing.T) {
	const exam = "seed=secret&count=3&format=tex"
	questions, key := fmt.Sprint(callWith("sheet", exam)), fmt.Sprint(callWith("sheet", exam+"&key=1"))
	if !strings.Contains(questions, "variant 3") || strings.Contains(questions, "secret") || strings.Contains(questions, "notices") ||
		!strings.Contains(key, "Answer key: variant 3") || !strings.Contains(key, "secret") {
		t.Errorf("the questions are %.300s, and the key is %.300s", questions, key)
	}
	if withText := callWith("sheet", exam+"&text=MISSISSIPPI"); withText["sheet"] != callWith("sheet", exam)["sheet"] ||
		!strings.Contains(fmt.Sprint(withText["notices"]), "own=1") {
		t.Errorf("with an input, the sheets differ or the notices are %v", withText["notices"])
	}
	for _, bad := range []string{"text=abc", "seed=", "seed=a&count=many", "view=practice&seed=a&kinds=total&count=3"} {
		if callWith("sheet", bad)["error"] == nil {
			t.Errorf("%s is not refused", bad)
		}
	}
}

func TestSheetOnOnesOwnTable(t *testing.T) {
	const exam = "seed=s&own=1&kinds=total,lengths&weights=x:7,y:1,z:2"
	if result := callWith("sheet", exam+"&key=1"); !strings.Contains(fmt.Sprint(result["sheet"]), "13 bits") ||
		!strings.Contains(fmt.Sprint(result["notices"]), "Possible lengths") {
		t.Errorf("the key is %v", result)
	}
	if data, _ := callWith("sheet", exam+"&format=qti")["sheet"].([]byte); !strings.HasPrefix(string(data), "PK") {
		t.Errorf("the package is %.20q", data)
	}
}

func TestADoubtfulTableGivesNoDocument(t *testing.T) {
	const table = "weights=x 5 1\ny 3 2\nz 1 4"
	for name := range strings.FieldsSeq("svg tikz beamer dot csv md tex picture markdown latex embed handout sheet") {
		result := callWith(name, table+"&lang=it"+map[string]string{"sheet": "&own=1&seed=s"}[name])
		if refusal := fmt.Sprint(result["error"]); result["doubtful"] != true || strings.Count(refusal, "read=") < 2 ||
			!strings.Contains(refusal, "come leggere") {
			t.Errorf("%s gives %.300v", name, result)
		}
	}
	if result := callWith("analyze", table); result["doubtful"] != true || result["total"] != "13" {
		t.Errorf("analyze gives %v", result)
	}
}
