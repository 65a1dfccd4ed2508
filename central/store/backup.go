package store

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	bolt "go.etcd.io/bbolt"

	"example.com/utcs/central"
	"example.com/utcs/internal/outfile"
	"example.com/utcs/internal/problem"
)

// Backup returns a state file with the records of the latest commit, marked as a
// backup. It does not hold up commits.
func (s *Store) Backup() ([]byte, error) {
	var l label
	var records []central.Record
	err := s.db.View(func(tx *bolt.Tx) (err error) {
		l, _, records, err = read(tx)
		return err
	})
	if err != nil {
		return nil, err
	}
	l.FromBackup = true
	scratch, err := os.MkdirTemp("", "utcs-backup-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	if err := install(scratch, l, records); err != nil {
		return nil, err
	}
	return os.ReadFile(filepath.Join(scratch, stateFile))
}

// Restore checks a backup and makes a new data folder of it. It returns the number of records.
func Restore(dir string, backup io.Reader) (int, error) {
	if entries, _ := os.ReadDir(dir); len(entries) > 0 {
		return 0, problem.In(dir, 0, "this folder is not empty; name a new one for the backup")
	}
	scratch, err := os.CreateTemp("", "utcs-backup-")
	if err != nil {
		return 0, err
	}
	defer os.Remove(scratch.Name())
	_, err = io.Copy(scratch, backup)
	if err := errors.Join(err, scratch.Close()); err != nil {
		return 0, err
	}
	l, records, err := inspect(scratch.Name())
	if err != nil {
		return 0, problem.In(dir, 0, "the backup cannot be read (%v), so nothing was written", err)
	}
	if err := install(dir, l, records); err != nil {
		return 0, err
	}
	return len(records), l.writeLayout(dir)
}

// install writes a whole state file beside its place and then links it in, so
// that a crash leaves either none or a sound one, and none is ever replaced.
func install(dir string, l label, records []central.Record) error {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	draft, err := os.CreateTemp(dir, ".new-*")
	if err != nil {
		return err
	}
	defer os.Remove(draft.Name())
	if err := draft.Close(); err != nil {
		return err
	}
	if err := fill(draft.Name(), l, records); err != nil {
		return err
	}
	path := filepath.Join(dir, stateFile)
	err = os.Link(draft.Name(), path)
	if err != nil && !errors.Is(err, fs.ErrExist) {
		err = os.Rename(draft.Name(), path) // on a file system without links
	}
	if err != nil {
		return err
	}
	outfile.SyncDir(dir)
	outfile.SyncDir(filepath.Dir(filepath.Clean(dir)))
	return nil
}

func fill(path string, l label, records []central.Record) error {
	db, err := openForWriting(path)
	if err != nil {
		return err
	}
	err = db.Update(func(tx *bolt.Tx) error {
		if _, err := tx.CreateBucket(commitsBucket); err != nil {
			return err
		}
		return errors.Join(l.put(tx), newCommitLog().append(tx, records))
	})
	return errors.Join(err, db.Close())
}
