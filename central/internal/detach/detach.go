// Package detach turns a shallow copy into a deep one, as far as encoding/json
// would look. It goes by reflection, so that a new field cannot be forgotten.
package detach

import "reflect"

// Value replaces the slices and pointers in a value with copies. There must be no cycle among them, and no map.
func Value[T any](value *T) { copier{}.detach(reflect.ValueOf(value).Elem()) }

// Items is Value for each item of a list.
func Items[T any](list []T) { copier{}.items(reflect.ValueOf(list)) }

// A copier remembers, by the type of a struct, those of its fields that refer to other memory.
type copier map[reflect.Type][]int

func (c copier) detach(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		if !v.IsNil() {
			target := v.Elem()
			v.Set(reflect.New(target.Type()))
			v.Elem().Set(target)
			c.detach(v.Elem())
		}
	case reflect.Slice:
		if v.Len() > 0 {
			own := reflect.MakeSlice(v.Type(), v.Len(), v.Len())
			reflect.Copy(own, v)
			v.Set(own)
			c.items(v)
		}
	case reflect.Struct:
		for _, i := range c.fields(v.Type()) {
			c.detach(v.Field(i))
		}
	}
}

func (c copier) items(list reflect.Value) {
	if c.refers(list.Type().Elem()) {
		for i := range list.Len() {
			c.detach(list.Index(i))
		}
	}
}

func (c copier) refers(t reflect.Type) bool {
	kind := t.Kind()
	return kind == reflect.Pointer || kind == reflect.Slice || kind == reflect.Struct && len(c.fields(t)) > 0
}

func (c copier) fields(t reflect.Type) []int {
	found, known := c[t]
	if !known {
		for f := range t.Fields() {
			if (f.IsExported() || f.Anonymous) && f.Tag.Get("json") != "-" && c.refers(f.Type) {
				found = append(found, f.Index[0])
			}
		}
		c[t] = found
	}
	return found
}
