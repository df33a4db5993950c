package state

import (
	"strings"

	"flexshop/core/format"
	"flexshop/core/shop"
	"flexshop/wasm/internal/state/draft"
)

// EditorDialog is the ID of the editor's dialog.
const EditorDialog = "editor"

// Editor is the state of the shop being edited. The table becomes the shop when the editor
// closes, if it has no mistakes. Until then it is unfinished, and is kept whatever else happens.
type Editor struct {
	// Draft is nil until the editor first opens.
	Draft *draft.Editor
	// Notes and Error are the news of the last action.
	Notes []string
	Error string
	Tables

	// beside is the shop that was on screen when the draft began or was last applied.
	beside *shop.Shop
	// separate says that the draft is a shop of its own, and no edit of that one.
	separate bool
	// settled is the draft's revision at that time.
	settled int
	pasting pasting
}

// pasting is a text that waits to be pasted, and where.
type pasting struct {
	text     string
	revision int
	at       draft.Cell
}

// Unfinished says whether the table holds work that no shop has yet.
func (e *Editor) Unfinished() bool {
	return e.Draft != nil && e.Draft.Revision() != e.settled && e.Draft.End().Row > 0
}

// Separate says that the table is a new shop, and no edit of the one on screen.
func (e *Editor) Separate() bool { return e.separate }

// OpenEditor edits the present shop, or goes on with the unfinished table begun beside it.
func (s *State) OpenEditor() {
	e := &s.Editor
	if e.beside != s.Shop || !e.Unfinished() && (e.separate || e.Draft.Revision() != e.settled) {
		s.beginDraft(draft.New(s.Shop), false)
	}
	e.Notes, e.Error = nil, ""
	s.OpenDialog(EditorDialog)
}

// NewShop opens the editor on an empty table.
func (s *State) NewShop() {
	s.beginDraft(draft.New(nil), true)
	s.OpenDialog(EditorDialog)
}

func (s *State) beginDraft(d *draft.Editor, separate bool) {
	s.Editor.setDraftAside()
	s.Editor = Editor{Draft: d, Tables: s.Editor.Tables, beside: s.Shop, separate: separate, settled: d.Revision()}
}

// Edit changes the table, or says why not.
func (s *State) Edit(edit func(*draft.Editor) error) {
	s.Editor.Notes, s.Editor.Error = nil, ""
	if err := edit(s.Editor.Draft); err != nil {
		s.Editor.Error = Sentence(err)
	}
}

// PasteCells pastes into the table, and says what was done and guessed.
func (s *State) PasteCells(text string) {
	s.paste(func(d *draft.Editor) ([]string, error) { return d.Paste(text) })
}

// BeginPasting says that a long text is being read by a worker.
func (s *State) BeginPasting(text string) {
	e := &s.Editor
	e.Notes, e.Error = []string{"Pasting…"}, ""
	e.pasting = pasting{text, e.Draft.Revision(), e.Draft.Cursor()}
}

// EndPasting pastes the text that was read, unless the user has gone on meanwhile.
func (s *State) EndPasting(text string, reading *format.Reading, err error) {
	e := &s.Editor
	begun := e.pasting
	if begun.text != text {
		return
	}
	e.pasting = pasting{}
	if s.Dialog != EditorDialog || begun.revision != e.Draft.Revision() {
		e.Notes, e.Error = nil, "Nothing was pasted, because the table changed meanwhile. Paste again."
		return
	}
	if e.Draft.Cursor() != begun.at {
		e.Draft.MoveTo(begun.at, false)
	}
	s.paste(func(d *draft.Editor) ([]string, error) {
		return d.PasteWith(text, func() (*format.Reading, error) { return reading, err })
	})
}

func (s *State) paste(paste func(*draft.Editor) (notes []string, err error)) {
	s.Edit(func(d *draft.Editor) error {
		notes, err := paste(d)
		for _, note := range notes {
			s.Editor.Notes = append(s.Editor.Notes, strings.TrimSuffix(note, ".")+".")
		}
		return err
	})
}

// ApplyEdits makes the table the shop and closes the editor. If the table is no shop yet, the
// editor stays open with its cursor on the first mistake.
func (s *State) ApplyEdits() {
	e := &s.Editor
	edited, err := e.Draft.Shop()
	if err != nil {
		e.Draft.FirstProblem()
		e.Notes, e.Error = nil, "Not ready yet. "+Sentence(err)
		return
	}
	switch {
	case e.separate || e.beside != s.Shop:
		s.OpenShop(edited)
	case e.Draft.Revision() == e.settled || edited.Equal(s.Shop):
	case s.Result != nil && edited.SameProblem(s.ResultShop):
		s.EditShop(edited)
		s.ShowResult(s.Result)
	default:
		s.EditShop(edited)
	}
	e.beside, e.separate, e.settled = s.Shop, false, e.Draft.Revision()
	s.CloseDialog()
}

// LeaveEditor closes the editor whatever the table holds. One with mistakes waits for later.
func (s *State) LeaveEditor() {
	if s.Dialog != EditorDialog {
		return
	}
	if s.ApplyEdits(); s.Dialog == EditorDialog && s.Editor.Unfinished() {
		s.Notify("Your table is kept, but it is not in use yet because it has something to mend. Press Edit to go on with it.")
	}
	s.CloseDialog()
}

// DiscardEdits closes the editor and leaves the shop as it was. Undo there brings the edits back.
func (s *State) DiscardEdits() {
	e := &s.Editor
	e.Draft.Replace(s.Shop)
	e.beside, e.separate, e.settled = s.Shop, false, e.Draft.Revision()
	s.CloseDialog()
}
