package starter_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/blocks/importer"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/experiment/starter"
	"example.com/utcs/internal/account"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/yamlfile"
)

func imported(t testing.TB, path string, options importer.Options) *blocks.Layout {
	t.Helper()
	source, err := importer.Open(path)
	require.NoError(t, err)
	layout, _, err := source.Layout(options)
	require.NoError(t, err)
	return layout
}

func template(t testing.TB, name string) string {
	return testbed.Path(t, "examples", "spreadsheet", name)
}

func run(t *testing.T, file *scenario.File, layout *blocks.Layout) *experiment.Result {
	t.Helper()
	s, err := file.Build(layout)
	require.NoError(t, err)
	result, err := experiment.Run(t.Context(), s, experiment.Options{})
	require.NoError(t, err)
	require.Empty(t, result.Violations)
	require.Equal(t, result.Trains, result.Arrived, "%v", result.Stuck)
	return result
}

func TestEveryExampleLayoutGetsAScenarioThatRuns(t *testing.T) {
	paths, err := filepath.Glob(testbed.Path(t, "examples", "*", "*.layout.yaml"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			layout, err := blocks.Load(path)
			require.NoError(t, err)
			draft := starter.New(layout)
			require.NoError(t, draft.AddServices())
			draft.File.Step = new(0.5)
			run(t, draft.File, layout)
		})
	}
}

func TestAStarterCallsEverywhereWithTheDwellsOfTheLine(t *testing.T) {
	draft := starter.New(imported(t, template(t, "line.csv"), importer.Options{Double: true}))
	require.NoError(t, draft.AddServices())
	var journeys []string
	for _, s := range draft.File.Services {
		journey := s.From
		for _, call := range s.Stops {
			journey += fmt.Sprintf(" %s:%g", call.Stop, *call.Dwell)
		}
		journeys = append(journeys, journey+" "+s.To)
	}
	assert.ElementsMatch(t, []string{
		"start Harbour:40 Market:30 University:25 Airport:40 end",
		"return-start Airport:40 University:25 Market:30 Harbour:40 return-end",
	}, journeys)
}

func TestAStarterFitsItsTrainToShortPlatformsOrSaysWhyNot(t *testing.T) {
	const shuttle = `{format: 1, name: S, speed_kmh: 30, ends: {a: buffer, b: buffer}, tracks: [{id: t, from: a, to: b, length: 300}]`
	layout := testbed.Parse(t, shuttle+`, stops: [{id: A, track: t, at: 40, direction: forward}, {id: B, track: t, at: 280, direction: forward}]}`)
	draft := starter.New(layout)
	require.NoError(t, draft.AddServices())
	assert.Less(t, draft.File.Stock[0].Length, 40.0)
	run(t, draft.File, layout)

	assert.ErrorContains(t, starter.New(testbed.Parse(t, shuttle+"}")).AddServices(), "add two stops")
}

func timetabled(layout *blocks.Layout, text string) (*scenario.File, error) {
	draft := starter.New(layout)
	draft.File.Layout = "line.layout.yaml"
	return draft.File, draft.AddTimetable("in", []byte(text))
}

func TestTheTemplatesRunToTime(t *testing.T) {
	layout := imported(t, template(t, "line.csv"), importer.Options{})
	text, err := os.ReadFile(template(t, "timetable.csv"))
	require.NoError(t, err)
	file, err := timetabled(layout, string(text))
	require.NoError(t, err)
	for _, journey := range run(t, file, layout).Journeys {
		assert.Less(t, *journey.Delay, 1.0, journey.Train)
	}
}

