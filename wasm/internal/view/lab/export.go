package lab

import (
	"bytes"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"flexshop/core/study"
	"flexshop/wasm/internal/browser"
	"flexshop/wasm/internal/page"
	"flexshop/wasm/internal/ui"
)

// Exportable says whether the study on screen has begun.
func Exportable(p *page.Page) bool {
	e := p.State.Lab.Shown()
	return e != nil && e.Study != nil
}

// ExportItems fills the Export menu while the Lab is on screen.
func ExportItems(p *page.Page) []app.UI {
	if !Exportable(p) {
		return []app.UI{ui.MenuHeading("Run a study, and its results can be exported here.")}
	}
	document := func(label, remark, format, extension, mime string) app.UI {
		return ui.MenuItem(label, remark, func() {
			e, tab := p.State.Lab.Shown(), p.State.Lab.Tab()
			var b bytes.Buffer
			if err := e.As(tab).Write(&b, format); err != nil {
				p.Fail(err)
				return
			}
			browser.Download("study-"+string(tab)+"."+extension, mime, b.Bytes())
		})
	}
	return []app.UI{
		ui.MenuHeading("This study"),
		document("Runs as CSV", "a row for each", "csv", "csv", "text/csv"),
		document("Report as Markdown", "", "markdown", "md", "text/markdown"),
		document("Report as LaTeX", "", "latex", "tex", "application/x-tex"),
		document("Results as JSON", "for scripts", "json", "json", "application/json"),
		ui.MenuHeading("Each plot has its own SVG button."),
	}
}

func plotDownload(report *study.Report, plot study.Plot) app.UI {
	save := func() { browser.Download("study-"+plot.Name+".svg", "image/svg+xml", []byte(report.SVG(plot))) }
	return ui.ButtonWithIcon(ui.IconDownload, "SVG", save).Class("quiet small").Aria("label", "SVG of the plot: "+plot.Title)
}
