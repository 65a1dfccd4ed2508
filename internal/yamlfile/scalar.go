package yamlfile

import (
	"encoding"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/problem"
)

const commaInNumber = "%s: %s has a comma in its number; write it with a decimal point and no separator"

// keyword folds a key, or a word from a fixed list, to its usual spelling.
func keyword(text string) string { return strings.ToLower(infile.Trim(text)) }

func (d *Document) decodeScalar(node *yaml.Node, v reflect.Value, as label) {
	if node.Kind != yaml.ScalarNode {
		d.reject(v, "%s must be a single value, not a list or a mapping", as)
		return
	}
	text := infile.Trim(node.Value)
	if text == "" {
		d.reject(v, "%s is empty; give it a value, or remove it", as)
		return
	}
	if len(as.enum) > 0 {
		if text = keyword(text); !slices.Contains(as.enum, text) {
			choice := "use one of " + strings.Join(as.enum, ", ")
			if cure := problem.Cure(text, slices.Values(as.enum), ""); cure != "" {
				choice += " (" + cure + ")"
			}
			d.reject(v, "%s is %q; %s", as, node.Value, choice)
			return
		}
	}
	custom, isCustom := v.Addr().Interface().(encoding.TextUnmarshaler)
	switch {
	case isCustom:
		if err := custom.UnmarshalText([]byte(text)); err != nil {
			d.reject(v, "%s: %v", as, err)
		}
	case v.Kind() == reflect.String:
		v.SetString(text)
	case v.Kind() == reflect.Bool:
		d.decodeBool(v, as, text)
	case strings.Contains(text, ",") && strings.Trim(text, "0123456789+-., ") == "":
		d.reject(v, commaInNumber, as, text)
	case v.CanFloat():
		d.decodeFloat(v, as, text)
	default:
		d.decodeWhole(v, as, text)
	}
}

func (d *Document) decodeFloat(v reflect.Value, as label, text string) {
	number, ok := infile.Decimal(text)
	cure := "give a plain number, with no unit"
	if !ok && as.clock {
		number, ok = infile.Clock(text)
		cure = "give seconds, or a time such as 8:05 or 08:05:30"
	}
	if !ok {
		d.reject(v, "%s is %q; %s", as, text, cure)
		return
	}
	v.SetFloat(number)
}

func (d *Document) decodeWhole(v reflect.Value, as label, text string) {
	digits := text
	// A spreadsheet or a script writes 30 as 30.0, but 1.000 may be a thousand.
	if whole, zeros, _ := strings.Cut(text, "."); zeros == "0" || zeros == "00" {
		digits = whole
	}
	if v.CanUint() {
		number, err := strconv.ParseUint(strings.TrimPrefix(digits, "+"), 10, v.Type().Bits())
		if err != nil {
			d.reject(v, "%s is %q; give a whole number, from 0", as, text)
			return
		}
		v.SetUint(number)
		return
	}
	number, err := strconv.ParseInt(digits, 10, v.Type().Bits())
	if err != nil {
		d.reject(v, "%s is %q; give a whole number", as, text)
		return
	}
	v.SetInt(number)
}

func (d *Document) decodeBool(v reflect.Value, as label, text string) {
	switch keyword(text) {
	case "true", "yes", "on":
		v.SetBool(true)
	case "false", "no", "off":
		v.SetBool(false)
	default:
		d.reject(v, "%s is %q; use true or false", as, text)
	}
}
