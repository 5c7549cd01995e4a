//go:build !js

package page_test

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

var stretchLength = regexp.MustCompile(`--n:(\d+)`)

func TestEachStretchEndsWithinHalfAPixelOfItsPlace(t *testing.T) {
	for query, bits := range map[string][]float64{
		"weights=a:45,b:13,c:12,d:16,e:9,f:5": {45, 48, 39, 36, 36, 20},
		"weights=a:0.9,b:0.0999,c:0.0001":     {0.9, 0.1998, 0.0002},
	} {
		v := visit(t, query)
		grown := func(ribbon string) (ends []float64) {
			end := 0.0
			for _, stretch := range v.find("data-ribbon", ribbon).children {
				n, _ := strconv.ParseFloat(stretchLength.FindStringSubmatch(stretch.attrs["style"])[1], 64)
				end += n
				ends = append(ends, end)
			}
			return ends
		}
		fixed, want := grown("fixed"), 0.0
		for i, end := range grown("huffman") {
			want += bits[i] / v.Editor.Coding().FixedTotal().Float()
			if got := end / fixed[len(fixed)-1]; math.Abs(got-want) > 0.0005 {
				t.Errorf("%s: stretch %d ends at %v of the width, want %v", query, i, got, want)
			}
		}
	}
}

func TestRibbonsShowOnlyDigitsOfOneWidth(t *testing.T) {
	for query, want := range map[string]string{
		"text=aabc&code=a:x,b:yx,c:yy":     "xxyxyy",
		"text=aabc&code=a:·,b:—·,c:——":     "",
		"text=" + strings.Repeat("ab", 50): "",
	} {
		v, got := visit(t, query), ""
		own := v.find("data-ribbon", "own")
		for _, row := range v.page() {
			if strings.HasPrefix(row.attrs["class"], "row") && (own == nil || row.children[0].attrs["data-ribbon"] == "own") {
				got += row.text[len(row.children[0].text):] // after the letters
			}
		}
		if got != want || (own != nil) != strings.Contains(query, "code=") {
			t.Errorf("%s shows the digits %q, want %q", query, got, want)
		}
	}
}

func TestTheRareSymbolsOfALargeAlphabetShareAStretch(t *testing.T) {
	for symbols, last := range map[int]string{40: "", 41: "+17"} {
		stretches := visit(t, "weights="+strings.Repeat("1 ", symbols)).find("data-ribbon", "fixed").children
		if rest := stretches[len(stretches)-1]; last == "" && len(stretches) != symbols || last != "" && strings.TrimSpace(rest.text) != last {
			t.Errorf("%d symbols have %d stretches, up to %v", symbols, len(stretches), rest.attrs)
		}
	}
}
