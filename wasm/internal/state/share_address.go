package state

import (
	"errors"
	"maps"
	"strconv"
	"strings"
	"time"

	"flexshop/core/link"
	"flexshop/core/shop"
	"flexshop/core/solve"
	"flexshop/wasm/internal/state/experiment"
)

// Past these sizes a link would be slow to write at every change, and too long for some browsers.
// The address then names the shop and the run in this browser's archive.
const (
	mostLinkedOptions    = 25_000
	mostLinkedOperations = 5_000
	longestFragment      = 64_000

	keptShopKey = "kept"
	keptRunKey  = "kept-run"
	stepKey     = "step"
)

func fragmentOf(linked link.State) string {
	if linked.Shop != nil {
		if size := linked.Shop.Size(); size.Options > mostLinkedOptions || size.Operations > mostLinkedOperations {
			return ""
		}
	}
	if fragment := link.Encode(linked); len(fragment) <= longestFragment {
		return fragment
	}
	return ""
}

// belongsIn says whether a key of Extra goes into the address while a view is shown.
func belongsIn(view View, key string) bool {
	switch {
	case experiment.IsKey(key):
		return view == LabView
	case key == lessonKey || key == slideKey:
		return view == LearnView
	}
	return view == SolveView
}

// Place is all that the address holds. It is cheap to make and to compare.
type Place struct {
	View   View
	Embed  bool
	Shop   *shop.Shop
	Result *solve.Result
	Form   Form
	Tab    string
	Extra  map[string]string
}

// Place returns where the page is now.
func (s *State) Place() Place {
	place := Place{View: s.View, Embed: s.Embed, Shop: s.Shop, Form: s.Form, Tab: s.Tab, Extra: maps.Clone(s.Extra)}
	maps.DeleteFunc(place.Extra, func(key, _ string) bool { return !belongsIn(s.View, key) })
	if s.Share.settled.shop == s.Shop {
		place.Result = s.Share.settled.result
	}
	return place
}

// Equal says whether two places have the same address.
func (p Place) Equal(q Place) bool {
	return p.View == q.View && p.Embed == q.Embed && p.Shop == q.Shop && p.Result == q.Result &&
		p.Form == q.Form && p.Tab == q.Tab && maps.Equal(p.Extra, q.Extra)
}

// Leaves says whether going on to next is a move that Back should undo. Typing, tabs and steps are
// not, nor is the first result of a shop, nor each small change to a scheme or a hand-made schedule.
func (p Place) Leaves(next Place) bool {
	if p.View != next.View || p.Shop != next.Shop || p.Extra[lessonKey] != next.Extra[lessonKey] ||
		(p.Extra[ChallengeKey] == "") != (next.Extra[ChallengeKey] == "") {
		return true
	}
	return p.Result != nil && p.Result != next.Result && !tinkering(p.Result, next.Result) && next.Extra[ChallengeKey] == ""
}

func tinkering(before, after *solve.Result) bool {
	return before != nil && after != nil && before.Request.Method == after.Request.Method &&
		(after.Request.Method == solve.Scheme || after.Request.Method == solve.Hand)
}

func (s *State) linkState() link.State { return s.Place().linkState() }

func (p Place) linkState() link.State {
	linked := link.State{
		View: string(p.View), Embed: p.Embed, Shop: p.Shop, Result: p.Result, Tab: p.Tab,
		Request: p.Form.Settings(), Extra: maps.Clone(p.Extra),
	}
	if step, err := strconv.Atoi(p.Extra[stepKey]); err == nil && step > 0 {
		linked.Step = step
		delete(linked.Extra, stepKey)
	}
	return linked
}

// Fragment returns the address of a place.
func (s *State) Fragment(place Place) string {
	linked := place.linkState()
	if fragment := fragmentOf(linked); fragment != "" {
		return fragment
	}
	linked.Shop, linked.Extra[keptShopKey] = nil, s.Share.Archive.ShopID(place.Shop)
	if place.Result != nil {
		linked.Extra[keptRunKey] = s.Share.Archive.RunID(place.Shop, place.Result)
	}
	return link.Encode(linked)
}

// Arrival is what came of reading an address.
type Arrival struct {
	// Problem is what to tell the user. It is nil for a sound link.
	Problem *link.Error
	// NamedShop says whether the address had a shop that could be opened.
	NamedShop bool
}

