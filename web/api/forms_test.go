package api_test

import "testing"

func TestPairsNumbersAndProse(t *testing.T) { checkCases(t, "testdata/forms.json") }
