package format

import (
	"fmt"
	"strings"

	"flexshop/core/internal/phrase"
	"flexshop/core/shop"
)

// header is the line of a research file that gives the numbers of jobs and machines.
type header struct {
	line
	jobs, machines int
}

func parseHeader(l line) (header, error) {
	h := header{line: l}
	if len(l.words) < 2 {
		return h, fmt.Errorf("line %d: the file must start with its numbers of jobs and machines, as in \"10 6\"", l.number)
	}
	for i, count := range []struct {
		what  string
		value *int
		limit int
	}{{"jobs", &h.jobs, shop.MaxJobs}, {"machines", &h.machines, shop.MaxMachines}} {
		n, ok := wholeNumber(l.words[i])
		if !ok || n == 0 {
			return h, fmt.Errorf("line %d: the number of %s is %s, but must be a whole number from 1", l.number, count.what, quote(l.words[i]))
		}
		if n > count.limit {
			return h, fmt.Errorf("line %d declares %s %s, but the limit is %d", l.number, shorten(l.words[i], 20), count.what, count.limit)
		}
		*count.value = n
	}
	if len(l.words) > 2 && !isNumber(l.words[2]) {
		return h, l.errorf("%s follows the numbers of jobs and machines, but is no number", quote(l.words[2]))
	}
	return h, nil
}

func (h header) tooFewJobs(found int) error {
	return fmt.Errorf("line %d declares %s, but job %d is missing; the file is cut off, or the count is wrong", h.number, phrase.Count(h.jobs, "job"), found+1)
}

func (h header) leftOver(rest []line) error {
	return fmt.Errorf("line %d: more data follows job %d, the last that line %d declares; remove it, or correct the count of jobs", rest[0].number, h.jobs, h.number)
}

// withPlainHeader turns the lines "jobs: 10" and "machines: 6" at the top into "10 6".
func withPlainHeader(lines []line) []line {
	var jobs, machines string
	for _, l := range lines[:min(len(lines), 2)] {
		last := len(l.words) - 1
		if t := parseTitle(strings.Join(l.words[:last], " ")); t.numbered || !isNumber(l.words[last]) {
			return lines
		} else if t.hasWord("jobs") {
			jobs = l.words[last]
		} else if t.hasWord("machines") {
			machines = l.words[last]
		}
	}
	if jobs == "" || machines == "" {
		return lines
	}
	return append([]line{{lines[0].number, []string{jobs, machines}}}, lines[2:]...)
}
