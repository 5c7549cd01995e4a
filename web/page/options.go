package page

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/view"
)

// conventionsMenu holds the options on which books differ.
const conventionsMenu = "conventions"

// optionMenu returns the drop-down list of an option, with its label.
func optionMenu(e Env, option link.Key) app.UI {
	menu := view.KeyMenu(e.Screen, option.Name)
	return e.Choice(option.Name, option.Label, menu.Options, menu.Value, func(value string) { e.Set(option.Name, value) })
}

// menus returns those of a group. An option that does not apply keeps its place, so that the others keep the focus.
func (c *inputPanel) menus(group link.Group) (menus []app.UI) {
	s := view.Situation(c.Screen)
	for _, option := range link.Options() {
		if option.Group == group {
			menus = append(menus, app.If(option.Applies(s), func() app.UI { return optionMenu(c.Env, option) }).Else(nothing))
		}
	}
	return menus
}

func (c *inputPanel) options() app.UI {
	byBook := func() app.UI {
		matches := c.Screen.Variant == nil && !c.Screen.View.Asks
		return div("rules", append([]app.UI{app.If(matches, c.book).Else(nothing)}, c.menus(link.ByBook)...)...)
	}
	return div("options", append(c.menus(link.Common),
		optionMenu(c.Env, link.OptionOf("theme")),
		app.If(c.Screen.Variant != nil, c.alphabet).Else(nothing),
		div("conventions",
			c.Menu(conventionsMenu, lang.ConventionsTitle), app.If(c.MenuOpen(conventionsMenu), byBook).Else(nothing)),
	)...)
}

// chosenOptions names the options that are not at their defaults.
func (c *inputPanel) chosenOptions() app.UI {
	var keys, names []string
	s := view.Situation(c.Screen)
	for _, option := range link.Options() {
		if option.Applies(s) && option.Changed(s.State) {
			value := c.Language().Write(option.Chosen(c.Screen.State).Words)
			keys, names = append(keys, option.Name), append(names, c.T(option.Label)+": "+value)
		}
	}
	if alphabet := c.State.Alphabet.Value; c.Screen.Variant != nil && alphabet != "" {
		keys, names = append(keys, "alphabet"), append(names, c.T(lang.AlphabetLabel)+": "+lang.Excerpt(alphabet))
	}
	if steered := len(c.State.Choices()); steered > 0 {
		keys, names = append(keys, "steer"), append(names, c.T(lang.RuleSteered, steered))
	}
	return maybe(names != nil,
		app.P().Class("chosen hint").DataSet("keys", strings.Join(keys, " ")).Text(strings.Join(names, " · ")))
}

// alphabet takes the symbols that both sides of an adaptive code know.
func (c *inputPanel) alphabet() app.UI {
	const letters = "abcdefghijklmnopqrstuvwxyz"
	typed := c.Screen.State.Alphabet
	area := c.Area("alphabet", lang.AlphabetHint).Attr("rows", 1).DataSet("unset", when(!typed.Set, "1"))
	box := c.Field("alphabet", area, typed.Value, func(value string) { c.Set("alphabet", value) })
	return div("alphabet",
		app.Label().Class("choice").Body(app.Span().Text(c.T(lang.AlphabetLabel)), box),
		c.Button("set", "alphabet="+letters, func() { c.Set("alphabet", letters) }).
			Aria("pressed", c.State.Alphabet.Value == letters).Text("a–z"),
	)
}