// OpenAddress goes where an address says, and starts no search. One that names no shop keeps the
// present shop and result. The instance may be nil.
func (s *State) OpenAddress(address string, instance *shop.Shop, now time.Time) Arrival {
	linked, err := link.DecodeWith(address, instance)
	problem, _ := errors.AsType[*link.Error](err)
	if id := linked.Extra[keptShopKey]; id != "" && linked.Shop == nil {
		problem = s.openKept(&linked, problem)
	} else if linked.Result != nil {
		s.Share.Archive.Recall(linked.Shop, linked.Result)
	}

	s.ShowView(View(linked.View))
	s.Embed, s.Error, s.Notice = linked.Embed, "", ""
	maps.DeleteFunc(s.Extra, func(key, _ string) bool { return belongsIn(s.View, key) })
	maps.Copy(s.Extra, linked.Extra)
	hasSettings := strings.Contains(address, "method=") || strings.Contains(address, "seed=")
	if linked.Shop != nil || hasSettings && (problem == nil || problem.Kind != link.Newer) {
		s.fillFormFrom(linked.Request)
	}
	if linked.Shop != nil {
		s.openLinkedShop(linked, now)
	}
	if linked.Shop != nil || linked.Tab != "" {
		s.ShowTab(linked.Tab)
	}
	if linked.Step > 0 {
		s.SetExtra(stepKey, strconv.Itoa(linked.Step))
	}
	return Arrival{Problem: problem, NamedShop: linked.Shop != nil}
}

func (s *State) openLinkedShop(linked link.State, now time.Time) {
	// With the same shop the chart keeps its zoom, and the workers need no new copy.
	if archive := s.Share.Archive; linked.Shop.Size() == s.Facts.Size && archive.ShopID(linked.Shop) == archive.ShopID(s.Shop) {
		linked.Shop = s.Shop
	}
	s.OpenShop(linked.Shop)
	s.showOpened(linked.Result)
	// Somebody else's shop is kept only once the user works on it, or if the address cannot hold it.
	if linked.Extra[keptShopKey] == "" && fragmentOf(linked) == "" {
		s.Settle(now)
	}
	s.Share.settled, s.Share.kept.shop = settled{s.Shop, linked.Result}, s.Shop
	if linked.Result != nil {
		s.Share.kept.result, s.Share.kept.runID, s.Share.kept.draft = linked.Result, s.Share.Archive.RunID(s.Shop, linked.Result), false
	}
	delete(s.Extra, keptShopKey)
	delete(s.Extra, keptRunKey)
}

func (s *State) openKept(linked *link.State, problem *link.Error) *link.Error {
	var err error
	if linked.Shop, err = s.Share.Archive.OpenShop(linked.Extra[keptShopKey]); err != nil {
		delete(linked.Extra, keptShopKey)
		delete(linked.Extra, keptRunKey)
		return &link.Error{Kind: link.TooLarge, Message: "This address is of a shop too large for a link. It opens only in the browser " +
			"that keeps that shop, and this one does not. Open the shop's file, or ask the sender for the saved file."}
	}
	if id := linked.Extra[keptRunKey]; id != "" {
		if linked.Result, err = s.Share.Archive.OpenRun(linked.Shop, id); err != nil {
			return &link.Error{Kind: link.TooLarge, Message: "The shop was opened without its result: " + err.Error() + "."}
		}
	}
	return problem
}

// ReportArrival says what was wrong with an address.
func (s *State) ReportArrival(arrival Arrival) {
	problem := arrival.Problem
	if problem == nil {
		return
	}
	switch {
	case problem.Kind == link.Mangled:
		s.Notify(problem.Message)
	case arrival.NamedShop || s.View != SolveView:
		s.Fail(problem.Message)
	default:
		s.Fail(problem.Message + " What you see below is " + s.Shop.Title() + ", not the link's shop.")
	}
}

// SolvesAtOnce says whether solving is so short that an address without a result may do it unasked.
func (s *State) SolvesAtOnce() bool {
	request, err := s.Form.Request()
	return err == nil && s.Result == nil && !s.Busy() && s.Facts.Example.ID != "" && s.Extra[ChallengeKey] == "" &&
		request.Method != solve.Tabu && request.Anneal.Evaluations <= solve.Defaults().Anneal.Evaluations
}
