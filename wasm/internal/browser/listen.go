package browser

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// Listen calls handle for every such event until stop is called. The handler must not block.
func Listen(target app.Value, event string, handle func(event app.Value)) (stop func()) {
	return listen(target, event, false, handle)
}

// ListenFirst calls handle for every such event on the page, before the handlers of its target.
func ListenFirst(event string, handle func(event app.Value)) {
	listen(app.Window(), event, true, handle)
}

func listen(target app.Value, event string, capture bool, handle func(event app.Value)) (stop func()) {
	listener := app.FuncOf(func(_ app.Value, args []app.Value) any {
		handle(args[0])
		return nil
	})
	target.Call("addEventListener", event, listener, capture)
	return func() {
		target.Call("removeEventListener", event, listener, capture)
		listener.Release()
	}
}

// Listeners are those of one owner, to be stopped together.
type Listeners struct{ stops []func() }

// On is [Listen], until [Listeners.Stop].
func (l *Listeners) On(target app.Value, event string, handle func(event app.Value)) {
	l.stops = append(l.stops, Listen(target, event, handle))
}

// OnResize calls resized before the next paint, and whenever the element's size changes.
func (l *Listeners) OnResize(element app.Value, resized func()) {
	callback := app.FuncOf(func(app.Value, []app.Value) any {
		resized()
		return nil
	})
	observer := app.Window().Get("ResizeObserver").New(callback)
	observer.Call("observe", element)
	l.stops = append(l.stops, func() { observer.Call("disconnect") }, callback.Release)
}

// Stop ends them all.
func (l *Listeners) Stop() {
	for _, stop := range l.stops {
		stop()
	}
	l.stops = nil
}
