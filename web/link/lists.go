package link

import (
	"strconv"
	"strings"
)

// Numbers reads a list such as "3-14-15".
func Numbers(list string) []int {
	var numbers []int
	for _, field := range strings.FieldsFunc(list, func(r rune) bool { return r == '-' || r == ',' }) {
		n, err := strconv.Atoi(field)
		if err != nil {
			n = maxNumber // too large to be a node, like the number itself
		}
		numbers = append(numbers, n)
	}
	return numbers
}

// WriteNumbers is the inverse of [Numbers].
func WriteNumbers(numbers []int) string {
	fields := make([]string, len(numbers))
	for i, n := range numbers {
		fields[i] = strconv.Itoa(n)
	}
	return strings.Join(fields, "-")
}

// Groups reads a list of lists, such as "4-5,1-2".
func Groups(list string) [][]int {
	var groups [][]int
	for group := range strings.SplitSeq(list, ",") {
		if numbers := Numbers(group); numbers != nil {
			groups = append(groups, numbers)
		}
	}
	return groups
}

// WriteGroups is the inverse of [Groups].
func WriteGroups(groups [][]int) string {
	fields := make([]string, len(groups))
	for i, group := range groups {
		fields[i] = WriteNumbers(group)
	}
	return strings.Join(fields, ",")
}
