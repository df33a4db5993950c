package browser

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// Reveal scrolls no further than it takes to show the first element that matches, if there is one.
func Reveal(selector string) {
	if element := Document().Call("querySelector", selector); element.Truthy() {
		element.Call("scrollIntoView", map[string]any{"block": "nearest"})
	}
}

// FocusIfLost is [Focus] for when the element that had the focus may have gone.
func FocusIfLost(selector string) {
	if Document().Get("activeElement").Equal(Document().Get("body")) {
		Focus(selector)
	}
}

// KeepFocus replaces an element's content. If the focus was in it, whatever stands in the same
// place among the things with a tabindex gets it.
func KeepFocus(element app.Value, replace func()) {
	stops := func() app.Value {
		return app.Window().Get("Array").Call("from", element.Call("querySelectorAll", "[tabindex]"))
	}
	place := stops().Call("indexOf", Document().Get("activeElement")).Int()
	replace()
	if place < 0 {
		return
	}
	if heir := stops().Index(place); heir.Truthy() {
		heir.Call("focus", map[string]any{"preventScroll": true})
	}
}

// SetPixels sets a style through the CSS object model, which a strict security policy allows.
func SetPixels(element app.Value, property string, pixels float64) {
	element.Get("style").Call("setProperty", property, Decimal(pixels)+"px")
}

// Decimal writes a number as finely as a style or a drawing needs.
func Decimal(value float64) string {
	return strings.TrimSuffix(strconv.FormatFloat(value, 'f', 1, 64), ".0")
}

// Within returns where a pointer event happened, from the top left corner of an element.
func Within(element, event app.Value) (x, y float64) {
	box := element.Call("getBoundingClientRect")
	return event.Get("clientX").Float() - box.Get("left").Float(), event.Get("clientY").Float() - box.Get("top").Float()
}
