package main

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// checkOutput refuses an output that is the input, under whatever name.
func (r request) checkOutput() error {
	output, err := os.Stat(r.output)
	if err != nil || !output.Mode().IsRegular() {
		return nil // nothing is there to lose
	}
	input, err := os.Stat(r.argument)
	if file, is := r.stdin.(*os.File); is && r.argument == "-" {
		input, err = file.Stat()
	}
	if err == nil && os.SameFile(input, output) {
		return fmt.Errorf("%s is also the input, and would be lost: give -o another file", r.output)
	}
	return nil
}

// writeFile gives a file its new content all at once, so that a failure leaves the old one whole.
func writeFile(name string, content []byte) error {
	old, err := os.Stat(name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		err = replace(followLinks(name), content, nil)
	case err != nil:
	case !old.Mode().IsRegular(): // such as /dev/stdout or a pipe, which must not be replaced
		err = os.WriteFile(name, content, 0o644)
	default:
		err = checkWritable(name)
		if err == nil {
			err = replace(followLinks(name), content, old)
		}
	}
	if err != nil { // whose own name may be that of the temporary file
		return fmt.Errorf("cannot write %s: %w", name, cmp.Or(errors.Unwrap(err), err))
	}
	return nil
}

// checkWritable heeds a file's permissions, which renaming would not.
func checkWritable(name string) error {
	file, err := os.OpenFile(name, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return file.Close()
}

// followLinks returns the file that a name leads to, which need not exist. The
// caller has seen that the links do not go round in a circle.
func followLinks(name string) string {
	target, err := os.Readlink(name)
	if err != nil {
		return name
	}
	if !filepath.IsAbs(target) {
		folder, _ := filepath.Split(name)
		target = folder + target // Join would cancel a .. against a folder that is itself a link
	}
	return followLinks(target)
}

// replace writes a temporary file beside the named one, with the permissions of
// the old file if there is one, and renames it.
func replace(name string, content []byte, old fs.FileInfo) error {
	folder, _ := filepath.Split(name)
	draft, err := os.OpenFile(folder+".huffman-"+rand.Text(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if err != nil {
		return err
	}
	defer os.Remove(draft.Name())
	if old != nil {
		draft.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	_, err = draft.Write(content)
	err = cmp.Or(err, draft.Sync(), draft.Close())
	if err != nil {
		return err
	}
	return os.Rename(draft.Name(), name)
}
