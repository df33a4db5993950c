package lab

import (
	"maps"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"flexshop/core/study"
	"flexshop/wasm/internal/figure"
	"flexshop/wasm/internal/page"
	"flexshop/wasm/internal/state"
	"flexshop/wasm/internal/state/experiment"
	"flexshop/wasm/internal/ui"
)

// results has many cells, which a move of the progress bar or a key in a dialog leaves alone.
func results(p *page.Page) app.UI {
	lab := &p.State.Lab
	e := lab.Shown()
	return ui.When(e != nil, func() app.UI {
		return ui.Memo("results", func() app.UI { return app.Div().Body(drawResults(p)) },
			e.Key, lab.Tab(), e.Study == nil, e.Done, maps.Clone(lab.Unfolded))
	})
}

func drawResults(p *page.Page) app.UI {
	e, tab := p.State.Lab.Shown(), p.State.Lab.Tab()
	switch {
	case e == nil:
		return ui.Nothing()
	case e.Study == nil:
		return proposal(e.Setup)
	}
	report := e.Report(tab)
	parts := []app.UI{verdict(e, report)}
	for _, s := range report.Sections {
		parts = append(parts, section(p, e, s))
	}
	parts = append(parts, provenance(report, e.Setup.Command(tab)))
	return ui.Keyed(e.Key, ui.Box("stack loose lab-results", parts...))
}

func provenance(report *study.Report, command string) app.UI {
	lines := ui.Each(report.Provenance, func(_ int, line string) app.UI { return ui.Hint(line) })
	return ui.Box("stack tight", append(lines, ui.When(command != "", func() app.UI {
		return app.P().Class("hint").Body(app.Text("The same numbers from the command line: "), app.Code().ID("study-command").Text(command))
	}))...)
}

// proposal spells out what a link asks for, before anybody agrees to run it.
func proposal(setup experiment.Setup) app.UI {
	var facts []app.UI
	fact := func(name string, value app.UI) { facts = append(facts, app.Dt().Text(name), app.Dd().Body(value)) }
	fact("Shops", ui.Box("row", ui.Each(setup.Shops, func(_ int, s experiment.Source) app.UI { return ui.Span("badge", s.Title) })...))
	for _, m := range setup.Plan.Methods {
		fact("Method", app.Text(m.Title()))
	}
	for _, levels := range experiment.LevelsOf(setup.Plan) {
		fact(levels.Title, app.Text(levels.Value))
	}
	fact("Runs", app.Text(ui.Number(setup.Plan.Runs)+" of each setting on each shop"))
	return app.Section().Class("card stack").Body(app.H3().Text("What it will run"), app.Dl().Class("lab-facts").Body(facts...))
}

func verdict(e *experiment.Experiment, report *study.Report) app.UI {
	label, text := "Verdict", report.Verdict
	if !e.Finished() {
		label = "So far"
	}
	if text == "" {
		text = "Too few runs are done to say."
	}
	return app.Section().Class("lab-verdict stack").Aria("label", "Verdict").DataSet("final", e.Finished()).Body(
		ui.Box("stack tight", ui.Span("lab-label", label), app.P().ID("study-verdict").Text(text)),
		ui.Box("stack tight", ui.Each(report.Evidence, func(_ int, line string) app.UI { return app.P().Class("lede").Text(line) })...),
	)
}

func section(p *page.Page, e *experiment.Experiment, s study.Section) app.UI {
	lab := &p.State.Lab
	var heading app.UI = app.H3().Text(s.Title)
	if s.Long {
		// Unlike a details element, this spares the cost of drawing what is folded away.
		heading = app.H3().Body(ui.Pressable(func() { p.Do(func(st *state.State) { st.FoldSection(s.Title) }) }).
			Class("lab-fold").Aria("expanded", lab.Unfolded[s.Title]).Body(ui.IconNext.Draw(), app.Span().Text(s.Title)))
	}
	card := app.Section().Class("card stack")
	if s.Long && !lab.Unfolded[s.Title] {
		return card.Class("lab-folded").Body(ui.Box("row spread", heading))
	}
	return card.Body(
		ui.Box("row spread", heading, ui.When(leadsToRuns(s.Table), func() app.UI { return ui.Hint("An underlined figure opens its runs.") })),
		ui.When(s.Lead != "", func() app.UI { return app.P().Class("lede").Text(s.Lead) }),
		ui.When(s.Table != nil, func() app.UI { return table(s.Title, s.Table, page.With(p, (*state.State).ListSeeds)) }),
		ui.When(len(s.Plots) > 0, func() app.UI { return plots(p, e, s) }),
		ui.Box("stack tight", ui.Each(s.Notes, func(_ int, note string) app.UI { return ui.Hint(note) })...),
	)
}

func plots(p *page.Page, e *experiment.Experiment, s study.Section) app.UI {
	pick := func(id string) {
		if number, err := strconv.Atoi(id); err == nil {
			openRun(p, number)
		}
	}
	return ui.Box("lab-plots", ui.Each(s.Plots, func(_ int, plot study.Plot) app.UI {
		caption := ui.Span("lab-caption", plot.Title)
		if plot.Title == s.Title {
			caption = ui.Span("muted grow", "Each dot is a run: further left is better, and a click opens it in Solve.")
		}
		return app.Figure().Body(
			app.FigCaption().Class("row spread").Body(caption, plotDownload(e.Report(p.State.Lab.Tab()), plot)),
			&figure.Plot{Draw: plot.Draw, Key: plot.Name + strconv.Itoa(e.Done), OnPick: pick},
		)
	})...)
}
