package ui

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// Tone says what kind of news a note brings.
type Tone string

// The tones of a note.
const (
	Info    Tone = "info"
	Good    Tone = "good"
	Warning Tone = "warning"
	Error   Tone = "error"
)

// Note is a message in a tinted box, with optional buttons. An error is announced at once.
func Note(tone Tone, text string, actions ...app.UI) app.HTMLDiv {
	note := Box("note "+string(tone), app.P().Text(text), When(len(actions) > 0, func() app.UI { return Box("row", actions...) }))
	if tone == Error {
		return note.Role("alert")
	}
	return note
}

// Dismiss is the button that puts a note away.
func Dismiss(press func()) app.UI { return closeButton("Dismiss", press).Class("small") }

// Empty stands where there is nothing to show yet, and says how to get something.
func Empty(title, text string, actions ...app.UI) app.HTMLDiv {
	return Box("empty", app.P().Class("empty-title").Text(title), app.P().Text(text), Box("row", actions...))
}

// Stat is a figure under its name, with a remark after it. The explanation may be empty.
func Stat(name, explanation, value, remark string) app.HTMLDiv {
	label := app.Text(name)
	if explanation != "" {
		label = Term(name, explanation)
	}
	return Box("stat", Box("stat-name", label), Box("stat-value", Span("", value), Span("stat-remark", remark)))
}

// Badge is a word or two in a tinted pill, if it applies. The classes accent, good and warning tint it.
func Badge(applies bool, class, text string) app.UI {
	return When(applies, func() app.UI { return Span("badge "+class, text) })
}

// Progress is a thin bar, filled to a share between 0 and 1.
func Progress(label string, share float64) app.HTMLProgress {
	return app.Progress().Aria("label", label).Max(1000).Value(int(share * 1000))
}