func TestATimetableIsTheSameHoweverItIsWritten(t *testing.T) {
	layout := imported(t, template(t, "line.csv"), importer.Options{Double: true})
	const want = `services:
  - id: "007"
    stock: unit
    from: Harbour.1
    to: Airport
    stops: [{stop: Market, arrive: 480, depart: 750, dwell: 30}, {stop: Airport, arrive: 900, dwell: 40}]
    dwell: 30
  - id: "1.10"
    stock: unit
    from: Market.2
    to: Harbour
    stops: [{stop: Harbour, arrive: 1500, dwell: 40}]
    dwell: 30
    first: 1200
`
	for name, text := range map[string]string{
		"seconds":       "train,station,arrival,departure\n007,Harbour,,0\n007,Market,480,750\n007,Airport,900,\n1.10,Market,,1200\n1.10,Harbour,1500,\n",
		"morning":       "Train;Stop;Arr;Dep\n007;HARBOUR;-;8:00\n;market;8:08;08:12:30\n;Airport;8:15\n\n1.10;Market;;8:20\n;Harbour;8:25\n",
		"past midnight": "train,station,arrival,departure\n007,Harbour,,23:50\n007,Market,23:58,0:02:30\n007,Airport,0:05,\n1.10,Market,,0:10\n1.10,Harbour,0:15,\n",
		"past 24":       "train,station,arrival,departure\n007,Harbour,,23:50\n007,Market,23:58,24:02:30\n007,Airport,24:05,\n1.10,Market,,24:10\n1.10,Harbour,24:15,\n",
		"12-hour":       "train,station,arrival,departure\n007,Harbour,,11:50 AM\n007,Market,11:58 AM,12:02:30 PM\n007,Airport,12:05 PM,\n1.10,Market,,12:10 PM\n1.10,Harbour,12:15 PM,\n",
		"as printed":    "Weekdays\nstation,007,1.10\nHarbour,8:00,\nMarket,8:08,\nMarket,8:12:30,8:20\nUniversity,|,\nAirport,8:15,\nHarbour,,8:25\n",
	} {
		file, err := timetabled(layout, text)
		require.NoError(t, err, name)
		wanted, err := scenario.Parse("want", []byte("format: 1\nlayout: l\nstock: [{id: unit, length: 100, max_speed_kmh: 80, acceleration: 1, braking: 1}]\n"+want),
			func(string) (*blocks.Layout, error) { return layout, nil })
		require.NoError(t, err)
		assert.Equal(t, wanted.File.Services, file.Services, name)
	}
}

func TestABadTimetableNamesItsLine(t *testing.T) {
	layout := imported(t, template(t, "line.csv"), importer.Options{})
	for rows, want := range map[string]string{
		"1,Harbour,,8:00\n1,Markt,8:05,\n":              `in:3: "Markt" is no stop, station or border; did you mean "Market"?`,
		"1,Harbour,,8:00\n1,Market,7:55,\n":             `in:3: train "1" goes back in time`,
		"1,Harbour,,\n1,Market,8:05,\n":                 `in:2: train "1" has no time at its first call`,
		"1,Harbour,,8:00\n":                             `in:2: train "1" has one call only`,
		"1,Market,,8:00\n1,Harbour,8:05,\n":             "in:3: no track leads",
		"1,Harbour,,8.05\n1,Market,8.15,\n":             "in:2: departure is 8.05, which may be a time of day or seconds",
		"1,Harbour,,8:65\n1,Market,9:05,\n":             `in:2: departure is "8:65"`,
		"1,Harbour,,0805\n1,Market,0815,\n":             "in:2: departure is 0805, which may be a time of day or seconds",
		",Harbour,,8:00\n":                              "in:2: train is empty",
		"1,Harbour,,0\n1,Airport,400,\n1,Market,600,\n": "in:4: no track leads",
	} {
		_, err := timetabled(layout, "train,station,arrival,departure\n"+rows)
		assert.ErrorContains(t, err, want)
	}
}

