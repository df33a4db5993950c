package page

import (
	"flexshop/wasm/internal/browser"
	"flexshop/wasm/internal/pool"
)

// NewPool returns workers that run the program "app" or "sheets", and are heard on the host's goroutine.
func NewPool(host Host, program string, size int) *pool.Pool {
	post := func(f func()) { browser.WhenFree(func() { host.Post(f) }) }
	return pool.New(size, func(receive func(browser.Message), died func()) pool.Worker {
		return browser.StartWorker(program,
			func(m browser.Message) { post(func() { receive(m) }) },
			func() { post(died) })
	})
}
