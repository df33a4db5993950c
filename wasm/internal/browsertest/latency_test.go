//go:build !js

package browsertest

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/stretchr/testify/require"
)

// timeAnswers measures from each key or click, with its wait in the queue, to the end of the frame
// that shows its effect. A ResizeObserver is called in that frame even if it has already begun.
const timeAnswers = `globalThis.answers = [];
	let asked;
	for (const type of ["keydown", "click"]) addEventListener(type, (event) => asked = event.timeStamp, true);
	new MutationObserver(() => {
		const since = asked;
		asked = undefined;
		if (since) new ResizeObserver((_, observer) => {
			observer.disconnect();
			scheduler.postTask(() => answers.push(performance.now() - since), { priority: "user-blocking" });
		}).observe(document.documentElement);
	}).observe(document.querySelector(".solver"), { subtree: true, attributeFilter: ["aria-selected", "data-value"] })`

// spin times a fixed piece of work on the page's thread.
const spin = `(() => {
	const began = performance.now();
	let x = 1;
	for (let i = 0; i < 1e7; i++) x = (x * 31 + i) | 0;
	globalThis.spun = x;
	return performance.now() - began;
})()`

const timeStop = `new Promise((stopped) => {
	const since = performance.now();
	new MutationObserver(() => stopped(performance.now() - since)).observe(document.querySelector("#app"), { attributeFilter: ["data-state"] });
	document.querySelector("#improve").click();
})`

func summary(waits []float64) string {
	slices.Sort(waits)
	return fmt.Sprintf("median %.0f ms, nine in ten within %.0f ms, longest %.0f ms", waits[len(waits)/2], waits[(9*len(waits)-1)/10], waits[len(waits)-1])
}

// openWaferLine opens a fresh page, so that what is slow only the first time counts too.
func openWaferLine(b *testing.B) *Page {
	p := Open(b, "v=1&view=solve&shop=wafer-line")
	settled(p, "SA-HH")
	p.Select("#improve-for", "5 min")
	p.Eval(timeAnswers)
	return p
}

func beginSearch(p *Page) {
	p.Click("#improve")
	p.WaitText(`[data-state="running"] #provenance`, "Tabu search")
	time.Sleep(700 * time.Millisecond)
}

func throttle(p *Page, rate float64) {
	Call(p, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: rate})
}

// answers gives the page thirty inputs, and says how soon it answered them.
func answers(p *Page, give func(turn int)) string {
	p.Eval("answers.length = 0")
	for turn := range 30 {
		give(turn)
		// Asking the page meanwhile would slow it. Uneven pauses let some input land in a live update.
		time.Sleep(time.Duration(300+turn*370%1100) * time.Millisecond)
		p.WaitFor(fmt.Sprintf("answers.length > %d", turn))
	}
	return summary(Eval[[]float64](p, "answers"))
}

// BenchmarkInputDuringASearch shows how soon the page answers on a shop of 252 operations while all
// workers search, as it is and with its thread throttled. Where cores are few the workers
// slow the page further, so it also shows the slowdown really felt.
func BenchmarkInputDuringASearch(b *testing.B) {
	for _, rate := range []float64{1, 2, 4} {
		b.Run(fmt.Sprint("slowed=", rate), func(b *testing.B) {
			p := openWaferLine(b)
			unhindered := min(Eval[float64](p, spin), Eval[float64](p, spin))
			beginSearch(p)
			throttle(p, rate)
			b.Logf("really %.1f times slower", Eval[float64](p, spin)/unhindered)
			p.Focus("#seed")
			b.Log("typing:", answers(p, func(turn int) { p.Press([]string{"7", "2", "Backspace", "Backspace"}[turn%4]) }))
			b.Log("changing tabs:", answers(p, func(turn int) {
				p.Click("#details-" + []string{"scores", "table", "scheme", "runs", "search"}[turn%5])
			}))
			require.Equal(b, "running", p.Attribute("#app", "data-state"))
			b.ReportMetric(0, "ns/op")
		})
	}
}

// BenchmarkStop shows how soon Stop ends a search on all workers and shows its result.
func BenchmarkStop(b *testing.B) {
	p := openWaferLine(b)
	var stops []float64
	for range 20 {
		beginSearch(p)
		stops = append(stops, Eval[float64](p, timeStop))
	}
	b.Log(summary(stops))
	b.ReportMetric(0, "ns/op")
}

// BenchmarkScrubbing shows how soon each move of the two players' sliders is answered.
func BenchmarkScrubbing(b *testing.B) {
	p := openWaferLine(b)
	scrub := func(slider string) string {
		p.Focus(slider)
		// Six tenths down and five up never press against an end, where there is nothing to answer.
		keys := slices.Concat(slices.Repeat([]string{"PageDown"}, 6), slices.Repeat([]string{"PageUp"}, 5))
		return answers(p, func(turn int) { p.Press(keys[turn%len(keys)]) })
	}
	b.Log("a schedule being built:", scrub("#build-place"))
	p.Click("text=Stop watching")
	p.Click("#anneal-open")
	p.Wait(`[data-recorded="true"]`)
	p.Click("text=Last iteration")
	p.WaitText("#anneal .watch-where", "3,000 of 3,000")
	b.Log("the annealing:", scrub("#anneal-place"))
	b.ReportMetric(0, "ns/op")
}
