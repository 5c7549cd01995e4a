// Package goapp holds our changes to go-app. The build applies the patches of
// this folder, in the order of their names, to a copy of go-app in .cache/, and
// compiles the app against that. Each patch starts with its reason. The code that
// they call is in the packages below this one.
//
// The app also works with go-app as it is, but is then larger and slower.
//
// A patch must match line for line, or the build stops and names it. To write or
// renew one, commit a copy of go-app to a scratch repository, change it, and run
// git diff.
package goapp

import "embed"

// Patches are the changes, as unified diffs.
//
//go:embed *.patch
var Patches embed.FS
