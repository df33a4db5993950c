package ui

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// Memo draws a part of the page again only when its inputs differ from the last render's, which
// spares most of a render. The first draw of a name is the one that is kept, so it must read what
// it shows when it is called, and not capture it.
func Memo(name string, draw func() app.UI, inputs ...any) app.UI {
	return &memo{name: name, draw: draw, Inputs: inputs}
}

// go-app compares and copies only the exported fields of a component.
type memo struct {
	app.Compo
	Inputs []any
	name   string
	draw   func() app.UI
}

func (m *memo) CompoID() string { return m.name }

func (m *memo) Render() app.UI { return m.draw() }
