// Package rules draws dispatching rules and features so that each explains itself in place.
package rules

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"flexshop/core/dispatch"
	"flexshop/wasm/internal/ui"
)

// Name is a rule's or a feature's short name, which explains itself.
func Name(term dispatch.Term) app.HTMLSpan { return ui.Term(term.Name, explain(term)) }

// explain puts a term into plain words.
func explain(term dispatch.Term) string {
	return term.Name + ": " + term.Meaning + ".\n" + term.Explanation
}

// PairName is "EFT/MWKR", which explains both of its rules.
func PairName(pair dispatch.Pair) app.HTMLSpan {
	return ui.Term(pair.String(), explainPair(pair))
}

// PairMarkup is [PairName] for a [ui.BulkTable].
func PairMarkup(pair dispatch.Pair) ui.Markup { return ui.TermMarkup(pair.String(), explainPair(pair)) }

func explainPair(pair dispatch.Pair) string {
	return explain(pair.MAR.Term()) + "\n\n" + explain(pair.JSR.Term())
}

// PairFields is two lists that pick a pair of rules.
func PairFields(id string, pair dispatch.Pair, choose func(dispatch.Pair)) app.UI {
	field := func(id, label string, terms []dispatch.Term, chosen int, choose func(int)) app.UI {
		choices := make([]ui.Choice, len(terms))
		for i, term := range terms {
			choices[i] = ui.Choice{Value: term.Name, Label: term.Name + ": " + term.Meaning}
		}
		return ui.Field{ID: id, Label: label, Hint: terms[chosen].Explanation}.Select(choices, terms[chosen].Name, func(name string) {
			choose(slices.IndexFunc(terms, func(term dispatch.Term) bool { return term.Name == name }))
		})
	}
	return ui.Box("columns",
		field(id+"-mar", "Which machine (MAR)", dispatch.MARs(), int(pair.MAR), func(i int) { choose(dispatch.Pair{MAR: dispatch.MAR(i), JSR: pair.JSR}) }),
		field(id+"-jsr", "Which job first (JSR)", dispatch.JSRs(), int(pair.JSR), func(i int) { choose(dispatch.Pair{MAR: pair.MAR, JSR: dispatch.JSR(i)}) }),
	).Class("pair-fields")
}
