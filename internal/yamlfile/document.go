// Package yamlfile reads the project's YAML files into structs, and remembers
// the line of every value so that later checks can name it. It also writes them.
//
// Keys come from `json` tags, and a key without omitempty or omitzero is
// required. Scalars are read from their spelling, so the id 007 stays "007" and
// 010 is ten. Further tags:
//
//	enum:"a,b"    the words that a string may be
//	short:"true"  a bare scalar in place of the struct fills this field
//	clock:"true"  a number of seconds may also be written as 8:05 or 08:05:30
//	doc:"..."     what an editor shows for the key, by way of Schema
package yamlfile

import (
	"bytes"
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/problem"
)

// Document is a file that was read, and the problems found in it so far.
type Document struct {
	name     string
	foreign  bool
	placed   []placed     // every decoded value; cheaper than a map, and a sound file never asks
	lines    map[any]int  // made from placed when a line is first wanted
	faulty   map[any]bool // values that already have a problem
	problems problem.List
}

type placed struct {
	address any
	line    int
}

// Unread returns a document for values that were built in memory. Its problems have no line.
func Unread(name string) *Document {
	return &Document{name: name, lines: map[any]int{}, faulty: map[any]bool{}}
}

// ReadFile returns a YAML file's bytes, or a problem that names it.
func ReadFile(path string) ([]byte, error) { return infile.Read(path, maxBytes) }

// Decode reads data into a struct. The error is for a file that cannot be read
// at all, or whose format is newer than newest; Err has every other problem.
func Decode[T any](name string, data []byte, newest int, into *T) (*Document, error) {
	root, err := parse(name, data)
	if err != nil {
		return nil, err
	}
	if node := lookup(root, "format"); node != nil {
		if format, ok := infile.Decimal(node.Value); ok && format >= float64(newest+1) {
			return nil, problem.In(name, node.Line, "format %s is newer than this program reads (%d); upgrade utcs", plain(format), newest)
		}
	}
	d := Unread(name)
	d.decode(root, reflect.ValueOf(into).Elem(), label{key: "the file"})
	return d, nil
}

// DecodeForeign is Decode for another program's format. Keys that the struct lacks
// are passed over, and a list may stand for all the fields of a struct, in order.
func DecodeForeign[T any](name string, data []byte, into *T) (*Document, error) {
	root, err := parse(name, data)
	if err != nil {
		return nil, err
	}
	d := Unread(name)
	d.foreign = true
	d.decode(root, reflect.ValueOf(into).Elem(), label{key: "the file"})
	return d, nil
}

// HasKey reports whether data is a YAML mapping with the given top-level key.
func HasKey(data []byte, key string) bool {
	if text, err := infile.Text("", data); err != nil || !Mentions(text, key) {
		return false
	}
	root, err := parse("", data)
	return err == nil && lookup(root, key) != nil
}

// Mentions reports whether a YAML or JSON text seems to have a key at any depth, without the cost of parsing it.
func Mentions(text []byte, key string) bool {
	const padding = " \t\"'"
	for at, b := range text {
		if b != ':' {
			continue
		}
		before := bytes.TrimRight(text[:at], padding)
		if start := len(before) - len(key); start >= 0 && bytes.EqualFold(before[start:], []byte(key)) {
			if before = bytes.TrimRight(before[:start], padding); len(before) == 0 || strings.IndexByte("\n{,-", before[len(before)-1]) >= 0 {
				return true
			}
		}
	}
	return false
}

// Name is the file's name, as problems print it.
func (d *Document) Name() string { return d.name }

// Line returns the line of the decoded value at an address, or 0.
func (d *Document) Line(address any) int {
	for _, p := range d.placed {
		d.lines[p.address] = p.line
	}
	d.placed = d.placed[:0]
	return d.lines[address]
}

func (d *Document) place(address any, line int) { d.placed = append(d.placed, placed{address, line}) }

// Sound reports whether the value at an address has no problem yet.
func (d *Document) Sound(address any) bool { return len(d.faulty) == 0 || !d.faulty[address] }

// Errorf records a problem with the decoded value at an address. A value gets
// one problem at most, so that a slip does not bring a train of others.
func (d *Document) Errorf(address any, format string, args ...any) {
	if d.Sound(address) {
		d.faulty[address] = true
		d.errorAt(d.Line(address), format, args...)
	}
}

// Within checks that a number lies between low and high, inclusive.
func (d *Document) Within(value *float64, key string, low, high float64) {
	if value != nil && (!(*value >= low) || *value > high) {
		d.Errorf(value, "%s is %s; give a value from %s to %s", key, plain(*value), plain(low), plain(high))
	}
}

func plain(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }

// Problems counts the problems so far.
func (d *Document) Problems() int { return len(d.problems) }

// Err returns every problem so far, or nil.
func (d *Document) Err() error { return d.problems.Err() }

func (d *Document) errorAt(line int, format string, args ...any) {
	d.problems = append(d.problems, problem.Problem{File: d.name, Line: line, Text: fmt.Sprintf(format, args...)})
}

// Or returns the value of a key, or its standard one if the key was left out.
func Or[T any](value *T, standard T) T {
	if value == nil {
		return standard
	}
	return *value
}
