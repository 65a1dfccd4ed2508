package yamlfile

import (
	"encoding"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"
)

var (
	decimal      = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$`)
	commaDecimal = regexp.MustCompile(`^[-+]?[\d.]+(,[\d.]+)+$`)
)

// keyword folds a key, or a word from a fixed list, to its usual spelling.
func keyword(text string) string { return strings.ToLower(strings.TrimSpace(text)) }

func (d *Document) decodeScalar(node *yaml.Node, v reflect.Value, key, enum string) {
	address := v.Addr().Interface()
	if node.Kind != yaml.ScalarNode {
		d.Errorf(address, "%s must be a single value, not a list or a mapping", key)
		return
	}
	text := strings.TrimSpace(node.Value)
	if enum != "" {
		if text = keyword(text); !slices.Contains(strings.Split(enum, ","), text) {
			d.Errorf(address, "%s is %q; use one of %s", key, node.Value, strings.ReplaceAll(enum, ",", ", "))
			return
		}
	}
	if custom, ok := address.(encoding.TextUnmarshaler); ok {
		if err := custom.UnmarshalText([]byte(text)); err != nil {
			d.Errorf(address, "%s: %v", key, err)
		}
		return
	}
	switch {
	case v.Kind() == reflect.String && text == "":
		d.Errorf(address, "%s is empty; give it a value, or remove it", key)
	case v.Kind() == reflect.String:
		v.SetString(text)
	case v.Kind() == reflect.Bool:
		d.decodeBool(v, key, text)
	case commaDecimal.MatchString(text):
		d.Errorf(address, "%s: %s has a comma in its number; write it with a decimal point and no separator", key, text)
	case v.CanFloat():
		number, err := strconv.ParseFloat(text, 64)
		if err != nil || !decimal.MatchString(text) {
			d.Errorf(address, "%s is %q; give a plain number, with no unit", key, text)
			return
		}
		v.SetFloat(number)
	default:
		number, err := strconv.ParseInt(text, 10, v.Type().Bits())
		if err != nil {
			d.Errorf(address, "%s is %q; give a whole number", key, text)
			return
		}
		v.SetInt(number)
	}
}

func (d *Document) decodeBool(v reflect.Value, key, text string) {
	switch keyword(text) {
	case "true", "yes", "on":
		v.SetBool(true)
	case "false", "no", "off":
		v.SetBool(false)
	default:
		d.Errorf(v.Addr().Interface(), "%s is %q; use true or false", key, text)
	}
}
