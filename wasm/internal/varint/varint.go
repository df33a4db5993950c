// Package varint packs rows of numbers tightly, for worker messages and storage.
package varint

import "encoding/binary"

// AppendRow adds a row to data.
func AppendRow(data []byte, row ...int64) []byte {
	for _, n := range row {
		data = binary.AppendVarint(data, n)
	}
	return data
}

// Rows builds an item from each row of the given width. Damaged data gives none, and false.
func Rows[T any](data []byte, width int, build func(row []int64) T) (items []T, whole bool) {
	row := make([]int64, width)
	for len(data) > 0 {
		for i := range row {
			n, size := binary.Varint(data)
			if size <= 0 {
				return nil, false
			}
			row[i], data = n, data[size:]
		}
		items = append(items, build(row))
	}
	return items, true
}
