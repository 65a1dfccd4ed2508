package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/tokens"
	"example.com/utcs/protocol"
)

// issuedOperator is the id of the operator in a keyring.
const issuedOperator = "operator"

func tokenCommand() *cobra.Command {
	var path string
	cmd := &cobra.Command{
		Use:   "token",
		Short: "Make, list and revoke the tokens of trains, terminals, operators and observers",
		Long: `Keep the file that "utcs serve --tokens" reads. It holds one token's hash for each role and id.
A running central unit follows changes to it within a second.`,
		Example: "  utcs token add operator desk-1 --tokens tokens.json",
		Args:    cobra.NoArgs,
		RunE:    func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.PersistentFlags().StringVar(&path, "tokens", "tokens.json", "the token `file`")
	cmd.AddCommand(tokenAddCommand(&path), tokenRevokeCommand(&path), tokenListCommand(&path), tokenIssueCommand(&path))
	return cmd
}

func tokenAddCommand(path *string) *cobra.Command {
	var force bool
	cmd := &cobra.Command{
		Use:     "add ROLE ID",
		Short:   "Make a token for a train, point, crossing, operator or observer, and print it once",
		Example: "  utcs token add train A --tokens tokens.json",
		Args:    takes(2, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			who, err := tokens.NewIdentity(args[0], args[1])
			if err != nil {
				return err
			}
			var token string
			err = tokens.Edit(*path, func(set *tokens.Set) error {
				if !force && slices.Contains(set.Identities(), who) {
					return fmt.Errorf("%s has a token already; add --force to revoke it and make another", who)
				}
				token = set.Add(who)
				return nil
			})
			if err == nil {
				fmt.Fprintln(cmd.OutOrStdout(), token)
			}
			return err
		},
	}
	cmd.Flags().BoolVar(&force, "force", false, "replace the token that the identity has")
	return cmd
}

func tokenRevokeCommand(path *string) *cobra.Command {
	return &cobra.Command{
		Use:     "revoke ROLE ID",
		Short:   "Revoke a token, which closes its connections",
		Example: "  utcs token revoke train A --tokens tokens.json",
		Args:    takes(2, 2),
		RunE: func(_ *cobra.Command, args []string) error {
			who, err := tokens.NewIdentity(args[0], args[1])
			if err != nil {
				return err
			}
			return tokens.Edit(*path, func(set *tokens.Set) error {
				if !set.Remove(who) {
					return fmt.Errorf(`%s has no token in %s; see "utcs token list"`, who, *path)
				}
				return nil
			})
		},
	}
}

func tokenListCommand(path *string) *cobra.Command {
	return &cobra.Command{
		Use:     "list",
		Short:   "List who has a token",
		Example: "  utcs token list --tokens tokens.json",
		Args:    takes(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			set, err := tokens.Load(*path)
			if err != nil {
				return err
			}
			for _, who := range set.Identities() {
				fmt.Fprintln(cmd.OutOrStdout(), who)
			}
			return nil
		},
	}
}

func tokenIssueCommand(path *string) *cobra.Command {
	var ring string
	cmd := &cobra.Command{
		Use:   "issue LAYOUT [SCENARIO]",
		Short: "Make a keyring with a token for every terminal, every train and an operator",
		Long: `Make a token for each point machine and level crossing of a layout, each train of a scenario, and
one operator. They go into a keyring, for the --keyring of "trains", "terminals" and "command".
An identity that has a token keeps it, so doing this again changes nothing.`,
		Example: "  utcs token issue examples/cases/metro.layout.yaml examples/cases/metro.scenario.yaml --keyring keyring.json",
		Args:    takes(1, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			layout, err := blocks.Load(args[0])
			if err != nil {
				return err
			}
			issued, err := issueTokens(layout, append(args, "")[1], *path, ring)
			if err == nil {
				fmt.Fprintf(cmd.OutOrStdout(), "new tokens: %d; their hashes are in %s, and the tokens in %s\n", issued, *path, ring)
			}
			return err
		},
	}
	cmd.Flags().StringVar(&ring, "keyring", "keyring.json", "the keyring `file`, which must be kept secret")
	return cmd
}

func issueTokens(layout *blocks.Layout, scenarioPath, path, ring string) (int, error) {
	all := []tokens.Identity{{Role: protocol.RoleOperator, ID: issuedOperator}}
	for i := range layout.Machines {
		all = append(all, tokens.Identity{Role: protocol.RolePoint, ID: layout.Machines[i].Name})
	}
	for i := range layout.Crossings {
		all = append(all, tokens.Identity{Role: protocol.RoleCrossing, ID: layout.Crossings[i].Name})
	}
	if scenarioPath != "" {
		s, err := scenario.Load(scenarioPath)
		if err != nil {
			return 0, err
		}
		for i := range s.Trains {
			all = append(all, tokens.Identity{Role: protocol.RoleTrain, ID: s.Trains[i].ID})
		}
	}
	return tokens.Issue(path, ring, all)
}
