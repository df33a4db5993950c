package opening

import (
	"errors"
	"fmt"

	"flexshop/core/shop"
	"flexshop/core/solve"
	"flexshop/wasm/internal/browser"
	"flexshop/wasm/internal/intake"
	"flexshop/wasm/internal/page"
	"flexshop/wasm/internal/pool"
	"flexshop/wasm/internal/task"
)

// WorkbookType is the media type of a workbook.
const WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

func sheetsError(err error) error {
	if errors.Is(err, pool.ErrWorkerDied) {
		return errors.New("the part of Flexshop that handles workbooks could not be loaded, or ran out of memory; check the connection and try again, or use CSV")
	}
	return err
}

// Workbook writes a schedule, with the name of the method that made it, or the shop if the
// schedule is nil. It calls done later.
func Workbook(p *page.Page, s *shop.Shop, schedule shop.Schedule, method string, done func(data []byte, err error)) {
	in := task.Input[intake.Workbook]{Shop: s, Args: intake.Workbook{Method: method}}
	if schedule != nil {
		in.Args.Schedule.Result = &solve.Result{Schedule: schedule}
	}
	pool.Submit(p.Sheets, task.Kind[intake.Workbook, []byte]{Name: intake.WriteTask}, in, func(u pool.Update[[]byte]) {
		done(u.Report, sheetsError(u.Err))
	})
}

func downloadTemplate(p *page.Page) {
	Workbook(p, nil, nil, "", func(data []byte, err error) {
		if err != nil {
			p.Fail(fmt.Errorf("the template was not made: %w", err))
			return
		}
		browser.Download("flexshop-template.xlsx", WorkbookType, data)
	})
}
