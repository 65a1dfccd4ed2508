package store

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	bolt "go.etcd.io/bbolt"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/internal/testbed"
)

func try(dir string, layout *blocks.Layout) (s *Store, saved Saved, err error) {
	s, err = Open(dir, layout, central.Moving, func(found Saved) error { saved = found; return nil })
	return s, saved, err
}

func open(t *testing.T, dir string) (*Store, Saved) {
	t.Helper()
	s, saved, err := try(dir, testbed.Layout(t, "figure4"))
	require.NoError(t, err)
	s.db.NoSync = true
	t.Cleanup(func() { s.Close() })
	return s, saved
}

// churn commits random changes, and keeps a plain map beside the store.
func churn(t *testing.T, s *Store, model map[string][]byte, random *rand.Rand, commits int) {
	t.Helper()
	for range commits {
		var changes []central.Record
		for range 1 + random.IntN(8) {
			// A few keys change often and most seldom, so that old commits keep live records.
			r := central.Record{Key: fmt.Sprint("train/", random.IntN(1+random.IntN(200)))}
			delete(model, r.Key)
			if random.IntN(10) > 0 {
				r.Value = bytes.Repeat([]byte{byte(random.Uint32())}, random.IntN(400))
				model[r.Key] = r.Value
			}
			changes = append(changes, r)
		}
		require.NoError(t, s.Commit(changes))
	}
}

func recordsOf(model map[string][]byte) (records []central.Record) {
	for _, key := range slices.Sorted(maps.Keys(model)) {
		records = append(records, central.Record{Key: key, Value: model[key]})
	}
	return records
}

func contents(t *testing.T, dir string) map[string]string {
	t.Helper()
	files := map[string]string{}
	entries, err := os.ReadDir(dir)
	require.NoError(t, err)
	for _, e := range entries {
		text, _ := os.ReadFile(filepath.Join(dir, e.Name()))
		files[e.Name()] = string(text)
	}
	return files
}

func TestS8RecordsOutlastRestartsAndTheFileLevelsOff(t *testing.T) {
	dir, random := t.TempDir(), rand.New(rand.NewPCG(1, 1))
	model := map[string][]byte{"never changed": []byte("kept")}
	s, _ := open(t, dir)
	require.NoError(t, s.Commit(recordsOf(model)))
	for epoch := uint64(2); epoch < 8; epoch++ {
		churn(t, s, model, random, 700)
		require.NoError(t, s.Close())
		var saved Saved
		s, saved = open(t, dir)
		require.Equal(t, Saved{Records: recordsOf(model), Epoch: epoch}, saved)
	}
	// About 3.5 MB has been committed.
	assert.LessOrEqual(t, len(contents(t, dir)[stateFile]), 1<<20)
}

func TestAFolderThatCannotBeTrustedIsRefusedUntouched(t *testing.T) {
	figure4 := testbed.Layout(t, "figure4")
	edit := func(change func(*bolt.Tx) error) func(string) error {
		return func(path string) error {
			db, err := openForWriting(path)
			require.NoError(t, err)
			return errors.Join(db.Update(change), db.Close())
		}
	}
	drop := func(commit uint64) func(string) error {
		return edit(func(tx *bolt.Tx) error { return tx.Bucket(commitsBucket).Delete(commitKey(commit)) })
	}
	for name, c := range map[string]struct {
		harm func(path string) error
		want string
	}{
		"empty":         {func(p string) error { return os.Truncate(p, 0) }, "damaged (state.db is empty)"},
		"cut short":     {func(p string) error { return os.Truncate(p, int64(3*os.Getpagesize())) }, "damaged (state.db is cut short)"},
		"not bbolt":     {func(p string) error { return os.WriteFile(p, []byte("hello"), 0o600) }, "damaged"},
		"deleted":       {func(p string) error { return errors.Join(os.Remove(p), os.Mkdir(JournalDir(filepath.Dir(p)), 0o700)) }, "state.db is missing"},
		"first commit":  {drop(1), "commits are missing"},
		"middle commit": {drop(3), "commit 3 is missing"},
		"last commit":   {drop(6), "commits are missing"},
		"newer":         {edit(label{Format: Format + 1}.put), "format 3 is newer"},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			s, _ := open(t, dir)
			churn(t, s, map[string][]byte{}, rand.New(rand.NewPCG(2, 2)), 5)
			require.NoError(t, s.Close())
			require.NoError(t, c.harm(filepath.Join(dir, stateFile)))
			before := contents(t, dir)
			_, _, err := try(dir, figure4)
			assert.ErrorContains(t, err, c.want)
			assert.ErrorContains(t, err, dir)
			assert.True(t, maps.Equal(before, contents(t, dir)))
		})
	}
}

func TestAFolderServesOneRailwayAndOneProcess(t *testing.T) {
	dir := t.TempDir()
	s, _ := open(t, dir)
	before := contents(t, dir)
	layout := testbed.Layout(t, "figure4")
	_, _, err := try(dir, layout)
	assert.ErrorContains(t, err, "in use by another utcs")
	require.NoError(t, s.Close())

	_, err = Open(dir, layout, central.Fixed, nil)
	assert.ErrorContains(t, err, "serve it with --signalling moving")
	_, err = Open(dir, layout, central.Moving, func(Saved) error { return errors.New("not these") })
	assert.EqualError(t, err, "not these")
	layout.File.Tracks[0].Length++
	_, _, err = try(dir, layout)
	assert.ErrorContains(t, err, `another layout, "Figure 4", which differs in its tracks;`)
	assert.True(t, maps.Equal(before, contents(t, dir)))

	copied, err := blocks.Load(filepath.Join(dir, layoutFile))
	require.NoError(t, err)
	copied.File.Name, copied.File.Coordinates = "Renamed", map[string]blocks.Coordinate{"west": {1, 2}}
	s, _, err = try(dir, copied)
	require.NoError(t, err, "the copy of the layout serves, whatever its name and drawing")
	require.NoError(t, s.Close())
}

