package outfile

import (
	"errors"
	"io/fs"
	"os"

	"example.com/utcs/internal/problem"
)

// VacantFolder returns a problem if dir holds anything, unless overwrite is set.
func VacantFolder(dir string, overwrite bool) error {
	entries, err := os.ReadDir(dir)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return UnwritableFolder(dir, err)
	case len(entries) > 0 && !overwrite:
		return problem.In(dir, 0, "is not empty; choose another folder, or add --force to replace the results in it")
	}
	return nil
}

// UnwritableFolder words a failure of the file system.
func UnwritableFolder(dir string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return problem.In(dir, 0, "cannot hold results (%v); choose a folder that can be written", err)
}
