// Package pool spreads tasks of any kind over Web Workers, first come, first served.
// All of it runs on the page's one thread.
package pool

import (
	"errors"
	"slices"

	"flexshop/core/link"
	"flexshop/core/shop"
	"flexshop/wasm/internal/browser"
	"flexshop/wasm/internal/task"
)

// ErrWorkerDied ends a task whose worker crashed or could not start. The next task gets a new one.
var ErrWorkerDied = errors.New("the browser stopped the background worker, perhaps for lack of memory")

// Worker is the pool's end of a Web Worker.
type Worker interface {
	Post(browser.Message)
	Terminate()
}

// Spawn starts a worker. It calls back later, never from within.
type Spawn func(receive func(browser.Message), died func()) Worker

// Pool starts workers as they are needed, up to its size, and keeps them.
type Pool struct {
	// Rest, if set, is called after a live report. No worker sends another until it calls resume.
	Rest    func(resume func())
	resting bool

	size    int
	spawn   Spawn
	workers []*worker
	queue   []*Ticket
	lastID  int

	// Packing a large shop takes a while, and every worker needs the same one.
	packedShop *shop.Shop
	packed     []byte
}

type worker struct {
	Worker
	ready bool
	// reported says that the worker waits to be asked for its next report.
	reported bool
	ticket   *Ticket
	shop     *shop.Shop
}

// New returns a pool of at most size workers.
func New(size int, spawn Spawn) *Pool { return &Pool{size: size, spawn: spawn} }

// SizeFor returns the number of workers for a device. From three cores up, one is left to the page.
func SizeFor(cores int) int {
	const most = 8
	if cores > 2 {
		cores--
	}
	return max(1, min(cores, most))
}

// Size returns how many tasks can run at once.
func (p *Pool) Size() int { return p.size }

// Warm starts workers until there are n, so that later tasks need not wait for them.
func (p *Pool) Warm(n int) {
	for len(p.workers) < min(n, p.size) {
		w := &worker{}
		w.Worker = p.spawn(func(m browser.Message) { p.receive(w, m) }, func() { p.bury(w) })
		p.workers = append(p.workers, w)
	}
}

// Pause has the busy workers stand still for a moment, or until resume is called.
func (p *Pool) Pause() (resume func()) {
	tell := func(order task.Order) {
		for _, w := range p.workers {
			if w.ticket != nil {
				w.Post(order.Message())
			}
		}
	}
	tell(task.Order{Pause: true})
	return func() { tell(task.Order{Resume: true}) }
}

// Busy returns how many workers have a task.
func (p *Pool) Busy() (n int) {
	for _, w := range p.workers {
		if w.ticket != nil {
			n++
		}
	}
	return n
}

// assign hands waiting tasks to idle workers, and starts workers for the rest.
func (p *Pool) assign() {
	for _, w := range p.workers {
		if w.ready && w.ticket == nil && len(p.queue) > 0 {
			w.ticket = p.dequeue(0)
			p.send(w)
		}
	}
	p.Warm(p.Busy() + len(p.queue))
}

func (p *Pool) dequeue(at int) *Ticket {
	t := p.queue[at]
	p.queue = slices.Delete(p.queue, at, at+1)
	return t
}

func (p *Pool) send(w *worker) {
	t := w.ticket
	order := t.order
	if t.shop != nil && t.shop != w.shop {
		if t.shop != p.packedShop {
			p.packedShop, p.packed = t.shop, link.PackShop(t.shop)
		}
		order.Shop, w.shop = p.packed, t.shop
	}
	w.Post(order.Message())
}

func (p *Pool) receive(w *worker, m browser.Message) {
	reply, err := task.ReadReply(m)
	if err != nil {
		p.bury(w)
		return
	}
	t := w.ticket
	w.ready = true
	if t == nil || t.order.ID != reply.ID {
		p.assign()
		return
	}
	if reply.Done {
		// The worker gets its next task before the page spends time on this one's report.
		w.ticket = nil
		p.assign()
	}
	if reply.Error != "" {
		err = errors.New(reply.Error)
	}
	w.reported = !reply.Done
	if w.reported && !p.resting {
		p.resting = true
		if p.Rest == nil {
			p.resume()
		} else {
			p.Rest(p.resume)
		}
	}
	t.deliver(reply.Report, reply.Done, err)
}

// resume asks all workers for news at once, so that it can be drawn in one go.
func (p *Pool) resume() {
	p.resting = false
	for _, w := range p.workers {
		if w.reported {
			w.reported = false
			w.Post(task.Order{ID: w.ticket.order.ID, More: true}.Message())
		}
	}
}

func (p *Pool) bury(w *worker) {
	at := slices.Index(p.workers, w)
	if at < 0 {
		return
	}
	p.workers = slices.Delete(p.workers, at, at+1)
	w.Terminate()
	t := w.ticket
	w.ticket = nil
	// A worker that never started costs a task too, or starting would be tried for ever.
	if !w.ready && len(p.queue) > 0 {
		t = p.dequeue(0)
	}
	p.assign()
	if t != nil {
		t.deliver(nil, true, ErrWorkerDied)
	}
}
