package state

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"time"

	"flexshop/core/anneal"
	"flexshop/core/dispatch"
	"flexshop/core/solve"
)

// BestPair is the one choice of method that is not a [solve.Method] of its own.
const BestPair solve.Method = "best"

// Setting names one of the form's numbers.
type Setting int

// The form's numbers.
const (
	Seed Setting = iota
	Evaluations
	Temperature
	Cooling
	K
	MaxBlocks
	settingCount
)

// Form is the choice of method and settings, as typed.
type Form struct {
	Method solve.Method
	Pair   dispatch.Pair
	Text   [settingCount]string
	RawNJT bool
	// ImproveFor is the time given to the improvement stage.
	ImproveFor time.Duration
}

func newForm() Form {
	form := Form{ImproveFor: time.Second}
	form.fill(solve.Defaults())
	return form
}

func (f *Form) fill(r solve.Request) {
	switch r.Method {
	case solve.PSF, solve.NoPSF, solve.Tabu:
		// After Improve further, Solve still means the method that came before.
		if r.From != nil {
			f.fill(r.From.Request)
			return
		}
		f.Method = r.Method
		f.Text[Seed] = strconv.FormatUint(r.Seed, 10)
		f.fillSettings(r.Anneal)
	case solve.Rule:
		f.Method = BestPair
		if pair, err := dispatch.ParsePair(r.Rule); err == nil {
			f.Method, f.Pair = solve.Rule, pair
		}
	default:
		// A schedule made by hand, or by a given scheme, says nothing about what to run next.
	}
}

func (f *Form) fillSettings(a anneal.Settings) {
	number := func(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }
	f.Text[Evaluations], f.Text[MaxBlocks] = strconv.Itoa(a.Evaluations), strconv.Itoa(a.MaxBlocks)
	f.Text[Temperature], f.Text[Cooling], f.Text[K] = number(a.Temperature), number(a.Cooling), number(a.K)
	f.RawNJT = a.RawNJT
}

// Anneals says whether the chosen method runs SA-HH, and so has a seed and settings.
func (f Form) Anneals() bool { return f.Method != solve.Rule && f.Method != BestPair }

// Uses says whether the chosen method reads a setting.
func (f Form) Uses(setting Setting) bool {
	return f.Anneals() && (setting != MaxBlocks || f.Method != solve.NoPSF)
}

// Tuned says whether any setting differs from the paper's.
func (f Form) Tuned() bool {
	paper := f
	paper.fillSettings(anneal.Defaults())
	return f != paper
}

// Problem says what is wrong with one setting as typed, or returns "".
func (f Form) Problem(setting Setting) string {
	request := solve.Defaults()
	if err := f.read(setting, &request); err != nil {
		return Sentence(err)
	}
	return ""
}

// chosen returns the request for the chosen method, with the default settings.
func (f Form) chosen() solve.Request {
	request := solve.Defaults()
	request.Method = f.Method
	switch f.Method {
	case BestPair:
		request.Method = solve.Rule
	case solve.Rule:
		request.Rule = f.Pair.String()
	default:
	}
	return request
}

// Request returns what the form asks for, or its first problem.
func (f Form) Request() (solve.Request, error) {
	request := f.chosen()
	if f.Method == solve.Tabu {
		request.Time = f.ImproveFor
	}
	request.Anneal.RawNJT = f.RawNJT && f.Uses(MaxBlocks)
	for setting := range settingCount {
		if err := f.read(setting, &request); err != nil {
			return request, err
		}
	}
	return request, nil
}

// Settings returns everything in the form, whatever the method. A setting that is typed wrongly
// is left at its default.
func (f Form) Settings() solve.Request {
	request := f.chosen()
	request.Time, request.Anneal.RawNJT = f.ImproveFor, f.RawNJT
	f.Method = solve.PSF
	for setting := range settingCount {
		if next := request; f.read(setting, &next) == nil {
			request = next
		}
	}
	return request
}

func (f Form) read(setting Setting, r *solve.Request) (err error) {
	if !f.Uses(setting) {
		return nil
	}
	text := strings.TrimSpace(f.Text[setting])
	whole := func(name string, into *int) {
		if *into, err = strconv.Atoi(text); err != nil {
			err = fmt.Errorf("%s must be a whole number, such as 20", name)
		}
	}
	decimal := func(name string, into *float64) {
		if *into, err = strconv.ParseFloat(text, 64); err != nil {
			err = fmt.Errorf("%s must be a number, with a point for decimals, such as 0.5", name)
		}
	}
	switch setting {
	case Evaluations:
		whole("the number of evaluations", &r.Anneal.Evaluations)
	case MaxBlocks:
		whole("the most blocks", &r.Anneal.MaxBlocks)
	case Temperature:
		decimal("the temperature", &r.Anneal.Temperature)
	case Cooling:
		decimal("the cooling rate", &r.Anneal.Cooling)
	case K:
		decimal("the constant k", &r.Anneal.K)
	default:
		if r.Seed, err = strconv.ParseUint(text, 10, 64); err != nil {
			err = errors.New("the seed must be a whole number, 0 or more")
		}
	}
	if err != nil {
		return err
	}
	return r.Anneal.Validate()
}

// FillForm sets the form to a request, such as the one in a link.
func (s *State) FillForm(request solve.Request) { s.Form.fill(request) }

// fillFormFrom undoes [Form.Settings].
func (s *State) fillFormFrom(request solve.Request) {
	annealing := request
	annealing.Method = solve.PSF
	s.FillForm(annealing)
	s.FillForm(request)
	s.ChooseImproveFor(min(request.Time, longestImprovement))
}

// longestImprovement is the most that the form offers, so a link cannot hide a longer time behind a click.
const longestImprovement = 5 * time.Minute

// ChooseMethod picks the method.
func (s *State) ChooseMethod(method solve.Method) { s.Form.Method = method }

// ChoosePair picks one pair of rules as the method.
func (s *State) ChoosePair(pair dispatch.Pair) { s.Form.Method, s.Form.Pair = solve.Rule, pair }

// TypeSetting takes a setting as typed, right or wrong.
func (s *State) TypeSetting(setting Setting, text string) { s.Form.Text[setting] = text }

// ShuffleSeed draws another seed.
func (s *State) ShuffleSeed() { s.Form.Text[Seed] = randomSeed() }

// randomSeed is short enough to read out to a class.
func randomSeed() string { return strconv.Itoa(1 + rand.IntN(9999)) } //nolint:gosec // not a secret

// UseRawNJT picks the feature NJT as the paper prints it, or scaled.
func (s *State) UseRawNJT(raw bool) { s.Form.RawNJT = raw }

// ChooseImproveFor picks the time for the improvement stage.
func (s *State) ChooseImproveFor(budget time.Duration) { s.Form.ImproveFor = budget }

// ResetSettings goes back to the paper's settings.
func (s *State) ResetSettings() { s.Form.fillSettings(anneal.Defaults()) }
