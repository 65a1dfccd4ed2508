package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/testbed"
)

func tabulate(t *testing.T, args ...string) (status int, output string) {
	var stdout, stderr bytes.Buffer
	if status = execute(t.Context(), args, &stdout, &stderr); status == exitBadInput {
		return status, stderr.String()
	}
	return status, stdout.String()
}

func TestTheTableOfRoutesHasTheShapeOfTheCases(t *testing.T) {
	type table struct {
		Routes []struct {
			Entry, Exit       string
			Points            map[string]string
			Sections, Aspects []string
		}
	}
	var got, want table
	status, output := tabulate(t, "table", testbed.Case(t, "kuzu.layout.yaml"), "--kind", "routes", "--format", "json")
	require.Equal(t, exitOK, status)
	require.NoError(t, json.Unmarshal([]byte(output), &got))
	printed, err := os.ReadFile(testbed.Case(t, "kuzu.expected.json"))
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(printed, &want))
	assert.ElementsMatch(t, want.Routes, got.Routes)
}

func TestSignalsArePlacedAndTheirTableIsWrittenAndChecked(t *testing.T) {
	layout, table := filepath.Join(t.TempDir(), "signalled.yaml"), filepath.Join(t.TempDir(), "routes.csv")
	for _, step := range []struct {
		args   []string
		status int
		says   string
	}{
		{[]string{"signals", testbed.Case(t, "figure4.layout.yaml"), "-o", layout}, exitOK, ""},
		{[]string{"signals", layout}, exitBadInput, "--replace"},
		{[]string{"table", layout, "--kind", "routes", "-o", table}, exitOK, ""},
		{[]string{"table", layout, "--kind", "routes", "-o", table}, exitBadInput, "--force"},
		{[]string{"table", layout, "--check", table}, exitOK, "0 unsafe"},
		{[]string{"table", layout, "--kind", "route"}, exitBadInput, "use one of blocks,"},
		{[]string{"table", layout, "--format", "pdf"}, exitBadInput, "use one of text,"},
	} {
		status, output := tabulate(t, step.args...)
		assert.Equal(t, step.status, status, step.args)
		assert.Contains(t, output, step.says)
	}
	text, err := os.ReadFile(table)
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(table, []byte(strings.Replace(string(text), "~51", "51", 1)), 0o600))
	status, output := tabulate(t, "table", layout, "--check", table)
	assert.Equal(t, exitFailed, status)
	assert.Contains(t, output, "unsafe: route H1-end-2: 51 is locked normal, but must be reverse on the route")
}
