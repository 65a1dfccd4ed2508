package yamlfile_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/google/jsonschema-go/jsonschema"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v4"
	"pgregory.net/rapid"

	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/yamlfile"
)

type file struct {
	Format int               `json:"format"`
	Items  []item            `json:"items,omitempty"`
	Ends   map[string]string `json:"ends,omitempty" enum:"border,buffer"`
}

type item struct {
	ID     string       `json:"id" short:"true"`
	Length *float64     `json:"length,omitempty" doc:"In metres."`
	At     float64      `json:"at,omitempty" clock:"true"`
	Open   bool         `json:"open,omitempty"`
	Seed   uint64       `json:"seed,omitempty"`
	Steps  [][2]float64 `json:"steps,omitempty"`
}

func decode(text string) (file, error) {
	var f file
	doc, err := yamlfile.Decode("in", []byte(text), 1, &f)
	if err != nil {
		return f, err
	}
	return f, doc.Err()
}

func TestAFileIsTheSameHoweverItWasTyped(t *testing.T) {
	want := file{1, []item{{ID: "007", Length: new(10.0), At: 29100, Open: true}, {ID: "1.10"}}, map[string]string{"no": "border"}}
	for name, text := range map[string]string{
		"clean":   "format: 1\nitems:\n  - {id: 007, length: 10, at: 29100, open: true}\n  - {id: 1.10}\nends: {no: border}\n",
		"sloppy":  "\uFEFFFormat: '1'\r\nITEMS :\r\n- {ID: ' 007', Length: 010, at: 8:05, open: Yes}\r\n- 1.10\r\nends: {no: Border\u00a0}",
		"JSON":    `{"format": 1.0, "items": [{"id": "007", "length": "1e1", "at": 29100, "open": true}, {"id": 1.10}], "ends": {"no": "border"}}`,
		"a merge": "%YAML 1.2\n---\nformat: 1\nitems:\n  - {<<: [{length: 10, id: x}, {open: on}], id: 007, at: 29100}\n  - 1.10\nends: {no: border}\n---\n",
	} {
		got, err := decode(text)
		require.NoError(t, err, name)
		assert.Equal(t, want, got, name)
	}
}

func TestEachSlipGetsOneProblemWithItsLine(t *testing.T) {
	for entry, want := range map[string]string{
		"{id: a, length: 600,5}":     "length: 600,5 has a comma in its number; write it with a decimal point and no separator",
		"{id: a, length: '1,200'}":   "length: 1,200 has a comma in its number; write it with a decimal point and no separator",
		"{id: a, length: }":          "length is empty; give it a value, or remove it",
		"{id: a, length: ''}":        "length is empty; give it a value, or remove it",
		"{id: null}":                 "id is empty; give it a value, or remove it",
		"{id: a, length: 5 m}":       `length is "5 m"; give a plain number, with no unit`,
		"{id: a, length: .nan}":      `length is ".nan"; give a plain number, with no unit`,
		"{id: a, length: 0x10}":      `length is "0x10"; give a plain number, with no unit`,
		"{id: a, seed: 1.5}":         `seed is "1.5"; give a whole number, from 0`,
		"{id: a, lengt: 5}":          `unknown key "lengt"; did you mean "length"?`,
		"{di: a}":                    `unknown key "di"; did you mean "id"?`,
		"{id: a, length:5}":          `unknown key "length:5"; put a space after the colon, as in "length: 5"`,
		"{id: a, ID: b}":             "id is given twice; keep one",
		"{length: 5}":                "id is missing from an entry of items; add it",
		"{id: a, steps: [[0, 2,5]]}": "an entry of steps has 3 values; give 2, with a point for decimals",
		"{id: a, open: maybe}":       `open is "maybe"; use true or false`,
		"{id: [a]}":                  "id must be a single value, not a list or a mapping",
	} {
		_, err := decode("format: 1\nitems:\n  - " + entry)
		assert.EqualError(t, err, "in:3: "+want)
	}
}

