// Package testbed finds the files and tools that tests need.
package testbed

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
)

// Path returns a path below the root of the module.
func Path(t testing.TB, parts ...string) string {
	t.Helper()
	dir, err := os.Getwd()
	require.NoError(t, err)
	for {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return filepath.Join(append([]string{dir}, parts...)...)
		}
		require.NotEqual(t, dir, filepath.Dir(dir), "no go.mod above the test")
		dir = filepath.Dir(dir)
	}
}

// Case returns the path of a file in examples/cases.
func Case(t testing.TB, name string) string {
	t.Helper()
	return Path(t, "examples", "cases", name)
}

// Layout loads examples/cases/NAME.layout.yaml.
func Layout(t testing.TB, name string) *blocks.Layout {
	t.Helper()
	layout, err := blocks.Load(Case(t, name+".layout.yaml"))
	require.NoError(t, err)
	return layout
}

// Parse builds a layout from YAML text.
func Parse(t testing.TB, text string) *blocks.Layout {
	t.Helper()
	layout, err := blocks.Parse(t.Name(), []byte(text))
	require.NoError(t, err)
	return layout
}

// Outside returns the path of a file of other people's data, which lies beside
// the project because its licence keeps it out.
func Outside(t testing.TB, name string) string {
	t.Helper()
	path := Path(t, "..", "shared", "data", filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		Lacks(t, "the outside data file "+name)
	}
	return path
}

// Tool returns the path of the first of some programs that is installed.
func Tool(t testing.TB, names ...string) string {
	t.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Lacks(t, names[0])
	return ""
}

// Lacks skips a test for want of something, except in CI, where every test must run.
func Lacks(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatalf("CI needs %s", what)
	}
	t.Skipf("needs %s", what)
}
