package onboard_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

func (r *rig) story() []string {
	var story []string
	for _, e := range r.events {
		story = append(story, fmt.Sprint(e.Kind, " ", e.Place, " ", e.Call))
	}
	return story
}

func TestAnOfferedTrainWaitsToBePutOnTheTrack(t *testing.T) {
	r := newRig(t, straight(t, ""), ideal, through(onboard.Call{To: "S", Dwell: time.Second, Depart: 5 * time.Minute}))
	r.amend = func(a *protocol.Authority) { a.Reason = protocol.ReasonEntry }
	r.run(10 * time.Second)
	assert.False(t, r.train.OnTrack())
	r.amend = nil
	r.runTo(50)
	assert.InDeltaSlice(t, []float64{0, r.front()}, []float64{r.train.Body(nil)[0].From, r.train.Body(nil)[0].To}, 0.001)

	r.run(4*time.Minute - r.now)
	assert.InDelta(t, 60, r.report.DepartIn, 0.11)
	assert.Equal(t, 2, r.number, "it asks for its next path during the dwell")
	r.until(r.train.Done)
	assert.Equal(t, []string{"entered west -1", "departed west -1", "arrived S 0", "departed S 0", "left east 1"}, r.story())
	assert.Equal(t, 5*time.Minute, r.all(onboard.Departed)[1].At, "it keeps its timetable")
	assert.Empty(t, r.train.Body(nil))
}

func TestStableWakeReverseAndLeave(t *testing.T) {
	r := newRig(t, straight(t, ""), realistic,
		onboard.Plan{ID: "A", From: "west", Calls: []onboard.Call{{To: "S"}}, Ending: protocol.EndingStable})
	require.ErrorContains(t, r.train.Wake([]onboard.Call{{To: "west"}}, ""), "not stabled")
	r.until(r.train.Done)
	require.True(t, r.train.OnTrack())
	assert.Empty(t, r.train.Send())
	before, reported := r.train.Body(nil), r.report.Front

	require.NoError(t, r.train.Wake([]onboard.Call{{To: "west"}}, ""))
	r.limit, r.amend = 0, func(a *protocol.Authority) { a.Reason = protocol.ReasonReverse }
	reversed := r.await(onboard.Reversed)
	after := r.train.Body(nil)
	assert.InDeltaSlice(t, []float64{2500 - before[0].To, 2500 - before[0].From}, []float64{after[0].From, after[0].To}, 1e-6)

	// An answer to a report from before the change is void, and the news is repeated until it is heard.
	stale := r.authority
	r.seq++
	stale.Seq = r.seq
	r.train.Receive(&stale)
	r.line, r.starts = []protocol.Passage{{Block: "a", Direction: blocks.Backward}}, []float64{0, 2500}
	r.limit, r.amend, r.drop = 1e9, nil, func(m protocol.Message) bool { _, down := m.(*protocol.Authority); return down }
	r.run(time.Second)
	assert.True(t, r.report.Reversed)
	assert.Equal(t, blocks.Backward, r.report.Front.Direction)
	assert.InDelta(t, reported.Offset-120, r.report.Front.Offset, 0.002)
	r.drop = nil
	r.until(r.train.Done)
	assert.False(t, r.report.Reversed)
	assert.Equal(t, reversed.At+5*time.Second, r.all(onboard.Departed)[1].At)
	assert.Equal(t, []string{
		"entered west -1", "departed west -1", "arrived S 0", "stabled S 0", "reversed a -1", "departed S -1", "left west 0",
	}, r.story())
}

func TestATrainStopsAtBuffersAndIsTakenOff(t *testing.T) {
	layout := testbed.Parse(t, `
format: 1
name: Terminus
speed_kmh: 80
ends: {depot: buffer, end: buffer}
tracks: [{id: a, from: depot, to: end, length: 900}]
stops:
  - {id: near, track: a, at: 100, direction: forward}
  - {id: far, track: a, at: 120, direction: forward}
  - {id: end, track: a, at: 900, direction: forward}
`)
	r := newRig(t, layout, realistic, onboard.Plan{ID: "A", From: "far", Calls: []onboard.Call{{To: "end", Dwell: 20 * time.Second}}})
	r.drop = func(m protocol.Message) bool { _, farewell := m.(*protocol.Farewell); return farewell }
	left := r.await(onboard.Left)
	assert.InDelta(t, 895, r.front(), 5)
	assert.InDelta(t, 20, (left.At - r.all(onboard.Arrived)[0].At).Seconds(), 0.11)
	r.run(time.Second)
	assert.False(t, r.train.Done())
	r.train.Receive(&protocol.Error{Header: protocol.Header{Seq: r.seq + 1}, Ack: r.report.Seq, Code: protocol.CodeUnexpected})
	assert.True(t, r.train.Done(), "the central unit has forgotten it, so its farewell was lost")

	_, err := onboard.NewTrain(r.class, onboard.Plan{ID: "B", From: "near", Calls: []onboard.Call{{To: "end"}}})
	assert.ErrorContains(t, err, `120 m do not fit between "near" and the buffers`)
}

func TestALongCourseIsForgottenBehind(t *testing.T) {
	var text strings.Builder
	text.WriteString("format: 1\nname: Long\nspeed_kmh: 72\nends: {j0: border, j200: border}\ntracks:\n")
	for i := range 200 {
		fmt.Fprintf(&text, "  - {id: t%d, from: j%d, to: j%d, length: 25.1, gradients: [[0, %d]]}\n", i, i, i+1, i%7-3)
	}
	r := newRig(t, testbed.Parse(t, text.String()), ideal, onboard.Plan{ID: "A", From: "j0", Calls: []onboard.Call{{To: "j200"}}})
	r.runTo(120)
	r.until(func() bool {
		covered := 0.0
		for _, e := range r.train.Body(nil) {
			covered += e.To - e.From
		}
		require.InDelta(t, 120, covered, 1e-5)
		return r.front() > 5000
	})
	assert.InDelta(t, (5020+120)/20.0+10, r.await(onboard.Left).At.Seconds(), 0.3, "it starts on a fall of 3‰")
}

func TestBadPlansAreRefused(t *testing.T) {
	class, err := onboard.NewClass(straight(t, ", one_way: true"), ideal)
	require.NoError(t, err)
	for want, plan := range map[string]onboard.Plan{
		"needs an id":        {From: "west"},
		"no destination":     {ID: "A", From: "west"},
		`"nowhere"`:          through(onboard.Call{To: "nowhere"}),
		"only be the last":   through(onboard.Call{To: "east"}),
		"be leave or stable": {ID: "A", From: "west", Calls: []onboard.Call{{To: "S"}}, Ending: "vanish"},
	} {
		_, err := onboard.NewTrain(class, plan)
		assert.ErrorContains(t, err, want)
	}
}
