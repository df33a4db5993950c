package study

import (
	"encoding/csv"
	"io"
	"slices"
	"strconv"
	"strings"

	"flexshop/core/format"
)

// writeCSV writes a row for each recorded run, by shop, method and seed.
func (s *Study) writeCSV(w io.Writer) error {
	var keys []string
	for _, m := range s.plan.Methods {
		for _, setting := range m.Settings() {
			if !slices.Contains(keys, setting.Key) {
				keys = append(keys, setting.Key)
			}
		}
	}
	rows := [][]string{slices.Concat([]string{"shop", "method", "seed", "makespan", "seconds"}, mapped(keys, identifier), []string{"version"})}
	for i, subject := range s.subjects {
		for k, m := range s.methods {
			settings := mapped(keys, m.value)
			for _, number := range s.sample(i, k).runs {
				_, _, seed := s.locate(number)
				outcome := s.outcomes[number]
				rows = append(rows, slices.Concat([]string{
					format.GuardCell(subject.title), string(m.name), strconv.Itoa(seed),
					subject.shop.FormatTime(outcome.Makespan), strconv.FormatFloat(outcome.Seconds, 'f', 6, 64),
				}, settings, []string{s.plan.Release}))
			}
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// identifier turns a method's or a setting's name into that of a column or a field, as saved
// results have it: "no_psf", "evaluations".
func identifier(name string) string {
	if name == "evals" {
		return "evaluations"
	}
	return strings.ReplaceAll(name, "-", "_")
}
