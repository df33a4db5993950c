package state

import (
	"flexshop/core/chart"
	"flexshop/core/link"
	"flexshop/core/shop"
	"flexshop/core/solve"
	"flexshop/wasm/internal/archive"
)

// The IDs of the dialogs for sharing.
const (
	ShareDialog  = "share"
	QRDialog     = "qr"
	WantedDialog = "wanted"
)

// Share is the state of links, past runs and kept shops.
type Share struct {
	Archive *archive.Archive
	Offer   Offer
	Repeat  Repeat
	// Wanted is a link that waits for the user to fetch the benchmark that it names.
	Wanted Wanted
	Runs   Runs
	// Chart is how the chart is shown, so that an export looks the same.
	Chart chart.GanttOptions

	// settled is the result that the address holds: the last that was not a search under way.
	settled settled
	// opened is the result on screen if it was read, not computed here.
	opened *solve.Result
	kept   kept
	// greeting is the example that a bare address showed, in place of the user's own work.
	greeting *shop.Shop
}

type settled struct {
	shop   *shop.Shop
	result *solve.Result
}

// Offer is the link in the Share dialog.
type Offer struct {
	Title, Explanation string
	State              link.State
	// Fragment is empty if the shop is too large for any link. Embedded is the same with embed=1.
	Fragment, Embedded string
	// Done says what was last done with it, and Failed whether that went wrong.
	Done   string
	Failed bool
}

// OfferLink opens the Share dialog for any state.
func (s *State) OfferLink(title, explanation string, offered link.State) {
	s.Share.Offer = Offer{Title: title, Explanation: explanation, State: offered, Fragment: fragmentOf(offered)}
	offered.Embed = true
	s.Share.Offer.Embedded = fragmentOf(offered)
	s.OpenDialog(ShareDialog)
}

// OfferPresent opens the Share dialog for what is on screen.
func (s *State) OfferPresent() {
	offered := s.linkState()
	offered.Result = s.Current()
	explanation := "This link opens this shop with these settings."
	switch {
	case s.View != SolveView:
		// A lesson or a study is the same whichever shop the sender has open.
		offered = link.State{View: offered.View, Step: offered.Step, Extra: offered.Extra}
		explanation = "This link opens this page with these settings."
	case offered.Result != nil:
		explanation = "This link opens this schedule at once, checked and without solving."
	}
	s.OfferLink("Share", explanation+" Everything is in the link itself, so nothing is uploaded.", offered)
}

// NoteChart says how the chart is shown.
func (s *State) NoteChart(options chart.GanttOptions) { s.Share.Chart = options }

// NoteShared says what has been done with the offered link.
func (s *State) NoteShared(done string, failed bool) {
	s.Share.Offer.Done, s.Share.Offer.Failed = done, failed
}

// OpenSaved shows whatever could be read of a saved file.
func (s *State) OpenSaved(saved link.State, problem error) {
	s.EndLoading()
	if saved.Shop != nil {
		s.OpenShop(saved.Shop)
		s.ShowView(SolveView)
		s.fillFormFrom(saved.Request)
		s.showOpened(saved.Result)
	}
	if problem != nil {
		s.Fail(Sentence(problem))
	}
}

func (s *State) showOpened(result *solve.Result) {
	s.ShowResult(result)
	s.Share.opened = result
	if result != nil {
		s.Announce("Opened " + s.Shop.Title() + ": makespan " + archive.Describe(s.Shop, result).Makespan)
	}
}
