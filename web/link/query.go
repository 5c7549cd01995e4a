package link

import (
	"cmp"
	"iter"
	"strconv"
	"strings"
	"unicode/utf8"

	"huffman-playground/web/lang"
)

// Parse reads query strings, such as an address's query and then its fragment.
// Later keys override earlier ones, and plain keys override those inside z.
// Whatever cannot be read is reported, and the rest still opens.
func Parse(queries ...string) (State, []error) {
	p := parser{state: Default()}
	for _, query := range queries {
		p.read(strings.TrimLeft(query, "#?"), true)
	}
	return p.state, p.problems
}

type parser struct {
	state    State
	problems []error
}

// maxProblems keeps a link full of bad values from filling the page.
const maxProblems = 5

func (p *parser) report(err error) {
	if err != nil && len(p.problems) < maxProblems {
		p.problems = append(p.problems, err)
	}
}

func (p *parser) read(query string, outer bool) {
	if strings.Count(query, "&") >= maxPairs {
		p.report(lang.TooManyKeys.With(maxPairs))
	}
	for name, value := range pairs(query) {
		if name == "z" && outer {
			inner, err := unpack(value)
			p.report(err)
			p.read(inner, false)
			break
		}
	}
	for name, value := range pairs(query) {
		if !utf8.ValidString(value) {
			value = strings.ToValidUTF8(value, "\uFFFD")
			if before := p.state; p.state.Set(name, value) == nil && p.state != before {
				p.report(lang.BrokenCharacter.With(name))
			}
		}
		p.report(p.state.Set(name, value))
	}
}

// maxPairs is far more keys than there are. A short z can unpack to millions.
const maxPairs = 1000

func pairs(query string) iter.Seq2[string, string] {
	return func(yield func(name, value string) bool) {
		count := 0
		for pair := range strings.SplitSeq(query, "&") {
			_, value, _ := strings.Cut(pair, "=")
			count++
			if count > maxPairs || !yield(nameOf(pair), unescape(value)) {
				return
			}
		}
	}
}

// nameOf returns the name in name=value. "amp;" is what is left of a link that was copied out of HTML.
func nameOf(pair string) string {
	name, _, _ := strings.Cut(pair, "=")
	return strings.TrimPrefix(unescape(name), "amp;")
}

// unescape is as forgiving as URLSearchParams: a stray % stands for itself.
func unescape(s string) string {
	if !strings.ContainsAny(s, "%+") {
		return s
	}
	out := make([]byte, 0, len(s))
	for i := 0; i < len(s); i++ {
		b := s[i]
		if b == '+' {
			b = ' '
		} else if b == '%' && i+2 < len(s) {
			if n, err := strconv.ParseUint(s[i+1:i+3], 16, 8); err == nil {
				b, i = byte(n), i+2
			}
		}
		out = append(out, b)
	}
	return string(out)
}

// String writes the state as a fragment, without the #. Defaults are left out.
func (s State) String() string {
	plain := s.query(escape)
	if len(plain) < packFrom {
		return plain
	}
	// The loader reads these before the app starts, and cannot unpack.
	outer := s.Only(Look)
	s = s.Only(^Look)
	outer.Embed, outer.Slide, s.Embed, s.Slide = s.Embed, s.Slide, false, false
	packed := strings.TrimPrefix(outer.query(escape)+"&z="+escape(pack(s.query(escapeLeast))), "&")
	if len(packed) < len(plain)*3/4 {
		return packed
	}
	return plain
}

// Pairs lists the keys that are not at their defaults, each with its value.
func (s State) Pairs() (pairs [][2]string) {
	defaults := Default()
	for _, k := range keys {
		value, set := k.write(&s)
		if usual, usuallySet := k.write(&defaults); set && !(usuallySet && value == usual) {
			pairs = append(pairs, [2]string{k.Name, value})
		}
	}
	return pairs
}

func (s State) query(escape func(string) string) string {
	var written []string
	for _, pair := range s.Pairs() {
		written = append(written, pair[0]+"="+escape(pair[1]))
	}
	if s.Text == Typed("") && len(written) > 1 {
		// Chat would drop a final "=", so an empty text does not come last.
		written = append(written[len(written)-1:], written[:len(written)-1]...)
	}
	return strings.Join(written, "&")
}

// escape leaves only what Markdown, chat and e-mail take for part of a link:
// no brackets, stars or underscores, and no punctuation at the end.
func escape(value string) string {
	out := make([]byte, 0, len(value))
	for i := range len(value) {
		b, last := value[i], i == len(value)-1
		switch {
		case 'a' <= b && b <= 'z', 'A' <= b && b <= 'Z', '0' <= b && b <= '9':
			out = append(out, b)
		case b == ' ' && !last:
			out = append(out, '+')
		case strings.IndexByte("-.,:/", b) >= 0 && !last && value[i+1] != b: // word processors join -- and ...
			out = append(out, b)
		default:
			const hex = "0123456789ABCDEF"
			out = append(out, '%', hex[b>>4], hex[b&15])
		}
	}
	return string(out)
}

// escapeLeast escapes what a query string cannot do without.
func escapeLeast(value string) string {
	return strings.NewReplacer("%", "%25", "&", "%26", "+", "%2B").Replace(value)
}

// SplitAddress cuts a URL into the page's own address, and the query and the
// fragment that hold our keys. The address keeps what the query has for the
// host, as in pluginfile.php?file=…, but not what only tracks a visit.
func SplitAddress(url string) (address, query, fragment string) {
	url, fragment, _ = strings.Cut(url, "#")
	path, whole, _ := strings.Cut(url, "?")
	var ours, theirs []string
	for pair := range strings.SplitSeq(whole, "&") {
		switch name := nameOf(pair); {
		case IsKey(name):
			ours = append(ours, pair)
		case pair != "" && !strings.HasPrefix(name, "utm_") && name != "fbclid" && name != "gclid":
			theirs = append(theirs, pair)
		}
	}
	// Moodle adds ?embed=1 to the address of a file that was uploaded to it. The loader has this rule too.
	query = strings.Join(ours, "&")
	uploaded := strings.HasSuffix(path, ".html") && !strings.HasSuffix(path, "/index.html") && fragment == ""
	if query == "embed=1" && (uploaded || strings.Contains(path, "file.php")) {
		query = ""
	}
	if theirs != nil {
		path += "?" + strings.Join(theirs, "&")
	}
	return path, query, fragment
}

// At returns the link to a state on the page at an address.
func (s State) At(address string) string { return address + "#" + s.Fragment() }

// Fragment is [State.String], but always has a key: the bare address opens another text than a link without input.
func (s State) Fragment() string { return cmp.Or(s.String(), versionKey) }

// versionKey is the whole of a link that has no other key.
var versionKey = "v=" + strconv.Itoa(Version)

// IsBare reports whether some query strings have none of a link's keys.
func IsBare(queries ...string) bool {
	for _, query := range queries {
		for name := range pairs(strings.TrimLeft(query, "#?")) {
			if IsKey(name) {
				return false
			}
		}
	}
	return true
}
