package format

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"flexshop/core/internal/phrase"
	"flexshop/core/shop"
)

// stripComments blanks the comments of MiniZinc, OPL and Python, and keeps the lines where they are.
func stripComments(text string) string {
	data := []byte(text)
	for i := 0; i < len(data); i++ {
		end := "\n"
		switch c := data[i]; {
		case c == '"':
			for i++; i < len(data) && data[i] != '"' && data[i] != '\n'; i++ {
				if data[i] == '\\' {
					i++
				}
			}
			continue
		case strings.HasPrefix(text[i:], "/*"):
			end = "*/"
		case c != '%' && c != '#' && !strings.HasPrefix(text[i:], "//"):
			continue
		}
		comment, _, _ := strings.Cut(text[i:], end)
		for stop := min(len(data), i+len(comment)+len(end)); i < stop; i++ {
			if data[i] != '\n' {
				data[i] = ' '
			}
		}
		i--
	}
	return string(data)
}

func isBalanced(text string) bool {
	for _, pair := range []string{"[]", "{}", "()"} {
		if strings.Count(text, pair[:1]) != strings.Count(text, pair[1:]) {
			return false
		}
	}
	return true
}

// cutAssignment takes "name =" off the start of a text.
func cutAssignment(text string) (name, rest string, ok bool) {
	name, rest, ok = strings.Cut(text, "=")
	if colon := strings.LastIndex(name, ":"); colon >= 0 && len(name) < 80 && strings.Contains(name[:colon], "int") {
		name = name[colon+1:] // the type, as in a model
	}
	name = strings.TrimSpace(name)
	return name, strings.TrimSpace(rest), ok && name != "" && !isDigit(name[0]) &&
		!strings.ContainsFunc(name, func(c rune) bool { return c != '_' && !unicode.IsLetter(c) && !unicode.IsDigit(c) })
}

func hasAssignments(text string) bool {
	name, _, ok := cutAssignment(stripComments(text[:min(len(text), sampleSize)]))
	return ok && !strings.EqualFold(name, "sep")
}

// readAssignments reads MiniZinc data, and so the like in OPL or Python: names with their values.
func (r *reader) readAssignments(text string) (*shop.Shop, error) {
	r.Kind = "MiniZinc data"
	text = stripComments(text)
	if !strings.Contains(text, ";") {
		r.Kind = "Python data"
	}
	d := r.newDocument()
	var fields []field
	for rest := text; ; {
		if rest = strings.TrimLeft(rest, " \t\n;"); rest == "" {
			break
		}
		l := func() line { return line{number: 1 + strings.Count(text[:len(text)-len(rest)], "\n")} }
		name, after, ok := cutAssignment(rest)
		if !ok || len(fields) == maxFields {
			return nil, l().errorf("%s is no assignment such as n = 6;", quote(strings.TrimSpace(rest)))
		}
		value, _ := cutLiteral(after)
		if at := strings.IndexByte(string(value), ';'); at >= 0 && !value.isQuoted() {
			value = value[:at]
		}
		if value == "" || !isBalanced(string(value)) {
			return nil, l().errorf("the value of %s is cut off, or lacks a bracket", name)
		}
		if slices.ContainsFunc(fields, func(f field) bool { return f.text == name }) {
			return nil, l().errorf("%s is given twice; keep one", name)
		}
		fields = append(fields, field{title: d.title(name), value: value})
		rest = text[len(text)-len(rest):][strings.Index(rest, "=")+1:]
		rest = strings.TrimLeftFunc(rest, unicode.IsSpace)[len(value):]
	}
	jobs := takeCount(slices.Clone(fields), jobRole)
	for i, f := range fields {
		var err error
		if fields[i].value, err = asNestedLists(f.value, jobs); err != nil {
			return nil, fmt.Errorf("%s %w", f.text, err)
		}
	}
	return d.read(fields)
}

// asNestedLists rewrites MiniZinc's [| 1, 2 | 3, 4 |] and array2d(jobs, tasks, [1, 2, 3, 4]).
func asNestedLists(value literal, jobs int) (literal, error) {
	text := string(value)
	if strings.HasPrefix(text, "[|") {
		return literal("[[" + strings.ReplaceAll(strings.Trim(text[1:len(text)-1], "| \t\n"), "|", "],[") + "]]"), nil
	}
	open := strings.IndexByte(text, '(')
	if !strings.HasPrefix(text, "array") || open < 0 {
		return value, nil
	}
	arguments := value[open:].items(4)
	if len(arguments) < 2 {
		return "", errors.New("lacks its list of values")
	}
	items := arguments[len(arguments)-1].items(shop.MaxOptions)
	if len(items) > shop.MaxOptions {
		return "", fmt.Errorf("has more values than the limit of %d options", shop.MaxOptions)
	}
	sizes := make([]int, len(arguments)-1)
	for i := range sizes {
		from, to, _ := strings.Cut(string(arguments[i]), "..")
		first, _ := wholeNumber(from)
		if last, ok := wholeNumber(to); ok {
			sizes[i] = last - first + 1
		} else if i == 0 {
			sizes[i] = jobs
		}
	}
	var out strings.Builder
	if !writeNested(&out, items, sizes) {
		return "", fmt.Errorf("has %s, which do not fill its rows; the file is damaged, or does not say how many jobs it has", phrase.Count(len(items), "value"))
	}
	return literal(out.String()), nil
}

// writeNested deals items out into lists of the given sizes. The last size may be 0 for unknown.
func writeNested(out *strings.Builder, items []literal, sizes []int) bool {
	out.WriteByte('[')
	defer out.WriteByte(']')
	if len(sizes) == 1 {
		for _, item := range items {
			out.WriteString(string(item) + ",")
		}
		return sizes[0] == 0 || sizes[0] == len(items)
	}
	if sizes[0] <= 0 || len(items) == 0 || len(items)%sizes[0] != 0 {
		return false
	}
	for row := range slices.Chunk(items, len(items)/sizes[0]) {
		if !writeNested(out, row, sizes[1:]) {
			return false
		}
	}
	return true
}
