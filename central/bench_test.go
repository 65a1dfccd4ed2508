package central_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/protocol"
)

// convoy is a unit with trains a kilometre apart on a long line, each following the one ahead.
type convoy struct {
	unit    *central.Unit
	names   []string
	reports []protocol.Report
	at      []float64
	now     time.Duration
	next    int
}

const convoyBlock = 500

func newConvoy(tb testing.TB, trains, runKilometres int) *convoy {
	file := blocks.File{Format: 1, Name: "line", SpeedKMH: 80, Ends: map[string]string{"j0": "border"}}
	c := &convoy{}
	for i := range 2 * (trains + runKilometres + 1) {
		c.names = append(c.names, fmt.Sprint("t", i))
		file.Tracks = append(file.Tracks, blocks.TrackEntry{ID: c.names[i], From: fmt.Sprint("j", i), To: fmt.Sprint("j", i+1), Length: convoyBlock, OneWay: true})
	}
	end := fmt.Sprint("j", len(c.names))
	file.Ends[end] = "border"
	layout, err := file.Build()
	require.NoError(tb, err)
	c.unit, err = central.New(layout, central.Options{}, nil)
	require.NoError(tb, err)
	for i := range trains {
		c.at = append(c.at, float64(1000*(trains-i)-300))
		c.reports = append(c.reports, protocol.Report{Header: protocol.Header{Seq: 2}, Complete: true})
		c.place(i)
		c.unit.Step(central.Input{Link: central.Link(i), Message: &protocol.Hello{
			Header: protocol.Header{Seq: 1}, Protocol: 1, Role: protocol.RoleTrain, ID: fmt.Sprint("T", i), Length: 120, Front: c.reports[i].Front,
		}})
		c.unit.Step(central.Input{Link: central.Link(i), Message: &protocol.Path{Header: protocol.Header{Seq: 2}, Call: protocol.Call{To: end}}})
	}
	for range 2 * trains {
		c.report(tb, 0)
	}
	return c
}

func (c *convoy) place(i int) {
	block := int(c.at[i] / convoyBlock)
	c.reports[i].Front.Block, c.reports[i].Front.Offset = c.names[block], c.at[i]-float64(block*convoyBlock)
}

// report moves the next train, and has it report.
func (c *convoy) report(tb testing.TB, metres float64) {
	i := c.next
	if c.next = (i + 1) % len(c.at); i == 0 {
		c.now += time.Second / 2
	}
	c.at[i] += metres
	c.place(i)
	c.reports[i].Seq++
	sent := c.unit.Step(central.Input{At: c.now, Link: central.Link(i), Message: &c.reports[i]}).Send
	if _, ok := sent[0].Message.(*protocol.Authority); !ok {
		tb.Fatalf("train %d got %+v", i, sent[0].Message)
	}
}

func TestReportsDoNotAllocate(t *testing.T) {
	c := newConvoy(t, 10, 1)
	require.Zero(t, testing.AllocsPerRun(1000, func() { c.report(t, 1) }))
}

// BenchmarkReport is the cost of a report that moves a follower's limit. The
// short convoy is the baseline for the long ones.
func BenchmarkReport(b *testing.B) {
	for _, trains := range []int{10, 100, 1000} {
		b.Run(fmt.Sprint(trains, " trains"), func(b *testing.B) {
			const kilometres, metres = 20, 10
			b.ReportAllocs()
			var c *convoy
			for i := 0; b.Loop(); i++ {
				if i%(trains*kilometres*1000/metres) == 0 {
					b.StopTimer()
					c = newConvoy(b, trains, kilometres)
					b.StartTimer()
				}
				c.report(b, metres)
			}
		})
	}
}
