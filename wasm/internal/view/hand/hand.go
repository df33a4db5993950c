// Package hand lets the user schedule by hand: in place of the Solve view, where a challenge and
// its answers travel as links, or as a [Board] inside a lesson.
package hand

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"flexshop/wasm/internal/browser"
	"flexshop/wasm/internal/page"
	"flexshop/wasm/internal/state"
	"flexshop/wasm/internal/state/byhand"
	"flexshop/wasm/internal/ui"
)

// Start runs once, before the address is read.
func Start(p *page.Page) {
	p.OnNavigate(p.Doing((*state.State).FollowChallenge))
	// Another shop or a search closes the board, unless that was part of reading an address.
	overtaken := func() bool {
		s := p.State
		return s.Extra[state.ChallengeKey] != "" && s.Loading == "" && (!s.ByHand() || s.Run != nil)
	}
	p.OnChange(func() {
		if overtaken() {
			p.Post(func() {
				if overtaken() {
					p.Do((*state.State).EndHand)
				}
			})
		}
	})
}

// Active says whether the board has replaced the Solve view.
func Active(p *page.Page) bool { return p.State.ByHand() }

// Begin opens the board for the present shop.
func Begin(p *page.Page) {
	p.Do((*state.State).BeginHand)
	p.AfterRender(func() { browser.Focus(".hand-page h1") })
}

// View draws the board, with the ways to share it and to leave it.
func View(p *page.Page) app.UI {
	s := p.State
	leave := func() {
		p.Do((*state.State).EndHand)
		p.AfterRender(func() { browser.Focus("#main") })
	}
	return app.Section().Class("hand-page card stack").Body(
		ui.Box("row spread",
			ui.Box("hand-heading", app.H1().TabIndex(-1).Text("Schedule by hand"), ui.Span("muted", s.Shop.Title())),
			ui.When(!s.Embed, func() app.UI {
				return ui.Box("row hand-exits",
					ui.ButtonWithIcon(ui.IconPrevious, "Back to the solver", leave),
					ui.Button("Share challenge", p.Doing(func(s *state.State) { s.ShareChallenge(s.Shop) })))
			}),
		),
		ui.When(s.ShowsAnswer(), func() app.UI { return receipt(s) }),
		props{
			page: p, model: s.Hand.Board, makespanID: "makespan", finished: func() app.UI { return answer(p) },
			do: func(move func(*byhand.Board)) { p.Do(func(s *state.State) { s.MoveByHand(move) }) },
		}.draw(),
	)
}

func answer(p *page.Page) app.UI {
	if p.State.ShowsAnswer() {
		return ui.Nothing()
	}
	return ui.Box("row bottom hand-answer",
		ui.Field{ID: "hand-name", Label: "Your name (optional)"}.Text(p.State.Hand.Name, page.With(p, (*state.State).SignAnswer)),
		ui.Button("Share answer", p.Doing((*state.State).ShareAnswer)).Class("primary"))
}

func receipt(s *state.State) app.UI {
	whose := "This answer"
	if author := s.Extra[state.AuthorKey]; author != "" {
		whose = "This answer, signed “" + author + "”,"
	}
	return ui.Note(ui.Good, whose+" was checked on opening: all "+ui.Count(s.Facts.Size.Operations, "operation")+
		" are placed legally, and the makespan was worked out afresh.").ID("hand-receipt")
}
