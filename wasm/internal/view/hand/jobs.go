package hand

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"flexshop/core/chart"
	"flexshop/core/shop"
	"flexshop/wasm/internal/browser"
	"flexshop/wasm/internal/state/byhand"
	"flexshop/wasm/internal/ui"
)

// A shop of at most fewOperations lists every step. A larger one shows one step of each job, and
// all on request unless it has more than mostListed options.
const (
	fewOperations = 16
	mostListed    = 800
)

func (b *board) jobs() app.UI {
	size := b.model.Shop.Size()
	optional := size.Operations > fewOperations && size.Options <= mostListed
	listAll := size.Operations <= fewOperations || optional && b.listAll
	cards := ui.Each(b.model.Shop.Jobs, func(job int, _ shop.Job) app.UI { return b.job(job, listAll) })
	return ui.Box("stack tight",
		ui.Box("hand-jobs", cards...).DataSet("all", listAll).Role("group").Aria("label", "Jobs"),
		ui.When(optional, func() app.UI {
			return ui.Field{ID: "hand-all", Label: "Show every step"}.Checkbox(b.listAll, func(on bool) { b.listAll = on })
		}),
	)
}

func (b *board) job(job int, listAll bool) app.UI {
	m := b.model
	steps, next := m.Shop.Jobs[job].Operations, m.Plan.Next(job).Operation
	var lines []app.UI
	var work int64
	shown := min(next, len(steps)-1)
	if m.Held != nil && m.Held.Job == job {
		shown = m.Held.Operation
	}
	for k, op := range steps {
		if listAll || k == shown {
			lines = append(lines, b.step(byhand.Step{Job: job, Operation: k}, op))
		}
		if k >= next {
			work += op.Shortest()
		}
	}
	left := "All placed"
	if next < len(steps) {
		left = ui.Count(len(steps)-next, "step") + " left, at\u00a0least\u00a0" + m.Shop.FormatTime(work) + "\u00a0" + m.Shop.Unit
	}
	return ui.Box("hand-job",
		ui.Box("hand-job-name", app.Raw(chart.Swatch(job)), app.Span().Text(m.Shop.JobName(job))),
		ui.Box("hand-steps", lines...),
		ui.Box("hand-left").Text(left),
	).DataSet("job", job).Role("group").Aria("label", m.Shop.JobName(job))
}

const iconGrip ui.Icon = "M8 5.5h.01M12 5.5h.01M8 10h.01M12 10h.01M8 14.5h.01M12 14.5h.01"

// step is a handle to drag or take in hand, and a button for each machine that can do it.
func (b *board) step(step byhand.Step, op shop.Operation) app.UI {
	m := b.model
	at, placed := m.Plan.Placement(step)
	status, tab := "later", -1
	switch {
	case m.Holds(step):
		status, tab = "held", 0
	case placed && step.Operation == len(m.Shop.Jobs[step.Job].Operations)-1:
		status, tab = "placed", 0 // every job keeps a stop for the Tab key
	case placed:
		status = "placed"
	case m.Plan.Next(step.Job) == step:
		status, tab = "next", 0
	}
	name, number := m.Shop.OperationName(step.Job, step.Operation), "Step "+strconv.Itoa(step.Operation+1)
	// Scoped by what it acts on, so that hundreds of handlers are not bound anew after each move.
	button := func(class string, machine int) app.HTMLButton {
		return app.Button().Type("button").Class(class).OnClick(func(app.Context, app.Event) { b.press(step, machine) },
			app.EventScope(step.Job, step.Operation, machine))
	}
	options := ui.Each(op.Options, func(_ int, option shop.Option) app.UI {
		machine, time := m.Shop.MachineName(option.Machine), m.Shop.FormatTime(option.Time)
		return button("hand-option", option.Machine).TabIndex(tab).Aria("pressed", placed && at.Machine == option.Machine).
			Aria("label", machine+" "+time+" "+m.Shop.Unit+" for "+name).DataSet("machine", option.Machine).
			Body(app.Span().Text(machine), app.Text(" "), app.B().Text(time))
	})
	return ui.Box("hand-step "+status,
		button("hand-grip", noMachine).TabIndex(-1).Aria("pressed", m.Holds(step)).
			Body(iconGrip.Draw(), app.Span().Text(number), app.Text(" "), ui.Span("muted", op.Name)),
		ui.Box("hand-options", options...),
	).DataSet("step", step.Operation)
}

const noMachine = -1

// press puts a step on a machine. Its handle, or the machine that it is on, takes it in hand.
func (b *board) press(step byhand.Step, machine int) {
	if b.drag.moved {
		return
	}
	at, placed := b.model.Plan.Placement(step)
	if machine == noMachine || placed && at.Machine == machine {
		b.do(func(m *byhand.Board) { m.Hold(step) })
		return
	}
	b.do(func(m *byhand.Board) { m.Assign(step, machine) })
	if !placed && b.model.Plan.Whole() {
		b.page.AfterRender(func() { browser.Reveal(".hand-verdict") })
	}
	if !placed && !b.model.Refused {
		b.focusJob(step.Job)
	}
}

// focusJob moves on to a job's next step, or to any job's, or to the verdict.
func (b *board) focusJob(job int) {
	b.focusNext(`[data-job="`+strconv.Itoa(job)+`"] .next .hand-option`, ".next .hand-option", ".hand-verdict .note", ".gantt-stage")
}
