// Package apitest checks results of the JavaScript API against known answers,
// for the native tests and the browser's alike.
package apitest

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"math/big"
	"os"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Case is a call and what is known of its result.
//
// Expect has keys of the result, and these besides: symbols is their number;
// codes and lengths go by symbol; maxLength and minLength are of codewords;
// text is the decoded symbols joined; witnessLength counts the witness's
// digits; and error is true if a refusal is right. Exact numbers compare by
// value, and entropy to as many places as it is given. hasSymbol names a symbol
// that must be there; says wants a refusal or a notice; and with orRefuses a
// refusal will do in place of the rest, as a notice will with orSays. quiet wants no
// notice and no doubt. doubts wants a refusal or doubtful, and with orDoubts either
// will do in place of the rest. near has floats of the result, to five decimals. ranges has
// both ends by symbol, and exampleWeights wants some.
type Case struct {
	ID      string         `json:"id"`
	Source  string         `json:"source"`
	Call    string         `json:"call"`
	Options map[string]any `json:"options"`
	Expect  map[string]any `json:"expect"`
}

// Load reads a JSON file of cases.
func Load(path string) ([]Case, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var cases []Case
	if err := json.Unmarshal(data, &cases); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return cases, nil
}

// Pairs returns the case's options as the native calls take them.
func (c Case) Pairs() [][2]string {
	var pairs [][2]string
	for _, name := range slices.Sorted(maps.Keys(c.Options)) {
		pairs = append(pairs, [2]string{name, fmt.Sprint(c.Options[name])})
	}
	return pairs
}

// Check reports every way in which a result, as encoding/json decodes it,
// differs from what the case expects.
func (c Case) Check(result map[string]any) error {
	refusal, refused := result["error"]
	allows := func(keys ...string) bool {
		return slices.ContainsFunc(keys, func(key string) bool { return c.Expect[key] == true })
	}
	switch {
	case refused && allows("orRefuses", "says", "orSays", "doubts", "orDoubts"),
		result["doubtful"] == true && allows("orDoubts"), result["notices"] != nil && allows("orSays"):
		return nil
	case refused && !allows("error"):
		return fmt.Errorf("refused: %v", refusal)
	}
	var errs []error
	for _, key := range slices.Sorted(maps.Keys(c.Expect)) {
		if got, want := observe(result, key), c.Expect[key]; !matches(key, got, want) {
			errs = append(errs, fmt.Errorf("%s is %#v, want %#v", key, got, want))
		}
	}
	return errors.Join(errs...)
}

// observe returns what a result says about a key of Expect.
func observe(result map[string]any, key string) any {
	symbols, hasSymbols := result["symbols"].([]any)
	switch key {
	case "error":
		sentence, _ := result[key].(string)
		return sentence != ""
	case "orRefuses", "orSays", "orDoubts":
		return true
	case "quiet":
		return result["notices"] == nil && result["doubtful"] != true
	case "doubts":
		return result["doubtful"] == true
	case "near":
		return result
	case "exampleWeights":
		return result[key] != nil
	case "ranges":
		ranges, _ := result[key].([]any)
		ends := map[string]any{}
		for _, r := range ranges {
			r, _ := r.(map[string]any)
			ends[fmt.Sprint(r["symbol"])] = []any{r["from"], r["to"]}
		}
		return ends
	case "says":
		return result["notices"] != nil
	case "hasSymbol":
		return summarise(symbols)["codes"]
	case "witnessLength":
		witness, _ := result["witness"].(map[string]any)
		digits, _ := witness["digits"].(string)
		return float64(utf8.RuneCountInString(digits))
	case "symbols", "text", "codes", "lengths", "maxLength", "minLength":
		if hasSymbols {
			return summarise(symbols)[key]
		}
	}
	return result[key]
}

func summarise(symbols []any) map[string]any {
	text, codes, lengths := "", map[string]any{}, map[string]any{}
	longest, shortest := 0.0, math.Inf(1)
	for _, symbol := range symbols {
		switch symbol := symbol.(type) {
		case string:
			text += symbol
		case map[string]any:
			name, _ := symbol["symbol"].(string)
			codeword, _ := symbol["code"].(string)
			length := float64(utf8.RuneCountInString(codeword))
			codes[name], lengths[name] = codeword, length
			longest, shortest = max(longest, length), min(shortest, length)
		}
	}
	return map[string]any{
		"symbols": float64(len(symbols)), "text": text, "codes": codes, "lengths": lengths,
		"maxLength": longest, "minLength": shortest,
	}
}

func matches(key string, got, want any) bool {
	switch key {
	case "total", "fixedTotal", "kraft":
		return sameNumber(got, want)
	case "hasSymbol":
		codes, _ := got.(map[string]any)
		return codes[fmt.Sprint(want)] != nil
	case "lengths": // of the symbols that the case names
		all, _ := got.(map[string]any)
		wanted, _ := want.(map[string]any)
		for symbol, length := range wanted {
			if all[symbol] != length {
				return false
			}
		}
		return len(wanted) > 0
	case "near":
		result, _ := got.(map[string]any)
		wanted, _ := want.(map[string]any)
		for name, near := range wanted {
			value, isFloat := result[name].(float64)
			if near, _ := near.(float64); !isFloat || math.Abs(value-near) > 0.5e-5 {
				return false
			}
		}
		return len(wanted) > 0
	case "merges":
		gotList, isList := got.([]any)
		wantList, _ := want.([]any)
		return isList && slices.EqualFunc(gotList, wantList, sameNumber)
	case "mean":
		value, isFloat := got.(float64)
		if exact := rational(want); isFloat && exact != nil {
			near, _ := exact.Float64()
			return math.Abs(value-near) < 1e-9
		}
		return false
	case "entropy":
		value, isFloat := got.(float64)
		_, places, _ := strings.Cut(fmt.Sprint(want), ".")
		return isFloat && strconv.FormatFloat(value, 'f', len(places), 64) == want
	}
	return reflect.DeepEqual(got, want)
}

func sameNumber(got, want any) bool {
	a, b := rational(got), rational(want)
	return a != nil && b != nil && a.Cmp(b) == 0
}

// rational returns the value of an exact number, or nil for anything else.
func rational(value any) *big.Rat {
	text, _ := value.(string)
	r, _ := new(big.Rat).SetString(text)
	return r
}
