// Package browser binds the few parts of the browser that go-app does not.
// It compiles natively too, so that everything above it can be vetted and tested there.
package browser

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// Document returns the page's document.
func Document() app.Value { return app.Window().Get("document") }

// All returns the elements that match a selector.
func All(selector string) []app.Value {
	list := Document().Call("querySelectorAll", selector)
	elements := make([]app.Value, list.Length())
	for i := range elements {
		elements[i] = list.Index(i)
	}
	return elements
}

// Focus gives the focus to the first element that matches, if there is one.
func Focus(selector string) {
	if element := Document().Call("querySelector", selector); element.Truthy() {
		element.Call("focus")
	}
}

// Closest returns the event's target or its nearest ancestor that matches, or null.
func Closest(event app.Value, selector string) app.Value {
	if target := event.Get("target"); target.Get("closest").Truthy() {
		return target.Call("closest", selector)
	}
	return app.Null()
}

// Bytes copies a Uint8Array. Anything that is not there gives nil.
func Bytes(array app.Value) []byte {
	if !array.Truthy() {
		return nil
	}
	data := make([]byte, array.Length())
	app.CopyBytesToGo(data, array)
	return data
}

// Uint8Array copies bytes to JavaScript.
func Uint8Array(data []byte) app.Value {
	array := app.Window().Get("Uint8Array").New(len(data))
	app.CopyBytesToJS(array, data)
	return array
}
