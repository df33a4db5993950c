package archive

import (
	"flexshop/core/solve"
	"flexshop/wasm/internal/varint"
)

// course is how one stage of a search went.
type course struct {
	Seconds float64 `json:"seconds"`
	// History holds each point as four varints: its differences from the point before.
	History []byte `json:"history"`
}

func coursesOf(result *solve.Result) []course {
	var courses []course
	for stage := result; stage != nil; stage = stage.Request.From {
		c := course{Seconds: stage.Seconds}
		var before solve.Point
		for _, p := range stage.History {
			c.History = varint.AppendRow(c.History, p.Count-before.Count, p.Trial-before.Trial, p.Current-before.Current, p.Best-before.Best)
			before = p
		}
		courses = append(courses, c)
	}
	return courses
}

func restoreCourses(result *solve.Result, courses []course) {
	for stage := result; stage != nil && len(courses) > 0; stage, courses = stage.Request.From, courses[1:] {
		stage.Seconds, stage.History = courses[0].Seconds, courses[0].points()
	}
}

// points only feeds a plot, so a damaged history is left out.
func (c course) points() []solve.Point {
	var p solve.Point
	points, _ := varint.Rows(c.History, 4, func(change []int64) solve.Point {
		p = solve.Point{Count: p.Count + change[0], Trial: p.Trial + change[1], Current: p.Current + change[2], Best: p.Best + change[3]}
		return p
	})
	return points
}
