package state

import (
	"errors"
	"slices"
	"strconv"
	"time"

	"flexshop/core/shop"
	"flexshop/core/solve"
	"flexshop/wasm/internal/archive"
	"flexshop/wasm/internal/storage"
)

// Runs is the state of the tab of past runs.
type Runs struct {
	Page, ShopsPage int
	// Compared holds up to two runs, in the order in which they were picked.
	Compared []OpenRun
	// Undo names the last deletion, while it can still be undone.
	Undo    string
	deleted archive.Deleted
}

// OpenRun is a kept run with its shop and result.
type OpenRun struct {
	archive.Run
	Shop   *shop.Shop
	Result *solve.Result
}

// kept is what has last been offered to the archive.
type kept struct {
	shop   *shop.Shop
	result *solve.Result
	runID  string
	// draft says that the run is a scheme being edited, which its next version replaces.
	draft  bool
	runs   int
	warned bool
}

// ShownRun returns the ID that the result on screen has in the archive, if it is known to have one.
func (s *State) ShownRun() string {
	if s.Current() != s.Share.kept.result {
		return ""
	}
	return s.Share.kept.runID
}

// Settle takes note of a new shop or a finished result, and keeps it. Call it after every action.
func (s *State) Settle(now time.Time) {
	s.judgeRepeat()
	share := &s.Share
	before := share.settled
	if s.Run == nil {
		share.settled = settled{s.Shop, s.Current()}
	}
	result := share.settled.result
	newShop, newResult := s.Shop != share.kept.shop, result != nil && result != before.result
	share.kept.shop = s.Shop
	if s.Embed || !newShop && !newResult {
		return
	}
	own := s.Facts.Example.ID == ""
	if own && (newShop || !share.Archive.HasShop(share.Archive.ShopID(s.Shop))) {
		share.Archive.KeepShop(s.Shop, now)
	}
	if newResult {
		s.keepRun(result, before, now)
	}
	// The user's own work always gets a warning; examples get one, and not on a first visit.
	if trouble := share.Archive.Trouble; trouble != nil && (own || !share.kept.warned && share.kept.runs > 1) {
		share.kept.warned = true
		s.Notify(StorageWarning(trouble))
	}
}

func (s *State) keepRun(result *solve.Result, before settled, now time.Time) {
	share := &s.Share
	if run, found := share.Archive.FindRun(share.kept.runID); found && share.kept.draft &&
		before == (settled{s.Shop, share.kept.result}) && tinkering(before.result, result) {
		share.Archive.DeleteRuns(run)
	}
	share.kept.result, share.kept.runID = result, share.Archive.KeepRun(s.Shop, result, now)
	share.kept.draft = result.Request.Method == solve.Scheme
	share.kept.runs++
}

// StorageWarning says what cannot be kept, and what to do.
func StorageWarning(trouble error) string {
	advice := "To keep one, choose Export, then Save as JSON."
	if errors.Is(trouble, storage.ErrFull) {
		advice = "Delete some in the Runs tab, or choose Export, then Save as JSON."
	}
	return Sentence(trouble) + " New shops and runs last only until this tab is closed or reloaded. " + advice
}

func (s *State) openRun(run archive.Run) (opened OpenRun, err error) {
	opened.Run = run
	if opened.Shop = s.Shop; s.Share.Archive.ShopID(s.Shop) != run.ShopID {
		opened.Shop, err = s.Share.Archive.OpenShop(run.ShopID)
	}
	if err == nil {
		opened.Result, err = s.Share.Archive.OpenRun(opened.Shop, run.ID)
	}
	if err != nil {
		s.Fail(Sentence(err))
	}
	return opened, err
}

// ReopenRun shows a past run, with the settings that made it.
func (s *State) ReopenRun(run archive.Run) {
	opened, err := s.openRun(run)
	if err != nil {
		return
	}
	s.OpenShop(opened.Shop)
	s.FillForm(opened.Result.Request)
	s.showOpened(opened.Result)
	s.Share.settled = settled{s.Shop, s.Result}
	s.Share.kept.shop, s.Share.kept.result, s.Share.kept.runID, s.Share.kept.draft = s.Shop, s.Result, run.ID, false
}

