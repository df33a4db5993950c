package course

import (
	"flexshop/core/dispatch"
	"flexshop/core/library"
)

// CarryOver uses a scheme on every example, and returns for each aboveBestPair.
func CarryOver(scheme dispatch.Scheme) (above []float64) {
	for _, example := range library.Examples() {
		above = append(above, aboveBestPair(example.ID, dispatch.NewEvaluator(Shop(example.ID)).Try(scheme)))
	}
	return above
}
