package state

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"flexshop/core/format"
	"flexshop/core/shop"
	"flexshop/core/solve"
)

// The dialogs through which text and schedules come in.
const (
	PasteDialog    = "paste"
	ScheduleDialog = "check-schedule"
)

// Opening is the state of the reading of a user's file.
type Opening struct {
	// Dragging says that a file is being held over the page.
	Dragging bool
	// Problem is the error to show inside the open dialog.
	Problem string

	pending *File
	// A refusal covers the account of the present shop until it is dismissed.
	account, refusal *Account
}

// File is a file or a pasted text, with the user's answers to the questions that it raised.
type File struct {
	Name    string
	Data    []byte
	Answers map[string]string
	// Schedule says that it is meant as a schedule of the present shop.
	Schedule bool
}

// Account tells how a file was read, or which answers it still needs.
type Account struct {
	File *File
	format.Reading
	// Refusal says why the file is not open. It is empty if Reading.Shop came from it.
	Refusal string
	// Expanded says that the questions and the preview are on show even beside a result.
	Expanded bool
	// beside is the shop on screen when the account was made. It ends with that shop.
	beside *shop.Shop
}

// Account returns the account to show with the present shop, or nil.
func (s *State) Account() *Account {
	for _, a := range []*Account{s.Opening.refusal, s.Opening.account} {
		if a != nil && a.beside == s.Shop {
			return a
		}
	}
	return nil
}

// Cautions returns the guesses and the warnings.
func (a *Account) Cautions() []string {
	var cautions []string
	for _, c := range a.Choices {
		if c.Guess != "" {
			cautions = append(cautions, c.Guess)
		}
	}
	return append(cautions, a.Warnings...)
}

// Answering returns the file with one more answer, and without those that it voids.
func (a *Account) Answering(key, value string) *File {
	file := *a.File
	file.Answers = map[string]string{}
	maps.Copy(file.Answers, a.File.Answers)
	if at := slices.IndexFunc(a.Choices, func(c format.Choice) bool { return c.Key == key }); at >= 0 && a.Choices[at].Governs() {
		for _, later := range a.Choices[at:] {
			delete(file.Answers, later.Key)
		}
	}
	file.Answers[key] = value
	return &file
}

// BeginOpening says that a file is on its way, in place of any other.
func (s *State) BeginOpening(file *File) {
	s.Opening.pending, s.Opening.Problem, s.Opening.Dragging = file, "", false
	s.BeginLoading(file.Name)
}

// Awaits says whether news of a file is still wanted: no other file or shop has come since.
func (s *State) Awaits(file *File) bool { return s.Opening.pending == file && s.Loading == file.Name }

// Opened shows the shop that a file held.
func (s *State) Opened(file *File, reading format.Reading) {
	if !s.Awaits(file) {
		return
	}
	if reading.Shop.Name == "" {
		reading.Shop.Name = strings.TrimSuffix(file.Name, path.Ext(file.Name))
	}
	account := s.newAccount(file, reading)
	s.OpenShop(reading.Shop)
	account.beside = s.Shop
	s.Opening.account, s.Opening.refusal, s.Opening.pending = account, nil, nil
	s.ShowView(SolveView)
	size := s.Facts.Size
	s.Announce(fmt.Sprintf("Opened %s. Jobs: %d, machines: %d, operations: %d, warnings: %d.",
		file.Name, size.Jobs, size.Machines, size.Operations, len(s.Account().Cautions())))
}

// newAccount keeps the view that someone answering questions had. To map columns they need it all.
func (s *State) newAccount(file *File, reading format.Reading) *Account {
	before := s.Account()
	unmapped := func(c format.Choice) bool { return c.Value == "" && c.AsksForColumn() }
	expanded := len(file.Answers) > 0 && before != nil && before.Expanded || slices.ContainsFunc(reading.Choices, unmapped)
	return &Account{File: file, Reading: reading, Expanded: expanded, beside: s.Shop}
}

// Refused says why a file is not opened. Shop and result stay. If answers may mend it, they are asked for.
func (s *State) Refused(file *File, refusal *format.Refusal) {
	if !s.Awaits(file) {
		return
	}
	s.EndLoading()
	s.Opening.pending = nil
	message := file.Name + " was not opened. " + Sentence(refusal)
	switch {
	case file.Schedule:
		message = file.Name + ": " + strings.TrimSuffix(refusal.Cause, ".") + "."
	case len(refusal.Choices) > 0 && s.Dialog != PasteDialog || slices.ContainsFunc(refusal.Choices, func(c format.Choice) bool { return c.Value == "" }):
		s.Opening.refusal = s.newAccount(file, format.Reading{Choices: refusal.Choices, Sample: refusal.Sample})
		s.Opening.refusal.Refusal = message
		s.ShowView(SolveView)
		return
	}
	s.Opening.refusal = nil // one error at a time
	if s.Dialog == PasteDialog || s.Dialog == ScheduleDialog {
		s.Opening.Problem = message
		return
	}
	s.Fail(message)
}

// OpenedSchedule shows a schedule that has passed the check against the present shop.
func (s *State) OpenedSchedule(file *File, result *solve.Result) {
	if !s.Awaits(file) {
		return
	}
	s.EndLoading()
	s.Opening.pending = nil
	s.Opening.refusal = nil
	s.ShowResult(result)
	s.ShowView(SolveView)
	s.Notify(fmt.Sprintf("%s is a legal schedule of this shop, with a makespan of %s.",
		file.Name, s.Shop.FormatWithUnit(result.Makespan)))
}

// OpenFileDialog opens [PasteDialog] or [ScheduleDialog], without the error of the last time.
func (s *State) OpenFileDialog(id string) {
	s.Opening.Problem = ""
	s.OpenDialog(id)
}

// ToggleAccount shows or hides the questions and the preview.
func (s *State) ToggleAccount() {
	if a := s.Account(); a != nil {
		a.Expanded = !a.Expanded
	}
}

// DismissAccount puts the account away, and lets go of the file.
func (s *State) DismissAccount() {
	if s.Account() != s.Opening.refusal {
		s.Opening.account = nil
	}
	s.Opening.refusal = nil
}

// HoldFile says whether a file is being held over the page.
func (s *State) HoldFile(held bool) { s.Opening.Dragging = held }