// A flipped bit is either found, or lies where nothing is kept. It never gives
// other records, nor those of an earlier commit.
func TestS8NoFlippedBitIsMisread(t *testing.T) {
	dir, random, model := t.TempDir(), rand.New(rand.NewPCG(3, 3)), map[string][]byte{}
	s, _ := open(t, dir)
	churn(t, s, model, random, 12)
	require.NoError(t, s.Close())
	path := filepath.Join(dir, stateFile)
	sound, err := os.ReadFile(path)
	require.NoError(t, err)
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	require.NoError(t, err)
	defer file.Close()

	found := 0
	for at, b := range sound {
		// Every byte of each page's head, and a sample of the rest.
		if at%os.Getpagesize() >= 128 && random.IntN(200) > 0 {
			continue
		}
		_, err := file.WriteAt([]byte{b ^ 1<<random.IntN(8)}, int64(at))
		require.NoError(t, err)
		if _, records, err := inspect(path); err != nil {
			require.ErrorAs(t, err, new(damage), "byte %d", at)
			found++
		} else {
			require.Equal(t, recordsOf(model), records, "byte %d", at)
		}
		_, err = file.WriteAt([]byte{b}, int64(at))
		require.NoError(t, err)
	}
	assert.Greater(t, found, 2*64, "both meta pages at least")
}

func TestABackupIsMarkedUntilItIsSettled(t *testing.T) {
	model := map[string][]byte{}
	s, _ := open(t, t.TempDir())
	churn(t, s, model, rand.New(rand.NewPCG(4, 4)), 20)
	backup, err := s.Backup()
	require.NoError(t, err)

	dir := filepath.Join(t.TempDir(), "monday")
	_, err = Restore(dir, bytes.NewReader(backup[:len(backup)/4]))
	assert.ErrorContains(t, err, "nothing was written")
	assert.NoDirExists(t, dir)
	count, err := Restore(dir, bytes.NewReader(backup))
	require.NoError(t, err)
	assert.Equal(t, len(model), count)
	_, err = Restore(dir, bytes.NewReader(backup))
	assert.ErrorContains(t, err, "not empty")

	restored, saved := open(t, dir)
	assert.Equal(t, Saved{Records: recordsOf(model), Epoch: 2, FromBackup: true}, saved)
	require.NoError(t, errors.Join(restored.Settle(), restored.Close()))
	_, saved = open(t, dir)
	assert.False(t, saved.FromBackup)
}

func FuzzStateFile(f *testing.F) {
	dir := f.TempDir()
	require.NoError(f, install(dir, label{Format: Format}, []central.Record{{Key: "a", Value: make([]byte, 5000)}}))
	sound, err := os.ReadFile(filepath.Join(dir, stateFile))
	require.NoError(f, err)
	f.Add(uint16(3*4096+10), []byte{0xff})
	f.Fuzz(func(t *testing.T, at uint16, patch []byte) {
		harmed := bytes.Clone(sound)
		copy(harmed[int(at)%len(harmed):], patch)
		path := filepath.Join(dir, "harmed")
		require.NoError(t, os.WriteFile(path, harmed, 0o600))
		if _, records, err := inspect(path); err == nil {
			require.Equal(t, []central.Record{{Key: "a", Value: make([]byte, 5000)}}, records)
		}
	})
}

// BenchmarkCommit writes 100 of 10,000 records, beside a bbolt key for each.
func BenchmarkCommit(b *testing.B) {
	random := rand.New(rand.NewPCG(5, 5))
	some := func(n int) []central.Record {
		records := make([]central.Record, n)
		for i := range records {
			records[i] = central.Record{Key: fmt.Sprint("train/", random.IntN(10_000)), Value: make([]byte, 200)}
		}
		return records
	}
	s, _, err := try(b.TempDir(), testbed.Layout(b, "figure4"))
	require.NoError(b, err)
	defer s.Close()
	keyed := func(records []central.Record) error {
		return s.db.Update(func(tx *bolt.Tx) error {
			bucket, err := tx.CreateBucketIfNotExists([]byte("keyed"))
			for _, r := range records {
				err = errors.Join(err, bucket.Put([]byte(r.Key), r.Value))
			}
			return err
		})
	}
	for name, commit := range map[string]func([]central.Record) error{"log": s.Commit, "key-for-each": keyed} {
		b.Run(name, func(b *testing.B) {
			require.NoError(b, commit(some(30_000)))
			for b.Loop() {
				require.NoError(b, commit(some(100)))
			}
		})
	}
}

func TestAnOlderFolderIsRelabelledByItsFirstWriteAndNotBefore(t *testing.T) {
	dir, layout := t.TempDir(), testbed.Layout(t, "figure4")
	old, err := newLabel(layout, central.Moving)
	require.NoError(t, err)
	old.Format = 1
	records := []central.Record{{Key: "train/A", Value: []byte("held")}}
	require.NoError(t, install(dir, old, records))
	format := func() int {
		l, _, err := inspect(filepath.Join(dir, stateFile))
		require.NoError(t, err)
		return l.Format
	}

	_, err = Open(dir, layout, central.Moving, func(Saved) error { return errors.New("the kernel refuses the records") })
	require.Error(t, err)
	assert.Equal(t, 1, format())

	s, saved := open(t, dir)
	assert.Equal(t, records, saved.Records)
	require.NoError(t, s.Close())
	assert.Equal(t, Format, format())
}
