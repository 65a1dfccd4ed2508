package protocol

import (
	"encoding"
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"strconv"
)

// appendFields finishes an object that has been opened.
func appendFields(buf []byte, s *shape, v reflect.Value) ([]byte, error) {
	for i := range s.fields {
		f := &s.fields[i]
		if f.index == nil {
			continue
		}
		value := v.FieldByIndex(f.index)
		if f.optional && (value.IsZero() || f.kind == reflect.Slice && value.Len() == 0) {
			continue
		}
		if buf[len(buf)-1] != '{' {
			buf = append(buf, ',')
		}
		buf = append(append(append(buf, '"'), f.key...), '"', ':')
		var err error
		if buf, err = appendValue(buf, f.shape, value); err != nil {
			return nil, fmt.Errorf("%s: %w", f.key, err)
		}
	}
	return append(buf, '}'), nil
}

func appendValue(buf []byte, s *shape, v reflect.Value) ([]byte, error) {
	if s.named {
		name, err := v.Addr().Interface().(encoding.TextMarshaler).MarshalText()
		return append(append(append(buf, '"'), name...), '"'), err
	}
	switch s.kind {
	case reflect.String:
		return appendString(buf, v.String()), nil
	case reflect.Bool:
		return strconv.AppendBool(buf, v.Bool()), nil
	case reflect.Int:
		return strconv.AppendInt(buf, v.Int(), 10), nil
	case reflect.Uint64:
		return strconv.AppendUint(buf, v.Uint(), 10), nil
	case reflect.Float64:
		return appendNumber(buf, v.Float())
	case reflect.Slice:
		return appendList(buf, s.item, v)
	}
	return appendFields(append(buf, '{'), s, v)
}

func appendList(buf []byte, item *shape, v reflect.Value) ([]byte, error) {
	buf = append(buf, '[')
	for i := range v.Len() {
		if i > 0 {
			buf = append(buf, ',')
		}
		var err error
		if buf, err = appendValue(buf, item, v.Index(i)); err != nil {
			return nil, err
		}
	}
	return append(buf, ']'), nil
}

func appendNumber(buf []byte, x float64) ([]byte, error) {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return nil, fmt.Errorf("JSON has no number %v", x)
	}
	format := byte('f')
	if size := math.Abs(x); size != 0 && (size < 1e-6 || size >= 1e21) {
		format = 'e'
	}
	return strconv.AppendFloat(buf, x, format, -1, 64), nil
}

func appendString(buf []byte, text string) []byte {
	for i := range len(text) {
		if b := text[i]; b < ' ' || b > '~' || b == '"' || b == '\\' {
			quoted, _ := json.Marshal(text) // a string always encodes
			return append(buf, quoted...)
		}
	}
	return append(append(append(buf, '"'), text...), '"')
}
