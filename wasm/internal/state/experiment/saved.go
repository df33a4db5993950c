package experiment

import (
	"errors"
	"slices"
	"strings"

	"github.com/vugu/vjson"

	"flexshop/core/link"
	"flexshop/core/solve"
	"flexshop/core/study"
	"flexshop/wasm/internal/varint"
)

// saved is an experiment in storage. It holds the library's files too, so it resumes offline.
type saved struct {
	Version string
	Kind    study.Kind
	Address map[string]string
	Files   map[string][]byte
	// Results is a varint each for number, makespan and microseconds, for every run that is done.
	Results []byte
}

var errUnusable = errors.New("the kept study is damaged")

// save returns a begun experiment as bytes.
func (e *Experiment) save() []byte {
	s := saved{Version: e.release, Kind: e.Setup.Plan.Kind, Address: e.Setup.Address(), Files: map[string][]byte{}}
	for _, source := range e.Setup.Shops {
		if source.Instance.Name != "" {
			s.Files[source.ID] = link.PackShop(source.Shop)
		}
	}
	for number := range e.Runs {
		if outcome, done := e.Study.Outcome(number); done {
			s.Results = varint.AppendRow(s.Results, int64(number), outcome.Makespan, int64(outcome.Seconds*1e6))
		}
	}
	data, _ := vjson.Marshal(s) // strings and bytes always encode
	return data
}

// restore undoes save.
func restore(data []byte) (*Experiment, error) {
	var s saved
	if err := vjson.Unmarshal(data, &s); err != nil {
		return nil, errUnusable
	}
	setup, err := ReadAddress(s.Kind, s.Address)
	if err != nil {
		return nil, err
	}
	for i, source := range setup.Shops {
		if source.Shop == nil {
			if setup.Shops[i].Shop, err = link.UnpackShop(s.Files[source.ID]); err != nil {
				return nil, err
			}
		}
	}
	results, whole := varint.Rows(s.Results, 3, func(row []int64) Result {
		return Result{int(row[0]), study.Outcome{Makespan: row[1], Seconds: float64(row[2]) / 1e6}}
	})
	runs := setup.Runs()
	if !whole || slices.ContainsFunc(results, func(r Result) bool { return r.Number < 0 || r.Number >= runs || r.Makespan < 0 }) {
		return nil, errUnusable
	}
	// Another release may search differently, so the report names each that has a part in it.
	if len(results) < runs && !slices.Contains(strings.Fields(s.Version), solve.Version) {
		s.Version += " and " + solve.Version
	}
	e, err := begin(setup, s.Version)
	if err == nil {
		e.Record(results)
	}
	return e, err
}
