package outfile

import (
	"crypto/rand"
	"os"
	"path/filepath"
)

// WritePrivate makes or replaces a file that only its owner can read, whole or not at all.
func WritePrivate(path string, data []byte) error {
	dir := filepath.Dir(path)
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	draft := filepath.Join(dir, ".utcs-"+rand.Text())
	defer os.Remove(draft)
	if err := writeSynced(draft, data, 0o600); err != nil {
		return err
	}
	return os.Rename(draft, path)
}

// SyncDir makes the names in a folder outlast a loss of power, on systems that can sync one.
func SyncDir(path string) {
	if dir, err := os.Open(path); err == nil {
		_ = dir.Sync()
		dir.Close()
	}
}
