package importer_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/yamlfile"
)

func sample(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	require.NoError(t, err)
	return string(data)
}

func try(text string, options importer.Options) (*blocks.Layout, *importer.Account, error) {
	source, err := importer.Recognise("in", []byte(text))
	if err != nil {
		return nil, nil, err
	}
	return source.Layout(options)
}

func imported(t *testing.T, text string) *blocks.Layout {
	t.Helper()
	layout, _, err := try(text, importer.Options{})
	require.NoError(t, err)
	return layout
}

// journey describes the way inward from an end, taking one leg of every point: where the
// speed or the gradient changes and what stands there, in metres from that end.
func journey(t *testing.T, l *blocks.Layout, from string, lie blocks.Lie) string {
	t.Helper()
	end, ok := l.EndNamed(from)
	require.True(t, ok, from)
	type event struct {
		at   blocks.Distance
		text string
	}
	var events []event
	var base blocks.Distance
	last := map[string]string{}
	for on := l.Ends[end].Outward[0].Opposite(); ; {
		b := &l.Blocks[on.Block()]
		note := func(offset blocks.Distance, text string) {
			events = append(events, event{base + l.Into(blocks.Position{On: on, Offset: offset}), text})
		}
		profile := func(steps []blocks.Step, unit string, factor float64) {
			for i := range steps {
				step, offset := steps[i], steps[i].From
				if on.Direction() == blocks.Backward {
					step, offset = steps[len(steps)-1-i], append(slices.Clone(steps), blocks.Step{From: b.Length})[len(steps)-i].From
				}
				if text := fmt.Sprintf("%.4g%s", step.Value*factor+0, unit); text != last[unit] {
					note(offset, text)
					last[unit] = text
				}
			}
		}
		profile(b.Speeds, "km/h", 3.6)
		profile(b.Gradients, "‰", 1000-2000*float64(on.Direction()))
		if b.IsPoint() {
			note(0, b.Name)
		}
		for _, road := range b.Roads {
			note((road.From+road.To)/2, "road")
		}
		for _, id := range b.Signals {
			if s := l.Signals[id]; s.At.On == on {
				note(s.At.Offset, s.Name+":"+string(s.Role))
			}
		}
		for _, id := range b.Stops {
			if s := l.Stops[id]; s.At.On == on {
				note(s.At.Offset, s.Station)
			}
		}
		next := l.Next(on)
		if base += b.Length; len(next) == 0 {
			events = append(events, event{base, map[bool]string{true: "border", false: "buffer"}[l.LeadsOut(on)]})
			break
		}
		on = next[min(int(lie), len(next)-1)]
	}
	slices.SortStableFunc(events, func(a, b event) int { return int(a.at - b.at) })
	var parts []string
	for _, e := range events {
		parts = append(parts, fmt.Sprintf("%.0f %s", e.at.Metres(), e.text))
	}
	return strings.Join(parts, ", ")
}

func TestBothVersionsOfRailMLGiveTheRailwayThatTheyDescribe(t *testing.T) {
	const common = "0 100km/h, 0 2.5‰, 300 road, 500 0‰, 800 60km/h, 900 Home:home, "
	for _, name := range []string{"fork-2.xml", "fork-3.xml"} {
		l := imported(t, sample(t, name))
		assert.Equal(t, common+"1000 007.N, 1500 buffer", journey(t, l, "west", blocks.Normal), name)
		assert.Equal(t, common+"1000 40km/h, 1000 007.R, 1040 60km/h, 1300 4‰, 1500 Mühle, 1600 buffer", journey(t, l, "west", blocks.Reverse), name)
		assert.Equal(t, 2100*blocks.Metre, l.Length(), name)
	}
}

