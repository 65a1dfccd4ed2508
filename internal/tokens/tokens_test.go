package tokens

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/keyring"
	"example.com/utcs/protocol"
)

func TestIssueKeepsTokensAndWritesOnlyHashes(t *testing.T) {
	path, ringPath := filepath.Join(t.TempDir(), "tokens.json"), filepath.Join(t.TempDir(), "keys", "keyring.json")
	train, point := Identity{protocol.RoleTrain, "51"}, Identity{protocol.RolePoint, "51"}
	for _, c := range []struct {
		all  []Identity
		want int
	}{{[]Identity{train}, 1}, {[]Identity{train, point}, 1}, {[]Identity{train, point}, 0}} {
		issued, err := Issue(path, ringPath, c.all)
		require.NoError(t, err)
		assert.Equal(t, c.want, issued)
	}
	ring, err := keyring.Load(ringPath)
	require.NoError(t, err)
	set, err := Load(path)
	require.NoError(t, err)
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.NotContains(t, string(text), Prefix)
	for _, who := range []Identity{train, point} {
		bearer, _ := set.Bearer(ring.Token(who.Role, who.ID))
		assert.Equal(t, who, bearer)
	}
	_, valid := set.Bearer("")
	assert.False(t, valid)
	if info, err := os.Stat(ringPath); assert.NoError(t, err) && runtime.GOOS != "windows" {
		assert.Equal(t, os.FileMode(0o600), info.Mode())
	}

	_, err = Load(ringPath)
	assert.ErrorContains(t, err, "not a token file")
	_, err = keyring.Load(path)
	assert.ErrorContains(t, err, "not a keyring")
}

func TestEditsAtOnceLoseNothing(t *testing.T) {
	path := filepath.Join(t.TempDir(), "tokens.json")
	var group sync.WaitGroup
	for i := range 4 {
		group.Go(func() {
			assert.NoError(t, Edit(path, func(s *Set) error { s.Add(Identity{protocol.RoleTrain, fmt.Sprint(i)}); return nil }))
		})
	}
	group.Wait()
	set, err := Load(path)
	require.NoError(t, err)
	assert.Len(t, set.Identities(), 4)
}

func TestAFileThatCannotBeReadIsLeftAlone(t *testing.T) {
	for text, want := range map[string]string{
		`{"format":2,"tokens":{}}`: "format 2 is newer",
		`format: 1`:                "not a token file",
		`{"format":1,"tokens":[{"role":"train","id":"A","sha256":""}]}`: "token 1 needs",
	} {
		path := filepath.Join(t.TempDir(), "tokens.json")
		require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
		assert.ErrorContains(t, Edit(path, nil), want)
		after, err := os.ReadFile(path)
		require.NoError(t, err)
		assert.Equal(t, text, string(after))
	}
}
