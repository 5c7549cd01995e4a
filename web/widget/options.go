package widget

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/core/code"
	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/model"
	"huffman-playground/web/session"
)

// conventionsMenu holds the options on which books differ.
const conventionsMenu = "conventions"

// A setting is a link key with a list of choices. The first choice is the default.
type setting struct {
	key     string
	label   lang.Phrase
	applies bool // to the input on the screen
	choices func() []Option
}

// settings lists the options that a result can depend on: the common ones, and those on which books differ. Both the
// panel of options and the line that names the chosen ones are made from them, so neither can leave one out.
func (c *Input) settings() (common, conventions []setting) {
	v, state, built := c.Screen.View, c.Screen.State, session.TabOf(c.Screen.State) != session.CodeTab
	static := c.Screen.Variant == nil // an adaptive code has its own rules for ties and digits
	counted := built && (session.TabOf(state) != session.TableTab || !static)
	// Tree and Compare have a [Env.LimitChoice] beside a limited code's tree. Compare measures that code under any method.
	limited := c.State.Method == link.Limited
	limits := limited && c.State.View == link.DecodeView || !limited && c.State.View == link.CompareView
	named := func(values []string, names ...lang.Phrase) func() []Option {
		return func() []Option { return c.Named(values, names...) }
	}
	common = []setting{
		{"unit", lang.UnitLabel, counted || state.Tokens, named(link.Units, lang.Units...)},
		{"arity", lang.ArityLabel, true, c.arities},
		{"method", lang.CodeTab, built && !v.HuffmanOnly, named(link.Methods, lang.Methods...)},
		{"limit", lang.LimitLabel, built && limits, c.limits},
		{"block", lang.BlockLabel, built, func() []Option { return Numbered(1, link.MaxBlock) }},
		{"width", lang.MethodFixed, !v.HuffmanOnly && !v.ChecksCode || c.State.Width != 0, c.widths},
	}
	conventions = []setting{
		{"ties", lang.TiesLabel, static, named(link.Ties, lang.Ties...)},
		{"zero", lang.ZeroLabel, static && (!c.OwnDigits || !built), named(link.Zeros, lang.Zeros...)},
		{"order", lang.OrderLabel, static && (counted || state.Text.Value != "" && !built), named(link.Orders, lang.Orders...)},
		{"ignore", lang.IgnoreLabel, counted || state.Text.Value != "", c.ignorable},
		{"eof", lang.EndLabel, static || state.EOF, named([]string{"0", "1"}, lang.EndNothing, lang.EndEOF)},
		{"walk", lang.WalkLabel, state.Code.Flat, named(link.Walks, lang.Walks...)},
		{"leaf", lang.LeafLabel, state.Code.Flat, named(link.LeafMarks, lang.LeafMarks...)},
	}
	return common, conventions
}

func (c *Input) controls(settings []setting) (controls []app.UI) {
	for _, s := range settings {
		controls = append(controls,
			app.If(s.applies, func() app.UI { return c.KeyChoice(s.key, s.label, s.choices()) }).Else(Nothing))
	}
	return controls
}

func (c *Input) options() app.UI {
	common, conventions := c.settings()
	themes := c.Named(append([]string{""}, link.Themes...), lang.ThemeSystem, lang.ThemeLight, lang.ThemeDark)
	behind := func() app.UI {
		matches := c.Screen.Variant == nil && !c.Screen.View.Asks
		return Div("rules", append([]app.UI{app.If(matches, c.book).Else(Nothing)}, c.controls(conventions)...)...)
	}
	return Div("options", append(c.controls(common),
		c.KeyChoice("theme", lang.ThemeLabel, themes),
		app.If(c.Screen.Variant != nil, c.alphabet).Else(Nothing),
		Div("conventions",
			c.Menu(conventionsMenu, lang.ConventionsTitle), app.If(c.MenuOpen(conventionsMenu), behind).Else(Nothing)),
	)...)
}

