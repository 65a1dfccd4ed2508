package main

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v4"

	"example.com/utcs/blocks"
	"example.com/utcs/central/recording"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/version"
)

// testdata/format-N holds a sample of each file and folder that has had a format N. A
// sample is never written again: a new format adds one. The data folder's are in central/server.

// samples returns a name's sample in every format, each in a copy of its format's folder.
func samples(t *testing.T, name string, newest int) (paths []string) {
	t.Helper()
	for format := 1; format <= newest; format++ {
		dir := t.TempDir()
		require.NoError(t, os.CopyFS(dir, os.DirFS(fmt.Sprint("testdata/format-", format))))
		paths = append(paths, filepath.Join(dir, name))
	}
	return paths
}

func TestEveryFormatOfLayoutAndScenarioOpensWhole(t *testing.T) {
	for _, path := range samples(t, "every-key.layout.yaml", blocks.Format) {
		layout, err := blocks.Load(path)
		require.NoError(t, err)
		assertReadWhole(t, contents(t, path), layout.File)
		rewrite(t, path, `(?m)^format: \d+`, "format: 999")
		assertRefusedUntouched(t, path, "signals", path, "-o", path, "--force")
	}
	for _, path := range samples(t, "every-key.scenario.yaml", scenario.Format) {
		s, err := scenario.Load(path)
		require.NoError(t, err)
		assertReadWhole(t, contents(t, path), s.File)
		rewrite(t, path, `(?m)^format: \d+`, "format: 999")
		assertRefusedUntouched(t, path, "run", path, "--out", filepath.Join(filepath.Dir(path), "out"))
	}
}

func TestEveryFormatOfRecordingOpensWhole(t *testing.T) {
	for _, path := range samples(t, "run/"+recording.FileName, recording.Format) {
		unzip, err := gzip.NewReader(strings.NewReader(contents(t, path)))
		require.NoError(t, err)
		text, err := io.ReadAll(unzip)
		require.NoError(t, err)
		lines := strings.Split(strings.TrimSpace(string(text)), "\n")

		r, err := recording.Open(t.Context(), path)
		require.NoError(t, err)
		frames, err := r.Frames(-1, math.Inf(1), math.MaxInt64)
		require.NoError(t, err)
		require.NoError(t, r.Close())
		assert.Equal(t, "Every key", r.Layout.Name)
		require.Len(t, frames, len(lines)-1)
		for i, frame := range frames {
			assertReadWhole(t, lines[i+1], frame)
		}

		var newer bytes.Buffer
		zip := gzip.NewWriter(&newer)
		_, err = zip.Write(regexp.MustCompile(`^\{"format":\d+`).ReplaceAll(text, []byte(`{"format":999`)))
		require.NoError(t, err)
		require.NoError(t, zip.Close())
		require.NoError(t, os.WriteFile(path, newer.Bytes(), 0o666))
		assertRefusedUntouched(t, path, "play", path, "--listen", "127.0.0.1:0")
	}
}

// Results are read by other programs, so today's must have every table, column and key of the samples.
func TestEveryFormatOfResultsIsMadeAgainWithAllItsColumns(t *testing.T) {
	for _, kind := range []string{"run", "headway", "sweep"} {
		for newest, format := 1, 1; format <= newest; format++ {
			dir := samples(t, kind, format)[format-1]
			t.Run(fmt.Sprint(kind, format), func(t *testing.T) {
				t.Chdir(dir)
				stored := tree(t, ".")
				exits(t, exitOK, strings.Fields(originOf(t, ".").Command)[1:]...)
				newest = originOf(t, "again").Format
				for name, text := range stored {
					assert.Subset(t, columns(t, name, contents(t, filepath.Join("again", name))), columns(t, name, text), name)
				}

				require.NoError(t, os.RemoveAll("again/journal"))
				rewrite(t, "again/result.json", `"format": \d+`, `"format": 999`)
				assertRefusedUntouched(t, "again/result.json", append(strings.Fields(originOf(t, ".").Command)[1:], "--force")...)
			})
		}
	}
}

