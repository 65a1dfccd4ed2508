package store

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"

	bolt "go.etcd.io/bbolt"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/internal/outfile"
	"example.com/utcs/internal/problem"
)

var labelKey = []byte("label") // of the bucket, and of its one value

// label says what the records are about. Every format must keep it where it is,
// with its seal and its "format", so that an older program can tell a newer folder.
type label struct {
	Format     int                `json:"format"`
	Epoch      uint64             `json:"epoch"`
	FromBackup bool               `json:"from_backup"`
	Signalling central.Signalling `json:"signalling"`
	Layout     json.RawMessage    `json:"layout"`
}

func newLabel(layout *blocks.Layout, signalling central.Signalling) (label, error) {
	file, err := json.Marshal(layout.File)
	return label{Format: Format, Signalling: signalling, Layout: file}, err
}

func (l label) put(tx *bolt.Tx) error {
	text, err := json.Marshal(l)
	if err != nil {
		return err
	}
	bucket, err := tx.CreateBucketIfNotExists(labelKey)
	if err != nil {
		return err
	}
	return bucket.Put(labelKey, seal(labelKey, text))
}

func readLabel(tx *bolt.Tx) (label, error) {
	bucket := tx.Bucket(labelKey)
	if bucket == nil {
		return label{}, damage("it has no label")
	}
	text, sound := unseal(labelKey, bucket.Get(labelKey))
	if !sound {
		return label{}, damage("its label fails its checksum")
	}
	var l label
	err := json.Unmarshal(text, &l)
	if l.Format > Format {
		return label{}, newerFormat(l.Format)
	}
	if err != nil {
		return label{}, damage("its label cannot be read")
	}
	return l, nil
}

// suits refuses records that would mean something else on the railway wanted.
func (l label) suits(dir string, want label) error {
	const cure = "or see \"Changing the layout\" in docs/operating.md, which starts a new folder with --stopped"
	if l.Signalling != want.Signalling {
		return problem.In(dir, 0, "this data folder holds track granted under %s signalling; serve it with --signalling %[1]s, %s", l.Signalling, cure)
	}
	var had, has blocks.File
	if err := errors.Join(json.Unmarshal(l.Layout, &had), json.Unmarshal(want.Layout, &has)); err != nil {
		return refusal(dir, damage("its layout cannot be read"))
	}
	if keys := differences(had, has); len(keys) > 0 {
		return problem.In(dir, 0, "this data folder was made for another layout, %q, which differs in its %s; serve that layout (there is a copy in %s), %s",
			had.Name, strings.Join(keys, ", "), filepath.Join(dir, layoutFile), cure)
	}
	return nil
}

// differences names the keys in which two layouts differ, but for their names, their drawings and the hands of points.
func differences(a, b blocks.File) []string {
	for _, file := range []*blocks.File{&a, &b} {
		file.Format, file.Name, file.Coordinates = 0, "", nil
		for i := range file.Tracks {
			file.Tracks[i].Via = nil
		}
		for i := range file.Points {
			file.Points[i].NormalHand = ""
		}
	}
	var keys []string
	for field, value := range reflect.ValueOf(a).Fields() {
		if !reflect.DeepEqual(value.Interface(), reflect.ValueOf(b).FieldByIndex(field.Index).Interface()) {
			key, _, _ := strings.Cut(field.Tag.Get("json"), ",")
			keys = append(keys, key)
		}
	}
	return keys
}

// writeLayout leaves a copy of the layout, for whoever has lost or edited theirs.
func (l label) writeLayout(dir string) error {
	path := filepath.Join(dir, layoutFile)
	if _, err := os.Stat(path); err == nil {
		return nil
	}
	var text bytes.Buffer
	if err := json.Indent(&text, l.Layout, "", " "); err != nil {
		return fmt.Errorf("copying the layout: %w", err)
	}
	return outfile.WritePrivate(path, text.Bytes())
}
