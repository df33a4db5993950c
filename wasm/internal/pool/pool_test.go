package pool

import (
	"errors"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"flexshop/core/library"
	"flexshop/wasm/internal/browser"
	"flexshop/wasm/internal/task"
)

// fakeWorker runs the real worker's side, one turn at a time.
type fakeWorker struct {
	runner     task.Runner
	inbox      []browser.Message
	died       func()
	started    bool
	terminated bool
	shopsSent  int
}

func (w *fakeWorker) Post(m browser.Message) { w.inbox = append(w.inbox, m) }
func (w *fakeWorker) Terminate()             { w.terminated = true }

type rig struct {
	*Pool
	t     *testing.T
	fakes []*fakeWorker
}

func newRig(t *testing.T, size int) *rig {
	r := &rig{t: t}
	r.Pool = New(size, func(receive func(browser.Message), died func()) Worker {
		w := &fakeWorker{runner: task.Runner{Send: func(reply task.Reply) { receive(reply.Message()) }}, died: died}
		r.fakes = append(r.fakes, w)
		return w
	})
	return r
}

func (r *rig) turns(n int) {
	for range n {
		for _, w := range r.fakes {
			if w.terminated {
				continue
			}
			if !w.started {
				w.started = true
				w.runner.Send(task.Reply{})
			}
			for ; len(w.inbox) > 0; w.inbox = w.inbox[1:] {
				order, err := task.ReadOrder(w.inbox[0])
				require.NoError(r.t, err)
				w.shopsSent += min(1, len(order.Shop))
				w.runner.Take(order)
			}
			if w.runner.PauseLeft() == 0 {
				w.runner.Step()
			}
		}
	}
}

type counter struct{ at, to int }

func (c *counter) Step(time.Duration) bool { c.at++; return c.at == c.to }
func (c *counter) Stop()                   {}
func (c *counter) Report() (int, error)    { return c.at, nil }

var (
	count = task.Define("count", func(in task.Input[int]) (task.Work[int], error) { return &counter{to: in.Args}, nil })
	name  = task.DefineOnce("name", func(in task.Input[string]) (string, error) {
		if in.Shop == nil {
			return "", errors.New("no shop")
		}
		return in.Shop.Name + string(in.Data) + in.Args, nil
	})
)

func (r *rig) count(to int) (*Ticket, *Update[int]) {
	last := new(Update[int])
	return Submit(r.Pool, count, task.Input[int]{Args: to}, func(u Update[int]) {
		require.False(r.t, last.Done, "an update came after the last")
		*last = u
	}), last
}

func TestTasksShareTheWorkers(t *testing.T) {
	r := newRig(t, 2)
	var lasts []*Update[int]
	for to := 1; to <= 5; to++ {
		_, last := r.count(to)
		lasts = append(lasts, last)
	}
	r.turns(20)
	assert.Len(t, r.fakes, 2)
	for i, last := range lasts {
		assert.Equal(t, Update[int]{Report: i + 1, Done: true}, *last)
	}
}

func TestAPauseEndsWhenAskedOrByItself(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		for name, end := range map[string]func(resume func()){
			"asked":     func(resume func()) { resume() },
			"by itself": func(func()) { time.Sleep(time.Second) },
		} {
			r := newRig(t, 1)
			_, last := r.count(3)
			r.turns(1)
			assert.Equal(t, 1, r.Busy())
			resume := r.Pause()
			r.turns(10)
			assert.False(t, last.Done, name)
			end(resume)
			r.turns(10)
			assert.Equal(t, Update[int]{Report: 3, Done: true}, *last, name)
			assert.Zero(t, r.Busy())
		}
	})
}

func TestAShopTravelsOnce(t *testing.T) {
	r := newRig(t, 1)
	s, _ := library.Open("blackboard")
	var got []Update[string]
	listen := func(u Update[string]) { got = append(got, u) }
	Submit(r.Pool, name, task.Input[string]{Shop: s, Data: []byte("+"), Args: "a"}, listen)
	Submit(r.Pool, name, task.Input[string]{}, listen)
	Submit(r.Pool, name, task.Input[string]{Shop: s, Args: "b"}, listen)
	r.turns(5)
	require.Len(t, got, 3)
	assert.Equal(t, s.Name+"+a", got[0].Report)
	require.EqualError(t, got[1].Err, "no shop")
	assert.Equal(t, s.Name+"b", got[2].Report)
	assert.Equal(t, 1, r.fakes[0].shopsSent)
}

func TestStopReportsAndCancelDoesNot(t *testing.T) {
	r := newRig(t, 2)
	stopped, lastOfStopped := r.count(1000)
	cancelled, lastOfCancelled := r.count(1000)
	waiting, lastOfWaiting := r.count(1000)
	_, lastOfNext := r.count(2)
	r.turns(3)
	waiting.Stop()
	stopped.Stop()
	cancelled.Cancel()
	r.turns(5)
	assert.Equal(t, Update[int]{Report: 3, Done: true}, *lastOfStopped)
	assert.False(t, lastOfCancelled.Done)
	require.ErrorIs(t, lastOfWaiting.Err, ErrNeverStarted)
	assert.Equal(t, Update[int]{Report: 2, Done: true}, *lastOfNext)
}

// slowCounter takes longer over each step than the least time between two reports.
type slowCounter struct{ counter }

func (c *slowCounter) Step(slice time.Duration) bool {
	time.Sleep(70 * time.Millisecond)
	return c.counter.Step(slice)
}

func TestARestingPageGetsNoLiveReports(t *testing.T) {
	slow := task.Define("slow", func(task.Input[int]) (task.Work[int], error) { return &slowCounter{counter{to: 5}}, nil })
	r := newRig(t, 1)
	var resume func()
	r.Rest = func(f func()) { resume = f }
	var reports []int
	Submit(r.Pool, slow, task.Input[int]{}, func(u Update[int]) { reports = append(reports, u.Report) })
	r.turns(2)
	resume()
	r.turns(3)
	assert.Equal(t, []int{1, 3, 5}, reports)
}

func TestADeadWorkerIsReplaced(t *testing.T) {
	r := newRig(t, 1)
	_, doomed := r.count(1000)
	_, next := r.count(2)
	r.turns(2)
	r.fakes[0].died()
	r.turns(4)
	require.ErrorIs(t, doomed.Err, ErrWorkerDied)
	assert.True(t, r.fakes[0].terminated)
	assert.Equal(t, Update[int]{Report: 2, Done: true}, *next)
}

func TestWorkersThatCannotStartFailTheTask(t *testing.T) {
	r := newRig(t, 4)
	_, last := r.count(1)
	r.fakes[0].died()
	require.ErrorIs(t, last.Err, ErrWorkerDied)
	assert.Len(t, r.fakes, 1)
}
