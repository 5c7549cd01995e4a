package api_test

import "testing"

func TestQuestionsThatRunBackwards(t *testing.T) { checkCases(t, "testdata/what-if.json") }
