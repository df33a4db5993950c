package shoptest

import (
	"math"

	"flexshop/core/shop"
)

// Optimum returns the least makespan of a tiny shop. It tries every order and every machine.
func Optimum(s *shop.Shop) int64 {
	best := int64(math.MaxInt64)
	next, ready, free := make([]int, len(s.Jobs)), make([]int64, len(s.Jobs)), make([]int64, len(s.Machines))
	var place func(left int, makespan int64)
	place = func(left int, makespan int64) {
		if left == 0 {
			best = min(best, makespan)
		}
		for j, job := range s.Jobs {
			if next[j] == len(job.Operations) || makespan >= best {
				continue
			}
			for _, o := range job.Operations[next[j]].Options {
				wasReady, wasFree := ready[j], free[o.Machine]
				end := max(wasReady, wasFree) + o.Time
				next[j], ready[j], free[o.Machine] = next[j]+1, end, end
				place(left-1, max(makespan, end))
				next[j], ready[j], free[o.Machine] = next[j]-1, wasReady, wasFree
			}
		}
	}
	place(s.Size().Operations, 0)
	return best
}
