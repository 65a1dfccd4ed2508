package main

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/outfile"
	"example.com/utcs/internal/yamlfile"
	"example.com/utcs/protocol"
)

var schemas = map[string]func(title string) ([]byte, error){
	"layout":   yamlfile.Schema[blocks.File],
	"scenario": yamlfile.Schema[scenario.File],
	"protocol": func(string) ([]byte, error) { return protocol.Schema(), nil },
}

func schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "schema layout|scenario|protocol",
		Short: "Print the JSON Schema of a kind of file, or of the protocol's messages",
		Long: `Print the JSON Schema of a kind of file, or of the protocol's messages.
With it an editor checks and completes a file. It finds the schema by the file's first line:
  ` + string(schemaLine("layout")),
		Example:   "  utcs schema layout > layout.schema.json",
		ValidArgs: []string{"layout", "scenario", "protocol"},
		Args:      takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if schemas[args[0]] == nil {
				return fmt.Errorf("there is no schema %q; choose layout, scenario or protocol", args[0])
			}
			text, err := schemaOf(args[0])
			if err == nil {
				_, err = cmd.OutOrStdout().Write(text)
			}
			return err
		},
	}
}

func schemaOf(kind string) ([]byte, error) { return schemas[kind]("UTCS " + kind) }

// schemaLine is the comment by which editors find the schema that placeSchema writes.
func schemaLine(kind string) []byte {
	return []byte("# yaml-language-server: $schema=./" + kind + ".schema.json\n")
}

// placeSchema writes a schema into a folder, unless one is there.
func placeSchema(folder, kind string) error {
	path := filepath.Join(folder, kind+".schema.json")
	if _, err := os.Lstat(path); err == nil {
		return nil
	}
	text, err := schemaOf(kind)
	if err != nil {
		return err
	}
	return outfile.Write(path, text, false)
}
