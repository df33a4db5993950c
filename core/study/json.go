package study

import (
	"encoding/json"
	"io"
	"math"
	"slices"
)

// object is a JSON object. The methods' names are keys, so no struct can stand for it.
type object = map[string]any

func (s *Study) writeJSON(w io.Writer) error {
	document := object{
		"version": s.plan.Release, "study": s.plan.Kind, "runs": s.plan.Runs, "first_seed": 1, "last_seed": s.plan.Runs,
		"complete": s.Done() == s.Len(), "verdict": s.Report().Verdict, "quoted_from": Credit,
	}
	keys, methods := s.methodKeys(), []object{}
	for i, m := range s.plan.Methods {
		methods = append(methods, object{"key": keys[i], "method": m.name, "title": m.Title(), "settings": settingsJSON(m)})
	}
	document["methods"] = methods
	instances := mapped(s.subjects, subjectJSON)
	switch s.plan.Kind {
	case Compare:
		s.addComparison(document, instances)
	case Tune:
		for i, t := range s.tunings() {
			instances[i/len(keys)][keys[i%len(keys)]] = s.tuningJSON(t)
		}
	case Rank:
		s.addRankings(document, instances)
	}
	document["instances"] = instances
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(document)
}

// methodKeys gives "psf" and "no_psf", or "psf" and "psf_2" for one method at two settings.
func (s *Study) methodKeys() []string {
	var keys []string
	for _, m := range s.plan.Methods {
		key := identifier(string(m.name))
		if slices.Contains(keys, key) {
			key += "_2"
		}
		keys = append(keys, key)
	}
	return keys
}

func settingsJSON(m Method) object {
	settings := object{}
	for _, f := range m.fields() {
		settings[identifier(f.key)] = f.value()
	}
	return settings
}

func subjectJSON(s subject) object {
	o := object{"name": s.title, "jobs": s.jobs, "machines": s.machines, "complexity": s.complexity()}
	if s.instance.BestKnown > 0 {
		o["instance"], o["best_known"], o["lower_bound"] = s.instance.Name, s.instance.BestKnown, s.instance.LowerBound
	}
	if s.inPaper() {
		paper := object{}
		for v, name := range paperVariants() {
			paper[identifier(string(name))] = object{"mean": s.paper.mean[v], "best": s.paper.best[v], "seconds": s.paper.seconds[v]}
		}
		o["paper"] = paper
	}
	return o
}

// sampleJSON lists a makespan for each seed, null where the run is not done.
func (s *Study) sampleJSON(sample sample) object {
	if sample.n == 0 {
		return object{"runs": 0}
	}
	makespans := make([]any, s.plan.Runs)
	for _, number := range sample.runs {
		_, _, seed := s.locate(number)
		makespans[seed-1] = s.makespan(number)
	}
	return object{
		"runs": sample.n, "mean": sample.mean, "best": sample.best, "worst": sample.worst, "deviation": sample.deviation,
		"seconds": sample.seconds, "makespans": makespans,
	}
}

func (s *Study) addComparison(document object, instances []object) {
	c := s.comparison()
	for i, samples := range c.samples {
		for side, key := range s.methodKeys() {
			instances[i][key] = s.sampleJSON(samples[side])
		}
		instances[i]["t_test"] = testJSON(tTest(samples[0].summary, samples[1].summary))
	}
	document["sign_test"] = object{
		"plus": c.test.plus, "minus": c.test.minus, "ties": c.test.ties, "p_exact": c.test.exact(), "p_normal": c.test.normal(),
	}
}

// testJSON leaves t null when it is infinite, which JSON cannot say.
func testJSON(t, p float64) object {
	if math.IsInf(t, 0) {
		return object{"t": nil, "p": p}
	}
	return object{"t": t, "p": p}
}

func (s *Study) tuningJSON(t tuning) object {
	grid := mapped(t.points, func(point gridPoint) object {
		o := s.sampleJSON(point.sample)
		o["settings"], o["t_test"], o["in_group"] = settingsJSON(point.method), testJSON(point.t, point.p), point.inGroup
		return o
	})
	if !t.started() {
		return object{"grid": grid}
	}
	modes, effects := object{}, object{}
	for _, e := range t.effects {
		key := identifier(e.key)
		levels := mapped(e.levels, func(l level) object {
			at, _ := t.base.With(e.key, l.value)
			return object{"level": settingsJSON(at)[key], "mean": l.mean, "in_group": l.inGroup}
		})
		modes[key], effects[key] = levels[e.mode]["level"], levels
	}
	return object{"grid": grid, "reference": settingsJSON(t.points[0].method), "group": t.groupSize(), "modes": modes, "effects": effects}
}

func (s *Study) addRankings(document object, instances []object) {
	rankings, strong := s.rankings(), object{}
	for side, key := range s.methodKeys() {
		t := tallyRanks(rankings, func(r ranking) float64 { return r.ours[side] })
		strong[key] = object{"count": t.strong, "of": t.of}
		for i, r := range rankings {
			own := s.sampleJSON(r.samples[side])
			if r.ours[side] != none {
				own["rank"] = r.ours[side]
			}
			instances[i][key] = own
		}
	}
	document["top_quarter"] = strong
	for i, r := range rankings {
		paper, quoted := instances[i]["paper"].(object)
		if !quoted {
			continue
		}
		for v, name := range paperVariants() {
			if variant, ok := paper[identifier(string(name))].(object); ok {
				variant["rank"] = r.paper[v]
			}
		}
		published := object{}
		for k, rival := range rivals() {
			if best := r.subject.paper.rivals[k]; best > 0 {
				published[rival.name] = object{"best": best, "rank": r.rivals[k], "below_optimum": r.subject.impossible(best)}
			}
		}
		instances[i]["published"] = published
	}
}
