package yamlfile

import (
	"reflect"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"example.com/utcs/internal/problem"
)

// maxValues bounds the work that aliases can ask for.
const maxValues = 20_000_000

// decode fills v from node. The key names the value in problems, and enum lists
// the words allowed for the strings in it.
func (d *Document) decode(node *yaml.Node, v reflect.Value, key, enum string) {
	if d.budget--; d.budget < 0 {
		return
	}
	address := v.Addr().Interface()
	d.lines[address] = node.Line
	if node.Kind == yaml.AliasNode {
		node = node.Alias
	}
	if isEmpty(node) {
		d.Errorf(address, "%s is empty; give it a value, or remove it", key)
		return
	}
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		d.decode(node, v.Elem(), key, enum)
	case reflect.Struct:
		d.decodeStruct(node, v, key)
	case reflect.Slice, reflect.Array:
		d.decodeList(node, v, key, enum)
	case reflect.Map:
		d.decodeMap(node, v, key, enum)
	default:
		d.decodeScalar(node, v, key, enum)
	}
}

func isEmpty(node *yaml.Node) bool {
	return node.Kind == yaml.ScalarNode && node.Style == 0 && (node.Value == "" || node.Value == "~")
}

type field struct {
	key      string
	required bool
	short    bool // a bare scalar in place of the struct fills this field
	enum     string
	value    reflect.Value
}

func fieldsOf(v reflect.Value) []field {
	var fields []field
	for f, value := range v.Fields() {
		if f.Anonymous {
			fields = append(fields, fieldsOf(value)...)
			continue
		}
		key, options, _ := strings.Cut(f.Tag.Get("json"), ",")
		if key != "" && key != "-" {
			fields = append(fields, field{key, options == "", f.Tag.Get("short") != "", f.Tag.Get("enum"), value})
		}
	}
	return fields
}

func (d *Document) decodeStruct(node *yaml.Node, v reflect.Value, key string) {
	fields := fieldsOf(v)
	for _, f := range fields {
		d.lines[f.value.Addr().Interface()] = node.Line
	}
	if short := slices.IndexFunc(fields, func(f field) bool { return f.short }); short >= 0 && node.Kind == yaml.ScalarNode {
		d.decode(node, fields[short].value, key, fields[short].enum)
		return
	}
	if node.Kind != yaml.MappingNode {
		d.Errorf(v.Addr().Interface(), "%s must be keys and values, such as {%s: ...}", key, fields[0].key)
		for _, f := range fields {
			d.faulty[f.value.Addr().Interface()] = true
		}
		return
	}
	seen := make([]bool, len(fields))
	for i := 0; i+1 < len(node.Content); i += 2 {
		name, value := node.Content[i], node.Content[i+1]
		at := slices.IndexFunc(fields, func(f field) bool { return f.key == keyword(name.Value) })
		switch {
		case at < 0:
			d.unknownKey(node, i, fields)
		case seen[at]:
			d.errorAt(name.Line, "%s is given twice; keep one", fields[at].key)
		default:
			seen[at] = true
			d.decode(value, fields[at].value, fields[at].key, fields[at].enum)
		}
	}
	for i, f := range fields {
		if f.required && !seen[i] {
			d.Errorf(f.value.Addr().Interface(), "%s is missing from %s; add it", f.key, key)
		}
	}
}

func (d *Document) unknownKey(mapping *yaml.Node, at int, fields []field) {
	name := mapping.Content[at]
	// In {length: 600,5} YAML sees the length 600 and a key 5.
	if at > 0 && isEmpty(mapping.Content[at+1]) && decimal.MatchString(name.Value) {
		before := mapping.Content[at-1].Value
		d.errorAt(name.Line, "%s: %s,%s has a comma in its number; write it with a decimal point and no separator",
			mapping.Content[at-2].Value, before, name.Value)
		return
	}
	keys := make([]string, len(fields))
	for i, f := range fields {
		keys[i] = f.key
	}
	d.errorAt(name.Line, "unknown key %q; %s", name.Value,
		problem.Cure(name.Value, slices.Values(keys), "the keys here are "+strings.Join(keys, ", ")))
}

func (d *Document) decodeList(node *yaml.Node, v reflect.Value, key, enum string) {
	switch {
	case node.Kind != yaml.SequenceNode:
		d.Errorf(v.Addr().Interface(), "%s must be a list, such as [a, b]", key)
		return
	case v.Kind() == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), len(node.Content), len(node.Content)))
	case len(node.Content) != v.Len():
		d.Errorf(v.Addr().Interface(), "%s has %d values; give %d, with a point for decimals", key, len(node.Content), v.Len())
		return
	}
	for i, item := range node.Content {
		d.decode(item, v.Index(i), "an entry of "+key, enum)
	}
}

// Entry is the address, for Line and Errorf, of one entry of a map with text keys.
type Entry struct {
	Map any // the map's address
	Key string
}

func (d *Document) decodeMap(node *yaml.Node, v reflect.Value, key, enum string) {
	if node.Kind != yaml.MappingNode {
		d.Errorf(v.Addr().Interface(), "%s must be names and values, such as {name: value}", key)
		return
	}
	v.Set(reflect.MakeMap(v.Type()))
	for i := 0; i+1 < len(node.Content); i += 2 {
		name, value := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
		d.decode(node.Content[i], name, "a name in "+key, "")
		d.decode(node.Content[i+1], value, name.String(), enum)
		if v.MapIndex(name).IsValid() {
			d.errorAt(node.Content[i].Line, "%q is given twice in %s; keep one", name.String(), key)
		}
		entry := Entry{v.Addr().Interface(), name.String()}
		d.lines[entry] = node.Content[i].Line
		if !d.Sound(value.Addr().Interface()) {
			d.faulty[entry] = true
		}
		v.SetMapIndex(name, value)
	}
}
