package study

import (
	"cmp"
	"errors"
	"fmt"

	"flexshop/core/shop"
	"flexshop/core/solve"
)

// Study is a plan with the outcomes recorded so far. It is not safe for concurrent use.
//
// Runs are numbered from 0: seed 1 for every shop and method, then seed 2, and so on. Done in that
// order, they fill every row of a report early and at an even pace.
type Study struct {
	plan     Plan
	subjects []subject
	methods  []Method
	outcomes []*Outcome
}

// Run is one search of a study.
type Run struct {
	Shop *shop.Shop
	// ShopTitle and MethodTitle are the names that reports use.
	ShopTitle, MethodTitle string
	// Request is bare. Clear that to repeat the run with all that a reader needs.
	Request solve.Request
}

// Outcome is what a study keeps of a run. The run's request gives the rest again.
type Outcome struct {
	Makespan int64
	Seconds  float64
}

// New expands a plan. Nothing is run yet.
func New(plan Plan) (*Study, error) {
	methods, err := plan.expand()
	if err != nil {
		return nil, err
	}
	if len(plan.Shops) == 0 {
		return nil, errors.New("the study has no shops; choose at least one")
	}
	plan.Release = cmp.Or(plan.Release, solve.Version)
	s := &Study{plan: plan, methods: methods, outcomes: make([]*Outcome, plan.Runs*len(plan.Shops)*len(methods))}
	for i, sh := range plan.Shops {
		if err := sh.Validate(); err != nil {
			return nil, fmt.Errorf("shop %d: %w", i+1, err)
		}
		s.subjects = append(s.subjects, newSubject(sh, i))
	}
	return s, nil
}

// Ranked returns a study that ranks the runs which s compares. The two share their outcomes.
func (s *Study) Ranked() *Study {
	ranked := *s
	if s.plan.Kind == Compare {
		ranked.plan.Kind = Rank
	}
	return &ranked
}

// Len returns the number of runs.
func (s *Study) Len() int { return len(s.outcomes) }

// Run returns the run with this number.
func (s *Study) Run(number int) Run {
	subject, method, seed := s.locate(number)
	m := s.methods[method]
	return Run{s.subjects[subject].shop, s.subjects[subject].title, m.Title(), m.request(seed)}
}

// ShopOf returns the place of a run's shop in the plan.
func (s *Study) ShopOf(number int) int {
	subject, _, _ := s.locate(number)
	return subject
}

// Seeds returns the numbers of all runs that differ from this one by their seed alone, itself included.
func (s *Study) Seeds(number int) []int {
	round := len(s.subjects) * len(s.methods)
	numbers := make([]int, s.plan.Runs)
	for i := range numbers {
		numbers[i] = number%round + i*round
	}
	return numbers
}

// Record keeps the outcome of a run.
func (s *Study) Record(number int, outcome Outcome) { s.outcomes[number] = &outcome }

// Outcome returns the outcome of a run, if it has been recorded.
func (s *Study) Outcome(number int) (Outcome, bool) {
	if s.outcomes[number] == nil {
		return Outcome{}, false
	}
	return *s.outcomes[number], true
}

// Pending returns the numbers of the runs without an outcome, in order.
func (s *Study) Pending() []int {
	var pending []int
	for number, outcome := range s.outcomes {
		if outcome == nil {
			pending = append(pending, number)
		}
	}
	return pending
}

// Done counts the runs that have an outcome.
func (s *Study) Done() int {
	done := 0
	for _, outcome := range s.outcomes {
		if outcome != nil {
			done++
		}
	}
	return done
}

func (s *Study) number(subject, method, seed int) int {
	return ((seed-1)*len(s.subjects)+subject)*len(s.methods) + method
}

func (s *Study) locate(number int) (subject, method, seed int) {
	row := number / len(s.methods)
	return row % len(s.subjects), number % len(s.methods), row/len(s.subjects) + 1
}

// sample is the recorded runs of one method on one shop.
type sample struct {
	summary
	// runs holds their numbers, in order of seed, and bestRun that of the first best one.
	runs    []int
	bestRun int
	seconds float64
}

func (s *Study) sample(subject, method int) sample {
	var result sample
	var makespans []int64
	for _, number := range s.Seeds(s.number(subject, method, 1)) {
		outcome := s.outcomes[number]
		if outcome == nil {
			continue
		}
		if len(makespans) == 0 || outcome.Makespan < s.outcomes[result.bestRun].Makespan {
			result.bestRun = number
		}
		result.runs, makespans = append(result.runs, number), append(makespans, outcome.Makespan)
		result.seconds += outcome.Seconds
	}
	result.summary = summarise(makespans, s.subjects[subject].shop.TicksPerUnit())
	result.seconds /= float64(max(1, result.n))
	return result
}

// makespan returns that of a recorded run, in the user's unit.
func (s *Study) makespan(number int) float64 {
	subject, _, _ := s.locate(number)
	return float64(s.outcomes[number].Makespan) / float64(s.subjects[subject].shop.TicksPerUnit())
}
