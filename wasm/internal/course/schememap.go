package course

import (
	"math"

	"flexshop/core/dispatch"
)

// The two features that the map of a scheme shows, by their place in [dispatch.Features].
const (
	acrossFeature = 2 // PC_OPS
	upFeature     = 1 // PC_JOBS
)

// Point is a place on the map, from 0 to 1 each way.
type Point struct{ X, Y float64 }

// PointOf returns where a block, or a state of the shop, lies on the map.
func PointOf(features dispatch.Features) Point {
	return Point{features[acrossFeature], features[upFeature]}
}

// MapScheme returns the scheme that the map starts with. Its blocks agree on the five features
// that are not shown, so the nearest on the map is the nearest in all seven dimensions.
func MapScheme() dispatch.Scheme {
	block := func(x, y float64, pair string) dispatch.Block {
		b := dispatch.Block{Features: dispatch.Features{0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5}, Pair: Pair(pair)}
		b.Features[acrossFeature], b.Features[upFeature] = x, y
		return b
	}
	return dispatch.Scheme{Blocks: []dispatch.Block{block(0.15, 0.1, "EFT/MWKR"), block(0.55, 0.15, "LL/LWKR"), block(0.85, 0.6, "EFT/SPT")}}
}

// MoveBlock returns the scheme with one block at another place, kept on the map.
func MoveBlock(scheme dispatch.Scheme, block int, to Point) dispatch.Scheme {
	snap := func(value float64) float64 { return math.Round(100*max(0, min(1, value))) / 100 }
	moved := scheme.Clone()
	features := &moved.Blocks[block].Features
	features[acrossFeature], features[upFeature] = snap(to.X), snap(to.Y)
	return moved
}

// Region returns the corners of the part of the map that a block rules.
func Region(scheme dispatch.Scheme, block int) []Point {
	region := []Point{{0, 0}, {1, 0}, {1, 1}, {0, 1}}
	own := PointOf(scheme.Blocks[block].Features)
	for i, b := range scheme.Blocks {
		other := PointOf(b.Features)
		if other == own && i < block {
			return nil // the first of two equal blocks wins
		}
		region = nearerPart(region, own, other)
	}
	return region
}

// nearerPart cuts off the part of a convex polygon that is nearer to other than to own.
func nearerPart(polygon []Point, own, other Point) (part []Point) {
	square := func(a, b Point) float64 { return (a.X-b.X)*(a.X-b.X) + (a.Y-b.Y)*(a.Y-b.Y) }
	lead := func(p Point) float64 { return square(p, other) - square(p, own) }
	for i, from := range polygon {
		to := polygon[(i+1)%len(polygon)]
		if lead(from) >= 0 {
			part = append(part, from)
		}
		if lead(from)*lead(to) < 0 {
			share := lead(from) / (lead(from) - lead(to))
			part = append(part, Point{from.X + share*(to.X-from.X), from.Y + share*(to.Y-from.Y)})
		}
	}
	return part
}
