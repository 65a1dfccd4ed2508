package main

import (
	"fmt"

	"github.com/spf13/cobra"
)

func healthCommand() *cobra.Command {
	var r remote
	cmd := &cobra.Command{
		Use:     "health",
		Short:   "Ask a central unit whether it can grant authorities; exit status 1 if not",
		Example: "  utcs health --central http://127.0.0.1:8080",
		Args:    takes(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			if _, err := r.get(cmd.Context(), "/healthz"); err != nil {
				return err
			}
			fmt.Fprintln(cmd.OutOrStdout(), "ok")
			return nil
		},
	}
	r.addFlags(cmd)
	return cmd
}
