package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"os/user"
	"reflect"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

type actionHelp struct {
	action      protocol.Action
	flags, does string
}

var actions = []actionHelp{
	{protocol.ActionHold, "--train", "stop a train as soon as it can"},
	{protocol.ActionEmergencyStop, "[--train]", "stop one train, or all, at the emergency rate"},
	{protocol.ActionResume, "[--train]", "lift a hold or an emergency stop"},
	{protocol.ActionReroute, "--train --to", "send a train to another stop, station or border"},
	{protocol.ActionCancelPath, "--train", "take back a train's path, if it can stop short"},
	{protocol.ActionSetPriority, "--train --priority", "change a train's priority; the higher goes first, under the priority policy"},
	{protocol.ActionGoFirst, "--train --ahead-of", "let a train go before another wherever both want the same track"},
	{protocol.ActionReleaseTrain, "--train", "free a dead train's track, or a placed vehicle's, once it is known to be gone"},
	{protocol.ActionReleaseTail, "--train", "free only the track behind a train that has lost vehicles"},
	{protocol.ActionPlaceVehicle, "--train --block [--extent]", "hold track for a vehicle that cannot report; repeat it for each block"},
	{protocol.ActionRestrictSpeed, "--block --speed-kmh [--extent]", "set a temporary speed limit"},
	{protocol.ActionLiftRestriction, "--block", "lift it"},
	{protocol.ActionCloseBlock, "--block", "grant no authority into a block"},
	{protocol.ActionOpenBlock, "--block", "open it again"},
	{protocol.ActionThrowPoint, "--point --position", "throw a point that nobody holds"},
	{protocol.ActionLockPoint, "--point", "keep a point as it lies"},
	{protocol.ActionUnlockPoint, "--point", "free it again"},
	{protocol.ActionSetRoute, "--route, or --signal --exit", "set a route, by --via if given (this and the rest: hybrid and fixed)"},
	{protocol.ActionNonStop, "--signal [--exit] [--via]", "set the routes in and out of a station as one run"},
	{protocol.ActionCallOn, "--route, or --signal --exit", "set a route into an occupied track"},
	{protocol.ActionShunt, "--route, or --signal --exit", "set a shunting route"},
	{protocol.ActionCancelRoute, "--route or --signal", "cancel a route that no train approaches"},
	{protocol.ActionReleaseRoute, "--route or --signal", "release a route after its time delay"},
	{protocol.ActionEmergencyRelease, "--route or --signal", "release a route that a fault keeps locked"},
	{protocol.ActionReleaseSection, "--section", "release one failed section that a train has passed"},
	{protocol.ActionAutomaticOn, "[--signal]", "set routes automatically"},
	{protocol.ActionAutomaticOff, "[--signal]", "leave routes to the signaller"},
	{protocol.ActionFailLamp, "--signal", "make a signal's lamp fail"},
	{protocol.ActionMendLamp, "--signal", "mend it"},
	{protocol.ActionFailSection, "--section", "make a section show occupied"},
	{protocol.ActionMendSection, "--section", "mend it"},
	{protocol.ActionFailDerailer, "--derailer", "make a derailer lose its detection"},
	{protocol.ActionMendDerailer, "--derailer", "mend it"},
}

// orderFlagHelp is for the fields of protocol.Order that are not simply an id.
var orderFlagHelp = map[string]string{
	"by":       "who gives the order, for the journal, where there are no tokens (default: your user name)",
	"to":       "a stop, a station or a border",
	"exit":     "the signal or end at which the route ends",
	"via":      "a block or a signal that the route passes; repeat it for each, in order",
	"extent":   "two offsets in the block, such as 100,400 (default: all of it)",
	"speed":    "a speed limit in m/s",
	"priority": "a whole `number`; a train has 0 unless it announces another",
	"ahead_of": "the id of the train that is to wait",
	"position": "normal or reverse",
}

