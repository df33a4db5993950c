//go:build !js

package browsertest

import (
	"bytes"
	"fmt"
	"image/png"
	"testing"

	"github.com/makiuchi-d/gozxing"
	"github.com/makiuchi-d/gozxing/qrcode"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// A first visit, two lessons on a projector with a challenge by QR code, and then, with the network
// gone, the other lessons and a student's answer. All of it is done by keyboard.
func TestTheLecturersJourney(t *testing.T) {
	p := Open(t, "")
	settled(p, "SA-HH")
	p.Activate(`.header a[href$="view=learn"]`)
	p.Wait(".learn-lessons")
	assert.Equal(t, 7, p.Count(`.learn-lessons a[href*="lesson="]`))
	p.CheckNarrow()
	p.CheckAccessibility()

	p.Activate(`.learn-lessons a[href*="lesson="]`)
	p.Wait(".learn-neighbours")
	p.CheckNarrow()
	p.CheckAccessibility()

	challenge := presentTwoLessons(t, p)

	p.WaitFor(isKeptOffline)
	p.AllowErrors("net::ERR_")
	p.Offline(true)
	readTheOtherLessons(p)

	p.Visit(answerChallenge(p, challenge))
	p.WaitText("#hand-receipt", "signed “Row 3”, was checked")
	p.WaitText("#makespan", "10")
	p.WaitText(".hand-verdict", "1 min shorter than SA-HH")
	p.CheckNarrow()
}

// turnSlides presses a clicker's key, and waits for the slide with this heading.
func turnSlides(p *Page, key, heading string) {
	p.Press(key)
	p.WaitText(".learn h1:focus", heading)
}

// presentTwoLessons returns the challenge's link, and leaves the second lesson open as an article.
func presentTwoLessons(t *testing.T, p *Page) (challenge string) {
	p.Activate("text=Present")
	p.WaitText("#slide", "1 /")
	p.WaitFor(`parseFloat(getComputedStyle(document.documentElement).fontSize) > 19`)
	turnSlides(p, "PageDown", "Two decisions")
	p.Activate("text=makespan")
	p.WaitText("#glossary .chosen", "last step ends")
	p.CheckAccessibility()
	p.Press("Escape")
	p.WaitGone("#glossary")

	turnSlides(p, "ArrowRight", "Schedule it yourself")
	p.Activate("text=Share it as a challenge")
	challenge = p.Value("#share-link")
	p.Activate("text=Fill the screen")
	p.WaitText("dialog", "Scan to open")
	assert.Equal(t, challenge, scanned(t, p))
	p.Press("Escape")
	p.Wait("#share-link")
	p.Press("Escape")
	p.WaitGone("dialog")

	turnSlides(p, "PageDown", "Why not try everything?")
	p.TabTo("#plan-jobs")
	p.Press("End")
	p.WaitText(".learn-plans", "years")
	turnSlides(p, "PageDown", "Check yourself")
	p.Activate(".learn-answers button:first-child")
	p.WaitText(".learn-feedback", "Not quite")
	p.Activate(".learn-answers button:last-child")
	p.WaitText(".learn-feedback", "Right")
	p.CheckAccessibility()
	turnSlides(p, "PageDown", "The paper's part")
	turnSlides(p, "PageDown", "Rules")
	turnSlides(p, "PageUp", "The paper's part")
	p.WaitText(".learn-slide-bar", "1. The problem")
	turnSlides(p, "PageDown", "Rules")
	turnSlides(p, "PageDown", "One rule for each decision")
	turnSlides(p, "PageDown", "Every pair on one shop")
	p.TabTo(`[data-pair="EFT/MWKR"] button`)
	p.Press("ArrowRight", "ArrowDown", "Enter")
	p.WaitText(`[data-figure="pairs"] .stats`, "SPT/LWKR 173")

	p.Activate("text=Share this lesson")
	p.WaitFor(`document.querySelector("#share-link")?.value.includes("lesson=rules") && !document.querySelector("#share-link").value.includes("present")`)
	p.Press("Escape")
	p.WaitGone("dialog")
	p.Press("Escape")
	p.Wait(".learn-article")
	return challenge
}

func readTheOtherLessons(p *Page) {
	next := func(title string) {
		p.CheckNarrow()
		p.CheckAccessibility()
		p.Activate(".learn-neighbours a:last-child")
		p.WaitText(".learn h1:focus", title)
	}
	next("The state of a shop")
	p.TabTo("#feature-step")
	p.Press("Home")
	p.WaitText(`[data-figure="features"]`, "Time: 0 min")

	next("A scheme")
	p.WaitText(`[data-figure="scheme-map"] .stats`, "This scheme 102")
	p.TabTo(".learn-map-block:nth-child(2)")
	p.Press("ArrowRight")
	p.Wait(`.learn-map-block[aria-label*="PC_OPS 0.57"]`)

	next("Annealing")
	p.Wait("[data-recorded=true]")
	p.Activate("text=Next worse move accepted")
	p.WaitText(".watch-verdict", "Worse, accepted")
	p.WaitText(`[data-figure="cooling"] .stats`, "The last at evaluation 142")
	p.TabTo("#cooling-rate")
	p.Press("Home")
	p.WaitFor(`!document.querySelector('[data-figure="cooling"] .stats').textContent.includes("142")`)

	next("Do features help?")
	// In stages, so that a slow machine has time for sixty searches.
	for _, seeds := range []int{10, 20, 30} {
		p.WaitFor(fmt.Sprintf(`/of (\d+)/.exec(document.querySelector("#tally")?.textContent)?.[1] >= %d`, seeds))
	}
	p.WaitText("#tally", "22, 4, 4")

	next("Limits")
	p.Activate(`[data-figure="waiting"] .segmented button:last-child`)
	p.WaitText(`[data-figure="waiting"] .stats`, "Makespan 7")
	p.Wait(`[data-figure="carry-over"] svg`)
	p.CheckNarrow()
	p.CheckAccessibility()
	p.WaitFor(`location.hash.includes("lesson=limits")`)
	p.Activate("text=Improve a schedule in Solve")
	settled(p, "SA-HH")
	p.Back()
	p.WaitText(".learn h1", "Limits")
}

// answerChallenge makes the shortest schedule of the blackboard shop, and returns its link.
func answerChallenge(p *Page, challenge string) string {
	const bracket, hinge, latch, saw, laser, press = 0, 1, 2, 0, 1, 2
	p.Eval(fmt.Sprintf("location.href = %q", challenge))
	p.WaitText(".hand-page", "0 of 8 placed")
	for placed, move := range [][2]int{
		{bracket, laser}, {bracket, press}, {bracket, press}, {latch, saw}, {hinge, saw}, {latch, laser}, {hinge, laser}, {latch, saw},
	} {
		p.WaitText(".hand-makespan", fmt.Sprintf("%d of 8 placed", placed))
		p.Activate(fmt.Sprintf(`[data-job="%d"] .next [data-machine="%d"]`, move[0], move[1]))
	}
	p.TabTo("#hand-name")
	p.Press("R", "o", "w", " ", "3")
	p.Activate("text=Share answer")
	return p.Value("#share-link")
}

// scanned reads the QR code on the screen, as a phone would.
func scanned(t *testing.T, p *Page) string {
	p.Wait("dialog .qr path")
	picture, err := png.Decode(bytes.NewReader(p.Screenshot(false)))
	require.NoError(t, err)
	bitmap, err := gozxing.NewBinaryBitmapFromImage(picture)
	require.NoError(t, err)
	code, err := qrcode.NewQRCodeReader().Decode(bitmap, map[gozxing.DecodeHintType]any{gozxing.DecodeHintType_TRY_HARDER: true})
	require.NoError(t, err)
	return code.GetText()
}