// Only the build that began a sweep may merge it, so the sample is given this build's name.
func TestTheFormatOfASweepsJournalOpensWhole(t *testing.T) {
	dir := samples(t, "sweep", 1)[0]
	manifest, merged := filepath.Join(dir, "journal", "sweep.json"), filepath.Join(t.TempDir(), "merged")
	assert.Contains(t, exits(t, exitBadInput, "sweep", "merge", dir, "--out", merged), "was made by utcs "+originOf(t, dir).Version)

	rewrite(t, manifest, `"version": ".*"`, fmt.Sprintf(`"version": %q`, version.String()))
	exits(t, exitOK, "sweep", "merge", dir, "--out", merged)
	assertReadWhole(t, contents(t, filepath.Join(dir, "runs.json")), json.RawMessage(contents(t, filepath.Join(merged, "runs.json"))))

	rewrite(t, manifest, `"format": \d+`, `"format": 999`)
	assertRefusedUntouched(t, manifest, "sweep", "merge", dir, "--out", dir, "--force")
	assertRefusedUntouched(t, manifest, "sweep", filepath.Join(dir, "inputs", "scenario.yaml"), "--seeds", "2", "--out", dir, "--force")
}

func originOf(t *testing.T, dir string) (origin struct {
	Format           int
	Version, Command string
}) {
	t.Helper()
	require.NoError(t, json.Unmarshal([]byte(contents(t, filepath.Join(dir, "result.json"))), &origin))
	return origin
}

// assertReadWhole demands that every value in a YAML or JSON text is in what was read from it.
func assertReadWhole[T any](t *testing.T, text string, read T) {
	t.Helper()
	again, err := json.Marshal(read)
	require.NoError(t, err)
	assert.Subset(t, leaves(t, string(again)), leaves(t, text))
}

// leaves maps the path of each value in a YAML or JSON text to the value.
func leaves(t *testing.T, text string) map[string]string {
	t.Helper()
	var root yaml.Node
	require.NoError(t, yaml.Unmarshal([]byte(text), &root))
	found := map[string]string{}
	var walk func(path string, node *yaml.Node)
	walk = func(path string, node *yaml.Node) {
		if node.Kind == yaml.ScalarNode {
			found[path] = node.Value
		}
		for i, child := range node.Content {
			if node.Kind != yaml.MappingNode {
				walk(fmt.Sprintf("%s[%d]", path, i), child)
			} else if i%2 == 1 {
				walk(path+"."+node.Content[i-1].Value, child)
			}
		}
	}
	walk("", &root)
	return found
}

var listIndex = regexp.MustCompile(`\[\d+\]`)

// columns returns the heads of a CSV file, or the paths of the keys in a JSON file.
func columns(t *testing.T, name, text string) (names []string) {
	t.Helper()
	switch filepath.Ext(name) {
	case ".csv":
		head, _, _ := strings.Cut(text, "\n")
		return strings.Split(strings.TrimSpace(head), ",")
	case ".json":
		for path := range leaves(t, text) {
			names = append(names, listIndex.ReplaceAllString(path, ""))
		}
	}
	return names
}

// assertRefusedUntouched runs a command that meets a file of format 999.
func assertRefusedUntouched(t *testing.T, path string, args ...string) {
	t.Helper()
	before := tree(t, filepath.Dir(path))
	assert.Contains(t, exits(t, exitBadInput, args...), "format 999")
	assert.Equal(t, before, tree(t, filepath.Dir(path)), "%s", args)
}

func tree(t *testing.T, dir string) map[string]string {
	t.Helper()
	files := map[string]string{}
	require.NoError(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name] = contents(t, filepath.Join(dir, name))
		}
		return err
	}))
	return files
}

func contents(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(data)
}

func rewrite(t *testing.T, path, pattern, with string) {
	t.Helper()
	require.NoError(t, os.WriteFile(path, []byte(regexp.MustCompile(pattern).ReplaceAllLiteralString(contents(t, path), with)), 0o666))
}
