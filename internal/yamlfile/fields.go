package yamlfile

import (
	"reflect"
	"slices"
	"strings"
	"sync"
)

// field is one key of a struct, as its tags describe it.
type field struct {
	key      string
	index    []int
	kind     reflect.Type
	required bool
	short    bool // a bare scalar in place of the struct fills this field
	spelling
	description string
}

// spelling says how the scalars in a value may be written.
type spelling struct {
	enum  []string // the words that a string may be
	clock bool     // a number of seconds may be written as 8:05
}

var fieldCache sync.Map // []field by reflect.Type

func fieldsOf(t reflect.Type) []field {
	if cached, ok := fieldCache.Load(t); ok {
		return cached.([]field)
	}
	var fields []field
	for _, f := range reflect.VisibleFields(t) {
		key, options, _ := strings.Cut(f.Tag.Get("json"), ",")
		if key == "" || key == "-" {
			continue
		}
		enum := strings.FieldsFunc(f.Tag.Get("enum"), func(r rune) bool { return r == ',' })
		fields = append(fields, field{
			key: key, index: f.Index, kind: f.Type, required: options == "", short: f.Tag.Get("short") != "",
			spelling: spelling{enum: enum, clock: f.Tag.Get("clock") != ""}, description: f.Tag.Get("doc"),
		})
	}
	fieldCache.Store(t, fields)
	return fields
}

// shortField returns the index of the field that a bare scalar fills, or -1.
func shortField(fields []field) int {
	return slices.IndexFunc(fields, func(f field) bool { return f.short })
}
