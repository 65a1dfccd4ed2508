package central_test

import (
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/protocol"
)

// hill runs west to east over a, b and c. Going east, b is travelled backward.
const hill = `
format: 1
name: Hill
speed_kmh: 72
ends: {west: buffer, east: border}
tracks:
  - {id: a, from: west, to: ab, length: 600, speeds: [[0, 36], [150, 72]], gradients: [[100, 5]]}
  - {id: b, from: bc, to: ab, length: 1000, speeds: [[200, 54], [300, 72]], gradients: [[0, 20], [700, 0]]}
  - {id: c, from: bc, to: east, length: 900}
speed_limits:
  - {speed_kmh: 18, blocks: [c], extent: [100, 200], kinds: [freight]}
  - {speed_kmh: 9, blocks: [b], direction: forward}
  - {speed_kmh: 9, blocks: [c], except: [freight]}
stops: [{id: S, track: c, at: 500, direction: forward}]
`

var onTheHill = protocol.Hello{Front: protocol.Position{Block: "a", Offset: 200}, Kinds: []string{"freight"}, DescribeTrack: true}

func TestAnAuthorityDescribesTheTrackForItsTrain(t *testing.T) {
	track := newClient(t, hill).start(onTheHill, "S").Track
	assert.Equal(t, []protocol.TrackBlock{
		{Block: "a", From: -200, Length: 600}, {Block: "b", Direction: blocks.Backward, From: 400, Length: 1000}, {Block: "c", From: 1400, Length: 900},
	}, track.Blocks)
	assert.Equal(t, []protocol.TrackSpeed{
		{From: -200, To: -50, Speed: 10}, {From: -50, To: 1100, Speed: 20}, {From: 1100, To: 1200, Speed: 15},
		{From: 1200, To: 1500, Speed: 20}, {From: 1500, To: 1600, Speed: 5}, {From: 1600, To: 2300, Speed: 20},
	}, track.Speeds)
	assert.Equal(t, []protocol.TrackGradient{
		{From: -200, To: -100}, {From: -100, To: 400, Rise: 0.005}, {From: 400, To: 700}, {From: 700, To: 1400, Rise: -0.02}, {From: 1400, To: 2300},
	}, track.Gradients)
}

func TestOnlyATrainThatAsksIsToldOfTheTrack(t *testing.T) {
	c, hello := newClient(t, hill), onTheHill
	report := &protocol.Report{Front: hello.Front, Complete: true}
	c.start(hello, "S")
	c.resume()
	assert.Contains(t, string(c.say(report)), `"track"`, "a checkpoint keeps the request")

	hello.DescribeTrack = false
	c.start(hello, "S")
	assert.NotContains(t, string(c.say(report)), `"track"`)
}

func TestACutThatIsPushedDescribesTheTrackThatTheTrainMayOverrun(t *testing.T) {
	c, hello := newClient(t, hill), onTheHill
	hello.PushCuts = true
	before := c.start(hello, "S")
	sent := c.order(protocol.Order{Action: protocol.ActionEmergencyStop}).Send
	require.Len(t, sent, 1)
	cut := sent[0].Message.(*protocol.Authority)
	assert.Zero(t, cut.Distance)
	assert.Equal(t, before.Track, cut.Track)
}

func TestATailThatMayBeOnEitherBranchIsBoundByTheWorse(t *testing.T) {
	track := newClient(t, `
format: 1
name: Junction
speed_kmh: 72
ends: {north: buffer, south: buffer, east: buffer}
tracks:
  - {id: n, from: north, to: jn, length: 500, speeds: [[0, 9], [100, 72]], gradients: [[0, -10]]}
  - {id: s, from: js, to: south, length: 500, speed_kmh: 36, gradients: [[0, 4]]}
  - {id: e, from: toe, to: east, length: 500}
points: [{id: P, toe: toe, normal: jn, reverse: js, length: 30, reverse_speed_kmh: 54}]
stops: [{id: S, track: e, at: 400, direction: forward}]
`).start(protocol.Hello{Front: protocol.Position{Block: "e", Offset: 20}, DescribeTrack: true}, "S").Track
	assert.Equal(t, []protocol.TrackSpeed{{From: -100, To: -20, Speed: 10}, {From: -20, To: 480, Speed: 20}}, track.Speeds)
	assert.Equal(t, []protocol.TrackGradient{{From: -100, To: -20, Rise: -0.01}, {From: -20, To: 480}}, track.Gradients)
}

// The train knows only where it starts. The test measures it against the hill as worked out by hand.
func TestATrainWithNoMapKeepsEveryLimitAndLeaves(t *testing.T) {
	const length, step, rate = 100.0, 0.5, 0.5
	slow := []struct{ from, to, speed float64 }{{0, 150, 10}, {1300, 1400, 15}, {1700, 1800, 5}}
	c := newClient(t, hill)
	a := c.start(onTheHill, "east")
	front, speed, top := 200.0, 0.0, 0.0
	for range 1000 {
		next := speed + rate*step
		for _, z := range a.Track.Speeds {
			if z.To > -length {
				next = min(next, math.Sqrt(z.Speed*z.Speed+2*rate*max(z.From-2*next*step, 0)))
			}
		}
		require.True(t, a.Exit)
		run := (speed + next) / 2 * step
		report := &protocol.Report{Speed: next, Complete: true}
		for _, b := range a.Track.Blocks {
			if into := run - b.From; into > 0 {
				report.Front = protocol.Position{Block: b.Block, Direction: b.Direction, Offset: min(into, b.Length)}
				report.Beyond = max(into-b.Length, 0)
				if b.Direction == blocks.Backward {
					report.Front.Offset = b.Length - report.Front.Offset
				}
			}
		}
		front, speed, top, c.now = front+run, next, max(top, next), c.now+time.Second/2
		for _, z := range slow {
			if front > z.from && front-length < z.to {
				require.LessOrEqual(t, speed, z.speed, "at %.0f m", front)
			}
		}
		answer := c.ask(report)
		if _, gone := answer.(*protocol.Farewell); gone {
			assert.InDelta(t, 2500+length+5, front, 6)
			assert.Equal(t, 20.0, top)
			assert.Empty(t, c.alarms)
			return
		}
		require.IsType(t, a, answer)
		a = answer.(*protocol.Authority)
	}
	t.Fatal("it has not left")
}
