package main

import (
	"cmp"

	"github.com/spf13/cobra"

	"example.com/utcs/central"
	"example.com/utcs/central/dispatch"
	"example.com/utcs/experiment/scenario"
)

// policyName is the value of a --dispatch flag.
type policyName string

func (p *policyName) String() string { return string(*p) }
func (p *policyName) Type() string   { return "string" }

func (p *policyName) Set(name string) error {
	*p = policyName(name)
	_, err := dispatch.Named(name)
	return err
}

// addDispatchFlag adds --dispatch, whose help ends as given.
func addDispatchFlag(cmd *cobra.Command, name *string, help string) {
	cmd.Flags().Var((*policyName)(name), "dispatch", "the dispatching `policy`: first_come, priority or timetable"+help)
}

// overrides are the flags that take the place of a scenario's signalling and policy.
type overrides struct{ signalling, dispatch string }

func (o *overrides) addFlags(cmd *cobra.Command) {
	cmd.Flags().StringVar(&o.signalling, "signalling", "", "moving, hybrid or fixed, in place of the scenario's")
	addDispatchFlag(cmd, &o.dispatch, ", in place of the scenario's")
}

func (o *overrides) apply(s *scenario.Scenario) (*scenario.Scenario, error) {
	if *o == (overrides{}) {
		return s, nil
	}
	file := s.File.Clone()
	file.Signalling = cmp.Or(central.Signalling(o.signalling), file.Signalling)
	if o.dispatch != "" {
		file.SetDispatch(o.dispatch)
	}
	return s.Rebuild(file)
}
