package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/jsonschema-go/jsonschema"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v4"

	"example.com/utcs/examples"
)

// typed runs a command line whose words hold no spaces, and returns all that it prints.
func typed(t *testing.T, status int, line string) string {
	t.Helper()
	return exits(t, status, strings.Fields(line)...)
}

// assertFitsItsSchema finds a file's schema as an editor does.
func assertFitsItsSchema(t *testing.T, path string) {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	first, _, _ := strings.Cut(string(text), "\n")
	name, named := strings.CutPrefix(first, "# yaml-language-server: $schema=")
	require.True(t, named, path)
	written, err := os.ReadFile(filepath.Join(filepath.Dir(path), name))
	require.NoError(t, err)
	var schema jsonschema.Schema
	require.NoError(t, json.Unmarshal(written, &schema))
	resolved, err := schema.Resolve(nil)
	require.NoError(t, err)
	var instance map[string]any
	require.NoError(t, yaml.Load(text, &instance))
	assert.NoError(t, resolved.Validate(instance), path)
}

func TestFromTheTemplatesToAFirstRun(t *testing.T) {
	t.Chdir(t.TempDir())
	typed(t, exitOK, "example spreadsheet")
	assert.Contains(t, typed(t, exitOK, "import line.csv -o track/line.layout.yaml"), "stops 4")
	typed(t, exitOK, "starter track/line.layout.yaml")
	assert.Contains(t, typed(t, exitOK, "run track/line.scenario.yaml"), "3 of 3 trains arrived")

	var result outputResult
	require.NoError(t, json.Unmarshal([]byte(typed(t, exitOK, "import timetable.csv --layout track/line.layout.yaml -o runs/day.yaml --json")), &result))
	assert.Equal(t, "scenario", result.Kind)
	assert.Contains(t, result.String(), "time 0 is 08:00:00")
	assert.Contains(t, typed(t, exitOK, "run runs/day.yaml"), "3 of 3 trains arrived")
	for _, path := range []string{"track/line.layout.yaml", "track/line.scenario.yaml", "runs/day.yaml"} {
		assertFitsItsSchema(t, path)
	}
}

func TestImportAndItsKinLoseNoFile(t *testing.T) {
	t.Chdir(t.TempDir())
	typed(t, exitOK, "example spreadsheet")
	require.NoError(t, os.WriteFile("metro.scenario.yaml", []byte("mine"), 0o600))
	for line, want := range map[string]string{
		"import line.csv -o metro.scenario.yaml":     "add --force",
		"import line.csv -o line.csv --force":        "is read by this command",
		"import timetable.csv -o new.yaml":           "--layout",
		"import line.csv --bbox 1,2,3,4 -o new.yaml": "are for OpenStreetMap",
		"import nothing.osm -o new.yaml":             "nothing.osm: cannot be read",
		"example metro":                              "add --force",
		"example metor":                              `did you mean "metro"?`,
	} {
		assert.Contains(t, typed(t, exitBadInput, line), want)
	}
	left, err := filepath.Glob("*")
	require.NoError(t, err)
	assert.Equal(t, []string{"line.csv", "metro.scenario.yaml", "timetable.csv"}, left)
	text, err := os.ReadFile("metro.scenario.yaml")
	require.NoError(t, err)
	assert.Equal(t, "mine", string(text))
}

func TestEveryExampleIsSoundWhereItIsWritten(t *testing.T) {
	t.Chdir(t.TempDir())
	all, err := examples.All()
	require.NoError(t, err)
	for _, example := range all {
		assert.Contains(t, typed(t, exitOK, "example"), example.Name)
		typed(t, exitOK, "example "+example.Name)
	}
	paths, err := filepath.Glob("*.yaml")
	require.NoError(t, err)
	require.Greater(t, len(paths), len(all))
	for _, path := range paths {
		typed(t, exitOK, "check "+path)
		assertFitsItsSchema(t, path)
	}
}