func TestRailJSONJoinsLinksAndConvertsSpeeds(t *testing.T) {
	l, notes, err := try(sample(t, "fork.json"), importer.Options{SpeedKMH: 50})
	require.NoError(t, err)
	assert.Equal(t, "0 90km/h, 0 2.5‰, 500 0‰, 800 36km/h, 900 Home:home, 1000 50km/h, 1000 007.R, 1300 4‰, 1350 Mühle, 1600 buffer",
		journey(t, l, "main-start", blocks.Reverse))
	assert.Equal(t, 6.0, l.Machines[0].ThrowTime.Seconds())
	assert.Contains(t, notes.String(), "detectors: 1")
	assert.Contains(t, notes.String(), "50 km/h on the 1100 m")
}

func TestOpenStreetMapFindsTheToeFromTheAngles(t *testing.T) {
	l, notes, err := try(sample(t, "fork.osm"), importer.Options{})
	require.NoError(t, err)
	// The legs part at 1 in 10, so they are 3.5 m apart after 35 m.
	const common = "0 80.4km/h, 0 2.5‰, 334 road, 891 Home:home, "
	assert.Equal(t, common+"1113 0‰, 1113 007.N, 1148 2.5‰, 1670 buffer", journey(t, l, "n1", blocks.Normal))
	assert.Equal(t, common+"1113 40km/h, 1113 0‰, 1113 007.R, 1559 Mühle, 1670 buffer", journey(t, l, "n1", blocks.Reverse))
	assert.Contains(t, notes.String(), "railway=disused: 1 ways, 111 m")
	for _, b := range l.Blocks {
		assert.Contains(t, l.File.Coordinates, b.Joints[0])
		assert.Contains(t, l.File.Coordinates, b.Joints[1])
	}
}

func TestOpenStreetMapHeedsTheBoxAndTheKinds(t *testing.T) {
	l, _, err := try(sample(t, "fork.osm"), importer.Options{Box: &[4]float64{0.001, -1, 0.009, 1}})
	require.NoError(t, err)
	assert.InDelta(t, 5*111.32, l.Length().Metres(), 0.1)
	assert.Equal(t, map[string]string{"n2": "border", "n3": "border"}, l.File.Ends)

	l, _, err = try(sample(t, "fork.osm"), importer.Options{Railways: []string{"disused"}})
	require.NoError(t, err)
	assert.InDelta(t, 111.32, l.Length().Metres(), 0.1)
}

func TestARunningPathIsReadInBothSchemasAndEitherDirection(t *testing.T) {
	for id, want := range map[string]string{
		"lists": "0 120km/h, 0 2.5‰, 1000 60km/h, 1000 -4‰, 3000 destination, 3200 border",
		"keys":  "0 120km/h, 0 2.5‰, 1000 60km/h, 3000 destination, 3200 border",
	} {
		l, _, err := try(sample(t, "path.yaml"), importer.Options{ID: id})
		require.NoError(t, err)
		assert.Equal(t, want, journey(t, l, "start", blocks.Normal))
	}
}

func TestALineIsTheSameHoweverItsSheetWasSaved(t *testing.T) {
	const want = "0 60km/h, 0 2.5‰, 200 007, 700 80km/h, 1450 -4‰, 1450 1.10, 3200 Mühle, 3400 border"
	for name, text := range map[string]string{
		"clean":          "station,chainage,speed,gradient,dwell\n007,0,60,2.5,20\n,500,80,,\n1.10,1250,,-4,45\nMühle,3000,,,\n",
		"German":         "Line 4;;\r\n\r\nStation;KM;Speed (km/h);Gradient [‰];Dwell\r\n007;0;60;2,5;20\r\n;0,5;80;;\r\n;;;;\r\n1.10;1,250;;-4;0:00:45\r\nMühle;3;;;\r\n",
		"no unit, in km": "station\tchainage\tspeed\tgradient %\tdwell (min)\n007\t0\t60\t0.25\t\n\t0.5\t80\n1.10\t1.25\t\t-0.4\t0.75\nMühle\t3\n",
		"falling":        "station,chainage_m,speed,gradient,dwell\n007,\"13,000\",60,2.5\n,\"12,500\",80\n1.10,\"11,750\",,-4,45 s\nMühle,\"10,000\"\n",
		"surveyed":       "station,chainage,speed,gradient,dwell\n007,0+000,060,2.5\n,0+500,80\n1.10,1+250,,-4,45\nMühle,3+000\n",
	} {
		l := imported(t, text)
		assert.Equal(t, want, journey(t, l, "start", blocks.Normal), name)
		assert.Equal(t, 45.0, *l.File.Stops[1].UsualDwell, name)
	}
}

