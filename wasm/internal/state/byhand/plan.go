// Package byhand lets a person build a schedule one move at a time. It knows nothing of the browser.
//
// The person makes the two decisions of a flexible job shop: the machine of each operation, and
// the order on each machine. Times follow from those, with every operation as early as it can be.
// Some shortest schedule is always of that kind.
package byhand

import (
	"fmt"
	"slices"
	"strings"

	"flexshop/core/shop"
)

// Step names an operation.
type Step struct{ Job, Operation int }

// StepOf names the operation of a placement.
func StepOf(p shop.Placement) Step { return Step{p.Job, p.Operation} }

// Plan is a legal schedule of the first steps of each job. A move returns a new one.
type Plan struct {
	shop *shop.Shop
	// orders lists the steps on each machine, and jobs the placements of each job.
	orders [][]Step
	jobs   []shop.Schedule
}

// NewPlan starts from a schedule that has passed [shop.Check], or from nothing.
func NewPlan(s *shop.Shop, schedule shop.Schedule) *Plan {
	orders := make([][]Step, len(s.Machines))
	for _, p := range schedule.ByTime() {
		orders[p.Machine] = append(orders[p.Machine], StepOf(p))
	}
	return timed(s, orders)
}

// timed starts each step once those before it, in its job and on its machine, have ended.
// The orders must not make a step wait for itself.
func timed(s *shop.Shop, orders [][]Step) *Plan {
	plan := &Plan{shop: s, orders: orders, jobs: make([]shop.Schedule, len(s.Jobs))}
	done, free := make([]int, len(orders)), make([]int64, len(orders))
	for moved := true; moved; {
		moved = false
		for m, order := range orders {
			for ; done[m] < len(order) && plan.Next(order[done[m]].Job) == order[done[m]]; done[m]++ {
				step := order[done[m]]
				time, _ := plan.operation(step).TimeOn(m)
				start := max(free[m], plan.ready(step))
				free[m], moved = start+time, true
				plan.jobs[step.Job] = append(plan.jobs[step.Job],
					shop.Placement{Job: step.Job, Operation: step.Operation, Machine: m, Start: start, End: free[m]})
			}
		}
	}
	return plan
}

// Schedule returns what has been placed, in job order.
func (p *Plan) Schedule() shop.Schedule { return slices.Concat(p.jobs...) }

// Next returns a job's first step that is not placed. It is past the last if all are.
func (p *Plan) Next(job int) Step { return Step{job, len(p.jobs[job])} }

// Whole reports whether the plan is a schedule that passes [shop.Check].
func (p *Plan) Whole() bool {
	schedule := p.Schedule()
	return len(schedule) == p.shop.Size().Operations && shop.Check(p.shop, schedule) == nil
}

// Placement returns where a step is, if it is placed.
func (p *Plan) Placement(step Step) (shop.Placement, bool) {
	if step.Operation >= len(p.jobs[step.Job]) {
		return shop.Placement{}, false
	}
	return p.jobs[step.Job][step.Operation], true
}

func (p *Plan) operation(step Step) shop.Operation {
	return p.shop.Jobs[step.Job].Operations[step.Operation]
}

func (p *Plan) name(step Step) string { return p.shop.OperationName(step.Job, step.Operation) }

// ready returns when the step before, which must be placed, ends.
func (p *Plan) ready(step Step) int64 {
	if step.Operation == 0 {
		return 0
	}
	return p.jobs[step.Job][step.Operation-1].End
}

// others returns a machine's order without a step. Positions count in this list.
func (p *Plan) others(step Step, machine int) []Step {
	return slices.DeleteFunc(slices.Clone(p.orders[machine]), func(other Step) bool { return other == step })
}

// Place puts a step on a machine, before the one at a position, or says why it cannot go there.
func (p *Plan) Place(step Step, machine, position int) (*Plan, error) {
	if err := p.allows(step, machine); err != nil {
		return nil, err
	}
	others := p.others(step, machine)
	position = min(max(position, 0), len(others))
	switch first, last := p.window(step, machine); {
	case position < first:
		return nil, p.circle(step, machine, "before", others[first-1])
	case position > last:
		return nil, p.circle(step, machine, "after", others[last])
	}
	orders := slices.Clone(p.orders)
	if old, placed := p.Placement(step); placed {
		orders[old.Machine] = p.others(step, old.Machine)
	}
	orders[machine] = slices.Insert(others, position, step)
	return timed(p.shop, orders), nil
}

