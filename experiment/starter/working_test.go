package starter_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks/importer"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

const terminus = `{format: 1, name: Terminus, speed_kmh: 80, ends: {w: border, b: buffer}, tracks: [{id: t, from: w, to: b, length: 3000}], stops: [
  {id: H1, station: Halt, track: t, at: 1500, direction: forward}, {id: H2, station: Halt, track: t, at: 1400, direction: backward},
  {id: E1, station: End, track: t, at: 2980, direction: forward}, {id: E2, station: End, track: t, at: 2880, direction: backward}]}`

func TestATimetableTakesPassingTimesPrioritiesAndWorkings(t *testing.T) {
	layout := testbed.Parse(t, terminus)
	file, err := timetabled(layout, `train,station,arrival,departure,pass,priority,forms,turnaround (min),stock
1,w,,8:00,,2,2,,railcar
,Halt,,,8:02,,,,
,End,8:04,,,,,,
2,End,,8:05,,,,3,
,w,,,8:08,,,,
`)
	require.NoError(t, err)
	assert.Equal(t, scenario.Call{Stop: "Halt", Pass: new(120.0)}, file.Services[0].Stops[0])
	assert.Equal(t, 2, file.Services[0].Priority)
	assert.Equal(t, scenario.Service{ID: "2", Stock: "railcar", From: "End", To: "w", Arrive: new(480.0), First: 300, Dwell: 30, FormedBy: "1", Turnaround: 180}, file.Services[1])
	journeys := run(t, file, layout).Journeys
	assert.InDelta(t, 120, journeys[0].Passes[0].Passed, 1)
	assert.InDelta(t, 240+180, *journeys[1].Entered, 1.5)

	file, err = timetabled(layout, "station,1,2\nPriority,2,\nFormed by,,1\nw,8:00,\nEnd,8:04,8:05\nHalt,,8:08\n")
	require.NoError(t, err)
	assert.Equal(t, []any{2, "1"}, []any{file.Services[0].Priority, file.Services[1].FormedBy})
}

func TestATrainTurnsRoundOffALineThatHasNoCrossover(t *testing.T) {
	layout := imported(t, template(t, "line.csv"), importer.Options{Double: true})
	file, err := timetabled(layout, "train,station,arrival,departure,formed by,turnaround\n1,Harbour,,0,,\n1,Airport,200,,,\n2,Airport,,260,1,120\n2,Harbour,600,,,\n")
	require.NoError(t, err)
	assert.Equal(t, protocol.EndingLeave, file.Services[0].Ending)
	journeys := run(t, file, layout).Journeys
	assert.InDelta(t, journeys[0].Calls[0].Arrived+120, *journeys[1].Entered, 2)
}

func TestABadWorkingNamesItsLine(t *testing.T) {
	layout := testbed.Parse(t, terminus)
	for rows, want := range map[string]string{
		"1,w,0,,,9\n1,End,300,,,\n":                 `in:2: there is no train "9"`,
		"1,w,0,,,1\n1,End,300,,,\n":                 `in:2: train "1" does not start after "1"`,
		"1,w,0,,1.5,\n1,End,300,,,\n":               "in:2: priority is 1.5",
		"1,w,0,,1,\n1,End,300,,2,\n":                `in:3: train "1" has the priority "2" here and "1" above`,
		"1,w,0,,,\n1,End,,300,,\n":                  `in:3: a train cannot pass "End"`,
		"1,w,0,,,\n1,Halt,90,100,,\n1,End,300,,,\n": `in:3: train "1" both passes and stops here`,
		"1,w,0,,,3\n1,End,300,,,\n2,w,9,,,3\n2,End,400,,,\n3,End,500,,,\n3,w,,,,\n": `in:4: train "3" is formed by both "1" and "2"`,
	} {
		_, err := timetabled(layout, "train,station,departure,pass,priority,forms\n"+rows)
		assert.ErrorContains(t, err, want)
	}
}
