package study

import (
	"fmt"

	"flexshop/core/internal/phrase"
)

// verdict rests on the sign test over the shops.
func (c comparison) verdict() (verdict string, evidence []string) {
	t := c.test
	shops := t.plus + t.minus + t.ties
	if shops == 0 {
		return "", nil
	}
	ahead, behind := c.methods[0].Title(), c.methods[1].Title()
	wins, losses := t.plus, t.minus
	if wins < losses {
		ahead, behind, wins, losses = behind, ahead, losses, wins
	}
	switch {
	case wins == 0:
		verdict = "No difference shows: the two methods have the same mean makespan on every shop."
	case t.exact() < significance:
		verdict = fmt.Sprintf("%s does better than %s, on too many shops for it to be luck.", ahead, midSentence(behind))
	case wins == losses:
		verdict = "Neither method is ahead: each does better on as many shops as the other."
	default:
		verdict = fmt.Sprintf("%s is ahead of %s, but not on enough shops to rule out luck.", ahead, midSentence(behind))
	}
	evidence = []string{
		fmt.Sprintf("%s has the lower mean makespan on %d of %s, the higher on %d and the same on %d.",
			ahead, wins, phrase.Count(shops, "shop"), losses, t.ties),
		fmt.Sprintf("Sign test: %s exactly, and %s by normal approximation. p is the chance that two equally good methods "+
			"split the shops at least this unevenly; if the exact p is below %v, the difference counts as real.", pIs(t.exact()), pIs(t.normal()), significance),
	}
	if (signTest{plus: wins + losses}).exact() >= significance {
		evidence = append(evidence, "The sign test needs at least 6 shops without a tie before it can find any difference. "+
			"The last table has a t-test for each shop on its own.")
	}
	if paper := paperSignTest(); c.anyInPaper() && len(c.quotedVariants()) == 2 {
		evidence = append(evidence, fmt.Sprintf("In the paper, features are ahead on %d of 16 shops, behind on %d and level on %d: "+
			"%s by normal approximation, which is %s exactly.", paper.plus, paper.minus, paper.ties, pIs(paper.normal()), probability(paper.exact())))
	}
	return verdict, evidence
}

// verdictOnOneShop rests on the t-test, since one sign tells nothing.
func (c comparison) verdictOnOneShop() (verdict string, evidence []string) {
	subject, a, b := c.subjects[0], c.samples[0][0], c.samples[0][1]
	if a.n == 0 || b.n == 0 {
		return "", nil
	}
	ahead, behind := c.methods[0].Title(), c.methods[1].Title()
	if b.mean < a.mean {
		a, b, ahead, behind = b, a, behind, ahead
	}
	tested := min(a.n, b.n) > 1
	_, p := tTest(a.summary, b.summary)
	switch {
	case a.mean == b.mean:
		verdict = fmt.Sprintf("No difference shows: the two methods have the same mean makespan on %s.", subject.title)
	case tested && p < significance:
		verdict = fmt.Sprintf("%s does better than %s on %s, by too much for it to be luck.", ahead, midSentence(behind), subject.title)
	default:
		verdict = fmt.Sprintf("%s is ahead of %s on %s, but not by enough to rule out luck.", ahead, midSentence(behind), subject.title)
	}
	test := "A t-test needs at least 2 runs of each method."
	if tested {
		test = fmt.Sprintf("t-test: %s. p is the chance that the means of two equally good methods lie at least this far apart; "+
			"below %v, the difference counts as real.", pIs(p), significance)
	}
	return verdict, []string{
		fmt.Sprintf("The mean makespans are %s and %s.", subject.mean(a.mean), subject.mean(b.mean)), test,
		"That holds for this shop alone. For a verdict on the methods, the sign test needs at least 6 shops.",
	}
}
