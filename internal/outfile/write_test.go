package outfile_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/outfile"
)

func TestWriteReplacesOnlyWhenAskedAndLeavesNoDraft(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "file")
	content := func() string {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		return string(data)
	}
	require.NoError(t, outfile.Write(path, []byte("first"), false))
	assert.ErrorContains(t, outfile.Write(path, []byte("second"), false), "add --force")
	assert.Equal(t, "first", content())
	require.NoError(t, outfile.Write(path, []byte("third"), true))
	assert.Equal(t, "third", content())

	entries, err := os.ReadDir(filepath.Dir(path))
	require.NoError(t, err)
	assert.Len(t, entries, 1)
	assert.ErrorContains(t, outfile.Write(filepath.Dir(path), nil, true), "is a folder")
	assert.ErrorContains(t, outfile.Write(filepath.Join(path, "below"), nil, true), "cannot be written")
}

func TestWriteKeepsALinkAndThePermissions(t *testing.T) {
	target, link := filepath.Join(t.TempDir(), "target"), filepath.Join(t.TempDir(), "link")
	require.NoError(t, os.WriteFile(target, []byte("old"), 0o600))
	before, err := os.Stat(target)
	require.NoError(t, err)
	if err := os.Symlink(target, link); err != nil {
		t.Skipf("needs symbolic links: %v", err)
	}
	require.NoError(t, outfile.Write(link, []byte("newer"), true))
	after, err := os.Stat(target)
	require.NoError(t, err)
	assert.EqualValues(t, len("newer"), after.Size())
	assert.Equal(t, before.Mode(), after.Mode())
}
