package results

import (
	"encoding/csv"
	"encoding/json"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central/recording"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

const lineSpeed = 80 / 3.6

func load(t *testing.T, name string, edit func(*scenario.File)) *scenario.Scenario {
	s, err := scenario.Load(testbed.Case(t, name+".scenario.yaml"))
	require.NoError(t, err)
	file := s.File.Clone()
	for i := range file.Services {
		file.Services[i].Count = new(2)
	}
	edit(file)
	s, err = file.Build(s.Layout)
	require.NoError(t, err)
	return s
}

func record(t *testing.T, s *scenario.Scenario) string {
	dir := filepath.Join(t.TempDir(), "out")
	recorder, err := NewRecorder(dir, s, Options{})
	require.NoError(t, err)
	sim, err := experiment.Start(s, experiment.Options{})
	require.NoError(t, err)
	for sim.Step() {
		recorder.Observe(sim)
	}
	require.NoError(t, recorder.Finish(t.Context(), sim))
	return dir
}

func read(t *testing.T, dir, name string) []byte {
	data, err := os.ReadFile(filepath.Join(dir, name))
	require.NoError(t, err)
	return data
}

type row map[string]string

func (r row) number(t *testing.T, column string) float64 {
	value, err := strconv.ParseFloat(r[column], 64)
	require.NoError(t, err, column)
	return value
}

// rows returns the rows of a CSV file that have some values, and checks that its JSON twin is as long.
func rows(t *testing.T, dir, name string, having row) (found []row) {
	file, err := os.Open(filepath.Join(dir, name+".csv"))
	require.NoError(t, err)
	defer file.Close()
	lines, err := csv.NewReader(file).ReadAll()
	require.NoError(t, err)
	var records []json.RawMessage
	require.NoError(t, json.Unmarshal(read(t, dir, name+".json"), &records))
	require.Len(t, records, len(lines)-1)
	for _, line := range lines[1:] {
		r, fits := row{}, true
		for i, column := range lines[0] {
			want, asked := having[column]
			r[column], fits = line[i], fits && (!asked || want == line[i])
		}
		if fits {
			found = append(found, r)
		}
	}
	require.NotEmpty(t, found, "%s with %v", name, having)
	return found
}

func TestTablesAgreeWithTheLawsOfMotion(t *testing.T) {
	dir := record(t, load(t, "metro", func(f *scenario.File) { f.Services[0].FirstDelay, f.Services[0].Every = 7, new(200.0) }))

	moving := rows(t, dir, "trajectories", row{"train": "out.2", "time_s": "210"})[0]
	assert.InDelta(t, 10, moving.number(t, "speed_mps"), 0.01)
	assert.InDelta(t, 50, moving.number(t, "distance_m"), 0.01)

	authority := rows(t, dir, "authorities", row{"train": "out.2", "time_s": "210"})[0]
	assert.Equal(t, []string{"T2", "390", "stop"}, []string{authority["limit_block"], authority["limit_offset_m"], authority["reason"]})

	stop := rows(t, dir, "stops", row{"train": "out.2"})[0]
	assert.InDelta(t, 200+1190/lineSpeed+lineSpeed, stop.number(t, "arrived_s"), 0.05)
	assert.InDelta(t, 30, stop.number(t, "dwell_s"), 0.1)

	occupied := rows(t, dir, "occupation", row{"train": "out.2", "block": "T1", "state": "occupied"})[0]
	assert.InDelta(t, (400+120)/lineSpeed, occupied.number(t, "duration_s"), 0.2)
	held := rows(t, dir, "occupation", row{"train": "out.2", "block": "T1", "state": "held"})[0]
	assert.Less(t, held.number(t, "from_s"), occupied.number(t, "from_s"))
	assert.GreaterOrEqual(t, held.number(t, "until_s"), occupied.number(t, "until_s"))

	late := rows(t, dir, "delays", row{"train": "out.1"})[0]
	assert.InDelta(t, 7, late.number(t, "lost_s"), 0.01)
	assert.InDelta(t, 0, late.number(t, "knock_on_s"), 0.01)
}

func TestARunCanBeMadeAgainFromItsFolder(t *testing.T) {
	first := record(t, load(t, "passing-loop", func(f *scenario.File) {
		f.Seed, f.Services[0].ExtraDwell, f.Services[0].ID = 9, 10, "<i>x"
	}))
	for _, closure := range rows(t, first, "closures", row{"crossing": "X"}) {
		assert.Greater(t, closure.number(t, "duration_s"), 20+130/lineSpeed, "the warning, and the train's passage")
	}
	report := string(read(t, first, "report.html"))
	assert.NotContains(t, report, "<i>")
	assert.NotRegexp(t, `src=|href=|url\(|<script`, report)

	s, err := scenario.Load(filepath.Join(first, "inputs", "scenario.yaml"))
	require.NoError(t, err)
	again := record(t, s)
	entries, err := os.ReadDir(first)
	require.NoError(t, err)
	assert.FileExists(t, filepath.Join(first, recording.FileName))
	for _, entry := range entries {
		if entry.Name() != "inputs" {
			assert.Equal(t, read(t, first, entry.Name()), read(t, again, entry.Name()), entry.Name())
		}
	}
}

func TestNothingIsReplacedOrLeftHalfWritten(t *testing.T) {
	s, dir := load(t, "metro", func(*scenario.File) {}), filepath.Join(t.TempDir(), "out")
	recorder, err := NewRecorder(dir, s, Options{})
	require.NoError(t, err)
	recorder.Discard()
	assert.NoDirExists(t, dir)

	require.NoError(t, os.Mkdir(dir, 0o700))
	require.NoError(t, os.WriteFile(filepath.Join(dir, "stops.csv"), []byte("mine"), 0o600))
	_, err = NewRecorder(dir, s, Options{})
	assert.ErrorContains(t, err, "--force")
	recorder, err = NewRecorder(dir, s, Options{Overwrite: true})
	require.NoError(t, err)
	recorder.Discard()
	assert.Equal(t, "mine", string(read(t, dir, "stops.csv")))
}
