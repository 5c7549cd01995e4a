// Huffman makes the playground's figures without a browser, for Makefiles and
// for Pandoc. Run it with --help.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"
)

const usage = `Usage: huffman COMMAND [-o FILE] [OPTION...] [LINK | FILE]

  figure [--format F] LINK       the tree as svg (the default), tikz, dot, flat, or beamer with
                                 an overlay for each step; the table as csv, md or tex;
                                 all that the view shows as picture, markdown or latex
  handout [--blank] [--format F] LINK
                                 the worked solution of the link's problem, or a blank
                                 form, as html (the default), tex or md
  analyze LINK                   the symbols, codewords and totals, as JSON
  inspect FILE                   the Huffman codes inside a ZIP, gzip, zlib, PNG, JPEG or raw DEFLATE
                                 file, or a hex dump of one, as JSON
  embed --site URL LINK          the HTML of a figure that comes to life
  render --site URL FILE.md      the Markdown, with each huffman block as such a figure
  quarto --site URL              a Lua filter that lets a Quarto project call this command
  sheet [--key] [--count N] [--format F] LINK
                                 the questions of an exam, or with --key their answers, as
                                 html (the default) or tex; both for Moodle, as moodle, or
                                 for Canvas, as qti; with own=1 in LINK, on its text or weights

LINK is a whole link or just its keys, as in 'text=abracadabra&step=2'. Without it,
or for -, standard input is read: a link, the lines of a block, or render's Markdown.
URL is where the playground is hosted; $HUFFMAN_SITE stands in for it.
The extension of -o FILE picks the format.

As a filter: pandoc --filter huffman -M huffman-site=URL notes.md -o notes.html
`

func main() { os.Exit(run(os.Args[1:], os.Getenv, os.Stdin, os.Stdout, os.Stderr)) }

// run returns the exit status: 1 for a bad input, and 2 for a bad command line.
func run(args []string, getenv func(string) string, stdin io.Reader, stdout, stderr io.Writer) int {
	r := request{stdin: stdin, stderr: stderr}
	flags := flag.NewFlagSet("huffman", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.StringVar(&r.output, "o", "", "")
	flags.StringVar(&r.format, "format", "", "")
	flags.BoolVar(&r.blank, "blank", false, "")
	flags.BoolVar(&r.key, "key", false, "")
	flags.StringVar(&r.count, "count", "", "")
	flags.StringVar(&r.site, "site", getenv("HUFFMAN_SITE"), "")
	var words []string
	err := flags.Parse(args)
	for ; err == nil && flags.NArg() > 0; err = flags.Parse(flags.Args()[1:]) { // options may come anywhere
		words = append(words, flags.Arg(0))
	}
	name := append(words, "")[0]
	command := commands[name]
	if command == nil && len(words) == 1 && getenv("PANDOC_VERSION") != "" {
		command, r.format = filter, name
	}
	switch {
	case errors.Is(err, flag.ErrHelp) || name == "help":
		fmt.Fprint(stdout, usage)
		return 0
	case err == nil && command == nil:
		err = fmt.Errorf("%q is not a command", name)
	case err == nil && len(words) > 2:
		err = fmt.Errorf("%q is one argument too many; put a link in quotes", words[2])
	}
	if err != nil {
		fmt.Fprintf(stderr, "huffman: %v\n\n%s", err, usage)
		return 2
	}
	r.argument = append(words, "-")[1]
	if err := r.carryOut(command, stdout); err != nil {
		for line := range strings.Lines(err.Error()) {
			fmt.Fprintln(stderr, "huffman:", strings.TrimSuffix(line, "\n"))
		}
		return 1
	}
	return 0
}

// carryOut runs a command, and writes its result only if all went well.
func (r request) carryOut(command func(request) (string, error), stdout io.Writer) error {
	toFile := r.output != "" && r.output != "-"
	if err := r.checkOutput(); toFile && err != nil {
		return err
	}
	result, err := command(r)
	if err != nil {
		return err
	} else if toFile {
		return writeFile(r.output, []byte(result))
	}
	_, err = io.WriteString(stdout, result)
	return err
}