// ReopenShop shows a kept shop, with its latest run if it has one.
func (s *State) ReopenShop(id string) {
	runs := s.Share.Archive.Runs
	if at := slices.IndexFunc(runs, func(run archive.Run) bool { return run.ShopID == id }); at >= 0 {
		if s.ReopenRun(runs[at]); s.ShownRun() == runs[at].ID {
			return
		}
	}
	opened, err := s.Share.Archive.OpenShop(id)
	if err != nil {
		s.Fail(Sentence(err))
		return
	}
	s.OpenShop(opened)
	s.Share.kept.shop = opened
}

// OfferResume says that the page was opened without a link, and so shows an example.
func (s *State) OfferResume() {
	if len(s.Share.Archive.Shops) > 0 {
		s.Share.greeting = s.Shop
	}
}

// DeclineResume puts that offer away.
func (s *State) DeclineResume() { s.Share.greeting = nil }

// Resumable returns the user's latest shop, for as long as that example is on screen.
func (s *State) Resumable() (latest archive.Shop, ok bool) {
	if s.Share.greeting != s.Shop || len(s.Share.Archive.Shops) == 0 {
		return latest, false
	}
	return s.Share.Archive.Shops[0], true
}

// Comparing says whether a run is picked for comparison.
func (s *State) Comparing(id string) bool {
	return slices.ContainsFunc(s.Share.Runs.Compared, func(run OpenRun) bool { return run.ID == id })
}

// ToggleCompared picks a run for comparison, or drops it. A third takes the place of the second.
func (s *State) ToggleCompared(run archive.Run) {
	compared := &s.Share.Runs.Compared
	if s.Comparing(run.ID) {
		*compared = slices.DeleteFunc(*compared, func(other OpenRun) bool { return other.ID == run.ID })
	} else if opened, err := s.openRun(run); err == nil {
		*compared = append((*compared)[:min(1, len(*compared))], opened)
	}
}

// EndComparison drops both runs.
func (s *State) EndComparison() { s.Share.Runs.Compared = nil }

// DeleteRuns removes runs from the archive.
func (s *State) DeleteRuns(runs ...archive.Run) {
	what := "Deleted the run."
	if len(runs) != 1 {
		what = "Deleted " + strconv.Itoa(len(runs)) + " runs."
	}
	s.noteDeleted(what, s.Share.Archive.DeleteRuns(runs...))
}

// DeleteShop removes a kept shop and its runs. If it is on screen, it stays there.
func (s *State) DeleteShop(kept archive.Shop) {
	s.noteDeleted("Deleted "+kept.Title()+" and its runs.", s.Share.Archive.DeleteShop(kept.ID))
}

func (s *State) noteDeleted(what string, deleted archive.Deleted) {
	s.Share.Runs.Undo, s.Share.Runs.deleted = what, deleted
	s.Share.Runs.Compared = slices.DeleteFunc(s.Share.Runs.Compared, func(run OpenRun) bool {
		_, found := s.Share.Archive.FindRun(run.ID)
		return !found
	})
}

// UndoDelete puts back what was last deleted.
func (s *State) UndoDelete() {
	s.Share.Archive.Restore(s.Share.Runs.deleted)
	s.Share.Runs.Undo, s.Share.Runs.deleted = "", nil
}

// TurnRuns shows another page of the runs.
func (s *State) TurnRuns(page int) { s.Share.Runs.Page = page }

// TurnKeptShops shows another page of the kept shops.
func (s *State) TurnKeptShops(page int) { s.Share.Runs.ShopsPage = page }

// RefreshArchive takes in what another tab has kept or deleted.
func (s *State) RefreshArchive() { s.Share.Archive.Refresh() }

// UseStore sets where shops and runs are kept.
func (s *State) UseStore(store storage.Store) { s.Share.Archive = archive.New(store) }
