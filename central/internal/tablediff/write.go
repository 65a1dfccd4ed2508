// Package tablediff writes what has changed in the working tables as JSON, and
// reads it back. The observer's stream and the journal are both made of it.
package tablediff

import (
	"bytes"
	"encoding/json"
	"iter"
	"reflect"
	"slices"
	"strings"

	"example.com/utcs/central"
)

// column is a JSON key of the tables or of a row. They are found by reflection,
// so that a table or a column added to the kernel reaches observers by itself.
type column struct {
	key   string
	index int
	rows  []column // of a table: a list of rows whose first key is "id"
}

var tableColumns = columnsOf(reflect.TypeFor[central.Tables]())

func columnsOf(t reflect.Type) []column {
	var columns []column
	for f := range t.Fields() {
		key, _, _ := strings.Cut(f.Tag.Get("json"), ",")
		c := column{key: key, index: f.Index[0]}
		if f.Type.Kind() == reflect.Slice && f.Type.Elem().Kind() == reflect.Struct {
			if rows := columnsOf(f.Type.Elem()); rows[0].key == "id" {
				c.rows = rows
			}
		}
		columns = append(columns, c)
	}
	return columns
}

// of returns the column's value, with an empty list for a nil one.
func (c column) of(row reflect.Value) any {
	value := row.Field(c.index)
	if value.Kind() == reflect.Slice && value.IsNil() {
		return []struct{}{}
	}
	return value.Interface()
}

// Each gives the name of each table, and its rows for a JSON encoder.
func Each(tables *central.Tables) iter.Seq2[string, any] {
	return func(yield func(string, any) bool) {
		for _, c := range tableColumns {
			if c.rows != nil && !yield(c.key, c.of(reflect.ValueOf(tables).Elem())) {
				return
			}
		}
	}
}

// AppendFrame writes an observer's frame from after its seq to its end: what has
// changed since the tables that it was last shown, or all if those are nil.
func AppendFrame(buf []byte, shown, now *central.Tables, events []central.Event) ([]byte, error) {
	w := newFrameWriter(buf)
	w.changes(shown, now)
	if len(events) > 0 {
		w.pair("events", events)
	}
	w.WriteByte('}')
	return w.Bytes(), w.err
}

// Append writes an object from which Apply makes the tables now out of those shown, which may
// be nil. It is a frame's changes and "order": the ids of each table that has other rows than it had.
func Append(buf []byte, shown, now *central.Tables) ([]byte, error) {
	start, w := len(buf), newFrameWriter(buf)
	w.changes(shown, now)
	if order := newOrder(shown, now); len(order) > 0 {
		w.pair("order", order)
	}
	w.WriteByte('}')
	w.Bytes()[start] = '{' // in place of the first pair's comma
	return w.Bytes(), w.err
}

func newOrder(shown, now *central.Tables) map[string][]string {
	order := map[string][]string{}
	for _, c := range tableColumns {
		if c.rows == nil || shown == nil {
			continue
		}
		if after := c.ids(now); !slices.Equal(c.ids(shown), after) {
			order[c.key] = after
		}
	}
	return order
}

// ids lists the rows of a table.
func (c column) ids(tables *central.Tables) []string {
	rows := reflect.ValueOf(tables).Elem().Field(c.index)
	ids := make([]string, rows.Len())
	for i := range ids {
		ids[i] = id(rows, i)
	}
	return ids
}

func id(rows reflect.Value, i int) string { return rows.Index(i).Field(0).String() }

func (w *frameWriter) changes(shown, now *central.Tables) {
	full := shown == nil
	if full {
		w.pair("full", true)
		shown = &central.Tables{}
	}
	before, after := reflect.ValueOf(shown).Elem(), reflect.ValueOf(now).Elem()
	gone := map[string][]string{}
	for _, c := range tableColumns {
		if c.rows == nil || full {
			w.pair(c.key, c.of(after))
		} else if ids := w.changedRows(c, before.Field(c.index), after.Field(c.index)); len(ids) > 0 {
			gone[c.key] = ids
		}
	}
	if len(gone) > 0 {
		w.pair("gone", gone)
	}
}

type frameWriter struct {
	*bytes.Buffer
	encoder *json.Encoder
	err     error
}

func newFrameWriter(buf []byte) *frameWriter {
	buffer := bytes.NewBuffer(buf)
	return &frameWriter{Buffer: buffer, encoder: json.NewEncoder(buffer)}
}

func (w *frameWriter) pair(key string, value any) {
	w.WriteString(`,"` + key + `":`)
	w.value(value)
}

func (w *frameWriter) value(value any) {
	if err := w.encoder.Encode(value); err != nil {
		w.err = err
		return
	}
	w.Truncate(w.Len() - len("\n"))
}

// changedRows writes the changed columns of a table's changed rows, and returns the ids that have gone.
func (w *frameWriter) changedRows(table column, before, after reflect.Value) (gone []string) {
	earlier := make(map[string]int, before.Len())
	for i := range before.Len() {
		earlier[id(before, i)] = i
	}
	opening := `,"` + table.key + `":[`
	for i := range after.Len() {
		row, name := after.Index(i), id(after, i)
		j, known := earlier[name]
		delete(earlier, name)
		if known && same(before.Index(j), row) {
			continue
		}
		w.WriteString(opening + `{"id":`)
		w.value(name)
		for _, c := range table.rows[1:] {
			if !known || !same(before.Index(j).Field(c.index), row.Field(c.index)) {
				w.pair(c.key, c.of(row))
			}
		}
		w.WriteByte('}')
		opening = ","
	}
	if opening == "," {
		w.WriteByte(']')
	}
	for i := range before.Len() {
		if _, left := earlier[id(before, i)]; left {
			gone = append(gone, id(before, i))
		}
	}
	return gone
}

func same(a, b reflect.Value) bool {
	return reflect.DeepEqual(a.Addr().Interface(), b.Addr().Interface())
}
