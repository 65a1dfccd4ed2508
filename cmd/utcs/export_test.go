package main

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/experiment"
	"example.com/utcs/internal/testbed"
)

func exportToSUMO(t *testing.T, source string) (dir string) {
	dir = t.TempDir()
	var stdout, stderr bytes.Buffer
	require.Equal(t, exitOK, execute(t.Context(), []string{"export", source, "--to", "sumo", "-o", dir}, &stdout, &stderr), stderr.String())
	return dir
}

type sumoTrip struct {
	ID       string  `xml:"id,attr"`
	Duration float64 `xml:"duration,attr"`
}

// runSUMO runs an export by itself, which must raise no warning: no collision, no deadlock and no missed stop.
func runSUMO(t *testing.T, source string, flags ...string) []sumoTrip {
	sumo, dir := testbed.Tool(t, "sumo"), exportToSUMO(t, source)
	cmd := exec.CommandContext(t.Context(), sumo, append([]string{"-c", "utcs.sumocfg", "--no-step-log", "--tripinfo-output", "trips.xml"}, flags...)...)
	cmd.Dir = dir
	output, err := cmd.CombinedOutput()
	require.NoError(t, err, "%s: %s", source, output)
	assert.Empty(t, string(regexp.MustCompile(`Warning: \w+Stop .* is too short .*\n`).ReplaceAll(output, nil)), source)
	var file struct {
		Trips []sumoTrip `xml:"tripinfo"`
	}
	require.NoError(t, xml.Unmarshal([]byte(contents(t, filepath.Join(dir, "trips.xml"))), &file))
	return file.Trips
}

func writeRailway(t *testing.T, layout, scenario string) (path string) {
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "layout.yaml"), []byte(layout), 0o600))
	path = filepath.Join(dir, "scenario.yaml")
	require.NoError(t, os.WriteFile(path, []byte("format: 1\nlayout: layout.yaml\n"+scenario), 0o600))
	return path
}

func TestSUMOLoadsTheExportOfEveryLayout(t *testing.T) {
	t.Parallel()
	layouts, err := filepath.Glob(testbed.Path(t, "examples", "*", "*.layout.yaml"))
	require.NoError(t, err)
	require.NotEmpty(t, layouts)
	for _, layout := range layouts {
		assert.Empty(t, runSUMO(t, layout))
	}
	for _, name := range []string{"munich", "yizhuang"} {
		assert.Empty(t, runSUMO(t, testbed.Outside(t, "converted/"+name+".layout.yaml")))
	}
}

func TestSUMORunsAnExportByItself(t *testing.T) {
	t.Parallel()
	assert.Len(t, runSUMO(t, testbed.Case(t, "passing-loop.scenario.yaml"), "--step-length=1"), 12)
	assert.Len(t, runSUMO(t, testbed.Path(t, "examples", "study", "terminus.scenario.yaml"), "--step-length=1"), 10)
	assert.Len(t, runSUMO(t, testbed.Outside(t, "converted/munich.scenario.yaml"), "--step-length=1"), 16)
}

// awkwardLine has names that SUMO forbids, and a bank down to its second stop.
const awkwardLine = `
format: 1
name: "<Line> & more"
speed_kmh: 80
ends: {":a": border, "b|": buffer}
tracks: [{id: "a 'track'; 北", from: ":a", to: "b|", length: 2500, gradients: [[0, 0], [1500, -20]]}]
stops:
  - {id: "<A>", track: "a 'track'; 北", at: 300, direction: forward}
  - {id: "B, \"end\"", track: "a 'track'; 北", at: 2300, direction: forward}
`

func TestSUMOKeepsTheRunningTime(t *testing.T) {
	t.Parallel()
	trips := runSUMO(t, writeRailway(t, awkwardLine, `step: 0.1
stock: [{id: "a & b", length: 100, max_speed_kmh: 80, acceleration: 1, braking: 1, ideal: true}]
services: [{id: "-T 1", stock: "a & b", from: "<A>", to: "B, \"end\""}]`))
	require.Len(t, trips, 1)
	assert.Equal(t, "%2DT%201", trips[0].ID)
	assert.InDelta(t, 2000/(80/3.6)+80/3.6, trips[0].Duration, 1, "s/v + v/a")
}

func TestSUMOHoldsATrainThatStartsOnASingleLine(t *testing.T) {
	t.Parallel()
	layout := awkwardLine + `  - {id: C, track: "a 'track'; 北", at: 2000, direction: backward}`
	assert.Len(t, runSUMO(t, writeRailway(t, layout, `stock: [{id: s, length: 100, max_speed_kmh: 80, acceleration: 1, braking: 1}]
services:
  - {id: in, stock: s, from: ":a", to: "B, \"end\""}
  - {id: out, stock: s, from: C, to: ":a", first: 20}`)), 2)
}

