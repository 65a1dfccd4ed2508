package experiment

import (
	"cmp"
	"errors"
	"fmt"
	"hash/fnv"
	"math/rand/v2"

	"example.com/utcs/central/dispatch"
	"example.com/utcs/experiment/scenario"
)

// policy returns what takes the place of the policy that a scenario names, or nil.
func (o *Options) policy(file *scenario.File) dispatch.Policy {
	if o.Policy == nil && file.Random == scenario.Policy {
		return randomPolicy{uint64(file.Seed)}
	}
	return o.Policy
}

// policyName names the policy that is in force.
func (o *Options) policyName(s *scenario.Scenario) string {
	switch {
	case o.Remote != nil:
		return o.Remote.Dispatch
	case o.Policy != nil:
		return "own"
	}
	return s.Dispatch()
}

// checkPolicy refuses to ignore a policy, as a run would whose unit is remote and has another.
func (o *Options) checkPolicy(s *scenario.Scenario) error {
	switch {
	case o.Remote == nil:
	case o.policy(s.File) != nil:
		return errors.New("a random policy, or one's own, needs a run in virtual time; name a built-in one")
	case s.Dispatch() != cmp.Or(o.Remote.Dispatch, dispatch.Default) && s.File.Dispatch != "":
		return fmt.Errorf("the scenario's policy is %s, and a run cannot set that of a remote unit; start the unit with it, and say so in Remote.Dispatch", s.Dispatch())
	}
	return nil
}

// randomPolicy answers at random, but from its seed and the conflict alone, so that a run repeats.
type randomPolicy struct{ seed uint64 }

// GivesWay keeps to one answer for half of the pairs at each place, so that two trains may
// each wait for the other. For the rest, the answer changes whenever the forecast does.
func (p randomPolicy) GivesWay(c dispatch.Conflict) bool {
	hash := fnv.New64a()
	toss := func() bool { return rand.NewPCG(p.seed, hash.Sum64()).Uint64()%2 == 0 }
	fmt.Fprintf(hash, "%q %q %q", c.Place, c.Asker.ID, c.Other.ID)
	if fickle := toss(); fickle {
		fmt.Fprint(hash, c.Asker.DueIn, c.Other.DueIn)
	}
	fmt.Fprint(hash, " gives way")
	return toss()
}
