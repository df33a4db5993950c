package state

import (
	"slices"

	"flexshop/core/solve"
)

// Repeat is a run that repeats a result, to see whether it comes out the same.
type Repeat struct {
	// Verdict is about the result on screen. It is empty until there is one.
	Verdict string
	Same    bool

	original, outcome *solve.Result
	run               *Run
}

// CanRepeat says whether the result on screen came from elsewhere, and has a search to repeat.
func (s *State) CanRepeat() bool {
	r := s.Current()
	if r == nil || r.Request.Method == solve.Hand || r.Request.Method == solve.Imported {
		return false
	}
	return r == s.Share.opened || r == s.Share.Repeat.outcome || s.Repeating()
}

// Repeating says whether the search under way is a repeat.
func (s *State) Repeating() bool { return s.Run != nil && s.Run == s.Share.Repeat.run }

// NoteRepeat says that the search just begun repeats a result.
func (s *State) NoteRepeat(original *solve.Result) {
	s.Share.Repeat = Repeat{original: original, run: s.Run}
}

// Original returns the result that Run again repeats: never one that was itself a repeat.
func (s *State) Original() *solve.Result {
	if s.Result == s.Share.Repeat.outcome {
		return s.Share.Repeat.original
	}
	return s.Result
}

// judgeRepeat compares a repeat that has just ended with its original.
func (s *State) judgeRepeat() {
	repeat := &s.Share.Repeat
	if repeat.run == nil || s.Repeating() {
		if s.Result != repeat.outcome {
			repeat.Verdict = ""
		}
		return
	}
	finished := repeat.run.Heard() && !slices.ContainsFunc(repeat.run.lanes, func(l Lane) bool { return !l.Done })
	repeat.run = nil
	if !finished {
		return
	}
	repeat.outcome, repeat.Same = s.Result, slices.Equal(s.Result.Schedule, repeat.original.Schedule)
	switch {
	case repeat.Same:
		repeat.Verdict = "It came out the same: every operation on the same machine at the same time."
	case s.Result.Stopped:
		repeat.Verdict = "It was stopped before the end, so it cannot be compared. Back returns to the original."
	default:
		repeat.Verdict = "It came out differently: makespan " + s.Shop.FormatTime(s.Result.Makespan) + " now, " +
			s.Shop.FormatTime(repeat.original.Makespan) + " before. The original may be from another version of Flexshop. Back returns to it."
	}
}
