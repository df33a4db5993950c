package format

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"flexshop/core/shop"
)

// readSheets finds the shop among tables: in one of them, or in two that belong together.
func (r *reader) readSheets(tables []Table) (*shop.Shop, error) {
	tables = slices.DeleteFunc(slices.Clone(tables), func(t Table) bool { return len(t.Rows) == 0 })
	if len(tables) == 0 {
		return nil, errors.New("the file has no cell with anything in it")
	}
	if rows, others := r.joinSheets(tables); rows != nil {
		tables = append([]Table{{Name: "A sheet for each job", Rows: rows}}, others...)
	}
	best, bestScore := 0, -1
	names, rivals := make([]string, len(tables)), 0
	for i, t := range tables {
		names[i] = t.Name
		score := newFrame(r, t.Rows).promise()
		if score > bestScore {
			best, bestScore, rivals = i, score, 0
		} else if score == bestScore {
			rivals++
		}
	}
	if _, mapped := r.answers["layout"]; bestScore < sureLayout && !mapped && r.answers["sheet"] == "" {
		if pair, ok := findTwoTables(tables); ok {
			return r.readTwoTables(pair)
		}
	}
	if len(tables) > 1 || r.answers["sheet"] != "" {
		c := Choice{Key: "sheet", Question: "Which sheet holds the shop?"}
		if rivals > 0 {
			c.Guess = fmt.Sprintf("more than one sheet could hold the shop, and %s is read", quote(names[best]))
		}
		best = r.chooseAmong(c, names, best)
	}
	s, err := r.readSheet(tables[best])
	if err != nil && len(tables) > 1 {
		return nil, fmt.Errorf("sheet %s: %w", quote(names[best]), err)
	}
	for i, name := range names {
		if i != best && err == nil {
			err = r.leaveOut(wholeSheet, name)
		}
	}
	return s, err
}

func (r *reader) readSheet(t Table) (*shop.Shop, error) {
	f := newFrame(r, t.Rows)
	if t.Name != "" && f.header.Cells == nil && !r.isTable(t.Rows[:min(len(t.Rows), sampleRows)]) {
		return r.readResearch(linesOf(t.Rows))
	}
	if pair, ok := findTwoTables([]Table{t}); ok && r.answers["layout"] == "" && f.promise() < sureLayout {
		return r.readTwoTables(pair)
	}
	if rows := f.joinSections(); rows != nil {
		return newFrame(r, rows).read()
	}
	if top := slices.IndexFunc(t.Rows, func(row Row) bool { return row.filled() > 1 }); top >= 0 && isTurned(t.Rows[top:]) {
		f = newFrame(r, turn(t.Rows[top:]))
		f.above = slices.Concat(t.Rows[:top], f.above)
		s, err := f.read()
		if err != nil {
			return nil, fmt.Errorf("with its columns read as rows, %w", err)
		}
		return s, nil
	}
	return f.read()
}

// linesOf lets a research file be read that was pasted into a sheet.
func linesOf(rows []Row) []line {
	var lines []line
	for _, row := range rows {
		if words := strings.Fields(withoutComment(strings.Join(row.Cells, " "))); len(words) > 0 {
			lines = append(lines, line{row.Number, words})
		}
	}
	return lines
}

const wholeSheet = "the sheet"

// leaveOut accounts for a sheet or a table that is not read.
func (r *reader) leaveOut(what, name string) error {
	if rule := ruleOf(parseTitle(name)); rule != "" {
		return r.extraRules("%s %s gives %s", what, quote(name), rule)
	}
	if what == wholeSheet {
		r.UnusedSheets = append(r.UnusedSheets, name)
	}
	if name != GuideSheet {
		r.warn("%s %s is not used", what, quote(name))
	}
	return nil
}

// GuideSheet is the name of the template's sheet of instructions, which raises no warning.
const GuideSheet = "How to fill this in"
