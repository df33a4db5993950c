//go:build !js

package browsertest

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAPairIsPickedFromTheGridAndKeepsTheFocus(t *testing.T) {
	p := Open(t, "")
	settled(p, "SA-HH")
	p.Select("#method", "Best single pair")
	p.Click("#solve")
	p.Wait(`.pair-grid button[aria-pressed="true"]`)
	picked := func(pair string) {
		t.Helper()
		settled(p, pair)
		p.Wait(`[data-pair="` + pair + `"] button[aria-pressed="true"]:focus`)
		assert.Equal(t, 1, p.Count(`.pair-grid button[tabindex="0"]`))
	}

	p.Click(`[data-pair="SPT/LWKR"] button`)
	picked("SPT/LWKR")
	p.Press("ArrowLeft", "ArrowUp", "Enter")
	picked("EFT/MWKR")
	p.CheckAccessibility()
}
