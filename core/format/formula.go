package format

import "strings"

// GuardCell keeps a spreadsheet from running a text as a formula, with the customary apostrophe.
func GuardCell(text string) string {
	if looksLikeFormula(text) {
		return "'" + text
	}
	return text
}

// UnguardCell undoes [GuardCell].
func UnguardCell(cell string) string {
	if strings.HasPrefix(cell, "'") && looksLikeFormula(cell) {
		return cell[1:]
	}
	return cell
}

func looksLikeFormula(text string) bool {
	text = strings.TrimLeft(text, "' \t\r\n")
	return text != "" && strings.IndexByte("=+-@", text[0]) >= 0
}