func TestADoubleLineRunsBackOverTheSameGround(t *testing.T) {
	l, _, err := try("station,chainage,speed,gradient\nA,0,60,2\n,500,80,-3\nB,2000\n", importer.Options{Double: true})
	require.NoError(t, err)
	assert.Equal(t, "0 80km/h, 0 3‰, 200 B, 1700 60km/h, 1700 -2‰, 2200 A, 2400 border", journey(t, l, "return-start", blocks.Normal))
}

func TestEveryTextFormatIsReadHoweverItWasSaved(t *testing.T) {
	savings := map[string]func(string) (string, error){
		"mark and CRLF": func(s string) (string, error) { return "\uFEFF" + strings.ReplaceAll(s, "\n", "\r\n"), nil },
		"UTF-16":        unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String,
		"Windows-1252":  charmap.Windows1252.NewEncoder().String,
		"decomposed":    func(s string) (string, error) { return strings.ReplaceAll(s, "ü", "u\u0308"), nil },
		"blank lines":   func(s string) (string, error) { return "\n\n" + s, nil },
		"gzip": func(s string) (string, error) {
			var packed bytes.Buffer
			w := gzip.NewWriter(&packed)
			fmt.Fprint(w, s)
			err := w.Close()
			return packed.String(), err
		},
	}
	for _, name := range []string{"fork-2.xml", "fork-3.xml", "fork.json", "fork.osm", "path.yaml"} {
		for how, save := range savings {
			saved, err := save(sample(t, name))
			require.NoError(t, err)
			assert.Equal(t, imported(t, sample(t, name)).File, imported(t, saved).File, "%s, %s", name, how)
		}
	}
}

func TestXMLMayDeclareItsCodePage(t *testing.T) {
	text := strings.NewReplacer("UTF-8", "windows-1251", "Mühle", "Мельница").Replace(sample(t, "fork-2.xml"))
	saved, err := charmap.Windows1251.NewEncoder().String(text)
	require.NoError(t, err)
	assert.Equal(t, "Мельница", imported(t, saved).Stops[0].Station)
}

