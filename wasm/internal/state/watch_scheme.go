package state

import (
	"flexshop/core/dispatch"
	"flexshop/core/shop"
	"flexshop/core/solve"
	"flexshop/wasm/internal/state/schemes"
)

// EditScheme opens the editor on the scheme behind the result, acts on it, and shows what it gives.
func (s *State) EditScheme(action func(*schemes.Draft)) {
	w := &s.Watch
	if w.Draft == nil {
		origin := s.Origin()
		if origin == nil || origin.Scheme == nil {
			return
		}
		if s.Stale() {
			s.ApplyScheme(*origin.Scheme)
		} else {
			s.ShowResult(origin)
		}
		w.Draft = schemes.NewDraft(s.Shop, s.Result)
	}
	action(w.Draft)
	s.ShowResult(w.Draft.Result)
}

// CloseScheme puts the editor away. The edited scheme stays the result.
func (s *State) CloseScheme() { s.Watch.Draft = nil }

// TurnSchemePage shows another part of a long scheme.
func (s *State) TurnSchemePage(page int) { s.Watch.SchemePage = page }

// NewScheme starts a scheme of two blocks by hand.
func (s *State) NewScheme() {
	s.ApplyScheme(dispatch.Scheme{Blocks: []dispatch.Block{
		{Features: dispatch.Features{0.25, 0, 0.25, 0.5, 0.75, 0.5, 0.5}, Pair: dispatch.Pair{MAR: 0, JSR: 0}},
		{Features: dispatch.Features{0.75, 0.25, 0.75, 0.5, 0.25, 0.5, 0.5}, Pair: dispatch.Pair{MAR: 1, JSR: 1}},
	}})
	s.EditScheme(func(*schemes.Draft) {})
}

// ApplyScheme shows what a scheme makes of the present shop, with no search.
func (s *State) ApplyScheme(scheme dispatch.Scheme) {
	result, err := schemes.Apply(s.Shop, scheme)
	if err != nil {
		s.Fail(Sentence(err))
		return
	}
	s.ShowResult(result)
	s.Watch.Draft, s.Watch.Carried, s.Watch.latest, s.Error = nil, nil, nil, ""
	s.Announce("With no search, the scheme gives a makespan of " + s.Shop.FormatWithUnit(result.Makespan))
}

// CarryScheme opens another shop and applies the scheme behind the result to it.
func (s *State) CarryScheme(other *shop.Shop) {
	if origin := s.Origin(); origin != nil && origin.Scheme != nil {
		s.OpenShop(other)
		s.ApplyScheme(*origin.Scheme)
	}
}

// ForgetCarriedScheme declines the scheme of the shop before.
func (s *State) ForgetCarriedScheme() { s.Watch.Carried = nil }

// AnnealingFrom returns the request that anneals from a scheme, with the form's seed and settings.
func (f Form) AnnealingFrom(scheme dispatch.Scheme) (solve.Request, error) {
	f.Method, f.RawNJT = solve.PSF, scheme.RawNJT
	if scheme.Cyclic {
		f.Method = solve.NoPSF
	}
	request, err := f.Request()
	request.Scheme = &scheme
	return request, err
}

func (s *State) followScheme() {
	w := &s.Watch
	if w.Draft != nil && (s.Run != nil || w.Draft.Result != s.Current()) {
		w.Draft = nil
	}
	if w.latest != nil && w.latest.Shop != s.Shop {
		w.Carried, w.latest = w.latest, nil
	}
	if origin := s.Origin(); origin != nil && origin.Scheme != nil && !s.Stale() {
		w.latest = &Carried{s.Shop, origin}
	}
}

type pairMakespans struct {
	shop *shop.Shop
	all  []int64
}

// PairMakespans returns what each pair of rules makes of the result's shop, or nil if the shop is
// so large that the page would stall.
func (s *State) PairMakespans() []int64 {
	known := &s.Watch.makespans
	if known.shop != s.ResultShop {
		*known = pairMakespans{shop: s.ResultShop}
		if solve.Quick(s.ResultShop.Size()) {
			known.all = dispatch.Makespans(s.ResultShop)
		}
	}
	return known.all
}
