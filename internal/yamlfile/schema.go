package yamlfile

import (
	"encoding"
	"encoding/json"
	"reflect"

	"github.com/google/jsonschema-go/jsonschema"
)

// Schema returns the JSON Schema of a file that decodes into a T. It describes
// the usual spelling, and so is stricter than Decode about letter case and quotes.
func Schema[T any](title string) ([]byte, error) {
	schema := schemaOf(reflect.TypeFor[T](), spelling{})
	// Draft 7 is the newest that all the common editors know.
	schema.Schema, schema.Title = "http://json-schema.org/draft-07/schema#", title
	text, err := json.MarshalIndent(schema, "", "  ")
	return append(text, '\n'), err
}

func schemaOf(t reflect.Type, as spelling) *jsonschema.Schema {
	switch kind := t.Kind(); {
	case kind == reflect.Pointer:
		return schemaOf(t.Elem(), as)
	case kind == reflect.Slice:
		return &jsonschema.Schema{Type: "array", Items: schemaOf(t.Elem(), as)}
	case kind == reflect.Array:
		return &jsonschema.Schema{Type: "array", Items: schemaOf(t.Elem(), as), MinItems: new(t.Len()), MaxItems: new(t.Len())}
	case kind == reflect.Map:
		return &jsonschema.Schema{Type: "object", AdditionalProperties: schemaOf(t.Elem(), as)}
	case len(as.enum) > 0:
		schema := &jsonschema.Schema{}
		for _, word := range as.enum {
			schema.Enum = append(schema.Enum, word)
		}
		return schema
	case kind == reflect.String || reflect.PointerTo(t).Implements(reflect.TypeFor[encoding.TextUnmarshaler]()):
		return &jsonschema.Schema{Types: []string{"string", "number"}} // an editor takes the id 51 for a number
	case kind == reflect.Struct:
		return structSchema(t)
	case kind == reflect.Bool:
		return &jsonschema.Schema{Type: "boolean"}
	case as.clock:
		return &jsonschema.Schema{Types: []string{"number", "string"}, Pattern: `^\d+:[0-5]\d(:[0-5]\d(\.\d+)?)?$`}
	case kind == reflect.Float64 || kind == reflect.Float32:
		return &jsonschema.Schema{Type: "number"}
	}
	return &jsonschema.Schema{Type: "integer"}
}

func structSchema(t reflect.Type) *jsonschema.Schema {
	nothing := &jsonschema.Schema{Not: &jsonschema.Schema{}}
	schema := &jsonschema.Schema{Type: "object", Properties: map[string]*jsonschema.Schema{}, AdditionalProperties: nothing}
	fields := fieldsOf(t)
	for _, f := range fields {
		schema.Properties[f.key] = schemaOf(f.kind, f.spelling)
		schema.Properties[f.key].Description = f.description
		if schema.PropertyOrder = append(schema.PropertyOrder, f.key); f.required {
			schema.Required = append(schema.Required, f.key)
		}
	}
	if short := shortField(fields); short >= 0 {
		return &jsonschema.Schema{AnyOf: []*jsonschema.Schema{schemaOf(fields[short].kind, fields[short].spelling), schema}}
	}
	return schema
}