func TestBadInputNamesItsLineAndItsCure(t *testing.T) {
	edit := func(name, from, to string) string {
		require.Contains(t, sample(t, name), from)
		return strings.Replace(sample(t, name), from, to, 1)
	}
	for text, want := range map[string]string{
		"":                     "in:1: the file is empty",
		"<html></html>":        "in:1: is XML that begins with <html>",
		"format: 1\ntracks:\n": "is a UTCS file already",
		`{"elements": []}`:     "export XML or PBF",
		"once upon a time":     "is in no format that can be imported",
		"<railml/>":            "has no railML tracks",
		"<osm/>":               "has no way that is tagged as railway track",

		"<railml>" + strings.Repeat("<a>", 300):                                          "deeper than the limit of 256",
		"<!DOCTYPE r [<!ENTITY e SYSTEM \"testdata/fork.json\">]>\n<railml>&e;</railml>": "in:2: not valid XML: invalid character entity &e;; entities are never expanded",

		edit("fork-2.xml", `pos="1600"`, `pos="1600,5"`):         `in:9: pos of <trackEnd> is "1600,5"`,
		edit("fork-2.xml", `pos="1100"`, `pos=""`):               "in:11: <switch> sw has no pos",
		edit("fork-2.xml", `pos="1100"`, `pos="4000"`):           `in:11: <switch> sw has pos 4000, which is off track "main"`,
		edit("fork-3.xml", `B ref="branch"`, `B ref="brunch"`):   `did you mean "branch"?`,
		edit("fork-3.xml", ` length="600"`, ``):                  `in:14: net element "branch" has no length`,
		edit("fork.json", `"length": 400`, `"length": null`):     `in:5: "rest": length is ""`,
		edit("fork.json", `"length": 400`, `"length": 400,5`):    "in:5: not valid JSON",
		edit("fork.json", `"point_switch"`, `"point-switch"`):    `in:11: "007": there is no switch type "point-switch"; did you mean "point_switch"?`,
		edit("fork.osm", `lon="0.003"`, `lon="0,003"`):           `in:5: node 2 has lat "0" and lon "0,003"`,
		edit("path.yaml", "[2000, 60, -4]", "[2000, 60, -4,5]"):  "in:9: an entry of characteristic_sections has 4 values",
		edit("path.yaml", "[2000, 60, -4]", "[4000, 60, -4]"):    "in:9: the section at 4000 m is out of order",
		"station,chainage\nA,0\nB,\nC,900\n":                     "in:3: chainage is empty",
		"station,chainage\nA,0\nB,600,5\n":                       "in:3: the row has 3 cells, and the header 2; write numbers with a decimal point",
		"station,chainage\nA,0\nB,900\nC,800\n":                  "in:4: chainage 800 is out of order",
		"station,chainage\nA,0\nB,100\n":                         "in:1: chainage may be in metres or in kilometres",
		"station,chainage\nA,0\nA,900\n":                         `in:3: the station "A" is on line 2 too`,
		"station,chainge,speed\nA,0,80\nB,900,80\n":              `in:1: the header has no column "chainage"; is "chainge" meant to be it?`,
		"station,chainage,speed\nA,0,0\nB,900,80\n":              "in:2: speed is 0 km/h",
		"station,chainage,dwell\nA,0,1:30\nB,900\n":              "in:2: dwell is 1:30, which may be hours or minutes",
		"station,chainage,gradient (1 in)\nA,0,100\nB,900,100\n": `in:1: gradient is given in "1 in"`,
	} {
		_, _, err := try(text, importer.Options{})
		if assert.ErrorContains(t, err, want) {
			assert.ErrorAs(t, err, &problem.List{}, want)
		}
	}
}

// Whatever is accepted must make a sound layout that is the same when it is written and read again.
func FuzzImport(f *testing.F) {
	for _, name := range []string{"fork-2.xml", "fork-3.xml", "fork.json", "fork.osm", "path.yaml"} {
		f.Add(sample(f, name))
	}
	f.Add("station;km;speed;gradient;dwell\nA;0;60;2,5;20\nB;1,5\n")
	f.Add(string(pbf(false)))
	f.Fuzz(func(t *testing.T, text string) {
		layout, _, err := try(text, importer.Options{})
		if err != nil {
			require.NotContains(t, err.Error(), "describes track that no layout can hold")
			return
		}
		again, err := blocks.Parse("out", yamlfile.Encode(layout.File, ""))
		require.NoError(t, err)
		require.Equal(t, layout.Blocks, again.Blocks)
	})
}

func Example() {
	source, err := importer.Recognise("tram.csv", []byte("station;km;speed\nQuay;0;50\nMarket;0,8;40\nPark;1,5\n"))
	if err != nil {
		panic(err)
	}
	layout, account, err := source.Layout(importer.Options{})
	if err != nil {
		panic(err)
	}
	fmt.Println(source.Format, len(layout.Stops), layout.Length())
	fmt.Println(account.Assumed[1])
	// Output:
	// line 3 1900 m
	// 200 m of track beyond each station that ends the line
}
