package protocol

import (
	"encoding"
	"reflect"
	"slices"
	"strings"
)

// shape is how a Go type looks on the wire. It is read from the struct tags
// once, so that the message types are the protocol's only definition.
type shape struct {
	of     reflect.Type
	kind   reflect.Kind
	named  bool    // a number in Go and a name on the wire
	fields []field // of a struct
	closed bool    // a struct that refuses unknown keys
	item   *shape  // of a slice
}

type field struct {
	*shape
	key      string
	index    []int // nil for "type", which no struct holds
	optional bool
}

func shapeOf(t reflect.Type) *shape {
	s := &shape{of: t, kind: t.Kind(), named: t.Implements(reflect.TypeFor[encoding.TextMarshaler]())}
	switch {
	case s.named:
	case s.kind == reflect.Slice:
		s.item = shapeOf(t.Elem())
	case s.kind == reflect.Struct:
		// Without its "train", misspelt, an order would apply to every train.
		s.closed = t == reflect.TypeFor[Order]() || t == reflect.TypeFor[Command]()
		for _, f := range reflect.VisibleFields(t) {
			if !f.Anonymous {
				key, options, _ := strings.Cut(f.Tag.Get("json"), ",")
				s.fields = append(s.fields, field{shapeOf(f.Type), key, f.Index, options != ""})
			}
		}
	case !slices.Contains([]reflect.Kind{reflect.String, reflect.Bool, reflect.Float64, reflect.Int, reflect.Uint64}, s.kind):
		panic("protocol: a message has a field of type " + t.String())
	}
	return s
}

// expects names the shape in an error.
func (s *shape) expects() string {
	switch {
	case s.named || s.kind == reflect.String:
		return "text"
	case s.kind == reflect.Bool:
		return "true or false"
	case s.kind == reflect.Float64:
		return "a number"
	case s.kind == reflect.Int:
		return "a whole number"
	case s.kind == reflect.Uint64:
		return "a whole number from 0"
	case s.kind == reflect.Slice:
		return "a list"
	}
	return "an object"
}

func (s *shape) find(key []byte) int {
	for i := range s.fields {
		if s.fields[i].key == string(key) {
			return i
		}
	}
	return -1
}

func (s *shape) keys() string {
	keys := make([]string, len(s.fields))
	for i, f := range s.fields {
		keys[i] = f.key
	}
	return strings.Join(keys, ", ")
}
