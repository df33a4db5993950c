package task

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/vugu/vjson"

	"flexshop/core/library"
	"flexshop/core/solve"
)

func TestAPackedResultArrivesWhole(t *testing.T) {
	s, _ := library.Open("joinery")
	first, err := solve.Run(context.Background(), s, solve.Defaults())
	require.NoError(t, err)
	request := first.Improve(time.Second, 1)
	request.Iterations = []int64{500}
	improved, err := solve.Run(context.Background(), s, request)
	require.NoError(t, err)

	for _, result := range []*solve.Result{nil, first, improved} {
		data, err := vjson.Marshal(Packed{result})
		require.NoError(t, err)
		var back Packed
		require.NoError(t, vjson.Unmarshal(data, &back))
		assert.Equal(t, result, back.Result)
	}
}

func TestAnImprovementTravelsWithoutItsPast(t *testing.T) {
	s, _ := library.Open("joinery")
	first, err := solve.Run(context.Background(), s, solve.Defaults())
	require.NoError(t, err)
	request := first.Improve(time.Second, 1)
	request.Iterations = []int64{500}
	want, err := solve.Run(context.Background(), s, request)
	require.NoError(t, err)

	args := NewSolveArgs(request, 0)
	assert.Empty(t, args.From.History)
	args.Request.From = args.From.Result
	light, err := solve.Run(context.Background(), s, args.Request)
	require.NoError(t, err)
	light.Seconds, light.History = want.Seconds, want.History // both depend on the clock
	assert.Equal(t, want, SolveReport{Result: Packed{light}}.ResultOf(request))
}
