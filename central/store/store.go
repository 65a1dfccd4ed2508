// Package store keeps the central unit's records in a data folder, so that held
// track outlasts a crash. It never repairs or replaces what it cannot read.
package store

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	bolt "go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
)

// Format is the newest version of the data folder that this package reads, and the one it writes.
const Format = 2

// The parts of a data folder.
const (
	stateFile  = "state.db"
	layoutFile = "layout.json" // a copy for people, which is never read
	journalDir = "journal"
)

// lockWait lets a process that has just been killed let go of the file.
const lockWait = 500 * time.Millisecond

// JournalDir returns where a data folder keeps its journal.
func JournalDir(dir string) string { return filepath.Join(dir, journalDir) }

// Store is an open data folder, which no other process can open. One goroutine
// may commit while others take backups.
type Store struct {
	db    *bolt.DB
	label label
	log   *commitLog
}

// Saved is what a data folder held when it was opened.
type Saved struct {
	Records []central.Record // in order of key
	// Epoch counts the times that the folder has been opened, this one included.
	Epoch uint64
	// FromBackup means that grants made after the backup are missing. It stays
	// true until Settle is called.
	FromBackup bool
}

// Open opens a data folder, or makes one. A folder that is damaged, in use, of a
// newer format, or made for another layout or signalling is refused untouched.
// So is one whose contents restore refuses: it is called before the first write.
func Open(dir string, layout *blocks.Layout, signalling central.Signalling, restore func(Saved) error) (*Store, error) {
	want, err := newLabel(layout, signalling)
	if err != nil {
		return nil, err
	}
	path := filepath.Join(dir, stateFile)
	found, records, err := inspect(path)
	isNew := errors.Is(err, fs.ErrNotExist)
	if isNew {
		found, err = want, nil
		if _, missing := os.Stat(JournalDir(dir)); missing == nil {
			err = damage("it has a journal, but " + stateFile + " is missing")
		}
	}
	if err != nil {
		return nil, refusal(dir, err)
	}
	if err := found.suits(dir, want); err != nil {
		return nil, err
	}
	if err := restore(Saved{Records: records, Epoch: found.Epoch + 1, FromBackup: found.FromBackup}); err != nil {
		return nil, err
	}
	if isNew {
		if err := install(dir, found, nil); err != nil && !errors.Is(err, fs.ErrExist) {
			return nil, refusal(dir, err)
		}
	}
	s, err := resume(path, found.Epoch)
	if err != nil {
		return nil, refusal(dir, err)
	}
	if err := s.label.writeLayout(dir); err != nil {
		return nil, errors.Join(refusal(dir, err), s.Close())
	}
	return s, nil
}

// resume takes the lock, and begins the epoch after the one that was inspected.
func resume(path string, epoch uint64) (*Store, error) {
	db, err := openForWriting(path)
	if err != nil {
		return nil, err
	}
	s := &Store{db: db}
	err = db.Update(func(tx *bolt.Tx) (err error) {
		if s.label, s.log, _, err = read(tx); err != nil {
			return err
		}
		if s.label.Epoch != epoch {
			return bolterrors.ErrTimeout // another process has had it meanwhile
		}
		// An older folder may gain newer records from now on, so an older program must refuse it.
		s.label.Format = Format
		s.label.Epoch++
		return s.label.put(tx)
	})
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return s, nil
}

func openForWriting(path string) (*bolt.DB, error) {
	// A list of free pages on disk would have no checksum, so it is rebuilt at each start.
	return bolt.Open(path, 0o600, &bolt.Options{Timeout: lockWait, NoFreelistSync: true, FreelistType: bolt.FreelistMapType})
}

// Commit writes some changes, all or none, and returns once they are on disk.
// After an error the store must not be committed to again.
func (s *Store) Commit(changes []central.Record) error {
	if len(changes) == 0 {
		return nil
	}
	if err := s.db.Update(func(tx *bolt.Tx) error { return s.log.append(tx, changes) }); err != nil {
		return fmt.Errorf("cannot write %s: %w", s.db.Path(), err)
	}
	return nil
}

// Settle notes that what a backup lacked has been allowed for.
func (s *Store) Settle() error {
	s.label.FromBackup = false
	return s.db.Update(s.label.put)
}

// Close lets go of the folder.
func (s *Store) Close() error { return s.db.Close() }
