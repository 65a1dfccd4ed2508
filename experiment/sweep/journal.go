package sweep

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"example.com/utcs/experiment/internal/folder"
	"example.com/utcs/internal/outfile"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/version"
)

// A sweep's work lies in DIR/journal: its manifest, and one file of rows for each shard.
const (
	journalDir   = "journal"
	manifestName = "sweep.json"
	rowsSuffix   = ".jsonl"
)

// manifest is all that a sweep's rows depend on.
type manifest struct {
	Format  int           `json:"format"`
	Version string        `json:"version"`
	Plan    Plan          `json:"plan"`
	Inputs  folder.Inputs `json:"inputs"`
}

// differs says how two sweeps differ, or nothing.
func (m *manifest) differs(other *manifest) string {
	switch {
	case m.Version != other.Version:
		return fmt.Sprintf("was made by utcs %s, not %s", m.Version, other.Version)
	case m.Inputs != other.Inputs:
		return "has another scenario or layout"
	case !reflect.DeepEqual(m.Plan.flags(), other.Plan.flags()):
		return "was made with " + strings.Join(m.Plan.flags(), " ")
	}
	return ""
}

func readManifest(dir string) (*manifest, error) {
	path := filepath.Join(dir, journalDir, manifestName)
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var m manifest
	err = json.Unmarshal(data, &m)
	switch {
	case m.Format > folder.Format:
		return nil, problem.In(path, 0, "format %d is newer than this program reads (%d); upgrade utcs", m.Format, folder.Format)
	case err != nil || m.Format != folder.Format:
		return nil, problem.In(path, 0, "is damaged; run the sweep again in another folder")
	}
	return &m, nil
}

// journal appends the rows of one shard.
type journal struct{ *os.File }

// openJournal takes up the rows that a folder has of the same sweep. Shards may share a folder, and start at once.
func (r *Result) openJournal(options Options) (journal, error) {
	dir := options.Dir
	if err := claim(dir, &manifest{folder.Format, version.String(), r.plan, folder.InputsOf(r.base)}, options.Overwrite); err != nil {
		return journal{}, err
	}
	if err := r.readRows(dir); err != nil {
		return journal{}, err
	}
	name := fmt.Sprintf("shard-%d-of-%d%s", options.Shard.Index, max(options.Shard.Count, 1), rowsSuffix)
	path := filepath.Join(dir, journalDir, name)
	if data, err := os.ReadFile(path); err == nil {
		if err := os.Truncate(path, int64(len(wholeLines(data)))); err != nil {
			return journal{}, outfile.UnwritableFolder(dir, err)
		}
	}
	file, err := os.OpenFile(path, os.O_CREATE|os.O_APPEND|os.O_WRONLY, 0o666)
	if err != nil {
		return journal{}, outfile.UnwritableFolder(dir, err)
	}
	return journal{file}, nil
}

// claim makes a folder a sweep's own, unless it already is.
func claim(dir string, own *manifest, overwrite bool) error {
	found, err := readManifest(dir)
	_, unreadable := errors.AsType[problem.List](err)
	switch {
	case unreadable:
		return err
	case err != nil:
		// Another shard may be making the journal at this moment.
		vacant := folder.Vacant(dir, overwrite)
		if _, err := os.Stat(filepath.Join(dir, journalDir)); vacant != nil && err != nil {
			return vacant
		}
	case found.differs(own) == "":
		return nil
	case !overwrite:
		return problem.In(dir, 0, "holds a sweep that %s; choose another folder, or add --force to replace it", found.differs(own))
	default:
		if err := os.RemoveAll(filepath.Join(dir, journalDir)); err != nil {
			return outfile.UnwritableFolder(dir, err)
		}
	}
	data, err := json.MarshalIndent(own, "", "  ")
	if err != nil {
		return err
	}
	return outfile.Write(filepath.Join(dir, journalDir, manifestName), append(data, '\n'), true)
}

func (j journal) add(made row) error {
	line, err := json.Marshal(made)
	if err == nil {
		_, err = j.Write(append(line, '\n'))
	}
	if err != nil {
		return outfile.UnwritableFolder(filepath.Dir(j.Name()), err)
	}
	return nil
}

// wholeLines drops the part of a line that a kill may have left at the end.
func wholeLines(data []byte) []byte { return data[:bytes.LastIndexByte(data, '\n')+1] }

func (r *Result) readRows(dir string) error {
	entries, err := os.ReadDir(filepath.Join(dir, journalDir))
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if !strings.HasSuffix(entry.Name(), rowsSuffix) {
			continue
		}
		path := filepath.Join(dir, journalDir, entry.Name())
		data, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		for i, line := range slices.Collect(bytes.Lines(wholeLines(data))) {
			var made row
			if json.Unmarshal(line, &made) != nil || made.Values == nil || made.Job < 0 || made.Job >= r.plan.jobs() {
				return problem.In(path, i+1, "is not a row of this sweep; delete the line, and resume the sweep")
			}
			r.rows[made.Job] = made
		}
	}
	return nil
}

// Merge gathers the shards of one sweep from their folders. It fails unless every job has its row.
func Merge(ctx context.Context, dirs ...string) (*Result, error) {
	var first *manifest
	var r *Result
	for _, dir := range dirs {
		m, err := readManifest(dir)
		if errors.Is(err, fs.ErrNotExist) {
			return nil, problem.In(dir, 0, "holds no sweep; name the folders that the shards were given as --out")
		}
		if err != nil {
			return nil, err
		}
		if first == nil {
			first = m
			if r, err = m.result(ctx); err != nil {
				return nil, fmt.Errorf("%s: %w", dir, err)
			}
		}
		if how := m.differs(first); how != "" {
			return nil, problem.In(dir, 0, "is not the same sweep as %s: it %s; merge only the shards of one", dirs[0], how)
		}
		if err := r.readRows(dir); err != nil {
			return nil, err
		}
	}
	if r == nil {
		return nil, errors.New("there is nothing to merge; name a folder")
	}
	for job := range r.plan.jobs() {
		if _, done := r.rows[job]; !done {
			return nil, fmt.Errorf("%d of %d jobs have no row, the first being job %d; of N shards it belongs to shard %[3]d mod N, so run or resume that one",
				r.plan.jobs()-len(r.rows), r.plan.jobs(), job)
		}
	}
	r.conclude()
	return r, nil
}

func (m *manifest) result(ctx context.Context) (*Result, error) {
	if m.Version != version.String() {
		return nil, fmt.Errorf("the sweep was made by utcs %s; merge it with that version, which its results must name", m.Version)
	}
	s, err := m.Inputs.Parse()
	if err != nil {
		return nil, err
	}
	return newResult(ctx, s, m.Plan)
}
