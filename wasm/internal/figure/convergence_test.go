package figure

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"flexshop/core/chart"
)

func TestAThinnedPlotKeepsItsEndsAndEveryNewBest(t *testing.T) {
	var points, wanted []chart.Point
	for count := range int64(20_000) {
		point := chart.Point{Count: count, Best: 500 - count/777}
		points = append(points, point)
		if count%777 == 0 || count == 19_999 {
			wanted = append(wanted, point)
		}
	}
	kept := thinned(slices.Clone(points))
	assert.Subset(t, kept, wanted)
	assert.LessOrEqual(t, len(kept), 1000+len(wanted))
	assert.Equal(t, points[:1000], thinned(slices.Clone(points[:1000])))
}