func TestAFileThatCannotBeReadAtAllSaysWhy(t *testing.T) {
	laughs := "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 30; i++ {
		laughs += fmt.Sprintf("a%d: &a%d [%s]\n", i, i, strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 10))
	}
	for text, want := range map[string]string{
		"# nothing":                          "in:1: the file is empty",
		"format: 2\nunknown: key":            "in:1: format 2 is newer than this program reads (1)",
		"format: 1\n---\nformat: 1":          "in:3: a second YAML document begins here",
		"format: 1\nitems:\n\t- a":           "in:3: not valid YAML: the line is indented with a tab",
		"- a":                                "in:1: expected keys and values",
		"a: " + strings.Repeat("[", 100_000): "nested deeper than the limit of 64",
		"a: " + strings.Repeat("[", 70) + strings.Repeat("]", 70): "nested deeper than the limit of 64",
		laughs:          "in:7: aliases expand to more than the limit",
		"a: &a [b, *a]": "*a",
	} {
		_, err := decode(text)
		assert.ErrorContains(t, err, want)
	}
}

func TestEncodeWritesOneEntryToALine(t *testing.T) {
	f := file{1, []item{{ID: "007", Length: new(0.0), Steps: [][2]float64{{0, 2.5}}}, {ID: "Köln Süd"}}, map[string]string{"no": "border", "a: b": "buffer"}}
	assert.Equal(t, `# Made
#   here
format: 1
items:
  - {id: "007", length: 0, steps: [[0, 2.5]]}
  - Köln Süd
ends: {"a: b": buffer, "no": border}
`, string(yamlfile.Encode(&f, "Made\n  here")))
}

func TestWhatIsEncodedDecodesToTheSame(t *testing.T) {
	// Reading trims an id and composes its accents, so only such ids can come back.
	id := rapid.String().Filter(func(s string) bool {
		text, err := infile.Text("", []byte(s))
		return err == nil && string(text) == s && s != "" && infile.Trim(s) == s
	})
	rapid.Check(t, func(t *rapid.T) {
		f := file{Format: 1, Ends: rapid.MapOfN(id, rapid.Just("border"), 1, 20).Draw(t, "ends")}
		for _, id := range rapid.SliceOfN(id, 1, 5).Draw(t, "ids") {
			f.Items = append(f.Items, item{ID: id, At: rapid.Float64Range(-1e12, 1e12).Draw(t, "at"), Seed: rapid.Uint64().Draw(t, "seed")})
		}
		got, err := decode(string(yamlfile.Encode(&f, rapid.String().Draw(t, "comment"))))
		require.NoError(t, err)
		require.Equal(t, f, got)
	})
}

func TestTheSchemaAgreesWithTheReader(t *testing.T) {
	text, err := yamlfile.Schema[file]("test")
	require.NoError(t, err)
	assert.Contains(t, string(text), "In metres.")
	var schema jsonschema.Schema
	require.NoError(t, json.Unmarshal(text, &schema))
	resolved, err := schema.Resolve(nil)
	require.NoError(t, err)
	for text, sound := range map[string]bool{
		"{format: 1, items: [a, 51, {id: b, at: '8:05', steps: [[0, 1]]}], ends: {x: border}}": true,
		"{items: []}":                                 false,
		"{format: 1, item: []}":                       false,
		"{format: 1, ends: {x: wall}}":                false,
		"{format: 1, items: [{id: a, at: soon}]}":     false,
		"{format: 1, items: [{id: a, steps: [[1]]}]}": false,
	} {
		var instance map[string]any
		require.NoError(t, yaml.Load([]byte(text), &instance))
		_, err := decode(text)
		assert.Equal(t, sound, err == nil, text)
		assert.Equal(t, sound, resolved.Validate(instance) == nil, text)
	}
}