func TestVehiclesAddUpToATrain(t *testing.T) {
	data, err := os.ReadFile("testdata/railcar.yaml")
	require.NoError(t, err)
	stock, err := starter.RollingStock("in", data, account.New())
	require.NoError(t, err)
	s := stock[0]
	assert.Equal(t, []float64{70, 125, 100, 0.7, 0.09}, []float64{s.Length, s.MassT, s.MaxSpeedKMH, s.Braking, s.RotatingMass})
	assert.Equal(t, [][2]float64{{0, 120}, {40, 120}, {120, 40}}, s.TractiveEffortKN)
	// At 85 km/h the air meets the train at the reference speed of 100 km/h.
	railcar, coach := 3*20.0+1*20+5*40, 25*(2+0.8*0.85+4)
	assert.InEpsilon(t, (2*railcar+coach)*9.80665/1000, s.ResistanceKN[0]+85*s.ResistanceKN[1]+85*85*s.ResistanceKN[2], 1e-5)

	_, err = starter.RollingStock("in", []byte(strings.Replace(string(data), "coach, railcar]", "couch]", 1)), account.New())
	assert.EqualError(t, err, `in:4: there is no vehicle "couch"; did you mean "coach"?`)
}

// The times are those of TrainRuns.jl's own tests. It has no protection and no radio, which is what ideal stock means.
func TestRunningTimesMatchTrainRuns(t *testing.T) {
	for train, times := range map[string]map[string]float64{
		"local":        {"const": 391.6, "slope": 395.5, "speed": 523.3},
		"longdistance": {"const": 330.7, "slope": 331.6, "speed": 501.0},
	} {
		data, err := os.ReadFile(testbed.Outside(t, "railtoolkit/trains/"+train+".yaml"))
		require.NoError(t, err)
		for path, want := range times {
			layout := imported(t, testbed.Outside(t, "railtoolkit/paths/"+path+".yaml"), importer.Options{})
			draft := starter.New(layout)
			draft.File.Stock, err = starter.RollingStock(train, data, draft.Account)
			require.NoError(t, err)
			require.NoError(t, draft.AddServices())
			draft.File.Services[0].Count = new(1)
			var took [2]float64
			for i, ideal := range []bool{false, true} {
				draft.File.Stock[0].Ideal = ideal
				journey := run(t, draft.File, layout).Journeys[0]
				took[i] = journey.Calls[0].Arrived - *journey.Entered
			}
			t.Logf("%s on %s: TrainRuns.jl %.1f s, ideal %.1f s, protected %.1f s", train, path, want, took[1], took[0])
			assert.InEpsilon(t, want, took[1], 0.01, "%s on %s, ideal", train, path)
			assert.InEpsilon(t, want, took[0], 0.02, "%s on %s, protected", train, path)
		}
	}
}

func FuzzTimetableAndStock(f *testing.F) {
	layout := imported(f, template(f, "line.csv"), importer.Options{Double: true})
	for _, path := range []string{template(f, "timetable.csv"), "testdata/railcar.yaml"} {
		data, err := os.ReadFile(path)
		require.NoError(f, err)
		f.Add(string(data))
	}
	f.Add("station,1,2\nHarbour,8:00,23:59\nMarket,8:05,0:03\n")
	f.Fuzz(func(t *testing.T, text string) {
		file, err := timetabled(layout, text)
		if err != nil {
			if file.Stock, err = starter.RollingStock("in", []byte(text), account.New()); err != nil {
				return
			}
		}
		var again scenario.File
		doc, err := yamlfile.Decode("out", yamlfile.Encode(file, ""), scenario.Format, &again)
		require.NoError(t, err)
		require.NoError(t, doc.Err())
	})
}

func Example() {
	layout, err := blocks.Load("../../examples/cases/passing-loop.layout.yaml")
	if err != nil {
		panic(err)
	}
	draft := starter.New(layout)
	if err := draft.AddServices(); err != nil {
		panic(err)
	}
	for _, s := range draft.File.Services {
		fmt.Println(s.ID, s.From, s.To, *s.Count)
	}
	// Output:
	// A east west 3
	// B west east 3
}
