package archive

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"flexshop/core/library"
	"flexshop/core/link"
	"flexshop/core/shop"
)

// Shop describes a kept shop.
type Shop struct {
	ID   string    `json:"id"`
	Name string    `json:"name"`
	Size shop.Size `json:"size"`
	// When is the time at which it was last opened or changed, in milliseconds since 1970.
	When    int64 `json:"when"`
	Unsaved bool  `json:"-"`
}

// Title returns the name to show.
func (s Shop) Title() string { return cmp.Or(s.Name, shop.Untitled) }

// packedShop saves packing a large shop again for each of its runs.
type packedShop struct {
	shop *shop.Shop
	data []byte
	id   string
}

func (a *Archive) pack(s *shop.Shop) packedShop {
	if a.last.shop != s {
		data := link.PackShop(s)
		a.last = packedShop{s, data, idOf(data)}
	}
	return a.last
}

// ShopID names a shop by its content, whether it is kept or not.
func (a *Archive) ShopID(s *shop.Shop) string { return a.pack(s).id }

// HasShop says whether a shop is in the list.
func (a *Archive) HasShop(id string) bool {
	return slices.ContainsFunc(a.Shops, func(s Shop) bool { return s.ID == id })
}

// KeepShop adds a shop, or moves it to the top of the list.
func (a *Archive) KeepShop(s *shop.Shop, now time.Time) {
	packed := a.pack(s)
	a.hold(shopPrefix+packed.id, Shop{ID: packed.id, Name: s.Name, Size: s.Size(), When: now.UnixMilli()})
	a.hold(shopPrefix+packed.id+dataSuffix, packed.data)
	a.save()
}

// OpenShop returns a kept shop, or the example with that content.
func (a *Archive) OpenShop(id string) (*shop.Shop, error) {
	if a.last.shop != nil && a.last.id == id {
		return a.last.shop, nil
	}
	var data []byte
	if a.read(shopPrefix+id+dataSuffix, &data) && idOf(data) == id {
		s, err := link.UnpackShop(data)
		if err == nil {
			a.last = packedShop{s, data, id}
		}
		return s, err
	}
	for _, example := range library.Examples() {
		if s, _ := library.Open(example.ID); idOf(link.PackShop(s)) == id {
			return s, nil
		}
	}
	return nil, errors.New("that shop is missing from this browser's storage, or is damaged there; open its file again")
}

// DeleteShop removes a shop and its runs.
func (a *Archive) DeleteShop(id string) Deleted {
	entries := []string{shopPrefix + id}
	for _, run := range a.Runs {
		if run.ShopID == id {
			entries = append(entries, runPrefix+run.ID)
		}
	}
	return a.remove(entries...)
}

// Latest returns the newest shop of each name. The others are earlier versions.
func (a *Archive) Latest() []Shop {
	seen := map[string]bool{}
	return slices.DeleteFunc(slices.Clone(a.Shops), func(s Shop) bool {
		earlier := seen[s.Name]
		seen[s.Name] = true
		return earlier
	})
}
