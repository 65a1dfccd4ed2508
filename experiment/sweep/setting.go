package sweep

import (
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"example.com/utcs/central"
	"example.com/utcs/experiment/headway"
	"example.com/utcs/experiment/internal/folder"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/problem"
)

// Keys that are not paths into the scenario.
const (
	layoutRoot   = "layout."
	blockLength  = "block_length"
	homeDistance = "home_distance"
)

// leftOut is the value that takes an optional key out of its file.
const leftOut = "none"

// shortNames gives the paths that each short name sets. Only the first must exist.
var shortNames = map[string][]string{
	"margin": {"layout.rules.margin"}, "overlap": {"layout.rules.overlap"}, "claim": {"layout.rules.claim"},
	"point_margin": {"layout.rules.point_margin"}, "crossing_margin": {"layout.rules.crossing_margin"},
	"clear_delay": {"layout.rules.clear_delay"}, "timeout": {"layout.rules.timeout"},
	"aspects": {"layout.rules.aspects"}, "sighting_time": {"layout.rules.sighting_time"},
	"throw_time": {"layout.points.*.throw_time"}, "closing_time": {"layout.level_crossings.*.closing_time"},
	"length": {"stock.*.length"}, "braking": {"stock.*.braking"}, "acceleration": {"stock.*.acceleration"},
	"max_speed_kmh": {"stock.*.max_speed_kmh"}, "ideal": {"stock.*.ideal"},
	"dwell": {"services.*.dwell", "services.*.stops.*.dwell"}, "extra_dwell": {"services.*.extra_dwell"},
	"every": {"services.*.every"}, "count": {"services.*.count"}, "first_delay": {"services.1.first_delay"},
	"priority": {"services.1.priority"}, "entry_delay": {"services.*.entry_delay"}, "allowance": {"services.*.allowance"},
	"delay": {"radio.delay"}, "jitter": {"radio.jitter"}, "loss": {"radio.loss"},
	"radio_delay": {"radio.delay"}, "radio_jitter": {"radio.jitter"}, "radio_loss": {"radio.loss"},
}

func (a Axis) paths() []string {
	if paths, short := shortNames[strings.ToLower(a.Key)]; short {
		return paths
	}
	if strings.HasPrefix(a.Key, "rules.") {
		return []string{layoutRoot + a.Key}
	}
	return []string{a.Key}
}

// variant is the scenario at one point of a sweep.
type variant struct {
	*scenario.Scenario
	note string // of signals that were placed
}

// vary returns a scenario with one value of each axis.
func vary(base *scenario.Scenario, axes []Axis, values []string) (variant, error) {
	file, layoutFile := copyOf(base.File), folder.LayoutFile(base)
	var signals headway.Signals
	for i, axis := range axes {
		for n, path := range axis.paths() {
			var err error
			switch rest, inLayout := strings.CutPrefix(path, layoutRoot); {
			case path == blockLength:
				err = assign(reflect.ValueOf(&signals.BlockLength).Elem(), "", values[i])
			case path == homeDistance:
				err = assign(reflect.ValueOf(&signals.HomeDistance).Elem(), "", values[i])
			case path == "layout":
				err = errors.New("a sweep has one layout; vary its values, as in layout.rules.margin")
			case inLayout:
				layoutFile = copyOf(layoutFile)
				err = set(reflect.ValueOf(layoutFile), "", rest, values[i])
			default:
				err = set(reflect.ValueOf(file), "", path, values[i])
			}
			if err != nil && n == 0 {
				return variant{}, fmt.Errorf("cannot vary %s: %w", axis.Key, err)
			}
		}
	}
	v, layout := variant{}, base.Layout
	var err error
	if layoutFile != layout.File {
		if layoutFile.Rules.Aspects == nil && slices.ContainsFunc(axes, func(a Axis) bool { return a.leaf() == "aspects" }) {
			layoutFile.Rules.SightingTime = nil // cab signalling, to compare with the lineside
		}
		layout, err = layoutFile.Build()
	}
	if err == nil && (file.Signalling == central.Hybrid || file.Signalling == central.Fixed) {
		layout, v.note, err = signals.For(layout, file.Brakes(file.Signalling))
	}
	if err == nil {
		v.Scenario, err = file.Build(layout)
	}
	if err != nil {
		return v, fmt.Errorf("with %s: %w", describe(axes, values), err)
	}
	return v, nil
}

func describe(axes []Axis, values []string) string {
	words := make([]string, len(axes))
	for i, axis := range axes {
		words[i] = axis.Key + "=" + values[i]
	}
	return strings.Join(words, ", ")
}

