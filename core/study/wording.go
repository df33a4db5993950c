package study

import (
	"math"
	"strconv"
	"strings"
)

func exact(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

// rounded keeps this many significant digits of a positive number, and never uses an exponent.
func rounded(value float64, digits int) string {
	if value <= 0 {
		return "0"
	}
	return strconv.FormatFloat(value, 'f', max(0, digits-1-int(math.Floor(math.Log10(value)))), 64)
}

func probability(p float64) string {
	switch {
	case p < 0.00001:
		return "< 0.00001"
	case p >= 0.9995:
		return "1"
	}
	return rounded(p, 3)
}

// pIs writes "p = 0.00739" or "p < 0.00001".
func pIs(p float64) string { return strings.Replace("p = "+probability(p), "= <", "<", 1) }

// list writes "a, b and c".
func list(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " and " + items[len(items)-1]
}

func capitalised(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

// midSentence fits a method's title into the middle of a sentence.
func midSentence(title string) string {
	if strings.HasPrefix(title, "SA-HH") {
		return title
	}
	return "the " + strings.ToLower(title[:1]) + title[1:]
}
