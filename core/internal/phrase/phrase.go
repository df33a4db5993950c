// Package phrase words the small parts of messages and reports.
package phrase

import (
	"strconv"
	"strings"
	"unicode"
)

// Count returns "1 job" or "3 jobs".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// OneLine keeps a user's name from breaking a row or steering a terminal.
func OneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
