package task

import "flexshop/core/solve"

// Solve runs one worker's share of a request, and reports its best so far.
var Solve = Define("solve", func(in Input[SolveArgs]) (Work[SolveReport], error) {
	request := in.Args.Request
	request.From = in.Args.From.Result
	search, err := solve.New(in.Shop, request, in.Args.Lane)
	return &solving{Search: search, improves: request.From != nil}, err
})

// SolveArgs is a request, with the result that it starts from set apart to travel packed.
type SolveArgs struct {
	Request solve.Request
	From    Packed
	Lane    int
}

// NewSolveArgs returns the arguments for one lane of a request.
func NewSolveArgs(request solve.Request, lane int) SolveArgs {
	from := request.From
	request.From = nil
	return SolveArgs{request, Packed{from}, lane}
}

// SolveReport is a search's best so far, and how far it has come, from 0 to 1.
type SolveReport struct {
	Result   Packed
	Progress float64
}

type solving struct {
	*solve.Search
	improves bool
}

func (s *solving) Report() (SolveReport, error) {
	result, err := s.Result()
	if err == nil && s.improves && s.Progress() < 1 {
		result.Request.From = nil // the page has it, and it would be most of every live report
	}
	return SolveReport{Packed{result}, s.Progress()}, err
}
