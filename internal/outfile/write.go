// Package outfile writes files whole or not at all, and replaces none unasked.
package outfile

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"example.com/utcs/internal/problem"
)

// Vacant returns a problem if something exists at path, unless overwrite is set.
// Call it before long work, or for each of several files before writing the first.
func Vacant(path string, overwrite bool) error {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return problem.In(path, 0, "is a folder; name a file")
	}
	if _, err := os.Lstat(path); err == nil && !overwrite {
		return exists(path)
	}
	return nil
}

func exists(path string) error {
	return problem.In(path, 0, "exists already; choose another name, or add --force to replace it")
}

// Write makes a file, and the folders above it. A reader sees the old content
// or the new, never a part. The caller's flag for overwrite is --force.
func Write(path string, data []byte, overwrite bool) error {
	if err := Vacant(path, overwrite); err != nil {
		return err
	}
	err := write(path, data, overwrite)
	if err == nil {
		return nil
	}
	if errors.Is(err, fs.ErrExist) {
		return exists(path)
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause // without the name of the draft
	}
	return problem.In(path, 0, "cannot be written (%v); check the folder, its permissions and its free space", err)
}

func write(path string, data []byte, overwrite bool) error {
	mode := fs.FileMode(0o666)
	if old, err := os.Stat(path); err == nil {
		if !old.Mode().IsRegular() {
			return os.WriteFile(path, data, mode) // a device or a pipe must stay one
		}
		mode = old.Mode().Perm()
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	draft := filepath.Join(filepath.Dir(path), ".utcs-"+rand.Text())
	defer os.Remove(draft)
	if err := writeSynced(draft, data, mode); err != nil {
		return err
	}
	if !overwrite {
		// A link fails if the name was taken meanwhile. Some file systems have no links.
		if err := os.Link(draft, path); err == nil || errors.Is(err, fs.ErrExist) {
			return err
		}
	}
	return os.Rename(draft, path)
}

func writeSynced(path string, data []byte, mode fs.FileMode) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer file.Close()
	if _, err := file.Write(data); err != nil {
		return err
	}
	return file.Sync()
}
