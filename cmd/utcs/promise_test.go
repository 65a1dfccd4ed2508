package main

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/cmd/utcs/internal/surface"
	"example.com/utcs/internal/testbed"
)

var update = flag.Bool("update", false, "add what is new to testdata/promises.txt")

func TestPromisesAreKept(t *testing.T) {
	packages, err := surface.List(testbed.Path(t))
	require.NoError(t, err)
	present, err := surface.Lines(packages)
	require.NoError(t, err)
	present = append(present, commandLines(rootCommand())...)

	path := filepath.Join("testdata", "promises.txt")
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	promised := strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' || r == '\r' })

	if gone := without(promised, present); gone != "" {
		t.Errorf("these were promised, and have gone or changed; put them back:\n%s", gone)
	}
	if *update {
		all := slices.Compact(slices.Sorted(slices.Values(append(promised, present...))))
		require.NoError(t, os.WriteFile(path, []byte(strings.Join(all, "\n")+"\n"), 0o666))
	} else if added := without(present, promised); added != "" {
		t.Errorf("these are new; to keep them for ever, run: go test ./cmd/utcs -run Promises -update\n%s", added)
	}
}

func without(lines, others []string) string {
	others = slices.Sorted(slices.Values(others))
	return strings.Join(slices.DeleteFunc(slices.Clone(lines), func(line string) bool {
		_, found := slices.BinarySearch(others, line)
		return found
	}), "\n")
}

func commandLines(cmd *cobra.Command) []string {
	lines := []string{"command " + cmd.CommandPath()}
	cmd.LocalFlags().VisitAll(func(f *pflag.Flag) {
		line := "flag " + cmd.CommandPath() + " --" + f.Name
		lines = append(lines, line+" "+f.Value.Type())
		if f.Shorthand != "" {
			lines = append(lines, line+" -"+f.Shorthand)
		}
	})
	for _, below := range cmd.Commands() {
		lines = append(lines, commandLines(below)...)
	}
	return lines
}

func TestPackagesShowTheirUse(t *testing.T) {
	for _, p := range ownPackages(t) {
		assert.NotEmpty(t, p.Doc, "%s has no doc comment", p.Path())
		assert.True(t, !p.Public() || hasExample(t, p), "%s has no Example with an output", p.Path())
	}
}

func ownPackages(t *testing.T) []surface.Package {
	// go test would reuse an old pass after a change that only "go list" sees. It does notice folders that the test reads.
	require.NoError(t, filepath.WalkDir(testbed.Path(t), func(_ string, entry os.DirEntry, err error) error {
		if err == nil && entry.IsDir() && slices.Contains([]string{".git", "node_modules", "testdata"}, entry.Name()) {
			return filepath.SkipDir
		}
		return err
	}))
	packages, err := surface.List(testbed.Path(t))
	require.NoError(t, err)
	return slices.DeleteFunc(packages, func(p surface.Package) bool { return !p.Own() })
}

func hasExample(t *testing.T, p surface.Package) bool {
	return slices.ContainsFunc(slices.Concat(p.TestGoFiles, p.XTestGoFiles), func(name string) bool {
		source, err := os.ReadFile(filepath.Join(p.Dir, name))
		require.NoError(t, err)
		_, example, _ := strings.Cut(string(source), "\nfunc Example")
		return strings.Contains(example, "// Output:")
	})
}
