package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/outfile"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/yamlfile"
)

func signalsCommand() *cobra.Command {
	var blockLength, homeDistance uint32
	var braking float64
	var output string
	var force, replace bool
	cmd := &cobra.Command{
		Use:   "signals LAYOUT",
		Short: "Place conventional signals on a layout, and write it out with them",
		Example: `  utcs signals examples/cases/passing-loop.layout.yaml -o signalled.layout.yaml
  utcs signals examples/cases/metro.layout.yaml --replace --block-length 200 --home-distance 130`,
		Args: takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if !(braking >= 0.05 && braking <= 5) {
				return fmt.Errorf("--braking is %v; give a rate from 0.05 to 5 m/s²", braking)
			}
			layout, err := blocks.Load(args[0])
			if err != nil {
				return err
			}
			if len(layout.Signals) > 0 && !replace {
				return problem.In(args[0], 0, "has signals already; give --replace to place others in their stead")
			}
			if layout.Rules.Aspects == 0 && cmd.Flags().Changed("braking") {
				return problem.In(args[0], 0, "has cab signalling, so --braking would change nothing; give rules.aspects for lineside signals")
			}
			rule := routes.Placement{BlockLength: blocks.Distance(blockLength) * blocks.Metre, HomeDistance: blocks.Distance(homeDistance) * blocks.Metre}
			signalled, stated, err := routes.PlaceFor(layout, rule, routes.AtLineSpeed(braking))
			if err != nil {
				return err
			}
			text := yamlfile.Encode(signalled.File, "Signals placed by rule: "+stated+".")
			if output == "" {
				_, err = cmd.OutOrStdout().Write(text)
			} else {
				err = outfile.Write(output, text, force)
			}
			if err == nil {
				fmt.Fprintf(cmd.ErrOrStderr(), "placed %d signals: %s\n", len(signalled.Signals), stated)
				if warning := routes.SpacingWarning(signalled, routes.AtLineSpeed(braking)); warning != "" {
					fmt.Fprintln(cmd.ErrOrStderr(), warning)
				}
			}
			return err
		},
	}
	flags := cmd.Flags()
	flags.Uint32Var(&blockLength, "block-length", uint32(routes.DefaultBlockLength/blocks.Metre), "the most `metres` from one signal to the next")
	flags.Uint32Var(&homeDistance, "home-distance", 0, fmt.Sprintf("`metres` from a home signal to its stop (default %s, or the block length if that is less)", routes.DefaultHomeDistance))
	flags.Float64Var(&braking, "braking", routes.DefaultBraking, "the service `rate` in m/s² for which lineside signals are spaced")
	flags.StringVarP(&output, "output", "o", "", "write to this `file`, and not to standard output")
	flags.BoolVar(&force, "force", false, "replace the output file if it exists")
	flags.BoolVar(&replace, "replace", false, "discard the signals that the layout has, and its choices of routes")
	return cmd
}
