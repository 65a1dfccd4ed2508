// Package yamlfile reads the project's YAML files into structs, and remembers
// the line of every value so that later checks can name it.
//
// Keys come from `json` tags, and a key without omitempty or omitzero is
// required. An `enum` tag lists the words that a string may be. Scalars are read
// from their spelling, so the id 007 stays "007" and 010 is ten.
package yamlfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"reflect"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"example.com/utcs/internal/problem"
)

// Document is a file that was read, and the problems found in it so far.
type Document struct {
	name     string
	lines    map[any]int  // by the address of each decoded value
	faulty   map[any]bool // values that already have a problem
	problems problem.List
	budget   int // values that may still be decoded
}

// Unread returns a document for values that were built in memory. Its problems have no line.
func Unread(name string) *Document {
	return &Document{name: name, lines: map[any]int{}, faulty: map[any]bool{}, budget: maxValues}
}

// ReadFile returns a file's bytes, or a problem that names it.
func ReadFile(path string) ([]byte, error) {
	data, err := os.ReadFile(path)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, problem.In(path, 0, "cannot be read (%v); check the path", pathErr.Err)
	}
	return data, err
}

// Decode reads data into a struct. The error is for a file that cannot be read
// at all, or whose format is newer than newest; Err has every other problem.
func Decode[T any](name string, data []byte, newest int, into *T) (*Document, error) {
	root, err := parse(name, data)
	if err != nil {
		return nil, err
	}
	if err := checkFormat(name, root, newest); err != nil {
		return nil, err
	}
	d := Unread(name)
	d.decode(root, reflect.ValueOf(into).Elem(), "the file", "")
	if d.budget < 0 {
		return nil, problem.In(name, 0, "holds more than %d values once its aliases are expanded; use fewer aliases", maxValues)
	}
	return d, nil
}

// HasKey reports whether data is a YAML mapping with the given top-level key.
func HasKey(data []byte, key string) bool {
	root, err := parse("", data)
	return err == nil && lookup(root, key) != nil
}

func parse(name string, data []byte) (*yaml.Node, error) {
	var documents []yaml.Node
	if err := yaml.Load(data, &documents, yaml.WithAllDocuments()); err != nil {
		if load, ok := errors.AsType[*yaml.LoadError](err); ok {
			return nil, problem.In(name, load.Mark.Line, "not valid YAML: %s; check the indentation, brackets and quotes", load.Message)
		}
		return nil, problem.In(name, 0, "not valid YAML: %v", err)
	}
	if len(documents) == 0 {
		return nil, problem.In(name, 1, "the file is empty; begin it with \"format: 1\"")
	}
	if len(documents) > 1 {
		return nil, problem.In(name, documents[1].Line, "a second YAML document begins here; keep one to a file")
	}
	root := &documents[0]
	if root.Kind == yaml.DocumentNode && len(root.Content) == 1 {
		root = root.Content[0]
	}
	if root.Kind != yaml.MappingNode {
		return nil, problem.In(name, max(root.Line, 1), "expected keys and values; begin the file with \"format: 1\"")
	}
	return root, nil
}

func checkFormat(name string, root *yaml.Node, newest int) error {
	node := lookup(root, "format")
	if node == nil {
		return nil // reported with the other missing keys
	}
	if format, err := strconv.Atoi(strings.TrimSpace(node.Value)); err == nil && format > newest {
		return problem.In(name, node.Line, "format %d is newer than this program reads (%d); upgrade utcs", format, newest)
	}
	return nil
}

func lookup(mapping *yaml.Node, key string) *yaml.Node {
	for i := 0; i+1 < len(mapping.Content); i += 2 {
		if keyword(mapping.Content[i].Value) == key {
			return mapping.Content[i+1]
		}
	}
	return nil
}

// Name is the file's name, as problems print it.
func (d *Document) Name() string { return d.name }

// Line returns the line of the decoded value at an address, or 0.
func (d *Document) Line(address any) int { return d.lines[address] }

// Sound reports whether the value at an address has no problem yet.
func (d *Document) Sound(address any) bool { return !d.faulty[address] }

// Errorf records a problem with the decoded value at an address. A value gets
// one problem at most, so that a slip does not bring a train of others.
func (d *Document) Errorf(address any, format string, args ...any) {
	if d.Sound(address) {
		d.faulty[address] = true
		d.errorAt(d.lines[address], format, args...)
	}
}

// Within checks that a number lies between low and high, inclusive.
func (d *Document) Within(value *float64, key string, low, high float64) {
	if value != nil && (!(*value >= low) || *value > high) {
		d.Errorf(value, "%s is %s; give a value from %s to %s", key, plain(*value), plain(low), plain(high))
	}
}

func plain(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }

// Err returns every problem so far, or nil.
func (d *Document) Err() error { return d.problems.Err() }

func (d *Document) errorAt(line int, format string, args ...any) {
	d.problems = append(d.problems, problem.Problem{File: d.name, Line: line, Text: fmt.Sprintf(format, args...)})
}
