package api_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"huffman-playground/core/gz"
	"huffman-playground/core/inspect/inspecttest"
	"huffman-playground/web/api"
)

type inspection struct {
	Format, Check string
	Bits          map[string]int
	Notices       []string
	Codes         []struct {
		Kind, Name string
		Symbols    []struct {
			Symbol int
			Code   string
			Count  int
		}
	}
}

func inspected(t *testing.T, data []byte) (result inspection) {
	t.Helper()
	text, err := api.Inspect(data)
	if err == nil {
		err = json.Unmarshal([]byte(text), &result)
	}
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestInspectListsTheCodesInTheFilesOrder(t *testing.T) {
	file, _ := gz.Compress([]byte("banana"))
	got := inspected(t, file)
	const want = "[{literals  [{97 0 3} {98 110 1} {110 10 2} {256 111 1}]} {distances  [{0 0 0}]}]"
	if got.Format != "gzip" || got.Notices != nil || got.Codes[0].Kind != "lengths" || fmt.Sprint(got.Codes[1:]) != want {
		t.Errorf("got %+v", got)
	}
	if got.Bits["codewords"] != 13 {
		t.Errorf("got %v", got.Bits)
	}
}

func TestInspectKeepsNamesAndWhatCameBeforeAFault(t *testing.T) {
	const name = "\"\\\n</script>è"
	file := inspecttest.ZIP(inspecttest.Entry{Name: name, Data: inspecttest.Text(3000)})
	got := inspected(t, file[:800])
	if len(got.Codes) != 3 || got.Codes[0].Name != name || len(got.Notices) != 1 || !strings.Contains(got.Notices[0], "byte 800") {
		t.Errorf("got %+v", got)
	}
	if _, err := api.Inspect([]byte("plain text")); err == nil || !strings.Contains(err.Error(), "not a gzip") {
		t.Errorf("got %v", err)
	}
}

func TestInspectReadsRawStreamsAndNamesWhatItLeaves(t *testing.T) {
	if got := inspected(t, inspecttest.Deflate([]byte("banana"), 9)); got.Format != "deflate" || len(got.Codes) != 2 {
		t.Errorf("got %+v", got)
	}
	const broken = "\x05\x00\x92\x00\x00"
	if _, err := api.Inspect(fmt.Appendf(nil, "% x\n", broken)); err == nil || !strings.Contains(err.Error(), "Kraft sum of 3/2") {
		t.Errorf("got %v", err)
	}
	if got := inspected(t, []byte("\x78\x9c"+broken)); !strings.Contains(got.Check, "view=check") {
		t.Errorf("got %+v", got)
	}
	got := inspected(t, append(inspecttest.Gzip(nil, 6), 0, 0))
	if len(got.Notices) != 1 || !strings.HasSuffix(got.Notices[0], "not read: only padding.") {
		t.Errorf("got %q", got.Notices)
	}
}

func TestInspectStopsListingAtItsLimit(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes a large file to reach a limit")
	}
	const fourFixedBlocks = "\x02\x08\x20\x80\x00" // empty, and each with 320 symbols
	text, _ := api.Inspect(append([]byte("\x78\x9c"), bytes.Repeat([]byte(fourFixedBlocks), 2000)...))
	if strings.Count(text, `"symbol"`) != api.MaxListed || !strings.Contains(text, "Only the first 12,500 codes") {
		t.Errorf("it ends with %s", text[len(text)-200:])
	}
}
