package tokens

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"example.com/utcs/internal/keyring"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

const lockWait = 5 * time.Second

// NewIdentity checks a role and an id that a user typed.
func NewIdentity(role, id string) (Identity, error) {
	who := Identity{protocol.Role(role), id}
	if !slices.Contains(Roles, who.Role) {
		return who, fmt.Errorf("%q is no role; use one of %s", role, Roles)
	}
	if id == "" {
		return who, errors.New("the id is empty; give the one that the client says hello with")
	}
	return who, nil
}

// Edit changes a token file, or makes one. Edits take turns, so that none undoes a revocation.
func Edit(path string, change func(*Set) error) error {
	unlock, err := lock(path + ".lock")
	if err != nil {
		return err
	}
	defer unlock()
	set := newSet()
	if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
		if set, err = Load(path); err != nil {
			return err
		}
	}
	if err := change(set); err != nil {
		return err
	}
	return set.save(path)
}

func lock(path string) (unlock func(), err error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return nil, err
	}
	for deadline := time.Now().Add(lockWait); time.Now().Before(deadline); time.Sleep(10 * time.Millisecond) {
		if err := os.Mkdir(path, 0o700); !errors.Is(err, fs.ErrExist) {
			return func() { os.Remove(path) }, err
		}
	}
	return nil, problem.In(path, 0, "another utcs is changing the tokens; if none is running, delete this")
}

// Issue gives a token to each identity that has none, and puts it in a keyring.
// A token that is in the keyring and not in the file has been revoked, and is replaced.
// It returns how many it made.
func Issue(path, keyringPath string, all []Identity) (issued int, err error) {
	if filepath.Clean(path) == filepath.Clean(keyringPath) {
		return 0, problem.In(path, 0, "the tokens and the keyring must be two files")
	}
	err = Edit(path, func(set *Set) error {
		ring := keyring.New()
		if _, err := os.Stat(keyringPath); !errors.Is(err, fs.ErrNotExist) {
			if ring, err = keyring.Load(keyringPath); err != nil {
				return err
			}
		}
		for _, who := range all {
			if set.hashes[who] == "" {
				ring.Put(who.Role, who.ID, set.Add(who))
				issued++
			}
		}
		// The keyring goes first: a hash whose token was lost could never be used.
		return ring.Save(keyringPath)
	})
	return issued, err
}
