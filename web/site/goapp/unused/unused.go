// Package unused stands in for what go-app needs only for features that the
// playground does not use: stored state, patterns in routes, notifications and
// its own server. Each name has the signature that go-app expects.
package unused

import (
	"errors"
	"fmt"
	"strings"
)

// RawMessage stands in for json.RawMessage.
type RawMessage []byte

// Marshal stands in for json.Marshal. go-app words its errors with it, so it
// returns something legible, which is not JSON.
func Marshal(v any) ([]byte, error) { return fmt.Appendf(nil, "%+v", v), nil }

// MarshalIndent stands in for json.MarshalIndent.
func MarshalIndent(v any, _, _ string) ([]byte, error) { return Marshal(v) }

// Unmarshal stands in for json.Unmarshal.
func Unmarshal([]byte, any) error { return errors.ErrUnsupported }

// Regexp stands in for regexp.Regexp.
type Regexp struct{}

// MustCompile stands in for regexp.MustCompile.
func MustCompile(string) *Regexp { panic("this build of go-app has no regular expressions") }

// MatchString is never reached, since no Regexp can be made.
func (*Regexp) MatchString(string) bool { return false }

// NewString stands in for uuid.NewString.
func NewString() string { panic("this build of go-app has no UUIDs") }

// Cipher stands in for go-app's encrypt and decrypt.
func Cipher(key string, data []byte) ([]byte, error) { return nil, errors.ErrUnsupported }

// EscapeString stands in for html.EscapeString, whose package brings a table of every entity.
func EscapeString(text string) string {
	return strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&#34;", "'", "&#39;").Replace(text)
}