// due says why a step cannot be placed yet, if it cannot.
func (p *Plan) due(step Step) error {
	if next := p.Next(step.Job); step.Operation > next.Operation {
		return fmt.Errorf("%s has to wait: a job's steps run in order, so place step %d first", p.name(step), next.Operation+1)
	}
	return nil
}

// allows says why a step can go nowhere on a machine, if it cannot.
func (p *Plan) allows(step Step, machine int) error {
	if err := p.due(step); err != nil {
		return err
	}
	if _, able := p.operation(step).TimeOn(machine); able {
		return nil
	}
	var names []string
	for _, option := range p.operation(step).Options {
		names = append(names, p.shop.MachineName(option.Machine))
	}
	list := names[len(names)-1]
	if len(names) > 1 {
		list = strings.Join(names[:len(names)-1], ", ") + " or " + list
	}
	return fmt.Errorf("%s cannot do %s: it needs %s", p.shop.MachineName(machine), p.name(step), list)
}

// circle explains a position at which a step would wait for itself.
func (p *Plan) circle(step Step, machine int, side string, other Step) error {
	var why string
	switch {
	case other.Job == step.Job:
		why = "a job's steps run in order"
	case side == "before":
		why = fmt.Sprintf("it waits for its step %d, which waits for that very operation", step.Operation)
	default:
		why = fmt.Sprintf("that operation waits for this job's step %d, which waits for this one", step.Operation+2)
	}
	return fmt.Errorf("%s cannot go %s %s on %s: %s", p.name(step), side, p.name(other), p.shop.MachineName(machine), why)
}

// window returns the first and last legal positions: after all that the job's step before waits
// for, and before all that waits for its step after.
func (p *Plan) window(step Step, machine int) (first, last int) {
	others := p.others(step, machine)
	earlier, later := p.chained(step, -1), p.chained(step, 1)
	last = len(others)
	for i, other := range others {
		if earlier[other] {
			first = i + 1
		}
		if later[other] {
			last = min(last, i)
		}
	}
	return first, last
}

// chained returns all that must come before (-1) or after (1) a step, on whichever machine it is.
func (p *Plan) chained(step Step, direction int) map[Step]bool {
	found := map[Step]bool{}
	var visit func(Step)
	visit = func(at Step) {
		if at.Operation < 0 || at.Operation >= len(p.jobs[at.Job]) || found[at] {
			return
		}
		found[at] = true
		visit(Step{at.Job, at.Operation + direction})
		order := p.orders[p.jobs[at.Job][at.Operation].Machine]
		if i := slices.Index(order, at) + direction; i >= 0 && i < len(order) {
			visit(order[i])
		}
	}
	visit(Step{step.Job, step.Operation + direction})
	return found
}

// Gap returns the first legal position on a machine with enough idle time for a step, or else the
// last legal one. Placing a new step there delays nothing.
func (p *Plan) Gap(step Step, machine int) int {
	if p.allows(step, machine) != nil {
		return 0
	}
	time, _ := p.operation(step).TimeOn(machine)
	first, last := p.window(step, machine)
	start := p.ready(step)
	for i, other := range p.others(step, machine)[:last] {
		at, _ := p.Placement(other)
		if i >= first && start+time <= at.Start {
			return i
		}
		start = max(start, at.End)
	}
	return last
}

// PositionAt returns the position on a machine that is nearest to a time.
func (p *Plan) PositionAt(step Step, machine int, time float64) int {
	position := 0
	for _, other := range p.others(step, machine) {
		if at, _ := p.Placement(other); float64(at.Start+at.End)/2 < time {
			position++
		}
	}
	return position
}

// Without takes a step off, and with it the later steps of its job.
func (p *Plan) Without(step Step) *Plan {
	orders := make([][]Step, len(p.orders))
	for m, order := range p.orders {
		orders[m] = slices.DeleteFunc(slices.Clone(order), func(other Step) bool {
			return other.Job == step.Job && other.Operation >= step.Operation
		})
	}
	return timed(p.shop, orders)
}
