package main

import (
	"bytes"
	"fmt"

	"github.com/spf13/cobra"

	"example.com/utcs/central/store"
)

func backupCommand() *cobra.Command {
	var r remote
	cmd := &cobra.Command{
		Use:   "backup DIR",
		Short: "Copy a running central unit's held track into a new data folder",
		Long: `Copy a running central unit's held track and standing orders into a new data folder,
without its journal. A backup lacks whatever is granted after it, so "utcs serve"
starts from one with all trains stopped.`,
		Example: "  utcs backup backups/monday --central http://127.0.0.1:8080",
		Args:    takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			backup, err := r.get(cmd.Context(), "/api/v1/backup")
			if err != nil {
				return err
			}
			records, err := store.Restore(args[0], bytes.NewReader(backup))
			if err != nil {
				return err
			}
			fmt.Fprintf(cmd.OutOrStdout(), "wrote and checked %s (records: %d)\n", args[0], records)
			return nil
		},
	}
	r.addOperatorFlags(cmd)
	return cmd
}
