// Modfile patches go-app, and prints the path that the go command's -modfile flag
// needs to compile against it. Run it from the top of the repository.
package main

import (
	"fmt"
	"log"

	"huffman-playground/web/site/goapp"
)

func main() {
	path, err := goapp.ModFile(".")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(path)
}
