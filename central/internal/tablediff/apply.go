package tablediff

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"

	"example.com/utcs/central"
)

type object = map[string]json.RawMessage

// Apply returns the tables that Append was given, from those shown before, which it leaves as they
// are. It skips the tables and columns that it does not know.
func Apply(shown *central.Tables, changes []byte) (*central.Tables, error) {
	var keys object
	if err := json.Unmarshal(changes, &keys); err != nil {
		return nil, err
	}
	if keys["full"] != nil {
		now := &central.Tables{}
		return now, json.Unmarshal(changes, now)
	}
	if shown == nil {
		return nil, errors.New("changes come before any whole tables")
	}
	var order map[string][]string
	if keys["order"] != nil {
		if err := json.Unmarshal(keys["order"], &order); err != nil {
			return nil, err
		}
	}
	now := *shown
	tables := reflect.ValueOf(&now).Elem()
	for _, c := range tableColumns {
		var err error
		switch ids, reordered := order[c.key]; {
		case c.rows == nil:
			err = c.replace(tables, keys)
		case reordered:
			err = c.applyRows(tables.Field(c.index), ids, keys[c.key])
		case keys[c.key] != nil:
			err = c.applyRows(tables.Field(c.index), c.ids(shown), keys[c.key])
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", c.key, err)
		}
	}
	return &now, nil
}

// replace sets the column of a row if the keys have it.
func (c column) replace(row reflect.Value, keys object) error {
	if keys[c.key] == nil {
		return nil
	}
	value := row.Field(c.index)
	value.SetZero() // or the decoder would merge into it, and write over lists that earlier tables share
	return json.Unmarshal(keys[c.key], value.Addr().Interface())
}

// applyRows replaces a table by a new one with the rows that ids names.
func (c column) applyRows(table reflect.Value, ids []string, changes json.RawMessage) error {
	var changed []object
	if changes != nil {
		if err := json.Unmarshal(changes, &changed); err != nil {
			return err
		}
	}
	rows, place := reflect.MakeSlice(table.Type(), len(ids), len(ids)), make(map[string]int, len(ids))
	for i, name := range ids {
		place[name] = i
	}
	for i := range table.Len() {
		if to, stays := place[id(table, i)]; stays {
			rows.Index(to).Set(table.Index(i))
		}
	}
	for _, keys := range changed {
		var name string
		if json.Unmarshal(keys["id"], &name) != nil {
			return errors.New("a row has no id")
		}
		to, known := place[name]
		if !known {
			return fmt.Errorf("there is no row %q", name)
		}
		for _, column := range c.rows {
			if err := column.replace(rows.Index(to), keys); err != nil {
				return err
			}
		}
	}
	for i, name := range ids {
		if id(rows, i) != name {
			return fmt.Errorf("there is no row %q", name)
		}
	}
	table.Set(rows)
	return nil
}
