package api_test

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"huffman-playground/web/api"
	"huffman-playground/web/api/apitest"
	"huffman-playground/web/link"
)

// ask calls the API with names and values in turn.
func ask(t *testing.T, call string, options ...string) map[string]any {
	t.Helper()
	var pairs [][2]string
	for i := 0; i < len(options); i += 2 {
		pairs = append(pairs, [2]string{options[i], options[i+1]})
	}
	result := api.Calls[call](pairs)
	if refusal, _ := result["error"].(string); !isPlain(result) || strings.Contains(refusal, "went wrong") {
		t.Fatalf("%s(%.200q) = %#v", call, options, result)
	}
	return result
}

// isPlain reports whether a value reaches JavaScript unchanged.
func isPlain(value any) bool {
	switch value := value.(type) {
	case bool, int:
		return true
	case string:
		return utf8.ValidString(value)
	case float64:
		return !math.IsNaN(value) && !math.IsInf(value, 0)
	case []any:
		plain := value != nil
		for _, item := range value {
			plain = plain && isPlain(item)
		}
		return plain
	case map[string]any:
		plain := value != nil
		for _, item := range value {
			plain = plain && isPlain(item)
		}
		return plain
	}
	return false
}

func asJSON(value any) string {
	data, _ := json.Marshal(value)
	return string(data)
}

func TestKnownAnswers(t *testing.T) {
	for _, name := range []string{"answers", "adaptive", "courses", "forms", "tables", "what-if"} {
		t.Run(name, func(t *testing.T) { checkCases(t, "testdata/"+name+".json") })
	}
}

func checkCases(t *testing.T, path string) {
	cases, err := apitest.Load(path)
	if err != nil || len(cases) == 0 {
		t.Fatalf("%d cases: %v", len(cases), err)
	}
	for _, c := range cases {
		var result map[string]any
		if err := json.Unmarshal([]byte(asJSON(api.Calls[c.Call](c.Pairs()))), &result); err != nil {
			t.Errorf("%s: %v", c.ID, err)
		} else if err := c.Check(result); err != nil {
			t.Errorf("%s: %v", c.ID, err)
		}
	}
}

