package format

import (
	"fmt"
	"slices"
	"strings"
)

// cutRows cuts a text into at most so many rows. A space as the separator stands for columns that
// are lined up by eye.
func cutRows(text string, separator byte, most int) ([]Row, error) {
	if separator == ' ' {
		text, separator = tabulate(text), '\t'
	}
	rows, err := splitRows(text, separator, most)
	if len(rows) > 0 && strings.HasPrefix(fold(rows[0].Cells[0]), "sep=") {
		rows = rows[1:]
	}
	return slices.DeleteFunc(rows, Row.isRule), err
}

// tabulate puts tabs between the columns of a typed table: after "Job 1:", else at gaps of two
// spaces, else at every space.
func tabulate(text string) string {
	head := text[:min(len(text), sampleSize)]
	lines, gaps := 0, 0
	for raw := range strings.Lines(head) {
		if raw = strings.TrimSpace(raw); raw != "" {
			lines++
			gaps += min(1, strings.Count(raw, "  "))
		}
	}
	var out strings.Builder
	out.Grow(len(text))
	for raw := range strings.Lines(text) {
		raw = strings.TrimSpace(raw)
		job, route, labelled := strings.Cut(raw, ": ")
		switch {
		case isComment(raw):
		case labelled && isRoute(route):
			raw = job + "\t" + route
		case 2*gaps > lines:
			for strings.Contains(raw, "   ") {
				raw = strings.ReplaceAll(raw, "   ", "  ")
			}
			raw = strings.ReplaceAll(raw, "  ", "\t")
		default:
			raw = strings.ReplaceAll(tidy(raw), " ", "\t")
		}
		out.WriteString(raw)
		out.WriteByte('\n')
	}
	return out.String()
}

// splitRows cuts CSV and its kin into rows of tidy cells, and stops after most of them. Unlike
// encoding/csv it counts empty rows, as a spreadsheet does, and takes spaces around quotes.
func splitRows(text string, separator byte, most int) ([]Row, error) {
	var rows []Row
	var cells []string
	total := 0
	for number := 1; text != "" && len(rows) < most; number++ {
		cells = cells[:0]
		filled := 0
		for more := true; more; {
			var cell string
			var ok bool
			if cell, text, more, ok = cutCell(text, separator); !ok {
				return rows, fmt.Errorf("row %d opens a quotation mark that is never closed; the file is cut off, or the mark is stray", number)
			}
			if len(cells) == maxColumns {
				return rows, fmt.Errorf("row %d has more than the limit of %d columns", number, maxColumns)
			}
			if cells = append(cells, UnguardCell(tidy(cell))); cells[len(cells)-1] != "" {
				filled = len(cells)
			}
		}
		if total += filled; total > MaxCells || len(rows) == MaxRows {
			return rows, errTooLong()
		}
		if filled > 0 {
			rows = append(rows, Row{number, slices.Clone(cells[:filled])})
		}
	}
	return rows, nil
}

// maxColumns leaves room for a job of the most operations, written as pairs on one row.
const maxColumns = 1 << 16

// cutCell takes the first cell off the text, and reports whether its row has more.
func cutCell(text string, separator byte) (cell, rest string, more, ok bool) {
	if quoted, found := strings.CutPrefix(strings.TrimLeft(text, " "), `"`); found {
		end := 0
		for {
			i := strings.IndexByte(quoted[end:], '"')
			if i < 0 {
				return "", "", false, false
			}
			if end += i + 1; !strings.HasPrefix(quoted[end:], `"`) {
				break
			}
			end++
		}
		cell, text = strings.ReplaceAll(quoted[:end-1], `""`, `"`), quoted[end:]
	}
	for i := range len(text) {
		if text[i] == separator || text[i] == '\n' {
			return cell + text[:i], text[i+1:], text[i] == separator, true
		}
	}
	return cell + text, "", false, true
}

// guessSeparator returns the separator that cuts the most rows, and cuts them most evenly. It is
// a space if none cuts half of them.
func guessSeparator(text string) byte {
	if len(text) > 4 && strings.EqualFold(text[:4], "sep=") {
		return text[4]
	}
	if first, _, _ := strings.Cut(strings.TrimSpace(text), "\n"); !strings.ContainsAny(first, "\t\"") {
		if job, route, ok := strings.Cut(first, ": "); ok && !strings.ContainsAny(job, ",;|") && len(parseBracketedRoute(route)) > 1 {
			return ' '
		}
	}
	best, bestScore := byte(' '), 0
	for _, separator := range []byte("\t;,|") {
		rows, _ := splitRows(text, separator, sampleRows)
		widths := map[int]int{}
		cut, even, routes := 0, 0, 0
		for _, row := range rows {
			if width := len(row.Cells); width > 1 {
				widths[width]++
				cut, even = cut+1, max(even, widths[width])
			}
			if _, route, ok := strings.Cut(row.Cells[0], ": "); ok && isRoute(route) {
				routes++
			}
		}
		score := 4*cut + even
		if _, known := findHeader(rows); known >= 2 && cut > 1 {
			score += sampleRows * known
		} else if 2*cut < len(rows) || 2*routes > cut {
			continue
		}
		if score > bestScore {
			best, bestScore = separator, score
		}
	}
	return best
}
