package exact_test

import (
	"fmt"

	"huffman-playground/core/exact"
)

// A tie stays a tie, where floats would see an order.
func Example() {
	x, y, z := 0.01, 0.06, 0.07
	fmt.Println("floats:", x+y == z)

	percent := func(n int) exact.Number { return exact.Int(n).Div(exact.Int(100)) }
	fmt.Println("exact:", percent(1).Add(percent(6)).Equal(percent(7)))
	// Output:
	// floats: false
	// exact: true
}

func ExampleNumber_String() {
	mean := exact.Int(224).Div(exact.Int(100))
	fmt.Println(mean, mean.Fraction(), exact.Int(3).Pow(-1))
	// Output: 2.24 56/25 1/3
}
