package watch

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// metronome carries out an action again and again, for as long as it is drawn and running. Each
// wait starts when the last beat has been drawn, so a slow device plays slower and stays usable.
type metronome struct {
	app.Compo
	Post    func(func())
	Running bool
	Every   time.Duration
	Beat    func()

	timer *time.Timer
}

func (m *metronome) Render() app.UI       { return app.Span().Hidden(true) }
func (m *metronome) OnUpdate(app.Context) { m.wind() }
func (m *metronome) OnDismount()          { m.stop() }

func (m *metronome) OnMount(ctx app.Context) {
	ctx.PreventUpdate()
	m.wind()
}

func (m *metronome) wind() {
	if !m.Running {
		m.stop()
		return
	}
	if m.timer != nil {
		return
	}
	var timer *time.Timer
	timer = time.AfterFunc(m.Every, func() {
		m.Post(func() {
			if m.timer == timer {
				m.timer = nil
				m.Beat()
			}
		})
	})
	m.timer = timer
}

func (m *metronome) stop() {
	if m.timer != nil {
		m.timer.Stop()
		m.timer = nil
	}
}
