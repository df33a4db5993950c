package task

import (
	"github.com/vugu/vjson"

	"flexshop/core/dispatch"
	"flexshop/core/shop"
	"flexshop/core/solve"
	"flexshop/wasm/internal/varint"
)

// Packed is a result, or nil, whose long lists travel as bytes. As JSON objects, the 20,000
// placements of a large shop would hold up the page for a second at every report.
type Packed struct{ *solve.Result }

type packedJSON struct {
	Rest                     solve.Result
	From                     Packed
	Schedule, Steps, History []byte
}

// MarshalJSON packs the result.
func (p Packed) MarshalJSON() ([]byte, error) {
	if p.Result == nil {
		return []byte("null"), nil
	}
	packed := packedJSON{Rest: *p.Result, From: Packed{p.Request.From}}
	rest := &packed.Rest
	rest.Request.From, rest.Schedule, rest.Steps, rest.History = nil, nil, nil, nil
	for _, at := range p.Schedule {
		packed.Schedule = varint.AppendRow(packed.Schedule, int64(at.Job), int64(at.Operation), int64(at.Machine), at.Start, at.End-at.Start)
	}
	for _, step := range p.Steps {
		packed.Steps = varint.AppendRow(packed.Steps, step.Now, int64(step.Block))
	}
	for _, point := range p.History {
		packed.History = varint.AppendRow(packed.History, point.Count, point.Trial, point.Current, point.Best)
	}
	return vjson.Marshal(packed)
}

// UnmarshalJSON unpacks the result.
func (p *Packed) UnmarshalJSON(data []byte) error {
	var packed *packedJSON
	if err := vjson.Unmarshal(data, &packed); err != nil || packed == nil {
		return err
	}
	p.Result = &packed.Rest
	p.Request.From = packed.From.Result
	// Both ends are this program, so the rows are whole.
	p.Schedule, _ = varint.Rows(packed.Schedule, 5, func(n []int64) shop.Placement {
		return shop.Placement{Job: int(n[0]), Operation: int(n[1]), Machine: int(n[2]), Start: n[3], End: n[3] + n[4]}
	})
	p.Steps, _ = varint.Rows(packed.Steps, 2, func(n []int64) dispatch.Step { return dispatch.Step{Now: n[0], Block: int(n[1])} })
	p.History, _ = varint.Rows(packed.History, 4, func(n []int64) solve.Point {
		return solve.Point{Count: n[0], Trial: n[1], Current: n[2], Best: n[3]}
	})
	return nil
}
