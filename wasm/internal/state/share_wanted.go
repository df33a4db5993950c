package state

import (
	"flexshop/core/library"
	"flexshop/core/shop"
)

// Wanted is an address that names a benchmark which is not at hand.
type Wanted struct {
	Instance library.Instance
	// Fetch gets it from its source, and opens the address.
	Fetch func()
	// Problem is why the last attempt to fetch it failed.
	Problem string
}

// WantInstance asks the user whether to fetch the benchmark that an address names.
func (s *State) WantInstance(wanted Wanted) {
	s.Share.Wanted = wanted
	s.OpenDialog(WantedDialog)
}

// DeclineInstance leaves the address unopened.
func (s *State) DeclineInstance() {
	s.EndLoading()
	s.CloseDialog()
	s.Notify("The link was not opened: it needs the benchmark " + s.Share.Wanted.Instance.Name + ". Reload the page to be asked again.")
}

// OwnCopy returns the user's own copy of a benchmark, or nil.
func (s *State) OwnCopy(instance library.Instance) *shop.Shop {
	if s.Facts.Instance != nil && instance.Identical(s.Shop) {
		return s.Shop
	}
	for _, kept := range s.Share.Archive.Shops {
		if kept.Size.Jobs != instance.Jobs || kept.Size.Operations != instance.Operations {
			continue
		}
		if own, err := s.Share.Archive.OpenShop(kept.ID); err == nil && instance.Identical(own) {
			return own
		}
	}
	return nil
}
