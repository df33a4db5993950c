// Package undo keeps the earlier versions of something being edited.
package undo

// mostKept bounds memory: a version of the largest table holds 160 kB of its own.
const mostKept = 200

// History holds the versions before the present one, and those that were undone.
type History[T any] struct{ past, future []T }

// Record notes the version that an edit is about to replace.
func (h *History[T]) Record(replaced T) {
	h.past, h.future = append(h.past[max(0, len(h.past)+1-mostKept):], replaced), nil
}

// CanUndo reports whether there is an edit to take back.
func (h *History[T]) CanUndo() bool { return len(h.past) > 0 }

// CanRedo reports whether there is an edit to make again.
func (h *History[T]) CanRedo() bool { return len(h.future) > 0 }

// Undo trades the present version for the one before, if there is one.
func (h *History[T]) Undo(present T) (T, bool) { return trade(present, &h.past, &h.future) }

// Redo trades the present version for the one last undone, if there is one.
func (h *History[T]) Redo(present T) (T, bool) { return trade(present, &h.future, &h.past) }

func trade[T any](present T, from, to *[]T) (T, bool) {
	last := len(*from) - 1
	if last < 0 {
		return present, false
	}
	next := (*from)[last]
	*from, *to = (*from)[:last], append(*to, present)
	return next, true
}
