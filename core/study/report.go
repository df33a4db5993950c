package study

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"flexshop/core/internal/phrase"
)

// Report is what a study shows so far. The page and every export lay out this same content.
// All of its text is plain, and may hold the user's names.
type Report struct {
	Title string
	// Verdict answers the study's question in a sentence or two, and Evidence gives the grounds.
	Verdict  string
	Evidence []string
	Sections []Section
	// Provenance holds the version, the settings and the seeds.
	Provenance []string
}

// Section is a table or some plots, with a few words before and notes after.
type Section struct {
	Title, Lead string
	Table       *Table
	Plots       []Plot
	Notes       []string
	// Long marks detail that a page may fold away.
	Long bool
}

// Table has a heading in the first cell of each row. Totals are further rows that sum up.
type Table struct {
	Columns      []Column
	Rows, Totals [][]Cell
}

// Column describes a column. Neighbours with the same Group share it as an upper heading.
type Column struct {
	Group, Title string
	// Words marks a column that holds no numbers, and Quoted one whose figures are not ours.
	Words, Quoted bool
}

// Cell is one entry of a table.
type Cell struct {
	Text string
	// Strong marks the best of its kind, and Flagged a quoted makespan that cannot be right.
	Strong, Flagged bool
	// Run, if not nil, is the number of the best of the runs behind the figure.
	Run *int
}

// Group is an upper heading and how many columns it spans.
type Group struct {
	Title  string
	Span   int
	Quoted bool
}

// Groups returns the upper headings, or nil if the table has none.
func (t *Table) Groups() []Group {
	var groups []Group
	for i, column := range t.Columns {
		if i == 0 || column.Group != t.Columns[i-1].Group {
			groups = append(groups, Group{Title: column.Group, Quoted: column.Quoted})
		}
		groups[len(groups)-1].Span++
	}
	if len(groups) == 1 && groups[0].Title == "" {
		return nil
	}
	return groups
}

// Report derives the report from the outcomes recorded so far.
func (s *Study) Report() Report {
	var r Report
	switch s.plan.Kind {
	case Compare:
		r = s.compareReport()
	case Tune:
		r = s.tuneReport()
	case Rank:
		r = s.rankReport()
	}
	r.Provenance = s.provenance()
	if done := s.Done(); done < s.Len() && r.Verdict != "" {
		r.Evidence = append(r.Evidence, fmt.Sprintf("Only %d of the %d runs are done, so this may still change.", done, s.Len()))
	}
	return r
}

func (s *Study) provenance() []string {
	lines := []string{fmt.Sprintf("Flexshop %s, study %s: %s of each setting on each shop, %s.",
		s.plan.Release, s.plan.Kind, phrase.Count(s.plan.Runs, "run"), s.seeds())}
	if done := s.Done(); done < s.Len() {
		lines = append(lines, fmt.Sprintf("Unfinished: %d of %d runs are done.", done, s.Len()))
	}
	for _, m := range s.plan.Methods {
		settings := m.Settings()
		for _, parameter := range s.plan.Parameters {
			if i := slices.IndexFunc(settings, func(s Setting) bool { return s.Key == parameter.Key }); i >= 0 {
				settings[i].Value = strings.Join(parameter.Levels, " / ")
			}
		}
		lines = append(lines, fmt.Sprintf("%s: %s, %s.", m.Title(), m.name, joinSettings(settings, " ", ", ")))
	}
	if s.anyInPaper() || s.plan.Kind != Compare {
		lines = append(lines, "Quoted figures: "+Credit+".")
	}
	return lines
}

func (s *Study) seeds() string {
	if s.plan.Runs == 1 {
		return "seed 1"
	}
	return "seeds 1 to " + strconv.Itoa(s.plan.Runs)
}

func (s *Study) anyInPaper() bool { return slices.ContainsFunc(s.subjects, subject.inPaper) }

// blank stands in a cell for a figure that there is not, or not yet.
const blank = "–"

func text(s string) Cell { return Cell{Text: s} }

// cell shows a figure of the sample, once it has a run.
func (s sample) cell(figure string) Cell {
	if s.n == 0 {
		return text(blank)
	}
	return text(figure)
}

// linkedCell also leads to the sample's runs.
func (s sample) linkedCell(figure string, strong bool) Cell {
	if s.n == 0 {
		return text(blank)
	}
	return Cell{Text: figure, Strong: strong, Run: &s.bestRun}
}

// quoted shows a published figure, of which 0 means that there is none.
func quoted(value float64, decimals int) Cell {
	if value == 0 {
		return text(blank)
	}
	return text(strconv.FormatFloat(value, 'f', decimals, 64))
}
