// Package folder writes a folder of results. Files are made out of sight and put
// in place together, so that a failed run leaves nothing half written.
package folder

import (
	"encoding/json"
	"os"
	"path/filepath"

	"example.com/utcs/experiment/internal/tidy"
	"example.com/utcs/internal/outfile"
)

// Folder is results under way. It keeps its first error for Commit.
type Folder struct {
	dir, stage string
	made       bool // dir did not exist
	names      []string
	files      []*os.File
	tables     []*tidy.Writer
	err        error
}

// Create begins a folder. The caller must Commit or Discard it.
func Create(dir string, overwrite bool) (*Folder, error) {
	if err := Vacant(dir, overwrite); err != nil {
		return nil, err
	}
	_, absent := os.Stat(dir)
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, outfile.UnwritableFolder(dir, err)
	}
	stage, err := os.MkdirTemp(dir, ".partial-")
	if err != nil {
		return nil, outfile.UnwritableFolder(dir, err)
	}
	return &Folder{dir: dir, stage: stage, made: absent != nil}, nil
}

func (f *Folder) keep(err error) {
	if f.err == nil {
		f.err = err
	}
}

// Stream makes a file that stays open until Commit. After a failure, writes to it fail too.
func (f *Folder) Stream(name string) *os.File {
	path := filepath.Join(f.stage, name)
	f.keep(os.MkdirAll(filepath.Dir(path), 0o777))
	file, err := os.Create(path)
	f.keep(err)
	f.names, f.files = append(f.names, name), append(f.files, file)
	return file
}

// File writes a whole file.
func (f *Folder) File(name string, data []byte) {
	_, err := f.Stream(name).Write(data)
	f.keep(err)
}

// JSON writes a value as a file.
func JSON[T any](f *Folder, name string, value T) {
	data, err := json.MarshalIndent(value, "", "  ")
	f.keep(err)
	f.File(name, append(data, '\n'))
}

// Rows begins the table NAME.csv and NAME.json.
func (f *Folder) Rows(name string, columns ...string) *tidy.Writer {
	w := tidy.NewWriter(f.Stream(name+".csv"), f.Stream(name+".json"), columns...)
	f.tables = append(f.tables, w)
	return w
}

// Table writes a whole table.
func (f *Folder) Table(name string, table tidy.Table) {
	w := f.Rows(name, table.Columns...)
	for _, row := range table.Rows {
		w.Row(row...)
	}
}

// Commit puts every file in its place.
func (f *Folder) Commit() error {
	defer f.Discard()
	for _, table := range f.tables {
		f.keep(table.Flush())
	}
	for _, file := range f.files {
		f.keep(file.Close())
	}
	for _, name := range f.names {
		if f.err != nil {
			break
		}
		path := filepath.Join(f.dir, name)
		f.keep(os.MkdirAll(filepath.Dir(path), 0o777))
		f.keep(os.Rename(filepath.Join(f.stage, name), path))
	}
	if f.err != nil {
		return outfile.UnwritableFolder(f.dir, f.err)
	}
	return nil
}

// Discard removes whatever has not been committed.
func (f *Folder) Discard() {
	for _, file := range f.files {
		_ = file.Close()
	}
	_ = os.RemoveAll(f.stage)
	if f.made {
		_ = os.Remove(f.dir) // fails, as it should, once the folder holds results
	}
}
