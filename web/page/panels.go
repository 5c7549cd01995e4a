package page

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"huffman-playground/web/lang"
	"huffman-playground/web/link"
	"huffman-playground/web/report"
	"huffman-playground/web/view"
)

// A viewRoot draws the screen's view: the input, and then each of its panels.
type viewRoot struct {
	app.Compo
	Env Env
}

// CompoID keeps go-app from turning one view into another.
func (c *viewRoot) CompoID() string { return link.Views[c.Env.State.View] }

func (c *viewRoot) Render() app.UI {
	e, s := c.Env, c.Env.Screen
	problem := div("problem",
		maybe(e.State.Embed, app.H1().Class("unseen").Text(e.T(lang.EmbedTitle))), // an embed has no header to name it
		maybe(s.HasInput(), &inputPanel{Env: e}),
		&messages{Env: e},
	)
	main := app.Main().Class("view-"+link.Views[e.State.View], when(s.Stale, "stale"),
		when(e.State.Predict && e.State.View == link.TreeView, "predicts"))
	if e.State.Slide {
		return main.Body(problem, slidePages(e))
	}
	top, rest := []app.UI{problem, noAnswer(e)}, []app.UI{}
	panels := s.Panels()
	for i := range panels {
		if drawn := newPanel(e, &panels[i], i); panels[i].Area == view.Lead {
			top = append(top, drawn)
		} else {
			rest = append(rest, drawn)
		}
	}
	return main.Body(slices.Insert(rest, 0, div("top", top...))...)
}

// slidePages sorts the panels of a slide: the answer, the stage with the figure and what is
// said about it, and the rest. The browser finds how many pages each takes, and shows one.
func slidePages(e Env) app.UI {
	answers, figure := []app.UI{noAnswer(e)}, nothing()
	var story, more []app.UI
	panels := e.Screen.Panels()
	for i, p := range panels {
		switch drawn := newPanel(e, &panels[i], i); {
		case p.Area == view.Lead:
			answers = append(answers, drawn)
		case p.Name == lang.TreeView && e.Screen.Drawing != nil:
			figure = drawn
		case p.Area == view.Below, p.Of == link.TablePanel, p.Of == link.AreaPanel, p.Of == link.TotalsPanel,
			p.Name == lang.WorkedSolution:
			more = append(more, drawn)
		default:
			story = append(story, drawn)
		}
	}
	flow := func(class string, body []app.UI) app.UI { return div(class, div("flow", body...)) }
	return div("pages", flow("answers", answers), div("stage"+when(isLow(e.Screen), " low"), flow("story", story), figure), flow("more", more))
}

// isLow reports whether a slide's figure is larger with the words under it than beside it.
// Only a step's few words fit there well, so any other figure must be very wide for that.
func isLow(s *view.Screen) bool {
	const lowShape = 1.5 // width over height
	d := s.Drawing
	return d != nil && (d.LeastRoom() > slimRoom || s.Steps > 0 && d.Room.Width > lowShape*d.Room.Height)
}

// noAnswer stands in the place of the answer, when the input has no code.
func noAnswer(e Env) app.UI {
	switch {
	case e.Screen.Impossible:
		return namedSection("lead answer result bad", e.T(lang.VerdictTitle),
			writer{Env: e}.paragraph(report.In(report.Lead, e.Refusal()).WithID("verdict")))
	case e.Coding() == nil && e.Refusal().IsZero() && e.Screen.HasInput():
		return invitation(e)
	}
	return nothing()
}

func newPanel(e Env, p *view.Panel, place int) app.UI {
	if !e.Screen.Has(p) || p.Deferred && e.session.Schedule.Opening {
		return nothing()
	}
	if p.Deferred {
		e = e.Later()
	}
	return &panel{Env: e, Panel: p, place: place}
}

// A panel draws what one of a view's panels describes.
type panel struct {
	app.Compo
	Env   Env
	Panel *view.Panel
	place int // in the view's list

	// go-app keeps an element's first handler, so a handler holds only the name of its
	// action. It finds the action here, as the last rendering left it.
	actions map[[2]string]report.Action
	onNode  report.NodeAction

	nodes []*nodeLook // as they were last rendered
}

// CompoID keeps go-app from turning one panel into another.
func (p *panel) CompoID() string { return strconv.Itoa(p.place) + string(p.Panel.Name) }

func (p *panel) Render() app.UI {
	p.actions = map[[2]string]report.Action{}
	w := writer{Env: p.Env, panel: p}
	class, body := "", []app.UI(nil)
	switch part := p.Panel.Describe(p.Env.Screen).(type) {
	case nil:
		return nothing()
	case report.Tree:
		if part.Drawing == nil {
			return nothing()
		}
		class, body = w.figure(part)
	case report.Section:
		class, body = part.Class, w.sectionBody(part)
	default:
		body = w.parts(part)
	}
	return app.Section().Class(string(p.Panel.Area), class, "result").Aria("label", w.T(p.Panel.Name)).Body(body...)
}

// run changes the state from an event handler.
func (p *panel) run(change func(*link.State) error) {
	p.Env.Do(func() { p.Env.refuse(change(&p.Env.State)) })
}

// refuse shows why an action has failed, if it has.
func (e Env) refuse(err error) {
	if err != nil {
		e.Notes.Problems = []error{err}
	}
}

// handler returns the event handler for an action, or nil if the action is disabled.
func (w writer) handler(action report.Action) app.EventHandler {
	if action.Run == nil || w.Screen.Stale && !action.Anytime {
		return nil
	}
	p, key := w.panel, [2]string{action.Name, action.Arg}
	p.actions[key] = action
	return func(app.Context, app.Event) {
		if latest, has := p.actions[key]; has {
			p.run(latest.Run)
		}
	}
}

func invitation(e Env) app.UI {
	zero := func(total string) app.UI {
		return app.Span().Class("unseen").DataSet("total", total).DataSet("value", 0)
	}
	return namedSection("lead invitation result", e.T(lang.TotalsTitle),
		writer{Env: e}.paragraph(report.In(report.Lead, tabs[e.Tab()].invitation.With())),
		zero("huffman"), zero("fixed"), zero("utf8"))
}
