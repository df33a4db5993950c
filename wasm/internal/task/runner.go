package task

import (
	"fmt"
	"time"

	"github.com/vugu/vjson"

	"flexshop/core/link"
	"flexshop/core/shop"
)

const (
	// A busy worker hears nothing, so this is how long a Stop may wait.
	slice = 10 * time.Millisecond
	// Reports come this often at most, and seldom enough to cost a fortieth of the time.
	reportEvery = 60 * time.Millisecond
	reportShare = 40
	// A pause ends by itself, since a tab that has just been hidden never asks to resume.
	longestPause = 250 * time.Millisecond
)

// Runner is the worker's side: it carries out orders, one task at a time.
type Runner struct {
	// Send posts a reply to the page.
	Send func(Reply)

	shop       *shop.Shop
	id         int
	work       Work[any]
	nextReport time.Time
	// unanswered holds back reports until the page asks for more, so a slow page is never flooded.
	unanswered bool
	pauseEnds  time.Time
}

// Take accepts an order. The page sends a task only to a worker that has none.
func (r *Runner) Take(order Order) {
	switch {
	case order.Pause:
		r.pauseEnds = time.Now().Add(longestPause)
	case order.Resume:
		r.pauseEnds = time.Time{}
	case !order.Stop && !order.More:
		r.begin(order)
	case r.work == nil || order.ID != r.id:
	case order.Stop:
		r.work.Stop()
		r.report(true)
	default:
		r.unanswered = false
	}
}

// PauseLeft returns how long to wait before the next [Runner.Step].
func (r *Runner) PauseLeft() time.Duration { return max(0, time.Until(r.pauseEnds)) }

func (r *Runner) begin(order Order) {
	work, err := r.start(order)
	if err != nil {
		r.Send(Reply{ID: order.ID, Done: true, Error: err.Error()})
		return
	}
	r.id, r.work, r.unanswered = order.ID, work, false
	r.nextReport, r.pauseEnds = time.Time{}, time.Time{}
}

func (r *Runner) start(order Order) (work Work[any], err error) {
	if len(order.Shop) > 0 {
		if r.shop, err = link.UnpackShop(order.Shop); err != nil {
			return nil, err
		}
	}
	start, known := starters[order.Kind]
	if !known {
		return nil, fmt.Errorf("the worker knows no task %q", order.Kind)
	}
	if order.HasShop {
		return start(r.shop, order)
	}
	return start(nil, order)
}

// Step works for one slice, and says whether there is more to do.
func (r *Runner) Step() (more bool) {
	if r.work == nil {
		return false
	}
	if done := r.work.Step(slice); done || !r.unanswered && time.Now().After(r.nextReport) {
		r.report(done)
	}
	return r.work != nil
}

func (r *Runner) report(done bool) {
	began := time.Now()
	reply := Reply{ID: r.id, Done: done}
	report, err := r.work.Report()
	if err == nil {
		reply.Report, err = vjson.Marshal(report)
	}
	if err != nil {
		reply.Done, reply.Error = true, err.Error()
	}
	if reply.Done {
		r.work = nil
	}
	r.Send(reply)
	r.unanswered = true
	// The first report runs cold code, and says little about the cost of the next.
	wait := reportEvery
	if !r.nextReport.IsZero() {
		wait = max(wait, reportShare*time.Since(began))
	}
	r.nextReport = time.Now().Add(wait)
}