// chosenOptions names the options that are not at their defaults.
func (c *Input) chosenOptions() app.UI {
	var keys, names []string
	usual := link.Default()
	common, conventions := c.settings()
	for _, s := range append(common, conventions...) {
		value, _ := c.Screen.State.Get(s.key)
		if standard, _ := usual.Get(s.key); s.applies && value != standard {
			choices := s.choices()
			if at := slices.IndexFunc(choices, func(o Option) bool { return o.Value == value }); at > 0 {
				keys, names = append(keys, s.key), append(names, c.T(s.label)+": "+choices[at].Name)
			}
		}
	}
	if alphabet := c.State.Alphabet.Value; c.Screen.Variant != nil && alphabet != "" {
		keys, names = append(keys, "alphabet"), append(names, c.T(lang.AlphabetLabel)+": "+lang.Excerpt(alphabet))
	}
	if steered := len(c.State.Choices()); steered > 0 {
		keys, names = append(keys, "steer"), append(names, c.T(lang.RuleSteered, steered))
	}
	return Maybe(names != nil,
		app.P().Class("chosen hint").DataSet("keys", strings.Join(keys, " ")).Text(strings.Join(names, " · ")))
}

// ignorable lists every set of the things in a text that can be ignored, the smaller first.
func (c *Input) ignorable() []Option {
	options := c.Named([]string{""}, lang.IgnoreNothing)
	for _, set := range []int{0b001, 0b010, 0b100, 0b011, 0b101, 0b110, 0b111} {
		var values []string
		var names lang.List
		for bit, value := range link.IgnoreNames {
			if set&(1<<bit) != 0 {
				values, names = append(values, value), append(names, lang.Ignorable[bit])
			}
		}
		options = append(options, Option{strings.Join(values, ","), c.Language().Write(names)})
	}
	return options
}

func (c *Input) arities() []Option {
	options := append(c.Named([]string{"2", "3"}, lang.Binary, lang.Ternary), Numbered(4, code.MaxArity)...)
	if session.TabOf(c.Screen.State) == session.CodeTab {
		return append(c.Named([]string{""}, lang.AsUsed), options...)
	}
	return options
}

// alphabet takes the symbols that both sides of an adaptive code know.
func (c *Input) alphabet() app.UI {
	const letters = "abcdefghijklmnopqrstuvwxyz"
	box := c.KeyField("alphabet", c.Area("alphabet", lang.AlphabetHint).Attr("rows", 1))
	return Div("alphabet",
		app.Label().Class("choice").Body(app.Span().Text(c.T(lang.AlphabetLabel)), box),
		c.SetButton("alphabet", letters, c.State.Alphabet.Value == letters).Text("a–z"),
	)
}

func (c *Input) widths() []Option {
	options := c.Named([]string{"", "7", "8", "16"}, lang.WidthLeast, lang.WidthASCII, lang.WidthByte,
		lang.WidthUnicode)
	if width := c.State.Width; !slices.Contains([]int{0, 7, 8, 16}, width) {
		options = append(options, Numbered(width, width)...)
	}
	return options
}

// LimitChoice sets the longest codeword of a length-limited code.
func (e Env) LimitChoice() app.UI {
	if e.Coding() == nil || e.State.Method != link.Limited {
		return Nothing()
	}
	return e.Choice("limit", lang.LimitLabel, e.limits()[1:], strconv.Itoa(e.Coding().Limit),
		func(limit string) { e.Set("limit", limit) })
}

// limits starts below what is possible, so that a student can find out why.
func (e Env) limits() []Option {
	options, most := e.Named([]string{""}, lang.Automatic), 0
	if coding := e.Coding(); coding != nil {
		most = min(max(code.Longest(coding.HuffmanLengths()), coding.LeastLength()), model.MaxCodeword)
	}
	if options = append(options, Numbered(1, most)...); e.State.Limit > most {
		options = append(options, Numbered(e.State.Limit, e.State.Limit)...)
	}
	return options
}
