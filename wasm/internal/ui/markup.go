package ui

import (
	"fmt"
	"html"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// Markup is HTML that is safe to put in the page. The browser builds it ten times as fast as
// go-app builds elements, so it is for bulk that has no handlers of its own.
type Markup string

// Markupf is [fmt.Sprintf] that escapes every argument but a number or a [Markup].
// Attributes in the format must be quoted.
func Markupf(format string, args ...any) Markup {
	safe := make([]any, len(args))
	for i, arg := range args {
		switch arg.(type) {
		case Markup, int:
			safe[i] = arg
		default:
			safe[i] = html.EscapeString(fmt.Sprint(arg))
		}
	}
	return Markup(fmt.Sprintf(format, safe...))
}

// EachMarkup joins the markup of every item of a list.
func EachMarkup[T any](items []T, draw func(i int, item T) Markup) Markup {
	var joined []byte
	for i, item := range items {
		joined = append(joined, draw(i, item)...)
	}
	return Markup(joined)
}

// Fill replaces the content of an element that go-app leaves empty.
func (m Markup) Fill(element app.Value) { element.Set("innerHTML", string(m)) }