func TestResults(t *testing.T) {
	for _, c := range []struct {
		call    string
		options []string
		want    string
	}{
		{"analyze", []string{"text", ""}, `{"dummies":0,"efficiency":0,"entropy":0,"fixedTotal":"0","mean":0,"merges":[],"redundancy":0,` +
			`"symbols":[],"total":"0","variance":0}`},
		{"analyze", []string{"text", "ab", "arity", "4", "method", "fixed", "view", "check", "unknown", "1"},
			`{"dummies":0,"efficiency":0.5,"entropy":0.5,"fixedTotal":"2","mean":1,"merges":[],"redundancy":0.5,"symbols":[{"code":"0","symbol":"a","weight":"1"},{"code":"1","symbol":"b","weight":"1"}],"total":"2","variance":0}`},
		{"encode", []string{"text", "abracadabra"}, `{"bits":"01101110100010101101110"}`},
		{"encode", []string{"text", "", "weights", "a:1,b:2"}, `{"bits":""}`},
		{"decode", []string{"text", "ab", "bits", ""}, `{"symbols":[]}`},
		{"decode", []string{"text", "é", "unit", "byte", "bits", "10"}, `{"symbols":["0xC3","0xA9"]}`},
		{"check", []string{"code", "a:0,b:1"}, `{"boundedDelay":true,"exampleWeights":[{"symbol":"a","weight":"1"},{"symbol":"b","weight":"1"}],"kraft":"1","prefixFree":true,"suffixFree":true,"uniquelyDecodable":true}`},
		{"check", []string{"code", "a:0,b:00"}, `{"kraft":"0.75","neverOptimal":true,"prefixFree":false,"suffixFree":false,"uniquelyDecodable":false,"witness":{"digits":"00","parses":[["a","a"],["b"]]}}`},
	} {
		if got := asJSON(ask(t, c.call, c.options...)); got != c.want {
			t.Errorf("%s(%q)\n got %s\nwant %s", c.call, c.options, got, c.want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		call    string
		options []string
		want    string
	}{
		{"analyze", nil, "Give text, weights or code."},
		{"svg", []string{"view", "why"}, "Give text, weights or code."},
		{"analyze", []string{"text", "a", "arity", "1"}, "arity=1 cannot be used"},
		{"analyze", []string{"text", "a", "arity", "1", "lang", "it"}, "arity=1 non è valido"},
		{"analyze", []string{"text", "a", "z", "!"}, "z is damaged"},
		{"analyze", []string{"text", strings.Repeat("a", link.MaxText+1)}, "1 MiB"},
		{"analyze", []string{"weights", "a:1,b:0", "method", "shannon"}, "no Shannon length"},
		{"svg", []string{"weights", "a:1,b:0", "method", "shannon"}, "no Shannon length"},
		{"svg", []string{"text", ""}, "no tree"},
		{"encode", []string{"weights", "a:1,b:2"}, "needs text"},
		{"encode", []string{"weights", "a:1,b:2", "text", "abc"}, "c, at character 3"},
		{"encode", []string{"code", "a:" + strings.Repeat("0", 256), "text", strings.Repeat("a", 1<<17+1)}, "the limit is 33,554,432"},
		{"decode", []string{"text", "ab"}, "needs bits"},
		{"decode", []string{"text", "ab", "bits", "012"}, "Digit 3 is 2"},
		{"decode", []string{"code", "a:0,b:01", "bits", "0"}, "not a prefix code"},
		{"check", []string{"weights", "a:1,b:2"}, "needs code"},
	} {
		result := ask(t, c.call, c.options...)
		if refusal, _ := result["error"].(string); len(result) != 1 || !strings.Contains(refusal, c.want) {
			t.Errorf("%s(%.80q) = %.200v, want a refusal with %q", c.call, c.options, result, c.want)
		}
	}
}

func TestPlainKeysOverrideZ(t *testing.T) {
	state := link.Default()
	state.Text, state.Arity = link.Typed(strings.Repeat("abracadabra", 100)), 3
	z, packed := strings.CutPrefix(state.String(), "z=")
	got, want := ask(t, "analyze", "arity", "4", "z", z), ask(t, "analyze", "text", state.Text.Value, "arity", "4")
	if !packed || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestSeedAloneGivesWeights(t *testing.T) {
	symbols, _ := ask(t, "analyze", "seed", "7")["symbols"].([]any)
	if len(symbols) < 5 {
		t.Errorf("symbols are %v", symbols)
	}
}

func TestNoticesFollowTheLanguage(t *testing.T) {
	for _, call := range []string{"analyze", "svg"} {
		got := asJSON(ask(t, call, "weights", "a:0.5\nb:0.25", "lang", "it")["notices"])
		if !strings.HasPrefix(got, `["La somma di questi pesi è 0,75`) {
			t.Errorf("%s: notices are %s", call, got)
		}
	}
}

func TestSVGFollowsViewAndStep(t *testing.T) {
	inner := func(options ...string) int {
		document, _ := ask(t, "svg", append(options, "text", "abracadabra")...)["svg"].(string)
		return strings.Count(document, `class="inner`)
	}
	if got := [...]int{inner(), inner("step", "1"), inner("view", "practice")}; got != [...]int{4, 1, 0} {
		t.Errorf("inner nodes: %v, want 4, 1 and 0", got)
	}
}

func TestDecodeUndoesEncode(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"a", "b", "B", " ", "\n", "\r", "é", "e\u0301", "🇮🇹", "👩‍🍳", "&", "\x00", "שלום"}
	for range 300 {
		text := ""
		for range r.IntN(30) {
			text += pieces[r.IntN(len(pieces))]
		}
		options := []string{
			"text", text, "unit", []string{"char", "codepoint", "word"}[r.IntN(3)], "arity", fmt.Sprint(2 + r.IntN(35)),
			"block", fmt.Sprint(1 + r.IntN(4)), "method", []string{"huffman", "fixed", "shannon", "canonical", "limited"}[r.IntN(5)],
		}
		bits, _ := ask(t, "encode", options...)["bits"].(string)
		result := ask(t, "decode", append(options, "bits", bits)...)
		if err := (apitest.Case{Expect: map[string]any{"text": text}}).Check(result); err != nil {
			t.Fatalf("%q: %v", options, err)
		}
	}
}

func TestOddInputsGivePlainResults(t *testing.T) {
	values := []string{"", " ", "a", "0", "a:0", "a:0,b:0", "a:1,b:1", `"\xff":1`, "{}"}
	for call := range api.Calls {
		for _, key := range []string{"text", "weights", "code"} {
			for _, input := range values {
				for _, other := range values {
					ask(t, call, "text", other, "bits", other, key, input) // ask checks the result
				}
			}
		}
	}
}
