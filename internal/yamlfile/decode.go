package yamlfile

import (
	"encoding"
	"reflect"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/problem"
)

// label names a value in problems, and says how its scalars may be written.
type label struct {
	key    string
	inList bool
	spelling
}

func (l label) String() string {
	if l.inList {
		return "an entry of " + l.key
	}
	return l.key
}

// decode fills v from node.
func (d *Document) decode(node *yaml.Node, v reflect.Value, as label) {
	address := v.Addr().Interface()
	d.place(address, node.Line)
	node = resolve(node)
	if isEmpty(node) {
		d.reject(v, "%s is empty; give it a value, or remove it", as)
		return
	}
	if _, custom := address.(encoding.TextUnmarshaler); custom {
		d.decodeScalar(node, v, as)
		return
	}
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		d.decode(node, v.Elem(), as)
	case reflect.Struct:
		d.decodeStruct(node, v, as)
	case reflect.Slice, reflect.Array:
		d.decodeList(node, v, as)
	case reflect.Map:
		d.decodeMap(node, v, as)
	default:
		d.decodeScalar(node, v, as)
	}
}

// reject records a problem with a value that could not be read, and spares its parts problems of their own.
func (d *Document) reject(v reflect.Value, format string, args ...any) {
	d.Errorf(v.Addr().Interface(), format, args...)
	d.spare(v)
}

func (d *Document) spare(v reflect.Value) {
	d.faulty[v.Addr().Interface()] = true
	switch v.Kind() {
	case reflect.Struct:
		for _, f := range fieldsOf(v.Type()) {
			d.spare(v.FieldByIndex(f.index))
		}
	case reflect.Array:
		for i := range v.Len() {
			d.spare(v.Index(i))
		}
	}
}

func (d *Document) decodeStruct(node *yaml.Node, v reflect.Value, as label) {
	fields := fieldsOf(v.Type())
	seen := make([]bool, len(fields))
	fill := func(at int, value *yaml.Node) {
		seen[at] = true
		d.decode(value, v.FieldByIndex(fields[at].index), label{key: fields[at].key, spelling: fields[at].spelling})
	}
	var content []*yaml.Node
	switch short := shortField(fields); {
	case node.Kind == yaml.MappingNode:
		content = pairs(node)
	case d.foreign && len(fields) == 0:
	case d.foreign && node.Kind == yaml.SequenceNode && len(node.Content) == len(fields):
		for at, item := range node.Content {
			fill(at, item)
		}
	case d.foreign && node.Kind == yaml.SequenceNode:
		d.reject(v, "%s has %d values; give %d, with a point for decimals", as, len(node.Content), len(fields))
		return
	case node.Kind == yaml.ScalarNode && short >= 0:
		fill(short, node)
	default:
		d.reject(v, "%s must be keys and values, such as {%s: ...}", as, fields[0].key)
		return
	}
	for i := 0; i+1 < len(content); i += 2 {
		key := keyword(content[i].Value)
		switch at := slices.IndexFunc(fields, func(f field) bool { return f.key == key }); {
		case at < 0:
			d.unknownKey(content, i, v)
		case seen[at]:
			d.errorAt(content[i].Line, "%s is given twice; keep one", key)
		default:
			fill(at, content[i+1])
		}
	}
	for i, f := range fields {
		if seen[i] {
			continue
		}
		value := v.FieldByIndex(f.index)
		d.place(value.Addr().Interface(), node.Line)
		if f.required {
			d.reject(value, "%s is missing from %s; add it", f.key, as)
		}
	}
}

func (d *Document) unknownKey(content []*yaml.Node, at int, v reflect.Value) {
	name, fields := content[at], fieldsOf(v.Type())
	// In {length: 600,5} YAML sees the length 600 and a key 5.
	if _, number := infile.Decimal(name.Value); number && at > 0 && isEmpty(content[at+1]) {
		d.errorAt(name.Line, commaInNumber, content[at-2].Value, content[at-1].Value+","+name.Value)
		if cut := slices.IndexFunc(fields, func(f field) bool { return f.key == keyword(content[at-2].Value) }); cut >= 0 {
			d.spare(v.FieldByIndex(fields[cut].index))
		}
		return
	}
	if d.foreign {
		return
	}
	keys := make([]string, len(fields))
	for i, f := range fields {
		keys[i] = f.key
	}
	cure := problem.Cure(name.Value, slices.Values(keys), "the keys here are "+strings.Join(keys, ", "))
	if key, value, joined := strings.Cut(name.Value, ":"); joined && slices.Contains(keys, keyword(key)) {
		cure = "put a space after the colon, as in \"" + key + ": " + value + "\""
	}
	d.errorAt(name.Line, "unknown key %q; %s", name.Value, cure)
	// The key that was meant is not missing as well.
	if meant := slices.Index(keys, problem.Nearest(name.Value, slices.Values(keys))); meant >= 0 && fields[meant].required {
		if value := v.FieldByIndex(fields[meant].index); value.IsZero() {
			d.spare(value)
		}
	}
}

func (d *Document) decodeList(node *yaml.Node, v reflect.Value, as label) {
	switch {
	case node.Kind != yaml.SequenceNode:
		d.reject(v, "%s must be a list, such as [a, b]", as)
		return
	case v.Kind() == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), len(node.Content), len(node.Content)))
	case len(node.Content) != v.Len():
		d.reject(v, "%s has %d values; give %d, with a point for decimals", as, len(node.Content), v.Len())
		return
	}
	as.inList = true
	for i, item := range node.Content {
		d.decode(item, v.Index(i), as)
	}
}

// Entry is the address, for Line and Errorf, of one entry of a map with text keys.
type Entry struct {
	Map any // the map's address
	Key string
}

func (d *Document) decodeMap(node *yaml.Node, v reflect.Value, as label) {
	if node.Kind != yaml.MappingNode {
		d.reject(v, "%s must be names and values, such as {name: value}", as)
		return
	}
	content := pairs(node)
	v.Set(reflect.MakeMapWithSize(v.Type(), len(content)/2))
	for ; len(content) > 1; content = content[2:] {
		name, value := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
		d.decode(content[0], name, label{key: "a name in " + as.key})
		d.decode(content[1], value, label{key: name.String(), spelling: as.spelling})
		if v.MapIndex(name).IsValid() {
			d.errorAt(content[0].Line, "%q is given twice in %s; keep one", name.String(), as)
		}
		entry := Entry{v.Addr().Interface(), name.String()}
		d.place(entry, content[0].Line)
		if !d.Sound(value.Addr().Interface()) || !d.Sound(name.Addr().Interface()) {
			d.faulty[entry] = true
		}
		v.SetMapIndex(name, value)
	}
}
