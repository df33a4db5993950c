package study

import (
	"slices"
	"strings"

	"flexshop/core/internal/phrase"
)

func (r Report) markdown() string {
	blocks := []string{"# " + escapeMarkdown(r.Title)}
	if r.Verdict != "" {
		blocks = append(blocks, "**"+escapeMarkdown(r.Verdict)+"**")
	}
	blocks = append(blocks, mapped(r.Evidence, escapeMarkdown)...)
	for _, section := range r.Sections {
		if section.Table != nil {
			blocks = append(blocks, "## "+escapeMarkdown(section.Title), section.Table.markdown())
			blocks = append(blocks, mapped(section.Notes, escapeMarkdown)...)
		}
	}
	blocks = append(blocks, "## How this was made", "- "+strings.Join(mapped(r.Provenance, escapeMarkdown), "\n- "))
	return strings.Join(blocks, "\n\n") + "\n"
}

func (t *Table) markdown() string {
	line := func(cells []string) string { return "| " + strings.Join(cells, " | ") + " |" }
	lines := []string{
		// Markdown has one row of headings, so each repeats its group.
		line(mapped(t.Columns, func(c Column) string { return escapeMarkdown(strings.TrimPrefix(c.Group+": "+c.Title, ": ")) })),
		line(mapped(t.Columns, func(c Column) string {
			if c.Words {
				return "---"
			}
			return "--:"
		})),
	}
	for _, row := range slices.Concat(t.Rows, t.Totals) {
		lines = append(lines, line(mapped(row, func(c Cell) string {
			if c.Strong {
				return "**" + escapeMarkdown(c.plainText()) + "**"
			}
			return escapeMarkdown(c.plainText())
		})))
	}
	return strings.Join(lines, "\n")
}

func escapeMarkdown(s string) string {
	var b strings.Builder
	for _, r := range phrase.OneLine(s) {
		if strings.ContainsRune("\\`*_[]<>|#&~$", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}
