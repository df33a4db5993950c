package experiment

import (
	"flexshop/core/solve"
	"flexshop/core/study"
)

// Experiment is a setup, and its study once that has begun.
type Experiment struct {
	Setup Setup
	// Key and Runs are those of the setup, worked out once.
	Key  string
	Runs int
	// Study is nil for a setup that has only been proposed, as a link does.
	Study *study.Study
	Done  int

	release string
	reports map[study.Kind]*study.Report
}

// Result is the outcome of one numbered run.
type Result struct {
	Number int
	study.Outcome
}

// Propose returns an experiment that has not begun.
func Propose(setup Setup) *Experiment {
	return &Experiment{Setup: setup, Key: setup.Key(), Runs: setup.Runs()}
}

// Begin returns an experiment with no run done yet. All the setup's shops must be at hand.
func Begin(setup Setup) (*Experiment, error) { return begin(setup, solve.Version) }

func begin(setup Setup, release string) (*Experiment, error) {
	plan := setup.Plan
	plan.Release = release
	for _, source := range setup.Shops {
		plan.Shops = append(plan.Shops, source.Shop)
	}
	e := Propose(setup)
	e.release = release
	var err error
	e.Study, err = study.New(plan)
	return e, err
}

// Finished says whether every run is done.
func (e *Experiment) Finished() bool { return e.Done == e.Runs }

// Record keeps the results of some runs.
func (e *Experiment) Record(results []Result) {
	for _, result := range results {
		e.Study.Record(result.Number, result.Outcome)
	}
	e.Done, e.reports = e.Study.Done(), nil
}

// As returns the study as one of the Lab's tabs reads it.
func (e *Experiment) As(kind study.Kind) *study.Study {
	if kind == study.Rank {
		return e.Study.Ranked()
	}
	return e.Study
}

// Report returns a tab's report. It is the same pointer until more results come.
func (e *Experiment) Report(kind study.Kind) *study.Report {
	if e.reports == nil {
		e.reports = map[study.Kind]*study.Report{}
	}
	if e.reports[kind] == nil {
		report := e.As(kind).Report()
		e.reports[kind] = &report
	}
	return e.reports[kind]
}
