package yamlfile

import (
	"cmp"
	"encoding"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// lineWidth is the length past which a value that can be split over lines is.
const lineWidth = 110

// Encode writes a struct as Decode reads it, and as a person would: one entry
// of a list to a line, and no optional key that has its zero value. Each line
// of the comment, if there is one, goes at the top.
func Encode[T any](value *T, comment string) []byte {
	var out strings.Builder
	for line := range strings.Lines(comment) {
		out.WriteString(strings.TrimSpace("# "+strings.Map(printable, line)) + "\n")
	}
	writeBlock(&out, entriesOf(reflect.ValueOf(value).Elem()), "", "")
	return []byte(out.String())
}

func printable(r rune) rune {
	if strconv.IsPrint(r) {
		return r
	}
	return ' '
}

// entry is a key and its value, or, with no key, an item of a list.
type entry struct {
	key   string
	value reflect.Value
}

func entriesOf(v reflect.Value) []entry {
	var entries []entry
	switch v.Kind() {
	case reflect.Struct:
		for _, f := range fieldsOf(v.Type()) {
			value := v.FieldByIndex(f.index)
			empty := value.IsZero() || (value.Kind() == reflect.Slice || value.Kind() == reflect.Map) && value.Len() == 0
			if f.required || !empty {
				entries = append(entries, entry{f.key, reflect.Indirect(value)})
			}
		}
	case reflect.Map:
		for key, value := range v.Seq2() {
			entries = append(entries, entry{flow(key), reflect.Indirect(value)})
		}
		slices.SortFunc(entries, func(a, b entry) int { return cmp.Compare(a.key, b.key) })
	default:
		for _, item := range v.Seq2() {
			entries = append(entries, entry{value: reflect.Indirect(item)})
		}
	}
	return entries
}

// writeBlock writes entries one to a line. The first line begins with first, and the others with indent.
func writeBlock(out *strings.Builder, entries []entry, first, indent string) {
	for _, e := range entries {
		lead := first + e.key + ":"
		if e.key == "" {
			lead = first + "-"
		}
		first = indent
		line, split := "", indent == "" && listsStructs(e.value)
		if !split {
			line = lead + " " + flow(e.value)
			split = len(line) > lineWidth && (indent == "" || splits(e.value)) && !isScalar(e.value)
		}
		switch {
		case !split:
			out.WriteString(line + "\n")
		case e.key == "":
			writeBlock(out, entriesOf(e.value), lead+" ", indent+"  ")
		default:
			out.WriteString(lead + "\n")
			writeBlock(out, entriesOf(e.value), indent+"  ", indent+"  ")
		}
	}
}

func listsStructs(v reflect.Value) bool {
	return v.Kind() == reflect.Slice && v.Len() > 0 && reflect.Indirect(v.Index(0)).Kind() == reflect.Struct
}

// splits reports whether a long value reads better over several lines, which it does if it lists mappings.
func splits(v reflect.Value) bool {
	if listsStructs(v) {
		return slices.ContainsFunc(entriesOf(v), func(e entry) bool { return !isScalar(e.value) })
	}
	return v.Kind() == reflect.Struct && slices.ContainsFunc(entriesOf(v), func(e entry) bool { return splits(e.value) })
}

func isScalar(v reflect.Value) bool {
	_, ok := scalar(v)
	return ok
}

// flow writes a value on one line.
func flow(v reflect.Value) string {
	if text, ok := scalar(v); ok {
		return text
	}
	var parts []string
	for _, e := range entriesOf(v) {
		if e.key == "" {
			parts = append(parts, flow(e.value))
		} else {
			parts = append(parts, e.key+": "+flow(e.value))
		}
	}
	if v.Kind() == reflect.Struct || v.Kind() == reflect.Map {
		return "{" + strings.Join(parts, ", ") + "}"
	}
	return "[" + strings.Join(parts, ", ") + "]"
}

func scalar(v reflect.Value) (string, bool) {
	if !v.IsValid() {
		return "~", true
	}
	if v.Type().Implements(reflect.TypeFor[encoding.TextMarshaler]()) {
		text, err := v.Interface().(encoding.TextMarshaler).MarshalText()
		return quote(string(text)), err == nil
	}
	switch v.Kind() {
	case reflect.Struct:
		fields := fieldsOf(v.Type())
		if short := shortField(fields); short >= 0 {
			if entries := entriesOf(v); len(entries) == 1 && entries[0].key == fields[short].key {
				return scalar(entries[0].value)
			}
		}
		return "", false
	case reflect.Map, reflect.Slice, reflect.Array:
		return "", false
	case reflect.String:
		return quote(v.String()), true
	case reflect.Float32, reflect.Float64:
		return plain(v.Float() + 0), true // adding 0 turns -0 into 0
	}
	return fmt.Sprint(v.Interface()), true
}

var (
	plainText    = regexp.MustCompile(`^[\pL_]([\pL\pM\pN_ ./()+-]*[\pL\pM\pN_./()+-])?$`)
	reservedWord = []string{"null", "true", "false", "yes", "no", "on", "off"}
)

// quote leaves bare only what every YAML reader takes for text.
func quote(text string) string {
	if plainText.MatchString(text) && !slices.Contains(reservedWord, strings.ToLower(text)) {
		return text
	}
	if strings.Map(printable, text) != text {
		return strconv.QuoteToASCII(text) // or an accent could combine with the last letter of an escape
	}
	return strconv.Quote(text)
}
