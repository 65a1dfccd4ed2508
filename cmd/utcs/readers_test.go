package main

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/testbed"
)

// cell is a value of a table, and whether it is a number. A missing one is the zero cell.
type cell struct {
	text   string
	number bool
}

func numberCell(t *testing.T, text string) cell {
	value, err := strconv.ParseFloat(text, 64)
	require.NoError(t, err)
	return cell{strconv.FormatFloat(value, 'g', 12, 64), true}
}

// tableCells is the cells of a table, by the name of their column.
type tableCells map[string][]cell

// writeEveryTable returns the CSV files of each command that writes tables, for trains with awkward names.
func writeEveryTable(t *testing.T) []string {
	s := besideLoop(t, loopPreamble+`
services:
  - {id: 'S "1", Süd #2', stock: unit, from: west, stops: [{stop: Loop 1, arrive: 120}], to: east, dwell: 20, extra_dwell: 10}
  - {id: =1+1, stock: unit, from: east, to: west, first: 30}
`)
	dir := t.TempDir()
	for name, args := range map[string][]string{
		"run":      {"run", s, "--sample", "10s"},
		"headway":  {"headway", s, "--service", "=1+1", "--signalling", "moving,fixed"},
		"capacity": {"capacity", s, "--signalling", "moving,fixed"},
		"sweep":    {"sweep", s, "--vary", "signalling=moving,fixed", "--vary", `services.S "1", Süd #2.dwell=20,30`, "--seeds", "2"},
		"headways": {"sweep", s, "--headway", "--service", "=1+1", "--vary", "signalling=moving", "--vary", "stock.*.length=100,120"},
	} {
		prints(t, exitOK, append(args, "--out", filepath.Join(dir, name))...)
	}
	paths, err := filepath.Glob(filepath.Join(dir, "*", "*.csv"))
	require.NoError(t, err)
	require.Greater(t, len(paths), 25)
	return paths
}

func twinOf(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) + ".json" }

// written returns a table as its JSON has it.
func written(t *testing.T, path string) tableCells {
	data, err := os.ReadFile(twinOf(path))
	require.NoError(t, err)
	var records []map[string]json.RawMessage
	require.NoError(t, json.Unmarshal(data, &records))
	table := tableCells{}
	for _, record := range records {
		for name, raw := range record {
			var c cell
			if json.Unmarshal(raw, &c.text) != nil {
				c = numberCell(t, string(raw))
			}
			table[name] = append(table[name], c)
		}
	}
	return table
}

// assertLoaded has a program load tables, and compares each cell with what was written.
func assertLoaded(t *testing.T, program, script string, paths []string) {
	cmd := exec.CommandContext(t.Context(), program, append([]string{filepath.Join("testdata", "readers", script)}, paths...)...)
	var complaints bytes.Buffer
	cmd.Env, cmd.Stderr = append(os.Environ(), "LC_ALL=C.UTF-8"), &complaints
	out, err := cmd.Output()
	require.NoError(t, err, complaints.String())
	assert.Empty(t, complaints.String())
	loaded := map[string]tableCells{}
	for _, path := range paths {
		loaded[path] = tableCells{}
	}
	for record := range strings.SplitSeq(strings.TrimSuffix(string(out), "\x1e"), "\x1e") {
		fields := strings.Split(record, "\x1f")
		path, name, c := fields[0], fields[1], cell{text: fields[3]}
		if fields[2] == "number" && c.text != "" {
			c = numberCell(t, c.text)
		} else if filepath.Ext(path) == ".csv" {
			c.text = strings.TrimPrefix(c.text, "'")
		}
		loaded[path][name] = append(loaded[path][name], c)
	}
	for _, path := range paths {
		assert.Equal(t, written(t, path), loaded[path], path)
	}
}

func TestEveryTableLoadsUnchanged(t *testing.T) {
	t.Run("pandas", func(t *testing.T) {
		// Debian's packages are for its own Python, which need not be the first on the path.
		python := testbed.Tool(t, "/usr/bin/python3", "python3")
		if exec.CommandContext(t.Context(), python, "-c", "import pandas").Run() != nil {
			testbed.Lacks(t, "pandas (Debian: python3-pandas)")
		}
		paths := writeEveryTable(t)
		for _, path := range paths {
			paths = append(paths, twinOf(path))
		}
		assertLoaded(t, python, "read.py", paths)
	})
	t.Run("R", func(t *testing.T) {
		r := testbed.Tool(t, "Rscript")
		assertLoaded(t, r, "read.R", writeEveryTable(t))
	})
}
