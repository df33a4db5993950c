package shop_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"flexshop/core/internal/shoptest"
	"flexshop/core/shop"
)

func TestLowerBoundNeverPassesTheOptimum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for _, s := range []*shop.Shop{shoptest.Shop(t, 4, 2, 3), shoptest.Shop(t, 3, 3, 2)} {
			best := shoptest.Optimum(s)
			require.LessOrEqual(t, shop.LowerBound(s).Time, best)
			// With many machines, only some groups are tried.
			s.Machines = make([]string, 70)
			require.LessOrEqual(t, shop.LowerBound(s).Time, best)
		}
	})
}

func TestLowerBoundGivesItsReason(t *testing.T) {
	on := func(time int64, machines ...int) (op shop.Operation) {
		for _, m := range machines {
			op.Options = append(op.Options, shop.Option{Machine: m, Time: time})
		}
		return op
	}
	job := func(ops ...shop.Operation) shop.Job { return shop.Job{Operations: ops} }
	bound := func(jobs ...shop.Job) shop.Bound {
		return shop.LowerBound(&shop.Shop{Machines: make([]string, 80), Jobs: jobs})
	}
	assert.Equal(t, shop.Bound{Time: 9, Job: 1}, bound(job(on(2, 0)), job(on(4, 1), on(5, 2))))
	assert.Equal(t, shop.Bound{Time: 1 + 10 + 2, Machines: []int{70}},
		bound(job(on(1, 0), on(5, 70), on(2, 1)), job(on(3, 2), on(5, 70), on(3, 3))))
	inGroup := job(on(1, 0, 1, 2, 3), on(6, 4, 5))
	assert.Equal(t, shop.Bound{Time: 1 + 12, Machines: []int{4, 5}}, bound(inGroup, inGroup, inGroup, inGroup))
	// Shortest times alone would give 12 / 2.
	fastOrSlow := job(shop.Operation{Options: []shop.Option{{Machine: 0, Time: 1}, {Machine: 1, Time: 3}}})
	assert.Equal(t, shop.Bound{Time: 9, Machines: []int{0, 1}}, bound(slices.Repeat([]shop.Job{fastOrSlow}, 12)...))
}

func TestLowerBoundAtTheLimits(t *testing.T) {
	chain := shop.Job{}
	for k := range shop.MaxOperations {
		option := shop.Option{Machine: k % shop.MaxMachines, Time: shop.MaxTime}
		chain.Operations = append(chain.Operations, shop.Operation{Options: []shop.Option{option}})
	}
	s := &shop.Shop{Machines: make([]string, shop.MaxMachines), Jobs: []shop.Job{chain}}
	assert.EqualValues(t, shop.MaxOperations*shop.MaxTime, shop.LowerBound(s).Time)
}

func TestCriticalPathSpansTheSchedule(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := shoptest.Shop(t, 6, 5, 4)
		schedule := shoptest.Schedule(t, s)
		path := shop.CriticalPath(s, schedule)
		require.Subset(t, schedule, path)
		require.Zero(t, path[0].Start)
		require.Equal(t, schedule.Makespan(), path[len(path)-1].End)
		for i, p := range path[1:] {
			require.Equal(t, path[i].End, p.Start)
			require.True(t, path[i].Job == p.Job || path[i].Machine == p.Machine)
		}
	})
}
