package shop_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"flexshop/core/internal/shoptest"
	"flexshop/core/shop"
)

func TestSizeAndNames(t *testing.T) {
	s := shoptest.Worked()
	assert.Equal(t, shop.Size{Jobs: 3, Machines: 3, Operations: 8, Options: 14}, s.Size())
	assert.EqualValues(t, 20, s.MinWork())
	assert.Equal(t, "J2, step 1", s.OperationName(1, 0))
	assert.Equal(t, "M3", s.MachineName(2))

	named := s.Clone()
	named.Jobs[1].Name, named.Jobs[1].Operations[0].Name, named.Machines[2] = "Hinge", "Cut", "Saw"
	named.Jobs[0].Operations[0].Options[0].Time = 99
	assert.Equal(t, "Hinge, step 1 (Cut)", named.OperationName(1, 0))
	assert.Equal(t, "Saw", named.MachineName(2))
	assert.Equal(t, shoptest.Worked(), s, "editing a clone leaves the original alone")
}

func TestNamesPartEqualShopsButNotTheSameProblem(t *testing.T) {
	s := shoptest.Worked()
	assert.True(t, s.Equal(s.Clone()))
	for _, c := range []struct {
		change      func(*shop.Shop)
		sameProblem bool
	}{
		{func(s *shop.Shop) { s.Name = "A" }, true},
		{func(s *shop.Shop) { s.Unit = "h" }, true},
		{func(s *shop.Shop) { s.Machines[2] = "A" }, true},
		{func(s *shop.Shop) { s.Jobs[2].Name = "A" }, true},
		{func(s *shop.Shop) { s.Jobs[2].Operations[2].Name = "A" }, true},
		{func(s *shop.Shop) { s.Decimals = 1 }, false},
		{func(s *shop.Shop) { s.Machines = append(s.Machines, "") }, false},
		{func(s *shop.Shop) { s.Jobs[2].Operations[2].Options[1].Time++ }, false},
	} {
		other := s.Clone()
		c.change(other)
		assert.False(t, s.Equal(other), other)
		assert.Equal(t, c.sameProblem, s.SameProblem(other), other)
	}
}

func TestValidateNamesTheFault(t *testing.T) {
	require.NoError(t, shoptest.Worked().Validate())
	for want, damage := range map[string]func(*shop.Shop){
		"the shop has no jobs":                 func(s *shop.Shop) { s.Jobs = nil },
		"J2 has no operations":                 func(s *shop.Shop) { s.Jobs[1].Operations = nil },
		"J1, step 2 has no machine":            func(s *shop.Shop) { s.Jobs[0].Operations[1].Options = nil },
		"names machine 3, but the shop has 2":  func(s *shop.Shop) { s.Machines = s.Machines[:2] },
		"J1, step 1 lists M1 twice":            func(s *shop.Shop) { s.Jobs[0].Operations[0].Options[1].Machine = 0 },
		"negative time on M2":                  func(s *shop.Shop) { s.Jobs[0].Operations[0].Options[1].Time = -1 },
		"the limit is 1000000000":              func(s *shop.Shop) { s.Jobs[0].Operations[0].Options[1].Time = shop.MaxTime + 1 },
		"1001 machines, but the limit is 1000": func(s *shop.Shop) { s.Machines = make([]string, 1001) },
		"4 decimals":                           func(s *shop.Shop) { s.Decimals = 4 },
	} {
		s := shoptest.Worked()
		damage(s)
		assert.ErrorContains(t, s.Validate(), want)
	}
}

func TestTimesAreExact(t *testing.T) {
	fine := &shop.Shop{Decimals: shop.MaxDecimals}
	for text, want := range map[string]int64{"4": 4000, "4.25": 4250, ".5": 500, "0.001": 1, "21.00000": 21000, "0": 0, "7.": 7000} {
		got, err := shop.ParseTime(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, got, text)
	}
	for text, want := range map[string]string{
		"": "not a number", ".": "not a number", "1e3": "not a number", "1.2.3": "not a number", "1x2": "not a number",
		"-3": "negative", "0.0001": "more than 3 decimals", "99999999999999999999": "above the limit",
	} {
		_, err := shop.ParseTime(text)
		assert.ErrorContains(t, err, want, text)
	}
	assert.Equal(t, "100", fine.FormatTime(100_000))
	assert.Equal(t, "-0.05", fine.FormatTime(-50))
	rapid.Check(t, func(t *rapid.T) {
		ticks := rapid.Int64Range(0, 1<<50).Draw(t, "ticks")
		back, err := shop.ParseTime(fine.FormatTime(ticks))
		require.NoError(t, err)
		require.Equal(t, ticks, back)
	})
}

func TestTrimDecimalsKeepsWhatIsNeeded(t *testing.T) {
	s := &shop.Shop{Decimals: 3, Machines: []string{"", ""}, Jobs: []shop.Job{
		{Operations: []shop.Operation{{Options: []shop.Option{{Time: 3000}, {Machine: 1, Time: 4250}}}}},
	}}
	s.TrimDecimals()
	assert.Equal(t, 2, s.Decimals)
	assert.Equal(t, []shop.Option{{Time: 300}, {Machine: 1, Time: 425}}, s.Jobs[0].Operations[0].Options)
}