// copyOf shares nothing with the file, which as checked input always survives JSON.
func copyOf[F any](file *F) *F {
	data, _ := json.Marshal(file)
	copied := new(F)
	_ = json.Unmarshal(data, copied)
	return copied
}

var errEmptyList = errors.New("the list is empty, so there is nothing to vary")

// set follows a path by the keys of the files. In a list, a step is an id, a place counted from 1, or * for all.
func set(v reflect.Value, enum, path, value string) error {
	switch v.Kind() {
	case reflect.Pointer:
		if path == "" && strings.EqualFold(value, leftOut) {
			v.SetZero()
			return nil
		}
		if v.IsNil() {
			v.Set(reflect.New(v.Type().Elem()))
		}
		return set(v.Elem(), enum, path, value)
	case reflect.Struct:
		return setField(v, path, value)
	case reflect.Slice, reflect.Array:
		return setEntry(v, enum, path, value)
	}
	if path != "" {
		return fmt.Errorf("the path reaches a value before %q; remove that", path)
	}
	return assign(v, enum, value)
}

func setField(v reflect.Value, path, value string) error {
	key, rest, _ := strings.Cut(path, ".")
	var keys []string
	for _, field := range reflect.VisibleFields(v.Type()) {
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		// A bare value stands for the short field, as it does in a file.
		if name != "" && strings.EqualFold(name, key) || key == "" && field.Tag.Get("short") != "" {
			return set(v.FieldByIndex(field.Index), field.Tag.Get("enum"), rest, value)
		}
		if name != "" {
			keys = append(keys, name)
		}
	}
	if v.Type() == reflect.TypeFor[scenario.File]() {
		keys = slices.Concat(keys, slices.Sorted(maps.Keys(shortNames)), []string{blockLength, homeDistance})
	}
	if key == "" {
		return fmt.Errorf("the path ends too soon; add one of %s", strings.Join(keys, ", "))
	}
	return fmt.Errorf("there is no key %q; %s", key, problem.Cure(key, slices.Values(keys), "the keys here are "+strings.Join(keys, ", ")))
}

func setEntry(v reflect.Value, enum, path, value string) error {
	if v.Len() == 0 {
		return errEmptyList
	}
	step, rest, _ := strings.Cut(path, ".")
	if step == "*" {
		err := errEmptyList
		for i := range v.Len() {
			switch entry := set(v.Index(i), enum, rest, value); {
			case entry == nil:
				err = nil
			case !errors.Is(entry, errEmptyList):
				return entry
			}
		}
		return err
	}
	// An id may have dots in it, so the longest that fits wins.
	var ids []string
	best := -1
	for i := range v.Len() {
		if entry := v.Index(i); entry.Kind() == reflect.Struct && entry.FieldByName("ID").IsValid() {
			ids = append(ids, entry.FieldByName("ID").String())
			if strings.HasPrefix(path+".", ids[i]+".") && (best < 0 || len(ids[i]) > len(ids[best])) {
				best = i
			}
		}
	}
	if best >= 0 {
		return set(v.Index(best), enum, strings.TrimPrefix(path[len(ids[best]):], "."), value)
	}
	if place, err := strconv.Atoi(step); err == nil && 1 <= place && place <= v.Len() {
		return set(v.Index(place-1), enum, rest, value)
	}
	return fmt.Errorf("the list has no entry %q; %s", step,
		problem.Cure(step, slices.Values(ids), fmt.Sprintf("give an id, a place from 1 to %d, or * for all", v.Len())))
}

func assign(v reflect.Value, enum, text string) error {
	if enum != "" {
		if text = strings.ToLower(text); !slices.Contains(strings.Split(enum, ","), text) {
			return fmt.Errorf("%q is not one of %s", text, strings.ReplaceAll(enum, ",", ", "))
		}
	}
	if custom, ok := v.Addr().Interface().(encoding.TextUnmarshaler); ok {
		return custom.UnmarshalText([]byte(text))
	}
	value, isNumber := number(text)
	switch {
	case v.Kind() == reflect.String:
		v.SetString(text)
	case v.Kind() == reflect.Bool:
		if !strings.EqualFold(text, "true") && !strings.EqualFold(text, "false") {
			return fmt.Errorf("%q is neither true nor false", text)
		}
		v.SetBool(strings.EqualFold(text, "true"))
	case !isNumber:
		return fmt.Errorf("%q is no number; give a plain one, with no unit", text)
	case v.CanFloat():
		v.SetFloat(value)
	case v.CanInt() && value == float64(int64(value)):
		v.SetInt(int64(value))
	case v.CanInt():
		return fmt.Errorf("%q is no whole number", text)
	default:
		return errors.New("this value cannot be varied")
	}
	return nil
}
