package store

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	bolt "go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"

	"example.com/utcs/central"
	"example.com/utcs/internal/problem"
)

// damage is a way in which a state file is not as it was written.
type damage string

func (d damage) Error() string { return string(d) }

// newerFormat is the format of a folder that a later version wrote.
type newerFormat int

func (n newerFormat) Error() string {
	return fmt.Sprintf("format %d is newer than this utcs reads (%d)", int(n), Format)
}

// refusal says why a folder cannot be used, and the way out.
func refusal(dir string, err error) error {
	if d, ok := errors.AsType[damage](err); ok {
		return problem.In(dir, 0, "this data folder is damaged (%s), and was left as it is; "+
			"serve a backup, or a new folder with --stopped (see \"Recovery\" in docs/operating.md)", d)
	}
	if n, ok := errors.AsType[newerFormat](err); ok {
		return problem.In(dir, 0, "this data folder's %s; serve it with the utcs that wrote it, or a newer one", n)
	}
	if errors.Is(err, bolterrors.ErrTimeout) {
		return problem.In(dir, 0, "this data folder is locked: it is in use by another utcs; stop that one, or give another --data")
	}
	return problem.In(dir, 0, "cannot use this data folder: %v; give --data a folder that can be written and has room", err)
}

// inspect reads and checks a whole state file, and writes nothing.
func inspect(path string) (l label, records []central.Record, err error) {
	if info, err := os.Stat(path); err != nil {
		return l, nil, err
	} else if info.Size() == 0 {
		return l, nil, damage(stateFile + " is empty") // bbolt would take it for a new one
	}
	db, err := bolt.Open(path, 0, &bolt.Options{ReadOnly: true, Timeout: lockWait})
	if errors.Is(err, bolterrors.ErrTimeout) || errors.Is(err, fs.ErrPermission) {
		return l, nil, err
	} else if err != nil {
		return l, nil, damage(stateFile + ": " + err.Error())
	}
	defer db.Close()
	file, err := os.ReadFile(path)
	if err != nil {
		return l, nil, err
	}
	if err := checkPages(file); err != nil {
		return l, nil, err
	}
	err = db.View(func(tx *bolt.Tx) (err error) {
		l, _, records, err = read(tx)
		return err
	})
	return l, records, err
}

func read(tx *bolt.Tx) (label, *commitLog, []central.Record, error) {
	l, err := readLabel(tx)
	if err != nil {
		return label{}, nil, nil, err
	}
	log, records, err := readCommits(tx)
	return l, log, records, err
}
