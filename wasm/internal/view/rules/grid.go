package rules

import (
	"math"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"flexshop/core/dispatch"
	"flexshop/core/shop"
	"flexshop/wasm/internal/browser"
	"flexshop/wasm/internal/ui"
)

// Cell is what a [Grid] shows for one pair.
type Cell struct {
	Text string
	// Heat is from 0, plain, to 1, the strongest colour.
	Heat float64
	// Mark outlines the cell, and tells a screen reader why.
	Mark string
	// Chosen is the cell that was picked last.
	Chosen bool
}

// Grid is a heat map of all pairs: sequencing rules down, machine rules across, so that it fits
// a phone. With pick, each cell is a button; Tab stops at the chosen one, and the arrow keys go on.
func Grid(caption string, cell func(dispatch.Pair) Cell, pick func(dispatch.Pair)) app.UI {
	head := []app.UI{app.Td()}
	for _, term := range dispatch.MARs() {
		head = append(head, app.Th().Scope("col").Body(Name(term)))
	}
	rows := ui.EachMarkup(dispatch.JSRs(), func(jsr int, term dispatch.Term) ui.Markup {
		cells := ui.EachMarkup(dispatch.MARs(), func(mar int, _ dispatch.Term) ui.Markup {
			pair := dispatch.Pair{MAR: dispatch.MAR(mar), JSR: dispatch.JSR(jsr)}
			return cell(pair).markup(pair, pick != nil)
		})
		return ui.Markupf(`<tr><th scope="row">%s<span class="pair-grid-meaning">%s</span></th>%s</tr>`,
			ui.TermMarkup(term.Name, explain(term)), term.Meaning, cells)
	})
	press := func(_ app.Context, e app.Event) {
		if pair, pressed := pairAt(e); pressed {
			pick(pair)
		}
	}
	return ui.Box("table-scroll", app.Table().Class("pair-grid").OnClick(press, ui.Fresh()).OnKeyDown(moveFocus).Body(
		app.Caption().Body(ui.Span("visually-hidden", caption+". "), app.Text("Across: the rule that picks the machine. Down: the rule that picks the next job.")),
		app.THead().Body(app.Tr().Body(head...)), ui.BulkRows(rows),
	))
}

func (c Cell) markup(pair dispatch.Pair, pressable bool) ui.Markup {
	const shades = 8
	content := ui.Markupf("%s", c.Text)
	if c.Mark != "" {
		content += ui.Markupf(`<span class="visually-hidden">, %s</span>`, c.Mark)
	}
	if pressable {
		content = ui.Markupf(`<button type="button" aria-pressed="%s" tabindex="%d">%s</button>`, c.Chosen, tabIndex(c.Chosen), content)
	}
	return ui.Markupf(`<td data-pair="%s" data-heat="%d" data-marked="%s">%s</td>`, pair, int(math.Round(shades*c.Heat)), c.Mark != "", content)
}

func tabIndex(stop bool) int {
	if stop {
		return 0
	}
	return -1
}

// pairAt returns the pair whose button an event happened on.
func pairAt(e app.Event) (dispatch.Pair, bool) {
	button := browser.Closest(e.Value, "[data-pair] > button")
	if !button.Truthy() {
		return dispatch.Pair{}, false
	}
	pair, err := dispatch.ParsePair(button.Get("parentElement").Call("getAttribute", "data-pair").String())
	return pair, err == nil
}

func moveFocus(ctx app.Context, e app.Event) {
	ctx.PreventUpdate()
	by, moves := map[string][2]int{"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1}}[e.Get("key").String()]
	pair, onButton := pairAt(e)
	if !moves || !onButton || e.Get("altKey").Bool() || e.Get("metaKey").Bool() {
		return
	}
	e.PreventDefault()
	pair.MAR = dispatch.MAR(max(0, min(int(pair.MAR)+by[0], len(dispatch.MARs())-1)))
	pair.JSR = dispatch.JSR(max(0, min(int(pair.JSR)+by[1], len(dispatch.JSRs())-1)))
	ctx.JSSrc().Call("querySelector", `[data-pair="`+pair.String()+`"] button`).Call("focus")
}

// Makespans is what each pair makes of a shop, by [dispatch.Pair.Index], with the best outlined.
func Makespans(s *shop.Shop, makespans []int64, chosen dispatch.Pair, pick func(dispatch.Pair)) app.UI {
	best, worst := slices.Min(makespans), slices.Max(makespans)
	return Grid("Makespan of each pair of rules", func(pair dispatch.Pair) Cell {
		makespan := makespans[pair.Index()]
		// Cubed, so that the few best stand out from the many middling ones.
		heat := float64(worst-makespan) / float64(max(1, worst-best))
		cell := Cell{Text: s.FormatTime(makespan), Heat: heat * heat * heat, Chosen: pair == chosen}
		if makespan == best {
			cell.Mark = "the best"
		}
		return cell
	}, pick)
}

// Scores is the score matrix as a heat map. The pairs of the scheme, which may be nil, are marked.
func Scores(scores []int, scheme *dispatch.Scheme) app.UI {
	// Scores run from 1 to thousands, so the colour follows their logarithm.
	top := math.Log(float64(max(2, slices.Max(scores))))
	return Grid("Score of each pair of rules", func(pair dispatch.Pair) Cell {
		score := scores[pair.Index()]
		cell := Cell{Text: strconv.Itoa(score), Heat: math.Log(float64(score)) / top}
		if scheme != nil && slices.ContainsFunc(scheme.Blocks, func(b dispatch.Block) bool { return b.Pair == pair }) {
			cell.Mark = "in the scheme"
		}
		return cell
	}, nil)
}
