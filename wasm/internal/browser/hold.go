package browser

// held is the work that waits for [HoldBack] to end. There is one page, and it has one thread.
var held struct {
	holding bool
	work    []func()
}

// HoldBack puts off the work given to [WhenFree], until release is called.
func HoldBack() (release func()) {
	held.holding = true
	return func() {
		work := held.work
		held.holding, held.work = false, nil
		for _, f := range work {
			f()
		}
	}
}

// WhenFree calls f at once, unless work is being held back. Calls keep their order.
func WhenFree(f func()) {
	if held.holding {
		held.work = append(held.work, f)
	} else {
		f()
	}
}
