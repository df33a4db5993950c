package study

import (
	"fmt"
	"slices"
	"strings"

	"flexshop/core/internal/phrase"
)

func (s *Study) rankReport() Report {
	r := Report{Title: "Against the published algorithms"}
	rankings := s.rankings()
	if s.anyInPaper() {
		r.Verdict, r.Evidence = s.rankVerdict(rankings)
	} else {
		r.Verdict = "These shops have no published figures to rank against."
		r.Evidence = []string{"Our best makespans come first below, and then the paper's own ranking. To join it, run the paper's instances."}
		rankings = append(rankings, paperRankings()...)
	}
	ranked := slices.DeleteFunc(slices.Clone(rankings), func(r ranking) bool { return !r.subject.inPaper() })
	r.Sections = []Section{s.bestMakespans(rankings)}
	if plots := s.rankPlots(ranked); len(plots) > 0 {
		r.Sections = append(r.Sections, Section{
			Title: "Percentile rank by complexity class",
			Lead:  "A rank is the share of the other algorithms that do no better. At 100, none is ahead.",
			Plots: plots,
			Notes: []string{"PSF is SA-HH with problem state features, and NO-PSF is without. " +
				"Like the paper's Figures 6 to 8, these leave out I1, I5, MK03 and MK08, where nearly all tie, and I3 and I4, which few report."},
		})
	}
	r.Sections = append(r.Sections, s.ranks(ranked))
	return r
}

func (s *Study) rankVerdict(rankings []ranking) (verdict string, evidence []string) {
	var sentences []string
	for side, m := range s.methods {
		if t := tallyRanks(rankings, func(r ranking) float64 { return r.ours[side] }); t.of > 0 {
			sentences = append(sentences, fmt.Sprintf("%s matches or beats at least three quarters of the other algorithms on %d of %s.",
				m.Title(), t.strong, phrase.Count(t.of, "Brandimarte instance")))
		}
	}
	var ahead, level, behind int
	for _, r := range rankings {
		switch ours, theirs := r.samples[0].best, r.subject.paper.best[0]; {
		case r.ours[0] == none:
		case ours < theirs:
			ahead++
		case ours > theirs:
			behind++
		default:
			level++
		}
	}
	if ahead+level+behind == 0 {
		return "", nil
	}
	sentences = append(sentences, fmt.Sprintf("Against the paper's own best with features, %s is ahead on %s, level on %d and behind on %d.",
		midSentence(s.methods[0].Title()), phrase.Count(ahead, "shop"), level, behind))
	paper := tallyRanks(paperRankings(), func(r ranking) float64 { return r.paper[0] })
	return sentences[0], append(sentences[1:],
		fmt.Sprintf("The paper's SA-HH with features matches or beats three quarters of the others on %d of the %d.", paper.strong, paper.of))
}

func (s *Study) rankColumns(ours string) []Column {
	columns := slices.Concat(
		[]Column{{Title: "Shop", Words: true}, {Group: ours, Title: s.methods[0].Title()}, {Group: ours, Title: s.methods[1].Title()}},
		quotedColumns("The paper (quoted)", []int{0, 1}))
	for _, r := range rivals() {
		columns = append(columns, Column{Group: "Published algorithms (quoted)", Title: r.name, Quoted: true})
	}
	return columns
}

func (s *Study) bestMakespans(rankings []ranking) Section {
	table := &Table{Columns: append(s.rankColumns(fmt.Sprintf("Our best of %d", s.plan.Runs)), Column{Title: "Best known", Quoted: true})}
	var flags, sources []string
	for _, r := range rankings {
		published := slices.Concat(r.subject.paper.best[:], r.subject.paper.rivals[:])
		credible := slices.DeleteFunc(append(slices.Clone(published), r.samples[0].best, r.samples[1].best),
			func(makespan float64) bool { return makespan == 0 || r.subject.impossible(makespan) })
		isLeast := func(makespan float64) bool { return len(credible) > 0 && makespan == slices.Min(credible) }
		row := []Cell{text(r.subject.title)}
		for _, own := range r.samples {
			row = append(row, own.linkedCell(exact(own.best), isLeast(own.best)))
		}
		for _, makespan := range published {
			cell := quoted(makespan, 0)
			cell.Strong, cell.Flagged = isLeast(makespan), r.subject.impossible(makespan)
			if cell.Flagged {
				flags = append(flags, fmt.Sprintf("%s for %s by %s (the optimum is %d)",
					cell.Text, r.subject.title, table.Columns[len(row)].Title, r.subject.instance.LowerBound))
			}
			row = append(row, cell)
		}
		table.Rows = append(table.Rows, append(row, quoted(float64(r.subject.instance.BestKnown), 0)))
	}
	section := Section{Title: "Best makespan", Table: table}
	if len(flags) > 0 {
		section.Notes = []string{FlagMark + " Below the proven optimum, so impossible on these files: " + list(flags) +
			". Such figures still count in the ranks, as they do in the paper."}
	}
	for _, r := range rivals() {
		sources = append(sources, r.name+": "+r.source)
	}
	section.Notes = append(section.Notes,
		"Quoted from the paper's Tables 9 and 10, not run here; a dash is a figure that it does not report. "+s.unavailable(),
		strings.Join(sources, ". ")+".")
	return section
}

// FlagMark follows the text of a flagged [Cell], and starts the note that explains it.
const FlagMark = "†"

func (s *Study) ranks(rankings []ranking) Section {
	table := &Table{Columns: slices.Insert(s.rankColumns("Our runs"), 1, Column{Title: "Class", Words: true})}
	for _, r := range rankings {
		row := []Cell{text(r.subject.title), text(r.subject.complexity())}
		for _, rank := range r.all() {
			cell := Cell{Text: fmt.Sprintf("%.0f", rank), Strong: rank >= strongRank}
			if rank == none {
				cell = text(blank)
			}
			row = append(row, cell)
		}
		table.Rows = append(table.Rows, row)
	}
	return Section{Title: "All percentile ranks", Table: table, Long: true, Notes: []string{
		"Our two methods take the places of the paper's two variants among the published algorithms, " +
			"so our ranks can be read against the paper's own. The published algorithms' ranks are those against ours.",
	}}
}

// all lists the ranks in the order of the tables' columns.
func (r ranking) all() []float64 { return slices.Concat(r.ours[:], r.paper[:], r.rivals[:]) }
