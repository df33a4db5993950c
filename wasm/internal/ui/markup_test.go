package ui

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestMarkupKeepsTextAsText(t *testing.T) {
	type name string
	const hostile, escaped = `"><b>&'`, `&#34;&gt;&lt;b&gt;&amp;&#39;`
	for _, text := range []any{hostile, name(hostile), errors.New(hostile)} {
		assert.EqualValues(t, `<i title="`+escaped+`">`, Markupf(`<i title="%s">`, text))
	}
	items := EachMarkup([]string{"a", "<"}, func(i int, text string) Markup { return Markupf("<li>%d %s</li>", i, text) })
	assert.EqualValues(t, "<ol><li>0 a</li><li>1 &lt;</li></ol>", Markupf("<ol>%s</ol>", items))
}
