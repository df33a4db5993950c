package format

import (
	"fmt"
	"strconv"
	"strings"
)

// quote shows the user's text in a message, cut short and without control characters.
func quote(text string) string {
	return strconv.Quote(shorten(text, 40))
}

func shorten(text string, most int) string {
	count := 0
	for i := range text {
		if count++; count > most {
			return text[:i] + "…"
		}
	}
	return text
}

// listOf joins the first few items for a sentence.
func listOf(items []string) string {
	const shown = 8
	if len(items) > shown {
		return fmt.Sprintf("%s and %d more", strings.Join(items[:shown], ", "), len(items)-shown)
	}
	return strings.Join(items, ", ")
}