func commandCommand() *cobra.Command {
	var (
		r        remote
		order    protocol.Order
		speedKMH float64
		asJSON   bool
		names    []string
	)
	long := "Give the central unit an operator's order. The exit status is 1 if it refuses.\n\nActions:"
	for _, a := range actions {
		long += fmt.Sprintf("\n  %-18s %-31s %s", a.action, a.flags, a.does)
		names = append(names, string(a.action))
	}
	cmd := &cobra.Command{
		Use:   "command ACTION",
		Short: "Give an operator's order: hold, reroute, emergency stop, speed restriction and more",
		Long:  long,
		Example: `  utcs command hold --train A
  utcs command restrict_speed --block k --extent 100,400 --speed-kmh 30
  utcs command set_priority --train A --priority 2
  utcs command go_first --train B --ahead-of A
  utcs command emergency_stop`,
		Args:      takes(1, 1),
		ValidArgs: names,
		RunE: func(cmd *cobra.Command, args []string) error {
			action := strings.ReplaceAll(args[0], "-", "_")
			if !slices.Contains(names, action) {
				return fmt.Errorf("%q is no action; %s", args[0], problem.Cure(action, slices.Values(names), `see "utcs command --help"`))
			}
			order.Action = protocol.Action(action)
			// An empty shell variable must not turn an order for one train into one for all.
			var empty error
			cmd.Flags().Visit(func(f *pflag.Flag) {
				if f.Annotations[typedOnly] != nil && f.Value.String() == "" {
					empty = fmt.Errorf("--%s is empty; give it a value, or leave it out", f.Name)
				}
			})
			if empty != nil {
				return empty
			}
			if order.Action == protocol.ActionSetPriority && !cmd.Flags().Changed("priority") {
				return errors.New("set_priority needs --priority; give a whole number, such as 1")
			}
			if speedKMH != 0 {
				order.Speed = speedKMH / 3.6
			}
			if me, err := user.Current(); err == nil && order.By == "" {
				order.By = me.Username
			}
			return giveOrder(cmd, &r, order, asJSON)
		},
	}
	addOrderFlags(cmd.Flags(), &order)
	cmd.Flags().Float64Var(&speedKMH, "speed-kmh", 0, "a speed limit in km/h")
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		if f.Name != "by" {
			f.Annotations = map[string][]string{typedOnly: {}}
		}
	})
	cmd.MarkFlagsMutuallyExclusive("speed", "speed-kmh")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the verdict as JSON")
	r.addOperatorFlags(cmd)
	return cmd
}

// addOrderFlags makes a flag of each field of an order, named as its JSON key.
func addOrderFlags(flags *pflag.FlagSet, order *protocol.Order) {
	for field, value := range reflect.ValueOf(order).Elem().Fields() {
		key, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		name, help := strings.ReplaceAll(key, "_", "-"), cmp.Or(orderFlagHelp[key], "the id of a "+key)
		switch target := value.Addr().Interface().(type) {
		case *protocol.Action:
		case *bool:
			flags.BoolVar(target, name, false, help)
		case *int:
			flags.IntVar(target, name, 0, help)
		case *float64:
			flags.Float64Var(target, name, 0, help)
		case *[]float64:
			flags.Float64SliceVar(target, name, nil, help)
		case *[]string:
			flags.StringArrayVar(target, name, nil, help)
		default:
			flags.StringVar(value.Addr().Convert(reflect.TypeFor[*string]()).Interface().(*string), name, "", help)
		}
	}
}

func giveOrder(cmd *cobra.Command, r *remote, order protocol.Order, asJSON bool) error {
	body, err := json.Marshal(order)
	if err != nil {
		return errors.New("a speed or an offset must be a finite number")
	}
	status, answer, err := r.call(cmd.Context(), http.MethodPost, "/api/v1/commands", body)
	if err != nil {
		return err
	}
	var verdict protocol.Verdict
	isVerdict := status == http.StatusOK || status == http.StatusConflict || status == http.StatusServiceUnavailable
	if !isVerdict || json.Unmarshal(answer, &verdict) != nil {
		return r.refusal(status, answer)
	}
	if asJSON {
		err = printJSON(cmd.OutOrStdout(), verdict)
	} else if verdict.Accepted {
		fmt.Fprintln(cmd.OutOrStdout(), verdict.Message)
	}
	if !verdict.Accepted {
		return failf("refused: %s", verdict.Message)
	}
	return err
}