// bridge runs the example in a network of its own, since TraCI listens on every address.
func bridge(t *testing.T, scenario string) (r experiment.Result) {
	testbed.Tool(t, "sumo")
	const python = "/usr/bin/python3"
	confine := testbed.Path(t, "examples", "sumo", "confine")
	if exec.Command(python, "-c", "import traci, websockets").Run() != nil {
		testbed.Lacks(t, "Debian's sumo-tools and python3-websockets")
	}
	if exec.Command(confine, "true").Run() != nil {
		testbed.Lacks(t, "network namespaces, and iproute2")
	}
	dir := exportToSUMO(t, scenario)
	self, err := os.Executable()
	require.NoError(t, err)
	var stdout, stderr bytes.Buffer
	cmd := exec.CommandContext(t.Context(), confine, python, "-B", testbed.Path(t, "examples", "sumo", "bridge.py"), dir, "--utcs", self, "--json")
	cmd.Env, cmd.Stdout, cmd.Stderr = append(os.Environ(), asProcess+"=1"), &stdout, &stderr
	require.NoError(t, cmd.Run(), stderr.String())
	require.NoError(t, json.Unmarshal(stdout.Bytes(), &r))
	assert.Contains(t, stderr.String(), "steps with a collision in SUMO: 0\n")
	assert.Empty(t, r.Violations)
	return r
}

// coarse copies a scenario with a longer step, since each step of each train is an exchange between three processes.
func coarse(t *testing.T, scenario string) string {
	text := contents(t, scenario)
	require.Contains(t, text, "\nstep: 0.2\n")
	_, rest, _ := strings.Cut(text, "\nstep: 0.2\n")
	return writeRailway(t, contents(t, strings.Replace(scenario, ".scenario.", ".layout.", 1)), "step: 1\n"+rest)
}

func TestBridgeRunsThePassingLoop(t *testing.T) {
	t.Parallel()
	assert.Equal(t, 12, bridge(t, coarse(t, testbed.Case(t, "passing-loop.scenario.yaml"))).Arrived)
}

func TestBridgeRunsMunich(t *testing.T) {
	t.Parallel()
	timetable := coarse(t, testbed.Outside(t, "converted/munich.scenario.yaml"))
	r, own := bridge(t, timetable), startUTCS(t, nil, "run", timetable, "--json").result(t)
	require.Equal(t, 16, r.Arrived)
	for i := range r.Journeys {
		assert.InDelta(t, *own.Journeys[i].Finished, *r.Journeys[i].Finished, 15, "%s keeps the timetable, as our own train does", r.Journeys[i].Train)
	}
}

func TestBridgeTurnsBackAndObeysOrders(t *testing.T) {
	t.Parallel()
	r := bridge(t, writeRailway(t, awkwardLine, `step: 0.5
stock: [{id: "a & b", length: 100, max_speed_kmh: 80, acceleration: 1, braking: 0.8}]
services: [{id: "-T 1", stock: "a & b", from: "<A>", stops: ["B, \"end\""], to: ":a", dwell: 10}]
faults: [{kind: disconnection, train: "-T 1", at: 10, for: 3}]
commands:
  - {at: 0, action: restrict_speed, block: "a 'track'; 北", speed: 10, extent: [1600, 1700]}
  - {at: 25, action: hold, train: "-T 1"}
  - {at: 125, action: resume, train: "-T 1"}`))
	require.Equal(t, 1, r.Arrived)
	// It is held with more than 1,300 m to go to its stop, and then has 2,300 m to the border.
	assert.Greater(t, *r.Journeys[0].Finished, 125+10+(1300+2300)/(80/3.6))
}

func TestExportRefusesBadInput(t *testing.T) {
	loop := testbed.Case(t, "passing-loop.scenario.yaml")
	full, fresh := exportToSUMO(t, loop), filepath.Join(t.TempDir(), "new")
	for want, args := range map[string][]string{
		"write --to sumo": {loop, "--to", "osrd", "-o", fresh},
		"with -o DIR":     {loop, "--to", "sumo"},
		"add --force":     {loop, "--to", "sumo", "-o", full},
		"scenario.yaml:3": {writeRailway(t, awkwardLine, "stock: 3\nservices: []"), "--to", "sumo", "-o", fresh},
	} {
		var stdout, stderr bytes.Buffer
		assert.Equal(t, exitBadInput, execute(t.Context(), append([]string{"export"}, args...), &stdout, &stderr), args)
		assert.Contains(t, stderr.String(), want)
		assert.NoDirExists(t, fresh)
	}
}
