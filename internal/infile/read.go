// Package infile reads the files that users supply, however they were saved.
package infile

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"

	"example.com/utcs/internal/problem"
)

// MiB is the unit in which limits on size are stated.
const MiB = 1 << 20

// Read returns a file's bytes, or a problem that names it. It refuses a file of more than limit bytes.
func Read(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, Unreadable(path, err)
	}
	defer file.Close()
	return ReadOpen(path, file, limit)
}

// ReadOpen is Read for what is left of a file that is already open.
func ReadOpen(name string, file fs.File, limit int64) ([]byte, error) {
	info, err := file.Stat()
	if err != nil {
		return nil, Unreadable(name, err)
	}
	if info.Size() > limit {
		return nil, TooLarge(name, limit)
	}
	// A pipe has no size, so the limit holds while reading too.
	data := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	if _, err := data.ReadFrom(io.LimitReader(file, limit+1)); err != nil {
		return nil, Unreadable(name, err)
	}
	if int64(data.Len()) > limit {
		return nil, TooLarge(name, limit)
	}
	return data.Bytes(), nil
}

// Unreadable words an error of the file system as a problem.
func Unreadable(name string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return problem.In(name, 0, "cannot be read (%v); check the path", err)
}

// TooLarge is the refusal of a file past its limit.
func TooLarge(name string, limit int64) error {
	return problem.In(name, 0, "is larger than the limit of %d MiB; cut out the part that you need", limit/MiB)
}
